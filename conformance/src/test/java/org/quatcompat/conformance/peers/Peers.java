package org.quatcompat.conformance.peers;

import com.badlogic.gdx.math.Matrix4;
import com.jme3.math.Matrix3f;
import com.jme3.math.Vector3f;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.check.Implementation;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.testing.CommonsMath;

/** Four JVM libraries as implementations of the core dialect. Where one asks for unit vectors, it gets them. */
final class Peers {
    private Peers() {}

    private static Quaternion q(Value v) {
        return ComponentOrder.WXYZ.read(v.asDoubles());
    }

    private static Vector3 v(Value v) {
        return Args.vectorOf(v);
    }

    static Quaterniond joml(Quaternion q) {
        return new Quaterniond(q.x(), q.y(), q.z(), q.w());
    }

    private static Quaterniond joml(Value v) {
        return joml(q(v));
    }

    static double[] out(Quaterniond q) {
        return new double[] {q.w, q.x, q.y, q.z};
    }

    static double[] out(Vector3d v) {
        return new double[] {v.x, v.y, v.z};
    }

    static Implementation joml() {
        Map<String, Function<List<Value>, ?>> ops = new HashMap<>();
        ops.put("core.multiply", a -> out(joml(a.get(0)).mul(joml(a.get(1)))));
        ops.put("core.inverse", a -> out(joml(a.get(0)).invert()));
        ops.put("core.normalize", a -> out(joml(a.get(0)).normalize()));
        ops.put(
                "core.rotate",
                a -> out(joml(a.get(0)).transform(new Vector3d(a.get(1).asDoubles()))));
        ops.put(
                "core.between",
                a -> out(new Quaterniond()
                        .rotationTo(
                                new Vector3d(a.get(0).asDoubles()),
                                new Vector3d(a.get(1).asDoubles()))));
        ops.put(
                "core.slerp",
                a -> out(joml(a.get(0)).slerp(joml(a.get(1)), a.get(2).asDouble())));
        ops.put(
                "core.nlerp",
                a -> out(joml(a.get(0)).nlerp(joml(a.get(1)), a.get(2).asDouble())));
        ops.put(
                "core.fromAxisAngle",
                a -> out(new Quaterniond()
                        .fromAxisAngleRad(
                                new Vector3d(a.get(0).asDoubles()), a.get(1).asDouble())));
        ops.put(
                "core.fromMatrix",
                a -> out(new Quaterniond().setFromNormalized(new Matrix3d().set(Numbers.in(a.get(0))))));
        ops.put("core.fromEuler", a -> {
            double[] n = a.get(1).asDoubles();
            return out(
                    switch (a.get(0).asText()) {
                        case "XYZ" -> new Quaterniond().rotationXYZ(n[0], n[1], n[2]);
                        case "ZYX" -> new Quaterniond().rotationZYX(n[0], n[1], n[2]);
                        case "YXZ" -> new Quaterniond().rotationYXZ(n[0], n[1], n[2]);
                        default -> throw new UnsupportedOperationException();
                    });
        });
        ops.put("core.toEuler", a -> {
            String order = a.get(0).asText();
            double[] byAxis = out(
                    switch (order) {
                        case "XYZ" -> joml(a.get(1)).getEulerAnglesXYZ(new Vector3d());
                        case "ZYX" -> joml(a.get(1)).getEulerAnglesZYX(new Vector3d());
                        case "YXZ" -> joml(a.get(1)).getEulerAnglesYXZ(new Vector3d());
                        case "ZXY" -> joml(a.get(1)).getEulerAnglesZXY(new Vector3d());
                        default -> throw new UnsupportedOperationException();
                    });
            return order.chars().mapToDouble(axis -> byAxis[axis - 'X']).toArray();
        });
        return Implementation.of(ops);
    }

    static com.badlogic.gdx.math.Quaternion gdx(Quaternion q) {
        return new com.badlogic.gdx.math.Quaternion((float) q.x(), (float) q.y(), (float) q.z(), (float) q.w());
    }

    static com.badlogic.gdx.math.Vector3 gdx(Vector3 v) {
        return new com.badlogic.gdx.math.Vector3((float) v.x(), (float) v.y(), (float) v.z());
    }

    static double[] out(com.badlogic.gdx.math.Quaternion q) {
        return new double[] {q.w, q.x, q.y, q.z};
    }

    static Implementation gdx() {
        Map<String, Function<List<Value>, ?>> ops = new HashMap<>();
        ops.put("core.multiply", a -> out(gdx(q(a.get(0))).mul(gdx(q(a.get(1))))));
        ops.put("core.normalize", a -> out(gdx(q(a.get(0))).nor()));
        ops.put("core.rotate", a -> {
            var turned = gdx(q(a.get(0))).transform(gdx(v(a.get(1))));
            return new double[] {turned.x, turned.y, turned.z};
        });
        ops.put(
                "core.between",
                a -> out(gdx(Quaternion.IDENTITY)
                        .setFromCross(
                                gdx(v(a.get(0)).normalize()), gdx(v(a.get(1)).normalize()))));
        ops.put(
                "core.slerp",
                a -> out(gdx(q(a.get(0))).slerp(gdx(q(a.get(1))), a.get(2).asFloat())));
        ops.put(
                "core.fromAxisAngle",
                a -> out(gdx(Quaternion.IDENTITY)
                        .setFromAxisRad(gdx(v(a.get(0))), a.get(1).asFloat())));
        ops.put("core.fromMatrix", a -> {
            double[] n = Numbers.in(a.get(0));
            Matrix4 matrix = new Matrix4();
            for (int i = 0; i < 9; i++) {
                matrix.val[i / 3 * 4 + i % 3] = (float) n[i];
            }
            return out(gdx(Quaternion.IDENTITY).setFromMatrix(matrix));
        });
        ops.put("core.fromEuler", a -> {
            float[] n = only("YXZ", a).asFloats();
            return out(gdx(Quaternion.IDENTITY).setEulerAnglesRad(n[0], n[1], n[2]));
        });
        ops.put("core.toEuler", a -> {
            var turn = gdx(q(only("YXZ", a)));
            return new double[] {turn.getYawRad(), turn.getPitchRad(), turn.getRollRad()};
        });
        return Implementation.of(ops);
    }

