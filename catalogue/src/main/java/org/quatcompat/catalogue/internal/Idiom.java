package org.quatcompat.catalogue.internal;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.quatcompat.conformance.Grade;

/**
 * One row of the porting table. Its code is read and run with the rules of its engine's language.
 *
 * @param expression the code, or empty for what the language's rules write for the concept
 * @param remark what to say beside it, or empty
 * @param exceptions in words, the inputs on which it departs from the textbook
 * @param departs the same as a test, on arguments in the common convention
 * @param ceiling the best grade that the expression can have, however well the operations behind it are known
 */
public record Idiom(
        Concept concept,
        String engine,
        String expression,
        String remark,
        String exceptions,
        Predicate<Args> departs,
        Grade ceiling) {
    public static Idiom of(Concept concept, String engine) {
        return new Idiom(concept, engine, "", "", "", args -> false, Grade.RECORDED);
    }

    /** For where the rules have no single expression, or where people look for another. */
    public Idiom written(String code) {
        return new Idiom(concept, engine, code, remark, exceptions, departs, ceiling);
    }

    public Idiom saying(String words) {
        return new Idiom(concept, engine, expression, words, exceptions, departs, ceiling);
    }

    public Idiom exceptNonUnit() {
        return except(
                "quaternions that are not unit",
                args -> IntStream.range(0, args.values().size())
                        .anyMatch(i -> concept.inputs().get(i) == Kind.QUATERNION && args.isNonUnit(i)));
    }

    public Idiom exceptSmallAngles() {
        return except(
                "angles under 0.1 degrees, which floats cannot resolve this way; quaternions that are not unit",
                args -> args.eitherIsNonUnit() || Textbook.degreesBetween(args) < 0.1);
    }

    public Idiom exceptNearlyEqual(double degrees) {
        return except(
                "different rotations under " + degrees + " degrees apart; quaternions that are not unit",
                args -> args.eitherIsNonUnit()
                        || (!Textbook.isSameRotation(args) && Textbook.degreesBetween(args) < degrees));
    }

    public Idiom except(String words, Predicate<Args> test) {
        return new Idiom(concept, engine, expression, remark, words, test, ceiling);
    }

    public Idiom gradedAtMost(Grade grade) {
        return new Idiom(concept, engine, expression, remark, exceptions, departs, grade);
    }
}
