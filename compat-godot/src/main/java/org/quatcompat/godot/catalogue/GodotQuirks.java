package org.quatcompat.godot.catalogue;

import static org.quatcompat.godot.catalogue.GodotOperations.m;
import static org.quatcompat.godot.catalogue.GodotOperations.order;
import static org.quatcompat.godot.catalogue.GodotOperations.q;

import java.util.List;
import java.util.stream.Stream;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.QuirkSpec;
import org.quatcompat.catalogue.internal.Textbook;
import org.quatcompat.conformance.Grade;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Matrix3;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Rotations;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.AngleRange;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.godot.Godot;
import org.quatcompat.placements.internal.Scales;

/** Where Godot departs from the textbook, or from what people who come to it expect. */
record GodotQuirks(List<Dialect> dialects) {
    private static final String SAME = "[0,0.70710677,0,0.70710677]";
    private static final String UNTURNED = "[[1,0,0],[0,1,0],[0,0,1]]";
    private static final Matrix3 QUARTER_TURN = new Matrix3(Vector3.of(0, 0, -1), Vector3.Y, Vector3.X);

    List<QuirkSpec> all() {
        return Stream.of(defining(), quaternions(), matrices(), vectors())
                .flatMap(List::stream)
                .toList();
    }

    private QuirkSpec quirk(String id) {
        return new QuirkSpec(
                "godot-" + id, Grade.RECORDED, "4.6", "the release and debug builds of Godot 4.6.3", dialects);
    }

    private List<QuirkSpec> defining() {
        return List.of(
                quirk("two-fronts")
                        .leading()
                        .conventional()
                        .says(
                                "Cameras, lights and `looking_at` face -z, but an imported model faces +z. So a model that is aimed at something turns its back on it.",
                                "Pass `use_model_front = true`, or turn the mesh a half turn about y inside its node.")
                        .in(
                                "Basis.looking_at",
                                a -> !a.get(2).asBoolean(),
                                a -> Rotations.look(a.vector(0), a.vector(1)).toMatrix())
                        .shownBy("[[1,0,0],[0,1,0],false]", "[[1,0,0],[0,1,0],true]"),
                quirk("debug-checks")
                        .leading()
                        .says(
                                "The editor and debug exports refuse a quaternion or an axis that is not unit: they print an error, and return the identity, zero angles or the vector unchanged. A release build computes on with it, so a game can change when it is exported.",
                                "Call `normalized()` on every quaternion and axis that may have drifted or been typed in.")
                        .in("Quaternion.xform", a -> !q(a, 0).isNormalized(), Textbook::rotate)
                        .in("Quaternion.inverse", a -> !q(a, 0).isNormalized(), Textbook::inverse)
                        .in(
                                "Quaternion.slerp",
                                a -> !q(a, 0).isNormalized() || !q(a, 1).isNormalized(),
                                Textbook::slerp)
                        .shownBy("[[0,1,0,1],[0,0,-1]]", "[" + SAME + ",[0,0,-1]]"),
                quirk("rows-in-files")
                        .conventional()
                        .says(
                                "Code and `print` list a basis by columns, but a scene file and `var_to_str` list it by rows. The same nine numbers in the other place are the inverse rotation.",
                                "Convert from `godot:rows` to `godot:matrix`, or call `transposed()`.")
                        .in(
                                "Basis.get_rotation_quaternion",
                                a -> a.columns(0).equals(QUARTER_TURN),
                                a -> a.columns(0).transpose().toQuaternion())
                        .shownBy("[[[0,0,-1],[0,1,0],[1,0,0]]]", "[" + UNTURNED + "]"),
                quirk("unclamped-slerp")
                        .says(
                                "slerp goes on past a weight of 1, where Unity's stops. So `slerp(target, speed * delta)` overshoots in a long frame.",
                                "Pass `clampf(weight, 0, 1)`.")
                        .in(
                                "Quaternion.slerp",
                                a -> a.extrapolates() && !a.eitherIsNonUnit(),
                                a -> Textbook.slerp(Textbook.clamped(a)))
                        .shownBy("[[0,0,0,1]," + SAME + ",1.5]", "[[0,0,0,1]," + SAME + ",0.5]"));
    }

