package org.quatcompat.godot.catalogue;

import static java.util.Objects.requireNonNull;
import static org.quatcompat.godot.catalogue.GodotOperations.m;
import static org.quatcompat.godot.catalogue.GodotOperations.q;

import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Formula;
import org.quatcompat.catalogue.internal.Mistake;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.core.Matrix3;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.godot.GodotBasis;
import org.quatcompat.godot.GodotQuaternion;

/** What the editor and debug exports refuse, and what they return in its place. */
final class DebugBuild {
    private static final double UNIT_WITHIN = 0.001;
    private static final double TINY = 0.00001;

    private DebugBuild() {}

    static void declare(Dialect godot) {
        Formula identity = a -> Quaternion.IDENTITY;
        Predicate<Args> first = a -> !q(a, 0).isNormalized();
        Predicate<Args> either = first.or(a -> !q(a, 1).isNormalized());
        refuse(godot, "Quaternion.inverse", first, identity);
        refuse(godot, "Quaternion.xform", first, a -> a.vector(1));
        refuse(godot, "Quaternion.get_euler", first, a -> Vector3.ZERO);
        refuse(godot, "Quaternion.slerp", either, identity);
        refuse(godot, "Quaternion.slerpni", either, identity);
        refuse(
                godot,
                "Quaternion.spherical_cubic_interpolate",
                either.or(a -> !isRotation(a, 2) || !isRotation(a, 3)),
                a -> either.test(a)
                        ? Quaternion.IDENTITY
                        : q(a, 0).sphericalCubicInterpolate(q(a, 1), orIdentity(a, 2), orIdentity(a, 3), a.single(4)));
        refuse(godot, "Quaternion.from_axis_angle", a -> !isUnit(a.vector(0)), identity);
        refuse(godot, "Vector3.rotated", a -> !isUnit(a.vector(1)), a -> a.vector(0));
        refuse(godot, "Quaternion.from_arc", DebugBuild::eitherIsTiny, identity);
        refuse(godot, "Basis.looking_at", DebugBuild::eitherIsTiny, a -> Matrix3.IDENTITY);
        refuse(godot, "Basis.get_rotation_quaternion", a -> !hasRotation(m(a, 0)), identity);
    }

    private static void refuse(Dialect godot, String name, Predicate<Args> refuses, Formula standIn) {
        Spec operation = requireNonNull(godot.find(name));
        operation.inOtherBuild(new Mistake(
                "debug-build",
                "This is the answer of the editor and of debug exports, which refuse such input; a release build computes on. See the quirk godot-debug-checks.",
                a -> (refuses.test(a) ? standIn : operation.formula()).apply(a)));
    }

    private static boolean isUnit(Vector3 v) {
        return Math.abs(v.dot(v) - 1) < UNIT_WITHIN;
    }

    private static boolean eitherIsTiny(Args a) {
        return Stream.of(a.vector(0), a.vector(1))
                .anyMatch(v -> DoubleStream.of(v.toArray()).allMatch(n -> Math.abs(n) < TINY));
    }

    private static boolean hasRotation(GodotBasis basis) {
        return Math.abs(Math.abs(basis.orthonormalized().toCore().determinant()) - 1) < UNIT_WITHIN;
    }

    private static boolean isRotation(Args a, int index) {
        return hasRotation(GodotBasis.fromQuaternion(q(a, index)));
    }

    private static GodotQuaternion orIdentity(Args a, int index) {
        return isRotation(a, index) ? q(a, index) : GodotQuaternion.IDENTITY;
    }
}
