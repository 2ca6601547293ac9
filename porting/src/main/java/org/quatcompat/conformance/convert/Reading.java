package org.quatcompat.conformance.convert;

import java.util.List;

/** The numbers of one value, in the order of their form's components. */
public final class Reading {
    private final Notation notation;
    private final double[] numbers;

    private final List<String> notes;

    /** Whether the text states its unit, so that the size of its numbers casts no doubt. */
    final boolean statesUnit;

    Reading(Notation notation, double[] numbers, List<String> notes, boolean statesUnit) {
        this.notes = List.copyOf(notes);
        this.statesUnit = statesUnit;
        this.notation = notation;
        this.numbers = numbers;
    }

    /** The notation, with its form settled. */
    public Notation notation() {
        return notation;
    }

    /** The numbers as they were written, in the form's own units: not normalised, not wrapped. */
    public double[] numbers() {
        return numbers.clone();
    }

    /** How the text was read, where that was a guess. */
    public List<String> notes() {
        return notes;
    }
}
