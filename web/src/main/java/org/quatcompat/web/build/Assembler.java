package org.quatcompat.web.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Joins the page's text, style, scripts, rules and WebAssembly into one file. */
public final class Assembler {
    private static final int MOST_BYTES = 2_500_000;
    private static final Pattern PLACE = Pattern.compile("<!-- include (\\S+) -->");

    /** The scripts are modules, so that each is checked alone. In the page they share one scope. */
    private static final Pattern MODULE_WORDS = Pattern.compile("(?m)^import .*\\n|^export ");

    private Assembler() {}

    /** The argument is the folder of this module. */
    public static void main(String[] args) throws IOException {
        Path module = Path.of(args[0]);
        Path sources = module.resolve("src/main/page");
        Map<String, String> parts = Map.of(
                "style", element("<style>", Files.readString(sources.resolve("page.css")), "</style>"),
                "rules", rules(module.resolve("..")),
                "wasm",
                        element(
                                "<script type=\"text/plain\" id=\"wasm\">",
                                packed(module.resolve("target/wasm/classes.wasm")),
                                "</script>"),
                "loader",
                        element(
                                "<script>",
                                Files.readString(module.resolve("target/wasm/classes.wasm-runtime.js")),
                                "</script>"),
                "scripts", element("<script type=\"module\">", scripts(sources), "</script>"));
        byte[] page = PLACE.matcher(Files.readString(sources.resolve("page.html")))
                .replaceAll(place -> Matcher.quoteReplacement(requireNonNull(parts.get(place.group(1)), place.group())))
                .getBytes(UTF_8);
        if (page.length > MOST_BYTES) {
            throw new IOException("the page has " + page.length + " bytes, and may have " + MOST_BYTES);
        }
        Files.write(module.resolve("target/quatcompat.html"), page);
    }

    private static String element(String opener, String text, String closer) throws IOException {
        if (text.contains(closer) || text.contains("<!--")) {
            throw new IOException("the text of " + opener + " would end it early");
        }
        return opener + text + closer;
    }

    private static String scripts(Path sources) throws IOException {
        StringBuilder scripts = new StringBuilder();
        for (String name :
                List.of("library", "dom", "state", "picture", "convert", "port", "quirks", "conventions", "main")) {
            scripts.append(MODULE_WORDS
                    .matcher(Files.readString(sources.resolve(name + ".js")))
                    .replaceAll(""));
        }
        return scripts.toString();
    }

    /** The rule files of every module's languages. */
    private static String rules(Path project) throws IOException {
        StringBuilder rules = new StringBuilder();
        for (Path module : sorted(project)) {
            for (Path file : sorted(module.resolve("src/main/resources/quatcompat-languages"))) {
                rules.append(element(
                        "<script type=\"text/plain\" id=\"/quatcompat-languages/" + file.getFileName() + "\">",
                        Files.readString(file),
                        "</script>\n"));
            }
        }
        return rules.toString();
    }

    private static List<Path> sorted(Path folder) throws IOException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.sorted().toList();
        }
    }

    private static String packed(Path wasm) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            Files.copy(wasm, out);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
