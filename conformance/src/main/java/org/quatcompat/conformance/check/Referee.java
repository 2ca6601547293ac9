package org.quatcompat.conformance.check;

import java.util.Objects;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Contract;
import org.quatcompat.catalogue.internal.Edge;
import org.quatcompat.catalogue.internal.Judge;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Value;

/** Decides one case. The grade says which details count, never whether the case does. */
final class Referee {
    /** The C library's float sine is not always correctly rounded, so recorded bits that rest on it can be this far off. */
    private static final double LAST_DIGIT = 0x1p-22;

    /** A case's own tolerance is made for the expected answer, which may be NaN where another build has numbers. */
    private static final double OTHER_BUILD_WITHIN = 1e-5;

    private Referee() {}

    static Verdict decide(Check check, Spec operation, TestCase testCase, Value reply) {
        if (!check.counts(testCase)) {
            return Verdict.SKIPPED;
        }
        if (declines(reply)) {
            return Verdict.UNSUPPORTED;
        }
        Value expect = testCase.expect();
        Args args = new Args(operation.dialect(), testCase.args());
        boolean detailsCount = check.isStrict || testCase.gradeUpToSign().isBinding();
        if (!hasResult(reply)) {
            if (reply.get("error").isNull()) {
                return Verdict.ERRORED;
            }
            if (expect.isNull() || (expect.isObject() && !expect.get("error").isNull())) {
                return Verdict.PASSED;
            }
            return detailsCount || latitude(operation, args, expect) != Edge.Latitude.ANYTHING
                    ? Verdict.ERRORED
                    : Verdict.UNSPECIFIED;
        }
        Value actual = reply.get("result");
        boolean needsBits = check.isExact && testCase.grade() == Grade.RECORDED && !operation.callsTrigonometry();
        if (needsBits
                ? hasTheBits(operation, expect, actual)
                : operation.error(args, expect, actual) <= testCase.tolerance()) {
            return Verdict.PASSED;
        }
        if (!check.isStrict && isOfOtherBuild(operation, args, actual)) {
            return Verdict.UNSPECIFIED;
        }
        if (operation.result() == Kind.QUATERNION
                && Judge.UP_TO_SIGN.error(args, expect, actual) <= testCase.tolerance()) {
            return check.isStrict || testCase.grade().isBinding() ? Verdict.FAILED : Verdict.UNSPECIFIED;
        }
        return detailsCount || !isRightInSubstance(operation, args, testCase, actual)
                ? Verdict.FAILED
                : Verdict.UNSPECIFIED;
    }

    private static boolean isOfOtherBuild(Spec operation, Args args, Value actual) {
        return operation
                .answerOfOtherBuild(args)
                .filter(other -> !other.equals(operation.evaluate(operation.formula(), args)))
                .filter(other -> operation.error(args, other, actual) <= OTHER_BUILD_WITHIN)
                .isPresent();
    }

    /** What is demanded at every grade. */
    private static boolean isRightInSubstance(Spec operation, Args args, TestCase testCase, Value actual) {
        Value expect = testCase.expect();
        Edge.Latitude latitude = latitude(operation, args, expect);
        if (latitude == Edge.Latitude.ANYTHING) {
            return expect.isNull() || actual.isNull() || Numbers.haveOneShape(expect, actual);
        }
        return Numbers.haveOneShape(expect, actual)
                && !isDegenerate(operation, actual)
                && (latitude == Edge.Latitude.ANY_ANSWER
                        || keeps(operation.contract(), args, expect, actual, testCase.tolerance()));
    }

    static boolean keeps(Contract contract, Args args, Value expect, Value actual, double slack) {
        try {
            return contract.holds(args, expect, actual, slack);
        } catch (IllegalArgumentException noRotation) {
            return false;
        }
    }

    /** Where the engine itself has no proper answer, none is asked for. */
    private static Edge.Latitude latitude(Spec operation, Args args, Value expect) {
        return expect.isNull() || isDegenerate(operation, expect) ? Edge.Latitude.ANYTHING : operation.latitudeOf(args);
    }

    private static boolean isDegenerate(Spec operation, Value result) {
        return !Numbers.areFinite(result) || (operation.result() == Kind.QUATERNION && Numbers.largest(result) == 0);
    }

    static boolean declines(Value reply) {
        return Objects.equals(reply.get("unsupported").toJava(), true);
    }

    static boolean hasResult(Value reply) {
        return reply.fields().containsKey("result") && reply.get("error").isNull();
    }

    private static boolean hasTheBits(Spec operation, Value expect, Value actual) {
        if (operation.parameters().contains(Kind.RADIANS) && operation.dialect().isFloat()) {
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
