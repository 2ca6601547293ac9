package org.quatcompat.unity.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Extraction;
import org.quatcompat.placements.FileFormat;
import org.quatcompat.placements.Limits;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.ReadOptions;
import org.quatcompat.placements.Source;
import org.quatcompat.placements.internal.Findings;
import org.quatcompat.placements.internal.SceneNode;

/** Unity's scenes, prefabs and animation clips, saved as text. */
public final class UnityFiles implements FileFormat {
    private static final Pattern DOCUMENT = Pattern.compile("(?m)^(--- !u!\\d+ &|%TAG !u! )");
    private static final Pattern META = Pattern.compile("fileFormatVersion: \\d+\\s+guid: (\\w+)");
    private static final Pattern BINARY = Pattern.compile("(?s)UnityFS|\\x00.{7,60}?\\d+\\.\\d+\\.\\d+[abfp]\\d+");

    @Override
    public String title() {
        return "Unity scenes, prefabs and animation clips";
    }

    @Override
    public boolean recognises(Source source) throws IOException {
        String head = source.head();
        return DOCUMENT.matcher(head).find() || META.matcher(head).lookingAt() || isBinary(source);
    }

    private static boolean isBinary(Source source) throws IOException {
        if (source.isFolder()) {
            return false;
        }
        try (InputStream in = source.bytes()) {
            String start = new String(in.readNBytes(128), ISO_8859_1);
            boolean isNamedSo = source.name().matches("(?is).*\\.(unity|prefab|anim|asset)") && start.contains("\0");
            return (BINARY.matcher(start).lookingAt() || isNamedSo)
                    && !DOCUMENT.matcher(source.head()).find();
        }
    }

    /**
     * Lists every Transform, RectTransform and rotation key. A prefab instance is filled in from its prefab if that is
     * among the sources or in the project, with its {@code .meta} file beside it.
     */
    @Override
    public Extraction read(List<Source> sources, ReadOptions options) throws IOException {
        Findings findings = new Findings();
        List<Asset> assets = new ArrayList<>();
        Map<String, Asset> byGuid = new HashMap<>();
        Map<Path, Project> byRoot = new HashMap<>();
        Map<Asset, Project> projects = new LinkedHashMap<>();
        for (Source source : sources) {
            if (isBinary(source)) {
                throw new BadFileException(
                        source.name(),
                        0,
                        "this is a binary Unity file. In Edit > Project Settings > Editor, set Asset Serialization to Force Text, and save it again");
            }
            if (!META.matcher(source.head()).lookingAt()) {
                Asset asset = read(source, findings);
                assets.add(asset);
                Path file = source.path().orElse(null);
                if (file != null) {
                    Project.guidOf(file).ifPresent(guid -> byGuid.put(guid, asset));
                }
                Project project = options.project() != null
                        ? new Project(options.project())
                        : file == null ? null : Project.around(file);
                if (project != null) {
                    projects.put(asset, byRoot.computeIfAbsent(project.root(), root -> project));
                }
            }
        }
        for (Map.Entry<Asset, Project> each : projects.entrySet()) {
            addPrefabs(each.getKey(), each.getValue(), byGuid, findings);
        }
        Prefabs prefabs = new Prefabs(byGuid);
        long size = 0;
        for (Asset asset : assets) {
            size += prefabs.sizeOf(asset);
            Findings.requireFew(size, asset.file, 0);
        }
        for (Asset asset : assets) {
            new Hierarchy(prefabs.expand(asset), options.world(), findings).list();
            List<Node> unseen = prefabs.expand(asset).values().stream()
                    .distinct()
                    .filter(node -> !node.missingPrefab.isEmpty() && !node.isInsideMissingPrefab && !node.isRemoved)
                    .toList();
            findings.leftOut(
                    asset.file,
                    unseen.isEmpty() ? 0 : unseen.get(0).start,
                    unseen.size(),
                    "instances' other objects, which are in models or in prefabs that were not found; see --project");
            for (Placement key : asset.keys) {
                findings.add(key);
            }
            if (options.world() && !asset.keys.isEmpty()) {
                findings.warn(
                        asset.file, asset.keys.get(0).line(), "a clip holds no hierarchy, so its keys stay local", "");
            }
        }
        return findings.toExtraction();
    }

    private static Asset read(Source source, Findings findings) throws IOException {
        Asset asset = new Asset(source.name(), findings);
        UnityYaml.read(source, Asset.WANTED_FIELDS, asset::add);
        return asset;
    }

    /** Reads the prefabs that an asset needs, and those that they need, from its project. */
    private static void addPrefabs(Asset asset, Project project, Map<String, Asset> byGuid, Findings findings)
            throws IOException {
        Deque<Asset> waiting = new ArrayDeque<>(List.of(asset));
        Set<String> asked = new HashSet<>();
        while (!waiting.isEmpty()) {
            for (Asset.Instance instance : waiting.pop().instances()) {
                Optional<Path> file = byGuid.containsKey(instance.guid()) || !asked.add(instance.guid())
                        ? Optional.empty()
                        : project.prefab(instance.guid());
                if (file.isPresent() && !isBinary(Source.of(file.get()))) {
                    Asset prefab = read(Source.of(file.get()), findings);
                    byGuid.put(instance.guid(), prefab);
                    waiting.push(prefab);
                }
            }
        }
    }

    @Override
    public void writeScene(List<Placement> placements, Engine engine, Consumer<String> notes, Appendable out)
            throws IOException {
        PrefabWriter.write(SceneNode.of(placements, Limits.ANCESTORS - 1, notes), notes, out);
    }

    /** Writes C# statements. */
    @Override
    public void write(
            List<Placement> placements,
            Function<Quaternion, String> rotationText,
            Function<Vector3, String> positionText,
            Appendable out)
            throws IOException {
        for (Placement placement : placements) {
            out.append(Findings.comment(placement));
            if (placement.position() != null) {
                out.append("transform.localPosition = ")
                        .append(positionText.apply(placement.position()))
                        .append(";\n");
            }
            if (placement.rotation() != null) {
                out.append("transform.localRotation = ")
                        .append(rotationText.apply(placement.rotation()))
                        .append(";\n");
            }
        }
    }
}
