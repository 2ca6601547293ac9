package org.quatcompat.testing;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
import net.jqwik.api.domains.DomainContextBase;
import org.quatcompat.core.EulerAngles;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.SignedAxis;

/** Generators aimed at poles, thresholds, opposite vectors and lengths other than 1. */
public final class HardPlaces extends DomainContextBase {
    public record Directions(Vector3 from, Vector3 to) {}

    public record Turns(Quaternion a, Quaternion b) {}

    private static Arbitrary<Random> randoms() {
        return Arbitraries.longs().map(seed -> new Random(seed * 0x9E3779B97F4A7C15L));
    }

    private static Vector3 direction(Random random) {
        return random.nextInt(6) == 0
                ? List.of(SignedAxis.values()).get(random.nextInt(6)).vector()
                : Vector3.of(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                        .normalize();
    }

    /** Zero, or anything from 1e-16 to 1. */
    private static double gap(Random random) {
        return random.nextInt(6) == 0 ? 0 : Math.pow(10, -16 * random.nextDouble());
    }

    private static double angle(Random random) {
        return random.nextInt(4) == 0 ? (random.nextInt(5) - 2) * Math.PI / 2 : random.nextDouble(-Math.PI, Math.PI);
    }

    private static EulerAngles angles(Random random) {
        EulerOrder order = List.of(EulerOrder.values()).get(random.nextInt(12));
        double fromPole = random.nextBoolean() ? gap(random) : random.nextDouble(Math.PI);
        double second =
                (random.nextBoolean() ? fromPole : Math.PI - fromPole) - (order.repeatsAxis() ? 0 : Math.PI / 2);
        return new EulerAngles(order, angle(random), second, angle(random));
    }

    @Provide
    Arbitrary<EulerAngles> eulerAngles() {
        return randoms().map(HardPlaces::angles);
    }

    @Provide
    Arbitrary<Quaternion> unitQuaternions() {
        return randoms().map(random -> angles(random).toQuaternion());
    }

    @Provide
    Arbitrary<Vector3> unitVectors() {
        return randoms().map(HardPlaces::direction);
    }

    @Provide
    Arbitrary<Double> lengths() {
        return randoms().map(random -> random.nextInt(3) == 0 ? 1 : Math.pow(10, random.nextDouble(-2, 2)));
    }

    @Provide
    Arbitrary<Float> fractions() {
        return randoms().map(random -> random.nextInt(4) == 0 ? random.nextInt(3) / 2f : random.nextFloat());
    }

    @Provide
    Arbitrary<Directions> directions() {
        return randoms().map(random -> {
            Vector3 from = direction(random);
            Vector3 near = from.add(direction(random).scale(0.9 * gap(random))).scale(random.nextInt(3) == 0 ? 1 : -1);
            return new Directions(
                    from,
                    (random.nextInt(3) == 0 ? direction(random) : near)
                            .scale(random.nextBoolean() ? 1 : random.nextDouble(0.1, 10)));
        });
    }

    @Provide
    Arbitrary<Turns> turns() {
        return randoms().map(random -> {
            Quaternion a = angles(random).toQuaternion();
            // Unity's == changes at 0.16 degrees, and UE5's Slerp at 1.62.
            double[] apart = {
                gap(random),
                angle(random),
                random.nextDouble(Math.PI),
                Math.toRadians(random.nextDouble(0.14, 0.19)),
                Math.toRadians(random.nextDouble(1.5, 1.7))
            };
            return new Turns(
                    a,
                    a.multiply(Quaternion.fromAxisAngle(direction(random), apart[random.nextInt(apart.length)]))
                            .scale(random.nextBoolean() ? 1 : -1));
        });
    }
}
