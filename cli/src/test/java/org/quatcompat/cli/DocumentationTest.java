package org.quatcompat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What the README and the docs show is what happens. */
class DocumentationTest {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
    private static final Pattern JAVA = Pattern.compile("(?s)```java\n(.*?)```\\s*```text\n(.*?)```");

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Path.of("../docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("../README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")
                                            && !file.toString().contains(".received."))
                                    .sorted())
                    .toList();
        }
    }

    /** Runs each console block's commands in order. Paths are from the root, and new files go to a scratch folder. */
    @TestFactory
    Stream<DynamicTest> everyCommandPrintsWhatIsShown(@TempDir Path scratch) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages()) {
            Pattern.compile("(?s)```console\n(.*?)```")
                    .matcher(Files.readString(page))
                    .results()
                    .flatMap(block ->
                            Stream.of(block.group(1).split("(?m)^\\$ ", -1)).skip(1))
                    .map(step -> step.split("\n", 2))
                    .forEach(step -> tests.add(dynamicTest(
                            page.getFileName() + ": " + step[0],
                            () -> assertEquals(step[1], outputOf(step[0], scratch), step[0]))));
        }
        assertTrue(tests.size() > 10);
        return tests.stream();
    }

    private static String outputOf(String line, Path scratch) throws IOException {
        UnaryOperator<String> located = word -> word.startsWith("examples/")
                ? "../" + word
                : word.endsWith(".jsonl") ? scratch.resolve(word).toString() : word;
        List<String> words = new ArrayList<>(WORD.matcher(line)
                .results()
                .map(word -> Stream.of(word.group(1), word.group(2), word.group(3))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow())
                .map(located)
                .toList());
        String program = words.remove(0);
        if (program.equals("cat")) {
            return Files.readString(Path.of(words.get(0)));
        }
        assertEquals("./quatcompat", program);
        assumeTrue(
                !words.contains("python3")
                        || Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                                .anyMatch(folder -> new File(folder, "python3").canExecute()),
                "python3 is not installed");
        String out = takeFile(words, ">");
        String in = takeFile(words, "<");
        Run run = Run.fed(in.isEmpty() ? new byte[0] : Files.readAllBytes(Path.of(in)), words.toArray(String[]::new));
        if (!out.isEmpty()) {
            Files.write(Path.of(out), run.bytes());
        }
        return (run.err() + (out.isEmpty() ? new String(run.bytes(), UTF_8) : ""))
                .replace("../examples/", "examples/")
                .replace(scratch + File.separator, "");
    }

    private static String takeFile(List<String> words, String redirection) {
        int at = words.indexOf(redirection);
        if (at < 0) {
            return "";
        }
        words.remove(at);
        return words.remove(at);
    }

    @Test
    void theReadmesJavaCompilesAndPrintsWhatIsShown(@TempDir Path folder) throws Exception {
        Matcher example = JAVA.matcher(Files.readString(Path.of("../README.md")));
        assertTrue(example.find());
        String classPath = System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"));
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                classPath,
                                Files.writeString(folder.resolve("Example.java"), example.group(1))
                                        .toString()));
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        folder + File.pathSeparator + classPath,
                        "Example")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertEquals(
                example.group(2).lines().toList(),
                new String(run.getInputStream().readAllBytes(), UTF_8).lines().toList());
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        for (Path page : pages()) {
            for (MatchResult link : Pattern.compile("]\\((?!http)([^)#\\s\\[]*)(?:#([\\w-]+))?\\)")
                    .matcher(Files.readString(page).replaceAll("`[^`\n]*`", ""))
                    .results()
                    .toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertTrue(Files.exists(target), page + " " + link.group());
                assertTrue(
                        link.group(2) == null
                                || Files.readAllLines(target).stream()
                                        .anyMatch(line -> line.startsWith("#")
                                                && line.replaceFirst("#+ ", "")
                                                        .toLowerCase(Locale.ROOT)
                                                        .replace(' ', '-')
                                                        .equals(link.group(2))),
                        page + " " + link.group());
            }
        }
    }
}
