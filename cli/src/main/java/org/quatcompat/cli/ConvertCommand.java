package org.quatcompat.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.quatcompat.cli.table.TableConverter;
import org.quatcompat.cli.table.TableRequest;
import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.convert.Conversion;
import org.quatcompat.conformance.convert.Converter;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.core.convention.Engine;

/** Converts one value, or a table. */
final class ConvertCommand implements Subcommand {
    @Override
    public String name() {
        return "convert";
    }

    @Override
    public Usage usage() {
        return new Usage(
                        "Convert a rotation, a vector or a CSV table of them to another engine, exactly.",
                        "convert --from unity --to ue5 \"Quaternion.Euler(10f, 20f, 30f)\"",
                        "convert --from oolite --to unity:euler --json 1 0 1 0",
                        "convert --from ue3:position --to unity --unit-cm 1.9 \"(X=100,Z=-50)\"",
                        "convert --from unity --to ue5:rotator --csv in.csv -o out.csv --positions")
                .notation(
                        "--from",
                        engineNames()
                                + "; or a frame such as right=+x,up=+z,forward=+y,order=wxyz. Forms: quat, euler, rotator, matrix, axes, axis-angle, position, direction. Without a form, the value decides.")
                .notation("--to", "The target. Without it, a table of all engines.")
                .flag("--json", "Print an array of numbers.")
                .unitOfLength()
                .option("--csv", "IN", Path.class, "Convert a table; - is standard input.")
                .output()
                .option(
                        "--columns",
                        "a,b,c,d",
                        String.class,
                        "One value's columns, by name or by number from 1. Without it, every rotation is converted.")
                .flag("--positions", "Convert the table's position columns too.")
                .option("--position-columns", "x,y,z", String.class, "The same, naming the columns.")
                .choice(
                        "--decimal-mark",
                        "MARK",
                        List.of(".", ","),
                        "The table's decimal mark, where its numbers leave that open.")
                .flag("--skip-bad-rows", "Leave out rows that cannot be converted, and count them.")
                .values(
                        "VALUE",
                        "As the engine prints it or as you copied it, in one argument or several; - is standard input.");
    }

    private static String engineNames() {
        StringJoiner names = new StringJoiner(", ");
        for (Engine engine : Notation.engines()) {
            names.add(String.join("/", engine.names()));
        }
        return names.toString();
    }

    @Override
    public int run(Given given, Terminal terminal) throws IOException {
        List<String> words = given.values();
        Notation from = given.notation("--from");
        if (given.has("--unit-cm")
                && from.engine().hasFixedUnit()
                && given.has("--to")
                && given.notation("--to").engine().hasFixedUnit()) {
            terminal.note("--unit-cm has no effect, since both engines fix their unit");
        }
        if (given.has("--csv")) {
            given.refuse("does not go with --csv", "--json");
            if (!words.isEmpty()) {
                throw given.misuse("give either a value or --csv, not both");
            }
            convertTable(given, terminal);
            return 0;
        }
        given.refuse(
                "needs --csv", "--columns", "--positions", "--position-columns", "--decimal-mark", "--skip-bad-rows");
        if (words.isEmpty()) {
            throw given.misuse("give a value to convert, or --csv");
        }
        String value = words.equals(List.of("-"))
                ? terminal.source(Path.of("-")).head().strip()
                : String.join(" ", words);
        List<Conversion> conversions = new ArrayList<>();
        for (Notation to : given.has("--to")
                ? List.of(given.notation("--to"))
                : from.read(value).notation().usualTargets().stream()
                        .map(given::withUnit)
                        .toList()) {
            conversions.add(Converter.convert(from, to, value));
        }
        Set<String> notes = new LinkedHashSet<>();
        Columns table = new Columns(2);
        Map<String, Value> json = new LinkedHashMap<>();
        for (Conversion conversion : conversions) {
            notes.addAll(conversion.notes());
            table.add(conversion.to().toString(), conversion.text());
            json.put(conversion.to().toString(), conversion.json());
        }
        Output.text(given.path("-o"), terminal, out -> {
            if (given.has("--json")) {
                out.write((given.has("--to") ? conversions.get(0).json() : Value.of(json)) + "\n");
            } else if (given.has("--to")) {
                out.write(conversions.get(0).text() + "\n");
            } else {
                table.writeTo(out);
            }
        });
        for (String note : notes) {
            terminal.note(note);
        }
        return 0;
    }

    private static void convertTable(Given given, Terminal terminal) throws IOException {
        String mark = given.get("--decimal-mark", "");
        if (!List.of("", ".", ",").contains(mark)) {
            throw given.misuse("--decimal-mark must be . or ,");
        }
        Path file = given.get("--csv", Path.of(""));
        boolean isPiped = file.toString().equals("-");
        if (Files.isDirectory(file)) {
            throw new IOException(file + ": this is a folder, not a table");
        }
        TableRequest request = new TableRequest(
                isPiped ? "standard input" : file.toString(),
                given.notation("--from"),
                given.notation("--to"),
                names(given, "--columns"),
                given.has("--positions") || given.has("--position-columns"),
                names(given, "--position-columns"),
                mark,
                given.has("--skip-bad-rows"));

        Output.bytes(given.path("-o"), terminal, out -> {
            // The input is closed before the output replaces it, which Windows needs when they are one file.
            try (InputStream in = isPiped
                    ? terminal.in()
                    : Files.isRegularFile(file) || !Files.exists(file)
                            ? Files.newInputStream(file)
                            : new FileInputStream(file.toFile())) {
                TableConverter.convert(request, in, out, terminal::note, rows -> terminal.progress(rows, "rows"));
            }
        });
    }

    private static List<String> names(Given given, String option) {
        return given.has(option) ? List.of(given.get(option, "").split(",", -1)) : List.of();
    }
}
