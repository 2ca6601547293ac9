import { element, fill, find, offer, prose, refusal } from "./dom.js";
import { ask, engineCalled, engines, titleOf } from "./library.js";
import { draw } from "./picture.js";
import { bind } from "./state.js";

/** @typedef {{title: string, rows: string[][], same: number, isCode: boolean}} Group */

/**
 * @param {Group} group
 * @param {string[]} titles
 */
function groupTable({ title, rows, same, isCode }, titles) {
  const head = element("tr", {}, element("td"), ...titles.map((name) => element("th", { scope: "col" }, name)));
  const body = rows.map(([what, ...cells]) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, ...prose(what)),
      ...cells.map((cell) => element("td", {}, ...(isCode ? [element("pre", {}, cell)] : prose(cell)))),
    ),
  );
  return [
    element("h2", {}, title, " ", element("span", { className: "quiet" }, same ? `(${same} more ${same === 1 ? "is" : "are"} the same)` : "")),
    element("div", { className: "card" }, element("table", {}, element("thead", {}, head), element("tbody", {}, ...body))),
  ];
}

/** @type {import("./state.js").Part} */
export const conventionsPart = {
  defaults: () => ({ from: "unity", to: "godot" }),

  start() {
    bind(find("#first", HTMLSelectElement), "from");
    bind(find("#second", HTMLSelectElement), "to");
  },

  show({ from, to }) {
    /** @type {{pictures: import("./library.js").Shape[][], groups: Group[]} | {error: string}} */
    const found = ask({ call: "differences", from, to });
    Object.entries({ first: from, second: to }).forEach(([side, name], i) => {
      offer(find(`#${side}`, HTMLSelectElement), engines.map((engine) => [engine.names[0], engine.title]), engineCalled(name)?.names[0] ?? name);
      draw("error" in found ? [] : found.pictures[i], find(`#${side}-picture`, SVGSVGElement));
    });
    const tables = "error" in found ? [refusal(found.error)] : found.groups.flatMap((group) => (group.rows.length ? groupTable(group, [from, to].map(titleOf)) : []));
    fill("#differences", ...(tables.length ? tables : [element("h2", {}, "These two do not differ.")]));
  },
};
