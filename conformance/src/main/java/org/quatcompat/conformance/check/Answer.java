package org.quatcompat.conformance.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.internal.Texts;

/**
 * What a candidate said to one case.
 *
 * @param testCase the case
 * @param result its result, or null if it gave none
 * @param error its error message, or empty
 */
public record Answer(TestCase testCase, Value result, String error) {
    private static final int LONGEST_KEPT = 2000;

    static Answer of(TestCase testCase, Value reply) {
        if (Referee.hasResult(reply)) {
            String json = reply.get("result").toString();
            return new Answer(
                    testCase, json.length() > LONGEST_KEPT ? Value.of(Texts.excerpt(json)) : reply.get("result"), "");
        }
        Value error = reply.get("error");
        String message = error.isNull()
                ? "the reply has no result, error or unsupported"
                : error.isText() && !error.asText().isEmpty() ? error.asText() : error.toString();
        return new Answer(testCase, Value.NULL, message.substring(0, Math.min(message.length(), LONGEST_KEPT)));
    }

    static Optional<Answer> smallest(List<Answer> answers) {
        return answers.stream()
                .min(Comparator.comparingInt(
                        answer -> answer.testCase.args().toString().length()));
    }

    Value toJson() {
        Value json = Value.object(
                "id",
                testCase.id(),
                "args",
                testCase.args(),
                "expected",
                testCase.expect(),
                "grade",
                testCase.grade().toString());
        return error.isEmpty() ? json.with("actual", result) : json.with("error", error);
    }

    /** The call and both values, on three lines. */
    List<String> lines() {
        return List.of(
                "args      " + Texts.printable(Value.of(testCase.args()).toString()) + "  (" + testCase.id() + ")",
                "expected  " + Texts.printable(testCase.expect().toString()),
                error.isEmpty()
                        ? "got       " + Texts.printable(result.toString())
                        : "error     " + Texts.excerpt(error));
    }
}
