package org.quatcompat.conformance.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quatcompat.conformance.Value;

/** The result of a check. */
public final class Report {
    private final String engine;
    private final List<OperationReport> operations;
    private final List<String> problems;
    private final List<String> notes;
    private final List<String> noLongerFailing;
    private final Supplier<KnownFailures> failing;
    private final @Nullable Answer soleAnswer;

    Report(
            String engine,
            List<OperationReport> operations,
            List<String> problems,
            List<String> notes,
            List<String> noLongerFailing,
            Supplier<KnownFailures> failing,
            @Nullable Answer soleAnswer) {
        this.soleAnswer = soleAnswer;
        this.engine = engine;
        this.operations = operations;
        this.problems = problems.isEmpty() && operations.stream().noneMatch(OperationReport::isSupported)
                ? List.of(
                        count(Verdict.UNSUPPORTED) == 0
                                ? "no case counts: each rests on rounding, so it needs an exact check (--exact)"
                                : "the candidate answered nothing: it supports none of the " + operations.size()
                                        + " operations of " + engine + " that were asked for")
                : List.copyOf(problems);
        this.notes = List.copyOf(notes);
        this.noLongerFailing = List.copyOf(noLongerFailing);
        this.failing = failing;
    }

    /** The name of the dialect. */
    public String engine() {
        return engine;
    }

    /** Whether no operation is failing, the candidate did not break, and no known failure has started to pass. */
    public boolean isSuccess() {
        return problems.isEmpty()
                && noLongerFailing.isEmpty()
                && operations.stream().noneMatch(OperationReport::isFailing);
    }

    /** How many cases had this verdict. */
    public long count(Verdict verdict) {
        return operations.stream()
                .mapToLong(operation -> operation.count(verdict))
                .sum();
    }

    /** Each operation that was asked for. */
    public List<OperationReport> operations() {
        return operations;
    }

    /** The main diagnosis of each operation that failed. */
    public List<Diagnosis> diagnoses() {
        return operations.stream()
                .filter(operation -> operation.status() == Status.FAILED)
                .flatMap(operation -> Stream.ofNullable(operation.diagnosis()))
                .toList();
    }

    /** How the candidate itself broke, if it did. */
    public List<String> problems() {
        return problems;
    }

    /** Remarks that do not fail the check. */
    public List<String> notes() {
        return notes;
    }

    /** The ids on the known-failure list that passed. */
    public List<String> noLongerFailing() {
        return noLongerFailing;
    }

    /** Every answered case that failed or errored, listed already or not. */
    public KnownFailures failures() {
        return failing.get();
    }

    /** The object that {@code check --json} prints. */
    public Value toJson() {
        Value json = Value.object();
        for (Verdict verdict : Verdict.values()) {
            json = json.with(verdict.toString(), count(verdict));
        }
        json = soleAnswer == null
                ? json
                : json.with("case", soleAnswer.testCase().toJson().with("reply", KnownFailures.pinOf(soleAnswer)));
        return json.with(
                        "diagnoses", diagnoses().stream().map(Diagnosis::toJson).toList())
                .with("engine", engine)
                .with("success", isSuccess())
                .with("problems", problems)
                .with("notes", notes)
                .with("noLongerFailing", noLongerFailing)
                .with(
                        "operations",
                        operations.stream().map(OperationReport::toJson).toList());
    }

    Optional<Answer> soleAnswer() {
        return Optional.ofNullable(soleAnswer);
    }

    /** JUnit XML, with one test for each operation. */
    public String toJunitXml() {
        return JunitXml.of(this);
    }

    /** A summary that fits a screen. */
    public String summary() {
        return new Summary(this, /* isFull= */ false).toString();
    }

    /** The summary with every operation's details. */
    @Override
    public String toString() {
        return new Summary(this, /* isFull= */ true).toString();
    }
}
