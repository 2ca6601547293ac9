package org.quatcompat.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quatcompat.conformance.check.Check;
import org.quatcompat.conformance.check.KnownFailures;
import org.quatcompat.conformance.check.Report;
import org.quatcompat.conformance.check.Vectors;
import org.quatcompat.placements.Source;

/** Checks a candidate. */
final class CheckCommand implements Subcommand {
    private static final double DEFAULT_SECONDS = 10;

    @Override
    public String name() {
        return "check";
    }

    @Override
    public Usage usage() {
        Usage usage = VectorsCommand.withChoiceOfCases(new Usage(
                        "Check an implementation in any language, and say what is wrong with it.",
                        "check --engine unity -- python3 my_port.py",
                        "check --engine core --op \"*Euler\" --json -- node my-port.js",
                        "check --engine unity --results replies.jsonl"))
                .flag("--exact", "Also count cases that rest on rounding, and demand recorded bits.")
                .flag("--strict", "Also fail on the details of behaviour that is only reported or assumed.")
                .flag("--allow-partial", "Excuse the cases that the candidate declines.")
                .option("--case", "ID", String.class, "Run one case, and show it whole.")
                .option("--timeout", "SECONDS", Double.class, "How long the candidate may be silent (default: 10).")
                .option(
                        "--results",
                        "FILE",
                        Path.class,
                        "Check replies that were written offline; - is standard input.")
                .option("--vectors", "FILE", Path.class, "Take the cases from a vector file.")
                .option(
                        "--known-failures",
                        "FILE",
                        Path.class,
                        "Excuse these answers, and complain of any that passes.")
                .option("--write-known-failures", "FILE", Path.class, "List the failing cases here.")
                .option("--junit", "FILE", Path.class, "Also write JUnit XML.")
                .flag("--json", "Print one JSON object.")
                .flag("--verbose", "Show every operation's details.")
                .words("COMMAND", "After --, the candidate and its arguments. No shell is used.");
        usage.spec().parser().stopAtPositional(true);
        return usage;
    }

    @Override
    public int run(Given given, Terminal terminal) throws IOException {
        Path results = given.path("--results");
        if (given.words().isEmpty() == (results == null)) {
            throw given.misuse("give either a command after --, or --results FILE");
        }
        double seconds = given.get("--timeout", DEFAULT_SECONDS);
        if (!(seconds >= 0.001 && seconds <= 1e9)) {
            throw given.misuse("--timeout must be a positive number of seconds");
        }
        for (String input : List.of("--results", "--vectors")) {
            if (given.has(input)) {
                Output.requireOther(given.path("--junit"), given.get(input, Path.of("")));
                Output.requireOther(given.path("--write-known-failures"), given.get(input, Path.of("")));
            }
        }
        if (Stream.of("--results", "--vectors", "--known-failures")
                        .filter(input ->
                                given.get(input, Path.of("")).toString().equals("-"))
                        .count()
                > 1) {
            throw given.misuse("only one file can be standard input");
        }
        Source replies = results == null ? null : terminal.source(results);
        Path known = given.path("--known-failures");
        Check check = Check.of(vectors(given, replies, terminal))
                .withExact(given.has("--exact"))
                .withStrict(given.has("--strict"))
                .withAllowPartial(given.has("--allow-partial"))
                .withKnownFailures(known == null ? KnownFailures.NONE : KnownFailures.read(terminal.source(known)))
                .withProgress((done, total) -> {
                    if (done % 64 == 0) {
                        terminal.progress(done, "of " + total + " cases");
                    }
                });
        Report report = replies == null
                ? check.run(given.words(), Duration.ofMillis((long) (seconds * 1000)))
                : check.run(replies);
        terminal.endProgress();
        publish(report, given, terminal);
        return report.isSuccess() ? 0 : 1;
    }

    private static Vectors vectors(Given given, @Nullable Source replies, Terminal terminal) throws IOException {
        Path file = given.path("--vectors");
        String id = given.get("--case", "");
        Vectors vectors = file != null
                ? Vectors.read(terminal.source(file))
                : Vectors.of(
                        given.has("--engine") || !id.contains(".")
                                ? given.required("--engine")
                                : id.substring(0, id.indexOf('.')));
        if (file != null
                && given.has("--engine")
                && !Vectors.of(given.required("--engine")).engine().equals(vectors.engine())) {
            throw given.misuse(file + " holds cases for " + vectors.engine() + ", not " + given.required("--engine"));
        }
        if (given.has("--case")) {
            given.refuse("does not go with --case, whose id says all", "--seed", "--count");
            return VectorsCommand.chosen(vectors, given)
                    .onlyCase(id.startsWith(vectors.engine() + ".") ? id : vectors.engine() + "." + id);
        }
        return VectorsCommand.chosen(file == null && replies != null ? vectors.answeredBy(replies) : vectors, given);
    }

    private static void publish(Report report, Given given, Terminal terminal) throws IOException {
        report.problems().forEach(problem -> terminal.report("quatcompat: " + problem));
        report.notes().forEach(terminal::note);
        try {
            terminal.out()
                    .write(
                            given.has("--json")
                                    ? report.toJson() + "\n"
                                    : given.has("--verbose") ? report.toString() : report.summary());
            terminal.flush();
        } catch (Terminal.ClosedPipe nobodyIsReading) {
            // The files and the exit status still count.
        }
        if (given.has("--junit")) {
            Output.text(given.path("--junit"), terminal, out -> out.write(report.toJunitXml()));
        }
        if (given.has("--write-known-failures") && !report.problems().isEmpty()) {
            terminal.note("the known-failure list was not written, because the run is incomplete");
        } else if (given.has("--write-known-failures")) {
            Output.text(given.path("--write-known-failures"), terminal, report.failures()::write);
        }
    }
}
