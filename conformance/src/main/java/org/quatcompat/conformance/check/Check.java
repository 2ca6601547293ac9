package org.quatcompat.conformance.check;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.quatcompat.conformance.Value;
import org.quatcompat.placements.Source;

/** Compares a candidate with test vectors. Each {@code with} method returns a changed copy. */
public final class Check {
    final Vectors vectors;
    final boolean isExact;
    final boolean isStrict;
    final boolean allowsPartial;
    final KnownFailures known;
    final Progress progress;

    /** Hears how far a run is. */
    @FunctionalInterface
    public interface Progress {
        /** Called after each answer. */
        void reached(long done, long total);
    }

    private Check(
            Vectors vectors,
            boolean isExact,
            boolean isStrict,
            boolean allowsPartial,
            KnownFailures known,
            Progress progress) {
        this.vectors = vectors;
        this.isExact = isExact;
        this.isStrict = isStrict;
        this.allowsPartial = allowsPartial;
        this.known = known;
        this.progress = progress;
    }

    /** A check that a faithful port in doubles passes. */
    public static Check of(Vectors vectors) {
        return new Check(vectors, false, false, false, KnownFailures.NONE, (done, total) -> {});
    }

    /** The same on the usual vectors of a dialect. */
    public static Check of(String engine) {
        return of(Vectors.of(engine));
    }

    /** Whether to count the cases that rest on rounding, and to demand the bits wherever they are recorded. */
    public Check withExact(boolean exact) {
        return new Check(vectors, exact, isStrict, allowsPartial, known, progress);
    }

    /** Whether the details of reported and assumed behaviour count too. */
    public Check withStrict(boolean strict) {
        return new Check(vectors, isExact, strict, allowsPartial, known, progress);
    }

    /** Whether an operation may decline some of its cases. */
    public Check withAllowPartial(boolean allowed) {
        return new Check(vectors, isExact, isStrict, allowed, known, progress);
    }

    /** Excuses the listed cases, and complains of any that no longer fails. */
    public Check withKnownFailures(KnownFailures failures) {
        return new Check(vectors, isExact, isStrict, allowsPartial, failures, progress);
    }

    /** Reports progress. */
    public Check withProgress(Progress listener) {
        return new Check(vectors, isExact, isStrict, allowsPartial, known, listener);
    }

    /** Checks JVM code. */
    public Report run(Implementation implementation) {
        Ledger ledger = new Ledger(this);
        for (Tally tally : ledger.tallies()) {
            for (int i = 0; i < tally.batch.size(); i++) {
                TestCase testCase = tally.batch.get(i);
                ledger.settle(tally, i, testCase, counts(testCase) ? replyOf(implementation, testCase) : Value.NULL);
            }
        }
        return ledger.report();
    }

    private static Value replyOf(Implementation implementation, TestCase testCase) {
        try {
            return Value.object("result", implementation.call(testCase.op(), testCase.args()));
        } catch (UnsupportedOperationException lacking) {
            return Value.object("unsupported", true);
        } catch (RuntimeException e) {
            return Value.object("error", e.toString());
        }
    }

    /**
     * Checks a program that speaks the line protocol. It runs without a shell, and is stopped before this returns.
     *
     * @param timeout how long it may go without taking a request or giving a reply
     */
    public Report run(List<String> command, Duration timeout) {
        if (command.isEmpty() || timeout.isNegative() || timeout.isZero()) {
            throw new IllegalArgumentException("a check needs a command and a positive timeout");
        }
        return Conversation.hold(this, command, timeout).report();
    }

    /** Checks replies that were written offline, one a line, in any order. */
    public Report run(Source results) throws IOException {
        Ledger ledger = new Ledger(this);
        ResultsFile.settle(results, ledger);
        return ledger.report();
    }

    boolean counts(TestCase testCase) {
        return isExact || !testCase.exactOnly();
    }
}
