package org.quatcompat.catalogue.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Rotations;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.core.internal.Decimals;

/** The contracts that operations share. Two answers differ clearly from about a degree on. */
public final class Contracts {
    private static final double DEGREE = Math.toRadians(1);

    /** Libraries replace an arc by a straight blend from anywhere above this dot product. */
    public static final double EARLIEST_LINEAR_DOT = 0.9;

    /** Below this sine two vectors leave an axis or a roll open. */
    private static final double NEARLY_IN_LINE = 0.05;

    /** Text is as near as three decimals would be. */
    private static final double PRINTED_WITHIN = 1e-3;

    private Contracts() {}

    /** The expected answer, to about a degree, sign and whole turns aside. */
    public static Contract sameAnswer(Spec operation) {
        return (a, expected, actual, slack) -> {
            Kind kind = operation.result();
            if (kind == Kind.QUATERNION) {
                return isNear(a.dialect().order().read(expected.asDoubles()), a, actual, slack);
            }
            if (kind.turn() > 0) {
                double apart = operation
                        .angles()
                        .map(angles -> angles.unit().fromRadians(radiansBetween(angles, expected, angles, actual)))
                        .orElseGet(() -> turnsAside(expected, actual, kind.turn()));
                return apart <= kind.turn() / 360 + slack;
            }
            if (kind == Kind.TEXT) {
                return printsAlike(expected.asText(), actual.asText());
            }
            double scale = Math.max(Numbers.largest(expected), kind == Kind.NUMBER ? 1 : 0);
            return Numbers.distance(expected, actual) <= slack + (kind == Kind.INTEGER ? 0 : DEGREE * scale);
        };
    }

    /** The largest difference between matching angles, leaving out whole turns. */
    public static double turnsAside(Value expected, Value actual, double turn) {
        return Numbers.distance(
                expected, actual, (x, y) -> Math.abs(Math.IEEEremainder(x.asDouble() - y.asDouble(), turn)));
    }

    /** The angle between the rotations of two triples. */
    public static double radiansBetween(EulerConvention one, Value first, EulerConvention other, Value second) {
        return Rotations.angleBetween(
                one.toQuaternion(Numbers.exactly(3, first)), other.toQuaternion(Numbers.exactly(3, second)));
    }

    private static boolean printsAlike(String expected, String actual) {
        UnaryOperator<String> frame =
                text -> Decimals.NUMBER.matcher(text).replaceAll("#").replace(" ", "");
        Function<String, Value> numbers = text -> Value.of(Decimals.NUMBER
                .matcher(text)
                .results()
                .map(found -> Double.valueOf(found.group()))
                .toList());
        return frame.apply(expected).equals(frame.apply(actual))
                && Numbers.distance(numbers.apply(expected), numbers.apply(actual)) <= PRINTED_WITHIN;
    }

    public static boolean isNear(Quaternion right, Args a, Value actual, double slack) {
        Quaternion given = a.dialect().order().read(actual.asDoubles());
        return Math.min(right.subtract(given).length(), right.add(given).length())
                <= DEGREE / 2 * right.length() + 2 * slack;
    }

    /** The same angles, each within a half turn of zero. */
    public static Contract wrapsAroundZero(double turn) {
        return (a, expected, actual, slack) ->
                Numbers.largest(actual) <= turn / 2 && turnsAside(expected, actual, turn) <= turn / 360;
    }

    /** An angle in this many steps, rounded either way. */
    public static Contract nearestStep(int steps) {
        return (a, expected, actual, slack) -> actual.asDouble() >= 0
                && actual.asDouble() < steps
                && turnsAside(expected, actual, steps) <= Math.max(1, steps / 360.0);
    }

    /** Takes the first vector to the second: by the shortest way, or about any axis where they are opposite. */
    public static Contract between() {
        return (a, expected, actual, slack) -> (a.cosine() < 0 && a.sine() < NEARLY_IN_LINE)
                ? takes(a, actual, a.vector(0), a.vector(1))
                : isNear(Textbook.between(a), a, actual, slack);
    }

    /** Points the nose along the first vector, with any roll where the second gives none. */
    public static Contract look(Vector3 nose) {
        return (a, expected, actual, slack) -> a.sine() > NEARLY_IN_LINE
                ? isNear(a.dialect().order().read(expected.asDoubles()), a, actual, slack)
                : takes(a, actual, nose, a.vector(0));
    }

    private static boolean takes(Args a, Value actual, Vector3 from, Vector3 to) {
        Quaternion q = a.dialect().order().read(actual.asDoubles());
        return Math.abs(q.length() - 1) < DEGREE
                && q.rotate(from.normalize()).subtract(to.normalize()).length() < DEGREE;
    }

    /**
     * Follows the arc from a to b, or a straight blend where they are near.
     *
     * @param readings the calls that may be meant, each with the sign of b and the fraction settled
     */
    public static Contract arc(Function<Args, List<Args>> readings) {
        return (a, expected, actual, slack) -> readings.apply(a).stream()
                .anyMatch(call -> isNear(Textbook.slerpAsGiven(call), a, actual, slack)
                        || (Math.abs(call.dot()) > EARLIEST_LINEAR_DOT
                                && (isNear(Textbook.nlerpAsGiven(call), a, actual, slack)
                                        || isNear(Textbook.blendAsGiven(call), a, actual, slack))));
    }

    /** Follows the normalised straight blend of any of the readings. */
    public static Contract chord(Function<Args, List<Args>> readings) {
        return (a, expected, actual, slack) ->
                readings.apply(a).stream().anyMatch(call -> isNear(Textbook.nlerpAsGiven(call), a, actual, slack));
    }

    /** The short way, which is either way at a half turn. */
    public static List<Args> shortWay(Args a) {
        return eitherWay(a).stream().filter(call -> call.dot() > -1e-6).toList();
    }

    /** The shorter way first. */
    public static List<Args> eitherWay(Args a) {
        Args flipped = a.with(1, a.quaternion(1).negate());
        return a.dot() < 0 ? List.of(flipped, a) : List.of(a, flipped);
    }

    public static List<Args> clampedOrNot(List<Args> calls) {
        return calls.stream()
                .flatMap(call -> Stream.of(call, Textbook.clamped(call)))
                .toList();
    }
}
