package org.quatcompat.conformance.maths;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Catalogue;
import org.quatcompat.conformance.Operation;
import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.check.Vectors;
import org.quatcompat.conformance.convert.Converter;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.convention.Form;
import org.quatcompat.testing.Approved;

/** These tables come from our own code. They guard against change; the other tests show that the values are right. */
class GoldenTablesTest {
    private static final String FOLDER = "conformance/src/test/golden/";
    private static final Pattern SHOWN = Pattern.compile(
            "edge/(ordinary|equal|q-and-minus-q|opposite-from-plus-[xy]|arg1-(zero|long|half-turn-y|pole-ZYX-at-90|angle2-at-180|at--180))|random/1/0");

    @TestFactory
    Stream<DynamicTest> dialects() {
        return Catalogue.dialects().stream()
                .map(dialect -> dynamicTest(dialect, () -> {
                    StringBuilder table = new StringBuilder();
                    for (Operation operation : Catalogue.operations(dialect)) {
                        table.append(operation.name())
                                .append(' ')
                                .append(operation.signature())
                                .append('\n');
                        Vectors.of(dialect)
                                .only(operation.name())
                                .withCount(((Spec) operation).generator().isPresent() ? 1 : 0)
                                .cases()
                                .forEach(testCase -> {
                                    String name = testCase.id()
                                            .substring(operation.name().length() + 1);
                                    if (SHOWN.matcher(name).matches()) {
                                        String args = Value.of(testCase.args()).toString();
                                        table.append(String.format(
                                                Locale.ROOT,
                                                "  %-21s %s\n  %21s %s  %s\n",
                                                name.replace("edge/", ""),
                                                args.substring(1, args.length() - 1),
                                                "=",
                                                testCase.expect(),
                                                String.join(
                                                        " ",
                                                        Stream.concat(
                                                                        Stream.of(testCase.grade()
                                                                                .toString()),
                                                                        testCase.quirks().stream())
                                                                .toList())));
                                    }
                                });
                        table.append('\n');
                    }
                    Approved.verify(FOLDER + dialect + ".approved.txt", table.toString());
                }));
    }

    @Test
    void conversions() throws IOException {
        StringBuilder table = new StringBuilder();
        for (String given : List.of(
                "unity:euler 0 90 0",
                "unity:euler 10 20 30",
                "ue5:rotator 90 30 10",
                "oolite:quat -1 1 0 0",
                "unity:position 1 2 3",
                "ue3:direction 1 2 3")) {
            String[] parts = given.split(" ", 2);
            Form.Kind kind = Notation.parse(parts[0]).form().kind();
            table.append(given).append('\n');
            for (Engine engine : Notation.engines()) {
                for (Form form : engine.forms()) {
                    if (kind.isRotation() ? form.kind().isRotation() : form.kind() == kind) {
                        String to = engine.name() + ":" + form.name();
                        table.append(String.format(
                                Locale.ROOT,
                                "  %-18s %s\n",
                                to,
                                Converter.convert(parts[0], to, parts[1]).text()));
                    }
                }
            }
            table.append('\n');
        }
        Approved.verify(FOLDER + "conversions.approved.txt", table.toString());
    }
}
