package org.quatcompat.unreal.files;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.quatcompat.testing.FormatContract;
import org.quatcompat.unreal.T3dFormat;

class AnyT3dFileTest extends FormatContract {
    AnyT3dFileTest() {
        super(new T3dFormat(), "ue3.t3d", "ue5.t3d", "instances.t3d", "blueprint-components.t3d", "actor-label.t3d");
    }

    @Test
    void everyRotationInARealFileIsListed() throws IOException {
        assertEveryRotationIsListed("unreal", ".*\\.t3d", "\\s*(Relative)?Rotation=.*");
    }
}
