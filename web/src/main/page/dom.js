// Builds elements. Text only ever becomes text nodes, so nothing that is pasted or linked can become markup.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * @template {Element} Found
 * @param {string} selector
 * @param {new () => Found} type
 */
export function find(selector, type) {
  const found = document.querySelector(selector);
  if (!(found instanceof type)) throw new Error(`the page has no ${selector}`);
  return found;
}

/**
 * @param {string} selector
 * @param {(Node | string)[]} children
 */
export function fill(selector, ...children) {
  find(selector, Element).replaceChildren(...children);
}

/**
 * @param {HTMLSelectElement} select
 * @param {string[][]} choices each a value and its label
 * @param {string} chosen is added if a link names something that is not among them
 */
export function offer(select, choices, chosen) {
  const all = choices.some(([value]) => value === chosen) ? choices : [...choices, [chosen, chosen]];
  // Replacing the options of a list that is being stepped through would close it.
  if (all.map(([value]) => value).join() !== [...select.options].map((option) => option.value).join()) {
    select.replaceChildren(...all.map(([value, label]) => element("option", { value }, label)));
  }
  select.value = chosen;
}

/**
 * Leaves the caret alone in a field that holds the text already.
 * @param {HTMLInputElement | HTMLTextAreaElement} field
 * @param {string} text
 */
export function put(field, text) {
  if (field.value !== text) field.value = text;
}

/** @param {string} text of the library's, in which backticks mark code */
export function prose(text) {
  return text.split("`").map((piece, i) => (i % 2 === 0 ? piece : element("code", {}, piece)));
}

/** @param {string} text */
export const note = (text) => element("p", { className: "note" }, text);

/** @param {string} text */
export const refusal = (text) => element("p", { className: "error" }, text);

const GRADES = new Map([
  ["recorded", "The engine's own code was run"],
  ["observed", "The engine wrote these values in public"],
  ["documented", "The engine's documentation or source says so"],
  ["reported", "Only other people's ports say so"],
  ["assumed", "Nothing is known; this is our best reading"],
]);

export const gradeNames = [...GRADES.keys()];

/** @param {string} grade */
export const meaningOf = (grade) => GRADES.get(grade) ?? "";

/** @param {string} grade */
export const gradeBadge = (grade) => element("span", { className: `badge ${grade}`, title: meaningOf(grade) }, grade);

/**
 * @param {HTMLElement} holder whose text is copied
 * @param {string} what
 */
export function copyButton(holder, what) {
  const button = element("button", { type: "button", ariaLabel: `Copy ${what}` }, "Copy");
  button.onclick = async () => {
    try {
      await navigator.clipboard.writeText(holder.textContent ?? "");
      button.textContent = "Copied";
    } catch {
      getSelection()?.selectAllChildren(holder);
      button.textContent = document.execCommand("copy") ? "Copied" : "Selected";
    }
    setTimeout(() => (button.textContent = "Copy"), 1500);
  };
  return button;
}

/**
 * @param {string} caption
 * @param {string} text
 */
export function resultBox(caption, text) {
  const shown = element("pre", {}, text);
  return [element("span", { className: "caption" }, caption), element("div", { className: "result" }, shown, copyButton(shown, "the result"))];
}
