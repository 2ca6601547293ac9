package org.quatcompat.oolite.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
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

/** Oolite's {@code shipdata.plist}, in OpenStep or XML syntax, alone or inside an {@code .oxz} or an {@code .oxp} folder. */
public final class ShipDataFiles implements FileFormat {

    @Override
    public String title() {
        return "Oolite ship data (a property list, an .oxz or an .oxp folder)";
    }

    @Override
    public boolean recognises(Source source) throws IOException {
        return source.isFolder() || Packs.isArchive(source) || PlistText.looksLikeOne(source.head());
    }

    /** Lists every subentity but the flashers, which have no rotation. Entries may name entries in the other sources. */
    @Override
    public Extraction read(List<Source> sources, ReadOptions options) throws IOException {
        Findings findings = new Findings();
        List<ShipEntry> entries = new ArrayList<>();
        List<ShipEntry> overrides = new ArrayList<>();
        for (Source source : sources) {
            for (Source plist : Packs.shipDataIn(source, findings)) {
                (Packs.holdsOverrides(plist) ? overrides : entries).addAll(ShipEntry.allIn(plist));
            }
        }
        new Shipyard(new ShipRegistry(entries, overrides, findings), options, findings).build();
        return findings.toExtraction();
    }

    /** Writes one {@code subentities} array. Oolite takes only its own quaternions, so the two functions are not used. */
    @Override
    public void write(
            List<Placement> placements,
            Function<Quaternion, String> rotationText,
            Function<Vector3, String> positionText,
            Appendable out)
            throws IOException {
        ShipDataWriter.writeList(placements, out);
    }

    @Override
    public void writeScene(List<Placement> placements, Engine engine, Consumer<String> notes, Appendable out)
            throws IOException {
        ShipDataWriter.writeShip(SceneNode.of(placements, Limits.NESTING / 2, notes), notes, out);
    }
}
