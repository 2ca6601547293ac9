package org.quatcompat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** In the POSIX locale Java turns every byte of an argument beyond ASCII into U+FFFD. Linux still has the bytes. */
final class ProcessArguments {
    private ProcessArguments() {}

    static String[] repaired(String[] arguments) {
        if (String.join("", arguments).indexOf('\uFFFD') < 0) {
            return arguments;
        }
        try {
            String[] raw = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8).split("\0", -1);
            // The last piece is the nothing after the final terminator.
            return raw.length > arguments.length
                    ? Arrays.copyOfRange(raw, raw.length - 1 - arguments.length, raw.length - 1)
                    : arguments;
        } catch (IOException notLinux) {
            return arguments;
        }
    }
}
