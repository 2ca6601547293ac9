package org.quatcompat.conformance.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.quatcompat.core.internal.Texts;

/** A candidate's process: its standard error is drained, and it never outlives the check. */
final class Child implements AutoCloseable {
    private static final int KEPT_ERROR_BYTES = 600;

    final Process process;
    private final Set<ProcessHandle> offspring = ConcurrentHashMap.newKeySet();
    private final Thread atExit = new Thread(this::kill);
    private final Thread errorDrain;
    private volatile String lastErrors = "";

    Child(List<String> command) throws IOException {
        process = new ProcessBuilder(command).start();
        Runtime.getRuntime().addShutdownHook(atExit);
        errorDrain = daemon(this::drainErrors);
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "quatcompat-candidate");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private void drainErrors() {
        byte[] chunk = new byte[1 << 16];
        try (InputStream errors = process.getErrorStream()) {
            for (int size = errors.read(chunk); size >= 0; size = errors.read(chunk)) {
                int kept = Math.min(size, KEPT_ERROR_BYTES);
                String text = lastErrors + new String(chunk, size - kept, kept, UTF_8);
                lastErrors = text.substring(Math.max(0, text.length() - KEPT_ERROR_BYTES));
            }
        } catch (IOException killed) {
            // What was read before stays.
        }
    }

    /** The end of its standard error, as a clause to append to a message. */
    String lastWords() throws InterruptedException {
        errorDrain.join(200);
        return lastErrors.isBlank()
                ? ""
                : "; its standard error ends: "
                        + Texts.printable(lastErrors.strip().replaceAll("\\s*\\R\\s*", " | "));
    }

    /** Notes its own children now, since they cannot be found once it has died. */
    void watchOffspring() {
        offspring.removeIf(child -> !child.isAlive());
        process.descendants().forEach(offspring::add);
    }

    private void kill() {
        watchOffspring();
        // The handle, unlike the process, does not wait to close a pipe that another thread is blocked on.
        process.toHandle().destroyForcibly();
        offspring.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public void close() {
        kill();
        try {
            process.waitFor(2, TimeUnit.SECONDS);
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and does the same.
        }
    }
}
