package org.quatcompat.conformance.check;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.QuirkSpec;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Quirk;

/** Tries each explanation, simplest first. One fits if it predicts the wrong answers and does not contradict the right ones. */
final class Diagnoser {
    /** Not all: a candidate has its own guards and thresholds besides its mistake. */
    private static final double FITTING_SHARE = 0.9;

    /** A quirk met by fewer cases than this is rare enough that failing just there is no coincidence. */
    private static final double RARE_SHARE = 0.3;

    private final Spec operation;
    private final List<Answer> differing;
    private final List<Answer> agreeing;

    private record Fit(String kind, String advice, List<String> quirks, List<Answer> explained) {}

    Diagnoser(Spec operation, List<Answer> differing, List<Answer> agreeing) {
        this.operation = operation;
        this.differing = differing;
        this.agreeing =
                agreeing.stream().filter(answer -> answer.error().isEmpty()).toList();
    }

    Diagnosis diagnose() {
        Hypotheses hypotheses = new Hypotheses(operation);
        List<Fit> fits = new ArrayList<>();
        hypotheses.slips().forEach(hypothesis -> test(hypothesis, fits));
        operation.triggers().forEach(trigger -> testMissing(List.of(trigger), fits));
        hypotheses.otherEngines().forEach(hypothesis -> test(hypothesis, fits));
        if (fits.isEmpty()) {
            testMissing(
                    operation.triggers().stream()
                            .filter(trigger -> differing.stream().anyMatch(answer -> lacks(trigger, answer)))
                            .toList(),
                    fits);
        }
        if (fits.isEmpty()) {
            return new Diagnosis(
                    operation.name(),
                    "unexplained",
                    "No known mistake fits these differences. Start from the case shown.",
                    List.of(),
                    0,
                    differing.size(),
                    List.of(),
                    Answer.smallest(differing).orElseThrow());
        }
        Fit best = fits.get(0);
        List<String> others = fits.stream()
                .map(Fit::kind)
                .filter(kind -> !kind.equals(best.kind()))
                .distinct()
                .toList();
        return new Diagnosis(
                operation.name(),
                best.kind(),
                best.advice(),
                best.quirks(),
                best.explained().size(),
                differing.size(),
                others,
                Answer.smallest(best.explained()).orElseThrow());
    }

    private void test(Hypothesis hypothesis, List<Fit> fits) {
        List<Answer> explained = differing.stream()
                .filter(answer -> explains(hypothesis, answer))
                .toList();
        if (2 * explained.size() < differing.size()) {
            return;
        }
        long unexplained = differing.stream()
                .filter(answer -> !explains(hypothesis, answer) && predicts(hypothesis, answer))
                .count();
        long contradicted = agreeing.stream()
                .filter(answer -> errorOf(hypothesis, answer) > allowance(answer) && predicts(hypothesis, answer))
                .count();
        if (isMost(explained.size(), explained.size() + unexplained + contradicted)) {
            fits.add(new Fit(hypothesis.kind(), hypothesis.advice(), List.of(), explained));
        }
    }

    /** A hypothesis says nothing where it has no answer, or where its answer hangs on rounding. */
    private boolean predicts(Hypothesis hypothesis, Answer answer) {
        Args args = argsOf(answer);
        Args nudged = args;
        for (int i = 0; i < args.values().size(); i++) {
            nudged = operation.parameters().get(i).isReal()
                    ? nudged.with(i, Numbers.map(args.get(i), n -> n * (1 + 0x1p-22)))
                    : nudged;
        }
        try {
            return Numbers.gap(
                            hypothesis.misfit().of(operation, args, answer.result()),
                            hypothesis.misfit().of(operation, nudged, answer.result()))
                    <= 100 * allowance(answer);
        } catch (IllegalArgumentException noPrediction) {
            return false;
        }
    }

    private void testMissing(List<QuirkSpec.Trigger> triggers, List<Fit> fits) {
        List<Answer> explained = differing.stream()
                .filter(answer -> triggers.stream().anyMatch(trigger -> lacks(trigger, answer)))
                .toList();
        if (isMost(explained.size(), differing.size())) {
            List<Quirk> quirks =
                    triggers.stream().map(trigger -> trigger.quirk().describe()).toList();
            String advice = quirks.stream()
                    .map(quirk -> "Reproduce the quirk " + quirk.id() + ": " + quirk.summary())
                    .collect(joining(" "));
            fits.add(new Fit(
                    "quirk-missing", advice, quirks.stream().map(Quirk::id).toList(), explained));
        }
    }

    /** Whether the answer is the textbook's where the quirk applies, or is wrong on a rare quirk that is mostly got wrong. */
    private boolean lacks(QuirkSpec.Trigger trigger, Answer answer) {
        String id = trigger.quirk().id();
        if (!answer.testCase().quirks().contains(id)) {
            return false;
        }
        long wrong = meeting(id, differing);
        long right = meeting(id, agreeing);
        return explains(Hypothesis.ofFormula("", "", trigger.textbook()), answer)
                || (wrong > right && wrong + right < RARE_SHARE * (differing.size() + agreeing.size()));
    }

    private static long meeting(String quirk, List<Answer> answers) {
        return answers.stream()
                .filter(answer -> answer.testCase().quirks().contains(quirk))
                .count();
    }

    private boolean explains(Hypothesis hypothesis, Answer answer) {
        double error = errorOf(hypothesis, answer);
        double fromExpected = operation.error(argsOf(answer), answer.testCase().expect(), answer.result());
        // Under an exact check the last bits can differ while nothing else does, and that explains nothing.
        return error <= allowance(answer)
                && error <= fromExpected / 4
                && fromExpected > answer.testCase().tolerance();
    }

    private double errorOf(Hypothesis hypothesis, Answer answer) {
        try {
            double error = hypothesis.misfit().of(operation, argsOf(answer), answer.result());
            // Where the sign is not known, either one may come back.
            boolean signIsOpen = operation.result() == Kind.QUATERNION
                    && !hypothesis.kind().equals("negated")
                    && (operation.dialect().isTextbook()
                            || answer.testCase().grade() != answer.testCase().gradeUpToSign());
            return signIsOpen
                    ? Math.min(
                            error,
                            hypothesis.misfit().of(operation, argsOf(answer), Numbers.map(answer.result(), n -> -n)))
                    : error;
        } catch (IllegalArgumentException noPrediction) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private double allowance(Answer answer) {
        double share =
                operation.parameters().contains(Kind.ROTATOR) || operation.result() == Kind.ROTATOR ? 5e-4 : 1e-4;
        return answer.testCase().tolerance()
                + share * Math.max(Numbers.largest(answer.result()), operation.result() == Kind.ROTATOR ? 4000 : 0);
    }

    private Args argsOf(Answer answer) {
        return new Args(operation.dialect(), answer.testCase().args());
    }

    private static boolean isMost(long part, long whole) {
        return part >= FITTING_SHARE * whole;
    }
}
