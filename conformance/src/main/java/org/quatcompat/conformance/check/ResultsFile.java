package org.quatcompat.conformance.check;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
                        if (ledger.concerns(reply.get("id").asText())) {
                            ledger.settle(reply, null);
                        }
                    }
                },
                ledger::problem);
        // Results name their cases only by id, so the newest one that they answer shows their age.
        int edition = ledger.tallies().stream()
                .flatMapToInt(tally -> tally.settled.stream().map(tally.batch::edition))
                .max()
                .orElse(1);
        List<String> absent = new ArrayList<>();
        long newer = 0;
        for (Tally tally : ledger.tallies()) {
            if (tally.settled.isEmpty() && !ledger.knowsWhatWasAsked()) {
                absent.add(tally.batch.operation().name());
                ledger.close(tally, Verdict.UNSUPPORTED);
            }
            for (int i = tally.settled.nextClearBit(0); i < tally.batch.size(); i = tally.settled.nextClearBit(i + 1)) {
                if (tally.batch.edition(i) > edition) {
                    newer++;
                    ledger.skip(tally, i);
                } else if (ledger.counts(tally.batch.get(i))) {
                    ledger.problem(results.name() + " has no reply to " + tally.batch.id(i) + "; it may be cut short");
                    break;
                } else {
                    ledger.skip(tally, i);
                }
            }
        }
        if (!absent.isEmpty()) {
            ledger.note(results.name() + " has no reply at all for " + absent.size()
                    + " of the operations, starting with " + absent.get(0)
                    + "; they count as unsupported, unless you give the cases that were asked as --vectors");
        }
        if (newer > 0) {
            ledger.note(results.name() + " is older than " + newer + " of today's cases, which are skipped");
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
