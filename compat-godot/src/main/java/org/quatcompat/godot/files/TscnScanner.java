package org.quatcompat.godot.files;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.Predicate;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Source;

/** Splits a scene file into sections. It follows quotes and brackets, since a value may span lines that look like headings. */
final class TscnScanner {
    private static final int END = -1;

    /** Only a mesh or the like is longer, and no such value is kept. */
    private static final int LONGEST_KEPT = 1 << 16;

    private final String file;
    private final Reader in;
    private final Predicate<String> isWanted;
    private final char[] buffer = new char[1 << 14];
    private int position;
    private int limit;
    private int next;
    private int line = 1;

    private TscnScanner(String file, Reader in, Predicate<String> isWanted) {
        this.file = file;
        this.in = in;
        this.isWanted = isWanted;
    }

    /** Every section, with those of its properties whose key is wanted. */
    static List<Section> scan(Source source, Predicate<String> isWanted) throws IOException {
        try (Reader in = source.text()) {
            return new TscnScanner(source.name(), in, isWanted).sections();
        }
    }

    private List<Section> sections() throws IOException {
        List<Section> sections = new ArrayList<>();
        advance();
        for (skipSpace(); next != END; skipSpace()) {
            int start = line;
            if (next == '[') {
                advance();
                sections.add(heading(start));
            } else {
                String key = key(start, "expected a heading, or a property and \"=\"");
                if (sections.isEmpty()) {
                    throw new BadFileException(file, start, "a scene starts with [gd_scene]");
                }
                String value = value(/* inHeading= */ false, isWanted.test(key));
                if (isWanted.test(key)) {
                    sections.get(sections.size() - 1).properties().add(new Section.Property(key, value, start));
                }
            }
        }
        return sections;
    }

    private Section heading(int start) throws IOException {
        Section section = new Section(
                value(/* inHeading= */ true, /* isKept= */ true), start, new HashMap<>(), new ArrayList<>());
        for (skipSpace(); next != ']'; skipSpace()) {
            section.attributes()
                    .put(
                            key(start, "this heading is not closed, or an attribute lacks its \"=\""),
                            value(/* inHeading= */ true, /* isKept= */ true));
        }
        advance();
        return section;
    }

    private String key(int start, String fault) throws IOException {
        StringBuilder key = new StringBuilder();
        for (boolean isQuoted = false; next != '=' || isQuoted; advance()) {
            if (next == END
                    || next == '\n'
                    || key.length() > LONGEST_KEPT
                    || (!isQuoted && (next == '[' || next == ']'))) {
                throw new BadFileException(file, start, fault);
            }
            isQuoted ^= next == '"';
            key.append((char) next);
        }
        advance();
        return Section.unquoted(key.toString().strip());
    }

    private String value(boolean inHeading, boolean isKept) throws IOException {
        skipSpace();
        int start = line;
        StringBuilder value = new StringBuilder();
        boolean isQuoted = false;
        boolean isEscaped = false;
        for (int depth = 0; isQuoted || depth > 0 || !endsValue(inHeading); advance()) {
            if (next == END) {
                throw new BadFileException(
                        file,
                        start,
                        isQuoted ? "this text has no closing quote" : "a bracket of this value is not closed");
            }
            if (!isQuoted && next == ';') {
                skipComment();
            }
            isQuoted ^= next == '"' && !isEscaped;
            isEscaped = isQuoted && next == '\\' && !isEscaped;
            depth += isQuoted ? 0 : "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
            if (depth < 0) {
                throw new BadFileException(file, line, "this bracket closes nothing");
            }
            if (isKept && value.append((char) next).length() > LONGEST_KEPT) {
                throw new BadFileException(
                        file, start, "this value is longer than the limit of " + LONGEST_KEPT + " characters");
            }
        }
        return value.toString().strip();
    }

    private boolean endsValue(boolean inHeading) {
        return next == END
                || next == '\n'
                || next == ';'
                || (inHeading && (next == ']' || Character.isWhitespace(next)));
    }

    private void skipSpace() throws IOException {
        while (next == ';' || Character.isWhitespace(next)) {
            skipComment();
            advance();
        }
    }

    private void skipComment() throws IOException {
        for (boolean isComment = next == ';'; isComment && next != '\n' && next != END; ) {
            advance();
        }
    }

    /** Every kind of line end is seen as one line feed. */
    private void advance() throws IOException {
        line += next == '\n' ? 1 : 0;
        next = peek();
        position++;
        if (next == '\r') {
            boolean isPair = peek() == '\n';
            position += isPair ? 1 : 0;
            next = '\n';
        }
    }

    private int peek() throws IOException {
        if (position >= limit) {
            limit = in.read(buffer);
            position = 0;
        }
        return limit < 0 ? END : buffer[position];
    }
}
