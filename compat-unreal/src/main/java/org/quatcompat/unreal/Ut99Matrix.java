package org.quatcompat.unreal;

/**
 * The Matrix3x3 of Tarquin's script, by rows, in the order that defMatrix9f takes them.
 *
 * @param row1 a11, a12, a13
 * @param row2 a21, a22, a23
 * @param row3 a31, a32, a33
 */
public record Ut99Matrix(UnrealVector row1, UnrealVector row2, UnrealVector row3) {
    /** The operator *: this matrix times a column vector. */
    public UnrealVector multiply(UnrealVector v) {
        return new UnrealVector(row1.dot(v), row2.dot(v), row3.dot(v));
    }
}
