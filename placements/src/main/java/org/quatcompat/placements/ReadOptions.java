package org.quatcompat.placements;

import org.jspecify.annotations.Nullable;
import org.quatcompat.core.convention.Engine;

/**
 * How to read files.
 *
 * @param world whether to compose each placement with its parents
 * @param engine the generation that wrote the files, where a format cannot always tell; null to go by the content
 */
public record ReadOptions(boolean world, @Nullable Engine engine) {
    /** Placements relative to their parents. */
    public static final ReadOptions LOCAL = new ReadOptions(false, null);

    /** Placements composed through the hierarchy. */
    public static final ReadOptions WORLD = new ReadOptions(true, null);
}
