package org.quatcompat.conformance.check;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.internal.Texts;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Source;
import org.quatcompat.placements.internal.LineReader;

/** Cases that are known to fail, each with the answer that is excused: a text file with one a line, and comments after {@code #}. */
public final class KnownFailures {
    /** The empty list. */
    public static final KnownFailures NONE = new KnownFailures(Map.of());

    private static final String HEADER = "# quatcompat known failures, format ";
    private static final int VERSION = 2;
    private static final Pattern ENTRY = Pattern.compile("(\\w++\\.[\\w.]++/[^\\s#]++)\\s*+(.*)", Pattern.DOTALL);

    /** The same wrong answer may differ by this share from one machine to the next. */
    private static final double ROUNDING_SHARE = 1e-6;

    /** Each id's reply, or null where any is excused. */
    private final Map<String, Value> pins;

    KnownFailures(Map<String, Value> pins) {
        this.pins = pins;
    }

    /** A list that excuses any answer to these ids. */
    public static KnownFailures of(Collection<String> ids) {
        Map<String, Value> pins = new LinkedHashMap<>();
        ids.forEach(id -> pins.put(id, Value.NULL));
        return new KnownFailures(pins);
    }

    /** Reads a list of any format version. */
    public static KnownFailures read(Path file) throws IOException {
        return read(Source.of(file));
    }

    /** The same from any source. */
    public static KnownFailures read(Source source) throws IOException {
        try (Reader in = source.text()) {
            LineReader lines = new LineReader(in);
            try {
                return read(lines);
            } catch (IllegalArgumentException e) {
                throw new BadFileException(source.name(), lines.number(), String.valueOf(e.getMessage()));
            }
        }
    }

    private static KnownFailures read(LineReader lines) throws IOException {
        Map<String, Value> pins = new LinkedHashMap<>();
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (line.startsWith(HEADER) && !line.equals(HEADER + 1) && !line.equals(HEADER + VERSION)) {
                throw new IllegalArgumentException(
                        "format " + Texts.excerpt(line.substring(HEADER.length())) + " needs a newer quatcompat");
            }
            Matcher entry = ENTRY.matcher(line);
            if (entry.matches()) {
                pins.put(entry.group(1), pinIn(entry.group(2)));
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                throw new IllegalArgumentException("\"" + Texts.excerpt(line) + "\" is not the id of a case");
            }
        }
        return new KnownFailures(pins);
    }

    private static Value pinIn(String rest) {
        String json = rest.split("#", 2)[0];
        Value pin = json.isBlank() ? Value.NULL : Value.parse(json);
        if (!json.isBlank()
                && !(pin.isObject()
                        && (pin.fields().containsKey("result")
                                || pin.get("error").isText()))) {
            throw new IllegalArgumentException(
                    "after the id there must be {\"result\":...}, {\"error\":\"...\"} or nothing");
        }
        return pin;
    }

    static Value pinOf(Answer answer) {
        return answer.error().isEmpty()
                ? Value.object("result", answer.result())
                : Value.object("error", answer.error());
    }

    boolean isPinned(String id) {
        return !pins.getOrDefault(id, Value.NULL).isNull();
    }

    /** An error excuses any error, since a message may hold an address or a line number. */
    boolean excuses(Answer answer) {
        Value pin = pins.get(answer.testCase().id());
        if (pin == null || pin.isNull()) {
            return pin != null;
        }
        if (pin.get("error").isText() || !answer.error().isEmpty()) {
            return pin.get("error").isText() && !answer.error().isEmpty();
        }
        return Numbers.distance(pin.get("result"), answer.result())
                <= Math.max(
                        answer.testCase().tolerance(),
                        ROUNDING_SHARE * (answer.testCase().tolerance() > 0 ? Numbers.largest(answer.result()) : 0));
    }

    /** The ids, in their order. */
    public Set<String> ids() {
        return Collections.unmodifiableSet(pins.keySet());
    }

    /** Writes the list. */
    public void write(Appendable out) throws IOException {
        out.append(HEADER + VERSION).append('\n');
        for (Map.Entry<String, Value> entry : pins.entrySet()) {
            // In JSON a hash can stand only inside text, where its escape keeps it from starting a comment.
            out.append(entry.getKey())
                    .append(
                            entry.getValue().isNull()
                                    ? ""
                                    : " " + entry.getValue().toString().replace("#", "\\u0023"))
                    .append('\n');
        }
    }
}
