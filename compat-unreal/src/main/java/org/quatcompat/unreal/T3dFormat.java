package org.quatcompat.unreal;

import org.quatcompat.catalogue.internal.RegisteredFormat;

/** Unreal's T3D exports and clipboard text, of every generation. */
public final class T3dFormat extends RegisteredFormat {
    /** A reader, which holds no state. */
    public T3dFormat() {
        super("unreal");
    }
}
