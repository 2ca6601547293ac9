package org.quatcompat.conformance.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.QuirkSpec;
import org.quatcompat.catalogue.internal.Spec;

/** Names the mistake that explains the most differences, takes those away, and goes on with the rest. */
final class Diagnoser {
    private static final int MOST_MISTAKES = 4;

    /** A hypothesis is tried on this many answers before it is tried on all. */
    private static final int SCREENED = 8;

    /** A quirk met by fewer cases than this is rare enough that failing just there is no coincidence. */
    private static final double RARE_SHARE = 0.3;

    private final Spec operation;
    private final boolean signsCount;
    private final int sampled;
    private final Hypotheses hypotheses;
    private final List<Probe> beyondFormulas = new ArrayList<>();
    private final List<Diagnosis> named = new ArrayList<>();
    private List<Probe> open = new ArrayList<>();
    private List<Probe> agreeing;

    /** {@code quirk} is the id of the quirk whose absence this is, or empty. */
    private record Fit(Hypothesis hypothesis, String quirk, List<Probe> explained) {
        int size() {
            return explained.size();
        }

        /** A mistake tells the user more than a quirk does, or a likeness to another function. */
        double merit() {
            return size()
                    * switch (hypothesis.kind()) {
                        case "other-version" -> 0.7;
                        case "quirk-missing" -> quirk.isEmpty() ? 1 : 0.6;
                        case "other-engine" -> 0.5;
                        default -> 1;
                    };
        }
    }

    Diagnoser(Spec operation, List<Answer> differing, List<Answer> agreeing, boolean signsCount) {
        this.operation = operation;
        this.signsCount = signsCount;
        this.sampled = differing.size();
        this.hypotheses = new Hypotheses(operation);
        this.agreeing = agreeing.stream()
                .filter(answer -> answer.error().isEmpty())
                .map(answer -> new Probe(operation, answer))
                .toList();
        for (Answer answer : differing) {
            Probe probe = new Probe(operation, answer);
            // Every hypothesis that changes nothing would explain an answer that is off only in its last digits.
            (answer.error().isEmpty() && !agrees(probe) ? open : beyondFormulas).add(probe);
        }
    }

    Diagnosis diagnose() {
        boolean goesOn = true;
        while (goesOn && !open.isEmpty() && named.size() < MOST_MISTAKES) {
            goesOn = explainSome();
        }
        beyondFormulas.addAll(open);
        List<Diagnosis> all = new ArrayList<>(Symptoms.of(beyondFormulas, sampled));
        all.addAll(3 * beyondFormulas.size() <= 2 * sampled ? 0 : all.size(), named);
        return all.get(0).leaving(all.subList(1, all.size()));
    }

    private boolean explainSome() {
        List<Fit> fits = new ArrayList<>();
        hypotheses.slips().forEach(hypothesis -> fit(hypothesis, open, agreeing).ifPresent(fits::add));
        operation.triggers().forEach(trigger -> fitMissing(trigger).ifPresent(fits::add));
        hypotheses
                .otherEngines()
                .forEach(hypothesis -> fit(hypothesis, open, agreeing).ifPresent(fits::add));
        int most = fits.stream().mapToInt(Fit::size).max().orElse(0);
        if (named.isEmpty() && most < 0.9 * open.size()) {
            Optional<Fit> first = firstOfTwo(most + Math.max(3, open.size() / 10));
            if (first.isPresent()) {
                accept(first.get(), List.of());
                return true;
            }
        }
        // The list runs from the simplest explanation on, and a later one must do clearly better.
        double top = fits.stream().mapToDouble(Fit::merit).max().orElse(0);
        fits.stream().filter(fit -> fit.merit() >= 0.95 * top).findFirst().ifPresent(fit -> accept(fit, fits));
        return !fits.isEmpty();
    }

