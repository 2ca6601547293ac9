package org.quatcompat.conformance.check;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.quatcompat.conformance.Catalogue;

/** A report as text for a terminal. */
record Summary(Report report, boolean isFull) {
    /** After the first failing operation, others are shown whole only while the text stays this short. */
    private static final int DETAILED_LINES = 17;

    private static final int NAMED = 8;

    @Override
    public String toString() {
        List<String> lines = new ArrayList<>();
        report.problems().stream()
                .limit(isFull ? Long.MAX_VALUE : 1)
                .forEach(problem -> lines.add("BROKEN " + (isFull ? problem : problem.split("[:;] ", 2)[0])));
        report.soleAnswer().ifPresent(answer -> lines.addAll(answer.whole()));
        List<OperationReport> notShown = new ArrayList<>();
        int start = lines.size();
        for (OperationReport operation : report.operations()) {
            List<String> details = operation.describe().lines().toList();
            // An operation that a broken candidate never reached has nothing of its own to show.
            boolean isWanted = details.size() > 1 && (operation.isFailing() || isFull);
            if (isWanted && (isFull || lines.size() == start || lines.size() + details.size() <= DETAILED_LINES)) {
                lines.add((operation.isFailing() ? "FAIL " : "NOTE ") + details.get(0));
                lines.addAll(details.subList(1, details.size()));
            } else {
                notShown.add(operation);
            }
        }
        list(
                lines,
                isFull ? "Failed with no reply" : "Also failed (--verbose shows them)",
                names(notShown, Status.FAILED));
        list(lines, "Partial", names(notShown, Status.PARTIAL));
        list(lines, "Uncertain (they differ only in details that are not known)", names(notShown, Status.UNCERTAIN));
        list(lines, "Listed as known failures but passing now, so remove them", report.noLongerFailing());
        list(lines, "Passed", names(notShown, Status.PASSED));
        list(lines, "Unsupported", names(notShown, Status.UNSUPPORTED));
        list(lines, "Notes", isFull ? report.notes() : List.of());
        lines.add(report.engine() + " cases: "
                + Stream.of(Verdict.values())
                        .filter(verdict -> verdict != Verdict.KNOWN || report.count(verdict) > 0)
                        .map(verdict -> report.count(verdict) + " " + verdict)
                        .collect(joining(", ")));
        lines.add(verdict());
        return String.join("\n", lines) + "\n";
    }

    /** The reach is measured against the whole dialect, whatever was asked for. */
    private String verdict() {
        List<OperationReport> counted = report.operations().stream()
                .filter(operation -> report.isSuccess() ? operation.isSupported() : operation.isFailing())
                .toList();
        StringJoiner details = new StringJoiner(", ", " (", ")").setEmptyValue("");
        for (Status status : Status.values()) {
            long count = report.operations().stream()
                    .filter(operation ->
                            operation.status() == status && (operation.isSupported() || operation.isFailing()))
                    .count();
            if (count > 0 && !(status == Status.PASSED && report.isSuccess() && count == counted.size())) {
                details.add(count + " " + status);
            }
        }
        if (report.count(Verdict.KNOWN) > 0) {
            details.add(report.count(Verdict.KNOWN) + " known failures");
        }
        if (report.soleAnswer().isPresent()) {
            details.add("one case only");
        }
        String cause = !report.problems().isEmpty()
                ? "the run is broken; "
                : report.noLongerFailing().isEmpty() ? "" : "known failures pass now; ";
        return (report.isSuccess() ? "PASS: " : "FAIL: " + cause) + counted.size() + " of "
                + Catalogue.operations(report.engine()).size() + " operations" + details;
    }

    private List<String> names(List<OperationReport> operations, Status status) {
        return operations.stream()
                .filter(operation -> operation.status() == status)
                .map(operation -> {
                    Diagnosis diagnosis = operation.diagnosis();
                    return operation.op().substring(operation.op().indexOf('.') + 1)
                            + (diagnosis == null ? "" : " (" + diagnosis.kind() + ")");
                })
                .toList();
    }

    private void list(List<String> lines, String title, List<String> items) {
        int shown = isFull ? items.size() : Math.min(NAMED, items.size());
        if (shown > 0) {
            lines.add(title + ": " + String.join(", ", items.subList(0, shown))
                    + (shown < items.size() ? " and " + (items.size() - shown) + " more" : ""));
        }
    }
}
