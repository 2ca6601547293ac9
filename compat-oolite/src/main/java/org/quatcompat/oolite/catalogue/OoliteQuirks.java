package org.quatcompat.oolite.catalogue;

import static org.quatcompat.conformance.Grade.DOCUMENTED;
import static org.quatcompat.conformance.Grade.RECORDED;
import static org.quatcompat.oolite.catalogue.OoliteFamily.q;
import static org.quatcompat.oolite.catalogue.OoliteFamily.v;

import java.util.List;
import java.util.stream.Stream;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.QuirkSpec;
import org.quatcompat.catalogue.internal.Textbook;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.Matrix3;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Rotations;
import org.quatcompat.core.internal.Decimals;
import org.quatcompat.oolite.OoliteQuaternion;
import org.quatcompat.oolite.OoliteRotations;
import org.quatcompat.oolite.OoliteValues;
import org.quatcompat.oolite.Subentity;
import org.quatcompat.oolite.internal.NumberScanner;

/** Where Oolite departs from the textbook. */
record OoliteQuirks(List<Dialect> dialects) {
    private static final String MATHS = "Oolite source, OOQuaternion.m, compiled and run";
    private static final String READING =
            "Oolite source, OOStringParsing.m and OOCollectionExtractors.m, compiled and run";
    private static final String REGISTRY = "Oolite source, OOShipRegistry.m, compiled and run";
    private static final String DECLARATION = "canonicalizeSubentityDeclaration";
    private static final String ROTATE = "quaternion_rotate_vector quaternion_rotate_HPvector";
    private static final String BETWEEN = "quaternion_rotation_between quaternion_rotation_betweenHP";

    List<QuirkSpec> all() {
        return Stream.of(reading(), maths(), subentities())
                .flatMap(List::stream)
                .toList();
    }

