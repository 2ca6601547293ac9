import { copyButton, element, fill, find, note, offer, put, refusal, resultBox } from "./dom.js";
import { ask, engineCalled, engines, titleOf } from "./library.js";
import { draw } from "./picture.js";
import { bind, change, stateNow } from "./state.js";

/** @typedef {import("./library.js").Shape[]} Shapes */
/** @typedef {{engine: string, form: string, notes: string[], text?: string, error?: string}} Row */
/**
 * @typedef {{from: string, to: string, text: string, notes: string[], rows: Row[], turns: boolean, source: Shapes, target: Shapes,
 *   ghost: {picture: Shapes, verdict: string, isWrong: boolean, words: string}}} Converted
 */

const PASTES = [
  ["Unity code", "unity", "Quaternion.Euler(-30f, 10f, -15f)"],
  ["Unreal editor", "ue5", "(Pitch=20.000000,Yaw=-60.000000,Roll=0.000000)"],
  ["Godot scene", "godot", "transform = Transform3D(0, 0, 1, 0, 1, 0, -1, 0, 0, 1, 2, 3)"],
  ["Oolite", "oolite", "1 0 1 0"],
  ["ROS message", "ros", "x: 0.0\ny: 0.0\nz: 0.3827\nw: 0.9239"],
];
const OWN_FRAME = "right=+x,up=+z,forward=+y,order=wxyz";
const KEY_RADIANS = Math.PI / 36;
const RADIANS_PER_PIXEL = 0.012;

/**
 * An engine or a written-out frame, and one of its forms.
 * @param {"from" | "to"} key
 * @param {string} title
 * @param {string} openForm
 */
function notationFields(key, title, openForm) {
  const engine = element("select", { id: `${key}-engine` });
  const form = element("select", { id: `${key}-form` });
  const frame = element("input", { id: `${key}-frame`, spellcheck: false });
  const frameField = element("label", { className: "whole" }, "The frame; it may add euler=ZYX, angles=degrees and unit-cm=N", frame);
  const report = () => change({ [key]: (engine.value || frame.value) + (form.value && `:${form.value}`) });
  engine.onchange = () => {
    const kept = engineCalled(engine.value)?.forms.includes(form.value);
    change({ [key]: (engine.value || OWN_FRAME) + (kept ? `:${form.value}` : "") });
  };
  form.onchange = frame.oninput = report;
  fill(`#convert-${key}`, element("label", {}, title, engine), element("label", {}, "Form", form), frameField);

  return (/** @type {string} */ notation) => {
    const [name, chosenForm = ""] = notation.split(":");
    // Half of a frame that is being typed may be an engine's name.
    const known = document.activeElement === frame ? undefined : engineCalled(name);
    offer(engine, [...engines.map((each) => [each.names[0], each.title]), ["", "Another frame\u2026"]], known?.names[0] ?? "");
    const forms = known?.forms ?? ["quat", "euler", "axes", "axis-angle", "position", "direction", "matrix"];
    offer(form, [["", openForm], ...forms.map((each) => [each, each])], chosenForm.toLowerCase());
    frameField.hidden = known !== undefined;
    put(frame, name);
  };
}

/** @param {SVGSVGElement} svg */
function letTurn(svg) {
  /** @type {(value: string, by: number[]) => void} */
  const turn = (value, by) => {
    /** @type {{value: string} | {error: string}} */
    const turned = ask({ call: "turn", from: stateNow().from, value, by });
    if ("value" in turned) change(turned);
  };
  svg.onpointerdown = (start) => {
    const value = stateNow().value;
    svg.setPointerCapture(start.pointerId);
    // Each move starts again from the first value, so that its rounding does not add up.
    svg.onpointermove = (move) => {
      const [right, down] = [move.clientX - start.clientX, move.clientY - start.clientY].map((pixels) => pixels * RADIANS_PER_PIXEL);
      if (right !== 0 || down !== 0) turn(value, move.shiftKey ? [0, 0, right] : [right, down, 0]);
    };
  };
  svg.onlostpointercapture = () => (svg.onpointermove = null);
  svg.onkeydown = (press) => {
    const [right, down] = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[press.key] ?? [];
    if (right === undefined || press.altKey) return;
    press.preventDefault();
    turn(stateNow().value, (press.shiftKey ? [0, 0, right + down] : [right, down, 0]).map((steps) => steps * KEY_RADIANS));
  };
}

