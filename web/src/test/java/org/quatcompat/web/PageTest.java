package org.quatcompat.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.convert.Notation;

class PageTest {
    private static Value ask(Object... request) {
        return Value.parse(Page.answer(Value.object(request).toString()));
    }

    private static Value convert(String from, String to, String value) {
        return ask("call", "convert", "from", from, "to", to, "value", value);
    }

    private static List<Value> faces(Value picture) {
        return picture.items().stream()
                .filter(shape -> shape.get("kind").asText().equals("face"))
                .toList();
    }

    @Test
    void theGhostIsWhatTheSameNumbersMeanInTheTarget() {
        assertEquals(
                "180° off",
                convert("unity", "godot", "0 0.7071 0 0.7071")
                        .get("ghost")
                        .get("verdict")
                        .asText());
        assertEquals(
                "the same, this time",
                convert("unity", "ue5", "0 90 0").get("ghost").get("verdict").asText());
        assertEquals(
                "90° off, 0.01 times as long",
                convert("unity:position", "ue5", "0 0 1")
                        .get("ghost")
                        .get("verdict")
                        .asText());
        assertTrue(convert("unity", "oolite", "0 90 0")
                .get("ghost")
                .get("words")
                .asText()
                .startsWith("Its quaternion 0, 0.70711, 0, 0.70711 in oolite:quat"));
        assertEquals(
                "no rotation",
                convert("unity:axes", "godot", "1 0 0 0 1 0 0 0 1")
                        .get("ghost")
                        .get("verdict")
                        .asText());
    }

    @Test
    void theShipStandsTheSameInBothEngines() {
        Value converted = convert("unity", "ned", "10 20 30");
        assertEquals(faces(converted.get("source")), faces(converted.get("target")));
        assertNotEquals(converted.get("source"), converted.get("target"));
    }

    @Test
    void aDragTakesTheNearSideAlong() {
        // The tail is nearest, so a drag to the right turns the nose left, and one downward turns it up.
        Function<List<Double>, double[]> anglesAfter = by -> Notation.parse("ue5")
                .read(ask("call", "turn", "from", "ue5", "value", "P=0 Y=0 R=0", "by", by)
                        .get("value")
                        .asText())
                .numbers();
        assertTrue(anglesAfter.apply(List.of(0.3, 0.0, 0.0))[1] < -10);
        assertTrue(anglesAfter.apply(List.of(0.0, 0.3, 0.0))[0] > 10);
        assertTrue(anglesAfter.apply(List.of(0.0, 0.0, 0.3))[2] > 10);
    }

    @Test
    void everyQuirkRunsWithTheAnswersOfItsEntry() {
        for (Value quirk : ask("call", "quirks").items()) {
            Value ran = ask("call", "run", "id", quirk.get("id"), "args", quirk.get("written"));
            assertTrue(ran.get("meets").asBoolean(), ran::toString);
            assertEquals(
                    quirk.get("example").get("result"),
                    Value.parse(ran.get("engine").get("text").asText()));
            assertEquals(
                    quirk.get("example").get("textbook"),
                    ran.get("textbook").isNull()
                            ? Value.NULL
                            : Value.parse(ran.get("textbook").get("text").asText()));
        }
    }
}