    private List<QuirkSpec> reading() {
        return List.of(
                quirk("normalise-on-read", RECORDED, READING)
                        .leading()
                        .says(
                                "A quaternion written as a string, and any subentity's orientation, is normalised as it is read, so `1 0 0 1` is a quarter turn.",
                                "Normalise such values before you give them to another engine.")
                        .in(
                                "ScanQuaternionFromString QuaternionFromString OOQuaternionFromObject",
                                a -> a.get(0).isText(),
                                a -> asWritten(a.text(0)))
                        .in(DECLARATION, OoliteQuirks::isPart, a -> withOrientation(a, declared(a)))
                        .shownBy("['1 0 0 1']", "['0 0 0 1']"),
                quirk("not-normalised-on-read", RECORDED, READING)
                        .leading()
                        .says(
                                "Outside `subentities`, an array or a dictionary is not normalised, nor is a legacy script's position and orientation. So `view_orientation = (1, 0, 1, 0)` gives wrong view axes.",
                                "Write unit values, or the string form.")
                        .in(
                                "OOQuaternionFromObject",
                                a -> a.get(0).isArray() || a.get(0).isObject(),
                                a -> OoliteValues.quaternionFromObject(a.get(0).toJava(), q(a, 1))
                                        .toCore()
                                        .normalize())
                        .in(
                                "ScanVectorAndQuaternionFromString",
                                a -> OoliteValues.scanVectorAndQuaternion(a.text(0))
                                        .map(pose -> List.of(
                                                pose.position(),
                                                pose.orientation().toCore().normalize())))
                        .shownBy("[[1,0,1,0],[1,0,0,0]]", "['1 0 1 0',[1,0,0,0]]"),
                quirk("zero-becomes-nan", RECORDED, MATHS)
                        .says(
                                "Normalising has no guard, so a zero quaternion becomes four NaN. Only an old-style subentity string turns zero into the identity.",
                                "Write the identity as `1 0 0 0`.")
                        .in(
                                "ScanQuaternionFromString QuaternionFromString OOQuaternionFromObject",
                                a -> a.get(0).isText() && asWritten(a.text(0)).length() == 0,
                                a -> Quaternion.IDENTITY)
                        .in("quaternion_normalize setOrientation", a -> a.isZero(0), a -> Quaternion.IDENTITY)
                        .in("OOMatrixForQuaternionRotation", a -> a.isZero(0), a -> Matrix3.IDENTITY)
                        .in(
                                DECLARATION,
                                a -> isPart(a) && declared(a).length() == 0,
                                a -> withOrientation(a, Quaternion.IDENTITY))
                        .shownBy("['0 0 0 0']", "['0.001 0 0 0']"),
                quirk("commas-fail", RECORDED, READING)
                        .says(
                                "Commas between the numbers of a string make it unreadable, and the default, usually the identity, is used.",
                                "Separate the numbers with spaces.")
                        .in(
                                "OOQuaternionFromObject",
                                a -> hasCommas(a.get(0)),
                                a -> OoliteValues.quaternionFromObject(a.text(0).replace(',', ' '), q(a, 1)))
                        .in(
                                "OOVectorFromObject",
                                a -> hasCommas(a.get(0)),
                                a -> OoliteValues.vectorFromObject(a.text(0).replace(',', ' '), v(a, 1)))
                        .in(
                                "ScanQuaternionFromString",
                                a -> hasCommas(a.get(0)),
                                a -> OoliteValues.scanQuaternion(a.text(0).replace(',', ' ')))
                        .in(
                                DECLARATION,
                                a -> isPart(a)
                                        && a.get(0).isObject()
                                        && hasCommas(a.get(0).get("orientation")),
                                a -> OoliteReading.canonicalize(a.with(
                                        0,
                                        a.get(0)
                                                .with(
                                                        "orientation",
                                                        a.get(0)
                                                                .get("orientation")
                                                                .asText()
                                                                .replace(',', ' ')))))
                        .shownBy("['0, 0, 1, 0',[1,0,0,0]]", "['0 0 1 0',[1,0,0,0]]"),
                quirk("junk-is-zero", RECORDED, READING)
                        .says(
                                "An element that is not a number silently counts as its numeric start, or as 0.",
                                "Look for a letter O, a lone minus or a decimal comma.")
                        .in(
                                "OOQuaternionFromObject OOVectorFromObject",
                                a -> a.get(0).isArray()
                                        && a.get(0).items().stream().anyMatch(OoliteQuirks::isJunk),
                                a -> Value.NULL)
                        .in("OOFloatFromObject", a -> isJunk(a.get(0)), a -> Value.NULL)
                        .in(
                                DECLARATION,
                                a -> isPart(a)
                                        && a.get(0).isText()
                                        && NumberScanner.words(a.text(0)).stream()
                                                .skip(1)
                                                .anyMatch(word -> !Decimals.isNumber(word)),
                                a -> Value.NULL)
                        .shownBy("[['1','0','O.5','0'],[1,0,0,0]]", "[['1','0','0.5','0'],[1,0,0,0]]"),
                quirk("missing-w-is-zero", RECORDED, READING)
                        .says(
                                "A key that a dictionary leaves out is 0, even w, so `{ y = 0.1; }` is a half turn.",
                                "Write all four keys.")
                        .in(
                                "OOQuaternionFromObject",
                                a -> a.get(0).isObject() && a.get(0).get("w").isNull(),
                                a -> OoliteValues.quaternionFromObject(
                                        a.get(0).with("w", 1).toJava(), q(a, 1)))
                        .shownBy("[{'y':1},[1,0,0,0]]", "[{'w':0,'y':1},[1,0,0,0]]"));
    }

