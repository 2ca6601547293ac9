package org.quatcompat.web;

import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.core.internal.Decimals;
import org.quatcompat.core.internal.Texts;

/** What the page's fields hold. */
record Request(Value fields) {
    /** The empty text for a field that is left out. */
    String text(String key) {
        return fields.get(key).isNull() ? "" : fields.get(key).asText();
    }

    Notation notation(String key) {
        return withUnit(Notation.parse(text(key)));
    }

    Notation withUnit(Notation notation) {
        String unit = text("unit").strip();
        if (!unit.isEmpty() && !Decimals.isNumber(unit)) {
            throw new IllegalArgumentException(
                    "the length of a unit must be a number of centimetres, not " + Texts.excerpt(unit));
        }
        return unit.isEmpty() ? notation : notation.withCentimetresPerUnit(Double.parseDouble(unit));
    }
}
