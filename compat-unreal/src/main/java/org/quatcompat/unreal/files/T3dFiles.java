package org.quatcompat.unreal.files;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.placements.Extraction;
import org.quatcompat.placements.FileFormat;
import org.quatcompat.placements.Limits;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.ReadOptions;
import org.quatcompat.placements.Source;
import org.quatcompat.placements.internal.Findings;
import org.quatcompat.placements.internal.SceneNode;

/** Unreal's T3D exports and clipboard text, of every generation. */
public final class T3dFiles implements FileFormat {
    private static final Pattern BEGIN =
            Pattern.compile("(?im)^[ \\t]*+Begin[ \\t]+(Map|Level|\\w*Actor|Object|Brush|PolyList|Terrain)\\b");

    @Override
    public String title() {
        return "Unreal T3D and clipboard text";
    }

    @Override
    public boolean recognises(Source source) throws IOException {
        return BEGIN.matcher(source.head()).find();
    }

    /**
     * Lists every actor, and every component that is placed. Unless the options name the generation, a file is taken
     * for UE4/5 if it has their class paths or its angles have decimals, and otherwise for one in 65536ths of a turn.
     */
    @Override
    public Extraction read(List<Source> sources, ReadOptions options) throws IOException {
        Findings findings = new Findings();
        for (Source source : sources) {
            T3dScanner scanner = new T3dScanner(source.name(), findings);
            scanner.scan(source);
            Engine engine = options.engine() != null ? options.engine() : scanner.generation();
            new T3dPlacer(source.name(), scanner.actors(), engine, findings).list(options.world());
        }
        return findings.toExtraction();
    }

    /** Writes the property lines of each placement. */
    @Override
    public void write(
            List<Placement> placements,
            Function<Quaternion, String> rotationText,
            Function<Vector3, String> positionText,
            Appendable out)
            throws IOException {
        for (Placement placement : placements) {
            String prefix = T3dPlacer.isModern(placement.engine()) ? "Relative" : "";
            out.append(Findings.comment(placement));
            if (placement.position() != null) {
                out.append(prefix)
                        .append("Location=")
                        .append(positionText.apply(placement.position()))
                        .append('\n');
            }
            if (placement.rotation() != null) {
                out.append(prefix)
                        .append("Rotation=")
                        .append(rotationText.apply(placement.rotation()))
                        .append('\n');
            }
        }
    }

    @Override
    public void writeScene(List<Placement> placements, Engine engine, Consumer<String> notes, Appendable out)
            throws IOException {
        new T3dWriter(engine, out)
                .write(SceneNode.of(placements, T3dPlacer.isModern(engine) ? Limits.ANCESTORS : 1, notes), notes);
    }
}