    private List<QuirkSpec> maths() {
        return List.of(
                quirk("inverse-sense", RECORDED, MATHS)
                        .conventional()
                        .says(
                                "A point goes to q* v q, so the same four numbers turn a ship the opposite way to a textbook or Unity.",
                                "Negate x, y and z when you port a quaternion.")
                        .in(ROTATE, Textbook::sandwich)
                        .in(
                                "vector_right_from_quaternion",
                                a -> q(a, 0).conjugate().vectorRight())
                        .in(
                                "vector_up_from_quaternion",
                                a -> q(a, 0).conjugate().vectorUp())
                        .in(
                                "vector_forward_from_quaternion HPvector_forward_from_quaternion",
                                a -> q(a, 0).conjugate().vectorForward())
                        .in(
                                "basis_vectors_from_quaternion",
                                a -> q(a, 0).conjugate().basisVectors())
                        .in(
                                "OOMatrixForQuaternionRotation",
                                a -> q(a, 0).conjugate().toMatrix())
                        .shownBy("[[0.70710677,0,0.70710677,0],[0,0,1]]", "[[0,0,1,0],[0,0,1]]"),
                quirk("reversed-product", DOCUMENTED, "Oolite source, ShipEntity.m")
                        .conventional()
                        .says(
                                "In a product the left factor acts first, so a subentity's orientation in the world is child times parent.",
                                "Swap the operands when you port a product.")
                        .in("subentityOrientation", a -> a.quaternion(1).multiply(a.quaternion(0)))
                        .shownBy("[[0.6,0.8,0,0],[0.6,0,0.8,0]]", "[[0.6,0.8,0,0],[0.8,0.6,0,0]]"),
                quirk("reversed-between", RECORDED, MATHS)
                        .conventional()
                        .says(
                                "Used as an orientation, the rotation between a and b takes b to a.",
                                "To aim the nose along d, write `d.rotationTo([0, 0, 1])`.")
                        .in(
                                BETWEEN,
                                a -> !a.eitherIsNonUnit() && a.sine() > 1e-3,
                                a -> OoliteRotations.betweenHp(a.vector(1), a.vector(0)))
                        .shownBy("[[0,0,1],[1,0,0]]", "[[0,0,1],[0,0,1]]"),
                quirk("between-opposite", RECORDED, MATHS)
                        .says(
                                "Opposite vectors give the identity unless one is exactly +z, and rounding can make the result nearly zero instead.",
                                "When the dot product is near -1, make a half turn about any perpendicular axis.")
                        .in(
                                BETWEEN,
                                a -> areOpposite(a)
                                        && OoliteRotations.between(v(a, 0), v(a, 1))
                                                        .w()
                                                != 0,
                                Textbook::between)
                        .in(
                                "quaternion_limited_rotation_between",
                                OoliteQuirks::areOpposite,
                                a -> Quaternion.fromAxisAngle(
                                        Textbook.between(a).vector(), Math.min(Math.PI, a.number(2))))
                        .shownBy("[[1,0,0],[-1,0,0]]", "[[0,0,1],[0,0,-1]]"),
                quirk("between-non-unit", RECORDED, MATHS)
                        .says(
                                "The rotation between vectors takes them for unit; others give a wrong angle and a result that is not unit.",
                                "Call `direction()` on both first.")
                        .in(BETWEEN, Args::eitherIsNonUnit, Textbook::between)
                        .shownBy("[[0,0,2],[2,0,0]]", "[[0,0,1],[1,0,0]]"),
                quirk("limited-not-unit", RECORDED, MATHS)
                        .says(
                                "When the limit applies, the result is not unit and turns less than the limit, unless the vectors are perpendicular.",
                                "Build the turn from the normalised cross product.")
                        .in(
                                "quaternion_limited_rotation_between",
                                a -> !a.eitherIsNonUnit()
                                        && a.cosine() < StrictMath.cos(a.number(2))
                                        && Math.abs(a.number(2)) < Math.PI,
                                a -> Quaternion.fromAxisAngle(a.vector(0).cross(a.vector(1)), a.number(2)))
                        .shownBy("[[0,0,1],[0.6,0,-0.8],1]", "[[0,0,1],[1,0,0],1]"),
                quirk("axis-not-normalised", RECORDED, MATHS)
                        .says("An axis is used at the length given, which changes the angle.", "Pass a unit axis.")
                        .in(
                                "quaternion_set_rotate_about_axis",
                                a -> a.isNonUnit(0),
                                a -> Quaternion.fromAxisAngle(a.vector(0), a.number(1)))
                        .in(
                                "quaternion_rotate_about_axis",
                                a -> a.isNonUnit(1),
                                a -> a.quaternion(0).multiply(Quaternion.fromAxisAngle(a.vector(1), a.number(2))))
                        .shownBy("[[0,2,0],1]", "[[0,1,0],1]"),
                quirk("basis-non-unit", RECORDED, MATHS)
                        .says(
                                "For a quaternion that is not unit, the right, up and forward vectors have unit length but point the wrong way.",
                                "Normalise the quaternion first.")
                        .in(
                                "vector_forward_from_quaternion HPvector_forward_from_quaternion",
                                a -> a.isNonUnit(0),
                                a -> unit(a).vectorForward())
                        .in("vector_right_from_quaternion", a -> a.isNonUnit(0), a -> unit(a).vectorRight())
                        .in("vector_up_from_quaternion", a -> a.isNonUnit(0), a -> unit(a).vectorUp())
                        .in("basis_vectors_from_quaternion", a -> a.isNonUnit(0), a -> unit(a).basisVectors())
                        .shownBy("[[1,0,1,0]]", "[[0.70710677,0,0.70710677,0]]"),
                quirk("rotate-scales", RECORDED, MATHS)
                        .says(
                                "Rotating a vector also scales it by the quaternion's squared length.",
                                "Normalise the quaternion first.")
                        .in(
                                ROTATE,
                                a -> a.isNonUnit(0),
                                a -> a.quaternion(0).conjugate().rotate(a.vector(1)))
                        .shownBy("[[1,0,1,0],[0,0,1]]", "[[0.70710677,0,0.70710677,0],[0,0,1]]"),
                quirk("exact-equality", RECORDED, MATHS)
                        .says(
                                "Equality compares the components exactly, so q and -q differ.",
                                "Test whether the absolute dot product is near 1.")
                        .in("quaternion_equal", a -> !a.eitherIsNonUnit(), Textbook::isSameRotation)
                        .shownBy("[[1,0,0,0],[-1,0,0,0]]", "[[1,0,0,0],[1,0,0,0]]"),
                quirk("normalize-range", RECORDED, MATHS)
                        .restingOnFloats()
                        .says(
                                "Normalising squares in floats: a huge quaternion becomes zero, and a tiny one infinite or NaN.",
                                "Keep the components near 1.")
                        .in(
                                "quaternion_normalize",
                                a -> a.length(0) > 1.8e19 || a.length(0) < 1e-20,
                                Textbook::normalize)
                        .shownBy("[[1e20,0,0,1e20]]", "[[1e18,0,0,1e18]]"),
                quirk("player-flipped-w", DOCUMENTED, "Oolite source, PlayerEntity.m")
                        .says(
                                "The player's ship stores its orientation with w negated, which is the inverse rotation. A script gets that value if it passes the ship itself as a quaternion.",
                                "Use `player.ship.orientation`.")
                        .in("normalOrientation", a -> a.quaternion(0))
                        .shownBy("[[0.6,0,0.8,0]]", "[[0,0,1,0]]"),
                quirk("rotational-velocity", DOCUMENTED, "Oolite source, ShipEntity.m")
                        .says(
                                "rotational_velocity does not turn by its own angle each second, but by about 2|xyz|/w radians.",
                                "For a rate of r radians a second about a unit axis n, write w = 1 and xyz = n * r / 2.")
                        .in(
                                "rotational_velocity",
                                a -> Rotations.slerp(Quaternion.IDENTITY, a.quaternion(1), a.number(2))
                                        .multiply(a.quaternion(0))
                                        .normalize())
                        .shownBy(
                                "[[1,0,0,0],[0.70710677,0,0,0.70710677],0.02]",
                                "[[1,0,0,0],[0.99999,0,0,0.004],0.02]"));
    }

