package org.quatcompat.catalogue.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Value;

/** One value that an engine produced, or that a port's tests say it produced. */
public record Evidence(String op, Value args, Value expect, Grade grade, double tolerance, String source) {
    private static final Map<String, List<Evidence>> BY_FAMILY = new ConcurrentHashMap<>();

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

    private static List<Evidence> read(Family family, String file) {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(
                requireNonNull(family.getClass().getResourceAsStream("/quatcompat-evidence/" + file), file), UTF_8))) {
            return in.lines()
                    .map(Value::parse)
                    .map(line -> {
                        boolean isRecorded = line.get("tolerance").isNull();
                        boolean isFromPort = line.get("provenance").isText()
                                && line.get("provenance").asText().startsWith("port-test");
                        return new Evidence(
                                line.get("op").asText(),
                                line.get("args"),
                                line.get("expect"),
                                isRecorded ? Grade.RECORDED : isFromPort ? Grade.REPORTED : Grade.OBSERVED,
                                isRecorded ? 0 : line.get("tolerance").asDouble(),
                                isRecorded ? "" : line.get("source").asText());
                    })
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
