/** Unity's Quaternion, and its scenes, prefabs and clips. */
module org.quatcompat.unity {
    requires static org.jspecify;
    requires transitive org.quatcompat.core;
    requires transitive org.quatcompat.placements;
    requires org.snakeyaml.engine;

    exports org.quatcompat.unity;
}
