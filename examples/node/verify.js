// @ts-check
// Checks both libraries, and confirms each finding with a direct call: node verify.js PATH_TO_QUATCOMPAT
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import process from "node:process";
import { quat } from "gl-matrix";
import { Quaternion, Vector3 } from "three";

/** @type {(library: string) => Record<string, string>} The kind of diagnosis for each failing operation. */
function failures(library) {
  const run = spawnSync(process.argv[2], ["check", "--engine", "core", "--json", "--", "node", "candidate.js", library]);
  assert.equal(run.status, 1, String(run.stderr));
  /** @type {{errored: number, diagnoses: {op: string, kind: string}[]}} */
  const report = JSON.parse(String(run.stdout));
  assert.equal(report.errored, 0);
  return Object.fromEntries(report.diagnoses.map(({ op, kind }) => [op, kind]));
}

assert.deepEqual(Object.keys(failures("three")), ["core.between"]);
assert.equal(new Quaternion().setFromUnitVectors(new Vector3(1, 0, 0), new Vector3(-Math.cos(1e-4), 0, Math.sin(1e-4))).w, 0);

assert.deepEqual(failures("gl-matrix"), { "core.between": "opposite-vectors", "core.angle": "no-clamp" });
const turn = quat.setAxisAngle(quat.create(), [0, 0, 1], 0.7);
assert.equal(quat.getAngle(turn, turn), NaN);
assert.deepEqual([...quat.rotationTo(quat.create(), [1, 0, 0], [Math.cos(1e-3), Math.sin(1e-3), 0])], [0, 0, 0, 1]);
assert.ok(Math.abs(quat.rotationTo(quat.create(), [1, 0, 0], [-Math.cos(1e-3), Math.sin(1e-3), 0])[3]) < 1e-9);

process.stdout.write("three.js and gl-matrix: every finding is confirmed\n");