    private List<QuirkSpec> quaternions() {
        return List.of(
                quirk("slerpni-stalls")
                        .says(
                                "slerpni returns its start, whatever the weight, for rotations under 1.62 degrees apart.",
                                "Use slerp for near rotations.")
                        .in("Quaternion.slerpni", a -> a.dot() > 0.9999 && !a.eitherIsNonUnit(), Textbook::slerp)
                        .shownBy(
                                "[[0,0,0,1],[0,0.008726535,0,0.9999619],1]",
                                "[[0,0,0,1],[0,0.017452406,0,0.9998477],1]"),
                quirk("equality-by-sign")
                        .says(
                                "`==` and is_equal_approx compare components, so q and -q differ.",
                                "Test `absf(a.dot(b)) > 0.999999`.")
                        .in(
                                "Quaternion.is_equal_approx Quaternion.equals",
                                a -> a.quaternion(0).add(a.quaternion(1)).length() == 0,
                                Textbook::isSameRotation)
                        .shownBy("[[0,0,0,1],[0,0,0,-1]]", "[[0,0,0,1],[0,0,0,1]]"),
                quirk("angle-to-itself")
                        .restingOnFloats()
                        .says(
                                "angle_to takes an arc cosine in floats, so a rotation can be 0.04 degrees or more from itself.",
                                "Compare the angle with 0.002 or more, never with 0.")
                        .in("Quaternion.angle_to", a -> !a.eitherIsNonUnit() && Textbook.isSameRotation(a), a -> 0)
                        .shownBy("[" + SAME + "," + SAME + "]", "[[0,0,0,1],[0,0,0,1]]"),
                quirk("normalize-zero")
                        .says(
                                "The zero quaternion normalises to four NaN, where Unity and Unreal give the identity.",
                                "Test the length first.")
                        .in("Quaternion.normalized", a -> a.isZero(0), a -> Quaternion.IDENTITY)
                        .shownBy("[[0,0,0,0]]", "[[0,0,0,2]]"),
                quirk("zero-axis")
                        .says(
                                "A turn about a zero axis is the zero quaternion, which wipes out whatever it is multiplied with.",
                                "Test an axis that comes from a cross product, or use `Quaternion(from, to)`.")
                        .in("Quaternion.from_axis_angle", a -> a.isZero(0), a -> Quaternion.IDENTITY)
                        .shownBy("[[0,0,0],1]", "[[0,1,0],1]"),
                quirk("short-axis")
                        .says(
                                "For a turn under 0.51 degrees, get_axis returns x, y and z as they are: far shorter than 1.",
                                "Normalise the axis, unless it is zero.")
                        .in(
                                "Quaternion.get_axis",
                                a -> !a.isNonUnit(0) && Math.abs(a.quaternion(0).w()) > 0.99999,
                                a -> a.quaternion(0).vector().normalize())
                        .shownBy("[[0,0.0026179908,0,0.99999654]]", "[" + SAME + "]"),
                quirk("log-whole-angle")
                        .conventional()
                        .says(
                                "log gives the axis times the whole angle, which is twice the textbook's logarithm, and exp takes the same.",
                                "Halve the result of log, and double the argument of exp.")
                        .in(
                                "Quaternion.log",
                                a -> !a.isNonUnit(0),
                                a -> Quaternion.of(
                                        0,
                                        a.quaternion(0)
                                                .vector()
                                                .normalize()
                                                .scale(StrictMath.acos(Math.min(
                                                        1, a.quaternion(0).w())))))
                        .shownBy("[" + SAME + "]", "[[0,0,0,1]]"),
                quirk("arc-snaps")
                        .restingOnFloats()
                        .says(
                                "`Quaternion(from, to)` is the identity for directions within 0.04 degrees, and a half turn about an axis of its own within 0.04 degrees of opposite.",
                                "For such small turns, take the cross product and the angle yourself.")
                        .in("Quaternion.from_arc", a -> a.sine() > 0 && a.sine() < 0.0007, Textbook::between)
                        .shownBy("[[1,0,0],[1,0.0005,0]]", "[[1,0,0],[1,0.1,0]]"));
    }

