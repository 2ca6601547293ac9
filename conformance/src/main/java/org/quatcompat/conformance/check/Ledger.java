package org.quatcompat.conformance.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.internal.Texts;

/** The state of one run: which cases are settled, how, and what went wrong with the candidate itself. */
final class Ledger {
    private static final int MOST_PROBLEMS = 5;

    private final Check check;
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final List<String> problems = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> noLongerFailing = new ArrayList<>();
    private final long total;
    private long done;

    Ledger(Check check) {
        this.check = check;
        for (Batch batch : check.vectors.batches()) {
            tallies.put(batch.operation().name(), new Tally(batch));
        }
        total = tallies.values().stream().mapToLong(tally -> tally.batch.size()).sum();
    }

    Collection<Tally> tallies() {
        return tallies.values();
    }

    long open() {
        return total - done;
    }

    boolean counts(TestCase testCase) {
        return check.counts(testCase);
    }

    /** Reads a line as a reply. */
    static Value replyIn(String line) {
        Value reply;
        try {
            reply = Value.parse(line);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "a line is no reply: " + Texts.excerpt(line) + " (" + e.getMessage() + ")", e);
        }
        if (!reply.isObject() || !reply.get("id").isText()) {
            throw new IllegalArgumentException("a reply lacks the id of its request: " + Texts.excerpt(line));
        }
        return reply;
    }

    static String operationIn(String id) {
        return id.split("/", 2)[0];
    }

    boolean covers(String operation) {
        return tallies.containsKey(operation);
    }

    /**
     * Settles the case that a reply names.
     *
     * @param sent the case if the caller still holds it, which saves making it again
     * @throws IllegalArgumentException if there is no such case, or it is settled already
     */
    void settle(Value reply, @Nullable TestCase sent) {
        String id = reply.get("id").asText();
        Tally tally = tallies.get(operationIn(id));
        int index = tally == null ? -1 : tally.batch.indexOf(id);
        if (tally == null || index < 0) {
            throw new IllegalArgumentException("a reply has the unknown id \"" + Texts.excerpt(id) + "\"");
        }
        if (tally.settled.get(index)) {
            throw new IllegalArgumentException("the case " + id + " is answered twice");
        }
        settle(tally, index, sent == null ? tally.batch.get(index) : sent, reply);
    }

    void settle(Tally tally, int index, TestCase testCase, Value reply) {
        Verdict verdict = Referee.decide(check, tally.batch.operation(), testCase, reply);
        boolean fails = verdict == Verdict.FAILED || verdict == Verdict.ERRORED;
        boolean isListed = check.known.ids().contains(testCase.id());
        if (isListed && verdict == Verdict.PASSED) {
            noLongerFailing.add(testCase.id());
        }
        tally.settled.set(index);
        tally.failing.set(index, fails);
        tally.add(fails && isListed ? Verdict.KNOWN : verdict, testCase, reply);
        check.progress.reached(++done, total);
    }

    void problem(String message) {
        if (problems.size() < MOST_PROBLEMS) {
            problems.add(message);
        }
    }

    void note(String message) {
        notes.add(message);
    }

    /** Counts an operation's open cases under one verdict. */
    void close(Tally tally, Verdict verdict) {
        int open = tally.batch.size() - tally.settled.cardinality();
        tally.add(verdict, open);
        tally.settled.set(0, tally.batch.size());
        done += open;
    }

    Report report() {
        tallies().forEach(tally -> close(tally, Verdict.ERRORED));
        Supplier<KnownFailures> failing = () -> KnownFailures.of(tallies().stream()
                .flatMap(tally -> tally.failing.stream().mapToObj(tally.batch::id))
                .toList());
        return new Report(
                check.vectors.engine(),
                tallies().stream().map(Tally::report).toList(),
                problems,
                notes,
                noLongerFailing,
                failing);
    }
}
