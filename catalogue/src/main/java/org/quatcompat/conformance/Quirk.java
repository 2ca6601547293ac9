package org.quatcompat.conformance;

import java.util.List;

/**
 * A way in which an engine or a published script departs from the textbook.
 *
 * @param id the stable id
 * @param engines the dialects that it affects, the main one first
 * @param versions the versions that it affects, in words
 * @param summary what happens
 * @param grade how well it is known
 * @param source where it is known from
 * @param workaround what to do about it
 * @param example a call that meets it
 */
public record Quirk(
        String id,
        List<String> engines,
        String versions,
        String summary,
        Grade grade,
        String source,
        String workaround,
        Example example) {
    /** Copies the list. */
    public Quirk {
        engines = List.copyOf(engines);
    }

    /**
     * A call that meets a quirk.
     *
     * @param op the name of the operation
     * @param args the array of its arguments
     * @param result what the engine gives
     * @param textbook what it would give without the quirk
     */
    public record Example(String op, Value args, Value result, Value textbook) {}

    /** The object that {@code quirks --json} prints. */
    public Value toJson() {
        return Value.object(
                "id",
                id,
                "engine",
                engines.get(0),
                "engines",
                engines,
                "versions",
                versions,
                "summary",
                summary,
                "grade",
                grade.toString(),
                "source",
                source,
                "workaround",
                workaround,
                "example",
                Value.object(
                        "op",
                        example.op(),
                        "args",
                        example.args(),
                        "result",
                        example.result(),
                        "textbook",
                        example.textbook()));
    }
}
