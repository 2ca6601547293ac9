/** Oolite's quaternions, and its ship data. */
module org.quatcompat.oolite {
    requires static org.jspecify;
    requires transitive org.quatcompat.core;

    exports org.quatcompat.oolite;
}
