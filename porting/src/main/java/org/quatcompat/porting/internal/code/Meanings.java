package org.quatcompat.porting.internal.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Rotations;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.AngleRange;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.core.convention.SignedAxis;

/**
 * The meanings that all languages are read into, in the common frame and in degrees. The simplest are computed here. The
 * others are defined by them, in the resource {@code meanings.txt}.
 */
final class Meanings {
    /** Pitch, yaw and roll. */
    static final EulerConvention ANGLES = new EulerConvention(
            EulerOrder.YXZ,
            List.of(SignedAxis.MINUS_X, SignedAxis.PLUS_Y, SignedAxis.MINUS_Z),
            AngleUnit.DEGREES,
            AngleRange.HALF_TURN_POSITIVE);

    private static final Map<String, Type> TYPES = new HashMap<>();
    static final Map<String, Rewrite> DEFINITIONS = new HashMap<>();
    static final Map<String, List<Rewrite>> SIMPLIFICATIONS = new HashMap<>();

    record Rewrite(Term pattern, Term result) {}

    record Angles(double pitch, double yaw, double roll) {
        Quaternion rotation() {
            return ANGLES.toQuaternion(pitch, yaw, roll);
        }

        static Angles of(double[] listed) {
            return new Angles(listed[0], listed[1], listed[2]);
        }
    }

    static {
        declare(
                Type.NUMBER,
                "add sub mul div rem neg abs min max sqrt sin cos tan asin acos atan2 exp pow floor trunc pi deg rad units ofUnits deltaTime time right up forward dot length qx qy qz qw qdot pitch yaw roll");
        declare(Type.BOOL, "lt le gt ge eq ne and or not true false");
        declare(Type.VECTOR, "vec vadd vsub vscale vneg cross normal rotate position localPosition");
        declare(
                Type.QUAT,
                "quat identity qmul inverse normalize axisAngle between look slerp nlerp toQuat rotation localRotation");
        declare(Type.BASIS, "basis");
        declare(Type.ANGLES, "angles anyAngles");
        declare(Type.OBJECT, "self nobody");
        declare(Type.NOTHING, "assign both setRotation setLocalRotation setPosition setLocalPosition");
        for (String line : Language.linesOf(Meanings.class, "meanings")) {
            boolean defines = line.contains(" := ");
            String[] sides = line.split(defines ? " := " : " => ", 2);
            Term result = Term.parse(Parser.one(sides[1]));
            Syntax left = Parser.one(sides[0]);
            TYPES.putIfAbsent(left.form == Syntax.Form.NAME ? left.text : left.part(0).text, result.type());
            Rewrite rewrite = new Rewrite(Term.parse(left), result);
            if (defines) {
                DEFINITIONS.put(rewrite.pattern().op(), rewrite);
            } else {
                SIMPLIFICATIONS
                        .computeIfAbsent(rewrite.pattern().op(), op -> new ArrayList<>())
                        .add(rewrite);
            }
        }
    }

    private Meanings() {}

    private static void declare(Type type, String ops) {
        for (String op : ops.split(" ", -1)) {
            TYPES.put(op, type);
        }
    }

    static Type typeOf(String op) {
        return requireNonNull(TYPES.get(op), op);
    }

    /** The textbook's result, or null for a meaning that is only defined. */
    static @Nullable Object compute(String op, List<Object> a) {
        if (a.isEmpty()) {
            return switch (op) {
                case "pi" -> Math.PI;
                case "true", "false" -> op.equals("true");
                case "identity" -> Quaternion.IDENTITY;
                case "self", "nobody" -> op;
                default -> null;
            };
        }
        Object first = a.get(0);
        Object last = a.get(a.size() - 1);
        return switch (op) {
            case "eq", "ne" -> first.equals(last) == op.equals("eq");
            case "and" -> holds(first) && holds(last);
            case "or" -> holds(first) || holds(last);
            case "not" -> !holds(first);
            default ->
                first instanceof Double x
                        ? ofNumbers(op, x, a)
                        : first instanceof Vector3 v
                                ? ofVector(op, v, last)
                                : first instanceof Quaternion q
                                        ? ofRotation(op, q, a)
                                        : first instanceof Angles e ? ofAngles(op, e) : null;
        };
    }

