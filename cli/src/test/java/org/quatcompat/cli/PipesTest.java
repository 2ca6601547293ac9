package org.quatcompat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every lone minus, through a pipe of the system's, which cannot be asked for its position. */
class PipesTest {
    private static final Spawned COMMAND = new Spawned(Spawned.CLASS_PATH);

    private static String piped(byte[] input, String line) throws Exception {
        return COMMAND.fed(input, line.split(" ", -1)).out();
    }

    @Test
    void theFilesOfACheck(@TempDir Path folder) throws Exception {
        byte[] vectors = Run.of("vectors", "--engine", "ut99").bytes();
        byte[] replies = piped(vectors, "eval -").getBytes(UTF_8);
        String results = Files.write(folder.resolve("r.jsonl"), replies).toString();
        assertTrue(piped(replies, "check --engine ut99 --results -").endsWith("PASS: 4 of 4 operations\n"));
        assertTrue(COMMAND.fed(vectors, "check", "--vectors", "-", "--results", results)
                .out()
                .endsWith("PASS: 4 of 4 operations\n"));
        assertEquals(
                1,
                COMMAND.fed(
                                "ut99.Multiply/random/1/0".getBytes(UTF_8),
                                "check",
                                "--engine",
                                "ut99",
                                "--results",
                                results,
                                "--known-failures",
                                "-")
                        .status());
        assertTrue(Run.of("check", "--case", "ut99.Multiply/random/1/7", "--results", results)
                .out()
                .matches("(?s)args .*random/1/7.*\ntolerance .*one case only\\)\n"));
    }

    @Test
    void aMapAndATable() throws Exception {
        assertTrue(piped("Begin Actor Name=Door\nEnd Actor".getBytes(UTF_8), "extract -")
                .contains("Door"));
        assertEquals(
                "pitch,yaw,roll\n0,0,0\n",
                piped("x,y,z,w\n0,0,0,1".getBytes(UTF_8), "convert --from unity --to ue3 --csv - -o -"));
    }
}
