package org.quatcompat.conformance.check;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.internal.Texts;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Source;
import org.quatcompat.placements.internal.LineReader;

/** The format of a vector file: a header line, and then one case a line. */
final class VectorFile {
    static final String FORMAT = "quatcompat-vectors";
    private static final int VERSION = 1;

    private VectorFile() {}

    static Value header(String engine, long seed, long count) {
        return Value.object("format", FORMAT, "version", VERSION, "engine", engine, "seed", seed, "count", count);
    }

    /** What a file holds. */
    record Content(String engine, long seed, List<Batch> batches) {}

    static Content read(Source source) throws IOException {
        try (Reader in = source.text()) {
            LineReader lines = new LineReader(in);
            try {
                return read(lines);
            } catch (IllegalArgumentException e) {
                throw new BadFileException(source.name(), lines.number(), String.valueOf(e.getMessage()));
            }
        }
    }

    private static Content read(LineReader lines) throws IOException {
        String first = lines.next();
        Value header = first == null ? Value.object() : Value.parse(first);
        if (!header.get("format").equals(Value.of(FORMAT))) {
            throw new IllegalArgumentException(
                    "this is no vector file: it lacks the header that `vectors` writes without --requests-only");
        }
        if (header.get("version").asInt() > VERSION) {
            throw new IllegalArgumentException("format version " + header.get("version") + " needs a newer quatcompat");
        }
        if (!header.get("seed").toString().matches("-?\\d{1,19}")) {
            throw new IllegalArgumentException("the seed is not an integer: "
                    + Texts.excerpt(header.get("seed").toString()));
        }
        Map<Spec, List<TestCase>> cases = new LinkedHashMap<>();
        Set<String> ids = new HashSet<>();
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (!line.isEmpty()) {
                TestCase read = caseOf(Value.parse(line));
                if (!ids.add(read.id()) || !read.id().startsWith(read.op() + "/")) {
                    throw new IllegalArgumentException("the id " + Texts.excerpt(read.id())
                            + " is used twice, or does not start with its operation and a slash");
                }
                cases.computeIfAbsent(Registry.operation(read.op()), operation -> new ArrayList<>())
                        .add(read);
            }
        }
        if (ids.size() != header.get("count").asDouble()) {
            throw new IllegalArgumentException("the header promises " + header.get("count") + " cases but there are "
                    + ids.size() + "; the file may be cut short");
        }
        List<Batch> batches = new ArrayList<>();
        cases.forEach((operation, list) -> batches.add(new StoredBatch(operation, list)));
        return new Content(
                header.get("engine").asText(), Long.parseLong(header.get("seed").toString()), batches);
    }

    private static TestCase caseOf(Value line) {
        Spec operation = Registry.operation(line.get("op").asText());
        Grade grade = grade(line.get("grade"));
        return new TestCase(
                line.get("id").asText(),
                operation.name(),
                operation.read(line.get("args").items()).values(),
                line.get("expect"),
                grade,
                line.get("gradeUpToSign").isNull() ? grade : grade(line.get("gradeUpToSign")),
                line.get("tolerance").asDouble(),
                !line.get("exactOnly").isNull() && line.get("exactOnly").asBoolean(),
                line.get("quirks").items().stream().map(Value::asText).toList(),
                line.get("source").isNull() ? "" : line.get("source").asText());
    }

    private static Grade grade(Value name) {
        return Stream.of(Grade.values())
                .filter(grade -> grade.toString().equals(name.asText()))
                .findFirst()
                .orElseThrow(() -> Texts.unknown(
                        "grade",
                        name.asText(),
                        Stream.of(Grade.values()).map(Grade::toString).toList()));
    }
}