    /** Anything but false counts as true, as an object does in a condition. */
    static boolean holds(Object value) {
        return !value.equals(false);
    }

    private static @Nullable Object ofNumbers(String op, double x, List<Object> a) {
        double y = a.size() > 1 && a.get(1) instanceof Double second ? second : 0;
        return switch (op) {
            case "add" -> x + y;
            case "sub" -> x - y;
            case "mul" -> x * y;
            case "div" -> x / y;
            case "rem" -> x % y;
            case "neg" -> 0 - x;
            case "abs" -> Math.abs(x);
            case "min" -> Math.min(x, y);
            case "max" -> Math.max(x, y);
            case "sqrt" -> Math.sqrt(x);
            case "sin" -> StrictMath.sin(x);
            case "cos" -> StrictMath.cos(x);
            case "tan" -> StrictMath.tan(x);
            case "asin" -> StrictMath.asin(Math.max(-1, Math.min(1, x)));
            case "acos" -> StrictMath.acos(Math.max(-1, Math.min(1, x)));
            case "atan2" -> StrictMath.atan2(x, y);
            case "exp" -> StrictMath.exp(x);
            case "pow" -> StrictMath.pow(x, y);
            case "floor" -> Math.floor(x);
            case "trunc" -> x - x % 1;
            case "deg" -> x / Math.PI * 180;
            case "rad" -> x / 180 * Math.PI;
            case "units" -> x / 360 * AngleUnit.SIXTEEN_BIT.turn();
            case "ofUnits" -> x / AngleUnit.SIXTEEN_BIT.turn() * 360;
            case "lt" -> x < y;
            case "le" -> x <= y;
            case "gt" -> x > y;
            case "ge" -> x >= y;
            case "vec" -> Vector3.of(x, y, (Double) a.get(2));
            case "angles" -> new Angles(x, y, (Double) a.get(2));
            case "quat" -> Quaternion.of((Double) a.get(3), x, y, (Double) a.get(2));
            default -> null;
        };
    }

    private static @Nullable Object ofVector(String op, Vector3 v, Object other) {
        return switch (op) {
            case "right" -> v.x();
            case "up" -> v.y();
            case "forward" -> v.z();
            case "length" -> v.length();
            case "normal" -> v.isZero() ? v : v.normalize();
            case "vneg" -> v.negate();
            case "vadd" -> v.add((Vector3) other);
            case "vsub" -> v.subtract((Vector3) other);
            case "vscale" -> v.scale((Double) other);
            case "dot" -> v.dot((Vector3) other);
            case "cross" -> v.cross((Vector3) other);
            case "axisAngle" -> Quaternion.fromAxisAngle(v, AngleUnit.DEGREES.toRadians((Double) other));
            case "between" -> Rotations.between(v, (Vector3) other);
            case "look" -> Rotations.look(v, (Vector3) other);
            default -> null;
        };
    }

    private static @Nullable Object ofRotation(String op, Quaternion q, List<Object> a) {
        return switch (op) {
            case "qx" -> q.x();
            case "qy" -> q.y();
            case "qz" -> q.z();
            case "qw" -> q.w();
            case "inverse" -> q.conjugate();
            case "normalize" -> q.normalize();
            case "anyAngles" -> Angles.of(ANGLES.fromQuaternion(q, 1e-12));
            case "qdot" -> q.dot((Quaternion) a.get(1));
            case "qmul" -> q.multiply((Quaternion) a.get(1));
            case "rotate" -> q.rotate((Vector3) a.get(1));
            case "slerp" -> Rotations.slerp(q, (Quaternion) a.get(1), (Double) a.get(2));
            case "nlerp" -> Rotations.nlerp(q, (Quaternion) a.get(1), (Double) a.get(2));
            default -> null;
        };
    }

    private static @Nullable Object ofAngles(String op, Angles e) {
        return switch (op) {
            case "pitch" -> e.pitch();
            case "yaw" -> e.yaw();
            case "roll" -> e.roll();
            case "toQuat" -> e.rotation();
            default -> null;
        };
    }
}
