package org.quatcompat.conformance.convert;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quatcompat.testing.Near.assertNear;
import static org.quatcompat.testing.Near.assertNearUpToSign;
import static org.quatcompat.testing.Near.assertRefused;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.domains.Domain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Rotations;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.oolite.OoliteBasis;
import org.quatcompat.oolite.OoliteQuaternion;
import org.quatcompat.testing.CommonsMath;
import org.quatcompat.testing.HardPlaces;
import org.quatcompat.unreal.FQuat;
import org.quatcompat.unreal.FRotator;
import org.quatcompat.unreal.Rotator;
import org.quatcompat.unreal.UnrealAxes;
import org.quatcompat.unreal.UnrealVector;
import org.quatcompat.unreal.Ut99Matrix;
import org.quatcompat.unreal.Ut99Quat;

@Domain(HardPlaces.class)
class ConversionTest {
    private static final List<Notation> ROTATIONS = Notation.engines().stream()
            .flatMap(engine -> engine.forms().stream()
                    .filter(form -> form.kind().isRotation())
                    .map(form -> Notation.of(engine).withForm(form.name())))
            .toList();
    private static final Notation COMMON = Notation.parse("unity:quat");

    private static double[] written(Quaternion common, Notation in) {
        return Converter.of(COMMON, in).convert(ComponentOrder.XYZW.write(common));
    }

    private static Quaternion meant(Notation in, double[] numbers) {
        return ComponentOrder.XYZW.read(Converter.of(in, COMMON).convert(numbers));
    }

    @Property(seed = "1", tries = 60)
    void everyPairOfNotationsKeepsTheRotation(@ForAll Quaternion q) {
        for (Notation from : ROTATIONS) {
            for (Notation to : ROTATIONS) {
                double[] there = Converter.of(from, to).convert(written(q, from));
                double tolerance = from.isIntegral() || to.isIntegral() ? 2e-4 : 1e-12;
                assertNearUpToSign(q, meant(to, there), tolerance);
                assertNearUpToSign(q, meant(from, Converter.of(to, from).convert(there)), tolerance);
            }
        }
    }

    @Property(seed = "2", tries = 100)
    void readsBackAllThatItWrites(@ForAll Quaternion q) {
        for (Notation notation : ROTATIONS) {
            double[] numbers = written(q, notation);
            String text = notation.text(numbers);
            assertFalse(text.matches(".*(-0(\\.0+)?(?![.\\d])|\\dE).*"), text);
            for (Reading reading : List.of(
                    notation.read(text),
                    Notation.of(notation.engine()).read(text),
                    notation.read(notation.json(numbers).toString()))) {
                assertEquals(notation.toString(), reading.notation().toString(), text);
                assertNearUpToSign(meant(notation, numbers), meant(notation, reading.numbers()), 2e-6);
            }
        }
    }

    /** Each engine's own function, not its convention data, says where the object points. */
    @Property(seed = "3")
    void rightUpAndForwardKeepPointingTheSameWay(@ForAll Quaternion q) {
        OoliteBasis oolite = OoliteQuaternion.fromCore(ComponentOrder.WXYZ.read(written(q, Notation.parse("oolite"))))
                .basisVectors();
        double[] degrees = written(q, Notation.parse("ue5"));
        FQuat ue5 = new FRotator(degrees[0], degrees[1], degrees[2]).quaternion();
        double[] units = written(q, Notation.parse("ue3"));
        UnrealAxes ue3 = new Rotator((int) units[0], (int) units[1], (int) units[2]).getAxes();
        Ut99Matrix ut99 = Ut99Quat.fromCore(ComponentOrder.WXYZ.read(written(q, Notation.parse("ut99:quat"))))
                .quatToMatrix();
        List<Vector3> sides = List.of(Vector3.X, Vector3.Y, Vector3.Z);
        for (int i = 0; i < 3; i++) {
            Vector3 points = CommonsMath.rotate(q, sides.get(i));
            Vector3 inUnreal = Vector3.of(points.z(), points.x(), points.y());
            assertNear(
                    points,
                    List.of(oolite.right(), oolite.up(), oolite.forward())
                            .get(i)
                            .toCore(),
                    1e-6);
            assertNear(inUnreal, ue5.rotateVector(sides.get((i + 1) % 3)), 1e-6);
            assertNear(inUnreal, List.of(ue3.y(), ue3.z(), ue3.x()).get(i).toCore(), 1e-3);
            assertNear(
                    inUnreal,
                    ut99.multiply(UnrealVector.fromCore(sides.get((i + 1) % 3))).toCore(),
                    1e-6);
        }
    }

