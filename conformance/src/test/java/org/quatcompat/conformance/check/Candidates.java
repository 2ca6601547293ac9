package org.quatcompat.conformance.check;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Function;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Evaluator;
import org.quatcompat.conformance.Value;

/** The reference as a candidate, and ways to spoil it. */
final class Candidates {
    private Candidates() {}

    static Value reference(String op, List<Value> args) {
        Spec operation = Registry.operation(op);
        return operation.evaluate(operation.formula(), operation.read(args));
    }

    static Report check(String op, Function<Args, Object> candidate, boolean strict) {
        Spec operation = Registry.operation(op);
        return Check.of(Vectors.of(operation.dialect().name()).only(op).withCount(40))
                .withStrict(strict)
                .run((name, args) ->
                        operation.dialect().toValue(candidate.apply(operation.read(args)), /* asFloats= */ false));
    }

    static Value reference(Spec operation, Args args) {
        return operation.evaluate(operation.formula(), args);
    }

    static String repliesTo(Vectors vectors) throws IOException {
        StringWriter requests = new StringWriter();
        StringWriter replies = new StringWriter();
        vectors.write(requests);
        Evaluator.serve(new StringReader(requests.toString()), replies);
        return replies.toString();
    }
}
