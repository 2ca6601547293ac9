// What the page shows is in the address, after the #.

/** @typedef {Record<string, string>} State */
/** @typedef {{defaults: (linked: State) => State, start: () => void, show: (state: State) => void}} Part */

/** @type {State} */
let current = {};

/** @type {(state: State) => void} */
let listener = () => {};

let pendingAddress = 0;

/** @param {State} state */
export const linkTo = (state) => `#${Object.entries(state).filter(([, value]) => value !== undefined).map((pair) => pair.map(encoded).join("=")).join("&")}`;

/** @param {string} text may hold half a character, which encodeURIComponent refuses */
const encoded = (text) => new URLSearchParams({ "": text }).toString().slice(1).replaceAll("+", "%20");

export const linkedState = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

/** @param {(state: State) => void} shows */
export function watchState(shows) {
  listener = shows;
}

/** @param {State} state */
export function setState(state) {
  current = state;
  listener(current);
  // Browsers limit how often the address may change, and a drag would pass that.
  clearTimeout(pendingAddress);
  pendingAddress = setTimeout(() => history.replaceState(null, "", linkTo(current)), 100);
}

/** @param {State} changes */
export const change = (changes) => setState({ ...current, ...changes });

export const stateNow = () => current;

/**
 * @param {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} field
 * @param {string} key
 */
export function bind(field, key) {
  field.addEventListener(field instanceof HTMLSelectElement ? "change" : "input", () => change({ [key]: field.value }));
  return field;
}
