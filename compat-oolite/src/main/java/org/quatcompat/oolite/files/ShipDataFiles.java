package org.quatcompat.oolite.files;

import static java.util.stream.Collectors.joining;

import com.dd.plist.NSArray;
import com.dd.plist.NSString;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.quatcompat.core.NumberText;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.placements.Extraction;
import org.quatcompat.placements.FileFormat;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.ReadOptions;
import org.quatcompat.placements.Source;
import org.quatcompat.placements.internal.Findings;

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
        List<ShipEntry> entries = new ArrayList<>();
        for (Source source : sources) {
            for (Source plist : Packs.shipDataIn(source)) {
                entries.addAll(ShipEntry.allIn(plist));
            }
        }
        return new Shipyard(entries, options.world()).build();
    }

    /** Writes one {@code subentities} array. Oolite takes only its own quaternions, so the two functions are not used. */
    @Override
    public void write(
            List<Placement> placements,
            Function<Quaternion, String> rotationText,
            Function<Vector3, String> positionText,
            Appendable out)
            throws IOException {
        out.append("subentities = (\n");
        for (int i = 0; i < placements.size(); i++) {
            Placement placement = placements.get(i);
            out.append('\t')
                    .append(Findings.comment(placement))
                    .append("\t{ subentity_key = ")
                    .append(quoted(placement.name()))
                    .append(';');
            out.append(
                    placement.role().equals("dock")
                            ? " is_dock = yes;"
                            : placement.role().equals("ball_turret") ? " type = \"ball_turret\";" : "");
            if (placement.position() != null) {
                out.append(" position = ")
                        .append(array(placement.position().toArray()))
                        .append(';');
            }
            if (placement.rotation() != null) {
                out.append(" orientation = ")
                        .append(array(placement.rotation().normalize().toArray()))
                        .append(';');
            }
            out.append(i + 1 < placements.size() ? " },\n" : " }\n");
        }
        out.append(");\n");
    }

    private static String quoted(String text) {
        String inArray = new NSArray(new NSString(text)).toASCIIPropertyList();
        return inArray.substring(inArray.indexOf('"'), inArray.lastIndexOf('"') + 1);
    }

    private static String array(double[] numbers) {
        return Arrays.stream(numbers)
                .mapToObj(n -> NumberText.shortest(Math.abs(n) < 1e-12 ? 0 : (float) n))
                .collect(joining(", ", "(", ")"));
    }
}
