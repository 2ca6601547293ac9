"""Runs each language's lines and their translations against stand-ins of the engines' APIs, and compares what they do.

No arithmetic of quatcompat's takes part: it only supplies the translated text.
"""
import math
import random
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
COMMAND = HERE.parents[3] / "quatcompat"
STAND_INS = {"unity": "unity.cs", "ue5": "ue5.cpp", "oolite": "oolite.js"}
TYPES = ["a:quat", "b:quat", "u:vector", "v:vector", "t:number", "d:number", "other:object"]
# Each of an engine's components, as a sign and one of Unity's, by the count of numbers in the value.
LAYOUTS = {
    "unity": {3: [(1, 0), (1, 1), (1, 2)], 4: [(1, 0), (1, 1), (1, 2), (1, 3)]},
    "ue5": {3: [(1, 2), (1, 0), (1, 1)], 4: [(1, 2), (1, 0), (1, 1), (1, 3)]},
    "oolite": {3: [(1, 0), (1, 1), (1, 2)], 4: [(1, 3), (-1, 0), (-1, 1), (-1, 2)]},
}

Value = list[float]


def output_of(*command: object, given: str = "") -> str:
    done = subprocess.run([str(word) for word in command], input=given, capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(f"{command[0]} failed:\n{done.stdout}\n{done.stderr}")
    return done.stdout


def inputs(seed: int) -> list[Value]:
    dice = random.Random(seed)
    drawn = [[dice.gauss(0, 1) for _ in range(size)] for size in [4] * 4 + [3] * 4]
    turns = [[part / math.hypot(*q) for part in q] for q in drawn[:4]]
    return [*turns, *drawn[4:], [dice.uniform(-0.5, 1.5)], [dice.uniform(-400, 400)]]


def from_unity(engine: str, value: Value) -> Value:
    return [sign * value[part] for sign, part in LAYOUTS[engine].get(len(value), [(1, 0)])]


def to_unity(engine: str, value: Value) -> Value:
    places = LAYOUTS[engine].get(len(value), [(1, 0)])
    return [signed for _, signed in sorted((part, sign * number) for (sign, part), number in zip(places, value))]


def effects(engine: str, lines: list[str], folder: Path) -> list[list[Value]]:
    """What each line prints and leaves behind on all the inputs, in Unity's convention."""
    source, program = folder / STAND_INS[engine], folder / "program.exe"
    source.write_text((HERE / source.name).read_text().replace("// LINES", "\n".join(f"Begin(n); {{ {line} }} End();" for line in lines)))
    if engine == "unity":
        output_of("mcs", "-warnaserror", f"-out:{program}", source)
    if engine == "ue5":
        output_of("g++", "-std=c++17", "-Wall", "-Wextra", "-Werror", source, "-o", program)
    command: list[object] = ["mono", program] if engine == "unity" else ["node", source] if engine == "oolite" else [program]
    found: list[list[Value]] = [[] for _ in lines]
    for seed in range(20):
        rows = output_of(*command, *[number for value in inputs(seed) for number in from_unity(engine, value)]).splitlines()[1:]
        for values, row in zip(found, rows, strict=True):
            values += [to_unity(engine, [float(word) for word in value.split()]) for value in row.split(";")[:-1]]
    return found


def is_same(one: Value, other: Value) -> bool:
    """q and -q are one rotation. Unity's floats set the tolerance."""
    signs = (1, -1) if len(one) == 4 else (1,)
    return any(math.dist(one, [sign * part for part in other]) <= 2e-4 * (1 + math.hypot(*one)) for sign in signs)


def main(folder: Path) -> int:
    count = wrong = 0
    for source in STAND_INS:
        lines = (HERE / f"{source}.txt").read_text().splitlines()
        expected = effects(source, lines, folder)
        for target in sorted(set(STAND_INS) - {source}):
            options = [f"--var={typed}" for typed in TYPES]
            ported = output_of(COMMAND, "port", "--from", source, "--to", target, *options, "-", given="\n".join(lines)).splitlines()
            for line, translation, wanted, got in zip(lines, ported, expected, effects(target, ported, folder), strict=True):
                count += 1
                if not all(is_same(one, other) for one, other in zip(wanted, got, strict=True)):
                    wrong += 1
                    print(f"{source}: {line}\n  differs in {target}: {translation}")
    print(f"{count - wrong} of {count} translations do what their source does")
    return 1 if wrong else 0


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(Path(scratch)))
