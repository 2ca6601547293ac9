package org.quatcompat.cli;

import java.io.IOException;
import org.quatcompat.conformance.Catalogue;
import org.quatcompat.conformance.check.Vectors;

/** Writes test vectors. */
final class VectorsCommand implements Subcommand {
    @Override
    public String name() {
        return "vectors";
    }

    @Override
    public Usage usage() {
        return withChoiceOfCases(new Usage(
                        "Write test cases with their expected results, one a line.",
                        "vectors --engine unity --op \"Angle*\" --count 1000",
                        "vectors --engine oolite --requests-only -o requests.jsonl"))
                .flag("--requests-only", "Write only id, op and args, with no header.")
                .output();
    }

    static Usage withChoiceOfCases(Usage usage) {
        return usage.choice(
                        "--engine", "ENGINE", () -> Catalogue.dialects().iterator(), "One of ${COMPLETION-CANDIDATES}.")
                .option("--op", "GLOB", String[].class, "Only the operations that match; may be repeated.")
                .option(
                        "--seed",
                        "N",
                        Long.class,
                        "The seed of the random cases (default: " + Vectors.DEFAULT_SEED + ").")
                .option(
                        "--count",
                        "N",
                        Integer.class,
                        "Random cases for each operation, besides the fixed ones (default: " + Vectors.DEFAULT_COUNT
                                + ").");
    }

    /** Narrows and seeds vectors as the options say. */
    static Vectors chosen(Vectors all, Given given) {
        Vectors vectors = given.has("--op") ? all.only(given.get("--op", new String[0])) : all;
        vectors = given.has("--seed") ? vectors.withSeed(given.get("--seed", 0L)) : vectors;
        return given.has("--count") ? vectors.withCount(given.get("--count", 0)) : vectors;
    }

    @Override
    public int run(Given given, Terminal terminal) throws IOException {
        Vectors vectors = chosen(Vectors.of(given.required("--engine")), given);
        Output.text(given.path("-o"), terminal, given.has("--requests-only") ? vectors::writeRequests : vectors::write);
        return 0;
    }
}
