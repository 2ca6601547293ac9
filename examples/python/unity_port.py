"""A small port of Unity's Quaternion, with one mistake for quatcompat to find.

    quatcompat check --engine unity -- python3 unity_port.py
"""
import json
import math
import sys
from typing import Callable

Quaternion = list[float]  # x, y, z, w


def multiply(a: Quaternion, b: Quaternion) -> Quaternion:
    ax, ay, az, aw = a
    bx, by, bz, bw = b
    return [
        aw * bx + ax * bw + ay * bz - az * by,
        aw * by + ay * bw + az * bx - ax * bz,
        aw * bz + az * bw + ax * by - ay * bx,
        aw * bw - ax * bx - ay * by - az * bz,
    ]


def dot(a: Quaternion, b: Quaternion) -> float:
    return sum(p * q for p, q in zip(a, b))


def euler(degrees: list[float]) -> Quaternion:
    x, y, z = (math.radians(angle) / 2 for angle in degrees)
    about_x = [math.sin(x), 0, 0, math.cos(x)]
    about_y = [0, math.sin(y), 0, math.cos(y)]
    about_z = [0, 0, math.sin(z), math.cos(z)]
    return multiply(multiply(about_x, about_y), about_z)  # The mistake.


OPERATIONS: dict[str, Callable[..., object]] = {
    "unity.Multiply": multiply,
    "unity.Dot": dot,
    "unity.Euler": euler,
}


def answer(op: str, args: list[object]) -> dict[str, object]:
    if op not in OPERATIONS:
        return {"unsupported": True}
    try:
        return {"result": OPERATIONS[op](*args)}
    except (ArithmeticError, TypeError, ValueError) as error:
        return {"error": str(error)}


if __name__ == "__main__":
    for line in sys.stdin:
        request = json.loads(line)
        reply = answer(request["op"], request["args"])
        print(json.dumps({"id": request["id"], **reply}), flush=True)
