package org.quatcompat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An engine that is declared wholly in src/test/toy needs only to be on the class path. */
class ToyEngineTest {
    @Test
    void itAppearsInEveryCommand(@TempDir Path classes) throws Exception {
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                Spawned.CLASS_PATH,
                                "-d",
                                classes.toString(),
                                "src/test/toy/toy/ToyFamily.java"));
        Spawned withToy =
                new Spawned(String.join(File.pathSeparator, classes.toString(), "src/test/toy", Spawned.CLASS_PATH));

        assertEquals(
                "Spin(0.8, 0, 0, -0.6)\n",
                withToy.run("convert", "--from", "unity", "--to", "toy", "0 0.6 0 0.8")
                        .out());
        assertEquals(
                "[2.0,-1.0,-1.0,-1.0]",
                withToy.run("eval", "toy.Undo", "[2,1,1,1]")
                        .out()
                        .lines()
                        .findFirst()
                        .orElseThrow());
        assertTrue(withToy.run("quirks")
                .out()
                .lines()
                .reduce((first, last) -> last)
                .orElseThrow()
                .startsWith("toy-undo-conjugate"));
        List<String> check = new ArrayList<>(List.of("check", "--engine", "toy", "--"));
        check.addAll(withToy.command("eval", "-"));
        assertTrue(withToy.run(check.toArray(String[]::new)).out().contains("Passed: Undo"));
        Run.of("eval", "--list", "toy").assertRefused("unknown engine");
    }
}
