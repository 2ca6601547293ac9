package org.quatcompat.unity.files;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.ReadOptions;
import org.quatcompat.testing.FormatContract;
import org.quatcompat.unity.UnityAssetFormat;

class AnyUnityFileTest extends FormatContract {
    AnyUnityFileTest() {
        super(new UnityAssetFormat(), "scene.unity", "clip.anim", "rect-child.unity", "spin.anim", "posed-model.unity");
    }

    @Test
    void everyRotationInARealFileIsListed() throws IOException {
        assertEveryRotationIsListed("unity", ".*\\.(unity|prefab)", "\\s+m_LocalRotation: .*");
    }

    @Test
    void realClipsHaveKeys() throws IOException {
        try (Stream<Path> files = Files.list(samples("unity"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".anim")).toList()) {
                List<Placement> keys = readFile(file, ReadOptions.LOCAL).placements();
                assertTrue(
                        !keys.isEmpty()
                                && keys.stream()
                                        .allMatch(key -> key.seconds() != null
                                                && Math.abs(key.rotation().length() - 1) < 1e-3),
                        file::toString);
            }
        }
    }
}
