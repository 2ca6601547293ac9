package org.quatcompat.unity.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Extraction;
import org.quatcompat.placements.FileFormat;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.ReadOptions;
import org.quatcompat.placements.Source;
import org.quatcompat.placements.internal.Findings;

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
     * among the sources and has its {@code .meta} file beside it.
     */
    @Override
    public Extraction read(List<Source> sources, ReadOptions options) throws IOException {
        Findings findings = new Findings();
        List<Asset> assets = new ArrayList<>();
        Map<String, Asset> byGuid = new HashMap<>();
        for (Source source : sources) {
            if (isBinary(source)) {
                throw new BadFileException(
                        source.name(),
                        0,
                        "this is a binary Unity file. In Edit > Project Settings > Editor, set Asset Serialization to Force Text, and save it again");
            }
            if (!META.matcher(source.head()).lookingAt()) {
                Asset asset = new Asset(source.name(), findings);
                UnityYaml.read(source, Asset.WANTED_FIELDS, asset::add);
                assets.add(asset);
                guidOf(source).ifPresent(guid -> byGuid.put(guid, asset));
            }
        }
        Prefabs prefabs = new Prefabs(byGuid);
        long size = 0;
        for (Asset asset : assets) {
            size += prefabs.sizeOf(asset);
            Findings.requireFew(size, asset.file, 0);
        }
        for (Asset asset : assets) {
            new Hierarchy(prefabs.expand(asset), options.world(), findings).list();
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

    private static Optional<String> guidOf(Source source) throws IOException {
        Optional<Path> meta = source.path()
                .map(path -> path.resolveSibling(path.getFileName() + ".meta"))
                .filter(Files::isRegularFile);
        Matcher guid = Pattern.compile("(?m)^guid: (\\w+)")
                .matcher(meta.isEmpty() ? "" : Source.of(meta.get()).head());
        return guid.find() ? Optional.of(guid.group(1)) : Optional.empty();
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
