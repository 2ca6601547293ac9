// three.js's own values with the rotation that it takes them for, where its camera looks, and what it loads from glTF.
import console from "node:console";
import { readFileSync } from "node:fs";
import process from "node:process";
import { Euler, Matrix4, PerspectiveCamera, Quaternion, REVISION, Vector3 } from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";

const say = (from, text, to, expect) => console.log(JSON.stringify({ source: `three.js r${REVISION}`, from, text, to, expect }));

["XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX"].forEach((order, i) => {
  const angles = new Euler(3 * Math.sin(i + 1), 1.5 * Math.sin(2.3 * i + 1), 3 * Math.cos(1.7 * i), order);
  const turn = new Quaternion().setFromEuler(angles);
  say("threejs", JSON.stringify(angles), "threejs:quat", turn.toArray());
  say("threejs", JSON.stringify(new Matrix4().makeRotationFromEuler(angles).elements), "threejs:quat", turn.toArray());
  const camera = new PerspectiveCamera();
  camera.quaternion.copy(turn);
  const sides = [new Vector3(1, 0, 0).applyQuaternion(turn), camera.up.clone().applyQuaternion(turn), camera.getWorldDirection(new Vector3())];
  say("threejs", JSON.stringify(turn), "threejs:axes", sides.map((side) => side.toArray()));
});

const file = readFileSync(process.argv[2], "utf8");
const loaded = await new GLTFLoader().parseAsync(file, "");
JSON.parse(file).nodes.slice(0, 4).forEach((node, i) => {
  say("gltf as imported", JSON.stringify(node), "threejs:quat", loaded.scene.children[i].quaternion.toArray());
});
