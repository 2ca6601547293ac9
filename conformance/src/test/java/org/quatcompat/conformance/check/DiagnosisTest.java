package org.quatcompat.conformance.check;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Kind;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.QuirkSpec;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.catalogue.internal.Textbook;
import org.quatcompat.conformance.Catalogue;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.testing.CommonsMath;

/** Plants each kind of fault in every operation of every dialect where it can occur. */
class DiagnosisTest {
    private static Stream<Spec> operations() {
        return Catalogue.operations().stream().map(Spec.class::cast);
    }

    /** The plant must be found, unless it changes no answer. Where two kinds give the same numbers, either may come first. */
    private static boolean isFound(Spec op, String kind, Function<Args, Object> fault) {
        Report report = Candidates.check(
                op.name(),
                a -> {
                    try {
                        return fault.apply(a);
                    } catch (IllegalArgumentException noAnswer) {
                        return Candidates.reference(op, a);
                    }
                },
                true);
        for (Diagnosis diagnosis : report.diagnoses()) {
            assertTrue(
                    diagnosis.kind().equals(kind) || diagnosis.alsoFits().contains(kind),
                    () -> kind + " was planted, but: " + report);
        }
        return !report.diagnoses().isEmpty();
    }

    private static DynamicTest planted(
            String kind, Predicate<Spec> applies, BiFunction<Spec, Args, Object> fault, String dialects) {
        return dynamicTest(
                kind,
                () -> assertEquals(
                        dialects,
                        operations()
                                .filter(applies)
                                .filter(op -> isFound(op, kind, a -> fault.apply(op, a)))
                                .map(op -> op.dialect().name())
                                .distinct()
                                .collect(joining(" "))));
    }

    private static Args changed(Spec op, Args a, Predicate<Kind> which, UnaryOperator<Value> change) {
        Args seen = a;
        for (int i = 0; i < op.parameters().size(); i++) {
            seen = which.test(op.parameters().get(i)) ? seen.with(i, change.apply(a.get(i))) : seen;
        }
        return seen;
    }

    private static Value shifted(Value q, int places) {
        List<Value> items = new ArrayList<>(q.items());
        Collections.rotate(items, places);
        return Value.of(items);
    }

    @TestFactory
    Stream<DynamicTest> slipsOfConvention() {
        String all = "core ue5 ue3 ue2 ut99 uewiki unity oolite godot";
        Predicate<Spec> givesQuaternion =
                op -> op.result() == Kind.QUATERNION && op.generator().isEmpty();
        return Stream.of(
                planted(
                        "negated",
                        givesQuaternion,
                        (op, a) -> Numbers.map(Candidates.reference(op, a), n -> -n),
                        all.replace("core ", "")),
                planted(
                        "conjugated",
                        givesQuaternion,
                        (op, a) -> op.dialect()
                                .order()
                                .read(Candidates.reference(op, a).asDoubles())
                                .conjugate(),
                        all),
                planted(
                        "operands-swapped",
                        op -> op.parameters().size() > 1
                                && op.parameters().get(0) == op.parameters().get(1)
                                && op.generator().isEmpty(),
                        (op, a) -> Candidates.reference(op, a.with(0, a.get(1)).with(1, a.get(0))),
                        all),
                planted(
                        "component-order",
                        op -> op.generator().isEmpty()
                                && (op.result() == Kind.QUATERNION
                                        || op.parameters().contains(Kind.QUATERNION)),
                        (op, a) -> {
                            int places = op.dialect().order() == ComponentOrder.XYZW ? -1 : 1;
                            Value result = Candidates.reference(
                                    op, changed(op, a, kind -> kind == Kind.QUATERNION, q -> shifted(q, places)));
                            return op.result() == Kind.QUATERNION ? shifted(result, -places) : result;
                        },
                        all),
                planted(
                        "angle-unit",
                        op -> op.result() == Kind.QUATERNION
                                && op.parameters().stream().anyMatch(kind -> kind.turn() == 360),
                        (op, a) -> Candidates.reference(
                                op, changed(op, a, kind -> kind.turn() > 0, v -> Numbers.map(v, Math::toDegrees))),
                        "ue5 unity"),
                planted(
                        "angle-unit",
                        op -> op.parameters().stream().anyMatch(kind -> kind.turn() == 2 * Math.PI),
                        (op, a) -> Candidates.reference(
                                op, changed(op, a, kind -> kind.turn() > 0, v -> Numbers.map(v, Math::toRadians))),
                        "core ue5 ue3 ue2 ut99 oolite godot"),
                planted(
                        "angle-unit",
                        op -> op.result() == Kind.QUATERNION && op.parameters().contains(Kind.ROTATOR),
                        (op, a) -> Candidates.reference(
                                op, a.with(0, Numbers.map(a.get(0), n -> Math.round(n * 65536 / 360)))),
                        "ue3 ue2 uewiki"),
                planted(
                        "angle-unit",
                        op -> op.result().turn() == 360 && op.parameters().contains(Kind.QUATERNION),
                        (op, a) -> Numbers.map(Candidates.reference(op, a), Math::toRadians),
                        "ue5 unity"),
                planted(
                        "euler-order",
                        op -> op.angles().isPresent() && op.parameters().size() == 1,
                        (op, a) -> {
                            EulerConvention own = op.angles().orElseThrow();
                            EulerConvention other =
                                    new EulerConvention(EulerOrder.XZY, own.axes(), own.unit(), own.range());
                            return op.result() == Kind.QUATERNION
                                    ? op.sense()
                                            .apply(other.toQuaternion(a.get(0).asDoubles()))
                                    : other.fromQuaternion(op.sense().apply(a.quaternion(0)), 1e-6);
                        },
                        "ue5 ue3 ue2 uewiki unity godot"),
                planted(
                        "euler-order",
                        op -> op.parameters().contains(Kind.EULER_ORDER),
                        (op, a) -> Candidates.reference(op, a.with(0, "XYZ")),
                        "core"));
    }

