package org.quatcompat.placements;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.convention.Engine;

/**
 * How to read files.
 *
 * @param world whether to compose each placement with its parents
 * @param engine the generation that wrote the files, where a format cannot always tell; null to go by the content
 * @param project where to look up what the files refer to; null for the project that each lies in
 * @param asScene whether to list each whole once, from its root, and nothing that only defines a part or a template
 */
public record ReadOptions(
        boolean world, @Nullable Engine engine, @Nullable Path project, boolean asScene) {
    /** Placements relative to their parents. */
    public static final ReadOptions LOCAL = new ReadOptions(false, null);

    /** Placements composed through the hierarchy. */
    public static final ReadOptions WORLD = new ReadOptions(true, null);

    /** What {@link FileFormat#writeScene} takes. */
    public static final ReadOptions SCENE = new ReadOptions(true, null, null, true);

    /** Options for a listing, in the files' own project. */
    public ReadOptions(boolean world, @Nullable Engine engine) {
        this(world, engine, null, false);
    }
}
