package org.quatcompat.conformance.check;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.quatcompat.catalogue.internal.Contracts;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.QuirkSpec;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Rotations;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.core.convention.SignedAxis;

/** Says what kind the failures are that no formula fits, and which input they keep to. */
final class Symptoms {
    /** From the worst on. */
    private enum Symptom {
        THROWS("throws", "It replies with an error."),
        WRONG_SHAPE(
                "wrong-shape",
                "The reply has the wrong shape. NaN and the infinities travel as the strings \"NaN\", \"Infinity\" and \"-Infinity\"."),
        NAN("nan", "The result is NaN or infinite."),
        ZERO("zero-quaternion", "The result is the zero quaternion, which is no rotation."),
        WRONG_ROTATION("wrong-rotation", "The result is another rotation."),
        WRONG_VALUE("unexplained", "The result is another value."),
        WRONG_LENGTH("wrong-length", "The result is the right rotation at another length."),
        OTHER_CHOICE("other-choice", "The result is a right answer, but not the one that the engine chooses."),
        IMPRECISE("imprecise", "The result is within about a degree, but outside the tolerance."),
        WHOLE_TURNS("angle-range", "The angles are right but for whole turns."),
        SIGN("sign-only", "The result is -q: the same rotation with the other sign."),
        LAST_DIGITS(
                "last-digits",
                "Only the last digits differ: compute in the engine's precision, step by step in its order.");

        final String kind;
        final String sentence;

        Symptom(String kind, String sentence) {
            this.kind = kind;
            this.sentence = sentence;
        }

        /** Whether the input that it keeps to says more than it does itself. */
        boolean isVague() {
            return compareTo(WRONG_ROTATION) >= 0 && compareTo(IMPRECISE) <= 0;
        }
    }

    private record Region(String kind, String words, Predicate<Probe> holds) {}

    private static final List<Region> REGIONS = List.of(
            new Region("zero-input", "for a zero quaternion or vector", p -> p.operation.hasZero(p.args)),
            new Region("non-unit-input", "for input that is not unit", p -> p.operation.hasNonUnit(p.args)),
            new Region("near-pole", "near a pole", Symptoms::isNearPole),
            new Region(
                    "opposite-vectors",
                    "for vectors that are opposite or nearly so",
                    p -> startsWithTwo(p, Kind::isVector) && p.args.cosine() < -0.99),
            new Region(
                    "parallel-vectors",
                    "for vectors that are parallel or nearly so",
                    p -> startsWithTwo(p, Kind::isVector) && p.args.cosine() > 0.99),
            new Region(
                    "nearly-equal",
                    "for rotations that are near each other",
                    p -> startsWithTwo(p, Kind.QUATERNION::equals)
                            && Math.abs(p.args.dot()) > Contracts.EARLIEST_LINEAR_DOT),
            new Region(
                    "out-of-range",
                    "for a fraction outside 0 to 1",
                    p -> p.operation.parameters().indexOf(Kind.FRACTION) == 2 && p.args.extrapolates()),
            new Region(
                    "negative-dot",
                    "for a dot product of 0 or less",
                    p -> startsWithTwo(p, Kind.QUATERNION::equals) && p.args.dot() <= 0),
            new Region(
                    "non-unit-input",
                    "for vectors that are not unit",
                    p -> p.operation.generator().isEmpty()
                            && IntStream.range(0, p.args.values().size())
                                    .anyMatch(
                                            i -> p.operation.parameters().get(i).isVector() && p.args.isNonUnit(i))));

    private Symptoms() {}

    /** One diagnosis for each kind, the worst first. */
    static List<Diagnosis> of(List<Probe> probes, int sampled) {
        Map<Symptom, List<Probe>> bySymptom = new EnumMap<>(Symptom.class);
        probes.forEach(probe -> bySymptom
                .computeIfAbsent(symptomOf(probe), symptom -> new ArrayList<>())
                .add(probe));
        List<Diagnosis> found = new ArrayList<>();
        bySymptom.forEach((symptom, group) -> {
            Optional<Region> sole = REGIONS.stream()
                    .filter(region -> group.stream().allMatch(region.holds()))
                    .findFirst();
            if (sole.isEmpty()
                    && symptom.isVague()
                    && group.stream().allMatch(probe -> regionOf(probe).isPresent())) {
                for (Region region : REGIONS) {
                    List<Probe> part = group.stream()
                            .filter(probe -> regionOf(probe).equals(Optional.of(region)))
                            .toList();
                    if (!part.isEmpty()) {
                        found.add(diagnosis(
                                region.kind(),
                                symptom.sentence + " These are all " + region.words() + ".",
                                part,
                                sampled));
                    }
                }
            } else {
                found.add(diagnosis(
                        sole.filter(region -> symptom.isVague())
                                .map(Region::kind)
                                .orElse(symptom.kind),
                        symptom.sentence
                                + sole.map(region -> " It happens only " + region.words() + ".")
                                        .orElse(symptom.isVague() ? " No known mistake fits." : ""),
                        group,
                        sampled));
            }
        });
        return found;
    }

