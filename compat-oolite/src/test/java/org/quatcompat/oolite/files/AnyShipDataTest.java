package org.quatcompat.oolite.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quatcompat.conformance.Value;
import org.quatcompat.oolite.ShipDataFormat;
import org.quatcompat.placements.Extraction;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.ReadOptions;
import org.quatcompat.testing.Fixtures;
import org.quatcompat.testing.FormatContract;

class AnyShipDataTest extends FormatContract {
    AnyShipDataTest() {
        super(new ShipDataFormat(), "ships.plist", "ships.xml");
    }

    @Test
    void realShipDataEqualsWhatTheEngineMadeOfIt() throws IOException {
        Map<String, Extraction> files = new HashMap<>();
        for (Value line : Files.readAllLines(samples("oolite").resolve("subentities.jsonl")).stream()
                .map(Value::parse)
                .toList()) {
            String name = line.get("file").asText();
            if (!files.containsKey(name)) {
                files.put(name, readFile(samples("oolite").resolve(name), ReadOptions.LOCAL));
            }
            String start = line.get("ship").asText() + "/" + line.get("index") + ":";
            Value expect = line.get("expect");
            if (expect.get("orientation").isNull()) {
                assertTrue(
                        Fixtures.paths(files.get(name)).stream().noneMatch(path -> path.startsWith(start)),
                        line::toString);
            } else {
                Placement placement = Fixtures.at(
                        files.get(name), start + expect.get("subentity_key").asText());
                assertArrayEquals(
                        expect.get("orientation").asFloats(),
                        Value.of(placement.rotation().toArray()).asFloats(),
                        line::toString);
                assertArrayEquals(
                        expect.get("position").asFloats(),
                        Value.of(placement.position().toArray()).asFloats(),
                        line::toString);
                assertEquals(expect.get("is_dock").asBoolean(), placement.role().equals("dock"), line::toString);
            }
        }
        assertFalse(files.isEmpty());
    }
}