    private static Value only(String order, List<Value> arguments) {
        if (!arguments.get(0).asText().equals(order)) {
            throw new UnsupportedOperationException();
        }
        return arguments.get(1);
    }

    static com.jme3.math.Quaternion jme(Quaternion q) {
        return new com.jme3.math.Quaternion((float) q.x(), (float) q.y(), (float) q.z(), (float) q.w());
    }

    static Vector3f jme(Vector3 v) {
        return new Vector3f((float) v.x(), (float) v.y(), (float) v.z());
    }

    static double[] out(com.jme3.math.Quaternion q) {
        return new double[] {q.getW(), q.getX(), q.getY(), q.getZ()};
    }

    static Implementation jme() {
        Map<String, Function<List<Value>, ?>> ops = new HashMap<>();
        ops.put("core.multiply", a -> out(jme(q(a.get(0))).mult(jme(q(a.get(1))))));
        ops.put("core.inverse", a -> out(jme(q(a.get(0))).inverse()));
        ops.put("core.normalize", a -> out(jme(q(a.get(0))).normalizeLocal()));
        ops.put("core.rotate", a -> jme(q(a.get(0))).mult(jme(v(a.get(1)))).toArray(null));
        ops.put(
                "core.slerp",
                a -> out(new com.jme3.math.Quaternion()
                        .slerp(jme(q(a.get(0))), jme(q(a.get(1))), a.get(2).asFloat())));
        ops.put("core.nlerp", a -> {
            var start = jme(q(a.get(0)));
            start.nlerp(jme(q(a.get(1))), a.get(2).asFloat());
            return out(start);
        });
        ops.put(
                "core.fromAxisAngle",
                a -> out(new com.jme3.math.Quaternion().fromAngleAxis(a.get(1).asFloat(), jme(v(a.get(0))))));
        ops.put("core.fromMatrix", a -> {
            Matrix3f matrix = new Matrix3f();
            matrix.fromAxes(
                    jme(v(a.get(0).get(0))),
                    jme(v(a.get(0).get(1))),
                    jme(v(a.get(0).get(2))));
            return out(new com.jme3.math.Quaternion().fromRotationMatrix(matrix));
        });
        ops.put("core.fromEuler", a -> {
            float[] n = only("YZX", a).asFloats();
            return out(new com.jme3.math.Quaternion().fromAngles(n[2], n[0], n[1]));
        });
        ops.put("core.toEuler", a -> {
            float[] byAxis = jme(q(only("YZX", a))).toAngles(null);
            return new float[] {byAxis[1], byAxis[2], byAxis[0]};
        });
        return Implementation.of(ops);
    }

    static Implementation commonsMath() {
        Map<String, Function<List<Value>, ?>> ops = new HashMap<>();
        ops.put(
                "core.multiply",
                a -> CommonsMath.product(q(a.get(0)), q(a.get(1))).toArray());
        ops.put(
                "core.inverse",
                a -> CommonsMath.plain(CommonsMath.algebraic(q(a.get(0))).getInverse())
                        .toArray());
        ops.put(
                "core.normalize",
                a -> CommonsMath.plain(CommonsMath.algebraic(q(a.get(0))).normalize())
                        .toArray());
        ops.put("core.rotate", a -> CommonsMath.rotate(q(a.get(0)), v(a.get(1))).toArray());
        ops.put(
                "core.between",
                a -> CommonsMath.between(v(a.get(0)), v(a.get(1))).toArray());
        ops.put("core.angle", a -> CommonsMath.angle(q(a.get(0)), q(a.get(1))));
        ops.put(
                "core.fromAxisAngle",
                a -> CommonsMath.about(v(a.get(0)), a.get(1).asDouble()).toArray());
        ops.put(
                "core.fromMatrix",
                a -> CommonsMath.quaternion(new Rotation(
                                        a.get(0).items().stream()
                                                .map(Value::asDoubles)
                                                .toArray(double[][]::new),
                                        1e-10)
                                .revert())
                        .toArray());
        ops.put(
                "core.fromEuler",
                a -> CommonsMath.euler(
                                a.get(0).asText(),
                                v(a.get(1)).x(),
                                v(a.get(1)).y(),
                                v(a.get(1)).z())
                        .toArray());
        ops.put(
                "core.toEuler",
                a -> CommonsMath.rotation(q(a.get(1)))
                        .getAngles(CommonsMath.order(a.get(0).asText()), RotationConvention.VECTOR_OPERATOR));
        return Implementation.of(ops);
    }
}
