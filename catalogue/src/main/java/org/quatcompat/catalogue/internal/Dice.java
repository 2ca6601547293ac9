package org.quatcompat.catalogue.internal;

import java.util.List;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;

/** Random draws that are the same on every JDK: SplitMix64, and arithmetic that IEEE 754 fixes. */
public final class Dice {
    private long state;

    public Dice(long seed, String stream, long index) {
        state = seed;
        state = next() ^ stream.hashCode();
        state = next() ^ index;
    }

    private long next() {
        state += 0x9E3779B97F4A7C15L;
        long z = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    public double between(double low, double high) {
        return low + (high - low) * ((next() >>> 11) * 0x1p-53);
    }

    public int below(int bound) {
        return (int) between(0, bound);
    }

    public boolean oneIn(int count) {
        return below(count) == 0;
    }

    public <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    /** A positive number whose power of ten is uniform. */
    public double magnitude(double lowestPower, double highestPower) {
        return StrictMath.pow(10, between(lowestPower, highestPower));
    }

    public Vector3 direction() {
        Vector3 v;
        do {
            v = Vector3.of(between(-1, 1), between(-1, 1), between(-1, 1));
        } while (v.dot(v) > 1 || v.dot(v) < 0.01);
        return v.normalize();
    }

    public Quaternion rotation() {
        Quaternion q;
        do {
            q = Quaternion.of(between(-1, 1), between(-1, 1), between(-1, 1), between(-1, 1));
        } while (q.lengthSquared() > 1 || q.lengthSquared() < 0.01);
        return q.normalize();
    }
}
