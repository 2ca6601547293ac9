package org.quatcompat.conformance.internal.cases;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.internal.Decimals;

/**
 * How far a faithful port may be from the reference on one case. The arguments are nudged by a few roundings of a
 * float: the result's movement is the tolerance, and a jump means that the case rests on rounding.
 */
public final class Conditioning {
    private static final double FLOAT_NUDGE = 0x1p-22;
    private static final double DOUBLE_NUDGE = 0x1p-48;
    private static final double ENGINE_FLOOR = 2e-6;

    /** The textbook's dialect also checks libraries in floats, whose own arithmetic is longer than an engine's. */
    private static final double TEXTBOOK_FLOOR = 1e-5;

    private static final double JUMP_SHARE = 0.25;
    private static final double LARGEST_ORDINARY = 1e9;

    private final Spec operation;
    private final Args args;
    private final Value result;
    private final double scale;
    private double spread;
    private final double[][] reals;
    private boolean restsOnRounding;

    public Conditioning(Spec operation, Args args, Value result) {
        this.operation = operation;
        this.args = args;
        this.result = result;
        this.scale = Math.max(
                Numbers.largest(result),
                Math.max(
                        operation.result().turn() / (2 * Math.PI),
                        operation.dialect().isTextbook() ? 1 : 0));
        restsOnRounding = isExtreme()
                || operation.restsOnRounding(args)
                || Arrays.stream(Numbers.in(result)).anyMatch(Double::isInfinite);
        // Equal magnitudes move together, so that equal and opposite arguments stay so.
        Set<Double> magnitudes = new LinkedHashSet<>();
        reals = new double[args.values().size()][];
        for (int i = 0; i < args.values().size(); i++) {
            reals[i] = operation.parameters().get(i).isReal() ? Numbers.in(args.get(i)) : new double[0];
            for (double number : reals[i]) {
                if (number != 0 && Double.isFinite(number)) {
                    magnitudes.add(Math.abs(number));
                }
            }
        }
        for (double magnitude : magnitudes) {
            // Short binary fractions are exact in any precision, unless an angle is taken from them and truncated.
            spread += movement(
                    n -> Math.abs(n) == magnitude, !hasFewBits(magnitude) || operation.result() == Kind.ROTATOR);
        }
        spread = Math.max(spread, movement(n -> !hasFewBits(n), /* jumpCounts= */ true));
    }

    /** Rounded to two digits, which is all that it means. */
    public double tolerance() {
        double floor = operation.dialect().isTextbook() ? TEXTBOOK_FLOOR : ENGINE_FLOOR;
        double tolerance = isDiscrete() ? 0 : floor * scale + spread;
        return Double.isFinite(tolerance)
                ? BigDecimal.valueOf((long) Math.ceil(tolerance / step(tolerance)))
                        .scaleByPowerOfTen(exponent(tolerance))
                        .doubleValue()
                : 0;
    }

    private static int exponent(double value) {
        return value < 1e-300 ? -300 : (int) Math.floor(StrictMath.log10(value)) - 1;
    }

    private static double step(double value) {
        return StrictMath.pow(10, exponent(value));
    }

    public boolean restsOnRounding() {
        return restsOnRounding;
    }

    private boolean isDiscrete() {
        return !operation.result().isReal() && operation.result() != Kind.VALUE;
    }

    private double movement(DoublePredicate moves, boolean jumpCounts) {
        if (isDiscrete() && (restsOnRounding || !jumpCounts)) {
            // A discrete result has no tolerance, so only a jump could matter.
            return 0;
        }
        double nudge = isDiscrete() && !operation.dialect().isFloat() ? DOUBLE_NUDGE : FLOAT_NUDGE;
        double largest = 0;
        for (double factor : new double[] {1 + nudge, 1 - nudge}) {
            List<Value> nudged = new ArrayList<>(args.values());
            for (int i = 0; i < nudged.size(); i++) {
                if (anyOf(reals[i], moves)) {
                    nudged.set(i, Numbers.map(nudged.get(i), n -> moves.test(n) ? n * factor : n));
                }
            }
            double moved = operation.error(
                    args, result, operation.evaluate(operation.formula(), new Args(args.dialect(), nudged)));
            if (moved > (isDiscrete() ? 0 : JUMP_SHARE * scale)) {
                restsOnRounding |= jumpCounts;
            } else {
                largest = Math.max(largest, moved);
            }
        }
        return largest;
    }

    private static boolean anyOf(double[] numbers, DoublePredicate test) {
        for (double number : numbers) {
            if (test.test(number)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasFewBits(double number) {
        return Long.numberOfTrailingZeros(Double.doubleToRawLongBits(number)) >= 42;
    }

    private boolean isExtreme() {
        for (int i = 0; i < args.values().size(); i++) {
            Kind kind = operation.parameters().get(i);
            boolean isWritten = kind == Kind.TEXT || kind == Kind.VALUE;
            if (isWritten
                    ? Decimals.NUMBER
                            .matcher(args.get(i).toString())
                            .results()
                            .anyMatch(found -> isExtreme(Math.abs(Double.parseDouble(found.group()))))
                    : isExtreme(Numbers.largest(args.get(i)))) {
                return true;
            }
        }
        return !args.isFinite();
    }

    private static boolean isExtreme(double magnitude) {
        return magnitude > LARGEST_ORDINARY || (magnitude > 0 && magnitude < 1 / LARGEST_ORDINARY);
    }
}
