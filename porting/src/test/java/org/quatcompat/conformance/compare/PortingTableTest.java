package org.quatcompat.conformance.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.domains.Domain;
import org.junit.jupiter.api.Test;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Concept;
import org.quatcompat.catalogue.internal.Idiom;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.core.Quaternion;
import org.quatcompat.testing.HardPlaces;
import org.quatcompat.unity.Unity;

/** Convert and then call equals call and then convert, in every engine, except on the inputs that the table lists. */
@Domain(HardPlaces.class)
class PortingTableTest {
    @Property(seed = "1", tries = 400)
    void everyEquivalenceHolds(
            @ForAll HardPlaces.Turns turns,
            @ForAll HardPlaces.Directions directions,
            @ForAll float fraction,
            @ForAll double length) {
        Quaternion a = turns.a().scale(fraction > 0.8 ? length : 1);
        for (Concept concept : Concept.values()) {
            List<Object> inputs = switch (concept) {
                case IDENTITY -> List.of();
                case COMPOSE, ANGLE, EQUALITY -> List.of(a, turns.b());
                case INVERT, TO_EULER, NORMALISE -> List.of(a);
                case FROM_EULER -> List.of(turns.a());
                case ROTATE -> List.of(a, directions.to());
                case BETWEEN, LOOK -> List.of(directions.from(), directions.to());
                case AXIS_ANGLE -> List.of(directions.to(), 720.0 * fraction - 360);
                case SLERP, LERP -> List.of(a, turns.b(), 1.5 * fraction - 0.25);
            };
            Args args = Porting.commonArgs(inputs);
            List<Comparison.Row> rows =
                    Porting.compare(concept, Unity.ENGINE, inputs).rows();
            for (int i = 0; i < rows.size() && !isIllPosed(concept, args); i++) {
                assertTrue(
                        rows.get(i).agrees()
                                || Registry.idioms(concept).get(i).departs().test(args),
                        concept + " " + inputs + " " + rows.get(i));
            }
        }
    }

    /** Where rounding alone decides the answer, no two engines can be expected to agree. */
    private static boolean isIllPosed(Concept concept, Args args) {
        return switch (concept) {
            case SLERP, LERP -> Math.abs(args.dot()) < 1e-5;
            case LOOK -> args.sine() < 1e-3;
            case BETWEEN -> args.cosine() < 0 && args.sine() > 0 && args.sine() < 1e-3;
            default -> false;
        };
    }

    @Test
    void everyEngineHasEveryConcept() {
        for (Concept concept : Concept.values()) {
            assertTrue(
                    Registry.idioms(concept).stream()
                            .map(Idiom::engine)
                            .toList()
                            .containsAll(List.of("unity", "oolite", "ue5", "ue3", "ue2", "godot")),
                    concept.label());
        }
    }

    private static Map<String, List<String>> dissent(String concept, String... inputs) {
        return Comparison.of(concept, Notation.parse("unity"), List.of(inputs)).rows().stream()
                .filter(row -> !row.agrees())
                .collect(Collectors.toMap(Comparison.Row::engine, Comparison.Row::quirks));
    }

    @Test
    void oolitesScriptMethodsAreNotGradedAsRun() {
        assertEquals(
                List.of(Grade.DOCUMENTED),
                Comparison.of("compose", Notation.parse("unity"), List.of("0,90,0", "90,0,0")).rows().stream()
                        .filter(row -> row.engine().equals("oolite"))
                        .map(Comparison.Row::grade)
                        .toList());
    }

    @Test
    void compareNamesWhoDisagreesAndWhy() {
        assertEquals(
                Map.of(
                        "ue3",
                        List.of("unreal-find-between-identity"),
                        "ue2",
                        List.of("unreal-find-between-identity"),
                        "ut99",
                        List.of("ut99-zero-axis"),
                        "oolite",
                        List.of("oolite-between-opposite")),
                dissent("between", "1,0,0", "-1,0,0"));
        assertEquals(Map.of(), dissent("between", "1,0,0", "0,1,0"));
        assertEquals(Map.of("unity", List.of("unity-clamped-t")), dissent("slerp", "0,0,0", "0,60,0", "1.5"));
        assertEquals(Map.of("unity", List.of("unity-angle-dead-zone")), dissent("angle", "0,0,0", "0,0.15,0"));
        assertEquals(Map.of(), dissent("equality", "0,0,0,1", "0,0,0,-1"));
    }
}
