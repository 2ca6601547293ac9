package org.quatcompat.oolite;

/**
 * Where an entity's sides point. These are also the rows of its matrix, which takes row vectors on the left.
 *
 * @param right the direction of the right wing
 * @param up the direction of the roof
 * @param forward the direction of the nose
 */
public record OoliteBasis(OoliteVector right, OoliteVector up, OoliteVector forward) {
    /** OOVectorMultiplyMatrix: a point of the model, turned by this matrix. */
    public OoliteVector transform(OoliteVector v) {
        return new OoliteVector(
                v.x() * right.x() + v.y() * up.x() + v.z() * forward.x(),
                v.x() * right.y() + v.y() * up.y() + v.z() * forward.y(),
                v.x() * right.z() + v.y() * up.z() + v.z() * forward.z());
    }

    /** OOMatrixGetBasisVectors, which reads the columns and so suits only the player's inverted orientation. */
    public OoliteBasis columns() {
        return new OoliteBasis(
                new OoliteVector(right.x(), up.x(), forward.x()),
                new OoliteVector(right.y(), up.y(), forward.y()),
                new OoliteVector(right.z(), up.z(), forward.z()));
    }
}
