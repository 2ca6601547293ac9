package org.quatcompat.oolite.catalogue;

import static org.quatcompat.catalogue.internal.Kind.BOOLEAN;
import static org.quatcompat.catalogue.internal.Kind.FRACTION;
import static org.quatcompat.catalogue.internal.Kind.HP_NORMAL;
import static org.quatcompat.catalogue.internal.Kind.HP_VECTOR;
import static org.quatcompat.catalogue.internal.Kind.MATRIX;
import static org.quatcompat.catalogue.internal.Kind.NORMAL;
import static org.quatcompat.catalogue.internal.Kind.NUMBER;
import static org.quatcompat.catalogue.internal.Kind.QUATERNION;
import static org.quatcompat.catalogue.internal.Kind.RADIANS;
import static org.quatcompat.catalogue.internal.Kind.TEXT;
import static org.quatcompat.catalogue.internal.Kind.VECTOR;
import static org.quatcompat.conformance.Grade.DOCUMENTED;
import static org.quatcompat.conformance.Grade.RECORDED;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Evidence;
import org.quatcompat.catalogue.internal.Family;
import org.quatcompat.catalogue.internal.Idiom;
import org.quatcompat.catalogue.internal.Mistake;
import org.quatcompat.catalogue.internal.QuirkSpec;
import org.quatcompat.catalogue.internal.Spellings;
import org.quatcompat.core.Matrix3;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.internal.Decimals;
import org.quatcompat.oolite.Oolite;
import org.quatcompat.oolite.OoliteBasis;
import org.quatcompat.oolite.OoliteEntities;
import org.quatcompat.oolite.OoliteQuaternion;
import org.quatcompat.oolite.OoliteRotations;
import org.quatcompat.oolite.OoliteValues;
import org.quatcompat.oolite.OoliteVector;
import org.quatcompat.oolite.files.ShipDataFiles;
import org.quatcompat.placements.FileFormat;

/** Oolite's operations. Those graded recorded were run; the entity and script methods were read. */
public final class OoliteFamily implements Family {
    @Override
    public String name() {
        return "oolite";
    }

    @Override
    public int rank() {
        return 30;
    }

    @Override
    public List<Engine> engines() {
        return List.of(Oolite.ENGINE);
    }

    @Override
    public List<QuirkSpec> quirks(List<Dialect> dialects) {
        return new OoliteQuirks(dialects).all();
    }

    @Override
    public Spellings spellings(Engine engine) {
        return new Spellings(
                List.of(
                        Spellings.Rewrite.of(
                                "(?:=\\s*+\"|<string>)\\s*+" + Decimals.SIGNED + "\\s*+,\\s*+[-+.\\d]",
                                "$0",
                                "Oolite cannot read a string with commas, and uses the identity or zero instead; this converts what was meant (quirk oolite-commas-fail)"),
                        // An old-style subentity: its key, its position and its orientation.
                        Spellings.Rewrite.of(
                                "^\\s*+(?:\"|<string>)?+(?!\\*FLASHER\\*)(?!" + Decimals.SIGNED
                                        + "\\s)[^\\s\"=:<]++((?:\\s++" + Decimals.SIGNED + "){3})((?:\\s++"
                                        + Decimals.SIGNED + "){4})\\s*+(?:\"|</string>)?+,?\\s*+$",
                                "position:$1 orientation:$2")),
                Map.of());
    }

    @Override
    public List<Idiom> idioms() {
        // The maths was run, but the script methods that call it were only read.
        return OoliteIdioms.all().stream()
                .map(idiom -> idiom.gradedAtMost(DOCUMENTED))
                .toList();
    }

    @Override
    public Optional<FileFormat> format() {
        return Optional.of(new ShipDataFiles());
    }

    @Override
    public List<Evidence.File> evidence() {
        return List.of(new Evidence.File("oolite-recorded.jsonl", 1));
    }

    @Override
    public List<Dialect> dialects() {
        Dialect oolite =
                new Dialect("oolite", "Oolite", ComponentOrder.WXYZ, /* isFloat= */ true, OoliteFamily::unwrap);
        algebra(oolite);
        turns(oolite);
        vectors(oolite);
        entities(oolite);
        OoliteReading.declare(oolite);
        return List.of(oolite);
    }

    private static Object unwrap(Object value) {
        if (value instanceof OoliteBasis basis) {
            return List.of(basis.right(), basis.up(), basis.forward());
        }
        if (value instanceof OoliteValues.Pose pose) {
            return List.of(pose.position(), pose.orientation());
        }
        return value instanceof OoliteQuaternion q ? q.toCore() : value instanceof OoliteVector v ? v.toCore() : value;
    }

