package org.quatcompat.cli.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.core.convention.Form;

/**
 * Writes the numbers of one notation as cells, the same on every JDK. A vector keeps every digit. A rotation's numbers
 * are bounded, so they get fixed decimals: all that its accuracy warrants, and much quicker than the shortest form.
 */
public final class NumberCells {
    private static final long ANGLE_STEPS = 1_000_000_000_000L;
    private static final long UNIT_STEPS = 1_000_000_000_000_000L;

    /** A key of an animation can be many turns, and its steps would overflow. */
    private static final double LARGEST_FIXED = 9000;

    private final char mark;
    private final boolean isIntegral;
    private final boolean isRotation;

    private final long steps;
    private final char[] chars = new char[48];

    /** Not to be shared between threads. */
    public NumberCells(Notation notation, char mark) {
        Form.Kind kind = notation.form().kind();
        this.mark = mark;
        isIntegral = notation.isIntegral();
        isRotation = kind.isRotation();
        steps = kind == Form.Kind.ANGLES || kind == Form.Kind.AXIS_ANGLE ? ANGLE_STEPS : UNIT_STEPS;
    }

    /** One cell. */
    public String of(double number) {
        if (isIntegral) {
            return Integer.toString((int) number);
        }
        if (!isRotation || Math.abs(number) > LARGEST_FIXED) {
            return NumberOutput.toString(number, true).replace('.', mark);
        }
        long count = Math.round(Math.abs(number) * steps);
        // Each divisor is a constant, which spares a division.
        long whole = steps == ANGLE_STEPS ? count / ANGLE_STEPS : count / UNIT_STEPS;
        chars[0] = '-';
        int point = NumberOutput.outputLong(whole, chars, number < 0 && count > 0 ? 1 : 0);
        // The added power of ten keeps the leading zeros, and its 1 is where the mark goes.
        int end = NumberOutput.outputLong(count - whole * steps + steps, chars, point);
        chars[point] = mark;
        while (end > point + 2 && chars[end - 1] == '0') {
            end--;
        }
        return new String(chars, 0, end);
    }
}
