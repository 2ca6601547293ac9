package org.quatcompat.godot.catalogue;

import static org.quatcompat.catalogue.internal.Kind.BOOLEAN;
import static org.quatcompat.catalogue.internal.Kind.EULER_ORDER;
import static org.quatcompat.catalogue.internal.Kind.FRACTION;
import static org.quatcompat.catalogue.internal.Kind.MATRIX;
import static org.quatcompat.catalogue.internal.Kind.NORMAL;
import static org.quatcompat.catalogue.internal.Kind.NUMBER;
import static org.quatcompat.catalogue.internal.Kind.QUATERNION;
import static org.quatcompat.catalogue.internal.Kind.RADIANS;
import static org.quatcompat.catalogue.internal.Kind.RADIAN_TRIPLE;
import static org.quatcompat.catalogue.internal.Kind.VECTOR;

import java.util.List;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Contracts;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Dice;
import org.quatcompat.catalogue.internal.Formula;
import org.quatcompat.catalogue.internal.Mistake;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.catalogue.internal.Textbook;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Matrix3;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.godot.Godot;
import org.quatcompat.godot.GodotAngles;
import org.quatcompat.godot.GodotBasis;
import org.quatcompat.godot.GodotQuaternion;
import org.quatcompat.godot.GodotVector3;
import org.quatcompat.placements.internal.Scales;

/** Godot's operations, all of which were run. Each has the GDScript that calls it, on arguments named a, b, c and so on. */
final class GodotOperations {
    private final Dialect godot = new Dialect(
            "godot",
            "Godot 4",
            ComponentOrder.XYZW,
            /* isFloat= */ true,
            value -> value instanceof GodotQuaternion q
                    ? q.toCore()
                    : value instanceof GodotVector3 v
                            ? v.toCore()
                            : value instanceof GodotBasis m ? m.toCore() : value);

    private GodotOperations() {}

    static Dialect declare() {
        GodotOperations operations = new GodotOperations();
        operations.algebra();
        operations.representations();
        operations.interpolation();
        operations.bases();
        operations.vectors();
        operations.angles();
        DebugBuild.declare(operations.godot);
        return operations.godot;
    }

    private Spec op(String name, String call, String summary) {
        return op(godot, name, call, summary);
    }

    private static Spec op(Dialect dialect, String name, String call, String summary) {
        return dialect.op(name, Grade.RECORDED, "`" + call + "`: " + summary).calledAs(call);
    }

    private void algebra() {
        op("Quaternion.multiply", "a * b", "the Hamilton product; b acts first.")
                .takes(QUATERNION, QUATERNION)
                .gives(QUATERNION, a -> q(a, 0).multiply(q(a, 1)));
        op("Quaternion.xform", "a * b", "rotates a vector.")
                .takes(QUATERNION, VECTOR)
                .gives(VECTOR, a -> q(a, 0).xform(v(a, 1)))
                .versionOf("rotate");
        op("Quaternion.inverse", "a.inverse()", "the conjugate.")
                .takes(QUATERNION)
                .gives(QUATERNION, a -> q(a, 0).inverse());
        op("Quaternion.normalized", "a.normalized()", "divides by the length; zero gives NaN.")
                .takes(QUATERNION)
                .gives(QUATERNION, a -> q(a, 0).normalized())
                .mistake(Mistake.notNormalised("the result", a -> a.quaternion(0)))
                .versionOf("normalize");
        op("Quaternion.length", "a.length()", "the length.").takes(QUATERNION).gives(NUMBER, a -> q(a, 0).length());
        op("Quaternion.dot", "a.dot(b)", "the dot product of the four components.")
                .takes(QUATERNION, QUATERNION)
                .gives(NUMBER, a -> q(a, 0).dot(q(a, 1)));
        op("Quaternion.equals", "a == b", "compares the components exactly.")
                .takes(QUATERNION, QUATERNION)
                .gives(BOOLEAN, a -> q(a, 0).isEqual(q(a, 1)))
                .versionOf("equal");
        op("Quaternion.is_equal_approx", "a.is_equal_approx(b)", "whether each component is within 0.00001.")
                .takes(QUATERNION, QUATERNION)
                .gives(BOOLEAN, a -> q(a, 0).isEqualApprox(q(a, 1)))
                .versionOf("equal");
        op("Quaternion.is_normalized", "a.is_normalized()", "whether the squared length is within 0.001 of 1.")
                .takes(QUATERNION)
                .gives(BOOLEAN, a -> q(a, 0).isNormalized());
        op("Quaternion.angle_to", "a.angle_to(b)", "the angle between two rotations, from 0 to pi.")
                .takes(QUATERNION, QUATERNION)
                .gives(RADIANS, a -> q(a, 0).angleTo(q(a, 1)))
                .usesTrigonometry()
                .mistake(Mistake.longWay(Textbook::radiansAsGiven));
    }