    private List<QuirkSpec> subentities() {
        return List.of(
                quirk("flasher-no-quaternion", RECORDED, REGISTRY)
                        .says(
                                "In a `*FLASHER*` string the last four numbers are hue, frequency, phase and size.",
                                "Do not convert them as a rotation.")
                        .in(
                                DECLARATION,
                                a -> a.get(0).isText() && OoliteReading.subentity(a) instanceof Subentity.Flasher,
                                a -> OoliteReading.canonicalize(
                                        a.with(0, a.text(0).replace("*FLASHER*", "flasher"))))
                        .shownBy("['*FLASHER* 0 0 0 60 1 0 8',{}]", "['lamp 0 0 0 60 1 0 8',{}]"),
                quirk("normalised-twice", RECORDED, REGISTRY)
                        .restingOnFloats()
                        .says(
                                "A subentity's quaternion string is normalised twice, which can change its last digit.",
                                "Compare with a tolerance.")
                        .in(
                                DECLARATION,
                                a -> isPart(a) && declared(a).length() > 0,
                                a -> withOrientation(
                                        a,
                                        OoliteQuaternion.fromCore(declared(a))
                                                .normalize()
                                                .toCore()))
                        .shownBy(
                                "['strut 0 0 0 1 0 0 1',{}]", "[{'subentity_key':'strut','orientation':[1,0,0,1]},{}]"),
                quirk("dock-by-name", RECORDED, REGISTRY)
                        .says(
                                "An old-style subentity is a dock if its key contains `dock` anywhere, as `paddock` does.",
                                "Use the dictionary form, with `is_dock`.")
                        .in(
                                DECLARATION,
                                a -> isPart(a) && a.get(0).isText(),
                                a -> OoliteReading.canonicalize(a).with("is_dock", false))
                        .shownBy("['paddock 0 0 0 1 0 0 0',{}]", "['paddle 0 0 0 1 0 0 0',{}]"),
                quirk("bad-subentity-drops-ship", RECORDED, REGISTRY)
                        .says(
                                "One malformed subentity makes the game drop the whole ship, unless the ship sets `frangible` to true.",
                                "Give an old-style string exactly eight words, and a dictionary a `subentity_key`.")
                        .in(
                                DECLARATION,
                                a -> OoliteReading.subentity(a) instanceof Subentity.Rejected rejected
                                        && rejected.effect() == Subentity.Effect.FATAL,
                                a -> Value.object("status", "skipped"))
                        .shownBy("['strut 0 0 0 1 0 0',{}]", "['strut 0 0 0 1 0 0',{'ship':{'frangible':true}}]"));
    }

