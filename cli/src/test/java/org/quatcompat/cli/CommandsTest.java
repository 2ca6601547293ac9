package org.quatcompat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quatcompat.conformance.Value;

class CommandsTest {
    private static final String SHIPS = "../compat-oolite/src/test/resources/files/ships.plist";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            convert --from unity --to ue3 -0.5,0.5,0.5,0.5    | (Pitch=16384,Yaw=16384,Roll=0)
            convert -.5 -0.5 -0.5 0.5 --from=unity --to oolite | 0.5 0.5 0.5 0.5
            convert --from unity --json 0 90 0                | "ue3:rotator":[0,16384,0]
            eval core.toEuler ZYX [1,0,0,0]                   | grade: documented
            eval ue5.NormalizeAxis -180 --json                | {"result":180.0,"grade":"documented","quirks":["ue5-half-turn-positive"]}
            eval ue5.QuatToRotator (X=0,Y=0,Z=0.6,W=0.8)      | [0.0,73.7397
            eval unity.Dot Quaternion.Euler(0,90,0) w=2,x=0,y=0,z=0 | 1.41421
            eval ue3.RotatorToString (Yaw=0x4000)             | "0,16384,0"
            eval ue5.MakeFromEuler (Yaw=180)                  | [0.0,0.0,1.0,
            eval ue5.NormalizeAxis 6.5rad                     | 12.422
            eval core.dot x=1,y=0,z=0,w=2 (3,0,0,0)           | 6.0
            eval --list ue4                                   | ue5.Slerp
            quirks --engine oolite --json                     | [{"id":"oolite-normalise-on-read","engine":"oolite"
            compare invert --json -1,0,0,0                    | "agrees":true
            vectors --engine ut99 --count 1 --requests-only   | {"id":"ut99.Multiply/random/1/0","op":"ut99.Multiply","args":[[
            completion                                        | complete -F _complete_quatcompat
            help extract                                      | Examples:
            --version                                         | quatcompat 0.
            """)
    void prints(String line, String part) {
        assertTrue(Run.of(line.split(" ", -1)).out().contains(part), line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            convrt                                           | did you mean convert?
            convert --to ue5 1 2 3                           | give --from
            convert --from unity --too ue5 1 2 3             | did you mean --to?
            convert --from unity --to ue5                    | give a value
            convert --from ue3:position --unit-cm 0 1 2 3    | positive
            convert --from unity --to ue5 --csv absent.csv   | absent.csv: no such file
            eval unity.Angel [0,0,0,1]                       | did you mean unity.Angle?
            eval unity.Angle [0,0,0,1]                       | takes 2 arguments
            eval unity.Angle [0,0 1                          | argument 1 of unity.Angle
            vectors --engine unity --count -1                | count
            check --engine unity                             | give either
            check --engine unity --timeout 0 -- cat          | --timeout
            quirks --engine oolit                            | did you mean oolite?
            compare betwen 1,0,0 0,1,0                       | did you mean between?
            compare between 1,0,0                            | takes 2 values
            extract pom.xml                                  | none of the formats
            """)
    void refuses(String line, String cause) {
        Run.of(line.split(" ", -1)).assertRefused(cause);
    }

    @Test
    void checksOfflineAndKeepsAKnownFailureList(@TempDir Path folder) throws IOException {
        byte[] replies = Run.fed(
                        Run.of("vectors", "--engine", "ut99", "--seed", "9").bytes(), "eval", "-")
                .bytes();
        assertTrue(
                Run.fed(replies, "check", "--engine", "ut99", "--results", "-", "--json")
                        .out()
                        .matches(
                                "\\{\"passed\":\\d{3},\"failed\":0,\"unsupported\":0,\"unspecified\":0,\"errored\":0,.*\"diagnoses\":\\[].*\n"));
        byte[] spoiled = new String(replies, UTF_8)
                .replaceFirst("\"result\":\\[", "\"result\":[7,")
                .getBytes(UTF_8);
        String known = folder.resolve("known.txt").toString();
        assertEquals(
                1,
                Run.fed(
                                spoiled,
                                "check",
                                "--engine",
                                "ut99",
                                "--results",
                                "-",
                                "--write-known-failures",
                                known,
                                "--junit",
                                folder.resolve("r.xml").toString())
                        .status());
        assertTrue(Files.readString(folder.resolve("r.xml")).contains("failures=\"1\""));
        assertEquals(
                0,
                Run.fed(spoiled, "check", "--engine", "ut99", "--results", "-", "--known-failures", known)
                        .status());
        assertEquals(
                1,
                Run.fed(replies, "check", "--engine", "ut99", "--results", "-", "--known-failures", known)
                        .status());
    }

    @Test
    void extractsInEveryFormat() {
        assertEquals(
                "{\"file\":\"" + SHIPS
                        + "\",\"line\":9,\"path\":\"station/1:arm\",\"position\":[0.0,500.0,5.0],\"rotation\":[0,-16384,0],\"notation\":\"ue3:rotator\",\"scale\":[1.0,1.0,1.0]}",
                Run.of("extract", SHIPS, "--to", "ue3", "--format", "json")
                        .out()
                        .lines()
                        .toList()
                        .get(1));
        assertTrue(Run.of("extract", SHIPS, "--to", "ue3", "--unit-cm", "1", "--format", "text")
                .out()
                .contains("Location=(X=0.000000,Y=1000.000000,Z=10.000000)\nRotation=(Pitch=0,Yaw=-16384,Roll=0)\n"));
        assertTrue(Run.of("extract", SHIPS, "--to", "unity:euler").out().contains("Quaternion.Euler(0f, 270f, 0f)"));
        assertEquals(
                "file,line,path,pos_x,pos_y,pos_z,pitch,yaw,roll,time,note,scale_x,scale_y,scale_z,label\nstandard input,1,\"'=1+1,2\",0.0,0.0,0.0,0,0,0,,,1.0,1.0,1.0,\n",
                Run.fed("Begin Actor Name=\"=1+1,2\"\nEnd Actor".getBytes(UTF_8), "extract", "-", "--format", "csv")
                        .out());
        Run.of("extract", SHIPS, "--to", "ue5:quat", "--format", "text").assertRefused("no object takes it");
        Run.of("extract", SHIPS, "--from", "ue3").assertRefused("not a file of ue3");
    }

    @Test
    void anOutputFileIsReplacedOnlyOnSuccess(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "x,y,z,w\n0,0,0,1\n0,0,0,oops\n");
        String[] inPlace = {
            "convert",
            "--from",
            "unity",
            "--to",
            "ue3",
            "--csv",
            table.toString(),
            "-o",
            table.toString(),
            "--skip-bad-rows"
        };
        Run.of(Arrays.copyOf(inPlace, inPlace.length - 1)).assertRefused("t.csv:3: column 4 (w)");
        assertEquals("x,y,z,w\n0,0,0,1\n0,0,0,oops\n", Files.readString(table));
        assertTrue(Run.of(inPlace).err().contains("skipped 1 bad row"));
        assertEquals("pitch,yaw,roll\n0,0,0\n", Files.readString(table));
        assertEquals(List.of("t.csv"), List.of(folder.toFile().list()));
        Run.of("extract", table.toString(), "-o", table.toString()).assertRefused("never changed");
    }

    @ParameterizedTest
    @CsvSource({"No space left on device,2", "Broken pipe,0"})
    void aFullDiskIsAnErrorAndAClosedPipeIsNot(String fault, int status) {
        OutputStream failing = new FilterOutputStream(OutputStream.nullOutputStream()) {
            @Override
            public void write(int oneByte) throws IOException {
                throw new IOException(fault);
            }
        };
        for (String line : List.of("vectors --engine ut99", "convert --from unity --to ue5 --csv -", "quirks")) {
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            assertEquals(
                    status,
                    Main.run(
                            new Terminal(
                                    new ByteArrayInputStream("x,y,z,w\n0,0,0,1".getBytes(UTF_8)), failing, err, false),
                            line.split(" ", -1)),
                    line);
            assertEquals(status == 2, err.toString(UTF_8).contains(fault), line);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    x: 0, y: 360, z: 0     | ue5         | [0.0,360.0,0.0]     | false
    x: -450, y: 20, z: 400 | ue5         | [450.0,20.0,-400.0] | false
    x: 720, y: 0, z: 0     | ue3         | [-131072,0,0]       | false
    x: 10, y: 350, z: -20  | unity:euler | [10.0,350.0,-20.0]  | false
    x: 0, y: 360, z: 0     | unity       | [0.0,0.0,0.0,1.0]   | true
    """)
    void aSequenceOfKeysKeepsItsTurnsOrWarns(String key, String to, String expected, boolean warns) throws IOException {
        byte[] clip = Files.readString(Path.of("../compat-unity/src/test/resources/files/spin.anim"))
                .replace("x: 0, y: 360, z: 0", key)
                .getBytes(UTF_8);
        Run run = Run.fed(clip, "extract", "-", "--to", to, "--format", "json");
        assertArrayEquals(
                Value.parse(expected).asDoubles(),
                Value.parse(run.out().lines().toList().get(1)).get("rotation").asDoubles(),
                1e-6);
        assertEquals(warns, run.err().contains("cannot keep"));
    }

    @Test
    void evalKeepsAPastedScaleAndKnowsNamedVectors() {
        assertTrue(Run.of("eval", "godot.Basis.get_scale", "Basis(0, 0, 3, 0, 2, 0, -1, 0, 0)")
                .out()
                .startsWith("[1.0,2.0,3.0]"));
        assertTrue(Run.of("eval", "godot.Quaternion.xform", "Quaternion.IDENTITY", "Vector3.FORWARD")
                .out()
                .startsWith("[0.0,0.0,-1.0]"));
    }
}
