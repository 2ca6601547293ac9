package org.quatcompat.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.compare.Comparison;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.core.NumberText;

/** Runs one concept in every engine. */
final class CompareCommand implements Subcommand {
    @Override
    public String name() {
        return "compare";
    }

    @Override
    public Usage usage() {
        Usage usage = new Usage(
                        "Run one concept on the same physical input in every engine, and show who disagrees.",
                        "compare between --in unity 1,0,0 -1,0,0",
                        "compare slerp --in unity:euler 0,0,0 0,90,0 1.5")
                .notation("--in", "The notation of the input, and of the common column (default: unity).")
                .flag("--json", "Print one JSON object.")
                .values(
                        "CONCEPT VALUE",
                        "A concept, and its input with each rotation or vector as one argument. Angles are degrees.");
        List<String> description =
                new ArrayList<>(List.of(usage.spec().usageMessage().description()));
        Comparison.concepts()
                .forEach((concept, meaning) ->
                        description.add(String.format(Locale.ROOT, "  %-11s %s", concept, meaning)));
        usage.spec().usageMessage().description(description.toArray(String[]::new));
        return usage;
    }

    @Override
    public int run(Given given, Terminal terminal) throws IOException {
        List<String> words = given.values();
        if (words.isEmpty()) {
            throw given.misuse(
                    "name a concept: " + String.join(", ", Comparison.concepts().keySet()));
        }
        Comparison comparison =
                Comparison.of(words.get(0), Notation.parse(given.get("--in", "unity")), words.subList(1, words.size()));
        if (given.has("--json")) {
            terminal.println(comparison.toJson());
            return 0;
        }
        Columns table = new Columns(5);
        table.add("engine", "its own result", "in " + comparison.convention() + "'s convention", "grade", "verdict");
        table.add("textbook", "", comparison.textbook().isNull() ? "no answer" : shown(comparison.textbook()));
        for (Comparison.Row row : comparison.rows()) {
            String verdict = row.agrees() ? "agrees" : comparison.textbook().isNull() ? "no right answer" : "DIFFERS";
            table.add(
                    row.engine(),
                    shown(row.result()),
                    shown(row.common()),
                    row.grade().toString(),
                    verdict + (row.quirks().isEmpty() ? "" : ": " + String.join(", ", row.quirks())));
        }
        table.writeTo(terminal.out());
        return 0;
    }

    private static String shown(Value value) {
        if (value.isArray()) {
            return value.items().stream().map(CompareCommand::shown).collect(joining(", ", "[", "]"));
        }
        return value.isNumber()
                ? NumberText.significant(Math.abs(value.asDouble()) < 1e-12 ? 0 : value.asDouble(), 6)
                : value.isNull() ? "none" : value.toString();
    }
}
