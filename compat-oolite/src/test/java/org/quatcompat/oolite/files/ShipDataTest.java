package org.quatcompat.oolite.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quatcompat.testing.Fixtures.assertBad;
import static org.quatcompat.testing.Fixtures.assertPlaced;
import static org.quatcompat.testing.Fixtures.at;
import static org.quatcompat.testing.Fixtures.paths;
import static org.quatcompat.testing.Fixtures.read;
import static org.quatcompat.testing.Fixtures.text;
import static org.quatcompat.testing.Fixtures.written;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.oolite.ShipDataFormat;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Extraction;
import org.quatcompat.placements.FileFormat;
import org.quatcompat.placements.Limits;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.ReadOptions;
import org.quatcompat.placements.Source;
import org.quatcompat.placements.Warning;

class ShipDataTest {
    private static final FileFormat FORMAT = new ShipDataFormat();

    private static String ship(String items) {
        return "{ part = {}; ship = { subentities = (\n" + items + "); }; }";
    }

    @ParameterizedTest
    @ValueSource(strings = {"ships.plist", "ships.xml"})
    void readsBothSyntaxes(String name) throws IOException {
        Extraction local = read(FORMAT, ReadOptions.LOCAL, text(name));
        assertEquals(
                List.of("arm/0:gun", "station/1:arm", "station/1:arm/0:gun", "copy/1:arm", "copy/1:arm/0:gun"),
                paths(local));
        assertEquals(
                List.of("not listed: 1 flashers, which have no rotation"),
                local.warnings().stream().map(Warning::message).toList());
        assertEquals(
                1
                        + text(name)
                                .lines()
                                .takeWhile(line -> !line.contains("gun 0 0 2"))
                                .count(),
                at(local, "copy/1:arm/0:gun").line());
        assertEquals("ball_turret", at(local, "arm/0:gun").role());
        assertEquals(Vector3.of(10, 0.1, 0), at(local, "copy/1:arm").position());
        assertPlaced(at(local, "station/1:arm/0:gun"), Vector3.of(0, 0, 2), Quaternion.of(1, 1, 0, 0));
        // The arm's nose points to -x, and the gun raises its own nose from there.
        assertPlaced(
                at(read(FORMAT, ReadOptions.WORLD, text(name)), "station/1:arm/0:gun"),
                Vector3.of(8, 0.1, 0),
                Quaternion.of(1, 1, 1, 1));
    }