    private void representations() {
        op("Quaternion.get_angle", "a.get_angle()", "the angle of the turn, from 0 to 2 pi.")
                .takes(QUATERNION)
                .gives(RADIANS, a -> q(a, 0).getAngle())
                .usesTrigonometry();
        op("Quaternion.get_axis", "a.get_axis()", "the axis of the turn.")
                .takes(QUATERNION)
                .gives(VECTOR, a -> q(a, 0).getAxis());
        op("Quaternion.log", "a.log()", "the axis times the whole angle, with w = 0.")
                .takes(QUATERNION)
                .gives(QUATERNION, a -> q(a, 0).log())
                .usesTrigonometry()
                .judgedBy(GodotOperations::logError);
        op("Quaternion.exp", "a.exp()", "the turn about x, y, z by their length; w is ignored.")
                .takes(QUATERNION)
                .gives(QUATERNION, a -> q(a, 0).exp())
                .usesTrigonometry();
        op("Quaternion.get_euler", "a.get_euler(b)", "the angles about x, y and z, in an order that defaults to YXZ.")
                .takes(QUATERNION, EULER_ORDER)
                .lastDefaultsTo("YXZ")
                .gives(RADIAN_TRIPLE, a -> q(a, 0).getEuler(order(a)))
                .usesTrigonometry()
                .mistake(reversedOrder(a -> q(a, 0).getEuler(reversed(a))));
        op(
                        "Quaternion.from_euler",
                        "Quaternion.from_euler(a)",
                        "the rotation of angles [x,y,z]: z acts first, then x, then y.")
                .takes(RADIAN_TRIPLE)
                .gives(QUATERNION, a -> GodotQuaternion.fromEuler(v(a, 0)))
                .usesTrigonometry()
                .withAngles(Godot.EULER);
        op("Quaternion.from_axis_angle", "Quaternion(a, b)", "an anticlockwise turn about an axis.")
                .takes(NORMAL, RADIANS)
                .gives(QUATERNION, a -> GodotQuaternion.fromAxisAngle(v(a, 0), a.single(1)))
                .usesTrigonometry()
                .mistake(Mistake.notNormalised("the axis", a -> Textbook.aboutRawAxis(a.vector(0), a.number(1))));
        op("Quaternion.from_arc", "Quaternion(a, b)", "the shortest rotation from the first direction to the second.")
                .takes(VECTOR, VECTOR)
                .gives(QUATERNION, a -> GodotQuaternion.fromArc(v(a, 0), v(a, 1)))
                .keeps(Contracts.between())
                .mistake(Mistake.notNormalised("both vectors first", Textbook::betweenRawVectors))
                .versionOf("between");
    }

    /** The axis comes from 1 - w·w, of which a float keeps few digits for a small turn. */
    private static double logError(Args a, Value expected, Value actual) {
        double sineSquared = 1 - a.quaternion(0).w() * a.quaternion(0).w();
        double rounding = sineSquared > 1e-5 ? Numbers.largest(expected) * 0x1p-25 / sineSquared : 0;
        return Math.max(0, Numbers.distance(expected, actual) - rounding);
    }

