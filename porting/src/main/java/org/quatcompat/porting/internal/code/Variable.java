package org.quatcompat.porting.internal.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Something of the user's: a variable, a field, or what one of their functions returns. */
final class Variable {
    /** The same in every language, without {@code this} and the arguments of calls. */
    final String key;

    /** The types that its declaration and its uses still allow. */
    EnumSet<Type> types = Type.values(/* withStatements= */ false);

    boolean isDeclared;
    boolean isInteger;

    /** Whether its type was only the likeliest of several. */
    boolean isGuessed;

    boolean hasAngleWritten;

    /** Whether it is taken to have unit length, because the source's function needs that. */
    boolean isTakenAsUnit;

    /** What is assigned to it, in the order of the text. */
    final List<Term> assigned = new ArrayList<>();

    Variable(String key) {
        this.key = key;
    }

    /** What its name suggests. A short one suggests nothing. */
    Type typeByName() {
        String name = key.toLowerCase(Locale.ROOT).replaceFirst("[\\d()\\[\\]]+$", "");
        return name.matches(".*(?:rotator|rotation|rot|euler|angles)")
                ? Type.ANGLES
                : name.matches(".*(?:quat|quaternion|orientation)")
                        ? Type.QUAT
                        : name.matches(".*(?:normal|dir|direction|axis|vector)")
                                ? Type.VECTOR
                                : name.endsWith("basis") ? Type.BASIS : name.length() > 2 ? Type.OBJECT : Type.UNKNOWN;
    }

    Type type() {
        return types.size() == 1 ? types.iterator().next() : Type.UNKNOWN;
    }

    void narrow(Set<Type> allowed) {
        if (!Collections.disjoint(types, allowed)) {
            types.retainAll(allowed);
        }
    }
}
