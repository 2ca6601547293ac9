package org.quatcompat.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.conformance.Catalogue;
import org.quatcompat.conformance.Evaluator;
import org.quatcompat.conformance.Value;

/** Calls into the catalogue. */
public final class Calls {
    private Calls() {}

    /** Runs an operation. In the JSON an apostrophe stands for a double quote. */
    public static Value call(String op, String args) {
        return Catalogue.operation(op).call(json(args).items()).result();
    }

    public static void assertCall(String op, String args, String expected, double tolerance) {
        Value actual = call(op, args);
        assertTrue(
                Numbers.distance(json(expected), actual) <= tolerance,
                () -> op + args + " gave " + actual + ", not " + expected);
    }

    public static Value json(String text) {
        return Value.parse(text.replace('\'', '"'));
    }

    public static List<String> replies(String... requests) throws IOException {
        StringWriter out = new StringWriter();
        Evaluator.serve(new StringReader(String.join("\n", requests).replace('\'', '"')), out);
        return out.toString().replace('"', '\'').lines().toList();
    }
}
