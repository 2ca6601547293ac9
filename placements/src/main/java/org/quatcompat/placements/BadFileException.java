package org.quatcompat.placements;

import java.io.IOException;

/** A file that cannot be read as what it claims to be. The message names the file, the line and the cause. */
public final class BadFileException extends IOException {
    private static final long serialVersionUID = 1;

    /** A fault at one line, or in the whole file if the line is 0. */
    public BadFileException(String file, long line, String cause) {
        super(file + (line > 0 ? ":" + line : "") + ": " + cause);
    }
}