    @TestFactory
    Stream<DynamicTest> slipsOfMethod() {
        return operations()
                .flatMap(op -> op.mistakes().stream()
                        .map(mistake -> dynamicTest(
                                op.name() + " " + mistake.kind(),
                                () -> assertTrue(
                                        isFound(op, mistake.kind(), mistake.formula()::apply),
                                        op.name() + " " + mistake.kind()))));
    }

    @TestFactory
    Stream<DynamicTest> missingQuirks() {
        return Registry.quirks().stream()
                .filter(quirk -> !quirk.restsOnFloats()
                        && !Set.of("unity-angle-nan", "unity-euler-slightly-negative")
                                .contains(quirk.id()))
                .map(quirk -> dynamicTest(quirk.id(), () -> {
                    Spec op = quirk.exampleOperation();
                    QuirkSpec.Trigger trigger = op.triggers().stream()
                            .filter(each -> each.quirk().equals(quirk))
                            .findFirst()
                            .orElseThrow();
                    assertTrue(
                            isFound(
                                    op,
                                    "quirk-missing",
                                    a -> trigger.isMetBy(a)
                                            ? op.evaluate(trigger.textbook(), a)
                                            : Candidates.reference(op, a)),
                            quirk.id());
                }));
    }

    @ParameterizedTest
    @CsvSource({
        "unity.RotateVector,oolite.quaternion_rotate_vector",
        "oolite.quaternion_rotation_between,ue5.FindBetweenVectors",
        "ue3.QuatFindBetween,oolite.quaternion_rotation_between",
        "ue2.QuatFromRotator,uewiki.RotToQuat",
        "ue5.GetNormalized,uewiki.QuatNormalize",
        "uewiki.QuatToRotator,ue3.QuatToRotator",
        "core.between,ue3.QuatFindBetween"
    })
    void anotherEnginesVersion(String own, String other) {
        Spec op = Registry.operation(own);
        ComponentOrder order = Registry.operation(other).dialect().order();
        assertTrue(isFound(op, "other-engine", a -> {
            Value result = Candidates.reference(
                    other,
                    changed(
                                    op,
                                    a,
                                    kind -> kind == Kind.QUATERNION,
                                    q -> Value.of(
                                            order.write(op.dialect().order().read(q.asDoubles()))))
                            .values());
            return op.result() == Kind.QUATERNION ? order.read(result.asDoubles()) : result;
        }));
    }

    private static Diagnosis diagnosis(String op, Function<Args, Object> fault) {
        return Candidates.check(op, fault, false).diagnoses().get(0);
    }

    @Test
    void saysWhichOrderAndWhichQuirk() {
        Diagnosis order = diagnosis(
                "unity.Euler",
                a -> CommonsMath.euler(
                        "XYZ",
                        Math.toRadians(a.vector(0).x()),
                        Math.toRadians(a.vector(0).y()),
                        Math.toRadians(a.vector(0).z())));
        assertTrue(order.advice().startsWith("Your Euler order is XYZ"), order.advice());
        Diagnosis opposite = diagnosis(
                "ue3.QuatFindBetween",
                a -> a.eitherIsZero()
                        ? Quaternion.IDENTITY
                        : a.sine() == 0 && a.cosine() < 0
                                ? Quaternion.of(
                                        0,
                                        a.vector(0).cross(Vector3.of(3, 5, 7)).normalize())
                                : Textbook.between(a));
        assertEquals(List.of("unreal-find-between-identity"), opposite.quirks());
        assertEquals(
                "long-way",
                diagnosis("unity.Angle", a -> a.dot() > 0.999999 ? 0 : Math.toDegrees(Textbook.radiansAsGiven(a)))
                        .kind());
    }

    @Test
    void neverGuesses() {
        assertEquals(
                "wrong-rotation",
                diagnosis("unity.Multiply", a -> Textbook.product(a).add(Quaternion.of(0, 0.1, 0, 0)))
                        .kind());
        assertEquals(
                "sign-only",
                diagnosis(
                                "unity.Multiply",
                                a -> Textbook.product(a).scale(a.quaternion(0).x() > 0 ? -1 : 1))
                        .kind());
        assertEquals(
                "wrong-shape",
                diagnosis("oolite.quaternion_rotate_vector", a -> "nonsense").kind());
        assertEquals("unexplained", diagnosis("unity.Dot", a -> a.dot() + 0.3).kind());
    }
}
