package org.quatcompat.oolite.files;

import com.dd.plist.NSArray;
import com.dd.plist.NSDictionary;
import com.dd.plist.NSObject;
import com.dd.plist.NSString;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.NumberText;
import org.quatcompat.oolite.OoliteQuaternion;
import org.quatcompat.oolite.OoliteValues;
import org.quatcompat.oolite.Subentity;
import org.quatcompat.oolite.internal.NumberScanner;
import org.quatcompat.placements.internal.Findings;

/** Warns where Oolite reads a value otherwise than its author would think. */
record ValueWarnings(Findings findings, String file) {
    private static final double NOTICEABLE_LENGTH_ERROR = 0.001;

    void aboutDeclaration(NSObject declaration, Subentity result, String ship) {
        if (result instanceof Subentity.Rejected rejected) {
            boolean isSkipped = rejected.effect() == Subentity.Effect.SKIPPED;
            String effect = isSkipped
                    ? "skips this subentity of " + ship
                    : rejected.effect() == Subentity.Effect.FATAL
                            ? "drops the whole ship " + ship + " for this subentity"
                            : "raises an exception on this subentity of " + ship;
            warn(
                    declaration,
                    "Oolite " + effect + ": " + rejected.reason(),
                    rejected.effect() == Subentity.Effect.FATAL ? "oolite-bad-subentity-drops-ship" : "");
        } else if (result instanceof Subentity.Part part && declaration instanceof NSString text) {
            List<String> words = NumberScanner.words(text.getContent());
            words.subList(1, words.size()).forEach(word -> aboutElement(declaration, word));
            if (OoliteValues.quaternionFromObject(words.subList(4, 8), OoliteQuaternion.IDENTITY)
                    .isEqual(OoliteQuaternion.ZERO)) {
                warn(declaration, "the quaternion is zero, which an old-style subentity turns into the identity", "");
            }
            aboutResult(declaration, part.orientation());
        } else if (result instanceof Subentity.Part part && declaration instanceof NSDictionary item) {
            aboutNumbers(item.get("position"), "position", 3);
            aboutNumbers(item.get("orientation"), "orientation", 4);
            aboutResult(item.getOrDefault("orientation", item), part.orientation());
        }
    }

    void aboutSetting(String key, NSObject setting) {
        aboutUnnormalised(key.equals("rotational_velocity") ? setting : null, key);
        if (key.equals("custom_views") && setting instanceof NSArray views) {
            for (NSObject view : views.getArray()) {
                aboutUnnormalised(
                        view instanceof NSDictionary dictionary ? dictionary.get("view_orientation") : null,
                        "view_orientation");
            }
        }
    }

    private void aboutUnnormalised(@Nullable NSObject value, String key) {
        if (value != null) {
            aboutNumbers(value, key, 4);
            OoliteQuaternion read =
                    OoliteValues.quaternionFromObject(ShipEntry.plain(value), OoliteQuaternion.IDENTITY);
            double length = read.toCore().length();
            if (value instanceof NSString) {
                aboutResult(value, read);
            } else if (Math.abs(length - 1) > NOTICEABLE_LENGTH_ERROR
                    && !(length == 0 && key.equals("rotational_velocity"))) {
                warn(
                        value,
                        key + " has length " + NumberText.significant(length, 4)
                                + " and is not a string, so Oolite will not normalise it",
                        "oolite-not-normalised-on-read");
            }
        }
    }

    private void aboutResult(NSObject place, OoliteQuaternion normalised) {
        if (!normalised.toCore().isRotation()) {
            warn(
                    place,
                    "the quaternion is zero, or beyond the range of floats, and becomes NaN when Oolite normalises it",
                    "oolite-zero-becomes-nan");
        }
    }

    private void aboutNumbers(@Nullable NSObject value, String key, int count) {
        String fallback = count == 4 ? "the identity" : "(0, 0, 0)";
        if (value instanceof NSString text) {
            if (NumberScanner.scan(text.getContent(), count) == null) {
                boolean hasCommas = text.getContent().contains(",");
                warn(
                        value,
                        "the " + key + " string " + (hasCommas ? "has commas" : "is not " + count + " numbers")
                                + ", so Oolite uses " + fallback,
                        hasCommas ? "oolite-commas-fail" : "");
            }
        } else if (value instanceof NSArray array && array.count() == count) {
            Stream.of(array.getArray()).forEach(element -> aboutElement(element, ShipEntry.plain(element)));
        } else if (value instanceof NSDictionary parts
                && Stream.of("w", "x", "y", "z").skip(4 - count).anyMatch(parts::containsKey)) {
            parts.values().forEach(element -> aboutElement(element, ShipEntry.plain(element)));
            if (count == 4 && !parts.containsKey("w")) {
                warn(value, key + " has no w, which Oolite takes as 0", "oolite-missing-w-is-zero");
            }
        } else if (value != null) {
            warn(value, key + " is not " + count + " numbers, so Oolite uses " + fallback, "");
        }
    }

    private void aboutElement(NSObject place, @Nullable Object element) {
        if (element instanceof String text ? !NumberScanner.isWholeNumber(text) : !(element instanceof Number)) {
            warn(
                    place,
                    "\"" + element + "\" is not a number, and Oolite reads it as "
                            + NumberText.shortest(OoliteValues.floatFromObject(element)),
                    "oolite-junk-is-zero");
        }
    }

    private void warn(NSObject place, String message, String quirk) {
        findings.warn(file, ShipEntry.lineOf(place), message, quirk);
    }
}
