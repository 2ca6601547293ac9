package org.quatcompat.catalogue.internal.textbook;

import static org.quatcompat.catalogue.internal.Kind.EULER_ORDER;
import static org.quatcompat.catalogue.internal.Kind.FRACTION;
import static org.quatcompat.catalogue.internal.Kind.MATRIX;
import static org.quatcompat.catalogue.internal.Kind.NUMBER;
import static org.quatcompat.catalogue.internal.Kind.QUATERNION;
import static org.quatcompat.catalogue.internal.Kind.RADIANS;
import static org.quatcompat.catalogue.internal.Kind.RADIAN_TRIPLE;
import static org.quatcompat.catalogue.internal.Kind.VALUE;
import static org.quatcompat.catalogue.internal.Kind.VECTOR;
import static org.quatcompat.conformance.Grade.ASSUMED;
import static org.quatcompat.conformance.Grade.DOCUMENTED;

import java.util.List;
import java.util.function.UnaryOperator;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Contracts;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Edge;
import org.quatcompat.catalogue.internal.Family;
import org.quatcompat.catalogue.internal.Formula;
import org.quatcompat.catalogue.internal.Judge;
import org.quatcompat.catalogue.internal.Mistake;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.catalogue.internal.Textbook;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.AxisAngle;
import org.quatcompat.core.EulerAngles;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Rotations;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.ComponentOrder;

/** The textbook. Where several answers are right, its judges accept them all. */
public final class CoreFamily implements Family {
    private static final String NON_UNIT = "a quaternion that is not unit, which libraries treat in several ways";

    @Override
    public String name() {
        return "core";
    }

    @Override
    public int rank() {
        return 0;
    }

    @Override
    public List<Dialect> dialects() {
        Dialect core = new Dialect(
                "core", "The textbook", ComponentOrder.WXYZ, /* isFloat= */ false, UnaryOperator.identity());
        algebra(core);
        interpolation(core);
        representations(core);
        for (Spec operation : core.operations()) {
            if (operation.result() == QUATERNION && operation.judge() == Judge.COMPONENTS) {
                operation.judgedBy(Judge.UP_TO_SIGN);
            }
        }
        return List.of(core);
    }

    private static void algebra(Dialect core) {
        core.op("multiply", DOCUMENTED, "The Hamilton product; the second factor acts first.")
                .takes(QUATERNION, QUATERNION)
                .gives(QUATERNION, Textbook::product);
        core.op("conjugate", DOCUMENTED, "Negates x, y and z.")
                .takes(QUATERNION)
                .gives(QUATERNION, a -> a.quaternion(0).conjugate());
        core.op("inverse", DOCUMENTED, "The conjugate divided by the squared length.")
                .takes(QUATERNION)
                .gives(QUATERNION, Textbook::inverse)
                .mistake(Mistake.notNormalised(
                        "the conjugate: divide it by the squared length",
                        a -> a.quaternion(0).conjugate()));
        core.op("normalize", DOCUMENTED, "Divides by the length.")
                .takes(QUATERNION)
                .gives(QUATERNION, Textbook::normalize)
                .mistake(Mistake.notNormalised("the result", a -> a.quaternion(0)))
                .versionOf("normalize");
        core.op("dot", DOCUMENTED, "The dot product of the four components.")
                .takes(QUATERNION, QUATERNION)
                .gives(NUMBER, Args::dot);
        core.op("rotate", DOCUMENTED, "Rotates a vector: q v q* for a unit q.")
                .takes(QUATERNION, VECTOR)
                .gives(VECTOR, Textbook::rotate)
                .edge(NON_UNIT, ASSUMED, a -> a.isNonUnit(0));
        core.op(
                        "between",
                        DOCUMENTED,
                        "The shortest rotation from the first direction to the second; for opposite ones, a half turn about any perpendicular axis.")
                .takes(VECTOR, VECTOR)
                .gives(QUATERNION, Textbook::between)
                .judgedBy(CoreFamily::betweenError)
                .mistake(Mistake.notNormalised("both vectors first", Textbook::betweenRawVectors))
                .versionOf("between");
        core.op(
                        "look",
                        DOCUMENTED,
                        "The rotation that takes +z along the first vector, and +y as near to the second as it can.")
                .takes(VECTOR, VECTOR)
                .gives(QUATERNION, a -> Rotations.look(a.vector(0), a.vector(1)))
                .judgedBy((a, expected, actual) -> a.sine() == 0
                        ? missOf(rotationIn(actual), Vector3.Z, a.vector(0))
                        : Judge.UP_TO_SIGN.error(a, expected, actual));
    }

