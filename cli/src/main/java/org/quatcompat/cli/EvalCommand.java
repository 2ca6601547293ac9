package org.quatcompat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Catalogue;
import org.quatcompat.conformance.Evaluator;
import org.quatcompat.conformance.Operation;
import org.quatcompat.conformance.Outcome;
import org.quatcompat.conformance.Value;
import org.quatcompat.porting.internal.call.CallArguments;

/** Runs one operation, or serves the line protocol. */
final class EvalCommand implements Subcommand {
    @Override
    public String name() {
        return "eval";
    }

    @Override
    public Usage usage() {
        return new Usage(
                        "Run an engine's own function, quirks included.",
                        "eval ue3.QuatFindBetween \"[-1,0,0]\" \"[1,0,0]\"",
                        "eval --list unity",
                        "eval - < requests.jsonl")
                .flag("--list", "List the operations, of one dialect if it is named.")
                .flag("--json", "Print one JSON object.")
                .values(
                        "OP ARG",
                        "DIALECT.Name and its arguments, as JSON or as `convert` takes them; or - to answer requests on standard input, one a line.");
    }

    @Override
    public int run(Given given, Terminal terminal) throws IOException {
        List<String> words = given.values();
        if (given.has("--list")) {
            list(
                    words.isEmpty() ? Catalogue.operations() : Catalogue.operations(words.get(0)),
                    given.has("--json"),
                    terminal);
        } else if (words.equals(List.of("-"))) {
            Evaluator.serve(new InputStreamReader(terminal.in(), UTF_8), terminal.out());
        } else if (words.isEmpty()) {
            throw given.misuse("name an operation, or give --list or -");
        } else {
            Spec operation = Registry.operation(words.get(0));
            Outcome outcome =
                    operation.call(new CallArguments(operation, terminal::note).read(words.subList(1, words.size())));
            if (given.has("--json")) {
                terminal.println(Value.object(
                        "result", outcome.result(), "grade", outcome.grade().toString(), "quirks", outcome.quirks()));
            } else {
                terminal.println(outcome.result() + "\ngrade: " + outcome.grade());
                for (String id : outcome.quirks()) {
                    terminal.println("quirk: " + id + ": " + Catalogue.quirk(id).summary());
                }
            }
        }
        return 0;
    }

    private static void list(List<Operation> operations, boolean asJson, Terminal terminal) throws IOException {
        if (asJson) {
            terminal.println(Value.of(operations.stream()
                    .map(op -> Value.object(
                            "op",
                            op.name(),
                            "grade",
                            op.grade().toString(),
                            "signature",
                            op.signature(),
                            "summary",
                            op.summary()))
                    .toList()));
            return;
        }
        Columns table = new Columns(3);
        operations.forEach(op -> table.add(op.name(), op.grade().toString(), op.signature()));
        table.writeTo(terminal.out());
    }
}
