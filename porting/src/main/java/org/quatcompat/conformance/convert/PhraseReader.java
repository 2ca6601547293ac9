package org.quatcompat.conformance.convert;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.Form;
import org.quatcompat.core.internal.Texts;
import org.quatcompat.porting.internal.Meaning;
import org.quatcompat.porting.internal.Vocabulary;

/** Decides which form one value is in, and puts its numbers in that form's order and units. */
final class PhraseReader {
    private static final Pattern PLACEHOLDER = Pattern.compile("<(\\w+)>");

    private final Notation notation;
    private final Engine engine;
    private final Vocabulary vocabulary;
    private final Phrase phrase;
    private final Meaning meaning;
    private final int count;
    private final List<String> notes;
    private List<String> labels;

    PhraseReader(Notation notation, Vocabulary vocabulary, Phrase phrase, List<String> notes) {
        this.notation = notation;
        this.engine = notation.engine();
        this.vocabulary = vocabulary;
        this.phrase = phrase;
        this.meaning = phrase.meaning;
        this.count = phrase.items.size();
        this.notes = new ArrayList<>(notes);
        this.labels = phrase.labels();
    }

    Reading read() {
        if (!meaning.obstacle().isEmpty()) {
            throw new IllegalArgumentException(meaning.obstacle());
        }
        if (meaning.subject() == Meaning.Subject.OTHER) {
            throw new IllegalArgumentException("a " + meaning.said() + " is neither a rotation nor a position");
        }
        // A function that is not known might change its arguments, unless it is only a record of labelled parts.
        if (!phrase.foreignCall.isEmpty()
                && !(phrase.isLabelled()
                        && phrase.foreignCall.matches(
                                "(\\w+\\.)*(rotation|rotator|quaternion\\w?|quat|vector\\d?\\w?|location|point)"))) {
            throw new IllegalArgumentException("\"" + Texts.excerpt(phrase.foreignCall)
                    + "\" is not a number, nor a type or function of " + engine.name() + " that is read here");
        }
        Form called = announced(engine, phrase).orElse(null);
        settleLabels(called);
        Form form = formOf(called);
        double[] numbers = count == 16 ? fromTransform(form) : arranged(form);
        if (form.kind() == Form.Kind.QUATERNION && called == null && mayStartWithACounter(numbers)) {
            throw new IllegalArgumentException(
                    "its four numbers are far from a unit quaternion, and the first may belong to the word before it; give the value alone, or name its form");
        }
        notes.add(vocabulary.noteOnAngleNames(form, labels));
        notes.add(
                statedUnit() != null
                                || (called != null
                                        && called.kind().isRotation()
                                        && !Notation.of(engine).isIntegral())
                        ? ""
                        : new Guesses(notation, phrase, labels).about(form, numbers));
        notes.removeIf(String::isEmpty);
        if (notation.hasForm() && form.kind() != notation.form().kind()) {
            return new Reading(
                    notation,
                    IntStream.range(0, 9)
                            .mapToDouble(i -> numbers[i % 3 * 3 + i / 3])
                            .toArray(),
                    notes,
                    /* statesUnit= */ false);
        }
        return new Reading(notation.withForm(form.name()), numbers, notes, statedUnit() != null);
    }

    /** In {@code frame=120 10 20 30} only the count says that it is a quaternion. */
    private boolean mayStartWithACounter(double[] numbers) {
        return !notation.hasForm()
                && phrase.isNamed
                && meaning.subject() == Meaning.Subject.UNSTATED
                && String.join("", labels).isEmpty()
                && engine.expectsUnitQuaternions()
                && ComponentOrder.WXYZ.read(numbers).length() > 2;
    }

    /** The form that the innermost type or function names. */
    static Optional<Form> announced(Engine engine, Phrase phrase) {
        Form announced = null;
        String before = "";
        for (String word : phrase.types) {
            Form named = formCalled(engine, before + "(" + word);
            named = named == null ? requireNonNull(formCalled(engine, word)) : named;
            announced = announced == null || named.kind().isRotation() ? named : announced;
            before = word;
        }
        return Optional.ofNullable(announced);
    }

    private static @Nullable Form formCalled(Engine engine, String word) {
        for (Form form : engine.forms()) {
            if (form.text().words().contains(word)) {
                return form;
            }
        }
        return null;
    }

