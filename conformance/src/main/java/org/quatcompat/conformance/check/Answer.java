package org.quatcompat.conformance.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
            Value result = reply.get("result");
            boolean isShort = result.isNumber()
                    || (result.isArray()
                            && result.items().size() <= 4
                            && result.items().stream().allMatch(Value::isNumber));
            return new Answer(
                    testCase,
                    isShort || result.toString().length() <= LONGEST_KEPT
                            ? result
                            : Value.of(Texts.excerpt(result.toString())),
                    "");
        }
        Value error = reply.get("error");
        String message = error.isNull()
                ? "the reply has no result, error or unsupported"
                : error.isText() && !error.asText().isEmpty() ? error.asText() : error.toString();
        return new Answer(testCase, Value.NULL, message.substring(0, Math.min(message.length(), LONGEST_KEPT)));
    }

    static Optional<Answer> smallest(List<Answer> answers) {
        return answers.stream()
                .map(answer -> Map.entry(answer.testCase.args().toString().length(), answer))
                .min(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue);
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

    private String grades() {
        return testCase.gradeUpToSign()
                + (testCase.grade() == testCase.gradeUpToSign() ? "" : "; its sign is " + testCase.grade());
    }

    /** All that is known of the case. */
    List<String> whole() {
        List<String> lines = new ArrayList<>(lines());
        lines.add("tolerance " + Value.of(testCase.tolerance()));
        testCase.quirks().forEach(id -> lines.add("quirk     " + Texts.printable(id)));
        if (!testCase.source().isEmpty()) {
            lines.add("source    " + Texts.printable(testCase.source()));
        }
        return lines;
    }

    /** The call and both values, on three lines. */
    List<String> lines() {
        return List.of(
                "args      " + Texts.printable(Value.of(testCase.args()).toString()) + "  (" + testCase.id() + ")",
                "expected  " + Texts.printable(testCase.expect().toString()) + "  (" + grades() + ")",
                error.isEmpty()
                        ? "got       " + Texts.printable(result.toString())
                        : "error     " + Texts.excerpt(error));
    }
}
