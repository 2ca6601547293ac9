/** Oolite's quaternions, and its ship data. */
module org.quatcompat.oolite {
    requires static org.jspecify;
    requires transitive org.quatcompat.core;
    requires transitive org.quatcompat.placements;
    requires transitive org.quatcompat.catalogue;
    requires com.dd.plist;
    requires java.xml;

    exports org.quatcompat.oolite;

    provides org.quatcompat.catalogue.internal.Family with
            org.quatcompat.oolite.catalogue.OoliteFamily;
}
