package org.quatcompat.oolite;

import org.quatcompat.catalogue.internal.RegisteredFormat;

/** Oolite's {@code shipdata.plist}, in OpenStep or XML syntax, alone or inside an {@code .oxz} or an {@code .oxp} folder. */
public final class ShipDataFormat extends RegisteredFormat {
    /** A reader, which holds no state. */
    public ShipDataFormat() {
        super("oolite");
    }
}
