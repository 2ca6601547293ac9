package org.quatcompat.conformance.check;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A report as text for a terminal. */
record Summary(Report report, boolean isFull) {
    private static final int DETAILED = 3;
    private static final int NAMED = 8;

    @Override
    public String toString() {
        List<String> lines = new ArrayList<>();
        report.problems().stream()
                .limit(isFull ? Long.MAX_VALUE : 1)
                .forEach(problem -> lines.add("BROKEN " + (isFull ? problem : problem.split("[:;] ", 2)[0])));
        // An operation that a broken candidate never reached has nothing of its own to show.
        List<OperationReport> failing =
                where(operation -> operation.count(Verdict.FAILED) > 0 || operation.firstError() != null);
        int detailed = isFull ? failing.size() : Math.min(DETAILED, failing.size());
        failing.subList(0, detailed).forEach(operation -> lines.add("FAIL " + operation.describe()));
        List<OperationReport> unspecified =
                where(operation -> !operation.isFailing() && operation.count(Verdict.UNSPECIFIED) > 0);
        list(lines, "Also failing (--verbose shows them)", withKinds(failing.subList(detailed, failing.size())));
        if (isFull) {
            unspecified.forEach(operation -> lines.add("NOTE " + operation.describe()));
        } else {
            list(lines, "Different where the engine's behaviour is only reported or assumed", withKinds(unspecified));
        }
        list(lines, "Listed as known failures but passing now, so remove them", report.noLongerFailing());
        list(lines, "Passed", names(where(operation -> operation.isSupported() && !operation.isFailing())));
        list(lines, "Unsupported", names(where(operation -> !operation.isSupported())));
        list(lines, "Notes", isFull ? report.notes() : List.of());
        lines.add(report.engine() + ": "
                + Stream.of(Verdict.values())
                        .filter(verdict -> verdict != Verdict.KNOWN || report.count(verdict) > 0)
                        .map(verdict -> report.count(verdict) + " " + verdict)
                        .collect(joining(", ")));
        return String.join("\n", lines) + "\n";
    }

    private List<OperationReport> where(Predicate<OperationReport> test) {
        return report.operations().stream().filter(test).toList();
    }

    private List<String> names(List<OperationReport> operations) {
        return operations.stream()
                .map(operation -> operation.op().substring(report.engine().length() + 1))
                .toList();
    }

    private List<String> withKinds(List<OperationReport> operations) {
        return operations.stream()
                .map(operation -> {
                    Diagnosis diagnosis = operation.diagnosis();
                    return names(List.of(operation)).get(0) + " (" + (diagnosis == null ? "errors" : diagnosis.kind())
                            + ")";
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
