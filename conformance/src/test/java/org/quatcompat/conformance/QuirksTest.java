package org.quatcompat.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.quatcompat.testing.Calls.call;
import static org.quatcompat.testing.Near.assertRefused;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QuirksTest {

    @Test
    void theDefiningOnesLead() {
        assertEquals(
                List.of(
                        "unreal-65536-units",
                        "unreal-find-between-identity",
                        "unity-xyzw-order",
                        "unity-dot-equality",
                        "oolite-normalise-on-read",
                        "oolite-not-normalised-on-read"),
                Catalogue.quirks().stream().limit(6).map(Quirk::id).toList());
        assertEquals(
                Catalogue.quirks().size(),
                Catalogue.quirks().stream().map(Quirk::id).distinct().count());
        assertEquals(
                Catalogue.quirks().size(),
                Stream.of("unreal", "unity", "oolite", "godot")
                        .mapToInt(family -> Catalogue.quirks(family).size())
                        .sum());
    }

    @Test
    void aMistypedNameGetsASuggestion() {
        assertRefused("did you mean unity.Angle?", () -> Catalogue.operation("unity.angel"));
        assertRefused("did you mean unity-dot-equality?", () -> Catalogue.quirk("dot-equality"));
        assertRefused("argument 2 of unity.Angle", () -> call("unity.Angle", "[[0,0,0,1],[0,0,1]]"));
    }
}
