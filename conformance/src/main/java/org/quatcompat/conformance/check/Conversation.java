package org.quatcompat.conformance.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.NumberText;
import org.quatcompat.core.internal.Texts;
import org.quatcompat.placements.internal.LineReader;

/**
 * Runs the line protocol with a child. One thread writes requests without waiting for replies, and closes the input at
 * the end, so a candidate that answers late, out of order or only at the end still works. Another reads lines.
 */
final class Conversation {
    private static final int HELD_CASES = 10_000;
    private static final int QUEUED_EVENTS = 64;
    private static final long TICK_MILLIS = 50;
    private static final Duration GRACE = Duration.ofSeconds(1);

    private sealed interface Event {}

    private record Line(String text) implements Event {}

    private record Skipped(Tally tally, int index, TestCase testCase) implements Event {}

    private record Ended(String fault) implements Event {}

    private final Check check;
    private final Ledger ledger;
    private final Duration timeout;
    private final BlockingQueue<Event> events = new ArrayBlockingQueue<>(QUEUED_EVENTS);
    private final Map<String, TestCase> held = new ConcurrentHashMap<>();
    private final AtomicLong lastProgress = new AtomicLong(System.nanoTime());
    private long replies;

    private Conversation(Check check, Ledger ledger, Duration timeout) {
        this.check = check;
        this.ledger = ledger;
        this.timeout = timeout;
    }

    /** The child starts up while the cases are made. */
    static Ledger hold(Check check, List<String> command, Duration timeout) {
        try (Child child = new Child(command)) {
            Ledger ledger = new Ledger(check);
            new Conversation(check, ledger, timeout).holdWith(child);
            return ledger;
        } catch (IOException e) {
            String cause = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage())
                    .replaceFirst("^.*error[=:] ?\\d+,? ", "");
            Ledger ledger = new Ledger(check);
            ledger.problem("the candidate cannot start: " + Texts.excerpt(command.get(0)) + ": " + cause
                    + (command.get(0).contains(" ")
                            ? "; no shell is used, so give each word as its own argument"
                            : ""));
            return ledger;
        }
    }

    private void holdWith(Child child) {
        child.watchOffspring();
        Thread writer = Child.daemon(() -> write(child.process));
        Thread reader = Child.daemon(() -> read(child.process));
        try {
            String fault = listen(child, writer);
            if (!fault.isEmpty()) {
                ledger.problem("the candidate broke after " + replies + (replies == 1 ? " reply: " : " replies: ")
                        + fault + child.lastWords());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            ledger.problem("the check was interrupted");
        } finally {
            writer.interrupt();
            reader.interrupt();
        }
    }

    /** Settles cases until the candidate ends or breaks, and returns how it broke, or the empty text. */
    private String listen(Child child, Thread writer) throws InterruptedException {
        long lastWatch = 0;
        while (true) {
            Event event = events.poll(TICK_MILLIS, TimeUnit.MILLISECONDS);
            if (event instanceof Ended ended) {
                return ended.fault().isEmpty() ? afterOutputEnds(child, writer) : ended.fault();
            }
            try {
                settle(event);
            } catch (IllegalArgumentException e) {
                return e.getMessage()
                        + (event instanceof Line line && !line.text().startsWith("{")
                                ? "; print anything else on standard error"
                                : "");
            }
            long now = System.nanoTime();
            if (now - lastWatch > TimeUnit.MILLISECONDS.toNanos(4 * TICK_MILLIS)) {
                lastWatch = now;
                child.watchOffspring();
            }
            Duration idle = Duration.ofNanos(now - lastProgress.get());
            if ((ledger.open() == 0 || !child.process.isAlive()) && idle.compareTo(GRACE) > 0) {
                return afterOutputEnds(child, writer);
            }
            if (ledger.open() > 0 && idle.compareTo(timeout) > 0) {
                return "it timed out, with no reply for " + NumberText.significant(timeout.toMillis() / 1000.0, 6)
                        + " s; it may hang, or hold its output: flush after each reply";
            }
        }
    }

    private void settle(@Nullable Event event) {
        if (event instanceof Skipped skipped && !skipped.tally().settled.get(skipped.index())) {
            ledger.settle(skipped.tally(), skipped.index(), skipped.testCase(), Value.NULL);
        } else if (event instanceof Line line && !(replies == 0 && isBanner(line.text()))) {
            Value reply = Ledger.replyIn(line.text());
            ledger.settle(reply, held.remove(reply.get("id").asText()));
            replies++;
            lastProgress.set(System.nanoTime());
        }
    }

    private static boolean isBanner(String line) {
        return !line.startsWith("{")
                && Registry.FAMILIES.stream()
                        .anyMatch(family ->
                                family.banner().filter(line::startsWith).isPresent());
    }

    private String afterOutputEnds(Child child, Thread writer) throws InterruptedException {
        boolean hasExited = child.process.waitFor(GRACE.toMillis(), TimeUnit.MILLISECONDS);
        writer.join(TICK_MILLIS);
        for (Event event = events.poll(); event instanceof Skipped; event = events.poll()) {
            settle(event);
        }
        String ending = hasExited ? "it exited with status " + child.process.exitValue() : "it closed its output";
        if (ledger.open() > 0) {
            return ending
                    + (replies == 0 ? " and answered nothing" : " and left " + ledger.open() + " cases unanswered");
        }
        return hasExited && child.process.exitValue() != 0 ? ending : "";
    }

    private void write(Process process) {
        try (Writer requests = new BufferedWriter(new OutputStreamWriter(process.getOutputStream(), UTF_8))) {
            for (Tally tally : ledger.tallies()) {
                for (int i = 0; i < tally.batch.size(); i++) {
                    TestCase testCase = tally.batch.get(i);
                    if (!check.counts(testCase)) {
                        events.put(new Skipped(tally, i, testCase));
                    } else {
                        if (held.size() < HELD_CASES) {
                            held.put(testCase.id(), testCase);
                        }
                        requests.append(testCase.request().toString()).append('\n');
                    }
                    lastProgress.set(System.nanoTime());
                }
            }
        } catch (IOException | InterruptedException stopped) {
            // The candidate is gone or the run is over; the listener reports what is unanswered.
        }
    }

    private void read(Process process) {
        try {
            String fault = "";
            try (Reader in = new InputStreamReader(process.getInputStream(), UTF_8)) {
                LineReader lines = new LineReader(in);
                for (String line = lines.next(); line != null; line = lines.next()) {
                    if (!line.isEmpty()) {
                        events.put(new Line(line));
                    }
                }
            } catch (IOException | IllegalArgumentException e) {
                fault = "its output is unreadable: " + e.getMessage();
            }
            events.put(new Ended(fault));
        } catch (InterruptedException over) {
            // Nobody is listening any more.
        }
    }
}