    private static void interpolation(Dialect core) {
        interpolates(core.op("slerp", DOCUMENTED, "Interpolates along the shorter arc at even speed."), Textbook::slerp)
                .keeps(Contracts.arc(a -> Contracts.clampedOrNot(Contracts.shortWay(a))))
                .mistake(Mistake.longWay(Textbook::slerpAsGiven))
                .versionOf("slerp");
        interpolates(
                        core.op("nlerp", DOCUMENTED, "Blends the components the short way, and normalises."),
                        Textbook::nlerp)
                .keeps(Contracts.chord(a -> Contracts.clampedOrNot(Contracts.shortWay(a))))
                .mistake(Mistake.longWay(Textbook::nlerpAsGiven))
                .mistake(Mistake.notNormalised("the blend", Textbook::blend))
                .versionOf("lerp");
        Formula towards = a -> Rotations.rotateTowards(a.quaternion(0), a.quaternion(1), a.number(2));
        core.op("rotateTowards", DOCUMENTED, "Turns the first rotation towards the second by at most an angle.")
                .takes(QUATERNION, QUATERNION, RADIANS)
                .gives(QUATERNION, towards)
                .judgedBy(eitherWayAtHalfTurn(towards))
                .edge(NON_UNIT, ASSUMED, Args::eitherIsNonUnit)
                .edge("a negative step", ASSUMED, Edge.Latitude.ANY_ANSWER, a -> a.number(2) < 0)
                .mistake(Mistake.noClamp(
                        a -> Textbook.slerp(a.with(2, a.number(2) / Math.toRadians(Textbook.degreesBetween(a))))));
        core.op("angle", DOCUMENTED, "The angle between two rotations, from 0 to pi.")
                .takes(QUATERNION, QUATERNION)
                .gives(RADIANS, a -> Rotations.angleBetween(a.quaternion(0), a.quaternion(1)))
                // Most libraries take an arc cosine, which near 0 cannot do better than this.
                .judgedBy((a, expected, actual) ->
                        Math.min(Numbers.distance(expected, actual), arcCosineError(expected, actual)))
                .edge(NON_UNIT, ASSUMED, Args::eitherIsNonUnit)
                .mistake(Mistake.longWay(Textbook::radiansAsGiven))
                .mistake(new Mistake(
                        "no-clamp",
                        "Rounding can push the cosine above 1, where acos gives NaN. Clamp it to 1 first.",
                        a -> 2 * StrictMath.acos(Math.abs(a.dot()))))
                .namedCase(
                        "itself-0.7-about-z",
                        "[[0.9393727128473789,0,0,0.34289780745545134],[0.9393727128473789,0,0,0.34289780745545134]]");
    }

    private static Spec interpolates(Spec operation, Formula formula) {
        return operation
                .takes(QUATERNION, QUATERNION, FRACTION)
                .gives(QUATERNION, formula)
                .judgedBy(eitherWayAtHalfTurn(formula))
                .edge(NON_UNIT, ASSUMED, Args::eitherIsNonUnit)
                .edge("a fraction outside 0 to 1, which some libraries clamp", ASSUMED, Args::extrapolates);
    }

