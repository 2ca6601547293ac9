package org.quatcompat.conformance.pages;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.quatcompat.conformance.support.Markdown.table;
import static org.quatcompat.conformance.support.Markdown.verifyPage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.quatcompat.catalogue.internal.Concept;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Evidence;
import org.quatcompat.catalogue.internal.QuirkSpec;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Catalogue;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Quirk;
import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.check.Vectors;
import org.quatcompat.conformance.compare.Comparison;
import org.quatcompat.conformance.convert.Notation;

/** The reference pages are the approved files of these tests. */
class PagesTest {
    static final List<String> ENGINES = List.of("unity", "oolite", "ue5", "ue3", "ue2", "ut99", "godot");

    static String link(String quirk) {
        return "[" + Catalogue.quirk(quirk).id() + "](quirks.md#" + quirk + ")";
    }

    static String code(Object text) {
        return "`" + text + "`";
    }

    /** Outside code spans, an asterisk must not start emphasis. */
    static String prose(String text) {
        String[] pieces = text.split("`", -1);
        return IntStream.range(0, pieces.length)
                .mapToObj(i -> i % 2 == 0 ? pieces[i].replace("*", "\\*") : pieces[i])
                .collect(joining("`"));
    }

    private static Map<String, Comparison.Row> rowsOf(Concept concept, List<String> inputs) {
        return Comparison.of(concept.label(), Notation.parse("unity"), inputs).rows().stream()
                .collect(Collectors.toMap(Comparison.Row::engine, row -> row));
    }

    @Test
    void porting() throws IOException {
        StringBuilder concepts = new StringBuilder();
        for (Concept concept : Concept.values()) {
            List<String> ordinary = IntStream.range(0, concept.inputs().size())
                    .mapToObj(i -> switch (concept.inputs().get(i)) {
                        case VECTOR -> i == 0 ? "0.36 0.48 0.8" : "0 1 0";
                        case DEGREES, FRACTION -> "0.5";
                        default -> "0 " + 90 * i + " 0";
                    })
                    .toList();
            Map<String, Comparison.Row> rowOf = rowsOf(concept, ordinary);
            // A blend promises the short way, so it is graded on a pair that needs it too.
            Map<String, Comparison.Row> hardRowOf = concept == Concept.SLERP || concept == Concept.LERP
                    ? rowsOf(concept, List.of("0 0 0", "0 -0.6 0 -0.8", "0.5"))
                    : rowOf;
            List<List<String>> rows = Registry.idioms(concept).stream()
                    .sorted(Comparator.comparingInt(idiom -> ENGINES.indexOf(idiom.engine())))
                    .map(idiom -> List.of(
                            idiom.engine(),
                            rowOf.get(idiom.engine())
                                    .expression()
                                    .lines()
                                    .map(PagesTest::code)
                                    .collect(joining("<br>")),
                            rowOf.get(idiom.engine())
                                    .grade()
                                    .weaker(hardRowOf.get(idiom.engine()).grade())
                                    .toString(),
                            idiom.exceptions()))
                    .toList();
            concepts.append("## ")
                    .append(concept.label())
                    .append("\n\n")
                    .append(concept.meaning())
                    .append("\n\n")
                    .append(table(List.of("Engine", "Write", "Grade", "Except on"), rows))
                    .append('\n');
        }
        verifyPage("porting", Map.of("concepts", concepts.toString()));
    }

    @Test
    void quirks() throws IOException {
        StringBuilder leading = new StringBuilder();
        StringBuilder others = new StringBuilder();
        for (QuirkSpec spec : Registry.quirks()) {
            Quirk quirk = spec.describe();
            Quirk.Example example = quirk.example();
            (spec.leads() ? leading : others)
                    .append(String.format(
                            Locale.ROOT,
                            """
                    ### %s

                    %s

                    - Affects: %s (%s)
                    - Evidence: %s; %s
                    - Example: `%s(%s)` gives `%s`; the textbook %s
                    - Workaround: %s

                    """,
                            quirk.id(),
                            prose(quirk.summary()),
                            String.join(", ", quirk.engines()),
                            quirk.versions(),
                            quirk.grade(),
                            quirk.source(),
                            example.op(),
                            example.args().items().stream().map(Value::toString).collect(joining(", ")),
                            example.result(),
                            example.textbook().isNull() ? "has no answer" : "gives " + code(example.textbook()),
                            prose(quirk.workaround())));
        }
        verifyPage(
                "quirks",
                Map.of(
                        "count",
                        String.valueOf(Catalogue.quirks().size()),
                        "leading",
                        leading.toString(),
                        "others",
                        others.toString()));
    }

