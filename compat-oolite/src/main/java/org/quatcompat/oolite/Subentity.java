package org.quatcompat.oolite;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What Oolite makes of one item of a ship's subentities list. */
public sealed interface Subentity {
    /**
     * A model that is attached to the ship.
     *
     * @param key the ship entry that describes it
     * @param position its offset from the ship
     * @param orientation its normalised orientation, before the entity normalises it once more
     * @param isTurret whether its type is ball_turret rather than standard
     * @param isDock whether it is a dock
     */
    record Part(String key, OoliteVector position, OoliteQuaternion orientation, boolean isTurret, boolean isDock)
            implements Subentity {}

    /**
     * A light, which has no orientation.
     *
     * @param position its offset from the ship
     */
    record Flasher(OoliteVector position) implements Subentity {}

    /**
     * An item that the engine cannot use.
     *
     * @param effect what the engine does about it
     * @param reason what is wrong with it
     */
    record Rejected(Effect effect, String reason) implements Subentity {}

    /** What a bad item costs. */
    enum Effect {
        /** Only the item is left out. */
        SKIPPED,
        /** The whole ship is dropped. */
        FATAL,
        /** The engine raises an exception. */
        EXCEPTION
    }

    /**
     * canonicalizeSubentityDeclaration: reads an old-style string or a dictionary.
     *
     * @param declaration the item, as a value of {@link OoliteValues}
     * @param shipKey the entry whose list holds it
     * @param ships all ship entries by key, with like_ship already resolved
     */
    static Subentity canonicalize(@Nullable Object declaration, String shipKey, Map<?, ?> ships) {
        return new SubentityRules(shipKey, ships).read(declaration);
    }
}
