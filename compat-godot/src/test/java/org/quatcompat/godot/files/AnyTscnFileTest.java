package org.quatcompat.godot.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.convention.ComponentOrder;
import org.quatcompat.godot.TscnFormat;
import org.quatcompat.placements.Extraction;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.ReadOptions;
import org.quatcompat.testing.Fixtures;
import org.quatcompat.testing.FormatContract;
import org.quatcompat.testing.Near;

class AnyTscnFileTest extends FormatContract {
    AnyTscnFileTest() {
        super(new TscnFormat(), "level.tscn", "godot3.tscn", "project/yard.tscn");
    }

    @Test
    void realScenesAreWhereTheEngineLoadedThem() throws IOException {
        Path folder = samples("godot");
        Map<String, List<Value>> byFile = Files.readAllLines(folder.resolve("expected.jsonl")).stream()
                .map(Value::parse)
                .collect(Collectors.groupingBy(node -> node.get("file").asText()));
        assertEquals(44, byFile.values().stream().mapToInt(List::size).sum());
        for (Map.Entry<String, List<Value>> file : byFile.entrySet()) {
            for (String space : List.of("local", "world")) {
                Extraction read = readFile(
                        folder.resolve(file.getKey()), space.equals("world") ? ReadOptions.WORLD : ReadOptions.LOCAL);
                assertEquals(
                        file.getValue().stream()
                                .map(node -> node.get("path").asText())
                                .toList(),
                        Fixtures.paths(read));
                for (Value node : file.getValue()) {
                    Placement found = Fixtures.at(read, node.get("path").asText());
                    double tolerance = node.get("tolerance").asDouble();
                    Near.assertNear(Args.vectorOf(node.get(space).get("position")), found.position(), tolerance);
                    Near.assertNear(Args.vectorOf(node.get(space).get("scale")), found.scale(), tolerance);
                    Near.assertNearUpToSign(
                            ComponentOrder.XYZW.read(
                                    node.get(space).get("rotation").asDoubles()),
                            found.rotation(),
                            tolerance);
                }
            }
        }
    }
}
