package org.quatcompat.godot;

import org.quatcompat.catalogue.internal.RegisteredFormat;

/** The text scenes of Godot 4 and 3, with the scenes that they instance or inherit. */
public final class TscnFormat extends RegisteredFormat {
    /** A reader and writer with no state. */
    public TscnFormat() {
        super("godot");
    }
}
