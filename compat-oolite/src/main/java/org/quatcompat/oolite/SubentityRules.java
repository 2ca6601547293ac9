package org.quatcompat.oolite;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.NumberText;
import org.quatcompat.oolite.internal.NumberScanner;

/** The engine's rules for the subentity declarations of one ship. */
final class SubentityRules {
    static final String FLASHER_KEY = "*FLASHER*";
    static final int OLD_STYLE_WORDS = 8;

    private final String shipKey;
    private final Map<?, ?> ships;

    SubentityRules(String shipKey, Map<?, ?> ships) {
        this.shipKey = shipKey;
        this.ships = ships;
    }

    Subentity read(@Nullable Object declaration) {
        if (declaration instanceof String text) {
            return readOldStyle(NumberScanner.words(text));
        }
        if (declaration instanceof Map<?, ?> dictionary) {
            return readDictionary(dictionary);
        }
        return fatal("it is neither a string nor a dictionary");
    }

    private Subentity readOldStyle(List<String> words) {
        if (words.isEmpty()) {
            return new Subentity.Rejected(Subentity.Effect.EXCEPTION, "it is blank");
        }
        String key = words.get(0);
        if (words.size() != OLD_STYLE_WORDS) {
            String reason = "it has " + words.size() + " words where " + OLD_STYLE_WORDS + " are needed";
            return key.equals(FLASHER_KEY) ? skipped(reason) : fatal(reason);
        }
        OoliteVector position = OoliteValues.vectorFromObject(words.subList(1, 4), OoliteVector.ZERO);
        if (key.equals(FLASHER_KEY)) {
            // oolite-flasher-no-quaternion: hue, frequency, phase and size stand where w, x, y, z would.
            return readDictionary(Map.of("type", "flasher", "position", words.subList(1, 4), "size", words.get(7)));
        }
        OoliteQuaternion written = OoliteValues.quaternionFromObject(words.subList(4, 8), OoliteQuaternion.IDENTITY);
        // oolite-normalised-twice. Only this form guards against zero.
        OoliteQuaternion orientation = written.isEqual(OoliteQuaternion.ZERO)
                ? OoliteQuaternion.IDENTITY
                : written.normalize().normalize();
        boolean isTurret = key.equals("ballturret") || initialisesTurret(key);
        // oolite-dock-by-name
        return new Subentity.Part(key, position, orientation, isTurret, !isTurret && key.contains("dock"));
    }

    private boolean initialisesTurret(String key) {
        return setting(key, "setup_actions") instanceof List<?> actions
                && actions.stream()
                        .anyMatch(action -> action instanceof String text
                                && NumberScanner.words(text).indexOf("initialiseTurret") == 0);
    }

    private Subentity readDictionary(Map<?, ?> item) {
        String type = Objects.requireNonNullElse(text(item.get("type")), "standard");
        OoliteVector position = OoliteValues.vectorFromObject(item.get("position"), OoliteVector.ZERO);
        if (type.equals("flasher")) {
            if (item.get("size") != null && OoliteValues.floatFromObject(item.get("size")) <= 0) {
                return skipped("the flasher's size is not positive");
            }
            float bright = OoliteValues.floatFromObject(item.get("bright_fraction"));
            return bright < 0 || bright > 1
                    ? skipped("the flasher's bright_fraction is outside 0 to 1")
                    : new Subentity.Flasher(position);
        }
        boolean isTurret = type.equals("ball_turret");
        if (!isTurret && !type.equals("standard")) {
            return fatal("its type \"" + type + "\" is unknown");
        }
        String key = text(item.get("subentity_key"));
        if (key == null) {
            return fatal("it has no subentity_key");
        }
        // oolite-normalise-on-read, oolite-zero-becomes-nan
        OoliteQuaternion orientation = OoliteValues.quaternionFromObject(
                        item.get("orientation"), OoliteQuaternion.IDENTITY)
                .normalize();
        return new Subentity.Part(
                key, position, orientation, isTurret, !isTurret && OoliteValues.booleanFromObject(item.get("is_dock")));
    }

    private static @Nullable String text(@Nullable Object value) {
        if (value instanceof Number number) {
            return NumberText.significant(number.doubleValue(), 15);
        }
        return value instanceof String string ? string : null;
    }

    private Subentity fatal(String reason) {
        // oolite-bad-subentity-drops-ship
        return OoliteValues.booleanFromObject(setting(shipKey, "frangible"))
                ? skipped(reason)
                : new Subentity.Rejected(Subentity.Effect.FATAL, reason);
    }

    private static Subentity skipped(String reason) {
        return new Subentity.Rejected(Subentity.Effect.SKIPPED, reason);
    }

    private @Nullable Object setting(String ship, String key) {
        return ships.get(ship) instanceof Map<?, ?> entry ? entry.get(key) : null;
    }
}
