package org.quatcompat.porting.internal.code;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.QuirkSpec;
import org.quatcompat.conformance.Grade;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;

/**
 * What running a source and its translation side by side showed.
 *
 * @param fault an ordinary input on which they differ, or empty
 * @param partings each edge on which they differ, in words, with its quirk or the empty text
 */
record SideBySide(Grade grade, String fault, Map<String, String> partings) {
    private static final double SAME_RADIANS = Math.toRadians(0.1);

    /** One side: its language, its code as it was read, and what it does with the result. */
    record Side(Language language, Term term) {}

    static SideBySide run(Side source, Side target) {
        boolean hasParents = !source.language().is("flat") && !target.language().is("flat");
        Grade grade = ceiling(source).weaker(ceiling(target));
        Map<String, String> partings = new LinkedHashMap<>();
        List<Trial> trials = new ArrayList<>();
        IntStream.range(0, Trial.ORDINARY).forEach(seed -> trials.add(new Trial(seed, null, hasParents)));
        Stream.of(Trial.Edge.values()).forEach(edge -> trials.add(new Trial(0, edge, hasParents)));
        int faults = 0;
        Grade best = Grade.ASSUMED;
        for (Trial trial : trials) {
            Machine first = ran(source, trial);
            Machine second = ran(target, trial);
            Grade known = first.grade.weaker(second.grade);
            // An ordinary input may stray onto a weak edge, which says nothing of the code as a whole.
            best = trial.edge == null && known.compareTo(best) < 0 ? known : best;
            if (!agree(first.effects, second.effects)) {
                String where =
                        (trial.edge == null ? "" : trial.edge.words + ": ") + trial.describe(source.language().engine);
                if (trial.edge == null && ++faults > 1) {
                    return new SideBySide(grade, where.isEmpty() ? "its constants" : where, Map.of());
                }
                List<QuirkSpec> quirks = Stream.concat(second.quirks.stream(), first.quirks.stream())
                        .toList();
                QuirkSpec quirk = quirks.isEmpty() ? null : quirks.get(0);
                if (!partings.containsValue(quirk == null ? "" : quirk.id())) {
                    partings.put(
                            "the two differ for " + where
                                    + (quirk == null
                                            ? ""
                                            : ". " + quirk.summary() + " "
                                                    + quirk.describe().workaround()),
                            quirk == null ? "" : quirk.id());
                }
            }
        }
        return new SideBySide(grade.weaker(best), "", partings);
    }

    /** What is known of a language's objects is often less than what is known of its maths. */
    private static Grade ceiling(Side side) {
        return side.language()
                .grade(side.term().meaning().has(term -> term.type() == Type.OBJECT) ? "object-grade" : "grade");
    }

    private static Machine ran(Side side, Trial trial) {
        Machine machine = new Machine(side.language(), trial);
        try {
            Object result = machine.run(side.term());
            if (side.term().type() != Type.NOTHING && side.term().type() != Type.UNKNOWN) {
                machine.effects.put("", List.of(result));
            }
        } catch (Untranslatable e) {
            throw e;
        } catch (IllegalArgumentException noAnswer) {
            machine.effects.clear();
            machine.effects.put("", List.of(Double.NaN));
        }
        return machine;
    }

    private static boolean agree(Map<String, List<Object>> first, Map<String, List<Object>> second) {
        return second.keySet().stream().allMatch(key -> first.containsKey(key) || key.contains(" argument "))
                && first.entrySet().stream()
                        .allMatch(effect -> effect.getValue().stream()
                                .allMatch(value -> second.getOrDefault(effect.getKey(), List.of()).stream()
                                        .anyMatch(other -> isSame(value, other))));
    }

    private static boolean isSame(Object one, Object other) {
        if (one instanceof Double x && other instanceof Double y) {
            return Numbers.gap(x, y) <= 2e-3 + 1e-3 * Math.abs(x) || (!Double.isFinite(x) && !Double.isFinite(y));
        }
        if (one instanceof Vector3 v && other instanceof Vector3 w) {
            return v.subtract(w).length() <= SAME_RADIANS * (0.1 + v.length()) || (!v.isFinite() && !w.isFinite());
        }
        if (one instanceof Meanings.Angles e && other instanceof Meanings.Angles f) {
            return isSame(Vector3.of(e.pitch(), e.yaw(), e.roll()), Vector3.of(f.pitch(), f.yaw(), f.roll()))
                    || Math.abs(e.pitch() - f.pitch()) + Math.abs(e.yaw() - f.yaw()) + Math.abs(e.roll() - f.roll())
                            < 0.03;
        }
        if (one instanceof Meanings.Angles e && other instanceof Quaternion) {
            return isSame(e.rotation(), other);
        }
        if (one instanceof Quaternion p && other instanceof Quaternion q) {
            return Math.min(p.subtract(q).length(), p.add(q).length()) <= SAME_RADIANS / 2 * p.length()
                    || (!p.isRotation() && !q.isRotation());
        }
        return one.equals(other);
    }
}
