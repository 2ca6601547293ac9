// @ts-check
// Answers quatcompat's requests with three.js or gl-matrix:
//   quatcompat check --engine core -- node candidate.js three
import process from "node:process";
import { createInterface } from "node:readline";
import { glMatrix, quat, vec3 } from "gl-matrix";
import { Euler, Quaternion, Vector3 } from "three";

/** @typedef {Record<string, (...args: any[]) => unknown>} Operations An operation that returns undefined lacks that case. */

// The core dialect lists w first; both libraries list it last.
/** @type {(q: number[]) => [number, number, number, number]} */
const wLast = ([w, x, y, z]) => [x, y, z, w];
/** @type {(q: Iterable<number>) => number[]} */
const wFirst = ([x, y, z, w]) => [w, x, y, z];
/** @type {(q: number[]) => Quaternion} */
const asThree = (q) => new Quaternion(...wLast(q));
/** @type {(v: number[]) => Vector3} */
const direction = (v) => new Vector3(...v).normalize();
/** @type {(order: string) => boolean} */
const repeatsAxis = (order) => order[0] === order[2];

/** @type {Operations} */
const three = {
  "core.multiply": (a, b) => wFirst(asThree(a).multiply(asThree(b))),
  "core.normalize": (q) => wFirst(asThree(q).normalize()),
  "core.rotate": (q, v) => [...new Vector3(...v).applyQuaternion(asThree(q))],
  "core.between": (u, v) => wFirst(new Quaternion().setFromUnitVectors(direction(u), direction(v))),
  "core.slerp": (a, b, t) => wFirst(asThree(a).slerp(asThree(b), t)),
  "core.angle": (a, b) => asThree(a).angleTo(asThree(b)),
  "core.fromEuler": (order, angles) => {
    const [x, y, z] = [..."XYZ"].map((axis) => angles[order.indexOf(axis)]);
    return repeatsAxis(order) ? undefined : wFirst(new Quaternion().setFromEuler(new Euler(x, y, z, order)));
  },
  "core.toEuler": (order, q) => {
    if (repeatsAxis(order)) return undefined;
    const { x, y, z } = new Euler().setFromQuaternion(asThree(q), order);
    return [...order].map((axis) => [x, y, z]["XYZ".indexOf(axis)]);
  },
};

// Doubles, where gl-matrix would by default store floats.
glMatrix.setMatrixArrayType(Array);

/** @type {Operations} */
const glMatrixOperations = {
  "core.multiply": (a, b) => wFirst(quat.multiply(quat.create(), wLast(a), wLast(b))),
  "core.normalize": (q) => wFirst(quat.normalize(quat.create(), wLast(q))),
  "core.rotate": (q, v) => vec3.transformQuat(vec3.create(), v, wLast(q)),
  "core.between": (u, v) => wFirst(quat.rotationTo(quat.create(), vec3.normalize(u, u), vec3.normalize(v, v))),
  "core.slerp": (a, b, t) => wFirst(quat.slerp(quat.create(), wLast(a), wLast(b), t)),
  "core.angle": (a, b) => quat.getAngle(wLast(a), wLast(b)),
};

// JSON has no NaN or infinity, so they travel as strings.
/** @type {(key: string, value: any) => unknown} */
const fromWire = (_, value) => (["NaN", "Infinity", "-Infinity"].includes(value) ? Number(value) : value);
/** @type {(key: string, value: unknown) => unknown} */
const toWire = (_, value) => (typeof value === "number" && !Number.isFinite(value) ? String(value) : value);

const operations = { three, "gl-matrix": glMatrixOperations }[process.argv[2]];
if (!operations) throw new Error("name a library: three or gl-matrix");

for await (const line of createInterface({ input: process.stdin })) {
  const { id, op, args } = JSON.parse(line, fromWire);
  const result = operations[op]?.(...args);
  process.stdout.write(JSON.stringify(result === undefined ? { id, unsupported: true } : { id, result }, toWire) + "\n");
}
