package org.quatcompat.benchmarks;

import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks of the named operations, or of all, and prints the core's time as a share of each peer's. */
public final class Ratios {
    private Ratios() {}

    public static void main(String[] arguments) throws RunnerException {
        System.out.println(
                "| Operation | core, ns | JOML, ns | Commons Math, ns | core / JOML | core / Commons Math |\n| --- | --- | --- | --- | --- | --- |");
        for (String operation : arguments.length > 0
                ? List.of(arguments)
                : List.of("multiply", "rotate", "between", "slerp", "fromEuler", "toEuler")) {
            double core = nanoseconds(operation + "_core");
            double joml = nanoseconds(operation + "_joml");
            double commons = nanoseconds(operation + "_commons");
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f | %.1f | %.1f | %.2f | %.2f |%n",
                    operation,
                    core,
                    joml,
                    commons,
                    core / joml,
                    core / commons);
        }
    }

    private static double nanoseconds(String benchmark) throws RunnerException {
        RunResult result = new Runner(new OptionsBuilder()
                        .include("\\." + benchmark + "$")
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle();
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }
}
