// A stand-in for the part of Oolite's script API that translations use, from its source's formulas. A point v goes to q* v q.
/* global process */
"use strict";

function partsOf(args, count) {
  const given = args.length === 1 ? args[0] : args;
  const parts = given.toArray ? given.toArray() : Array.from(given);
  if (parts.length !== count || parts.some((part) => typeof part !== "number")) throw new Error(`not ${count} numbers`);
  return parts;
}

class Vector3D {
  constructor(...args) { [this.x, this.y, this.z] = partsOf(args, 3); }
  toArray() { return [this.x, this.y, this.z]; }
  add(other) { return new Vector3D(partsOf([other], 3).map((part, i) => part + this.toArray()[i])); }
  subtract(other) { return this.add(new Vector3D(other).multiply(-1)); }
  multiply(k) { return new Vector3D(this.toArray().map((part) => part * k)); }
  dot(other) { return partsOf([other], 3).reduce((sum, part, i) => sum + part * this.toArray()[i], 0); }
  cross(other) {
    const [x, y, z] = partsOf([other], 3);
    return new Vector3D(this.y * z - this.z * y, this.z * x - this.x * z, this.x * y - this.y * x);
  }
  magnitude() { return Math.sqrt(this.dot(this)); }
  direction() { return this.multiply(1 / this.magnitude()); }
  angleTo(other) { return Math.atan2(this.cross(other).magnitude(), this.dot(other)); }
  rotateBy(q) { return new Vector3D(new Quaternion(q).conjugate().multiply([0, ...this.toArray()]).multiply(q).toArray().slice(1)); }
  rotationTo(other) {
    const s = Math.sqrt(2 * (1 + this.dot(other)));
    return new Quaternion(s / 2, ...this.cross(other).multiply(1 / s).toArray());
  }
  static interpolate(from, to, t) { return new Vector3D(to).subtract(from).multiply(t).add(from); }
}

class Quaternion {
  constructor(...args) { [this.w, this.x, this.y, this.z] = args.length === 0 ? [1, 0, 0, 0] : partsOf(args, 4); }
  toArray() { return [this.w, this.x, this.y, this.z]; }
  multiply(other) {
    const [w, x, y, z] = partsOf([other], 4);
    return new Quaternion(
      this.w * w - this.x * x - this.y * y - this.z * z,
      this.w * x + this.x * w + this.y * z - this.z * y,
      this.w * y + this.y * w + this.z * x - this.x * z,
      this.w * z + this.z * w + this.x * y - this.y * x,
    );
  }
  dot(other) { return partsOf([other], 4).reduce((sum, part, i) => sum + part * this.toArray()[i], 0); }
  conjugate() { return new Quaternion(this.w, -this.x, -this.y, -this.z); }
  normalize() { return new Quaternion(this.toArray().map((part) => part / Math.sqrt(this.dot(this)))); }
  rotate(axis, angle) { return this.multiply([Math.cos(angle / 2), ...new Vector3D(axis).multiply(Math.sin(angle / 2)).toArray()]); }
  rotateX(angle) { return this.rotate([1, 0, 0], angle); }
  rotateY(angle) { return this.rotate([0, 1, 0], angle); }
  rotateZ(angle) { return this.rotate([0, 0, 1], angle); }
  vectorRight() { return new Vector3D(1, 0, 0).rotateBy(this); }
  vectorUp() { return new Vector3D(0, 1, 0).rotateBy(this); }
  vectorForward() { return new Vector3D(0, 0, 1).rotateBy(this); }
}

class Ship {
  constructor(orientation, position) { this.orientation = orientation; this.position = position; }
  get orientation() { return this.turn; }
  set orientation(q) { this.turn = new Quaternion(q).normalize(); }
  get vectorRight() { return this.turn.vectorRight(); }
  get vectorUp() { return this.turn.vectorUp(); }
  get vectorForward() { return this.turn.vectorForward(); }
  get heading() { return this.vectorForward; }
}

const script = {};

function Out(value) { process.stdout.write((value.toArray ? value.toArray().join(" ") : value) + ";"); }

function Begin(n) {
  const turn = (at) => new Quaternion(n.slice(at, at + 4));
  const place = (at) => new Vector3D(n.slice(at, at + 3));
  script.ship = new Ship(turn(8), place(22));
  Object.assign(globalThis, { a: turn(0), b: turn(4), other: new Ship(turn(12), place(25)), u: place(16), v: place(19), t: n[28], d: n[29], delta: 0.25 });
}

function End() {
  [script.ship.orientation, script.ship.position, globalThis.other.orientation].forEach(Out);
  process.stdout.write("\n");
}

(function (n) {
  Begin(n); End();
  // LINES
}).call(script, process.argv.slice(2).map(Number));
