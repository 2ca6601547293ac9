package org.quatcompat.placements;

/**
 * Something in a file that will surprise its author, or that the reader had to leave open.
 *
 * @param file the name of the file
 * @param line the line, from 1
 * @param message what happens
 * @param quirk the id of the quirk behind it, or empty
 */
public record Warning(String file, int line, String message, String quirk) {
    /** The usual {@code FILE:LINE: warning: ...} form. */
    @Override
    public String toString() {
        return file + ":" + line + ": warning: " + message + (quirk.isEmpty() ? "" : " [" + quirk + "]");
    }
}
