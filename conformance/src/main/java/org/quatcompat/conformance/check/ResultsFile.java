package org.quatcompat.conformance.check;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.conformance.Value;
import org.quatcompat.placements.Source;
import org.quatcompat.placements.internal.LineReader;

/** Replies that were written offline. */
final class ResultsFile {
    private static final Pattern RANDOM_ID = Pattern.compile("/random/(-?\\d{1,19})/(\\d{1,9})\"");

    private ResultsFile() {}

    static Vectors withItsSeedAndCount(Vectors vectors, Source results) throws IOException {
        long[] seedAndCount = {Vectors.DEFAULT_SEED, 0};
        eachLine(
                results,
                line -> {
                    Matcher id = RANDOM_ID.matcher(line.replace("\\/", "/"));
                    if (id.find()) {
                        seedAndCount[0] = seedAndCount[1] == 0 ? Long.parseLong(id.group(1)) : seedAndCount[0];
                        seedAndCount[1] = Math.max(seedAndCount[1], Long.parseLong(id.group(2)) + 1);
                    }
                },
                reportedWhenSettling -> {});
        return vectors.withSeed(seedAndCount[0]).withCount((int) seedAndCount[1]);
    }

    static void settle(Source results, Ledger ledger) throws IOException {
        eachLine(
                results,
                line -> {
                    // A runner that copies unknown lines through may have kept the vector file's header.
                    if (!line.contains(VectorFile.FORMAT)) {
                        Value reply = Ledger.replyIn(line);
                        String operation = Ledger.operationIn(reply.get("id").asText());
                        if (ledger.covers(operation) || Registry.find(operation) == null) {
                            ledger.settle(reply, null);
                        }
                    }
                },
                ledger::problem);
        List<String> absent = new ArrayList<>();
        for (Tally tally : ledger.tallies()) {
            if (tally.settled.isEmpty()) {
                absent.add(tally.batch.operation().name());
                ledger.close(tally, Verdict.UNSUPPORTED);
            }
            for (int i = tally.settled.nextClearBit(0); i < tally.batch.size(); i = tally.settled.nextClearBit(i + 1)) {
                TestCase unanswered = tally.batch.get(i);
                if (ledger.counts(unanswered)) {
                    ledger.problem(results.name() + " has no reply to " + unanswered.id() + "; it may be cut short");
                    break;
                }
                ledger.settle(tally, i, unanswered, Value.NULL);
            }
        }
        if (!absent.isEmpty()) {
            ledger.note(results.name() + " has no reply at all for " + absent.size()
                    + " of the operations, starting with " + absent.get(0) + "; they count as unsupported");
        }
    }

    private static void eachLine(Source results, Consumer<String> action, Consumer<String> problems)
            throws IOException {
        try (Reader in = results.text()) {
            LineReader lines = new LineReader(in);
            for (String line = ""; line != null; ) {
                try {
                    line = lines.next();
                    if (line != null && !line.isEmpty()) {
                        action.accept(line);
                    }
                } catch (IllegalArgumentException e) {
                    problems.accept(results.name() + ":" + lines.number() + ": " + e.getMessage());
                }
            }
        }
    }
}
