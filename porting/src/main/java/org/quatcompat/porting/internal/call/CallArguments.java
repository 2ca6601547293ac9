package org.quatcompat.porting.internal.call;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.convert.Converter;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.conformance.convert.Reading;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.AxisLayout;
import org.quatcompat.core.convention.Convention;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.Form;
import org.quatcompat.core.convention.Sense;
import org.quatcompat.core.convention.TextForm;
import org.quatcompat.core.internal.Decimals;
import org.quatcompat.porting.internal.Meaning;
import org.quatcompat.porting.internal.Vocabulary;

/** Reads the arguments of one call: as JSON, or as anything that {@code convert} reads. */
public record CallArguments(Spec operation, Consumer<String> notes) {
    private static final Pattern SCALAR = Pattern.compile("\\s*(" + Decimals.SIGNED + ")f?\\s*(\\S*)\\s*");

    public List<Value> read(List<String> words) {
        List<Value> values = new ArrayList<>();
        for (String word : words) {
            Kind kind = values.size() < operation.parameters().size()
                    ? operation.parameters().get(values.size())
                    : Kind.VALUE;
            try {
                values.add(read(kind, word));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        "argument " + (values.size() + 1) + " of " + operation.name() + ": " + e.getMessage(), e);
            }
        }
        return values;
    }

    private Value read(Kind kind, String word) {
        boolean isPlain = kind == Kind.VALUE || kind == Kind.TEXT || kind == Kind.EULER_ORDER || kind == Kind.BOOLEAN;
        String form = isPlain ? "" : formOf(kind);
        try {
            Value json = Value.parse(word);
            if (form.isEmpty() || (json.isArray() && json.items().size() == (kind == Kind.QUATERNION ? 4 : 3))) {
                return json;
            }
        } catch (IllegalArgumentException notJson) {
            // A word that is not JSON is text, so that ZYX and 1 0 0 1 need no second pair of quotes.
            if (isPlain && word.matches("(?s)\\s*[\\[{\"].*")) {
                throw notJson;
            }
        }
        return isPlain ? Value.of(word) : form.isEmpty() ? scalar(kind, word) : pasted(form, word);
    }

    private static Value scalar(Kind kind, String word) {
        Matcher number = SCALAR.matcher(word.replace('\u2212', '-'));
        if (!number.matches()) {
            return Value.of(word);
        }
        Meaning.Unit unit = Vocabulary.unit(number.group(2));
        boolean isAngle = unit != null && unit.isAngle() && kind.turn() > 0;
        return isAngle || number.group(2).isEmpty()
                ? Value.of(Double.parseDouble(number.group(1))
                        * (unit == null ? 1 : unit.size() / (2 * Math.PI / kind.turn())))
                : Value.of(word);
    }

    /** The form in which the operation takes this kind, or the empty text. */
    private String formOf(Kind kind) {
        boolean isTriple = kind == Kind.ROTATOR || kind == Kind.DEGREE_TRIPLE || kind == Kind.RADIAN_TRIPLE;
        return engine().forms().stream()
                .filter(form -> kind == Kind.QUATERNION
                        ? form.kind() == Form.Kind.QUATERNION
                        : kind.isVector()
                                ? form.kind() == Form.Kind.DIRECTION
                                : kind == Kind.MATRIX
                                        ? form.kind() == Form.Kind.MATRIX_OF_ROWS
                                        : isTriple
                                                && form.angles() != null
                                                && form.angles().unit().turn() == kind.turn())
                .min(Comparator.comparing(form -> !operation.angles().equals(Optional.ofNullable(form.angles()))))
                .map(Form::name)
                .orElse("");
    }

    /** A value in the wanted form goes in as it is, since its length and sign are what engines differ on. */
    private Value pasted(String form, String word) {
        Notation open = Notation.of(engine());
        Notation wanted = open.withForm(form);
        IllegalArgumentException refusal = null;
        for (Notation notation : List.of(wanted, form.equals("direction") ? open.withForm("position") : open)) {
            try {
                Reading reading = notation.read(word);
                reading.notes().forEach(notes);
                boolean isAsWanted = reading.notation().form().equals(wanted.form()) || form.equals("direction");
                return wanted.json(
                        isAsWanted
                                ? reading.numbers()
                                : Converter.of(reading.notation(), wanted).convert(reading.numbers()));
            } catch (IllegalArgumentException e) {
                refusal = refusal == null ? e : refusal;
            }
        }
        throw requireNonNull(refusal);
    }

    /** A dialect that is no engine borrows the notation of its family's nearest, or else has plain numbers. */
    private Engine engine() {
        Dialect dialect = operation.dialect();
        return Registry.familyOf(dialect).engines().stream()
                .filter(engine -> engine.convention().componentOrder() == dialect.order()
                        && (engine.name().equals(dialect.name())
                                || Registry.dialect(engine.name()).isFloat() == dialect.isFloat()))
                .min(Comparator.comparing(engine -> !engine.name().equals(dialect.name())))
                .orElseGet(() -> new Engine(
                        List.of(dialect.name()),
                        dialect.title(),
                        new Convention(AxisLayout.COMMON, dialect.order(), Sense.DIRECT, AngleUnit.RADIANS, 100),
                        Engine.withCommonForms(
                                List.of(Form.quaternion(dialect.order(), TextForm.ofFloats(""))),
                                TextForm.ofFloats(""),
                                TextForm.ofFloats("")),
                        /* hasFixedUnit= */ true,
                        /* expectsUnitQuaternions= */ false,
                        ""));
    }
}
