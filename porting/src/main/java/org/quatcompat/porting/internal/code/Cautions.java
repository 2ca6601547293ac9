package org.quatcompat.porting.internal.code;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.quatcompat.core.NumberText;

/** Tells the user what can still go wrong with a statement that passed its check. */
record Cautions(Language from, Language to, Consumer<String> notes) {
    private static final Set<String> PLACES =
            Set.of("position", "localPosition", "setPosition", "setLocalPosition", "place", "placeInParent", "orbit");

    /** The check takes a function of the user's to answer the same each time, which a random one does not. */
    void aboutRepeats(Term source, List<Syntax> steps) {
        Map<String, Integer> calls = new LinkedHashMap<>();
        source.each(term -> {
            if (term.detail() instanceof Term.Mention call
                    && call.form() == Syntax.Form.CALL
                    && term.arg(0).detail() instanceof Term.Mention function) {
                calls.merge(function.text(), 1, Integer::sum);
            }
        });
        calls.forEach((name, count) -> {
            if (callsTo(name, steps) > count) {
                notes.accept(
                        name + "() is now called more often; if its result can change, keep it in a variable first");
            }
        });
    }

    private static int callsTo(String name, List<Syntax> nodes) {
        return nodes.stream()
                .mapToInt(node -> callsTo(name, node.parts)
                        + (node.form == Syntax.Form.CALL && node.part(0).text.equals(name) ? 1 : 0))
                .sum();
    }

    void aboutLengths(Term meaning) {
        double ratio = from.engine.convention().centimetresPerUnit()
                / to.engine.convention().centimetresPerUnit();
        boolean usesLength = meaning.has(term -> PLACES.contains(term.op()))
                && meaning.has(term -> term.is("vscale")
                        || term.is("length")
                        || term.is("distance")
                        || ((term.is("vadd") || PLACES.contains(term.op()))
                                && term.args().stream().anyMatch(arg -> arg.is("vec"))));
        if (ratio != 1 && usesLength) {
            notes.accept("lengths are not scaled: one unit of " + from.engine.name() + " is "
                    + NumberText.significant(ratio, 4) + " of " + to.engine.name());
        }
    }

    void aboutNames(Term meaning) {
        meaning.each(term -> {
            if (term.is(Term.OWN)
                    && term.args().stream().skip(1).anyMatch(arg -> arg.type().isSpatial())) {
                notes.accept(term.variable().key + " is passed through, and now gets a value in " + to.engine.name()
                        + "'s convention");
            } else if (term.is(Term.OWN)
                    && !term.args().isEmpty()
                    && term.type() != Type.UNKNOWN
                    && (term.variable().key.endsWith("()") || !term.arg(0).is(Term.OWN))) {
                notes.accept(term.variable().key + " is passed through as it is written");
            }
            if (term.is(Term.OWN) && to.lists("members", term.variable().key) && to.isImplicit(term.variable().key)) {
                notes.accept(term.variable().key + " is also a property of every object in " + to.engine.name()
                        + "; declare it, or give it another name");
            }
            if (term.is(Term.OWN) && term.variable().key.contains("$") && !to.is("script") && !from.equals(to)) {
                notes.accept(term.variable().key + " needs a name without $ in " + to.engine.name());
            }
            if (term.is(Term.OWN) && term.variable().isGuessed) {
                notes.accept(term.variable().key + " is taken as " + Translator.nameOf(term.type(), to)
                        + "; if it is not, give --var " + term.variable().key + ":TYPE");
            }
        });
    }
}
