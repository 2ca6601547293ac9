package org.quatcompat.conformance.convert;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quatcompat.testing.Near.assertRefused;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.core.convention.Engine;

/** No word that could change the meaning is thrown away. */
class PastesTest {
    /** The numbers are UE5's pitch, yaw and roll, or its position. A tilde is a line end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            unity  | quaternion.Euler(0f, 1.5708f, 0f)        | 0 90.0002 0 | radians
            ue5    | rpy = [10, 20, 30]                       | 20 30 10 |
            unity  | WXYZ=(0.9659, 0, 0.2588, 0)              | 0 29.9987 0 |
            unity  | radians: 0.5 1.0 0.25                    | -28.6479 57.2958 -14.3239 |
            unity  | 0.5 1.0 0.25 // in radians               | -28.6479 57.2958 -14.3239 |
            unity  | axis_angle = (0, 1, 0, 90)               | 0 90 0 |
            unity  | angle: 90, axis: (0, 1, 0)               | 0 90 0 |
            unity  | [3] (0.0, 45.0, 0.0)                     | 0 45 0 |
            unity  | pos: (3.0, 0.5, 12.0)                    | 1200 300 50 |
            unity  | 30 cm, 5 cm, 120 cm                      | 120 30 5 |
            ue5    | X=-5230.5 Y=80.0 Z=112.0                 | 80 112 169.5 | looks like a position
            ue5    | [1 0 0] [0 1 0] [0 0 1]                  | 90 -90 0 | as ue5:matrix they are (Pitch=0.000000,Yaw=0.000000
            unity  | 0 0 1 10  0 1 0 0  -1 0 0 0  0 0 0 1     | 0 90 0 |
            unity:position | 0 0 1 10  0 1 0 0  -1 0 0 0  0 0 0 1 | 0 1000 0 |
            ue5:matrix | [0 2 0] [-2 0 0] [0 0 2]             | 0 90 0 |
            oolite | orientation = "0.7, 0.7, 0, 0";          | 90 0 0 | oolite-commas-fail
            ue3    | (Pitch=0,Yaw=90,Roll=0)                  | 0 0.4944 0 | look like degrees
            ue3    | degrees (Pitch=0,Yaw=90.5,Roll=0)        | 0 90.5 0 |
            ue5    | yaw pitch roll: 5 15 25                  | 15 5 25 |
            ue5    | (y, p, r) = (5, 15, 25)                  | 15 5 25 |
            ue5    | unreal.Rotator(4, 5, 6)                  | 5 6 4 |
            ue5    | UKismetMathLibrary::MakeRotator(4, 5, 6) | 5 6 4 |
            ue5    | unreal.Rotator(roll=10, yaw=30)          | 0 30 10 |
            ue5    | Rotation(pitch=5.0, yaw=-70.0, roll=0.0) | 5 -70 0 |
            ue5    | <Struct 'Rotator' (0x000001F3A2B4C5D0) {pitch: 20.0, yaw: 30.0, roll: 10.0}> | 20 30 10 |
            ue5    | [2024.03.05-10.22.31:123][456]LogTemp: Warning: [Gate_1] P=10.0 Y=20.0 R=30.0 | 10 20 30 |
            ue5    | frame=7 Loc: X=1 Y=2 Z=3 Rot: P=10 Y=20 R=30 | 10 20 30 |
            ue3    | [0012.34] ScriptLog: 0,16384,0           | 0 90 0 |
            ue3    | rot(0,0x4000,0)                          | 0 90 0 |
            unity  | (0.0, 0.7, 0.0, 0.7)~UnityEngine.Debug:Log (object)~Ship:Update () (at Assets/Ship.cs:12) | 0 90 0 |
            unity  | UnityEditor.TransformWorldPlacementJSON:{"position":{"x":4,"y":0.5,"z":-7},"rotation":{"x":0,"y":0.258819,"z":0,"w":0.9659258},"scale":{"x":1,"y":1,"z":1}} | 0 30 0 |
            unity  | Vector3(10,40,0)                         | -10 40 0 | read as the angles
            unity  | Rotation X 10 Y 40 Z 0                   | -10 40 0 |
            unity  | pitch=10 yaw=20 roll=30                  | -10 20 -30 | unity's x, y, z
            oolite | "fin 0 0 20 1 0 0 1"                     | 0 0 90 |
            unity  | Quaternion.AngleAxis(40, Vector3.up)     | 0 40 0 |
            unity  | Quaternion.Euler(0, 2*45, 0)             | 0 90 0 |
            unity  | Quaternion.LookRotation(new Vector3(1, 0, 1)) | 0 45 0 |
            unity  | Quaternion.Euler(0f,0f,90f) * Quaternion.Euler(90f,0f,0f) | 0 90 -90 |
            ue5    | const FRotator Tilt(10.f, 20.f, 30.f); // comment | 10 20 30 |
            ue5    | FRotator::ZeroRotator                    | 0 0 0 |
            ue5    | FVector(3,0,4).Rotation()                | 53.1301 0 0 |
            ue5    | FQuat(FVector::UpVector, PI / 2)         | 0 90 0 |
            oolite | new Quaternion().rotateY(1.5708)         | 0 -90.0002 0 |
            oolite:position | "fin 0 0 20 1 0 0 1"            | 2000 0 0 |
            """)
    void obeysTheWords(String from, String text, String numbers, String note) {
        Conversion conversion = Converter.convert(from, "ue5", text.replace('~', '\n'));
        assertArrayEquals(
                Stream.of(numbers.split(" ")).mapToDouble(Double::parseDouble).toArray(),
                conversion.json().asDoubles(),
                1e-4,
                text);
        assertTrue(
                note == null
                        ? conversion.notes().isEmpty()
                        : String.join("\n", conversion.notes()).contains(note),
                text + conversion.notes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            unity:euler | pos: 1 2 3                           | "pos", which unity:euler is not
            unity:quat  | axis_angle: 0 1 0 90                 | unity:quat
            unity       | unreal rotation: 1 2 3               | it says unreal, but is to be read as unity
            unity       | 0 1 0 90 degrees                     | no unit of unity:quat
            unity       | euler ZYX: 1 2 3                     | label each number
            unity       | angular velocity: 1 2 3              | velocity
            unity       | radians: 1 2 3 deg                   | both
            unity       | wxyz: new Quaternion(1, 0, 0, 0)     | takes x, y, z, w
            unity       | 3 (0, 45, 0)                         | brackets
            unity       | tilt * Quaternion.Euler(0, 45, 0)    | cannot read
            unity       | from rot: 0 1 0 to rot: 0 2 0        | one value at a time
            unity       | 1 0 0 0  0 1 0 0  0 0 1 0  5 0 0 1   | transposed
            ue5         | Rotator(4, 5, 6)                     | rotator
            oolite      | *FLASHER* 0 0 0 60 1 0 8             | cannot read
            """)
    void refusesWhatItCannotObey(String from, String text, String cause) {
        assertRefused(cause, () -> Converter.convert(from, "ue5", text));
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** A known rotation of UE5 or Unity, in some order, unit, labels and noise. */
    private static String dressed(Random random, boolean isUnity, double[] pitchYawRoll) {
        boolean isQuaternion = random.nextBoolean();
        double[] numbers = Converter.of(
                        Notation.parse("ue5"),
                        Notation.parse((isUnity ? "unity:" : "ue5:")
                                + (isQuaternion ? "quat" : isUnity ? "euler" : "rotator")))
                .convert(pitchYawRoll);
        List<String> names = isQuaternion
                ? List.of("x", "y", "z", "w")
                : isUnity && random.nextBoolean() ? List.of("x", "y", "z") : List.of("pitch", "yaw", "roll");
        List<String> order = new ArrayList<>(names);
        int naming = random.nextInt(4);
        if (naming > 0) {
            Collections.shuffle(order, random);
        }
        String unit = isQuaternion ? "" : pick(random, List.of("", "deg", "degrees", "rad", "radians", "Radians"));
        int unitPlace = random.nextInt(4);
        boolean usesInitials = random.nextBoolean();
        UnaryOperator<String> spelt =
                name -> usesInitials ? name.substring(0, 1).toUpperCase(Locale.ROOT) : name;
        String stem = pick(random, List.of("", "rot.", "head_", "Rot_"));
        String equals = pick(random, List.of("=", ": ", " = "));
        String listed = order.stream()
                .map(name -> (naming == 1 ? stem + spelt.apply(name) + equals : "")
                        + numbers[names.indexOf(name)] * (unit.matches("[rR].*") ? Math.PI / 180 : 1)
                        + (unitPlace == 0 ? " " + unit : ""))
                .collect(joining(pick(random, List.of(", ", " ", "; ", "\t"))));
        String stated = order.stream()
                .map(spelt)
                .collect(joining(
                        usesInitials ? pick(random, List.of("", ", ")) : pick(random, List.of(" ", "_", "/", ", "))));
        String brackets = pick(random, List.of("(%)", "[%]", "{%}", "%"));
        return pick(
                        random,
                        List.of(
                                "",
                                "[12] ",
                                "[2024.03.05-10.22.31:123][ 45]LogTemp: ",
                                "12:30:01.25 ",
                                "frame=120 ",
                                "INFO - Player_2 ",
                                "7: "))
                + pick(random, List.of("", "rotation ", "camera.orientation ", "body ", "Level 3 rot "))
                + (naming == 2 ? stated : "")
                + (unitPlace == 1 && !unit.isEmpty() ? " (" + unit + ")" : "")
                + pick(random, List.of(" ", ": ", " = "))
                + brackets.replace("%", listed)
                + (unitPlace == 2 ? " " + unit : "")
                + (naming == 3 ? " (" + stated + ")" : "")
                + (unitPlace == 3 ? " // " + unit : "");
    }