    private List<QuirkSpec> matrices() {
        return List.of(
                quirk("euler-of-scaled-basis")
                        .says(
                                "Basis.get_euler does not remove scale, so a scaled basis gives wrong angles, and often a false pole.",
                                "Call `orthonormalized()` first, or read the node's `rotation`.")
                        .in(
                                "Basis.get_euler",
                                a -> a.isSkewed(0),
                                a -> m(a, 0).orthonormalized().getEuler(order(a)))
                        .shownBy(
                                "[[[2,0,0],[0,1.6,1.2],[0,-1.2,1.6]],'YXZ']",
                                "[[[1,0,0],[0,0.8,0.6],[0,-0.6,0.8]],'YXZ']"),
                quirk("euler-shortcut")
                        .says(
                                "A turn about the middle axis alone reads back with that angle past a quarter turn, in YXZ and XYZ. The least other turn makes all three angles jump.",
                                "Keep your own angles, and do not read them back each frame.")
                        .in(
                                "Basis.get_euler",
                                a -> !a.isSkewed(0) && Math.abs(middleAngle(a)) > 1.5708,
                                a -> textbookAngles(a.columns(0).toQuaternion(), order(a)))
                        .shownBy(
                                "[[[1,0,0],[0,-0.6,0.8],[0,-0.8,-0.6]],'YXZ']",
                                "[[[1,0,0],[0,0.6,0.8],[0,-0.8,0.6]],'YXZ']"),
                quirk("negative-scale")
                        .says(
                                "One negative scale reads back as three, and the rotation gains a half turn to make up for it.",
                                "Keep the scale yourself, or mirror a child node.")
                        .in(
                                "Basis.get_scale",
                                a -> a.columns(0).determinant() < 0,
                                a -> Scales.times(Scales.lengths(a.columns(0)), Vector3.of(-1, 1, 1)))
                        .shownBy("[[[-1,0,0],[0,1,0],[0,0,1]]]", "[" + UNTURNED + "]"));
    }

    private static double middleAngle(Args a) {
        return m(a, 0).getEuler(order(a)).toCore().toArray()[a.text(1).charAt(1) - 'X'];
    }

    private static double[] textbookAngles(Quaternion rotation, EulerOrder order) {
        return new EulerConvention(order, Godot.EULER.axes(), AngleUnit.RADIANS, AngleRange.HALF_TURN_POSITIVE)
                .fromQuaternion(rotation, 0);
    }

    private List<QuirkSpec> vectors() {
        return List.of(
                quirk("rotated-raw-axis")
                        .says(
                                "In a release build, rotated distorts the vector if its axis is not unit, although `Quaternion(axis, angle)` takes any length there.",
                                "Pass `axis.normalized()`.")
                        .in(
                                "Vector3.rotated",
                                a -> a.isNonUnit(1),
                                a -> Quaternion.fromAxisAngle(a.vector(1), a.number(2))
                                        .rotate(a.vector(0)))
                        .shownBy("[[1,0,0],[0,2,0],1.5707964]", "[[1,0,0],[0,1,0],1.5707964]"),
                quirk("vector-slerp-opposite")
                        .says(
                                "Between exactly opposite vectors, slerp goes straight through zero.",
                                "Turn about an axis of your choice with `rotated`.")
                        .in(
                                "Vector3.slerp",
                                a -> a.cosine() < 0 && a.sine() == 0,
                                a -> Rotations.slerp(Quaternion.IDENTITY, Textbook.between(a), a.number(2))
                                        .rotate(a.vector(0).normalize())
                                        .scale(a.length(0) + (a.length(1) - a.length(0)) * a.number(2)))
                        .shownBy("[[1,0,0],[-1,0,0],0.5]", "[[1,0,0],[0,1,0],0.5]"),
                quirk("half-turn-backwards")
                        .restingOnFloats()
                        .says(
                                "An exact half turn goes against its sign: from 0 to pi is -pi.",
                                "Aim a little short of the half turn to choose the way.")
                        .in(
                                "angle_difference",
                                a -> Math.abs(a.number(1) - a.number(0)) == Math.PI,
                                a -> a.number(1) - a.number(0))
                        .shownBy("[0,3.141592653589793]", "[0,3]"));
    }
}