    /** Gives each number the label that a stated order, or else the function around it, implies. */
    private void settleLabels(@Nullable Form called) {
        String side = labels.get(0).replaceFirst("_.*|^[^_]*$", "");
        if (!side.isEmpty() && labels.stream().allMatch(label -> label.startsWith(side + "_"))) {
            // One side alone is the name of a hand, or a direction.
            if (count == 3 && !notation.hasForm() && meaning.subject() == Meaning.Subject.UNSTATED) {
                throw new IllegalArgumentException(
                        "\"" + side + "\" could name a direction or an object; say which form it is, such as "
                                + engine.name() + ":direction");
            }
            labels = count == 4 && labels.contains(side + "_")
                    ? Collections.nCopies(4, "")
                    : labels.stream()
                            .map(label -> label.substring(side.length() + 1))
                            .toList();
        }
        List<String> order = Vocabulary.spelledOut(meaning.order());
        boolean isCall = called != null && called.kind().isRotation();
        if (String.join("", labels).isEmpty()
                && isCall
                && count == requireNonNull(called).components().size()) {
            labels = new ArrayList<>();
            for (Matcher placeholder = PLACEHOLDER.matcher(called.text().pattern()); placeholder.find(); ) {
                labels.add(placeholder.group(1));
            }
            if (order.size() == count && !vocabulary.components(called, order).equals(labels)) {
                throw new IllegalArgumentException("it says " + String.join(", ", order) + ", but "
                        + phrase.types.get(phrase.types.size() - 1) + " takes " + String.join(", ", labels));
            }
        } else if (String.join("", labels).isEmpty() && !order.isEmpty()) {
            if (order.size() != count) {
                throw new IllegalArgumentException("it names " + String.join(", ", order) + " but has " + count
                        + (count == 1 ? " number" : " numbers"));
            }
            labels = order;
        } else if (!order.isEmpty() && order.size() == count && labels.contains("")) {
            throw new IllegalArgumentException("some numbers have a label and some do not");
        }
    }

    private Form formOf(@Nullable Form called) {
        boolean isCall = called != null && called.kind().isRotation();
        // Where an engine lays a matrix out in two ways, the text knows which it is in, and is transposed afterwards.
        boolean isOtherLayout = isCall
                && requireNonNull(called).kind().isMatrix()
                && notation.form().kind().isMatrix();
        Form form = notation.hasForm() && !isOtherLayout
                ? notation.form()
                : isCall ? requireNonNull(called) : inferred(called != null);
        if (isCall && !form.name().equals(requireNonNull(called).name())) {
            throw new IllegalArgumentException("it is written as " + engine.name() + ":"
                    + requireNonNull(called).name());
        }
        // Quaternion q = Quaternion.Euler(...) says two things, and the function is the nearer.
        boolean agrees = meaning.subject().allows(form.kind())
                || (isCall && meaning.subject().isRotation())
                || (count == 16 && form.kind() == Form.Kind.POSITION);
        if (!agrees) {
            throw new IllegalArgumentException(
                    "it says \"" + meaning.said() + "\", which " + engine.name() + ":" + form.name() + " is not");
        }
        return form;
    }

    private Form inferred(boolean holdsVectors) {
        Meaning.Subject subject = meaning.subject();
        Meaning.Unit unit = statedUnit();
        if (subject == Meaning.Subject.POSITION
                || subject == Meaning.Subject.DIRECTION
                || (unit != null && !unit.isAngle())) {
            return notation.withForm(subject == Meaning.Subject.DIRECTION ? "direction" : "position")
                    .form();
        }
        // In a right-handed frame, nine numbers that are a matrix are never right, up and forward.
        boolean cannotBeAxes = count == 9
                && !phrase.isLabelled()
                && !engine.convention().axes().isLeftHanded();
        if (count == 16 || cannotBeAxes || subject == Meaning.Subject.MATRIX || labels.contains("m00")) {
            return notation.withForm("matrix").form();
        }
        if (count == 9 || labels.contains("angle")) {
            return notation.withForm(count == 9 ? "axes" : "axis-angle").form();
        }
        boolean namesAngles = !Collections.disjoint(Vocabulary.spelledOut(labels), List.of("pitch", "yaw", "roll"));
        if (subject == Meaning.Subject.QUATERNION
                || (!namesAngles && !holdsVectors && (count == 4 || labels.contains("w")))) {
            return notation.withForm("quat").form();
        }
        for (Form form : engine.forms()) {
            boolean fits = String.join("", labels).isEmpty()
                    ? count == 3
                    : (namesAngles || count == 3)
                            && !vocabulary.components(form, labels).stream().allMatch(String::isEmpty)
                            && (namesAngles
                                    || !vocabulary.components(form, labels).contains(""));
            if (form.kind() == Form.Kind.ANGLES && fits && (!holdsVectors || subject.isRotation() || unit != null)) {
                return inLikeliestUnit(form, unit);
            }
        }
        StringJoiner forms = new StringJoiner(", ");
        for (Form form : engine.forms()) {
            forms.add(
                    engine.name() + ":" + form.name() + " (" + form.components().size() + ")");
        }
        throw new IllegalArgumentException("its " + count + (count == 1 ? " number does" : " numbers do")
                + " not show which form it is; the forms and their counts are " + forms);
    }

