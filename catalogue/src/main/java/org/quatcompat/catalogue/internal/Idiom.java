package org.quatcompat.catalogue.internal;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Value;

/**
 * How one engine writes one concept.
 *
 * @param expression what to type, in the engine's language
 * @param recipe the same expression as calls into the catalogue
 * @param exceptions the inputs on which it departs from the textbook, in words
 * @param departs the same inputs as a test of the arguments in the common convention
 * @param ceiling the best grade that the expression can have, however well the operations behind it are known
 */
public record Idiom(
        Concept concept,
        String engine,
        String expression,
        Recipe recipe,
        String exceptions,
        Predicate<Args> departs,
        Grade ceiling) {
    /** Calls an operation of the idiom's engine by its short name. */
    @FunctionalInterface
    public interface Calls {
        Value op(String shortName, Object... arguments);
    }

    /** Computes a result from arguments in the engine's own convention and units. */
    @FunctionalInterface
    public interface Recipe {
        Object apply(Calls calls, Args args);
    }

    public static Idiom of(Concept concept, String engine, String expression, Recipe recipe) {
        return new Idiom(concept, engine, expression, recipe, "", args -> false, Grade.RECORDED);
    }

    /** An idiom that is one call on the concept's own arguments. */
    public static Idiom of(Concept concept, String engine, String expression, String operation) {
        return of(
                concept,
                engine,
                expression,
                (calls, args) -> calls.op(operation, args.values().toArray()));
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
        return new Idiom(concept, engine, expression, recipe, words, test, ceiling);
    }

    public Idiom gradedAtMost(Grade grade) {
        return new Idiom(concept, engine, expression, recipe, exceptions, departs, grade);
    }
}
