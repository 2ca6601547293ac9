package org.quatcompat.conformance.convert;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.core.convention.Form;
import org.quatcompat.porting.internal.Meaning;

/** Tells the user where reading a value took a guess, and how to ask for the other reading. */
record Guesses(Notation notation, Phrase phrase, List<String> labels) {
    private static final double TURN_IN_DEGREES = 360;

    /** How a value was read where another reading is likely too, or the empty text. */
    String about(Form form, double[] numbers) {
        Engine engine = notation.engine();
        double largest = Numbers.largest(Value.of(numbers));
        boolean isOpen = !notation.hasForm() && phrase.meaning.subject() == Meaning.Subject.UNSTATED;
        if (form.kind() == Form.Kind.AXES
                && !notation.hasForm()
                && !phrase.isLabelled()
                && engine.forms().stream().anyMatch(each -> each.kind().isMatrix())) {
            Converter asMatrix = Converter.of(notation.withForm("matrix"), Notation.of(engine));
            try {
                return "nine numbers were read as right, up and forward; as " + engine.name() + ":matrix they are "
                        + asMatrix.to().text(asMatrix.convert(numbers));
            } catch (IllegalArgumentException noRotation) {
                return "";
            }
        }
        for (Form other : form.kind().isMatrix() && phrase.items.size() == 9 ? engine.forms() : List.<Form>of()) {
            if (other.kind().isMatrix() && other.kind() != form.kind()) {
                return "nine numbers were read by " + (form.kind() == Form.Kind.MATRIX ? "rows" : "columns")
                        + "; the other way they are the inverse rotation, and " + engine.name() + ":" + other.name();
            }
        }
        EulerConvention angles = form.angles();
        if (angles == null) {
            return "";
        }
        boolean hasRadiansToo = !notation.hasForm()
                && angles.unit() == AngleUnit.DEGREES
                && requireNonNull(engine.form(Form.Kind.ANGLES).orElseThrow().angles())
                                .unit()
                        == AngleUnit.RADIANS;
        String unitDoubt = hasRadiansToo
                ? "these angles were read as degrees, because of their size; if they are radians, write \"radians\" before them"
                : doubtAboutUnit(angles.unit(), numbers, largest);
        if (isOpen
                && (labels.contains("x")
                        || (!phrase.namesAngles()
                                && angles.unit() != AngleUnit.SIXTEEN_BIT
                                && largest > TURN_IN_DEGREES))) {
            return "this was read as the angles " + String.join(", ", form.components())
                    + (largest > TURN_IN_DEGREES ? ", but it looks like a position" : "") + "; for a position give "
                    + engine.name() + ":position"
                    + ((angles.unit() == AngleUnit.RADIANS || hasRadiansToo) && !unitDoubt.isEmpty()
                            ? "; " + unitDoubt
                            : "");
        }
        return unitDoubt;
    }

    private String doubtAboutUnit(AngleUnit unit, double[] numbers, double largest) {
        boolean hasFractions = Arrays.stream(numbers).anyMatch(n -> Math.abs(n * 10 - Math.rint(n * 10)) > 1e-6);
        return switch (unit) {
            case SIXTEEN_BIT ->
                largest > 0 && largest <= 360
                        ? "these angles were read at 65536 to the turn, but they look like degrees; if so, write \"degrees\" before them"
                        : "";
            case DEGREES ->
                largest > 0.1 && largest <= 2 * Math.PI && hasFractions && !phrase.isLabelled()
                        ? "these angles were read as degrees; if they are radians, write \"radians\" before them"
                        : "";
            case RADIANS ->
                largest > 0
                        ? "these angles were read as radians; if they are degrees, write \"degrees\" before them"
                        : "";
        };
    }
}