    private static void algebra(Dialect oolite) {
        oolite.op(
                        "quaternion_multiply",
                        RECORDED,
                        "The Hamilton product; on a ship the first factor acts first. Script: `multiply`.")
                .takes(QUATERNION, QUATERNION)
                .gives(QUATERNION, a -> q(a, 0).multiply(q(a, 1)));
        oolite.op("quaternion_negate", RECORDED, "Negates all four components.")
                .takes(QUATERNION)
                .gives(QUATERNION, a -> q(a, 0).negate());
        oolite.op("quaternion_conjugate", RECORDED, "Negates x, y and z. Script: `conjugate`.")
                .takes(QUATERNION)
                .gives(QUATERNION, a -> q(a, 0).conjugate());
        oolite.op("quaternion_dot_product", RECORDED, "The dot product of the four components. Script: `dot`.")
                .takes(QUATERNION, QUATERNION)
                .gives(NUMBER, a -> q(a, 0).dot(q(a, 1)));
        oolite.op("quaternion_equal", RECORDED, "Compares the components exactly.")
                .takes(QUATERNION, QUATERNION)
                .gives(BOOLEAN, a -> q(a, 0).isEqual(q(a, 1)))
                .versionOf("equal");
        oolite.op("quaternion_normalize", RECORDED, "Divides by the length, with no guard. Script: `normalize`.")
                .takes(QUATERNION)
                .gives(QUATERNION, a -> q(a, 0).normalize())
                .mistake(Mistake.notNormalised("the result", a -> a.quaternion(0)))
                .versionOf("normalize");
        oolite.op("vector_normal", RECORDED, "A vector at unit length; zero stays zero.")
                .takes(VECTOR)
                .gives(VECTOR, a -> v(a, 0).normal());
        oolite.op("QuaternionDescription", RECORDED, "Text such as `(1 + 0i - 0.5j + 2k)`. Script: `toString`.")
                .takes(QUATERNION)
                .gives(TEXT, a -> q(a, 0).toString());
        oolite.op("toSource", DOCUMENTED, "The script's `toSource`: text such as `Quaternion(1, 0, 0, 0)`.")
                .takes(QUATERNION)
                .gives(TEXT, a -> q(a, 0).toSource());
        oolite.op("toArray", DOCUMENTED, "The script's `toArray`.")
                .takes(QUATERNION)
                .gives(QUATERNION, a -> q(a, 0).toArray());
    }

    private static void turns(Dialect oolite) {
        oolite.op("quaternion_set_rotate_about_axis", RECORDED, "The quaternion of a unit axis and an angle.")
                .takes(NORMAL, RADIANS)
                .gives(QUATERNION, a -> OoliteQuaternion.aboutAxis(v(a, 0), a.single(1)));
        oolite.op(
                        "quaternion_rotate_about_axis",
                        RECORDED,
                        "q times the quaternion of an axis and an angle. Script: `rotate`, which leaves q alone without the angle.")
                .takes(QUATERNION, NORMAL, RADIANS)
                .lastDefaultsTo(0)
                .gives(QUATERNION, a -> q(a, 0).rotate(v(a, 1), a.single(2)));
        oolite.op("quaternion_rotate_about_x", RECORDED, "The same about x. Script: `rotateX`.")
                .takes(QUATERNION, RADIANS)
                .gives(QUATERNION, a -> q(a, 0).rotateX(a.single(1)));
        oolite.op("quaternion_rotate_about_y", RECORDED, "The same about y. Script: `rotateY`.")
                .takes(QUATERNION, RADIANS)
                .gives(QUATERNION, a -> q(a, 0).rotateY(a.single(1)));
        oolite.op("quaternion_rotate_about_z", RECORDED, "The same about z. Script: `rotateZ`.")
                .takes(QUATERNION, RADIANS)
                .gives(QUATERNION, a -> q(a, 0).rotateZ(a.single(1)));
        oolite.op(
                        "quaternion_rotation_between",
                        RECORDED,
                        "The textbook rotation from a to b, which in Oolite takes b to a. Script: `a.rotationTo(b)`.")
                .takes(NORMAL, NORMAL)
                .gives(QUATERNION, a -> OoliteRotations.between(v(a, 0), v(a, 1)))
                .versionOf("between");
        oolite.op("quaternion_rotation_betweenHP", RECORDED, "The same in doubles, rounded to floats at the end.")
                .takes(HP_NORMAL, HP_NORMAL)
                .gives(QUATERNION, a -> OoliteRotations.betweenHp(a.vector(0), a.vector(1)))
                .versionOf("between");
        oolite.op(
                        "quaternion_limited_rotation_between",
                        RECORDED,
                        "The same with a largest angle. Script: `a.rotationTo(b, limit)`.")
                .takes(NORMAL, NORMAL, RADIANS)
                .gives(QUATERNION, a -> OoliteRotations.limitedBetween(v(a, 0), v(a, 1), a.single(2)))
                .mistake(new Mistake(
                        "no-clamp",
                        "Apply the largest angle.",
                        a -> OoliteRotations.limitedBetween(v(a, 0), v(a, 1), Float.NaN)));
    }

