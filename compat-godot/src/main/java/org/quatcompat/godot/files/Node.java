package org.quatcompat.godot.files;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One node of a scene, after its instances are filled in. */
final class Node {
    final String name;
    final @Nullable Node parent;
    final Map<String, Node> children = new LinkedHashMap<>();
    final LocalPlace place = new LocalPlace();
    final int depth;

    /** Empty where the node comes from a file that is not read. */
    String type = "";

    /** That file, or the empty text. */
    String unread = "";

    /** Whether it is known only from being named inside that file. */
    boolean isSupposed;

    boolean isSpatial;
    String file;
    int line;

    Node(String name, @Nullable Node parent, String file, int line) {
        this.name = name;
        this.parent = parent;
        this.file = file;
        this.line = line;
        depth = parent == null ? 0 : parent.depth + 1;
    }
}
