package org.quatcompat.placements;

/** The sizes past which a reader refuses a file. */
public final class Limits {
    /** The most bytes in one scene or map. */
    public static final long FILE_BYTES = 1L << 30;

    /** The most bytes in a property list, which is held in memory, and so the most that an archive may expand to. */
    public static final int IN_MEMORY_BYTES = 64 << 20;

    /** The deepest nesting of brackets or blocks. */
    public static final int NESTING = 200;

    /** The longest chain of parents. */
    public static final int ANCESTORS = 2000;

    /** The most placements, after prefabs and subentities are expanded. */
    public static final int PLACEMENTS = 2_000_000;

    private Limits() {}
}