    /** A slip of convention that explains little alone, because a second mistake spoils the same cases. */
    private Optional<Fit> firstOfTwo(int least) {
        Fit best = null;
        List<Hypothesis> seconds = Stream.concat(hypotheses.slips().stream(), hypotheses.otherEngines().stream())
                .toList();
        for (Hypothesis first :
                hypotheses.slips().stream().filter(Hypothesis::isMisreading).toList()) {
            List<Probe> few = granting(first, screenOf(open));
            for (Hypothesis second : seconds) {
                if (!second.kind().equals(first.kind()) && passesScreen(second, few, SCREENED / 4)) {
                    Optional<Fit> both = fit(second, granting(first, open), granting(first, agreeing));
                    if (both.isPresent() && both.get().size() >= (best == null ? least : 1.05 * best.size())) {
                        best = new Fit(first, "", both.get().explained());
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private void accept(Fit fit, List<Fit> rivals) {
        Hypothesis hypothesis = fit.hypothesis();
        Set<Probe> explained = new HashSet<>(fit.explained());
        ToLongFunction<Fit> shared =
                other -> other.explained().stream().filter(explained::contains).count();
        List<Fit> equals = rivals.stream()
                .filter(other -> shared.applyAsLong(other) >= (other.quirk().isEmpty() ? 0.9 : 0.3) * fit.size())
                .toList();
        // Where the mistake makes the answer hang on rounding, no two programs give the same wrong numbers.
        List<Probe> blurred = open.stream()
                .filter(probe -> hypothesis.formula() != null
                        && !explained.contains(probe)
                        && Numbers.areFinite(probe.said)
                        && probe.granting(hypothesis)
                                .filter(granted -> granted.movement() > granted.allowance()
                                        && Numbers.distance(probe.expected, granted.expected) > granted.allowance())
                                .isPresent())
                .toList();
        List<String> quirks = (fit.quirk().isEmpty() ? equals.stream() : Stream.of(fit))
                .map(Fit::quirk)
                .filter(id -> !id.isEmpty())
                .toList();

        named.add(new Diagnosis(
                operation.name(),
                hypothesis.kind(),
                hypothesis.advice()
                        + (!quirks.stream().allMatch(hypothesis.advice()::contains)
                                ? " See the quirk " + String.join(" and ", quirks) + "."
                                : ""),
                quirks,
                fit.size() + blurred.size(),
                sampled,
                equals.stream()
                        .map(other -> other.hypothesis().kind())
                        .filter(kind -> !kind.equals(hypothesis.kind()))
                        .distinct()
                        .toList(),
                Answer.smallest(fit.explained().stream()
                                .map(probe -> probe.answer)
                                .toList())
                        .orElseThrow()));
        if (hypothesis.isMisreading()) {
            List<Probe> mended = new ArrayList<>(granting(hypothesis, agreeing));
            mended.removeIf(probe -> !agrees(probe));
            List<Probe> rest = new ArrayList<>();
            open.stream()
                    .map(probe -> probe.granting(hypothesis).orElse(probe))
                    .forEach(probe -> (agrees(probe) ? mended : rest).add(probe));
            agreeing = mended;
            open = rest;
        } else {
            explained.addAll(blurred);
            open.removeAll(explained);
        }
    }

    private static List<Probe> granting(Hypothesis hypothesis, List<Probe> probes) {
        return probes.stream()
                .flatMap(probe -> probe.granting(hypothesis).stream())
                .toList();
    }

    private static List<Probe> screenOf(List<Probe> probes) {
        int count = Math.min(SCREENED, probes.size());
        return IntStream.range(0, count)
                .mapToObj(i -> probes.get(i * probes.size() / count))
                .toList();
    }

    private boolean passesScreen(Hypothesis hypothesis, List<Probe> few, int mostMisses) {
        int misses = 0;
        for (int i = 0; i < few.size() && misses <= mostMisses; i++) {
            misses += explains(hypothesis, few.get(i)) ? 0 : 1;
        }
        return misses <= mostMisses && misses < few.size();
    }

    /** A hypothesis fits if it explains most of the wrong answers that it speaks of, and hardly contradicts a right one. */
    private Optional<Fit> fit(Hypothesis hypothesis, List<Probe> wrong, List<Probe> right) {
        if (hypothesis.isMisreading() && !passesScreen(hypothesis, screenOf(wrong), SCREENED)) {
            return Optional.empty();
        }
        Map<Boolean, List<Probe>> split =
                wrong.stream().collect(Collectors.partitioningBy(probe -> explains(hypothesis, probe)));
        List<Probe> explained = split.getOrDefault(true, List.of());
        if (explained.isEmpty()) {
            return Optional.empty();
        }
        // Ports treat zero and non-unit input in their own ways, which says nothing of a formula that fits valid input.
        boolean fitsValidInput =
                hypothesis.formula() != null && explained.stream().anyMatch(Probe::isValid);
        Predicate<Probe> counts = probe -> !fitsValidInput || probe.isValid();
        long missed = split.getOrDefault(false, List.of()).stream()
                .filter(counts)
                .filter(probe -> speaksOf(hypothesis, probe))
                .count();
        // One or two numbers can agree by chance, and so can any number of booleans.
        boolean isEnough = operation.result() == Kind.BOOLEAN
                ? explained.size() >= 0.9 * wrong.size()
                : explained.size() >= (missed == 0 ? 1 : Math.max(3, missed));
        long allowed = explained.size() / 9;
        return isEnough
                        && right.stream()
                                        .filter(counts)
                                        .filter(probe -> !explains(hypothesis, probe)
                                                && (!agrees(probe) || speaksOf(hypothesis, probe)))
                                        .limit(allowed + 1)
                                        .count()
                                <= allowed
                ? Optional.of(new Fit(hypothesis, "", explained))
                : Optional.empty();
    }

    /** A hypothesis says nothing where it has no answer, changes nothing, or hangs on rounding. */
    private boolean speaksOf(Hypothesis hypothesis, Probe probe) {
        return probe.granting(hypothesis)
                .filter(granted -> Numbers.gap(granted.error(), probe.error()) > probe.allowance()
                        && granted.movement() <= 100 * granted.allowance())
                .isPresent();
    }

    private boolean explains(Hypothesis hypothesis, Probe probe) {
        Probe granted = probe.granting(hypothesis).orElse(null);
        if (granted == null) {
            return false;
        }
        // The sign is a matter of its own, unless it is all that is wrong.
        boolean signAside = isSignOpen(probe) || probe.errorUpToSign() > probe.allowance();
        double error = signAside ? granted.errorUpToSign() : granted.error();
        double scale =
                Math.max(Numbers.largest(granted.expected), operation.result().turn() / (2 * Math.PI));
        return error <= granted.allowance()
                || (hypothesis.formula() != null
                        && error < 0.005 * scale
                        && granted.movement() < scale
                        && error <= granted.allowance() + granted.movement());
    }

    private boolean agrees(Probe probe) {
        return (isSignOpen(probe) ? probe.errorUpToSign() : probe.error()) <= probe.allowance();
    }

    private boolean isSignOpen(Probe probe) {
        return operation.dialect().isTextbook()
                || !(signsCount || probe.answer.testCase().grade().isBinding());
    }

    /** A quirk is missing where the answer is the textbook's, or where the failures gather on its few cases. */
    private Optional<Fit> fitMissing(QuirkSpec.Trigger trigger) {
        String id = trigger.quirk().id();
        Hypothesis textbook = Hypothesis.ofFormula(
                "quirk-missing",
                "Reproduce the quirk " + id + ": " + trigger.quirk().summary(),
                trigger.textbook());
        List<Probe> wrong = open.stream().filter(probe -> probe.meets(id)).toList();
        double meeting = (double) wrong.size()
                + agreeing.stream().filter(probe -> probe.meets(id)).count();
        double all = (double) open.size() + agreeing.size();
        boolean gathers = wrong.size() / meeting > 3 * (open.size() - wrong.size()) / Math.max(1, all - meeting);
        List<Probe> explained = gathers
                        && meeting < RARE_SHARE * all
                        && (2 * wrong.size() > meeting || 2 * wrong.size() > open.size())
                ? wrong
                : wrong.stream().filter(probe -> explains(textbook, probe)).toList();
        boolean fits = !explained.isEmpty()
                && 2 * explained.size() >= wrong.size()
                && (gathers || operation.result() != Kind.BOOLEAN);
        return fits ? Optional.of(new Fit(textbook, id, explained)) : Optional.empty();
    }
}
