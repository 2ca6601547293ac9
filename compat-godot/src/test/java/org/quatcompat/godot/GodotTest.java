package org.quatcompat.godot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.quatcompat.testing.Near.assertRefused;

import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Dice;
import org.quatcompat.catalogue.internal.Numbers;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Catalogue;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.EulerOrder;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.AngleUnit;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.testing.EngineContract;
import org.quatcompat.testing.Near;

class GodotTest extends EngineContract {
    GodotTest() {
        super("godot", 998);
    }

    @Test
    void aDebugBuildAnswersAsItWasRecorded() throws IOException {
        int refusals = 0;
        for (Value line : lines("godot-recorded.jsonl")) {
            Spec operation = Registry.operation(line.get("op").asText());
            Args args = operation.read(line.get("args").items());
            boolean differs = !line.get("debug").isNull();
            Value answer = operation.answerOfOtherBuild(args).orElse(operation.evaluate(operation.formula(), args));
            Value wanted = line.get(differs ? "debug" : "expect");
            assertEquals(
                    0, Numbers.distance(wanted, answer), 1e-5 * Math.max(1, Numbers.largest(wanted)), line::toString);
            refusals += differs ? 1 : 0;
        }
        assertEquals(69, refusals);
    }

    @Test
    void theGlobalFunctionsStayInDoubles() {
        assertEquals(
                Value.of(0.30000000000000004 - 0.1),
                Catalogue.operation("godot.angle_difference")
                        .call(0.1, 0.30000000000000004)
                        .result());
    }

    @Test
    void anOrderThatRepeatsAnAxisIsRefused() {
        assertRefused("no Euler order ZXZ", () -> GodotQuaternion.IDENTITY.getEuler(EulerOrder.ZXZ));
        assertRefused("no Euler order XYX", () -> GodotBasis.fromEuler(GodotVector3.ZERO, EulerOrder.XYX));
    }

    @Property(seed = "1", tries = 200)
    void everyOrderAgreesWithTheCoreAndReadsBack(@ForAll long seed) {
        Dice dice = new Dice(seed, "angles", 0);
        Vector3 angles = Vector3.of(dice.between(-1.4, 1.4), dice.between(-1.4, 1.4), dice.between(-1.4, 1.4));
        for (EulerOrder order : EulerOrder.values()) {
            if (!order.repeatsAxis()) {
                GodotBasis basis = GodotBasis.fromEuler(GodotVector3.fromCore(angles), order);
                Quaternion textbook = new EulerConvention(
                                order, Godot.EULER.axes(), AngleUnit.RADIANS, Godot.EULER.range())
                        .toQuaternion(angles.toArray());
                Near.assertNearUpToSign(textbook, basis.getRotationQuaternion().toCore(), 1e-6);
                Near.assertNear(angles, basis.getEuler(order).toCore(), 1e-5);
            }
        }
    }
}
