package org.quatcompat.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.core.internal.Texts;
import org.quatcompat.placements.Source;
import org.quatcompat.porting.Translation;

/** Translates rotation code. */
final class PortCommand implements Subcommand {
    @Override
    public String name() {
        return "port";
    }

    @Override
    public Usage usage() {
        return new Usage(
                        "Translate rotation code to another engine's language, and check the translation by running both.",
                        "port --from unity --to ue5 \"transform.rotation = Quaternion.Euler(0, yaw, 0) * tilt;\"",
                        "port --from ue5 --to oolite --var Tilt:quat \"GetActorQuat() * Tilt\"",
                        "port --from unity --to ue5 --file Turret.cs")
                .choice("--from", "ENGINE", () -> Translation.engines().iterator(), "One of ${COMPLETION-CANDIDATES}.")
                .choice(
                        "--to",
                        "ENGINE",
                        () -> Translation.engines().iterator(),
                        "The target. Without it, every language.")
                .option(
                        "--var",
                        "NAME:TYPE",
                        String[].class,
                        "A variable's type: quat, vector, number, bool, rotator, euler or object. May be repeated.")
                .option(
                        "--file",
                        "FILE",
                        Path.class,
                        "List the rotation statements of a whole script by line; - is standard input.")
                .flag("--json", "Print one JSON object.")
                .values("CODE", "An expression or statements; - is standard input.");
    }

    @Override
    public int run(Given given, Terminal terminal) throws IOException {
        Path file = given.path("--file");
        List<String> words = given.values();
        if (words.isEmpty() == (file == null)) {
            throw given.misuse("give either code or --file FILE");
        }
        String code = file != null
                ? textOf(terminal.source(file))
                : words.equals(List.of("-")) ? textOf(terminal.source(Path.of("-"))) : String.join(" ", words);
        Map<String, String> types = new HashMap<>();
        for (String typed : given.get("--var", new String[0])) {
            int colon = typed.lastIndexOf(':');
            if (colon <= 0) {
                throw given.misuse("--var takes NAME:TYPE, not " + typed);
            }
            types.put(
                    typed.substring(0, colon).strip(),
                    typed.substring(colon + 1).strip().toLowerCase(Locale.ROOT));
        }
        String from = Notation.parse(given.required("--from")).engine().name();
        Map<String, Translation> translations = new LinkedHashMap<>();
        for (String to : given.has("--to")
                ? List.of(given.required("--to"))
                : Translation.engines().stream()
                        .filter(name -> !name.equals(from))
                        .toList()) {
            translations.put(
                    to,
                    file == null ? Translation.of(from, to, code, types) : Translation.ofScript(from, to, code, types));
        }
        if (given.has("--json")) {
            Map<String, Value> json = new LinkedHashMap<>();
            translations.forEach((to, translation) -> json.put(to, translation.toJson()));
            terminal.println(given.has("--to") ? json.values().iterator().next() : Value.of(json));
        } else {
            for (Map.Entry<String, Translation> each : translations.entrySet()) {
                print(given.has("--to") ? "" : each.getKey(), each.getValue(), terminal);
            }
        }
        return translations.values().stream()
                        .allMatch(translation -> translation.untranslated().isEmpty())
                ? 0
                : 1;
    }

    private static String textOf(Source source) throws IOException {
        if (source.isFolder()) {
            throw new IOException(source.name() + ": this is a folder, not a script");
        }
        StringWriter text = new StringWriter();
        // Taken into memory first, which bounds its size.
        try (InputStream bytes = source.bytes();
                Reader in = Source.of(source.name(), bytes).text()) {
            in.transferTo(text);
        }
        return text.toString();
    }

    private static void print(String title, Translation translation, Terminal terminal) throws IOException {
        if (!title.isEmpty()) {
            terminal.println("// " + title);
        }
        for (String line : translation.code().lines().toList()) {
            // Tabs stay, since GDScript refuses them mixed with spaces.
            terminal.println(
                    Stream.of(line.split("\t", -1)).map(Texts::printable).collect(joining("\t")));
        }
        terminal.flush();
        String prefix = title.isEmpty() ? "" : title + ": ";
        translation
                .notes()
                .forEach(note -> terminal.note(prefix + "line " + note.line() + ": " + note.text()
                        + (note.quirk().isEmpty() ? "" : " [" + note.quirk() + "]")));
        translation
                .untranslated()
                .forEach(
                        note -> terminal.report(prefix + "line " + note.line() + " is not translated: " + note.text()));
        if (translation.checked() > 0) {
            terminal.note(prefix + translation.checked() + (translation.checked() == 1 ? " statement" : " statements")
                    + " checked; grade: " + translation.grade());
        } else if (translation.untranslated().isEmpty()) {
            terminal.note(prefix + "no statement computes a rotation");
        }
    }
}