    private static void representations(Dialect core) {
        core.op("fromAxisAngle", DOCUMENTED, "A turn about an axis of any length.")
                .takes(VECTOR, RADIANS)
                .gives(QUATERNION, a -> Quaternion.fromAxisAngle(a.vector(0), a.number(1)))
                .mistake(Mistake.notNormalised("the axis", a -> Textbook.aboutRawAxis(a.vector(0), a.number(1))));
        core.op(
                        "toAxisAngle",
                        DOCUMENTED,
                        "An object with the unit `axis` and the `angle`, from 0 to pi. Any pair that gives the rotation is right.")
                .takes(QUATERNION)
                .gives(VALUE, a -> {
                    AxisAngle turn = a.quaternion(0).toAxisAngle();
                    return Value.object("axis", turn.axis().toArray(), "angle", turn.radians());
                })
                .judgedBy((a, expected, actual) -> {
                    Quaternion q = Textbook.aboutRawAxis(
                            Args.vectorOf(actual.get("axis")),
                            actual.get("angle").asDouble());
                    return Math.max(Math.abs(q.length() - 1), Rotations.angleBetween(q, a.quaternion(0)));
                })
                .edge(NON_UNIT, ASSUMED, a -> a.isNonUnit(0));
        core.op("toMatrix", DOCUMENTED, "The columns of the rotation matrix: where x, y and z go.")
                .takes(QUATERNION)
                .gives(MATRIX, a -> a.quaternion(0).toMatrix())
                .edge(NON_UNIT, ASSUMED, a -> a.isNonUnit(0));
        core.op("fromMatrix", DOCUMENTED, "The rotation whose matrix has these three columns.")
                .takes(MATRIX)
                .gives(QUATERNION, a -> a.columns(0).toQuaternion())
                .edge("a matrix that is no rotation", ASSUMED, a -> a.isSkewed(0));
        core.op(
                        "toEuler",
                        DOCUMENTED,
                        "Angles [a,b,c] such that the order \"ZYX\" means qZ(a) qY(b) qX(c). Any angles that give the rotation are right.")
                .takes(EULER_ORDER, QUATERNION)
                .gives(RADIAN_TRIPLE, a -> {
                    EulerAngles angles = EulerAngles.fromQuaternion(EulerOrder.valueOf(a.text(0)), a.quaternion(1));
                    return new double[] {angles.first(), angles.second(), angles.third()};
                })
                .judgedBy((a, expected, actual) -> Rotations.angleBetween(fromEuler(a, actual), a.quaternion(1)))
                .edge(NON_UNIT, ASSUMED, a -> a.isNonUnit(1));
        core.op(
                        "fromEuler",
                        DOCUMENTED,
                        "The rotation qZ(a) qY(b) qX(c) for the order \"ZYX\", and likewise for the other eleven.")
                .takes(EULER_ORDER, RADIAN_TRIPLE)
                .gives(QUATERNION, a -> fromEuler(a, a.get(1)));
    }

    private static Quaternion fromEuler(Args a, Value angles) {
        double[] n = Numbers.exactly(3, angles);
        return new EulerAngles(EulerOrder.valueOf(a.text(0)), n[0], n[1], n[2]).toQuaternion();
    }

    /** A rotation is the shortest if it arrives and its axis is perpendicular to where it starts. */
    private static double betweenError(Args a, Value expected, Value actual) {
        Quaternion q = rotationIn(actual);
        return Math.max(
                missOf(q, a.vector(0), a.vector(1)),
                Math.abs(q.vector().dot(a.vector(0).normalize())));
    }

    private static double missOf(Quaternion q, Vector3 from, Vector3 to) {
        return Math.max(
                Math.abs(q.length() - 1),
                q.rotate(from.normalize()).subtract(to.normalize()).length());
    }

    /** The error in the cosine of the half angle, weighted so that a few roundings of a float reach the usual tolerance. */
    private static double arcCosineError(Value expected, Value actual) {
        double error = Math.abs(StrictMath.cos(expected.asDouble() / 2) - StrictMath.cos(actual.asDouble() / 2));
        return actual.asDouble() < 0 ? Double.POSITIVE_INFINITY : error * 64;
    }

    private static Judge eitherWayAtHalfTurn(Formula formula) {
        return (a, expected, actual) -> {
            double error = Judge.UP_TO_SIGN.error(a, expected, actual);
            if (a.dot() != 0) {
                return error;
            }
            Value otherWay =
                    a.dialect().toValue(formula.apply(a.with(1, a.quaternion(1).negate())), /* asFloats= */ false);
            return Math.min(error, Judge.UP_TO_SIGN.error(a, otherWay, actual));
        };
    }

    private static Quaternion rotationIn(Value answer) {
        return ComponentOrder.WXYZ.read(Numbers.exactly(4, answer));
    }
}
