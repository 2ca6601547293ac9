package org.quatcompat.unity;

import org.quatcompat.catalogue.internal.RegisteredFormat;

/** Unity's scenes, prefabs and animation clips, saved as text. */
public final class UnityAssetFormat extends RegisteredFormat {
    /** A reader, which holds no state. */
    public UnityAssetFormat() {
        super("unity");
    }
}
