// The library, compiled to WebAssembly. Every answer on the page comes from it.

/** @typedef {{kind: string, paint: string, points: number[][], detail: string}} Shape */
/** @typedef {{names: string[], title: string, forms: string[], hasFixedUnit: boolean, hasCode: boolean}} Engine */

/** @type {(request: string) => string} */
let answerOf;

/** @type {Engine[]} */
export const engines = [];

export async function loadLibrary() {
  const text = atob(document.getElementById("wasm")?.textContent ?? "");
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  const bytes = await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  answerOf = (await TeaVM.wasmGC.load(new Uint8Array(bytes))).exports.ask;
  engines.push(.../** @type {Engine[]} */ (ask({ call: "engines" })));
  // For the tests, and for anyone who wants to script the page.
  Object.assign(window, { quatcompat: answerOf });
}

/**
 * @template T
 * @param {Record<string, unknown>} request
 * @returns {T | {error: string}}
 */
export function ask(request) {
  try {
    return JSON.parse(answerOf(JSON.stringify(request)));
  } catch (failure) {
    return { error: `the page cannot work this out (${failure}); try the quatcompat command` };
  }
}

/** @param {string} name or alias, with or without a form */
export function engineCalled(name) {
  return engines.find((engine) => engine.names.includes(name.split(":")[0].trim().toLowerCase()));
}

/** @param {string} name */
export function titleOf(name) {
  return engineCalled(name)?.title ?? "Your frame";
}
