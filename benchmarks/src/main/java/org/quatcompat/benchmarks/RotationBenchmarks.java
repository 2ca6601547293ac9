package org.quatcompat.benchmarks;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.RotationOrder;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.quatcompat.core.EulerAngles;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Rotations;
import org.quatcompat.core.Vector3;

/** Each method is named {@code operation_library}, cycles through the same random input, and returns a new object. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
// Without a fixed, pre-touched heap the times swing widely.
@Fork(
        value = 3,
        jvmArgs = {"-Xms128m", "-Xmx128m", "-XX:+AlwaysPreTouch"})
public class RotationBenchmarks {
    private static final int COUNT = 1024;

    private final Quaternion[] ours = new Quaternion[COUNT + 1];
    private final Vector3[] vectors = new Vector3[COUNT + 1];
    private final Quaterniond[] joml = new Quaterniond[COUNT + 1];
    private final Vector3d[] jomlVectors = new Vector3d[COUNT + 1];
    private final Rotation[] commons = new Rotation[COUNT + 1];
    private final Vector3D[] commonsVectors = new Vector3D[COUNT + 1];
    private int index;

    public RotationBenchmarks() {
        Random random = new Random(1);
        for (int i = 0; i <= COUNT; i++) {
            Quaternion q = Quaternion.of(
                            random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                    .normalize();
            ours[i] = q;
            vectors[i] = Vector3.of(random.nextDouble(-3, 3), random.nextDouble(-3, 3), random.nextDouble(-3, 3));
            joml[i] = new Quaterniond(q.x(), q.y(), q.z(), q.w());
            jomlVectors[i] = new Vector3d(vectors[i].toArray());
            commons[i] = new Rotation(q.w(), -q.x(), -q.y(), -q.z(), false);
            commonsVectors[i] = new Vector3D(vectors[i].toArray());
        }
    }

    private int next() {
        return index++ & (COUNT - 1);
    }

    @Benchmark
    public Object multiply_core() {
        int i = next();
        return ours[i].multiply(ours[i + 1]);
    }

    @Benchmark
    public Object multiply_joml() {
        int i = next();
        return joml[i].mul(joml[i + 1], new Quaterniond());
    }

    @Benchmark
    public Object multiply_commons() {
        int i = next();
        return commons[i].applyTo(commons[i + 1]);
    }

    @Benchmark
    public Object rotate_core() {
        int i = next();
        return ours[i].rotate(vectors[i]);
    }

    @Benchmark
    public Object rotate_joml() {
        int i = next();
        return joml[i].transform(jomlVectors[i], new Vector3d());
    }

    @Benchmark
    public Object rotate_commons() {
        int i = next();
        return commons[i].applyTo(commonsVectors[i]);
    }

    @Benchmark
    public Object between_core() {
        int i = next();
        return Rotations.between(vectors[i], vectors[i + 1]);
    }

    @Benchmark
    public Object between_joml() {
        int i = next();
        return new Quaterniond().rotationTo(jomlVectors[i], jomlVectors[i + 1]);
    }

    @Benchmark
    public Object between_commons() {
        int i = next();
        return new Rotation(commonsVectors[i], commonsVectors[i + 1]);
    }

    @Benchmark
    public Object slerp_core() {
        int i = next();
        return Rotations.slerp(ours[i], ours[i + 1], 0.3);
    }

    @Benchmark
    public Object slerp_joml() {
        int i = next();
        return joml[i].slerp(joml[i + 1], 0.3, new Quaterniond());
    }

    /** Commons Math has no slerp, so this is the usual way to write one with it. */
    @Benchmark
    public Object slerp_commons() {
        int i = next();
        Rotation step = commons[i].applyInverseTo(commons[i + 1]);
        return commons[i].applyTo(new Rotation(
                step.getAxis(RotationConvention.VECTOR_OPERATOR),
                0.3 * step.getAngle(),
                RotationConvention.VECTOR_OPERATOR));
    }

    @Benchmark
    public Object fromEuler_core() {
        Vector3 v = vectors[next()];
        return new EulerAngles(EulerOrder.ZYX, v.x(), v.y(), v.z()).toQuaternion();
    }

    @Benchmark
    public Object fromEuler_joml() {
        Vector3 v = vectors[next()];
        return new Quaterniond().rotationZYX(v.x(), v.y(), v.z());
    }

    @Benchmark
    public Object fromEuler_commons() {
        Vector3 v = vectors[next()];
        return new Rotation(RotationOrder.ZYX, RotationConvention.VECTOR_OPERATOR, v.x(), v.y(), v.z());
    }

    @Benchmark
    public Object toEuler_core() {
        return EulerAngles.fromQuaternion(EulerOrder.ZYX, ours[next()]);
    }

    @Benchmark
    public Object toEuler_joml() {
        return joml[next()].getEulerAnglesZYX(new Vector3d());
    }

    @Benchmark
    public Object toEuler_commons() {
        return commons[next()].getAngles(RotationOrder.ZYX, RotationConvention.VECTOR_OPERATOR);
    }
}
