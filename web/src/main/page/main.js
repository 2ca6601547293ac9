import { conventionsPart } from "./conventions.js";
import { convertPart } from "./convert.js";
import { find } from "./dom.js";
import { loadLibrary } from "./library.js";
import { portPart } from "./port.js";
import { quirksPart } from "./quirks.js";
import { linkedState, setState, watchState } from "./state.js";

const PARTS = new Map(Object.entries({ convert: convertPart, port: portPart, quirks: quirksPart, conventions: conventionsPart }));
const partNames = [...PARTS.keys()];

/**
 * What each part that was opened last showed.
 * @type {Map<string, import("./state.js").State>}
 */
const visited = new Map();

/** @param {string} name */
const tabOf = (name) => find(`#tab-${name}`, HTMLButtonElement);

/** @param {import("./state.js").State} linked */
function visit(linked) {
  const tab = PARTS.has(linked.tab) ? linked.tab : "code" in linked ? "port" : "quirk" in linked ? "quirks" : "convert";
  const state = { tab, ...PARTS.get(tab)?.defaults(linked), ...linked };
  setState({ ...state, tab });
}

watchState((state) => {
  for (const name of partNames) {
    Object.assign(tabOf(name), { ariaSelected: String(name === state.tab), tabIndex: name === state.tab ? 0 : -1 });
    find(`#${name}`, HTMLElement).hidden = name !== state.tab;
  }
  if (!visited.has(state.tab)) PARTS.get(state.tab)?.start();
  visited.set(state.tab, state);
  PARTS.get(state.tab)?.show(state);
});

partNames.forEach((name, i) => {
  tabOf(name).onclick = () => visit(visited.get(name) ?? { tab: name });
  tabOf(name).onkeydown = (press) => {
    const next = { ArrowLeft: i - 1, ArrowRight: i + 1, Home: 0, End: -1 }[press.key];
    if (next === undefined || press.altKey) return;
    press.preventDefault();
    const tab = tabOf(partNames[(next + partNames.length) % partNames.length]);
    tab.focus();
    tab.click();
  };
});

loadLibrary().then(() => {
  find("#tabs", HTMLElement).hidden = false;
  addEventListener("hashchange", () => visit(linkedState()));
  visit(linkedState());
  document.querySelector("details[open]")?.scrollIntoView({ block: "nearest" });
  performance.mark("ready");
});