    @Property(seed = "4")
    void commutesWithComposition(@ForAll Quaternion first, @ForAll Quaternion second) {
        for (Engine engine : Notation.engines()) {
            Notation notation = Notation.of(engine).withForm("quat");
            ComponentOrder order = engine.convention().componentOrder();
            Quaternion a = order.read(written(first, notation));
            Quaternion b = order.read(written(second, notation));
            boolean leftActsFirst = List.of("oolite", "ue2").contains(engine.name());
            assertNear(
                    order.read(written(CommonsMath.product(second, first), notation)),
                    leftActsFirst ? CommonsMath.product(a, b) : CommonsMath.product(b, a),
                    3e-15);
        }
    }

    @Test
    void casesThatPeopleGotWrong() {
        assertArrayEquals(
                new double[] {-47.486, -0.013, 78.481},
                Converter.convert("unity", "ue5", "47.486, 359.987, 281.519")
                        .json()
                        .asDoubles(),
                1e-9);
        assertEquals(
                "[6717.2,-2631.8,-1254.4]",
                Converter.convert("unity:position", "ue5", "-26.318, -12.544, 67.172")
                        .json()
                        .toString());
        assertArrayEquals(
                new double[] {0.996195, 0, 0, 0.087156},
                Converter.convert("unity", "ue5:quat", "0 0 0.996195 0.087156")
                        .json()
                        .asDoubles(),
                1e-6);
        assertArrayEquals(
                new double[] {0, 0, -170},
                Converter.convert("unity", "ue5", "0 0 0.996195 0.087156")
                        .json()
                        .asDoubles(),
                1e-4);
        assertArrayEquals(
                new double[] {0.3826834, 0, 0, 0.9238795},
                Converter.convert("unity", "unity", "45 0 0").json().asDoubles(),
                1e-7);
        assertEquals(
                "[0.0,180.0,0.0]",
                Converter.convert("unity", "unity:euler", "0 -1 0 0").json().toString());
        assertEquals(
                "[-1.0,0.0,0.0]",
                Converter.convert("oolite", "oolite:axes", ".5 0 .5 0")
                        .json()
                        .get(2)
                        .toString());
        assertEquals(
                "[0.0,270.0,0.0]",
                Converter.convert("oolite", "unity:euler", ".5 0 .5 0").json().toString());
        assertEquals(
                "[0,-16384,0]",
                Converter.convert("oolite", "ue3", ".5 0 .5 0").json().toString());
        Quaternion half = Rotations.between(Vector3.X, Vector3.X.negate());
        assertArrayEquals(new double[] {0, 0, 1}, new double[] {half.w(), half.x(), half.length()}, 0);
        assertEquals(
                0,
                Rotations.angleBetween(
                        Quaternion.fromAxisAngle(Vector3.Z, 0.7), Quaternion.fromAxisAngle(Vector3.Z, 0.7)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            unity  | (0.0, 0.7, 0.0, 0.7)
            unity  | (0,0, 0,7, 0,0, 0,7)
            unity  | 0;0,7;0;0,7
            unity  | m_LocalRotation: {w: 1, Y: 1, z: -0, x: 0}
            unity  | {"x":0,"y":1e0,"z":0,"w":1}
            unity  | Quaternion q = new Quaternion(0f, 1f, 0f, 1f);
            unity  | transform.eulerAngles = new Vector3(0, 90, 0);
            unity  | Quaternion.Euler(new Vector3(0, −270, 0))
            unity  | Quaternion.AngleAxis(90f, new Vector3(0f, 2f, 0f))
            unity  | 0° 450° 0°
            ue4    | P=0.0 Y=90.0 R=0.0
            ue5    | RelativeRotation=(Yaw=90)
            UE5    | X=0 Y=0 Z=1 W=1
            ue5    | (X=0,Y=0,Z=90)
            ue5    | FQuat(FRotator(0, 90, 0))
            ue5    | (Rotation=(X=0,Y=0,Z=1,W=1),Translation=(X=1,Y=2,Z=3),Scale3D=(X=1,Y=1,Z=1))
            ue3    | rot(0,16384,0)
            ue3    | Rotation=(Pitch=0,Yaw=-49152)
            ue2    | 0 0 -1 1
            ut99   | 1 0 0 1
            oolite | orientation = "1 0 -1 0";
            oolite | <string>1 0 -1 0</string>
            oolite | (1 + 0i - 1j + 0k)
            oolite | 2-2j
            """)
    void readsWhatPeopleCopy(String from, String quarterTurnRight) {
        assertEquals(
                "[0.0,90.0,0.0]",
                Converter.convert(from, "unity:euler", quarterTurnRight).json().toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            unity      | 0 0 0 0                          | zero
            unity      | NaN 0 0 1                        | not finite
            unity      | 1e999 0 0 1                      | x is not finite
            unity      | 1 2                              | 2 numbers
            unity:quat | 1 2 3                            | 4 are needed
            unity      | 0, 90-45, 0                      | column 6
            unity      | Quaternion.Euler(0, 2*n, 0)      | cannot read
            unity      | Quaternion.Inverse(0, 1, 0, 0)   | quaternion.inverse
            unity      | FRotator(0, 90, 0)               | frotator
            unity      | new Vector3(1, 2, 3)             | unity:position
            unity      | 1,5 2 3                          | decimal mark
            unity      | x=1 x=2 z=0 w=1                  | given twice
            unity      | x=1 y=0 w=1                      | lacks z
            unity      | x=1 2 3 4                        | some numbers have a label
            unity      | m_LocalScale: {x: 1, y: 1, z: 1} | scale
            unity:quat | Quaternion.Euler(1, 2, 3)        | written as unity:euler
            unity:axes | 1 0 0 0 1 0 0 0 -1               | mirrored
            unity:axes | 1 0 0 1 1 0 0 0 1                | not perpendicular
            unity:axis-angle | 0 0 0 90                   | axis is zero
            unty       | 0 0 0 1                          | did you mean unity?
            unity:eulr | 0 0 0                            | did you mean euler?
            """)
    void refusesWithTheCause(String from, String text, String cause) {
        assertRefused(cause, () -> Converter.convert(from, "ue5", text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            unity | 90 30 10                        | ue5          | (Pitch=-90.000000,Yaw=20.000000,Roll=0.000000)
            ue5   | 89.999 30 10                    | ue3          | (Pitch=16384,Yaw=3641,Roll=0)
            unity | 0.7071068 0 0 0.7071067         | unity:euler  | Quaternion.Euler(90f, 0f, 0f)
            unity | 0 -0.000001 0                   | unity:euler  | Quaternion.Euler(0f, 0f, 0f)
            unity | 0 180 0                         | ue3          | (Pitch=0,Yaw=-32768,Roll=0)
            ue3   | 0 -32768 0                      | ue5          | (Pitch=0.000000,Yaw=180.000000,Roll=0.000000)
            unity | 0 0.6 0 -0.8                    | oolite       | -0.8 0 -0.6 0
            unity | Quaternion.identity             | oolite       | 1 0 0 0
            ue3   | Location=(X=100,Z=-50)          | unity        | new Vector3(0f, -1f, 2f)
            ue5   | 1 2 3                           | unity:direction | new Vector3(2f, 3f, 1f)
            """)
    void writesTidyText(String from, String text, String to, String expected) {
        assertEquals(expected, Converter.convert(from, to, text).text());
    }

    @Test
    void notesWhatDeservesDoubt() {
        assertEquals(List.of(), Converter.convert("oolite", "unity", "1 0 1 0").notes());
        assertEquals(List.of(), Converter.convert("ue2", "unity", "0 16384 0").notes());
        assertTrue(Converter.convert("unity", "ue5", "0 1 0 1").notes().get(0).contains("1.414"));
        assertTrue(
                Converter.convert("unity", "ue2:quat", "0 0 0 1").notes().get(0).contains("no engine output"));
        assertTrue(Converter.convert("ue2", "unity", "0 0 0 1").notes().get(0).contains("no engine output"));
        assertTrue(Converter.convert("ue5", "unity", "0 16384 0").notes().get(0).contains("65536"));
        assertRefused(
                "not a rotation", () -> Converter.of(Notation.parse("unity:position"), Notation.parse("ue5:quat")));
        assertEquals(
                "[0.0,0.0,1.9]",
                Converter.convert(
                                Notation.parse("ue3:position").withCentimetresPerUnit(1.9),
                                Notation.parse("unity").withCentimetresPerUnit(1.9),
                                "100 0 0")
                        .json()
                        .toString());
    }
}
