package org.quatcompat.catalogue.internal;

/** A wrong way to write one operation that people are known to take, and what it computes. */
public record Mistake(String kind, String advice, Formula formula) {
    public static Mistake noClamp(Formula formula) {
        return new Mistake("no-clamp", "Clamp the fraction to 0..1 before you interpolate.", formula);
    }

    public static Mistake longWay(Formula formula) {
        return new Mistake(
                "long-way",
                "You go the long way round. q and -q are one rotation: when the dot product is negative, negate one of them.",
                formula);
    }

    public static Mistake notNormalised(String what, Formula formula) {
        return new Mistake("not-normalised", "Normalise " + what + ".", formula);
    }

    public static Mistake clamps(Formula formula) {
        return new Mistake("clamped", "Do not clamp the fraction: past 0 and 1 the engine goes on.", formula);
    }
}
