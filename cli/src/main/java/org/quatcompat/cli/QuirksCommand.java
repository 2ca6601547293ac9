package org.quatcompat.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import org.quatcompat.conformance.Catalogue;
import org.quatcompat.conformance.Quirk;
import org.quatcompat.conformance.Value;

/** Looks quirks up. */
final class QuirksCommand implements Subcommand {
    @Override
    public String name() {
        return "quirks";
    }

    @Override
    public Usage usage() {
        return new Usage(
                        "List the engines' quirks, or explain one.",
                        "quirks --engine unreal",
                        "quirks unity-dot-equality")
                .choice(
                        "--engine",
                        "ENGINE",
                        () -> Catalogue.dialects().iterator(),
                        "Only those of one dialect, or of all Unreal: unreal.")
                .flag("--json", "Print one JSON array.")
                .words("ID", "The quirks to explain.");
    }

    @Override
    public int run(Given given, Terminal terminal) throws IOException {
        if (!given.words().isEmpty()) {
            given.refuse("does not go with an id", "--engine");
        }
        List<Quirk> quirks = !given.words().isEmpty()
                ? given.words().stream().map(Catalogue::quirk).toList()
                : given.has("--engine") ? Catalogue.quirks(given.required("--engine")) : Catalogue.quirks();
        if (given.has("--json")) {
            terminal.println(Value.of(quirks.stream().map(Quirk::toJson).toList()));
            return 0;
        }
        Columns table = new Columns(3);
        for (Quirk quirk : quirks) {
            if (given.words().isEmpty()) {
                table.add(quirk.id(), quirk.grade().toString(), quirk.summary());
            } else {
                Quirk.Example example = quirk.example();
                table.add(quirk.id(), quirk.summary());
                table.add("  affects", String.join(", ", quirk.engines()) + " (" + quirk.versions() + ")");
                table.add("  evidence", quirk.grade() + ": " + quirk.source());
                table.add(
                        "  example",
                        "quatcompat eval " + example.op()
                                + example.args().items().stream()
                                        .map(arg -> " '" + arg + "'")
                                        .collect(joining()));
                table.add("  engine", example.result().toString());
                table.add(
                        "  textbook",
                        example.textbook().isNull()
                                ? "no answer"
                                : example.textbook().toString());
                table.add("  workaround", quirk.workaround());
            }
        }
        table.writeTo(terminal.out());
        return 0;
    }
}
