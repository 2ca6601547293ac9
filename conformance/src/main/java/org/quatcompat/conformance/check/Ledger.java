package org.quatcompat.conformance.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quatcompat.catalogue.internal.Registry;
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
    private final List<String> changed = new ArrayList<>();
    private long unpinned;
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
        return id.indexOf('/') < 0 ? id : id.substring(0, id.indexOf('/'));
    }

    /** Whether a reply concerns this run. One to another operation, or to another than the chosen case, does not. */
    boolean concerns(String id) {
        String operation = operationIn(id);
        Tally tally = tallies.get(operation);
        return tally == null
                ? Registry.find(operation) == null
                : !check.vectors.isOneCase() || tally.batch.indexOf(id) >= 0;
    }

    /** Whether the results must answer every case, because it is known which they were asked. */
    boolean knowsWhatWasAsked() {
        return check.vectors.isStored();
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
        if (verdict == Verdict.PASSED && check.known.ids().contains(testCase.id())) {
            noLongerFailing.add(testCase.id());
        } else if (verdict == Verdict.FAILED || verdict == Verdict.ERRORED) {
            Answer answer = Answer.of(testCase, reply);
            tally.failing.put(index, KnownFailures.pinOf(answer).toString());
            if (check.known.excuses(answer)) {
                verdict = Verdict.KNOWN;
                unpinned += check.known.isPinned(testCase.id()) ? 0 : 1;
            } else if (check.known.ids().contains(testCase.id())) {
                changed.add(testCase.id());
            }
        }
        tally.settled.set(index);
        tally.add(verdict, testCase, reply);
        check.progress.reached(++done, total);
    }

    /** Settles a case that the candidate cannot have been asked. */
    void skip(Tally tally, int index) {
        tally.settled.set(index);
        tally.add(Verdict.SKIPPED, 1);
        done++;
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
        if (!changed.isEmpty()) {
            note(changed.size() + " known failures are not excused, because their answers changed, starting with "
                    + changed.get(0));
        }
        if (unpinned > 0) {
            note(
                    unpinned
                            + " known failures pin no answer, so they excuse any; --write-known-failures writes a list that does");
        }
        Supplier<KnownFailures> failing = () -> {
            Map<String, Value> pins = new LinkedHashMap<>();
            tallies()
                    .forEach(tally ->
                            tally.failing.forEach((index, pin) -> pins.put(tally.batch.id(index), Value.parse(pin))));
            return new KnownFailures(pins);
        };
        Set<String> required = check.vectors.namedButAllIn(tallies().stream()
                .filter(tally -> tally.status() == Status.UNSUPPORTED)
                .map(tally -> tally.batch.operation().name())
                .collect(Collectors.toSet()));
        List<OperationReport> operations = tallies().stream()
                .map(tally -> tally.report(
                        check, required.contains(tally.batch.operation().name())))
                .toList();
        Answer sole =
                tallies.size() == 1 ? tallies().iterator().next().soleAnswer().orElse(null) : null;
        return new Report(check.vectors.engine(), operations, problems, notes, noLongerFailing, failing, sole);
    }
}
