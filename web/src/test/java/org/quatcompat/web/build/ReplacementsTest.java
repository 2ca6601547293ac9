package org.quatcompat.web.build;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.quatcompat.catalogue.internal.Dice;

/** Those that call no script can be held against the JDK itself. */
class ReplacementsTest {
    @Property(seed = "1", tries = 20_000)
    void theyGiveTheBitsOfTheJdk(@ForAll long seed) {
        Dice dice = new Dice(seed, "numbers", 0);
        double a = dice.between(-1, 1) * dice.magnitude(-20, 20);
        double b = dice.oneIn(2) ? (dice.below(40) - 20) / 2.0 : dice.between(-9, 9);
        double c = dice.oneIn(2) ? -a * b : dice.between(-1, 1) * dice.magnitude(-20, 20);
        int exponent = dice.below(2400) - 1200;
        assertEquals(Math.fma(a, b, c), Replacements.fma(a, b, c));
        assertEquals(Math.scalb(a, exponent), Replacements.scalb(a, exponent));
        for (double x : new double[] {a, b, -0.0}) {
            assertEquals(Math.rint(x), Replacements.rint(x));
            assertEquals(Math.round(x), Replacements.round(x));
            assertEquals(Math.round((float) x), Replacements.round((float) x));
            assertEquals(Math.toRadians(x), Replacements.toRadians(x));
            assertEquals(Math.toDegrees(x), Replacements.toDegrees(x));
            assertEquals(-x, Replacements.negate(x));
        }
    }
}