    private void interpolation() {
        Formula slerp = a -> q(a, 0).slerp(q(a, 1), a.single(2));
        op("Quaternion.slerp", "a.slerp(b, c)", "interpolates along the shorter arc, and past its ends.")
                .takes(QUATERNION, QUATERNION, FRACTION)
                .gives(QUATERNION, slerp)
                .usesTrigonometry()
                .mistake(Mistake.clamps(a -> slerp.apply(Textbook.clamped(a))))
                .mistake(Mistake.longWay(Textbook::slerpAsGiven))
                .versionOf("slerp");
        op("Quaternion.slerpni", "a.slerpni(b, c)", "slerp with no look at the signs, so it can go the long way.")
                .takes(QUATERNION, QUATERNION, FRACTION)
                .gives(QUATERNION, a -> q(a, 0).slerpni(q(a, 1), a.single(2)))
                .usesTrigonometry()
                .versionOf("slerp");
        op(
                        "Quaternion.spherical_cubic_interpolate",
                        "a.spherical_cubic_interpolate(b, c, d, e)",
                        "a spline from a to b, with the key c before and d after them.")
                .takes(QUATERNION, QUATERNION, QUATERNION, QUATERNION, FRACTION)
                .gives(QUATERNION, a -> q(a, 0).sphericalCubicInterpolate(q(a, 1), q(a, 2), q(a, 3), a.single(4)))
                .usesTrigonometry();
    }

    private void bases() {
        op("Basis.from_quaternion", "Basis(a)", "the three columns of a rotation's matrix.")
                .takes(QUATERNION)
                .gives(MATRIX, a -> GodotBasis.fromQuaternion(q(a, 0)));
        op(
                        "Basis.get_rotation_quaternion",
                        "a.get_rotation_quaternion()",
                        "the rotation of three columns, without their scale.")
                .takes(MATRIX)
                .gives(QUATERNION, a -> m(a, 0).getRotationQuaternion());
        op("Basis.orthonormalized", "a.orthonormalized()", "makes the columns unit and perpendicular, starting from x.")
                .takes(MATRIX)
                .gives(MATRIX, a -> m(a, 0).orthonormalized())
                .drawnBy(GodotOperations::skewed);
        op("Basis.get_scale", "a.get_scale()", "the lengths of the columns, each with the sign of the determinant.")
                .takes(MATRIX)
                .gives(VECTOR, a -> m(a, 0).getScale())
                .drawnBy(GodotOperations::skewed);
        op("Basis.multiply", "a * b", "the matrix product; b acts first.")
                .takes(MATRIX, MATRIX)
                .gives(MATRIX, a -> m(a, 0).multiply(m(a, 1)));
        op(
                        "Basis.from_euler",
                        "Basis.from_euler(a, b)",
                        "the matrix of angles about x, y and z. The order's last letter acts first.")
                .takes(RADIAN_TRIPLE, EULER_ORDER)
                .lastDefaultsTo("YXZ")
                .gives(MATRIX, a -> GodotBasis.fromEuler(v(a, 0), order(a)))
                .usesTrigonometry()
                .mistake(reversedOrder(a -> GodotBasis.fromEuler(v(a, 0), reversed(a))));
        op("Basis.get_euler", "a.get_euler(b)", "the angles about x, y and z of a matrix with no scale.")
                .takes(MATRIX, EULER_ORDER)
                .lastDefaultsTo("YXZ")
                .gives(RADIAN_TRIPLE, a -> m(a, 0).getEuler(order(a)))
                .usesTrigonometry()
                .mistake(reversedOrder(a -> m(a, 0).getEuler(reversed(a))));
        op("Basis.looking_at", "Basis.looking_at(a, b, c)", "points -z along a, or +z if c, with +y towards b.")
                .takes(VECTOR, VECTOR, BOOLEAN)
                .lastDefaultsTo(false)
                .gives(
                        MATRIX,
                        a -> GodotBasis.lookingAt(v(a, 0), v(a, 1), a.get(2).asBoolean()))
                .mistake(new Mistake(
                        "quirk-missing",
                        "Reproduce the quirk godot-two-fronts: -z looks at the target, unless use_model_front is true.",
                        a -> GodotBasis.lookingAt(v(a, 0), v(a, 1), /* useModelFront= */ true)));
    }

