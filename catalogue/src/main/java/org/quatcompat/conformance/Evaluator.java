package org.quatcompat.conformance;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.List;
import org.quatcompat.placements.internal.LineReader;

/** The reference's side of the line protocol: one JSON request a line in, one reply a line out. */
public final class Evaluator {
    private Evaluator() {}

    /** Answers every request until the input ends. A bad line gets an error reply, and the stream goes on. */
    public static void serve(Reader requests, Writer replies) throws IOException {
        LineReader lines = new LineReader(requests);
        while (true) {
            if (!lines.hasBufferedLine()) {
                replies.flush();
            }
            Value reply;
            try {
                String line = lines.next();
                if (line == null) {
                    break;
                }
                if (line.isEmpty()) {
                    continue;
                }
                Value request = Value.parse(line);
                if (request.get("op").isNull() && request.get("format").equals(Value.of("quatcompat-vectors"))) {
                    // A vector file's header asks nothing.
                    continue;
                }
                reply = answer(request);
            } catch (IllegalArgumentException e) {
                reply = Value.object("id", null, "error", "line " + lines.number() + ": " + e.getMessage());
            }
            replies.append(reply.toString()).append('\n');
        }
        replies.flush();
    }

    private static Value answer(Value request) {
        Value id = request.get("id");
        if (!request.get("op").isText()
                || !(request.get("args").isArray() || request.get("args").isNull())) {
            return Value.object("id", id, "error", "a request needs \"op\", a name, and \"args\", an array");
        }
        Operation operation = Catalogue.INDEX.find(request.get("op").asText());
        if (operation == null) {
            return Value.object("id", id, "unsupported", true);
        }
        try {
            Outcome outcome = operation.call(
                    request.get("args").isNull()
                            ? List.of()
                            : request.get("args").items());
            return outcome.quirks().isEmpty()
                    ? Value.object("id", id, "result", outcome.result())
                    : Value.object("id", id, "result", outcome.result(), "quirks", outcome.quirks());
        } catch (IllegalArgumentException e) {
            return Value.object("id", id, "error", e.getMessage());
        }
    }
}
