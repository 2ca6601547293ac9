package org.quatcompat.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.Form;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Describes a command to picocli. Annotations would do the same, but reading them doubles the time to start. */
final class Usage {
    private final CommandSpec spec = CommandSpec.create();

    Usage(String purpose, String... examples) {
        StringBuilder footer = new StringBuilder("%nExamples:");
        for (String example : examples) {
            footer.append("%n  quatcompat ").append(example);
        }
        spec.usageMessage()
                .description(purpose)
                .footer(footer.toString())
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(110)
                .longOptionsMaxWidth(32);
        spec.parser().expandAtFiles(false).posixClusteredShortOptionsAllowed(false);
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    }

    CommandSpec spec() {
        return spec;
    }

    Usage flag(String name, String description) {
        spec.addOption(OptionSpec.builder(name).description(description).build());
        return this;
    }

    Usage option(String name, String label, Class<?> type, String description) {
        return add(OptionSpec.builder(name).paramLabel(label).type(type).description(description));
    }

    Usage choice(String name, String label, Iterable<String> choices, String description) {
        return add(OptionSpec.builder(name)
                .paramLabel(label)
                .type(String.class)
                .completionCandidates(choices)
                .description(description));
    }

    Usage notation(String name, String description) {
        List<String> notations = new ArrayList<>();
        for (Engine engine : Notation.engines()) {
            notations.addAll(engine.names());
            for (Form form : engine.forms()) {
                notations.add(engine.name() + ":" + form.name());
            }
        }
        return choice(name, "ENGINE[:FORM]", notations, description);
    }

    Usage output() {
        return add(OptionSpec.builder("-o", "--output")
                .paramLabel("OUT")
                .type(Path.class)
                .description("Write here. The file is replaced at once, and only on success."));
    }

    Usage unitOfLength() {
        return option("--unit-cm", "CM", Double.class, "The length of one unit of ue3, ue2 and ut99 (default: 2).");
    }

    private Usage add(OptionSpec.Builder option) {
        spec.addOption(option.build());
        return this;
    }

    Usage words(String label, String description) {
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel(label)
                .index("0..*")
                .arity("0..*")
                .type(String[].class)
                .description(description)
                .build());
        return this;
    }

    /** Words that may start with a minus sign. */
    Usage values(String label, String description) {
        spec.parser().unmatchedOptionsArePositionalParams(true);
        return words(label, description);
    }
}