    /** Where an engine has both radians and degrees, more than a turn of radians is taken for degrees. */
    private Form inLikeliestUnit(Form form, Meaning.@Nullable Unit unit) {
        boolean areDegrees = unit != null && unit.size() < 1;
        for (Phrase.Item item : phrase.items) {
            areDegrees |= unit == null && Math.abs(item.number()) > 2 * Math.PI;
        }
        for (Form other : areDegrees && requireNonNull(form.angles()).unit() == AngleUnit.RADIANS
                ? engine.forms()
                : List.<Form>of()) {
            if (other.angles() != null && other.angles().unit() == AngleUnit.DEGREES) {
                return other;
            }
        }
        return form;
    }

    private double[] arranged(Form form) {
        List<String> components = form.components();
        boolean byPlace = String.join("", labels).isEmpty();
        if (byPlace && count != components.size()) {
            throw new IllegalArgumentException("it has " + count + " numbers where " + components.size()
                    + " are needed: " + String.join(", ", components));
        }
        List<Integer> shape = phrase.shape();
        boolean isAxisAndAngle = form.kind() == Form.Kind.AXIS_ANGLE
                && (shape.equals(List.of(3, 1)) || (!byPlace && shape.equals(List.of(1, 3))));
        if (!phrase.isLabelled() && !isAxisAndAngle && (new HashSet<>(shape).size() > 1)) {
            throw new IllegalArgumentException(
                    "its brackets group the numbers as " + shape + ", which is no " + form.name());
        }
        List<String> given = byPlace ? components : vocabulary.components(form, labels);
        List<String> missing = new ArrayList<>(components);
        double[] numbers = new double[components.size()];
        for (int i = 0; i < count; i++) {
            // In a call the angle stands bare beside a labelled axis.
            String component =
                    !byPlace && labels.get(i).isEmpty() && missing.contains("angle") ? "angle" : given.get(i);
            if (component.isEmpty()) {
                throw new IllegalArgumentException(
                        labels.get(i).isEmpty()
                                ? "some numbers have a label and some do not"
                                : labels.get(i) + " is not one of " + String.join(", ", components));
            }
            if (!missing.remove(component)) {
                throw new IllegalArgumentException(labels.get(i) + " is given twice");
            }
            Meaning.Unit unit = unitOf(phrase.items.get(i));
            numbers[components.indexOf(component)] =
                    phrase.items.get(i).number() * (unit == null ? 1 : unit.factorFor(engine, form, component));
        }
        // Angles and vectors are often written without the parts that are 0.
        if (!missing.isEmpty()
                && form.kind().isRotation()
                && !(form.kind() == Form.Kind.ANGLES && (components.contains("yaw") || phrase.namesAngles()))) {
            throw new IllegalArgumentException("it lacks " + String.join(" and ", missing));
        }
        return numbers;
    }

    private Meaning.@Nullable Unit statedUnit() {
        Meaning.Unit unit = meaning.unit();
        for (Phrase.Item item : phrase.items) {
            unit = unit == null ? item.unit() : unit;
        }
        return unit;
    }

    /** A number without a unit takes that of the others, if they agree. */
    private Meaning.@Nullable Unit unitOf(Phrase.Item item) {
        Meaning.Unit shared = statedUnit();
        for (Phrase.Item other : phrase.items) {
            if (shared != null
                    && other.unit() != null
                    && other.unit().size() != shared.size()
                    && (item.unit() == null || meaning.unit() != null)) {
                throw new IllegalArgumentException(
                        "it says both " + shared.word() + " and " + other.unit().word());
            }
        }
        return item.unit() == null ? shared : item.unit();
    }

    /** The rotation or the translation of a 4 by 4 matrix. */
    private double[] fromTransform(Form form) {
        boolean hasColumns = notation.withForm("matrix").form().kind() == Form.Kind.MATRIX;
        if ((!form.kind().isMatrix() && form.kind() != Form.Kind.POSITION)
                || !String.join("", labels).isEmpty()
                || statedUnit() != null) {
            throw new IllegalArgumentException(
                    "16 plain numbers are read as " + engine.name() + ":matrix or :position, and in no other way");
        }
        double[] numbers = new double[form.components().size()];
        for (int i = 0; i < 4; i++) {
            if (Math.abs(phrase.items.get(hasColumns ? 12 + i : 4 * i + 3).number() - (i == 3 ? 1 : 0)) > 1e-4) {
                throw new IllegalArgumentException("the last " + (hasColumns ? "row" : "column") + " of a matrix of "
                        + engine.name() + " is 0 0 0 1; this one may be transposed");
            }
        }
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = phrase.items
                    .get(form.kind().isMatrix() ? i / 3 * 4 + i % 3 : hasColumns ? 4 * i + 3 : 12 + i)
                    .number();
        }
        return numbers;
    }
}
