package org.quatcompat.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.quatcompat.testing.Calls.assertCall;
import static org.quatcompat.testing.Near.assertRefused;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ValueTest {
    @Property(seed = "1")
    void everyFloatAndDoubleReadsBackFromItsText(@ForAll long seed) {
        long bits = new Random(seed).nextLong();
        float single = Float.intBitsToFloat((int) bits);
        double wide = Double.longBitsToDouble(bits);
        Value read = Value.parse(Value.object("single", single, "wide", wide).toString());
        assertEquals(single, read.get("single").asFloat());
        assertEquals(wide, read.get("wide").asDouble());
    }

    @Test
    void anotherShapeIsRefusedByName() {
        assertRefused("expected a number, not \"one\"", () -> Value.of("one").asDouble());
        assertRefused("a 32-bit integer", () -> Value.of(0.5).asInt());
        assertRefused("more follows the value", () -> Value.parse("1 2"));
    }

    @Test
    void withNoEngineOnThePathThereIsOnlyTheTextbook() {
        assertEquals(List.of("core"), Catalogue.dialects());
        assertCall("core.multiply", "[[0,1,0,0],[0,0,1,0]]", "[0,0,0,1]", 0);
        assertRefused("did you mean core.slerp?", () -> Catalogue.operation("core.slrp"));
    }
}
