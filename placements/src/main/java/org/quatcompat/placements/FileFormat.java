package org.quatcompat.placements;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.Engine;

/** The reader of one engine's files. It never changes them. */
public interface FileFormat {
    /** What it reads, for messages. */
    String title();

    /** Whether the start of the source looks like this format, whatever its name. */
    boolean recognises(Source source) throws IOException;

    /**
     * Reads files that may refer to each other.
     *
     * @throws BadFileException if one is malformed or passes a {@linkplain Limits limit}
     */
    Extraction read(List<Source> sources, ReadOptions options) throws IOException;

    /**
     * Writes placements as text to paste into the engine.
     *
     * @param placements already in this engine's convention, none of them wholly unknown
     * @param rotationText writes a stored quaternion in the notation that the user chose
     * @param positionText writes a position
     */
    void write(
            List<Placement> placements,
            Function<Quaternion, String> rotationText,
            Function<Vector3, String> positionText,
            Appendable out)
            throws IOException;

    /**
     * Writes one whole file for the engine to load, which {@link #read} reads back.
     *
     * @param placements read with {@link ReadOptions#SCENE}, and already in the convention of {@code engine}
     * @param notes hears what the file cannot hold
     * @throws UnsupportedOperationException if this format has no such file
     */
    default void writeScene(List<Placement> placements, Engine engine, Consumer<String> notes, Appendable out)
            throws IOException {
        throw new UnsupportedOperationException(title() + " are not written as a scene");
    }
}
