package org.quatcompat.conformance.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Concept;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.convert.Converter;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.conformance.convert.Reading;
import org.quatcompat.core.convention.Convention;
import org.quatcompat.core.convention.Form;
import org.quatcompat.core.internal.Decimals;
import org.quatcompat.core.internal.Texts;

/**
 * One concept, on the same physical input, in every engine that has a way to write it.
 *
 * @param concept its name
 * @param convention the engine in whose convention the input was given and all results are restated; angles are degrees
 * @param textbook the right answer, or null where there is none
 * @param rows one for each engine
 */
public record Comparison(String concept, String convention, Value textbook, List<Row> rows) {
    /** Copies the list. */
    public Comparison {
        rows = List.copyOf(rows);
    }

    /**
     * What one engine gives.
     *
     * @param engine its name
     * @param expression what was run, in its language
     * @param result in its own convention; null if the expression has no value there
     * @param common the same in the comparison's convention
     * @param agrees whether it is a right answer, to within 0.05 degrees
     * @param grade the weakest grade among the calls that were made
     * @param quirks the ids of the quirks behind a disagreement
     */
    public record Row(
            String engine,
            String expression,
            Value result,
            Value common,
            boolean agrees,
            Grade grade,
            List<String> quirks) {
        /** Copies the list. */
        public Row {
            quirks = List.copyOf(quirks);
        }
    }

    /** The names of the concepts, each with what it means. */
    public static Map<String, String> concepts() {
        Map<String, String> concepts = new LinkedHashMap<>();
        for (Concept concept : Concept.values()) {
            concepts.put(concept.label(), concept.meaning());
        }
        return concepts;
    }

    /**
     * Runs a concept.
     *
     * @param inputs a rotation in any form of the notation's engine, a vector, an angle in degrees or a fraction, as the concept needs
     * @throws IllegalArgumentException if the concept is unknown or an input is bad
     */
    public static Comparison of(String concept, Notation notation, List<String> inputs) {
        Concept chosen = Stream.of(Concept.values())
                .filter(each ->
                        each.label().equals(concept.toLowerCase(Locale.ROOT).replace("ize", "ise")))
                .findFirst()
                .orElseThrow(() -> Texts.unknown("concept", concept, concepts().keySet()));
        List<Kind> kinds = chosen.inputs();
        if (inputs.size() != kinds.size()) {
            throw new IllegalArgumentException(chosen.label() + " takes " + kinds.size()
                    + " values, each as one argument, not " + inputs.size() + ". " + chosen.meaning());
        }
        List<Object> common = new ArrayList<>();
        for (int i = 0; i < kinds.size(); i++) {
            common.add(read(kinds.get(i), notation, inputs.get(i)));
        }
        return Porting.compare(chosen, notation.engine(), common);
    }

    private static Object read(Kind kind, Notation notation, String text) {
        Convention convention = notation.engine().convention();
        if (kind == Kind.VECTOR) {
            return convention
                    .axes()
                    .toCommon(Args.vectorOf(
                            Value.of(notation.withForm("direction").read(text).numbers())));
        }
        if (kind == Kind.DEGREES || kind == Kind.FRACTION) {
            if (!Decimals.isNumber(text) || !Double.isFinite(Double.parseDouble(text))) {
                throw new IllegalArgumentException("\"" + Texts.excerpt(text) + "\" is not a number");
            }
            return Double.parseDouble(text);
        }
        Reading reading = notation.read(text);
        // A quaternion goes in as it is, since its length and sign are what engines differ on.
        boolean isRaw = kind == Kind.QUATERNION && reading.notation().form().kind() == Form.Kind.QUATERNION;
        return convention.toCommon(convention
                .componentOrder()
                .read(
                        isRaw
                                ? reading.numbers()
                                : Converter.of(reading.notation(), notation.withForm("quat"))
                                        .convert(reading.numbers())));
    }

    /** The object that {@code compare --json} prints. */
    public Value toJson() {
        return Value.object(
                "concept",
                concept,
                "convention",
                convention,
                "textbook",
                textbook,
                "engines",
                rows.stream()
                        .map(row -> Value.object(
                                "engine",
                                row.engine(),
                                "expression",
                                row.expression(),
                                "result",
                                row.result(),
                                "common",
                                row.common(),
                                "agrees",
                                row.agrees(),
                                "grade",
                                row.grade().toString(),
                                "quirks",
                                row.quirks()))
                        .toList());
    }
}
