/** Rotators and quaternions of Unreal Engine 1 to 5, and T3D text. */
module org.quatcompat.unreal {
    requires static org.jspecify;
    requires transitive org.quatcompat.core;
    requires transitive org.quatcompat.placements;

    exports org.quatcompat.unreal;
}
