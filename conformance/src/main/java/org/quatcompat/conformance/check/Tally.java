package org.quatcompat.conformance.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.conformance.Value;

/** What one operation's cases have come to. Its memory grows by a bit for each case, and by the answer to each that fails. */
final class Tally {
    private static final int SAMPLED = 200;

    final Batch batch;
    final BitSet settled = new BitSet();

    /** The reply to each failing case, by its index, as a known-failure list pins it. */
    final Map<Integer, String> failing = new TreeMap<>();

    private final Map<Verdict, Long> counts = new EnumMap<>(Verdict.class);
    private final Map<Verdict, List<Answer>> samples = new EnumMap<>(Verdict.class);
    private final Set<String> declinedOrders = new HashSet<>();
    private final Set<String> answeredOrders = new HashSet<>();

    Tally(Batch batch) {
        this.batch = batch;
        for (Verdict verdict : Verdict.values()) {
            counts.put(verdict, 0L);
        }
    }

    void add(Verdict verdict, TestCase testCase, Value reply) {
        add(verdict, 1);
        if (verdict == Verdict.SKIPPED) {
            return;
        }
        // A library may lack a whole Euler order. All cases of any other operation are one group.
        int order = batch.operation().parameters().indexOf(Kind.EULER_ORDER);
        (verdict == Verdict.UNSUPPORTED ? declinedOrders : answeredOrders)
                .add(order < 0 ? "" : testCase.args().get(order).asText());
        List<Answer> sample = samples.computeIfAbsent(verdict, kind -> new ArrayList<>());
        // The rare cases come last, and are the ones that tell explanations apart.
        if (verdict != Verdict.UNSUPPORTED
                && sample.size() < (testCase.id().contains("/random/") ? SAMPLED : 4 * SAMPLED)) {
            sample.add(Answer.of(testCase, reply));
        }
    }

    void add(Verdict verdict, long cases) {
        counts.merge(verdict, cases, Long::sum);
    }

    Status status() {
        return Status.of(counts, declinedSome());
    }

    private boolean declinedSome() {
        return !Collections.disjoint(declinedOrders, answeredOrders);
    }

    OperationReport report(Check check, boolean isRequired) {
        List<Answer> failed = new ArrayList<>(sample(Verdict.FAILED));
        failed.addAll(sample(Verdict.ERRORED));
        List<Answer> differing = failed.isEmpty() ? sample(Verdict.UNSPECIFIED) : failed;
        boolean isFailing = status() == Status.FAILED
                || (declinedSome() && !check.allowsPartial)
                || (isRequired && status() == Status.UNSUPPORTED);
        return new OperationReport(
                batch.operation().name(),
                counts,
                differing.isEmpty()
                        ? null
                        : new Diagnoser(
                                        batch.operation(),
                                        differing,
                                        sample(Verdict.PASSED),
                                        check.isStrict || failed.isEmpty())
                                .diagnose(),
                Answer.smallest(sample(Verdict.ERRORED)).orElse(null),
                status(),
                isFailing);
    }

    /** The answer to a batch of one case. */
    Optional<Answer> soleAnswer() {
        return batch.size() == 1
                ? samples.values().stream().flatMap(List::stream).findFirst()
                : Optional.empty();
    }

    private List<Answer> sample(Verdict verdict) {
        return samples.getOrDefault(verdict, List.of());
    }
}
