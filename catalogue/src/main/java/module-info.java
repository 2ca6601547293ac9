/** The terms in which an engine declares itself, the textbook's dialect, and the lookup of both. */
module org.quatcompat.catalogue {
    requires static org.jspecify;
    requires transitive org.quatcompat.core;
    requires transitive org.quatcompat.placements;
    requires com.fasterxml.jackson.core;

    exports org.quatcompat.catalogue.internal;
    exports org.quatcompat.catalogue.internal.frames;
    exports org.quatcompat.conformance;

    uses org.quatcompat.catalogue.internal.Family;
    uses org.quatcompat.conformance.Catalogue.Index;

    provides org.quatcompat.catalogue.internal.Family with
            org.quatcompat.catalogue.internal.textbook.CoreFamily,
            org.quatcompat.catalogue.internal.frames.OpenFrames;
    provides org.quatcompat.conformance.Catalogue.Index with
            org.quatcompat.catalogue.internal.RegistryIndex;
}