/**
 * @param {string} name
 * @param {Shapes} shapes
 * @param {string} words
 * @param {(Node | string)[]} caption
 */
function showFigure(name, shapes, words, ...caption) {
  fill(`#${name}-picture figcaption`, ...caption);
  draw(shapes, find(`#${name}-picture svg`, SVGSVGElement));
  fill(`#${name}-picture p`, words);
}

/** @param {Row[]} rows of one engine */
function engineRows(rows) {
  const lines = rows.map(({ engine, form, text, error }) => {
    const shown = element("code", {}, text ?? "");
    const name = element("span", { className: "quiet" }, `${engine}:${form}`);
    return element("div", { className: "form" }, name, ...(error ? [refusal(error)] : [shown, copyButton(shown, `${engine}:${form}`)]));
  });
  const notes = [...new Set(rows.flatMap((row) => row.notes))].map(note);
  return element("div", { className: "engine" }, element("b", {}, titleOf(rows[0].engine)), element("div", {}, ...lines, ...notes));
}

/** @param {Converted} converted */
function showConverted({ from, to, text, notes, rows, turns, source, target, ghost }) {
  fill("#converted", ...resultBox(`Read as ${from}, written as ${to}`, text), ...notes.map(note));
  showFigure("source", source, turns ? "Drag the ship, or use the arrow keys." : "The vector's direction.", titleOf(from));
  showFigure("target", target, `The same ${turns ? "orientation" : "vector"}, in other numbers.`, titleOf(to));
  showFigure("ghost", ghost.picture, ghost.words, "Copied unchanged", element("span", { className: `badge ${ghost.isWrong ? "wrong" : "right"}` }, ghost.verdict));
  find("#source-picture svg", SVGSVGElement).classList.toggle("turns", turns);
  const names = [...new Set(rows.map((row) => row.engine))];
  const groups = names.map((name) => engineRows(rows.filter((row) => row.engine === name)));
  fill("#everywhere", element("h2", {}, "In every engine"), element("div", { className: "card" }, ...groups));
}

/** @type {((notation: string) => void)[]} */
const notationShowers = [];

/** @type {import("./state.js").Part} */
export const convertPart = {
  defaults({ from = PASTES[0][1] }) {
    const name = engineCalled(from)?.names[0];
    return { from, to: name === "ue5" ? "unity:euler" : "ue5", value: PASTES.find((paste) => paste[1] === name)?.[2] ?? "0 0.6 0 0.8" };
  },

  start() {
    notationShowers.push(notationFields("from", "From", "as written"), notationFields("to", "To", "the usual"));
    bind(find("#value", HTMLTextAreaElement), "value");
    bind(find("#unit", HTMLInputElement), "unit");
    const tryOut = (/** @type {string} */ from, /** @type {string} */ value) =>
      change({ from, value, ...(engineCalled(stateNow().to) === engineCalled(from) ? { to: this.defaults({ from }).to } : {}) });
    const buttons = PASTES.map(([label, from, value]) => element("button", { onclick: () => tryOut(from, value) }, label));
    fill("#examples", element("span", { className: "quiet" }, "Try"), ...buttons);
    letTurn(find("#source-picture svg", SVGSVGElement));
  },

  show({ from, to, value, unit = "" }) {
    [from, to].forEach((notation, i) => notationShowers[i](notation));
    put(find("#value", HTMLTextAreaElement), value);
    put(find("#unit", HTMLInputElement), unit);
    /** @type {Converted | {error: string}} */
    const converted = ask({ call: "convert", from, to, value, unit });
    const needsUnit = "from" in converted && converted.from.endsWith(":position") && [from, to].some((name) => engineCalled(name)?.hasFixedUnit === false);
    find("#unit-field", HTMLElement).hidden = !needsUnit && unit === "" && document.activeElement?.id !== "unit";
    // An earlier answer must not pass for this one's, but the page should not jump at every keystroke either.
    find("#pictures", HTMLElement).classList.toggle("stale", "error" in converted);
    if ("error" in converted) {
      fill("#converted", value.trim() ? refusal(converted.error) : element("p", { className: "quiet" }, "Paste a value, or try an example."));
      fill("#everywhere");
    } else {
      showConverted(converted);
    }
  },
};
