/** Unity's Quaternion, and its scenes, prefabs and clips. */
module org.quatcompat.unity {
    requires static org.jspecify;
    requires transitive org.quatcompat.core;
    requires transitive org.quatcompat.placements;
    requires transitive org.quatcompat.catalogue;
    requires org.snakeyaml.engine;

    exports org.quatcompat.unity;

    provides org.quatcompat.catalogue.internal.Family with
            org.quatcompat.unity.catalogue.UnityFamily;
}
