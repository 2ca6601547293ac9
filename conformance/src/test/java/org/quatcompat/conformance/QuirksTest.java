package org.quatcompat.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.quatcompat.conformance.support.Near.assertRefused;
import static org.quatcompat.conformance.support.Near.call;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.quatcompat.conformance.internal.catalogue.Registry;

class QuirksTest {
    @TestFactory
    Stream<DynamicTest> theExampleMeetsItAndTheNearMissDoesNot() {
        return Registry.quirks().stream()
                .map(quirk -> dynamicTest(quirk.id(), () -> {
                    Quirk.Example example = quirk.describe().example();
                    Outcome outcome = Catalogue.operation(example.op())
                            .call(example.args().items());
                    assertTrue(outcome.quirks().contains(quirk.id()), () -> quirk.id() + " " + example);
                    assertEquals(example.result(), outcome.result());
                    assertNotEquals(example.textbook(), outcome.result());
                    assertFalse(
                            quirk.exampleOperation()
                                    .call(quirk.nearMiss())
                                    .quirks()
                                    .contains(quirk.id()),
                            quirk.id());
                }));
    }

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
                Stream.of("unreal", "unity", "oolite")
                        .mapToInt(family -> Catalogue.quirks(family).size())
                        .sum());
    }

    @Test
    void everyIdThatTheAdaptersNameExists() throws IOException {
        Pattern id = Pattern.compile("(?<=// |, |\"|quirk )(unity|oolite|unreal|ue[25]|uewiki|ut99)(-[a-z0-9]+)+");
        Set<String> named = new TreeSet<>();
        for (String module : List.of("unity", "oolite", "unreal")) {
            try (Stream<Path> files = Files.walk(Path.of("../compat-" + module + "/src/main"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    id.matcher(Files.readString(file)).results().forEach(found -> named.add(found.group()));
                }
            }
        }
        assertTrue(named.size() > 50);
        Catalogue.quirks().forEach(quirk -> named.remove(quirk.id()));
        assertEquals(Set.of(), named);
    }

    @Test
    void aMistypedNameGetsASuggestion() {
        assertRefused("did you mean unity.Angle?", () -> Catalogue.operation("unity.angel"));
        assertRefused("did you mean unity-dot-equality?", () -> Catalogue.quirk("dot-equality"));
        assertRefused("argument 2 of unity.Angle", () -> call("unity.Angle", "[[0,0,0,1],[0,0,1]]"));
    }
}
