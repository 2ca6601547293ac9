package org.quatcompat.oolite;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quatcompat.oolite.internal.NumberScanner;

/**
 * How Oolite reads numbers, vectors and quaternions from property lists.
 *
 * <p>A value is a {@link String}, {@link Number}, {@link Boolean}, {@link List} or {@link Map}, or null for an absent key.
 */
public final class OoliteValues {
    private static final List<String> QUATERNION_KEYS = List.of("w", "x", "y", "z");
    private static final List<String> VECTOR_KEYS = List.of("x", "y", "z");

    /**
     * A position and an orientation.
     *
     * @param position the first three numbers
     * @param orientation the last four, not normalised
     */
    public record Pose(OoliteVector position, OoliteQuaternion orientation) {}

    private OoliteValues() {}

    /** ScanQuaternionFromString: four numbers, normalised. Commas between them fail. */
    public static Optional<OoliteQuaternion> scanQuaternion(String text) {
        // oolite-normalise-on-read
        return Optional.ofNullable(NumberScanner.scan(text, 4))
                .map(n -> quaternion(n, 0).normalize());
    }

    /** ScanVectorAndQuaternionFromString: seven numbers, not normalised. */
    public static Optional<Pose> scanVectorAndQuaternion(String text) {
        // oolite-not-normalised-on-read
        return Optional.ofNullable(NumberScanner.scan(text, 7)).map(n -> new Pose(vector(n), quaternion(n, 3)));
    }

    /** OOFloatFromObject with a default of 0: a string gives its numeric prefix, and anything unreadable gives 0. */
    public static float floatFromObject(@Nullable Object value) {
        if (value instanceof Number number) {
            return number.floatValue();
        }
        if (value instanceof String text) {
            // oolite-junk-is-zero
            float[] prefix = NumberScanner.scan(text, 1);
            return prefix == null || prefix[0] == 0 ? 0 : prefix[0];
        }
        return value instanceof Boolean flag && flag ? 1 : 0;
    }

    /** OOQuaternionFromObject: a string is normalised, an array or a dictionary is not. */
    public static OoliteQuaternion quaternionFromObject(@Nullable Object value, OoliteQuaternion fallback) {
        if (value instanceof String text) {
            return scanQuaternion(text).orElse(fallback);
        }
        // oolite-not-normalised-on-read
        float[] numbers = elements(value, QUATERNION_KEYS);
        return numbers == null ? fallback : quaternion(numbers, 0);
    }

    /** OOVectorFromObject. */
    public static OoliteVector vectorFromObject(@Nullable Object value, OoliteVector fallback) {
        float[] numbers = value instanceof String text ? NumberScanner.scan(text, 3) : elements(value, VECTOR_KEYS);
        return numbers == null ? fallback : vector(numbers);
    }

    private static float @Nullable [] elements(@Nullable Object value, List<String> keys) {
        float[] numbers = new float[keys.size()];
        if (value instanceof List<?> list && list.size() == numbers.length) {
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] = floatFromObject(list.get(i));
            }
            return numbers;
        }
        if (value instanceof Map<?, ?> map && keys.stream().anyMatch(key -> map.get(key) != null)) {
            for (int i = 0; i < numbers.length; i++) {
                // oolite-missing-w-is-zero
                numbers[i] = floatFromObject(map.get(keys.get(i)));
            }
            return numbers;
        }
        return null;
    }

    static boolean booleanFromObject(@Nullable Object value) {
        return floatFromObject(value) != 0
                || (value instanceof String text
                        && List.of("yes", "true", "on").contains(text.toLowerCase(Locale.ROOT)));
    }

    private static OoliteVector vector(float[] n) {
        return new OoliteVector(n[0], n[1], n[2]);
    }

    private static OoliteQuaternion quaternion(float[] n, int start) {
        return new OoliteQuaternion(n[start], n[start + 1], n[start + 2], n[start + 3]);
    }
}
