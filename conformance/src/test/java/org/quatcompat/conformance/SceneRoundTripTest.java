package org.quatcompat.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.quatcompat.catalogue.internal.Dice;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.conformance.convert.Notation;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Rotations;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.placements.FileFormat;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.ReadOptions;
import org.quatcompat.placements.Source;
import org.quatcompat.placements.internal.Scales;
import org.quatcompat.unity.Unity;
import org.quatcompat.unreal.Unreal;

/** A scene that is written for any engine, and from there for any other, keeps everything where it was. */
class SceneRoundTripTest {
    private static final List<Engine> ENGINES = Notation.engines().stream()
            .filter(engine -> Registry.formatOf(engine).isPresent())
            .toList();
    private static final List<String> NAMES = List.of(
            "Door",
            "door",
            "",
            "None",
            "a/b: \"c\" \\",
            "é雪\uD83D\uDE80",
            "x\nEnd Actor",
            "007",
            "--- !u!4 &1",
            "}; // #");

    private static List<Placement> ported(List<Placement> scene, Engine target) throws IOException {
        FileFormat format = Registry.formatOf(target).orElseThrow();
        StringBuilder text = new StringBuilder();
        format.writeScene(scene.stream().map(each -> each.in(target)).toList(), target, note -> {}, text);
        Source file = Source.of("ported", text.toString());
        assertEquals(
                List.of(format),
                Registry.formats().stream()
                        .filter(each -> {
                            try {
                                return each.recognises(file);
                            } catch (IOException e) {
                                throw new UncheckedIOException(e);
                            }
                        })
                        .toList());
        return format.read(List.of(file), new ReadOptions(true, target, null, true))
                .placements();
    }

    /** Names change, and a root may be added, so each object is looked for by its place. */
    private static void assertAllAreIn(List<Placement> scene, List<Placement> ported, boolean keepsScale) {
        List<Placement> left = new ArrayList<>(
                ported.stream().map(each -> each.in(Unity.ENGINE)).toList());
        double extent = 1
                + left.stream()
                        .mapToDouble(each -> each.position().length())
                        .max()
                        .orElse(0);
        for (Placement original : scene) {
            Placement wanted = original.in(Unity.ENGINE);
            if (wanted.position() != null && wanted.rotation() != null) {
                Placement found = left.stream()
                        .filter(each ->
                                each.position().subtract(wanted.position()).length() < 2e-5 * extent
                                        && hasTheAxesOf(wanted, each, keepsScale))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(
                                wanted + " is not in " + ported.get(0).engine().name()));
                left.remove(found);
            }
        }
        assertTrue(left.size() <= 2, left::toString);
    }

    /** A matrix does not say which axis was mirrored, so a negative scale may come back on other axes, with a half turn. */
    private static boolean hasTheAxesOf(Placement wanted, Placement found, boolean keepsScale) {
        Vector3 scale = wanted.scale() == null ? Scales.ONE : wanted.scale();
        boolean isMirrored = !Scales.signs(scale).equals(Scales.ONE);
        if (!isMirrored || scale.x() * scale.y() * scale.z() == 0) {
            return Rotations.angleBetween(found.rotation(), wanted.rotation()) < 2e-4
                    && (!keepsScale
                            || wanted.scale() == null
                            || found.scale().subtract(scale).length() < 1e-4 * (1e-3 + scale.length()));
        }
        return Stream.of(Vector3.X, Vector3.Y, Vector3.Z).allMatch(axis -> {
            Vector3 one = wanted.rotation().rotate(keepsScale ? Scales.times(axis, scale) : axis);
            Vector3 other = found.rotation().rotate(keepsScale ? Scales.times(axis, found.scale()) : axis);
            return (keepsScale ? one.subtract(other) : one.cross(other)).length() < 2e-4 * one.length();
        });
    }

    private static boolean holdsAnyScale(Engine engine) {
        return !List.of("oolite", "ut99").contains(engine.name());
    }

    @Property(seed = "1", tries = 15)
    void betweenEveryPairOfEngines(@ForAll long seed) throws IOException {
        Dice dice = new Dice(seed, "scene", 0);
        boolean isEven = dice.oneIn(3);
        List<Placement> scene = new ArrayList<>();
        for (int id = 1; id <= 12; id++) {
            Vector3 scale = isEven
                    ? Scales.ONE.scale(3)
                    : Vector3.of(
                            dice.between(0.5, 3) * (dice.oneIn(6) ? -1 : 1),
                            dice.between(0.5, 3),
                            dice.between(0.5, 3));
            scene.add(new Placement(
                    "f",
                    id,
                    "p",
                    dice.pick(NAMES),
                    "",
                    Unity.ENGINE,
                    dice.direction().scale(dice.between(1, 50)),
                    dice.rotation(),
                    null,
                    "",
                    scale,
                    "",
                    id,
                    dice.below(id),
                    List.of()));
        }
        for (Engine first : ENGINES) {
            List<Placement> there = ported(scene, first);
            assertEquals(
                    there.size(), there.stream().map(Placement::path).distinct().count(), first.name());
            if (first.hasFixedUnit()) {
                assertTrue(
                        there.stream().filter(each -> each.parentId() != 0).count()
                                >= scene.stream()
                                        .filter(each -> each.parentId() != 0)
                                        .count(),
                        first.name());
            }
            for (Engine second : ENGINES) {
                assertAllAreIn(scene, ported(there, second), isEven || (holdsAnyScale(first) && holdsAnyScale(second)));
            }
        }
    }

    @Test
    void namesStayText() throws IOException {
        for (String name : NAMES) {
            List<Placement> one = List.of(
                    new Placement("f", 1, "p", name, "", Unity.ENGINE, Vector3.X, Quaternion.IDENTITY, null, ""));
            assertEquals(name, ported(one, Unity.ENGINE).get(0).name());
            Placement actor = ported(one, Unreal.UE5).get(0);
            assertTrue(
                    actor.name().matches("[A-Za-z]\\w*")
                            && (name.isEmpty()
                                    || List.of(actor.name(), actor.label()).contains(name.replace('\n', ' '))),
                    actor::toString);
        }
    }

    @Test
    void realFiles() throws IOException {
        String folder = System.getProperty("quatcompat.samples", "");
        assumeFalse(folder.isEmpty(), "-Dquatcompat.samples names no folder of real files");
        int objects = 0;
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            for (Path file : files.filter(each -> each.toString().matches(".*\\.(unity|prefab|t3d|plist|tscn)"))
                    .toList()) {
                for (FileFormat format : Registry.formats()) {
                    List<Placement> scene = format.recognises(Source.of(file))
                            ? format.read(List.of(Source.of(file)), ReadOptions.SCENE)
                                    .placements()
                            : List.of();
                    for (Engine target : scene.isEmpty() ? List.<Engine>of() : ENGINES) {
                        assertAllAreIn(scene, ported(scene, target), holdsAnyScale(target));
                    }
                    objects += scene.size();
                }
            }
        }
        assertTrue(objects > 100, objects + " objects");
    }
}
