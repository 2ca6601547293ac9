"""Blender's own printed values with the rotation that it takes them for, and what its glTF exporter makes of objects."""
import json
import random
import sys

import bpy
import numpy
from mathutils import Euler, Vector


def say(source: str, text: str, target: str, expect: list[float]) -> None:
    print(json.dumps({"source": f"Blender {bpy.app.version_string}", "from": source, "text": text, "to": target, "expect": expect}))


dice = random.Random(1)
bpy.ops.object.select_all(action="SELECT")
bpy.ops.object.delete()
for order in ["XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX"] * 2:
    angles = Euler([dice.uniform(-3, 3) for _ in range(3)], order)
    turn = angles.to_quaternion()
    for text in (repr(angles), str(angles), repr(turn), str(turn), repr(turn.to_matrix()), str(turn.to_matrix().to_4x4())):
        say("blender", text, "blender:quat", list(turn))
    empty = bpy.data.objects.new("object", None)
    empty.rotation_mode, empty.rotation_quaternion = "QUATERNION", turn
    empty.location = Vector([dice.uniform(-9, 9) for _ in range(3)])
    bpy.context.scene.collection.objects.link(empty)

# The exporter of Blender 3.4 needs a name that NumPy has dropped.
setattr(numpy, "bool", bool)
bpy.ops.export_scene.gltf(filepath=sys.argv[-1], export_format="GLTF_SEPARATE")
with open(sys.argv[-1], encoding="utf-8") as exported:
    for node in json.load(exported)["nodes"]:
        empty = bpy.data.objects[node["name"]]
        say("blender", repr(empty.rotation_quaternion), "gltf:quat", node["rotation"])
        say("gltf:position", json.dumps(node), "blender:position", list(empty.location))
