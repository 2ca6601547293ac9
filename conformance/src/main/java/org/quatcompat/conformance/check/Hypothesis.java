package org.quatcompat.conformance.check;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Formula;
import org.quatcompat.catalogue.internal.Judge;
import org.quatcompat.conformance.Value;

/**
 * One way in which a candidate might be wrong.
 *
 * @param misread what it takes the arguments to be
 * @param mend what turns its result into the engine's convention
 * @param formula what it computes instead, or null
 * @param judge how to compare, where the usual way would not do, or null
 */
record Hypothesis(
        String kind,
        String advice,
        UnaryOperator<Args> misread,
        UnaryOperator<Value> mend,
        @Nullable Formula formula,
        @Nullable Judge judge) {
    /** The candidate computes something else. */
    static Hypothesis ofFormula(String kind, String advice, Formula formula) {
        return new Hypothesis(kind, advice, a -> a, answer -> answer, formula, null);
    }

    /** The candidate computes the right thing, but on misread arguments, or writes a result that needs mending. */
    static Hypothesis ofMisreading(String kind, String advice, UnaryOperator<Args> misread, UnaryOperator<Value> mend) {
        return new Hypothesis(kind, advice, misread, mend, null, null);
    }

    /** Whether it is a slip of convention, which can be undone in every case before the rest is looked at. */
    boolean isMisreading() {
        return formula == null && judge == null;
    }
}
