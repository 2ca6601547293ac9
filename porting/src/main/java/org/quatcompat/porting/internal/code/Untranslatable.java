package org.quatcompat.porting.internal.code;

/** Why a piece of code has no translation. */
final class Untranslatable extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** Where in the text it is not valid code, or -1 if it is valid. */
    final int offset;

    Untranslatable(String reason) {
        this(reason, -1);
    }

    Untranslatable(String reason, int offset) {
        super(reason);
        this.offset = offset;
    }
}