    private static Diagnosis diagnosis(String kind, String advice, List<Probe> group, int sampled) {
        Spec operation = group.get(0).operation;
        List<String> quirks = operation.triggers().stream()
                .map(QuirkSpec.Trigger::quirk)
                .filter(quirk -> !quirk.isConvention() && group.stream().allMatch(probe -> probe.meets(quirk.id())))
                .map(QuirkSpec::id)
                .toList();
        return new Diagnosis(
                operation.name(),
                kind,
                advice
                        + (kind.equals(Symptom.WRONG_SHAPE.kind)
                                ? " The shapes are " + operation.signature() + "."
                                : "")
                        + (quirks.isEmpty()
                                ? ""
                                : " All of these meet the quirk " + String.join(" and ", quirks) + "."),
                quirks,
                group.size(),
                sampled,
                List.of(),
                Answer.smallest(group.stream().map(probe -> probe.answer).toList())
                        .orElseThrow());
    }

    private static Symptom symptomOf(Probe p) {
        Kind kind = p.operation.result();
        double tolerance = p.answer.testCase().tolerance();
        if (!p.answer.error().isEmpty()) {
            return Symptom.THROWS;
        }
        if (!Numbers.haveOneShape(p.expected, p.said)) {
            return p.expected.isNull() || kind == Kind.VALUE ? Symptom.WRONG_VALUE : Symptom.WRONG_SHAPE;
        }
        if (p.error() <= tolerance) {
            return Symptom.LAST_DIGITS;
        }
        boolean sharesItsNaN = kind != Kind.QUATERNION && Double.isFinite(p.error());
        if (!sharesItsNaN && (!Numbers.areFinite(p.said) || !Numbers.areFinite(p.expected))) {
            return Numbers.areFinite(p.said) ? Symptom.WRONG_VALUE : Symptom.NAN;
        }
        if (kind == Kind.QUATERNION && p.error() > p.allowance()) {
            Quaternion right = ComponentOrder.WXYZ.read(p.expected.asDoubles());
            Quaternion given = ComponentOrder.WXYZ.read(p.said.asDoubles());
            if (!given.isRotation()) {
                return Symptom.ZERO;
            }
            if (p.errorUpToSign() <= p.allowance()) {
                return Symptom.SIGN;
            }
            if (right.isRotation() && Rotations.angleBetween(right, given) < 1e-4) {
                return Symptom.WRONG_LENGTH;
            }
        }
        if (kind.turn() > 0
                && Contracts.turnsAside(p.expected, p.said, kind.turn()) <= p.allowance()
                && p.error() > p.allowance()) {
            return Symptom.WHOLE_TURNS;
        }
        if (Referee.keeps(Contracts.sameAnswer(p.operation), p.args, p.expected, p.said, tolerance)) {
            return kind.turn() > 0 && Contracts.turnsAside(p.expected, p.said, kind.turn()) > kind.turn() / 180
                    ? Symptom.OTHER_CHOICE
                    : Symptom.IMPRECISE;
        }
        if (Referee.keeps(p.operation.contract(), p.args, p.expected, p.said, tolerance)) {
            return Symptom.OTHER_CHOICE;
        }
        return kind == Kind.QUATERNION
                        || kind == Kind.MATRIX
                        || p.operation.angles().isPresent()
                        || p.operation.parameters().contains(Kind.EULER_ORDER)
                ? Symptom.WRONG_ROTATION
                : Symptom.WRONG_VALUE;
    }

    private static Optional<Region> regionOf(Probe probe) {
        return REGIONS.stream().filter(region -> region.holds().test(probe)).findFirst();
    }

    private static boolean startsWithTwo(Probe p, Predicate<Kind> kind) {
        return p.operation.parameters().size() > 1
                && p.operation.parameters().subList(0, 2).stream().allMatch(kind);
    }

    /** Whether the middle one of the expected angles is within 5 degrees of where the other two merge. */
    private static boolean isNearPole(Probe p) {
        if (p.operation.result().turn() == 0 || !p.expected.isArray()) {
            return false;
        }
        Optional<EulerConvention> angles = p.operation.angles();
        int middle = angles.map(own -> own.axes().stream()
                        .map(SignedAxis::letter)
                        .toList()
                        .indexOf(own.order().name().charAt(1)))
                .orElse(1);
        double radians = 2
                * Math.PI
                * p.expected.get(middle).asDouble()
                / p.operation.result().turn();
        if (angles.isEmpty() && p.operation.parameters().indexOf(Kind.EULER_ORDER) != 0) {
            return false;
        }
        boolean repeats = angles.isEmpty() && EulerOrder.valueOf(p.args.text(0)).repeatsAxis();
        return Math.abs(repeats ? StrictMath.sin(radians) : StrictMath.cos(radians)) < Math.toRadians(5);
    }
}
