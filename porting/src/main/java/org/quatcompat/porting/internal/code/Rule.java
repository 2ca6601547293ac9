package org.quatcompat.porting.internal.code;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One spelling of a language, and what it means.
 *
 * @param run how to compute it with the engine's adapter, or null where it is plain arithmetic
 * @param holes the names that stand for other code, in the order of the spelling
 * @param isLastResort whether it is read only where no other rule fits
 * @param note what to tell the user whenever it is read or written, or empty
 */
record Rule(Syntax spelling, Term meaning, @Nullable Term run, List<String> holes, boolean isLastResort, String note) {
    Map<String, Term> bind(List<Term> args) {
        Map<String, Term> bound = new HashMap<>();
        for (int i = 0; i < holes.size(); i++) {
            bound.put(holes.get(i), args.get(i));
        }
        return bound;
    }

    static List<String> holesIn(Syntax spelling) {
        Set<String> holes = new LinkedHashSet<>();
        if (spelling.form == Syntax.Form.NAME && Type.ofHole(spelling.text) != null) {
            holes.add(spelling.text);
        }
        for (Syntax part : spelling.parts) {
            holes.addAll(holesIn(part));
        }
        return List.copyOf(holes);
    }
}
