/** Rotators and quaternions of Unreal Engine 1 to 5, and T3D text. */
module org.quatcompat.unreal {
    requires static org.jspecify;
    requires transitive org.quatcompat.core;
    requires transitive org.quatcompat.placements;
    requires transitive org.quatcompat.catalogue;

    exports org.quatcompat.unreal;

    provides org.quatcompat.catalogue.internal.Family with
            org.quatcompat.unreal.catalogue.UnrealFamily;
}
