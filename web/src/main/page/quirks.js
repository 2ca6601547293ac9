import { element, fill, find, gradeBadge, gradeNames, meaningOf, note, offer, prose, put, refusal } from "./dom.js";
import { ask, engineCalled } from "./library.js";
import { draw } from "./picture.js";
import { bind, change, stateNow } from "./state.js";

/**
 * @typedef {{id: string, engines: string[], versions: string, summary: string, grade: string, source: string, workaround: string,
 *   example: {op: string}, kinds: string[], written: string[]}} Quirk
 */
/** @typedef {{text: string, picture: import("./library.js").Shape[] | null}} Answer */
/** @typedef {{engine: Answer, textbook: Answer | null, meets: boolean, grade: string, notes: string[]}} Ran */

/** @type {{quirk: Quirk, card: HTMLDetailsElement, words: string, example?: (args: string[]) => void}[]} */
const entries = [];

/**
 * @param {string} title
 * @param {Answer} answer
 */
function answerFigure(title, { text, picture }) {
  const drawn = picture ? [draw(picture)] : [];
  drawn.forEach((svg) => Object.assign(svg, { role: "img", ariaLabel: `${title}, drawn` }));
  return element("figure", {}, element("figcaption", {}, title), element("code", {}, text), ...drawn);
}

/** @param {Ran} ran */
function outcomeOf({ engine, textbook, meets, grade, notes }) {
  const verdict = element("span", { className: `badge ${meets ? "wrong" : "right"}` }, meets ? "meets the quirk" : "does not meet the quirk");
  const figures = [answerFigure("The engine", engine), ...(textbook ? [answerFigure("The textbook", textbook)] : [])];
  return [element("p", {}, verdict, " ", gradeBadge(grade)), element("div", { className: "columns pair" }, ...figures), ...notes.map(note)];
}

/**
 * Adds the example to a card, and returns what runs it.
 * @param {Quirk} quirk
 * @param {HTMLDetailsElement} card
 */
function addExample(quirk, card) {
  const fields = quirk.kinds.map(() => element("input", { spellcheck: false }));
  const edited = () => change({ quirk: quirk.id, args: fields.map((field) => field.value).join("\n") });
  fields.forEach((field) => (field.oninput = edited));
  const outcome = element("div", { ariaLive: "polite" });
  const call = element(
    "div",
    {},
    element("p", {}, element("b", {}, "Workaround: "), ...prose(quirk.workaround)),
    element("code", {}, quirk.example.op),
    ...fields.map((field, i) => element("label", {}, `Argument ${i + 1}: ${quirk.kinds[i]}`, field)),
    element("p", { className: "quiet" }, `Versions: ${quirk.versions}. ${meaningOf(quirk.grade)}: ${quirk.source}.`),
  );
  card.append(element("div", { className: "example" }, call, outcome));

  return (/** @type {string[]} */ args) => {
    fields.forEach((field, i) => put(field, args[i] ?? ""));
    /** @type {Ran | {error: string}} */
    const ran = ask({ call: "run", id: quirk.id, args });
    outcome.replaceChildren(...("error" in ran ? [refusal(ran.error)] : outcomeOf(ran)));
  };
}

/** @param {Quirk} quirk */
function cardOf(quirk) {
  const badges = element("span", { className: "chips" }, ...quirk.engines.map((name) => element("span", { className: "badge" }, name)), gradeBadge(quirk.grade));
  const summary = element("summary", {}, element("code", {}, quirk.id), badges, element("p", {}, ...prose(quirk.summary)));
  summary.onclick = (click) => {
    click.preventDefault();
    change({ quirk: stateNow().quirk === quirk.id ? "" : quirk.id, args: "" });
    summary.scrollIntoView({ block: "nearest" });
  };
  return element("details", { id: `quirk-${quirk.id}` }, summary);
}

/** @type {import("./state.js").Part} */
export const quirksPart = {
  defaults: () => ({ quirk: "unreal-find-between-identity" }),

  start() {
    for (const quirk of /** @type {Quirk[]} */ (ask({ call: "quirks" }))) {
      const words = [quirk.id, ...quirk.engines, quirk.summary, quirk.workaround, quirk.example.op].join(" ").toLowerCase();
      entries.push({ quirk, card: cardOf(quirk), words });
    }
    fill("#quirk-list", ...entries.map((entry) => entry.card));
    bind(find("#search", HTMLInputElement), "q");
    bind(find("#quirk-engine", HTMLSelectElement), "engine");
    bind(find("#quirk-grade", HTMLSelectElement), "grade");
  },

  show({ q = "", engine = "", grade = "", quirk: open = "", args = "" }) {
    const dialect = engineCalled(engine)?.names[0] ?? engine;
    const dialects = [...new Set(entries.flatMap((entry) => entry.quirk.engines))].sort();
    offer(find("#quirk-engine", HTMLSelectElement), [["", "all"], ...dialects.map((name) => [name, engineCalled(name)?.title ?? name])], dialect);
    offer(find("#quirk-grade", HTMLSelectElement), [["", "any"], ...gradeNames.map((name) => [name, name])], grade);
    put(find("#search", HTMLInputElement), q);
    const wanted = q.toLowerCase().split(/\s+/);
    for (const entry of entries) {
      const { quirk, card, words } = entry;
      card.hidden = !(wanted.every((word) => words.includes(word)) && (!dialect || quirk.engines.includes(dialect)) && (!grade || quirk.grade === grade));
      card.open = quirk.id === open;
      if (card.open) {
        entry.example ??= addExample(quirk, card);
        entry.example(args || card.contains(document.activeElement?.closest("input") ?? null) ? args.split("\n") : quirk.written);
      }
    }
    fill("#quirk-count", `${entries.filter((entry) => !entry.card.hidden).length} of ${entries.length} quirks. Open one to run and edit its example.`);
  },
};
