package org.quatcompat.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quatcompat.conformance.convert.Notation;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** What the user typed. */
record Given(ParseResult parsed) {
    boolean has(String option) {
        return parsed.hasMatchedOption(option);
    }

    <T> T get(String option, T otherwise) {
        return parsed.matchedOptionValue(option, otherwise);
    }

    String required(String option) {
        if (!has(option)) {
            throw misuse("give " + option + " "
                    + parsed.commandSpec().findOption(option).paramLabel());
        }
        return get(option, "");
    }

    @Nullable
    Path path(String option) {
        return has(option) ? get(option, Path.of("")) : null;
    }

    Notation notation(String option) {
        return withUnit(Notation.parse(required(option)));
    }

    Notation withUnit(Notation notation) {
        return has("--unit-cm") ? notation.withCentimetresPerUnit(get("--unit-cm", 0.0)) : notation;
    }

    List<String> words() {
        return List.of(parsed.matchedPositionalValue(0, new String[0]));
    }

    /** The words, of which a mistyped option is not one. */
    List<String> values() {
        for (String word : words()) {
            if (word.length() > 1
                    && word.charAt(0) == '-'
                    && (word.charAt(1) == '-' || (word.length() == 2 && Character.isLetter(word.charAt(1))))) {
                throw new UnmatchedArgumentException(parsed.commandSpec().commandLine(), List.of(word));
            }
        }
        return words();
    }

    void refuse(String reason, String... options) {
        for (String option : options) {
            if (has(option)) {
                throw misuse(option + " " + reason);
            }
        }
    }

    ParameterException misuse(String message) {
        return new ParameterException(parsed.commandSpec().commandLine(), message);
    }
}
