package org.quatcompat.conformance.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ChildProcessTest {
    private final String marker = UUID.randomUUID().toString();

    private Report run(String mode, int count, Duration timeout) {
        return Check.of(Vectors.of("unity").only("identity").withCount(count))
                .run(
                        List.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-cp",
                                "target/test-classes",
                                FakeCandidate.class.getName(),
                                mode,
                                marker),
                        timeout);
    }

    @AfterEach
    void noChildIsLeft() throws Exception {
        for (ProcessHandle left : ProcessHandle.allProcesses()
                .filter(process -> process.info().commandLine().orElse("").contains(marker))
                .toList()) {
            assertFalse(left.onExit().get(10, TimeUnit.SECONDS).isAlive());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "dies,5,status 3,out of cheese",
        "garbage,5,no reply,\\u001b[31mhello",
        "endless-line,5,unreadable,1 MiB",
        "twice,6,random/1/5,twice",
        "unknown-id,5,unknown id,nobody",
        "silent,0,status 0,answered nothing",
        "fails-at-exit,3001,3001 replies,status 4"
    })
    void aBrokenCandidateIsNamedAndItsAnswersAreKept(String mode, int passed, String cause, String detail) {
        Report report = run(mode, 3000, Duration.ofSeconds(60));
        assertFalse(report.isSuccess());
        assertTrue(
                report.problems().get(0).contains(cause)
                        && report.problems().get(0).contains(detail),
                report::toString);
        assertEquals(
                List.of((long) passed, 3001L - passed),
                List.of(report.count(Verdict.PASSED), report.count(Verdict.ERRORED)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hangs", "endless-blanks", "spawns"})
    void aSilentCandidateTimesOut(String mode) {
        Report report = run(mode, 5000, Duration.ofMillis(1500));
        assertTrue(
                report.problems().get(0).contains("timed out")
                        && report.problems().get(0).contains("flush"),
                report::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"floods", "backwards-at-the-end"})
    void noiseAndLateAnswersAreFine(String mode) {
        Report report = run(mode, 15_000, Duration.ofSeconds(60));
        assertTrue(report.isSuccess(), report::toString);
        assertEquals(15_001, report.count(Verdict.PASSED));
    }

    @Test
    void noShellIsUsed() {
        Report report = Check.of("ut99").run(List.of("echo hello | cat"), Duration.ofSeconds(5));
        assertTrue(
                report.problems().get(0).matches("the candidate cannot start: echo hello \\| cat: .*no shell.*"),
                report::toString);
    }

    @Test
    void anEnginesBannerIsNoGarbage() {
        Report report = run("banner", 10, Duration.ofSeconds(20));
        assertTrue(report.isSuccess(), report::toString);
    }
}