    @Test
    void parentsMayBeInOtherFiles() throws IOException {
        String child = "{ mine = { like_ship = arm; }; bare = { like_ship = arm; subentities = (); }; }";
        assertEquals(
                "file1",
                at(read(FORMAT, ReadOptions.LOCAL, child, text("ships.plist")), "mine/0:gun")
                        .file());
        assertFalse(paths(read(FORMAT, ReadOptions.LOCAL, child, text("ships.plist")))
                .contains("bare/0:gun"));
        assertTrue(read(FORMAT, ReadOptions.LOCAL, child)
                .warnings()
                .get(0)
                .message()
                .contains("none of the given files"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            { subentity_key = part; orientation = (0, 0, 0, 0); }  | oolite-zero-becomes-nan         | NaN
            { subentity_key = part; orientation = "1, 0, 1, 0"; }  | oolite-commas-fail              | the identity
            { subentity_key = part; position = "1, 2, 3"; }        | oolite-commas-fail              | (0, 0, 0)
            { subentity_key = part; orientation = (1, O, 0, 0); }  | oolite-junk-is-zero             | reads it as 0
            { subentity_key = part; orientation = { y = 1; }; }    | oolite-missing-w-is-zero        | no w
            { subentity_key = part; orientation = (1, 0, 0); }     | ''                              | not 4 numbers
            { subentity_key = part; position = { x = 2m; }; }      | oolite-junk-is-zero             | reads it as 2
            "part 0 0 0 1 0 0 abc"                                 | oolite-junk-is-zero             | abc
            "part 0 0 0 0 0 0 0"                                   | ''                              | turns into the identity
            "part 0 0 0 1e30 0 0 0"                                | oolite-zero-becomes-nan         | range
            "part 0 0 0 1 0 0"                                     | oolite-bad-subentity-drops-ship | drops the whole ship
            "*FLASHER* 0 0 0"                                      | ''                              | skips
            " "                                                    | ''                              | exception
            "absent 0 0 0 1 0 0 0"                                 | ''                              | none of the given files
            """)
    void warnsWithTheLine(String item, String quirk, String words) throws IOException {
        List<Warning> warnings = read(FORMAT, ReadOptions.LOCAL, ship(item)).warnings();
        assertEquals(
                List.of("2 " + quirk),
                warnings.stream()
                        .map(warning -> warning.line() + " " + warning.quirk())
                        .toList());
        assertTrue(warnings.get(0).message().contains(words), warnings::toString);
    }

    @Test
    void warnsOfTheOtherKeys() throws IOException {
        assertEquals(
                List.of("2 oolite-not-normalised-on-read", "3 oolite-zero-becomes-nan", "4 oolite-commas-fail"),
                read(FORMAT, ReadOptions.LOCAL, """
                { a = { rotational_velocity = (0, 0, 0, 0); custom_views = ({ view_orientation = (0, 0, 1, 0); }, { view_orientation = "1 0 1 0"; },
                  { view_orientation = (1, 0, 1, 0); }); };
                  b = { rotational_velocity = "0 0 0 0"; model_scale_factor = 1; subentities = (); };
                  c = { rotational_velocity = "1,0,0,0";
                  model_scale_factor = 2; subentities = (); }; }""").warnings().stream()
                        .map(warning -> warning.line() + " " + warning.quirk())
                        .toList());
        assertNull(at(
                        read(FORMAT, ReadOptions.LOCAL, ship("{ subentity_key = part; orientation = \"0 0 0 0\"; }")),
                        "ship/0:part")
                .rotation());
    }

    @Test
    void whatItWritesReadsBack() throws IOException {
        Extraction original = read(FORMAT, ReadOptions.WORLD, ship("""
                { subentity_key = "=é \\"x\\"; }\\n\\\\"; position = (1.5, -2, 1e-3); orientation = (1, 2, 3, 4); is_dock = yes; }, "ballturret 1 2 3 0 0 0 -1", "part 0 0 0 1 0 0 0"
                """));
        String text = written(FORMAT, original);
        for (String pasted : List.of(
                text, "{ ship = {\n" + text + "}; }", text.substring(text.indexOf('('), text.lastIndexOf(';')))) {
            Extraction again = read(FORMAT, ReadOptions.LOCAL, pasted);
            assertEquals(paths(original), paths(again));
            for (Placement placement : original.placements()) {
                assertPlaced(at(again, placement.path()), placement.position(), placement.rotation());
                assertEquals(placement.role(), at(again, placement.path()).role());
            }
        }
    }

    private static Source archive(Path file, String entry, byte[] content) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(content);
        }
        return Source.of(file);
    }

    @Test
    void readsPacks(@TempDir Path folder) throws IOException {
        byte[] ships = text("ships.plist").getBytes(UTF_8);
        Files.write(Files.createDirectories(folder.resolve("a.oxp/Config")).resolve("shipdata.plist"), ships);
        for (Source pack : List.of(
                Source.of(folder.resolve("a.oxp")),
                archive(folder.resolve("renamed.bin"), "Config/shipdata.plist", ships))) {
            assertTrue(FORMAT.recognises(pack));
            assertEquals(
                    5,
                    FORMAT.read(List.of(pack), ReadOptions.LOCAL).placements().size());
        }
        Map<String, Source> bad = Map.of(
                "64 MiB",
                archive(folder.resolve("bomb.oxz"), "Config/shipdata.plist", new byte[Limits.IN_MEMORY_BYTES + 1]),
                "holds no",
                archive(folder.resolve("other.oxz"), "readme.txt", ships),
                "damaged",
                Source.of(Files.writeString(folder.resolve("cut.oxz"), "PK\3\4...")));
        bad.forEach((cause, pack) ->
                assertTrue(assertThrows(BadFileException.class, () -> FORMAT.read(List.of(pack), ReadOptions.LOCAL))
                        .getMessage()
                        .contains(cause)));
    }

    @Test
    void neverLoadsAnEntityOrADtd(@TempDir Path folder) throws IOException {
        String dtd = Files.writeString(folder.resolve("own.dtd"), "<!ENTITY leak \"secret\">")
                .toUri()
                .toString();
        String body = "<plist><dict><key>&leak;</key><dict/></dict></plist>";
        assertBad(FORMAT, "<!DOCTYPE plist SYSTEM \"" + dtd + "\">\n" + body, "f:2:", "leak");
        assertBad(FORMAT, "\n<!DOCTYPE plist [<!ENTITY leak SYSTEM \"" + dtd + "\">]>" + body, "f:2:", "never loaded");
    }

    @Test
    void refusesWithThePlace() {
        assertBad(FORMAT, "{ a = {\n x = 1\n y = 2; }; }", "f:3:", "malformed");
        assertBad(FORMAT, "{ a = {\n x = \"1; }; }", "f:2:", "never closed");
        assertBad(FORMAT, "{\n/* a", "f:2:", "never closed");
        assertBad(FORMAT, "<plist>\n<array><array></plist>", "f:2:", "malformed");
        assertBad(FORMAT, "{ version = 1; }", "f:", "no ship data");
        assertBad(FORMAT, "bplist00", "f:", "binary");

        assertBad(FORMAT, "{ a = { subentities = (\"a 0 0 0 1 0 0 0\"); }; }", "f:1:", "cycle");
        assertBad(FORMAT, "(".repeat(100_000), "f:1:", "nested");
        assertBad(FORMAT, "<plist>" + "<array>".repeat(100_000), "f:1:", "nested");
        assertBad(
                FORMAT,
                IntStream.range(0, 40)
                        .mapToObj(i -> "s" + i + " = { subentities = ("
                                + ("\"s" + (i + 1) + " 0 0 0 1 0 0 0\",").repeat(2) + "); };")
                        .collect(joining("", "{", "}")),
                "f:1:",
                "placements");
        assertBad(
                FORMAT,
                IntStream.range(0, 3000)
                        .mapToObj(i -> "s" + i + " = { like_ship = s" + (i + 1) + "; };")
                        .collect(joining("", "{", "}")),
                "f:1:",
                "ancestors");
    }

    private static final String STATION = """
    { gun = { model_scale_factor = 5; }; arm = { subentities = ("gun 0 0 2 1 0 0 0"); };
      ship = { model_scale_factor = 2; subentities = ("arm 10 0 0 1 0 0 0"); }; }""";

    @Test
    void aScaleFactorReplacesThoseBelowIt() throws IOException {
        Extraction world = read(FORMAT, ReadOptions.WORLD, STATION);
        assertEquals(Vector3.of(20, 0, 0), at(world, "ship/0:arm").position());
        assertEquals(
                List.of(Vector3.of(20, 0, 4), Vector3.of(2, 2, 2)),
                List.of(
                        at(world, "ship/0:arm/0:gun").position(),
                        at(world, "ship/0:arm/0:gun").scale()));
        assertEquals(Vector3.of(5, 5, 5), at(world, "arm/0:gun").scale());
    }

    @Test
    void pastedBackEachPartIsBuiltOnce() throws IOException {
        assertEquals(
                List.of("ship/0:arm"),
                paths(read(FORMAT, ReadOptions.WORLD, written(FORMAT, read(FORMAT, ReadOptions.WORLD, STATION)))));
    }

    @Test
    void filesMergeFirstThenOverridesThenParents(@TempDir Path folder) throws IOException {
        String parent = "base = { is_template = yes; subentities = (\"gun X 0 0 1 0 0 0\"); };";
        Path first = Files.createDirectories(folder.resolve("a.oxp/Config"));
        Path second = Files.createDirectories(folder.resolve("b.oxp/Config"));
        Files.writeString(
                first.resolve("shipdata.plist"),
                "{ gun = {}; child = { like_ship = base; }; glow = { like_effect = base; }; " + parent.replace("X", "1")
                        + "}");
        Files.writeString(second.resolve("shipdata.plist"), "{" + parent.replace("X", "2") + "}");
        Files.writeString(
                Files.createDirectories(folder.resolve("b.oxp/old")).resolve("shipdata.plist"),
                "{" + parent.replace("X", "9") + "}");
        List<Source> packs = List.of(Source.of(first.getParent()), Source.of(second.getParent()));
        Extraction merged = FORMAT.read(packs, ReadOptions.WORLD);
        assertEquals(
                List.of("child/0:gun 2.0 false", "glow/0:gun 2.0 false", "base/0:gun 2.0 true"),
                merged.placements().stream()
                        .map(each -> each.path() + " " + each.position().x() + " "
                                + each.note().contains("template"))
                        .toList());
        Files.writeString(first.resolve("shipdata-overrides.plist"), "{" + parent.replace("X", "3") + "}");
        assertEquals(
                3,
                at(FORMAT.read(packs, ReadOptions.WORLD), "child/0:gun")
                        .position()
                        .x());
    }

    @Test
    void aCycleOfParentsDropsOnlyItsMembers() throws IOException {
        Extraction rest = read(
                FORMAT,
                ReadOptions.WORLD,
                STATION.replace(
                        "{ gun",
                        "{ a = { like_ship = b; subentities = (\"gun 0 0 0 1 0 0 0\"); }; b = { like_ship = a; }; gun"));
        assertEquals(List.of("arm/0:gun", "ship/0:arm", "ship/0:arm/0:gun"), paths(rest));
        assertEquals(
                2,
                rest.warnings().stream()
                        .filter(warning -> warning.message().contains("cycle"))
                        .count());
    }
}
