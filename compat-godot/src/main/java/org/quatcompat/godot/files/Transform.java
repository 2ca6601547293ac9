package org.quatcompat.godot.files;

import org.jspecify.annotations.Nullable;
import org.quatcompat.core.Matrix3;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.godot.GodotBasis;
import org.quatcompat.placements.internal.Scales;

/** Godot's {@code Transform3D}: a matrix with any scale and shear, and a place. */
record Transform(Matrix3 basis, Vector3 origin) {
    static final Transform IDENTITY = new Transform(Matrix3.IDENTITY, Vector3.ZERO);

    static Transform of(Quaternion rotation, Vector3 scale, Vector3 origin) {
        return new Transform(Scales.before(rotation.toMatrix(), scale), origin);
    }

    /** The child in the world, if this is its parent there. */
    Transform then(Transform child) {
        return new Transform(
                basis.multiply(child.basis), basis.apply(child.origin).add(origin));
    }

    Transform inverse() {
        double share = 1 / basis.determinant();
        Matrix3 inverse = Matrix3.fromRows(
                basis.y().cross(basis.z()).scale(share),
                basis.z().cross(basis.x()).scale(share),
                basis.x().cross(basis.y()).scale(share));
        return new Transform(inverse, inverse.apply(origin).negate());
    }

    Transform withoutScale() {
        return new Transform(GodotBasis.fromCore(basis).orthonormalized().toCore(), origin);
    }

    /** As the engine finds it, sign included; null where the matrix is flat or not finite. */
    @Nullable
    Quaternion rotation() {
        Vector3 lengths = Scales.lengths(basis);
        // Unit columns keep a very large or small scale within the range of floats.
        Matrix3 unit = Scales.before(basis, Scales.over(Scales.ONE, lengths));
        return Math.abs(unit.determinant()) > 1e-6
                ? GodotBasis.fromCore(unit).getRotationQuaternion().toCore()
                : null;
    }

    /** A mirror makes all three negative. */
    Vector3 scale() {
        // godot-negative-scale
        return Scales.lengths(basis).scale(basis.determinant() < 0 ? -1 : 1);
    }
}
