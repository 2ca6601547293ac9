package org.quatcompat.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quatcompat.conformance.convert.Converter;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Rotations;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.core.convention.SignedAxis;

/** Writes the keys of one curve so that they follow on each other: angles keep their turns, and a quaternion its sign. */
final class KeySequence {
    private static final double POLE_RADIANS = 1e-6;

    private final Converter converter;
    private final @Nullable EulerConvention angles;
    private double[] last = new double[3];
    private double[] lastStep = new double[3];
    private @Nullable Quaternion lastKey;
    private boolean losesTurn;

    /** {@code converter} reads the quaternions of the keys' engine. */
    KeySequence(Converter converter) {
        this.converter = converter;
        this.angles = converter.to().form().angles();
    }

    /** Whether the target's form turns the short way where the curve went round further. */
    boolean losesTurn() {
        return losesTurn;
    }

    double[] next(List<Quaternion> approach, Quaternion key) {
        ComponentOrder order = converter.from().engine().convention().componentOrder();
        Quaternion before = lastKey;
        lastKey = before != null && before.dot(key) < 0 ? key.negate() : key;
        if (angles == null) {
            double travelled = 0;
            for (int i = 0; before != null && i <= approach.size(); i++) {
                travelled += Rotations.angleBetween(
                        i == 0 ? before : approach.get(i - 1), i == approach.size() ? key : approach.get(i));
            }
            losesTurn |= travelled > Math.PI * 1.001;
            return converter.convert(order.write(lastKey));
        }
        for (Quaternion passed : approach) {
            follow(converter.convert(order.write(passed)), angles);
        }
        follow(converter.convert(order.write(key)), angles);
        double[] listed = last.clone();
        lastStep = new double[3];
        return listed;
    }

    /** Of all angles that give a rotation, takes those nearest to where the curve was heading. */
    private void follow(double[] plain, EulerConvention convention) {
        double turn = convention.unit().turn();
        double[] heading =
                IntStream.range(0, 3).mapToDouble(i -> last[i] + lastStep[i]).toArray();
        int middle = placeOf(1, convention);
        List<double[]> choices = new ArrayList<>(List.of(
                plain,
                IntStream.range(0, 3)
                        .mapToDouble(i -> i == middle ? turn / 2 - plain[i] : plain[i] + turn / 2)
                        .toArray()));
        // At a pole the outer two angles trade against each other, in one sense or the other.
        for (int sense : List.of(1, -1)) {
            double[] traded = plain.clone();
            double shift = Math.rint((heading[placeOf(2, convention)] - plain[placeOf(2, convention)]) * 1e6) / 1e6;
            traded[placeOf(2, convention)] += converter.to().isIntegral() ? Math.rint(shift) : shift;
            traded[placeOf(0, convention)] += sense * (traded[placeOf(2, convention)] - plain[placeOf(2, convention)]);
            if (Rotations.angleBetween(convention.toQuaternion(plain), convention.toQuaternion(traded)) < POLE_RADIANS
                    && Math.abs(Math.abs(Math.IEEEremainder(plain[middle], turn / 2)) - turn / 4) < 1e-9) {
                choices.add(traded);
            }
        }
        double[] nearest = choices.stream()
                .map(choice -> IntStream.range(0, 3)
                        .mapToDouble(i -> choice[i] + turn * Math.rint((heading[i] - choice[i]) / turn))
                        .toArray())
                .min(Comparator.comparingDouble(choice -> IntStream.range(0, 3)
                        .mapToDouble(i -> Math.abs(choice[i] - heading[i]))
                        .sum()))
                .orElseThrow();
        lastStep = IntStream.range(0, 3).mapToDouble(i -> nearest[i] - last[i]).toArray();
        last = nearest;
    }

    private static int placeOf(int factor, EulerConvention convention) {
        return convention.axes().stream()
                .map(SignedAxis::letter)
                .toList()
                .indexOf(convention.order().name().charAt(factor));
    }
}
