/** What the readers of engine files have in common. */
module org.quatcompat.placements {
    requires static org.jspecify;
    requires transitive org.quatcompat.core;

    exports org.quatcompat.placements;
    exports org.quatcompat.placements.internal;
}
