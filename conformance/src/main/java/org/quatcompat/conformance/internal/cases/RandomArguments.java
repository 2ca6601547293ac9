package org.quatcompat.conformance.internal.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quatcompat.catalogue.internal.Dice;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;

/** Draws arguments from their kinds. Stored results depend on these draws, so they must never change. */
public final class RandomArguments {
    private RandomArguments() {}

    public static List<?> draw(Spec operation, Dice dice) {
        if (operation.generator().isPresent()) {
            return operation.generator().get().apply(dice);
        }
        List<Kind> kinds = operation.parameters();
        List<Object> arguments = new ArrayList<>();
        for (int i = 0; i < kinds.size(); i++) {
            boolean follows = i == 1 && kinds.get(0) == kinds.get(1) && dice.oneIn(3);
            arguments.add(follows ? relatedTo(arguments.get(0), kinds.get(i), dice) : draw(kinds.get(i), dice));
        }
        return arguments;
    }

    private static Object draw(Kind kind, Dice dice) {
        return switch (kind) {
            case QUATERNION -> dice.rotation().scale(dice.oneIn(7) ? dice.between(0.25, 3) : 1);
            case VECTOR, HP_VECTOR -> dice.direction().scale(dice.oneIn(2) ? dice.magnitude(-1, 2) : 1);
            case NORMAL, HP_NORMAL -> dice.direction().scale(dice.oneIn(7) ? dice.between(0.25, 3) : 1);
            case MATRIX -> dice.rotation().toMatrix();
            case ROTATOR -> {
                int step = dice.oneIn(2) ? 4 : 1;
                yield Stream.generate(() -> ((int) (angle(kind, dice) / step)) * step)
                        .limit(3)
                        .toList();
            }
            case DEGREE_TRIPLE, RADIAN_TRIPLE -> Vector3.of(angle(kind, dice), angle(kind, dice), angle(kind, dice));
            case DEGREES, RADIANS -> angle(kind, dice);
            case FRACTION -> dice.oneIn(4) ? dice.between(-1, 2) : dice.between(0, 1);
            case NUMBER -> dice.between(-4, 4);
            case TOLERANCE -> dice.magnitude(-5, -1);
            case INTEGER -> dice.below(6) - 1;
            case BOOLEAN -> dice.oneIn(2);
            case EULER_ORDER -> dice.pick(List.of(EulerOrder.values())).name();
            case TEXT, VALUE ->
                throw new IllegalStateException("an operation that takes " + kind + " must say how to draw it");
        };
    }

    private static double angle(Kind kind, Dice dice) {
        return kind.turn() * (dice.oneIn(5) ? dice.between(-2, 2) : dice.between(-0.5, 0.5));
    }

    /** The same value, a near one, or the negative of either. */
    private static Object relatedTo(Object first, Kind kind, Dice dice) {
        Quaternion turn =
                dice.oneIn(3) ? Quaternion.IDENTITY : Quaternion.fromAxisAngle(dice.direction(), dice.magnitude(-4, 0));
        double sign = dice.oneIn(3) ? -1 : 1;
        if (first instanceof Quaternion q) {
            return q.multiply(turn).scale(sign);
        }
        return first instanceof Vector3 v ? turn.rotate(v).scale(kind.isVector() ? sign : 1) : first;
    }
}
