package org.quatcompat.conformance.check;

import java.util.function.UnaryOperator;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Formula;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Value;

/** One way in which a candidate might be wrong, and how far an answer is from what that would give. */
record Hypothesis(String kind, String advice, Misfit misfit) {
    @FunctionalInterface
    interface Misfit {
        double of(Spec operation, Args args, Value answer);
    }

    /** The candidate computes something else. */
    static Hypothesis ofFormula(String kind, String advice, Formula formula) {
        return new Hypothesis(
                kind, advice, (operation, args, answer) -> Numbers.distance(operation.evaluate(formula, args), answer));
    }

    /** The candidate computes the right thing, but on misread arguments, or writes a result that needs mending. */
    static Hypothesis ofMisreading(String kind, String advice, UnaryOperator<Args> misread, UnaryOperator<Value> mend) {
        return new Hypothesis(kind, advice, (operation, args, answer) -> {
            Args seen = misread.apply(args);
            return operation.error(seen, operation.evaluate(operation.formula(), seen), mend.apply(answer));
        });
    }
}
