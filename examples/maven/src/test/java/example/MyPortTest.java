package example;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.quatcompat.conformance.check.Check;
import org.quatcompat.conformance.check.Implementation;
import org.quatcompat.conformance.check.Vectors;
import org.quatcompat.conformance.junit.ConformanceTests;
import org.quatcompat.unity.UnityQuaternion;

class MyPortTest {
    private static double myDot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
    }

    @TestFactory
    Stream<DynamicTest> behavesAsUnityDoes() {
        return ConformanceTests.of(
                Check.of(Vectors.of("unity").only("Dot", "IsEqual")),
                Implementation.of(Map.of(
                        "unity.Dot",
                                args -> myDot(
                                        args.get(0).asDoubles(), args.get(1).asDoubles()),
                        "unity.IsEqual",
                                args -> myDot(
                                                args.get(0).asDoubles(),
                                                args.get(1).asDoubles())
                                        > 0.999999)));
    }

    @Test
    void aWholeTurnIsNotEqualToNoneInUnity() {
        assertFalse(UnityQuaternion.isEqual(UnityQuaternion.IDENTITY, UnityQuaternion.euler(0, 360, 0)));
    }
}
