package org.quatcompat.placements;

import java.util.LinkedHashSet;
import java.util.List;

/**
 * What a reader found.
 *
 * @param placements in the order of the files, and within a file in the order written
 * @param warnings each one once
 */
public record Extraction(List<Placement> placements, List<Warning> warnings) {
    /** Copies the lists. */
    public Extraction {
        placements = List.copyOf(placements);
        warnings = List.copyOf(new LinkedHashSet<>(warnings));
    }
}
