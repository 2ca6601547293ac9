package org.quatcompat.cli;

import java.io.IOException;

/** One verb of the command. */
interface Subcommand {
    String name();

    Usage usage();

    /**
     * Returns the exit status.
     *
     * @throws IllegalArgumentException on bad usage or bad input
     */
    int run(Given given, Terminal terminal) throws IOException;
}