    /** A rotation under an uneven and perhaps mirroring scale, as a child's is in the world. */
    private static List<Matrix3> skewed(Dice dice) {
        Vector3 scale =
                Vector3.of(dice.between(0.5, 3) * (dice.oneIn(4) ? -1 : 1), dice.between(0.5, 3), dice.between(0.5, 3));
        return List.of(Scales.before(dice.rotation().toMatrix(), scale)
                .multiply(dice.rotation().toMatrix()));
    }

    private static Mistake reversedOrder(Formula formula) {
        return new Mistake("euler-order", "Read the order as a product: in YXZ, z acts first and y last.", formula);
    }

    private void vectors() {
        op("Vector3.rotated", "a.rotated(b, c)", "turns a vector anticlockwise about a unit axis.")
                .takes(VECTOR, NORMAL, RADIANS)
                .gives(VECTOR, a -> v(a, 0).rotated(v(a, 1), a.single(2)))
                .usesTrigonometry();
        Formula slerp = a -> v(a, 0).slerp(v(a, 1), a.single(2));
        op("Vector3.slerp", "a.slerp(b, c)", "interpolates the direction along an arc, and the length evenly.")
                .takes(VECTOR, VECTOR, FRACTION)
                .gives(VECTOR, slerp)
                .usesTrigonometry()
                .mistake(Mistake.clamps(a -> slerp.apply(Textbook.clamped(a))));
        op("Vector3.angle_to", "a.angle_to(b)", "the angle between two vectors, from 0 to pi.")
                .takes(VECTOR, VECTOR)
                .gives(RADIANS, a -> v(a, 0).angleTo(v(a, 1)))
                .usesTrigonometry();
        op(
                        "Vector3.signed_angle_to",
                        "a.signed_angle_to(b, c)",
                        "that angle, negative where the turn is clockwise from the tip of c.")
                .takes(VECTOR, VECTOR, VECTOR)
                .gives(RADIANS, a -> v(a, 0).signedAngleTo(v(a, 1), v(a, 2)))
                .usesTrigonometry();
    }

    private void angles() {
        Dialect doubles = godot.inDoubles();
        op(
                        doubles,
                        "angle_difference",
                        "angle_difference(a, b)",
                        "the shortest turn from one angle to another, in doubles.")
                .takes(RADIANS, RADIANS)
                .gives(RADIANS, a -> GodotAngles.angleDifference(a.number(0), a.number(1)));
        Formula lerp = a -> GodotAngles.lerpAngle(a.number(0), a.number(1), a.number(2));
        op(
                        doubles,
                        "lerp_angle",
                        "lerp_angle(a, b, c)",
                        "interpolates the short way, in doubles, and neither clamps nor wraps.")
                .takes(RADIANS, RADIANS, FRACTION)
                .gives(RADIANS, lerp)
                .mistake(Mistake.clamps(a -> lerp.apply(Textbook.clamped(a))));
        op(
                        doubles,
                        "rotate_toward",
                        "rotate_toward(a, b, c)",
                        "steps the short way by at most c, in doubles; a negative step moves away.")
                .takes(RADIANS, RADIANS, RADIANS)
                .gives(RADIANS, a -> GodotAngles.rotateToward(a.number(0), a.number(1), a.number(2)));
    }

    static GodotQuaternion q(Args a, int index) {
        return GodotQuaternion.fromCore(a.quaternion(index));
    }

    static GodotVector3 v(Args a, int index) {
        return GodotVector3.fromCore(a.vector(index));
    }

    static GodotBasis m(Args a, int index) {
        return GodotBasis.fromCore(a.columns(index));
    }

    static EulerOrder order(Args a) {
        return EulerOrder.valueOf(a.text(1));
    }

    private static EulerOrder reversed(Args a) {
        return EulerOrder.valueOf(new StringBuilder(a.text(1)).reverse().toString());
    }
}
