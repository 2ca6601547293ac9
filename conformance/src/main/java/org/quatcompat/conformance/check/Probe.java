package org.quatcompat.conformance.check;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Formula;
import org.quatcompat.catalogue.internal.Judge;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Value;

/** One answer, as it looks once some hypotheses are granted. */
final class Probe {
    private static final double NUDGE = 0x1p-22;

    final Spec operation;
    final Answer answer;
    final Args args;
    final Value said;
    final Value expected;
    private final @Nullable Hypothesis last;

    /** Whether it is wrong by so little that only a prediction within the case's own tolerance explains it. */
    private boolean isSlight;

    Probe(Spec operation, Answer answer) {
        this(
                operation,
                answer,
                new Args(operation.dialect(), answer.testCase().args()),
                answer.result(),
                answer.testCase().expect(),
                null);
        isSlight = error() > answer.testCase().tolerance() && error() <= allowance();
    }

    private Probe(Spec operation, Answer answer, Args args, Value said, Value expected, @Nullable Hypothesis last) {
        this.operation = operation;
        this.answer = answer;
        this.args = args;
        this.said = said;
        this.expected = expected;
        this.last = last;
    }

    /** Empty where the hypothesis has no answer, or cannot be applied to this one. */
    @SuppressWarnings("ReferenceEquality") // Arguments that were left alone need no second evaluation.
    Optional<Probe> granting(Hypothesis hypothesis) {
        try {
            Args seen = hypothesis.misread().apply(args);
            Value predicted = seen == args && hypothesis.formula() == null
                    ? expected
                    : operation.evaluate(formulaOf(hypothesis), seen);
            Probe granted = new Probe(operation, answer, seen, hypothesis.mend().apply(said), predicted, hypothesis);
            granted.isSlight = isSlight;
            return Optional.of(granted);
        } catch (IllegalArgumentException noPrediction) {
            return Optional.empty();
        }
    }

    private Formula formulaOf(@Nullable Hypothesis hypothesis) {
        return hypothesis == null || hypothesis.formula() == null ? operation.formula() : hypothesis.formula();
    }

    double error() {
        return errorOf(said);
    }

    double errorUpToSign() {
        return operation.result() == Kind.QUATERNION ? Math.min(error(), errorOf(Numbers.map(said, n -> -n))) : error();
    }

    private double errorOf(Value result) {
        if (last == null || last.isMisreading()) {
            return operation.error(args, expected, result);
        }
        // The operation's own judge may accept any right answer, and so know nothing of the prediction.
        try {
            return requireNonNullElse(last.judge(), Judge.COMPONENTS).error(args, expected, result);
        } catch (IllegalArgumentException wrongShape) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** Looser than the case's tolerance, since the candidate rounds in its own way too. */
    double allowance() {
        boolean inUnits = operation.result() == Kind.ROTATOR;
        double share = inUnits || operation.parameters().contains(Kind.ROTATOR) ? 5e-4 : 1e-4;
        // In a much smaller unit, the case's tolerance would hold any answer.
        double original = Numbers.largest(answer.testCase().expect());
        boolean isRescaled = last != null
                && last.kind().equals("angle-unit")
                && operation.result().turn() > 0
                && original > 0;
        return answer.testCase().tolerance() * (isRescaled ? Math.min(1, Numbers.largest(expected) / original) : 1)
                + (operation.result() == Kind.INTEGER || isSlight
                        ? 0
                        : share * Math.max(Numbers.largest(expected), inUnits ? 4000 : 0));
    }

    /** How far the prediction moves when the first argument moves by a few roundings. */
    double movement() {
        if (args.values().isEmpty() || !operation.parameters().get(0).isReal()) {
            return 0;
        }
        try {
            Formula formula = formulaOf(last);
            return Math.max(
                    Numbers.distance(
                            expected,
                            operation.evaluate(formula, args.with(0, Numbers.map(args.get(0), n -> n * (1 + NUDGE))))),
                    Numbers.distance(
                            expected,
                            operation.evaluate(formula, args.with(0, Numbers.map(args.get(0), n -> n * (1 - NUDGE))))));
        } catch (IllegalArgumentException noPrediction) {
            return Double.POSITIVE_INFINITY;
        }
    }

    boolean meets(String quirk) {
        return answer.testCase().quirks().contains(quirk);
    }

    boolean isValid() {
        return !operation.hasZero(args) && !operation.hasNonUnit(args);
    }
}
