package org.quatcompat.porting.internal.code;

import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/** What a value is, whichever engine holds it. */
enum Type {
    NUMBER('n'),
    VECTOR('v'),
    QUAT('q'),
    /** Pitch, yaw and roll in degrees, with Unreal's signs. */
    ANGLES('e'),
    BOOL('b'),
    /** A rotation matrix. It is told from a quaternion only while code is read, since its members mean something else. */
    BASIS('m'),
    OBJECT('o'),
    /** What a statement has. */
    NOTHING(' '),
    /** Something of the user's that is only passed on. */
    UNKNOWN(' ');

    private final char initial;

    Type(char initial) {
        this.initial = initial;
    }

    static EnumSet<Type> values(boolean withStatements) {
        return withStatements ? EnumSet.range(NUMBER, NOTHING) : EnumSet.range(NUMBER, OBJECT);
    }

    /** The type of a hole in a rule, such as {@code q2}, or null for any other name. {@code c} is a constant number, and {@code u} a unit vector. */
    static @Nullable Type ofHole(String name) {
        for (Type type : values()) {
            if (name.charAt(0) == type.initial
                    && (name.length() == 1 || (name.length() == 2 && Character.isDigit(name.charAt(1))))) {
                return type;
            }
        }
        int narrower = "cu".indexOf(name.charAt(0));
        return narrower < 0 ? null : ofHole("nv".charAt(narrower) + name.substring(1));
    }

    /** What it is once it has been read. */
    Type held() {
        return this == BASIS ? QUAT : this;
    }

    boolean isSpatial() {
        return this == VECTOR || this == QUAT || this == ANGLES;
    }
}
