package org.quatcompat.conformance.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.quatcompat.conformance.Value;

/** What one operation's cases have come to, in memory that does not grow with their number, but for a bit each. */
final class Tally {
    private static final int SAMPLED = 200;

    final Batch batch;
    final BitSet settled = new BitSet();
    final BitSet failing = new BitSet();
    private final Map<Verdict, Long> counts = new EnumMap<>(Verdict.class);
    private final Map<Verdict, List<Answer>> samples = new EnumMap<>(Verdict.class);

    Tally(Batch batch) {
        this.batch = batch;
        for (Verdict verdict : Verdict.values()) {
            counts.put(verdict, 0L);
        }
    }

    void add(Verdict verdict, TestCase testCase, Value reply) {
        add(verdict, 1);
        List<Answer> sample = samples.computeIfAbsent(verdict, kind -> new ArrayList<>());
        // The rare cases come last, and are the ones that tell explanations apart.
        boolean hasRoom = sample.size() < (testCase.id().contains("/random/") ? SAMPLED : 3 * SAMPLED);
        if (hasRoom && verdict != Verdict.SKIPPED && verdict != Verdict.UNSUPPORTED) {
            sample.add(Answer.of(testCase, reply));
        }
    }

    void add(Verdict verdict, long cases) {
        counts.merge(verdict, cases, Long::sum);
    }

    OperationReport report() {
        List<Answer> differing =
                sample(Verdict.FAILED).isEmpty() ? sample(Verdict.UNSPECIFIED) : sample(Verdict.FAILED);
        List<Answer> withResults =
                differing.stream().filter(answer -> answer.error().isEmpty()).toList();
        return new OperationReport(
                batch.operation().name(),
                counts,
                withResults.isEmpty()
                        ? null
                        : new Diagnoser(batch.operation(), withResults, sample(Verdict.PASSED)).diagnose(),
                Answer.smallest(sample(Verdict.ERRORED)).orElse(null));
    }

    private List<Answer> sample(Verdict verdict) {
        return samples.getOrDefault(verdict, List.of());
    }
}