    /** The first four numbers of a string, by way of the one scanner that leaves them alone. */
    private static Quaternion asWritten(String text) {
        return OoliteValues.scanVectorAndQuaternion("0 0 0 " + text)
                .orElseThrow(IllegalArgumentException::new)
                .orientation()
                .toCore();
    }

    /** A part's orientation before it is normalised. */
    private static Quaternion declared(Args a) {
        Value written = a.get(0).isText()
                ? Value.of(NumberScanner.words(a.text(0)).subList(4, 8))
                : a.get(0).get("orientation");
        return written.isText()
                ? asWritten(written.asText())
                : OoliteValues.quaternionFromObject(written.toJava(), OoliteQuaternion.IDENTITY)
                        .toCore();
    }

    private static Value withOrientation(Args a, Quaternion orientation) {
        return OoliteReading.canonicalize(a).with("orientation", OoliteReading.floats(a, orientation));
    }

    private static boolean areOpposite(Args a) {
        return !a.eitherIsNonUnit() && a.sine() < 1e-3 && a.cosine() < 0;
    }

    private static boolean isPart(Args a) {
        return OoliteReading.subentity(a) instanceof Subentity.Part;
    }

    private static boolean hasCommas(Value value) {
        return value.isText() && value.asText().contains(",");
    }

    private static boolean isJunk(Value value) {
        return value.isText() && !Decimals.isNumber(value.asText().strip());
    }

    private static OoliteQuaternion unit(Args a) {
        return OoliteQuaternion.fromCore(Textbook.normalize(a));
    }

    private QuirkSpec quirk(String name, Grade grade, String source) {
        return new QuirkSpec("oolite-" + name, grade, "1.93", source, dialects);
    }
}
