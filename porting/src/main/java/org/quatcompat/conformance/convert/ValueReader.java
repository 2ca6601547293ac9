package org.quatcompat.conformance.convert;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.Form;
import org.quatcompat.core.internal.Texts;

/** Decides which form a text is in, and puts its numbers in that form's order. */
final class ValueReader {
    private static final int LONGEST = 4096;
    private static final Pattern PLACEHOLDER = Pattern.compile("(?:(\\w+)=)?<(\\w+)>");
    private static final Pattern TRANSFORM =
            Pattern.compile("\\s*\\(rotation=(\\([^()]*\\)),translation=(\\([^()]*\\))(,scale3d=\\([^()]*\\))?\\)\\s*");
    private static final Pattern TIGHT_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
    private static final Pattern OTHER_SEPARATOR = Pattern.compile("\\d,?[\\s;]+[-+\\w]|\\d,[a-z]");

    private final Notation notation;
    private final Engine engine;

    ValueReader(Notation notation) {
        this.notation = notation;
        this.engine = notation.engine();
    }

    Reading read(String written) {
        if (written.length() > LONGEST) {
            throw new IllegalArgumentException("the value is longer than " + LONGEST + " characters");
        }
        String text = written.toLowerCase(Locale.ROOT)
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u00A0', ' ')
                .replace('\uFEFF', ' ');
        Matcher transform = TRANSFORM.matcher(text);
        if (transform.matches()) {
            text = transform.group(notation.form().kind().isRotation() ? 1 : 2);
        }
        try {
            return TIGHT_COMMA.matcher(text).find()
                            && OTHER_SEPARATOR.matcher(text).find()
                    ? readEitherMark(text)
                    : read(new Tokens(text));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "\"" + Texts.excerpt(written) + "\" is no " + notation + " value: " + e.getMessage(), e);
        }
    }

    /** Commas may be decimal marks where something else also parts the numbers. */
    private Reading readEitherMark(String text) {
        Reading withDecimalCommas = text.matches("(?s).*\\d\\.\\d.*")
                ? null
                : tryToRead(TIGHT_COMMA.matcher(text).replaceAll("."));
        if (withDecimalCommas != null && tryToRead(text) != null) {
            throw new IllegalArgumentException(
                    "a comma could be a decimal mark or a separator; use decimal points, and one separator");
        }
        return withDecimalCommas == null ? read(new Tokens(text)) : withDecimalCommas;
    }

    private @Nullable Reading tryToRead(String text) {
        try {
            return read(new Tokens(text));
        } catch (IllegalArgumentException notThisWay) {
            return null;
        }
    }

    private Reading read(Tokens tokens) {
        if (tokens.numbers.isEmpty()) {
            if (tokens.words.size() == 1 && tokens.words.get(0).matches("(\\w+(\\.|::))?identity")) {
                return new Reading(
                        notation.withForm("quat"),
                        engine.convention().componentOrder().write(Quaternion.IDENTITY));
            }
            throw new IllegalArgumentException("it holds no numbers");
        }
        Form announced = announcedBy(tokens);
        boolean isCall = announced != null && announced.kind().isRotation();
        Form form = notation.hasForm()
                ? notation.form()
                : announced != null && isCall ? announced : inferred(tokens, announced != null);
        if (announced != null && isCall && !announced.equals(form)) {
            throw new IllegalArgumentException("it is written as " + engine.name() + ":" + announced.name());
        }
        return new Reading(
                notation.withForm(form.name()),
                tokens.isLabelled() ? byLabel(tokens, form) : byPlace(tokens, form, isCall));
    }

    /** The form that the innermost type or function names. Any other function might change the value, so it is refused. */
    private @Nullable Form announcedBy(Tokens tokens) {
        Form announced = null;
        String before = "";
        for (String word : tokens.words) {
            Form named = formCalled(before + "(" + word);
            named = named == null ? formCalled(word) : named;
            if (named == null) {
                throw new IllegalArgumentException("\"" + Texts.excerpt(word)
                        + "\" is not a number, nor a type or function of " + engine.name() + " that is read here");
            }
            announced = announced == null || named.kind().isRotation() ? named : announced;
            before = word;
        }
        return announced;
    }

    private @Nullable Form formCalled(String word) {
        for (Form form : engine.forms()) {
            if (form.text().words().contains(word)) {
                return form;
            }
        }
        return null;
    }

    private Form inferred(Tokens tokens, boolean holdsVectors) {
        int count = tokens.numbers.size();
        List<String> labels = tokens.labels;
        if (tokens.key.matches(".*(position|location|translation).*")) {
            return notation.withForm("position").form();
        }
        if (tokens.key.contains("scale")) {
            throw new IllegalArgumentException("a scale is neither a rotation nor a position");
        }
        if (count == 9 || labels.contains("angle")) {
            return notation.withForm(count == 9 ? "axes" : "axis-angle").form();
        }
        boolean namesAngles = !Collections.disjoint(labels, List.of("pitch", "yaw", "roll", "p", "r"));
        if (!namesAngles && !holdsVectors && (count == 4 || labels.contains("w"))) {
            return notation.withForm("quat").form();
        }
        boolean mayBeAngles = !holdsVectors || tokens.key.contains("euler");
        for (Form form : engine.forms()) {
            boolean fits = tokens.isLabelled()
                    ? namesAngles
                            ? form.components().contains("pitch")
                            : count == 3 && labelsOf(form).containsKey("x")
                    : count == 3;
            if (form.kind() == Form.Kind.ANGLES && mayBeAngles && fits) {
                return form;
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

    private static double[] byPlace(Tokens tokens, Form form, boolean isCall) {
        List<String> components = form.components();
        if (tokens.numbers.size() != components.size()) {
            throw new IllegalArgumentException("it has " + tokens.numbers.size() + " numbers where " + components.size()
                    + " are needed: " + String.join(", ", components));
        }
        double[] numbers = new double[components.size()];
        // A function may take its arguments in another order than the form lists them.
        Matcher placeholder = PLACEHOLDER.matcher(form.text().pattern());
        for (int i = 0; i < numbers.length; i++) {
            numbers[isCall && placeholder.find() ? components.indexOf(placeholder.group(2)) : i] =
                    tokens.numbers.get(i);
        }
        return numbers;
    }

    private static double[] byLabel(Tokens tokens, Form form) {
        Map<String, String> known = labelsOf(form);
        if (form.components().contains("yaw")
                && (!known.containsKey("x") || tokens.labels.contains("p") || tokens.labels.contains("r"))) {
            known.putAll(Map.of("p", "pitch", "y", "yaw", "r", "roll"));
        }
        double[] numbers = new double[form.components().size()];
        List<String> missing = new ArrayList<>(form.components());
        for (int i = 0; i < tokens.labels.size(); i++) {
            String label = tokens.labels.get(i);
            // In a call the angle follows a labelled axis bare.
            String component = label.isEmpty() && missing.contains("angle") ? "angle" : known.get(label);
            if (component == null) {
                throw new IllegalArgumentException(
                        label.isEmpty()
                                ? "some numbers have a label and some do not"
                                : label + " is not one of " + String.join(", ", form.components()));
            }
            if (!missing.remove(component)) {
                throw new IllegalArgumentException(label + " is given twice");
            }
            numbers[form.components().indexOf(component)] = tokens.numbers.get(i);
        }
        // Unreal leaves out the fields of a rotator or a vector that are 0.
        if (!missing.isEmpty() && form.kind().isRotation() && !form.components().contains("yaw")) {
            throw new IllegalArgumentException("it lacks " + String.join(" and ", missing));
        }
        return numbers;
    }

    /** Each component under its own name, and under the label that the engine prints before it. */
    private static Map<String, String> labelsOf(Form form) {
        Map<String, String> labels = new HashMap<>();
        for (Matcher placeholder = PLACEHOLDER.matcher(form.text().pattern()); placeholder.find(); ) {
            labels.put(placeholder.group(2), placeholder.group(2));
            if (placeholder.group(1) != null && form.kind() != Form.Kind.AXES) {
                labels.put(placeholder.group(1).toLowerCase(Locale.ROOT), placeholder.group(2));
            }
        }
        return labels;
    }
}
