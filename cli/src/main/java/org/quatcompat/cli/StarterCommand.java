package org.quatcompat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Family;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Catalogue;
import org.quatcompat.conformance.check.Vectors;
import org.quatcompat.core.internal.Texts;

/** Prints a candidate that has the protocol done, and one marked place for each operation. */
final class StarterCommand implements Subcommand {
    /** A part of a template that is written once for each operation. */
    private static final Pattern EACH = Pattern.compile("\\{\\{#}}(.*?)\\{\\{/}}", Pattern.DOTALL);

    /** For a typed language: how to declare, and how to pass, numbers, a number, a boolean, text, a matrix and anything else. */
    private record Language(List<String> parameters, List<String> arguments) {
        static Language untyped(String parameter) {
            return new Language(Collections.nCopies(6, parameter), Collections.nCopies(6, ""));
        }
    }

    private static Map<String, Language> languages() {
        Map<String, Language> languages = new LinkedHashMap<>();
        languages.put("python", Language.untyped("@: Any"));
        languages.put("javascript", Language.untyped("@"));
        languages.put("lua", Language.untyped("@"));
        languages.put(
                "cpp",
                new Language(
                        Stream.of(
                                        "const Numbers& @",
                                        "double @",
                                        "bool @",
                                        "const std::string& @",
                                        "const Json& @",
                                        "const Json& @")
                                .map("[[maybe_unused]] "::concat)
                                .toList(),
                        List.of(
                                "args.at(@).toNumbers()",
                                "args.at(@).toNumber()",
                                "args.at(@).number != 0",
                                "args.at(@).text",
                                "args.at(@)",
                                "args.at(@)")));
        languages.put(
                "csharp",
                new Language(
                        List.of("double[] @", "double @", "bool @", "string @", "double[][] @", "object @"),
                        List.of(
                                "Numbers(args[@])",
                                "Number(args[@])",
                                "(bool)args[@]",
                                "(string)args[@]",
                                "Rows(args[@])",
                                "args[@]")));
        for (Family family : Registry.FAMILIES) {
            family.starters().forEach(name -> languages.put(name, Language.untyped("@: Variant")));
        }
        return languages;
    }

    @Override
    public String name() {
        return "starter";
    }

    @Override
    public Usage usage() {
        return new Usage(
                        "Print a candidate for `check`, with the protocol done and a marked place for each operation.",
                        "starter --engine unity --language python > candidate.py",
                        "starter --engine ue5 --language cpp --op \"Slerp*\" -o candidate.cpp")
                .choice("--engine", "ENGINE", () -> Catalogue.dialects().iterator(), "One of ${COMPLETION-CANDIDATES}.")
                .choice("--language", "LANGUAGE", languages().keySet(), "One of ${COMPLETION-CANDIDATES}.")
                .option("--op", "GLOB", String[].class, "Only the operations that match; may be repeated.")
                .output();
    }

    @Override
    public int run(Given given, Terminal terminal) throws IOException {
        Vectors vectors = VectorsCommand.chosen(Vectors.of(given.required("--engine")), given);
        List<Spec> operations =
                vectors.operationNames().stream().map(Registry::operation).toList();
        String name = given.required("--language").toLowerCase(Locale.ROOT);
        Language language = languages().get(name);
        if (language == null) {
            throw Texts.unknown("language", name, languages().keySet());
        }
        try (InputStream template = templateOf(name, Registry.dialect(vectors.engine()))) {
            String text = EACH.matcher(
                            new String(template.readAllBytes(), UTF_8).replace("{{engine}}", vectors.engine()))
                    .replaceAll(part -> Matcher.quoteReplacement(operations.stream()
                            .map(operation -> fill(part.group(1), operation, language))
                            .collect(joining())));
            Output.text(given.path("-o"), terminal, out -> out.write(text));
        }
        return 0;
    }

    /** An engine's own language calls that engine, so it serves no other. */
    private static InputStream templateOf(String language, Dialect dialect) {
        Family family = Registry.familyOf(dialect);
        InputStream template = family.starters().contains(language)
                ? family.getClass().getResourceAsStream("/quatcompat-starters/" + language + ".txt")
                : Main.class.getResourceAsStream("starters/" + language + ".txt");
        if (template == null) {
            throw new IllegalArgumentException(
                    "the starter in " + language + " calls its own engine, and not " + dialect.name());
        }
        return template;
    }

    private static String fill(String part, Spec operation, Language language) {
        StringJoiner parameters = new StringJoiner(", ");
        StringJoiner arguments = new StringJoiner(", ");
        for (int i = 0; i < operation.parameters().size(); i++) {
            int shape = shapeOf(operation.parameters().get(i));
            parameters.add(language.parameters().get(shape).replace("@", String.valueOf((char) ('a' + i))));
            arguments.add(language.arguments().get(shape).replace("@", String.valueOf(i)));
        }
        return part.replace("{{op}}", operation.name())
                .replace("{{function}}", operation.name().replace('.', '_'))
                .replace("{{parameters}}", parameters.toString())
                .replace("{{arguments}}", arguments.toString())
                .replace("{{call}}", operation.ownCall())
                // Requests always hold the optional argument.
                .replace("{{signature}}", operation.signature().replace("optional ", ""))
                .replace("{{summary}}", operation.summary());
    }

    private static int shapeOf(Kind kind) {
        return switch (kind) {
            case QUATERNION, VECTOR, NORMAL, HP_VECTOR, HP_NORMAL, ROTATOR, DEGREE_TRIPLE, RADIAN_TRIPLE -> 0;
            case DEGREES, RADIANS, FRACTION, NUMBER, TOLERANCE, INTEGER -> 1;
            case BOOLEAN -> 2;
            case TEXT, EULER_ORDER -> 3;
            case MATRIX -> 4;
            case VALUE -> 5;
        };
    }
}
