package org.quatcompat.conformance.convert;

/** The numbers of one value, in the order of their form's components. */
public final class Reading {
    private final Notation notation;
    private final double[] numbers;

    Reading(Notation notation, double[] numbers) {
        this.notation = notation;
        this.numbers = numbers;
    }

    /** The notation, with its form settled. */
    public Notation notation() {
        return notation;
    }

    /** The numbers as they were written: not normalised, not wrapped. */
    public double[] numbers() {
        return numbers.clone();
    }
}
