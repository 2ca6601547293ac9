package org.quatcompat.catalogue.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Value;

/** One value that an engine produced, or that its documentation or a port's tests say it produced. */
public record Evidence(String op, Value args, Value expect, Grade grade, double tolerance, String source, int edition) {
    private static final Map<String, List<Evidence>> BY_FAMILY = new ConcurrentHashMap<>();

    /**
     * A resource in the folder {@code quatcompat-evidence} of a family's module.
     *
     * @param edition the edition of the test cases that first had it
     */
    public record File(String name, int edition) {}

    public static List<Evidence> of(Spec operation) {
        return of(Registry.familyOf(operation.dialect())).stream()
                .filter(line -> line.op().equals(operation.name()))
                .toList();
    }

    public static List<Evidence> of(Family family) {
        return BY_FAMILY.computeIfAbsent(
                family.name(),
                name -> family.evidence().stream()
                        .flatMap(file -> read(family, file).stream())
                        .toList());
    }

    private static List<Evidence> read(Family family, File file) {
        InputStream bytes = requireNonNull(
                family.getClass().getResourceAsStream("/quatcompat-evidence/" + file.name()), file.name());
        try (BufferedReader in = new BufferedReader(new InputStreamReader(bytes, UTF_8))) {
            return in.lines().map(line -> of(Value.parse(line), file)).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A line with no source, or in a file of recordings, was recorded by the method that docs/evidence.md gives for its engine. */
    private static Evidence of(Value line, File file) {
        String source = line.get("source").isNull() ? "" : line.get("source").asText();
        String provenance =
                line.get("provenance").isNull() ? "" : line.get("provenance").asText();
        Grade grade = source.isEmpty() || file.name().endsWith("-recorded.jsonl")
                ? Grade.RECORDED
                : provenance.startsWith("port-test")
                        ? Grade.REPORTED
                        : provenance.equals("documentation") ? Grade.DOCUMENTED : Grade.OBSERVED;
        return new Evidence(
                line.get("op").asText(),
                line.get("args"),
                line.get("expect"),
                grade,
                line.get("tolerance").isNull() ? 0 : line.get("tolerance").asDouble(),
                source,
                file.edition());
    }
}
