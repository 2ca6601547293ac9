package org.quatcompat.unity.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Source;
import org.quatcompat.placements.internal.Findings;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * Splits a Unity file at its headers, which are not valid YAML, and parses the wanted fields of the wanted documents.
 * Everything else, which is most of a scene, is passed over unparsed.
 */
final class UnityYaml {
    private static final Pattern HEADER = Pattern.compile("--- !u!(-?\\d{1,18}) &(-?\\d{1,20})( stripped)?\\s*");
    private static final LoadSettings SETTINGS =
            LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
    private static final int LONGEST_WANTED_LINE = 1 << 20;

    /** One object. {@code fields} is what stands under the name of its class. */
    record Document(long classId, long id, boolean isStripped, int line, YamlNode fields) {}

    @FunctionalInterface
    interface Sink {
        void accept(Document document) throws BadFileException;
    }

    private final String file;
    private final int headerLine;
    private final ParserImpl parser;

    private UnityYaml(String file, int headerLine, String body) {
        this.file = file;
        this.headerLine = headerLine;
        this.parser = new ParserImpl(SETTINGS, new StreamReader(SETTINGS, body));
    }

    static void read(Source source, Map<Long, Set<String>> wantedFields, Sink sink) throws IOException {
        try (BufferedReader in = new BufferedReader(source.text(), 1 << 16)) {
            int number = 1;
            String line = in.readLine();
            while (line != null) {
                int headerLine = number;
                Matcher header = HEADER.matcher(line);
                if (line.startsWith("--- !u!") && !header.matches()) {
                    throw new BadFileException(source.name(), number, "this is no valid document header");
                }
                Set<String> wanted = header.matches() ? wantedFields.get(Long.parseLong(header.group(1))) : null;
                StringBuilder body = new StringBuilder();
                boolean keeps = true;
                boolean inString = false;
                for (line = in.readLine(), number++;
                        line != null && !line.startsWith("--- !u!");
                        line = in.readLine(), number++) {
                    if (line.startsWith("<<<<<<< ")) {
                        throw new BadFileException(
                                source.name(), number, "the file holds an unresolved merge conflict");
                    }
                    if (wanted != null) {
                        boolean startsField =
                                line.length() > 2 && line.startsWith("  ") && Character.isLetter(line.charAt(2));
                        keeps = startsField
                                ? wanted.contains(line.substring(2, Math.max(2, line.indexOf(':'))))
                                : keeps;
                        // The parser's time grows with the square of a line's length.
                        if (keeps && line.length() > LONGEST_WANTED_LINE) {
                            throw new BadFileException(
                                    source.name(), number, "the line is longer than the limit of 1 MiB");
                        }
                        inString = keeps && appendMended(line, inString, body);
                        body.append('\n');
                    }
                }
                if (wanted != null) {
                    sink.accept(new Document(
                            Long.parseLong(header.group(1)),
                            new BigInteger(header.group(2)).longValue(),
                            header.group(3) != null,
                            headerLine,
                            new UnityYaml(source.name(), headerLine, body.toString()).fields()));
                }
            }
        }
    }

    /** Spells out the two escapes of YAML that the parser lacks, and tells whether the line ends inside a quoted string. */
    private static boolean appendMended(String line, boolean startsInString, StringBuilder body) {
        int opening = startsInString ? -1 : line.indexOf(':') + 2;
        if (!startsInString && !line.startsWith(": \"", opening - 2)) {
            body.append(line);
            return false;
        }
        body.append(line, 0, opening + 1);
        for (int at = opening + 1; at < line.length(); at++) {
            if (line.charAt(at) == '"') {
                body.append(line, at, line.length());
                return false;
            }
            String piece = line.substring(at, line.charAt(at) == '\\' && at + 1 < line.length() ? ++at + 1 : at + 1);
            body.append(piece.equals("\\L") ? "\\u2028" : piece.equals("\\P") ? "\\u2029" : piece);
        }
        return true;
    }

    private YamlNode fields() throws BadFileException {
        try {
            parser.next();
            if (parser.next().getEventId() == Event.ID.DocumentStart
                    && node(parser.next(), 0).content() instanceof Map<?, ?> byClass
                    && !byClass.isEmpty()
                    && parser.checkEvent(Event.ID.DocumentEnd)) {
                return (YamlNode) byClass.values().iterator().next();
            }
            throw new BadFileException(file, headerLine, "the document holds no object");
        } catch (MarkedYamlEngineException e) {
            throw new BadFileException(file, lineOf(e.getProblemMark()), "the YAML is malformed: " + e.getProblem());
        } catch (YamlEngineException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new BadFileException(file, headerLine, "the YAML of this document is malformed: " + e.getMessage());
        }
    }

    private YamlNode node(Event start, int depth) throws BadFileException {
        int line = lineOf(start.getStartMark());
        Findings.requireShallow(depth, file, line);
        if (start instanceof ScalarEvent scalar) {
            return new YamlNode(file, line, scalar.getValue());
        }
        if (start.getEventId() == Event.ID.SequenceStart) {
            List<YamlNode> items = new ArrayList<>();
            for (Event item = parser.next(); item.getEventId() != Event.ID.SequenceEnd; item = parser.next()) {
                items.add(node(item, depth + 1));
            }
            return new YamlNode(file, line, items);
        }
        if (start.getEventId() != Event.ID.MappingStart) {
            throw new BadFileException(file, line, "a YAML alias, which Unity never writes, is not read");
        }
        Map<String, YamlNode> fields = new HashMap<>();
        for (Event key = parser.next(); key.getEventId() != Event.ID.MappingEnd; key = parser.next()) {
            fields.put(node(key, depth + 1).text(), node(parser.next(), depth + 1));
        }
        return new YamlNode(file, line, fields);
    }

    private int lineOf(Optional<Mark> mark) {
        return headerLine + mark.map(at -> at.getLine() + 1).orElse(0);
    }
}