    @Test
    void aDressedValueIsReadRightOrRefused() {
        Random random = new Random(1);
        int read = 0;
        int tries = Integer.getInteger("quatcompat.fuzz", 4000);
        for (int i = 0; i < tries; i++) {
            double[] angles = {random.nextDouble(-80, 80), random.nextDouble(-170, 170), random.nextDouble(-170, 170)};
            boolean isUnity = random.nextBoolean();
            String text = dressed(random, isUnity, angles);
            Conversion conversion;
            try {
                conversion = Converter.convert(isUnity ? "unity" : "ue5", "ue5", text);
            } catch (IllegalArgumentException refusal) {
                continue;
            }
            assertArrayEquals(angles, conversion.json().asDoubles(), 1e-6, text);
            read++;
        }
        assertTrue(read > 0.7 * tries, "only " + read + " were read");
    }

    @Test
    void anyTextGivesAValueOrAClearError() {
        Random random = new Random(2);
        List<String> pieces = List.of(
                "(",
                ")",
                "[",
                "]",
                "{",
                "\"",
                "=",
                ":",
                ",",
                " ",
                " ",
                "\n",
                "-",
                "0",
                "1.5",
                "1e999",
                "0x7f",
                "2k",
                "°",
                "x",
                "w=",
                "yaw",
                "rad",
                "cm",
                "right=",
                "axis:",
                "angle",
                "m00",
                "new",
                "FQuat(",
                "FVector(",
                "Vector3(",
                "rot(",
                "Quaternion.Euler(",
                "matrix",
                "pos",
                "//",
                "1 0 0 ",
                "\uD800",
                "é",
                ".",
                "*");
        for (int i = Integer.getInteger("quatcompat.fuzz", 10_000); i > 0; i--) {
            Engine engine = pick(random, Notation.engines());
            Notation from = random.nextBoolean()
                    ? Notation.of(engine)
                    : Notation.of(engine).withForm(pick(random, engine.forms()).name());
            StringBuilder text = new StringBuilder(
                    random.nextBoolean() ? "" : dressed(random, random.nextBoolean(), new double[] {1, 2, 3}));
            for (int edits = random.nextInt(9); edits > 0; edits--) {
                text.insert(
                        random.nextInt(text.length() + 1),
                        pick(random, pieces).repeat(random.nextInt(200) == 0 ? 900 : 1));
            }
            try {
                assertTrue(
                        Numbers.areFinite(Converter.convert(from, Notation.parse("ue5"), text.toString())
                                .json()),
                        text::toString);
            } catch (IllegalArgumentException refusal) {
                assertEquals(IllegalArgumentException.class, refusal.getClass(), text::toString);
            } catch (RuntimeException e) {
                throw new AssertionError(from + " " + text, e);
            }
        }
    }

    @Test
    void aCounterIsNotTakenForAComponent() {
        assertRefused(
                "may belong to the word", () -> Converter.convert("ue5", "unity", "frame=120 = 5.3, 87.5, 110.4"));
        assertEquals(
                Converter.convert("unity", "ue5", "0 1 0 1").text(),
                Converter.convert("unity", "ue5", "turn = 0 1 0 1").text());
    }
}
