package org.quatcompat.conformance.check;

import java.util.Objects;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Judge;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Value;

/** Decides one case. */
final class Referee {
    /** The C library's float sine is not always correctly rounded, so recorded bits that rest on it can be this far off. */
    private static final double LAST_DIGIT = 0x1p-22;

    private Referee() {}

    static Verdict decide(Check check, Spec operation, TestCase testCase, Value reply) {
        if (!check.counts(testCase)) {
            return Verdict.SKIPPED;
        }
        if (Objects.equals(reply.get("unsupported").toJava(), true)) {
            return Verdict.UNSUPPORTED;
        }
        Value expect = testCase.expect();
        if (!hasResult(reply)) {
            if (reply.get("error").isNull()) {
                return Verdict.ERRORED;
            }
            if (expect.isNull() || (expect.isObject() && !expect.get("error").isNull())) {
                return Verdict.PASSED;
            }
            return check.isStrict || testCase.gradeUpToSign().isBinding() ? Verdict.ERRORED : Verdict.UNSPECIFIED;
        }
        Value actual = reply.get("result");
        Args args = new Args(operation.dialect(), testCase.args());
        boolean needsBits = check.isExact && testCase.grade() == Grade.RECORDED;
        if (needsBits
                ? hasTheBits(operation, expect, actual)
                : operation.error(args, expect, actual) <= testCase.tolerance()) {
            return Verdict.PASSED;
        }
        boolean onlyTheSign = operation.result() == Kind.QUATERNION
                && Judge.UP_TO_SIGN.error(args, expect, actual) <= testCase.tolerance();
        return check.isStrict || (onlyTheSign ? testCase.grade() : testCase.gradeUpToSign()).isBinding()
                ? Verdict.FAILED
                : Verdict.UNSPECIFIED;
    }

    static boolean hasResult(Value reply) {
        return reply.fields().containsKey("result") && reply.get("error").isNull();
    }

    private static boolean hasTheBits(Spec operation, Value expect, Value actual) {
        if (operation.parameters().contains(Kind.RADIANS)) {
            return Numbers.distance(expect, actual) <= LAST_DIGIT * Math.max(1, Numbers.largest(expect));
        }
        boolean isFloat = operation.result().isFloatIn(operation.dialect());
        return Numbers.distance(
                        expect,
                        actual,
                        (a, b) -> Math.abs(
                                isFloat
                                        ? Float.compare(a.asFloat(), b.asFloat())
                                        : Double.compare(a.asDouble(), b.asDouble())))
                == 0;
    }
}
