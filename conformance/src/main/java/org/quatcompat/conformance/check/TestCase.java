package org.quatcompat.conformance.check;

import java.util.List;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Value;

/**
 * One call and the answer that it should give.
 *
 * @param id stable: the same id means the same call in every release
 * @param op the name of the operation
 * @param args its arguments
 * @param expect the engine's value where one was recorded or observed, and otherwise the adapter's
 * @param grade how well that value is known
 * @param gradeUpToSign how well it is known when q and -q count as one
 * @param tolerance the largest error that passes, in the result's units
 * @param exactOnly whether the answer rests on rounding, overflow or non-finite input
 * @param quirks the ids of the quirks that the call meets
 * @param source the address of an observed value, or empty
 */
public record TestCase(
        String id,
        String op,
        List<Value> args,
        Value expect,
        Grade grade,
        Grade gradeUpToSign,
        double tolerance,
        boolean exactOnly,
        List<String> quirks,
        String source) {
    /** Copies the lists. */
    public TestCase {
        args = List.copyOf(args);
        quirks = List.copyOf(quirks);
    }

    /** The request that a candidate gets. */
    public Value request() {
        return Value.object("id", id, "op", op, "args", args);
    }

    /** Its line in a vector file. */
    public Value toJson() {
        Value line = Value.object(
                "id",
                id,
                "op",
                op,
                "args",
                args,
                "expect",
                expect,
                "grade",
                grade.toString(),
                "tolerance",
                tolerance,
                "quirks",
                quirks);
        line = gradeUpToSign == grade ? line : line.with("gradeUpToSign", gradeUpToSign.toString());
        line = exactOnly ? line.with("exactOnly", true) : line;
        return source.isEmpty() ? line : line.with("source", source);
    }
}
