package org.quatcompat.catalogue.internal;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.placements.Extraction;
import org.quatcompat.placements.FileFormat;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.ReadOptions;
import org.quatcompat.placements.Source;

/** Gives a family's format a public name in its adapter's package, without that package depending on the readers below it. */
public abstract class RegisteredFormat implements FileFormat {
    private final FileFormat format;

    protected RegisteredFormat(String family) {
        format = Registry.formatOfFamily(family);
    }

    @Override
    public String title() {
        return format.title();
    }

    @Override
    public boolean recognises(Source source) throws IOException {
        return format.recognises(source);
    }

    @Override
    public Extraction read(List<Source> sources, ReadOptions options) throws IOException {
        return format.read(sources, options);
    }

    @Override
    public void write(
            List<Placement> placements,
            Function<Quaternion, String> rotationText,
            Function<Vector3, String> positionText,
            Appendable out)
            throws IOException {
        format.write(placements, rotationText, positionText, out);
    }

    @Override
    public void writeScene(List<Placement> placements, Engine engine, Consumer<String> notes, Appendable out)
            throws IOException {
        format.writeScene(placements, engine, notes, out);
    }
}
