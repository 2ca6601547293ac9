package org.quatcompat.conformance.check;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.quatcompat.core.internal.Texts;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Source;
import org.quatcompat.placements.internal.LineReader;

/** The ids of cases that are known to fail: a text file with one a line, and comments after {@code #}. */
public final class KnownFailures {
    /** The empty list. */
    public static final KnownFailures NONE = new KnownFailures(Set.of());

    private static final String HEADER = "# quatcompat known failures, format ";
    private static final int VERSION = 1;

    private final Set<String> ids;

    private KnownFailures(Set<String> ids) {
        this.ids = ids;
    }

    /** A list of these ids. */
    public static KnownFailures of(Collection<String> ids) {
        return new KnownFailures(new LinkedHashSet<>(ids));
    }

    /** Reads a list. */
    public static KnownFailures read(Path file) throws IOException {
        try (Reader in = Source.of(file).text()) {
            LineReader lines = new LineReader(in);
            try {
                return read(lines);
            } catch (IllegalArgumentException e) {
                throw new BadFileException(file.toString(), lines.number(), String.valueOf(e.getMessage()));
            }
        }
    }

    private static KnownFailures read(LineReader lines) throws IOException {
        Set<String> ids = new LinkedHashSet<>();
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (line.startsWith(HEADER) && !line.equals(HEADER + VERSION)) {
                throw new IllegalArgumentException(
                        "format " + Texts.excerpt(line.substring(HEADER.length())) + " needs a newer quatcompat");
            }
            String id = line.split("#", 2)[0].strip();
            if (id.matches("\\w+\\.\\w+/\\S+")) {
                ids.add(id);
            } else if (!id.isEmpty()) {
                throw new IllegalArgumentException("\"" + Texts.excerpt(id) + "\" is not the id of a case");
            }
        }
        return new KnownFailures(ids);
    }

    /** The ids, in their order. */
    public Set<String> ids() {
        return Collections.unmodifiableSet(ids);
    }

    /** Writes the list. */
    public void write(Appendable out) throws IOException {
        out.append(HEADER + VERSION).append('\n');
        for (String id : ids) {
            out.append(id).append('\n');
        }
    }
}
