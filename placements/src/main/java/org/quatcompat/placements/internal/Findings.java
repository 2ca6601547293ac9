package org.quatcompat.placements.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.NumberText;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Extraction;
import org.quatcompat.placements.Limits;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.Warning;

/** Collects what a reader finds, within the limits. */
public final class Findings {
    private static final long MOST_PATH_CHARACTERS = 200L * Limits.PLACEMENTS;

    private final List<Placement> placements = new ArrayList<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private final IdentityHashMap<Object, Integer> ids = new IdentityHashMap<>();
    private long pathCharacters;

    /** The id of a reader's own object, the same each time; 0 for none. */
    public int idOf(@Nullable Object object) {
        return object == null ? 0 : ids.computeIfAbsent(object, key -> ids.size() + 1);
    }

    /** Counts what a file places and the reader does not list. */
    public void leftOut(String file, int line, long count, String what) {
        if (count > 0) {
            warn(file, line, "not listed: " + count + " " + what, "");
        }
    }

    public void add(Placement placement) throws BadFileException {
        placements.add(placement);
        pathCharacters += placement.path().length();
        requireFew(placements.size(), placement.file(), placement.line());
        if (pathCharacters > MOST_PATH_CHARACTERS) {
            throw new BadFileException(
                    placement.file(),
                    placement.line(),
                    "the paths pass the limit of " + MOST_PATH_CHARACTERS + " characters in all");
        }
    }

    public void warn(String file, int line, String message, String quirk) {
        warnings.add(new Warning(file, line, message, quirk));
    }

    public Extraction toExtraction() {
        return new Extraction(placements, List.copyOf(warnings));
    }

    public static void requireFew(long placements, String file, int line) throws BadFileException {
        if (placements > Limits.PLACEMENTS) {
            throw new BadFileException(
                    file, line, "this expands past the limit of " + Limits.PLACEMENTS + " placements");
        }
    }

    public static void requireShallow(int depth, String file, long line) throws BadFileException {
        if (depth > Limits.NESTING) {
            throw new BadFileException(file, line, "this is nested past the limit of " + Limits.NESTING + " levels");
        }
    }

    public static @Nullable Vector3 ifValid(@Nullable Vector3 position) {
        return position != null && position.isFinite() ? position : null;
    }

    public static @Nullable Quaternion ifValid(@Nullable Quaternion rotation) {
        return rotation != null && rotation.isRotation() ? rotation : null;
    }

    /** A line that names a placement in pasted code. No name can end the comment or continue it. */
    public static String comment(Placement placement) {
        String time = placement.seconds() == null
                ? ""
                : " at " + NumberText.shortest(placement.seconds().floatValue()) + " s";
        String note = placement.note().isEmpty() ? "" : " (" + placement.note() + ")";
        return "// "
                + (placement.path() + time + note)
                        .replaceAll("[\\p{Cc}\\u2028\\u2029\\\\]", " ")
                        .strip() + "\n";
    }
}