    private static void vectors(Dialect oolite) {
        oolite.op("vector_right_from_quaternion", RECORDED, "Where the right wing points. Script: `vectorRight`.")
                .takes(QUATERNION)
                .gives(VECTOR, a -> q(a, 0).vectorRight());
        oolite.op("vector_up_from_quaternion", RECORDED, "Where the roof points. Script: `vectorUp`.")
                .takes(QUATERNION)
                .gives(VECTOR, a -> q(a, 0).vectorUp());
        oolite.op("vector_forward_from_quaternion", RECORDED, "Where the nose points. Script: `vectorForward`.")
                .takes(QUATERNION)
                .gives(VECTOR, a -> q(a, 0).vectorForward());
        oolite.op("HPvector_forward_from_quaternion", DOCUMENTED, "The same floats, widened to doubles.")
                .takes(QUATERNION)
                .gives(HP_VECTOR, a -> q(a, 0).vectorForward());
        oolite.op("basis_vectors_from_quaternion", RECORDED, "Right, up and forward.")
                .takes(QUATERNION)
                .gives(MATRIX, a -> q(a, 0).basisVectors());
        oolite.op(
                        "OOMatrixForQuaternionRotation",
                        RECORDED,
                        "The rows right, up and forward of the normalised quaternion.")
                .takes(QUATERNION)
                .gives(MATRIX, a -> q(a, 0).toMatrix());
        oolite.op("OOVectorMultiplyMatrix", DOCUMENTED, "A row vector times a matrix of three rows.")
                .takes(VECTOR, MATRIX)
                .gives(VECTOR, a -> rows(a, 1).transform(v(a, 0)));
        oolite.op(
                        "OOMatrixGetBasisVectors",
                        DOCUMENTED,
                        "The columns of a matrix of three rows, which suit only the player's stored orientation.")
                .takes(MATRIX)
                .gives(MATRIX, a -> rows(a, 0).columns());
        oolite.op("quaternion_rotate_vector", RECORDED, "Rotates a vector: q* v q.")
                .takes(QUATERNION, VECTOR)
                .gives(VECTOR, a -> q(a, 0).rotateVector(v(a, 1)))
                .versionOf("rotate");
        oolite.op("quaternion_rotate_HPvector", RECORDED, "The same in doubles. Script: `v.rotateBy(q)`.")
                .takes(QUATERNION, HP_VECTOR)
                .gives(HP_VECTOR, a -> q(a, 0).rotateHpVector(a.vector(1)))
                .versionOf("rotate");
    }

    private static void entities(Dialect oolite) {
        oolite.op(
                        "normalOrientation",
                        DOCUMENTED,
                        "The true orientation of the player's ship from the stored one, or back.")
                .takes(QUATERNION)
                .gives(QUATERNION, a -> OoliteEntities.flipForPlayer(q(a, 0)));
        oolite.op("setOrientation", DOCUMENTED, "What an entity stores when its orientation is set.")
                .takes(QUATERNION)
                .gives(QUATERNION, a -> OoliteEntities.setOrientation(q(a, 0)));
        oolite.op(
                        "subentityOrientation",
                        DOCUMENTED,
                        "A subentity's orientation in the world, from its own and its parent's.")
                .takes(QUATERNION, QUATERNION)
                .gives(QUATERNION, a -> OoliteEntities.subentityOrientation(q(a, 0), q(a, 1)));
        oolite.op(
                        "absolutePositionForSubentityOffset",
                        DOCUMENTED,
                        "A subentity's position in the world, from its offset and its parent's position and orientation.")
                .takes(VECTOR, HP_VECTOR, QUATERNION)
                .gives(HP_VECTOR, a -> OoliteEntities.subentityPosition(v(a, 0), a.vector(1), q(a, 2)));
        oolite.op(
                        "rotational_velocity",
                        DOCUMENTED,
                        "An orientation after one frame of spin: orientation, rotational_velocity, seconds.")
                .takes(QUATERNION, QUATERNION, FRACTION)
                .gives(QUATERNION, a -> OoliteEntities.applyRotationalVelocity(q(a, 0), q(a, 1), a.single(2)));
    }

    static OoliteQuaternion q(Args a, int index) {
        return OoliteQuaternion.fromCore(a.quaternion(index));
    }

    static OoliteVector v(Args a, int index) {
        return OoliteVector.fromCore(a.vector(index));
    }

    private static OoliteBasis rows(Args a, int index) {
        Matrix3 m = a.columns(index);
        return new OoliteBasis(
                OoliteVector.fromCore(m.x()), OoliteVector.fromCore(m.y()), OoliteVector.fromCore(m.z()));
    }
}