    @TestFactory
    Stream<DynamicTest> operations() {
        return Registry.dialects().stream()
                .map(dialect -> dynamicTest(dialect.name(), () -> {
                    StringBuilder text = new StringBuilder();
                    for (Spec op : dialect.operations()) {
                        text.append("## ")
                                .append(op.name())
                                .append("\n\n")
                                .append(code(op.signature()))
                                .append("\n\n")
                                .append(prose(op.summary()))
                                .append("\n\n- Grade: ")
                                .append(op.grade());
                        text.append(
                                        Evidence.of(op).isEmpty()
                                                ? ""
                                                : ", with " + Evidence.of(op).size() + " lines of evidence")
                                .append('\n');
                        op.edges()
                                .forEach(edge -> text.append(
                                                edge.signOnly() ? "- The choice of q or -q is " : "- It is ")
                                        .append(edge.grade())
                                        .append(" for: ")
                                        .append(edge.when())
                                        .append('\n'));
                        String quirks = op.triggers().stream()
                                .map(trigger -> link(trigger.quirk().id()).replace("(quirks", "(../quirks"))
                                .collect(joining(", "));
                        text.append(quirks.isEmpty() ? "" : "- Quirks: " + quirks + "\n")
                                .append('\n');
                    }
                    verifyPage(
                            "operations",
                            "operations/" + dialect.name(),
                            Map.of(
                                    "title",
                                    dialect.title(),
                                    "dialect",
                                    dialect.name(),
                                    "precision",
                                    dialect.isFloat() ? "floats" : "doubles",
                                    "operations",
                                    text.toString()));
                }));
    }

    @Test
    void unknowns() throws IOException {
        Map<String, List<String>> operationsByQuestion = new LinkedHashMap<>();
        for (String dialect : List.of("unity", "ue5", "ue3", "ue2")) {
            for (Spec op : Registry.dialect(dialect).operations()) {
                String open = op.grade() == Grade.ASSUMED
                        ? "all of it"
                        : op.edges().stream()
                                .filter(edge -> edge.grade() == Grade.ASSUMED)
                                .map(edge -> (edge.signOnly() ? "the sign, for " : "") + edge.when())
                                .collect(joining("; "));
                // Input that is not unit is open nearly everywhere, and the page says so once.
                if (!open.matches("|(a quaternion|an axis) that is not unit")
                        && Vectors.of(dialect)
                                .only(op.name())
                                .cases()
                                .anyMatch(each -> each.grade() == Grade.ASSUMED && !each.exactOnly())) {
                    operationsByQuestion
                            .computeIfAbsent(open, key -> new ArrayList<>())
                            .add(code(op.name()));
                }
            }
        }
        verifyPage(
                "unknowns",
                Map.of(
                        "table",
                        table(
                                List.of("Vectors to run", "What is assumed"),
                                operationsByQuestion.entrySet().stream()
                                        .map(row -> List.of(String.join(", ", row.getValue()), row.getKey()))
                                        .toList())));
    }

    @Test
    void evidence() throws IOException {
        List<List<String>> rows = new ArrayList<>();
        for (Dialect dialect : Registry.dialects()) {
            List<String> row =
                    new ArrayList<>(List.of("[" + dialect.name() + "](operations/" + dialect.name() + ".md)"));
            Stream.of(Grade.values())
                    .forEach(grade -> row.add(String.valueOf(dialect.operations().stream()
                            .filter(op -> op.grade() == grade)
                            .count())));
            row.add(String.valueOf(Evidence.of(Registry.familyOf(dialect)).stream()
                    .filter(line -> line.op().startsWith(dialect.name() + "."))
                    .count()));
            rows.add(row);
        }
        verifyPage(
                "evidence",
                Map.of(
                        "table",
                        table(
                                List.of(
                                        "Dialect",
                                        "recorded",
                                        "observed",
                                        "documented",
                                        "reported",
                                        "assumed",
                                        "Lines of evidence"),
                                rows)));
    }
}
