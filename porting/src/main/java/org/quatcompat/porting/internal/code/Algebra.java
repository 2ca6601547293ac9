package org.quatcompat.porting.internal.code;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.NumberText;

/** Matches and simplifies meanings: folds constants, and cancels a conversion against its inverse. */
final class Algebra {
    static final Map<String, String> INVERSES = Map.of(
            "neg", "neg", "deg", "rad", "rad", "deg", "units", "ofUnits", "ofUnits", "units", "inverse", "inverse");

    private static final Set<String> FOLDED = Set.of(
            "add", "sub", "mul", "div", "rem", "neg", "abs", "min", "max", "trunc", "deg", "units", "ofUnits", "clamp",
            "clamp01", "intDiv", "wrap180", "wrap360");

    /** Through these a whole turn more stays a whole turn more. */
    private static final Set<String> KEEP_TURNS =
            Set.of("angles", "eadd", "esub", "add", "sub", "neg", "pitch", "yaw", "roll");

    private static final Set<String> UNIT_ROTATIONS = Set.of(
            "identity", "normalize", "axisAngle", "between", "look", "nlerp", "toQuat", "rotation", "localRotation");

    private Algebra() {}

    /** Whether a pattern is a hole, perhaps inside conversions that can be undone. */
    static boolean fitsAnything(Term pattern) {
        return pattern.is(Term.HOLE) || (INVERSES.containsKey(pattern.op()) && fitsAnything(pattern.arg(0)));
    }

    /** With {@code undoes}, the pattern {@code deg(n)} fits any x below the top, and n is then {@code rad(x)}. */
    static boolean matches(Term pattern, Term term, Map<String, Term> holes, boolean undoes) {
        if (pattern.is(Term.HOLE)) {
            String name = (String) pattern.detail();
            return (name.charAt(0) != 'c' || term.is(Term.NUMBER))
                    && (name.charAt(0) != 'u' || isUnit(term))
                    && holes.computeIfAbsent(name, key -> term).equals(term);
        }
        if (!pattern.is(term.op()) || !pattern.detail().equals(term.detail())) {
            return false;
        }
        for (int i = 0; i < pattern.args().size(); i++) {
            Term wanted = pattern.arg(i);
            Term given = term.arg(i);
            for (; undoes && !wanted.is(Term.HOLE) && fitsAnything(wanted); wanted = wanted.arg(0)) {
                given = step(Term.of(requireNonNull(INVERSES.get(wanted.op())), given));
            }
            if (!matches(wanted, given, holes, undoes)) {
                return false;
            }
        }
        return true;
    }

    static @Nullable Term defined(Term term) {
        Meanings.Rewrite definition = Meanings.DEFINITIONS.get(term.op());
        Map<String, Term> holes = new HashMap<>();
        return definition != null && matches(definition.pattern(), term, holes, /* undoes= */ false)
                ? definition.result().filled(holes).bounded()
                : null;
    }

    static Term simplified(Term term) {
        return term.is(Term.SEALED) ? term : step(term.mapArgs(Algebra::simplified));
    }

    /** Simplifies the top of a term whose parts are simple already. */
    private static Term step(Term term) {
        Term simpler = folded(term);
        for (Meanings.Rewrite rewrite : simpler != null
                ? List.<Meanings.Rewrite>of()
                : Meanings.SIMPLIFICATIONS.getOrDefault(term.op(), List.of())) {
            Map<String, Term> holes = new HashMap<>();
            if (matches(rewrite.pattern(), term, holes, /* undoes= */ false)) {
                return instance(rewrite.result(), holes);
            }
        }
        return simpler == null ? term : simpler;
    }

    private static Term instance(Term pattern, Map<String, Term> holes) {
        return pattern.is(Term.HOLE) ? pattern.filled(holes) : step(pattern.mapArgs(arg -> instance(arg, holes)));
    }

    private static @Nullable Term folded(Term term) {
        if (term.args().isEmpty()) {
            return null;
        }
        Term first = term.arg(0);
        String inverse = INVERSES.get(term.op());
        if (inverse != null && first.is(inverse)) {
            return first.arg(0);
        }
        // Pi stays a name, except where it turns into degrees.
        boolean isConstant = FOLDED.contains(term.op())
                && !term.has(part -> !part.is(Term.NUMBER)
                        && !FOLDED.contains(part.op())
                        && !((part.is("pi") || part.is("rad")) && term.is("deg")));
        if (isConstant && Machine.constant(term) instanceof Double value && Double.isFinite(value)) {
            return Term.number(Double.parseDouble(NumberText.significant(value, 15)));
        }
        if (inverse != null
                && !term.is("neg")
                && (first.is("add") || first.is("sub"))
                && first.arg(0).is(inverse)) {
            return step(Term.of(first.op(), first.arg(0).arg(0), step(Term.of(term.op(), first.arg(1)))));
        }
        if ((term.is("normal") || term.is("normalize")) && isUnit(first)) {
            return first;
        }
        Term loose = switch (term.op()) {
            case "toQuat", "wrap180", "wrap360", "deltaAngle", "wrapAngles" -> term.mapArgs(Algebra::anyTurn);
            case "axisAngle" -> Term.of("axisAngle", first, anyTurn(term.arg(1)));
            default -> term;
        };
        return loose.equals(term) ? null : simplified(loose);
    }

    /** Where whole turns do not matter, an angle needs no wrapping into any engine's range. */
    private static Term anyTurn(Term angle) {
        return switch (angle.op()) {
            case "toAngles", "positiveAngles" -> Term.of("anyAngles", angle.arg(0));
            case "wrap180", "wrap360", "wrapAngles" -> angle.arg(0);
            default -> KEEP_TURNS.contains(angle.op()) ? angle.mapArgs(Algebra::anyTurn) : angle;
        };
    }

    /** Whether a vector or a quaternion is known to have unit length. The user's rotations are taken to. */
    static boolean isUnit(Term term) {
        return switch (term.op()) {
            case "normal" -> true;
            case "vneg", "inverse", "qmul", "rotate" -> term.args().stream().allMatch(Algebra::isUnit);
            case "slerp" -> isUnit(term.arg(0)) && isUnit(term.arg(1));
            case "vec", "quat" ->
                term.args().stream().allMatch(part -> part.is(Term.NUMBER))
                        && Math.abs(term.args().stream()
                                                .mapToDouble(part -> part.value() * part.value())
                                                .sum()
                                        - 1)
                                < 1e-6;
            case Term.OWN -> term.variable().isTakenAsUnit;
            default -> UNIT_ROTATIONS.contains(term.op());
        };
    }
}
