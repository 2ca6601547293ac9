/** Godot 4's Quaternion and Basis, its scenes, and GDScript. */
module org.quatcompat.godot {
    requires static org.jspecify;
    requires transitive org.quatcompat.core;
    requires transitive org.quatcompat.placements;
    requires transitive org.quatcompat.catalogue;

    exports org.quatcompat.godot;

    provides org.quatcompat.catalogue.internal.Family with
            org.quatcompat.godot.catalogue.GodotFamily;
}
