package org.quatcompat.unity.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.internal.Findings;

/** What one file says about transforms, before prefabs are filled in. */
final class Asset {
    private static final long GAME_OBJECT = 1;
    private static final long TRANSFORM = 4;
    private static final long CLIP = 74;
    private static final long CANVAS = 223;
    private static final long RECT_TRANSFORM = 224;
    private static final long PREFAB_INSTANCE = 1001;
    private static final Set<String> TRANSFORM_FIELDS = Set.of(
            "m_GameObject",
            "m_Father",
            "m_LocalPosition",
            "m_LocalRotation",
            "m_LocalScale",
            "m_AnchoredPosition",
            "m_AnchorMin",
            "m_AnchorMax",
            "m_SizeDelta",
            "m_Pivot",
            "m_CorrespondingSourceObject",
            "m_PrefabParentObject",
            "m_PrefabInstance",
            "m_PrefabInternal");

    static final Map<Long, Set<String>> WANTED_FIELDS = Map.of(
            GAME_OBJECT,
            Set.of("m_Name"),
            TRANSFORM,
            TRANSFORM_FIELDS,
            RECT_TRANSFORM,
            TRANSFORM_FIELDS,
            PREFAB_INSTANCE,
            Set.of("m_Modification", "m_SourcePrefab", "m_ParentPrefab"),
            CANVAS,
            Set.of("m_GameObject", "m_RenderMode"),
            CLIP,
            Set.of(
                    "m_RotationCurves",
                    "m_EulerCurves",
                    "m_CompressedRotationCurves",
                    "m_PositionCurves",
                    "m_ScaleCurves",
                    "m_FloatCurves"));

    /** Stands in this file for an object of a prefab instance. */
    record Placeholder(long id, long source) {}

    record Change(long target, String property, YamlNode value) {}

    record Instance(long id, int line, String guid, long parent, List<Change> changes, Set<Long> removedObjects) {}

    final String file;
    final Map<Long, String> names = new HashMap<>();
    final Map<Long, Integer> canvasModes = new HashMap<>();
    final Map<Long, Node> transforms = new LinkedHashMap<>();
    final Map<Long, List<Placeholder>> placeholdersByInstance = new HashMap<>();
    final List<Placement> keys = new ArrayList<>();
    private final List<Instance> instances = new ArrayList<>();

    /** Old scenes repeat an instance's objects in full. */
    private final Set<Long> instancesWrittenOut = new HashSet<>();

    private final Findings findings;

    Asset(String file, Findings findings) {
        this.file = file;
        this.findings = findings;
    }

    List<Instance> instances() {
        return instances.stream()
                .filter(instance -> !instancesWrittenOut.contains(instance.id()))
                .toList();
    }

    void add(UnityYaml.Document document) throws BadFileException {
        if (document.classId() == GAME_OBJECT) {
            names.put(document.id(), document.fields().get("m_Name").text());
        } else if (document.classId() == CANVAS) {
            YamlNode mode = document.fields().get("m_RenderMode");
            canvasModes.put(
                    document.fields().get("m_GameObject").fileId(),
                    mode.exists() ? (int) mode.number("m_RenderMode") : -1);
        } else if (document.classId() == CLIP) {
            keys.addAll(ClipKeys.of(document.fields(), findings));
        } else if (document.classId() == PREFAB_INSTANCE) {
            addInstance(document);
        } else {
            addTransform(document);
        }
    }

    private void addTransform(UnityYaml.Document document) throws BadFileException {
        YamlNode fields = document.fields();
        long source = fields.get("m_CorrespondingSourceObject", "m_PrefabParentObject")
                .fileId();
        long instance = fields.get("m_PrefabInstance", "m_PrefabInternal").fileId();
        if (document.isStripped()) {
            placeholdersByInstance
                    .computeIfAbsent(instance, id -> new ArrayList<>())
                    .add(new Placeholder(document.id(), source));
            return;
        }
        if (source != 0) {
            instancesWrittenOut.add(instance);
        }
        Node node = new Node(
                file,
                fields.get("m_LocalRotation").exists()
                        ? fields.get("m_LocalRotation").line()
                        : document.line());
        node.gameObject = fields.get("m_GameObject").fileId();
        node.parent = fields.get("m_Father").fileId();
        for (String property : Node.PROPERTIES) {
            YamlNode field = fields.get(property.substring(0, property.indexOf('.')));
            if (field.exists()) {
                node.set(
                        property,
                        field.get(property.substring(property.indexOf('.') + 1)).number(property));
            }
        }
        if (transforms.put(document.id(), node) != null) {
            throw new BadFileException(file, document.line(), "the id " + document.id() + " is used twice");
        }
    }

    private void addInstance(UnityYaml.Document document) throws BadFileException {
        String guid = document.fields()
                .get("m_SourcePrefab", "m_ParentPrefab")
                .get("guid")
                .text();
        YamlNode modification = document.fields().get("m_Modification");
        List<Change> changes = new ArrayList<>();
        for (YamlNode change : modification.get("m_Modifications").items()) {
            String property = change.get("propertyPath").text();
            if (Node.PROPERTIES.contains(property) || property.equals("m_Name") || property.equals("m_RootOrder")) {
                changes.add(new Change(change.get("target").fileId(), property, change.get("value")));
            }
        }
        Set<Long> removed = new HashSet<>();
        for (YamlNode reference : modification.get("m_RemovedGameObjects").items()) {
            removed.add(reference.fileId());
        }
        // An old prefab describes itself in such a document, with no source.
        if (!guid.isEmpty() || !changes.isEmpty()) {
            instances.add(new Instance(
                    document.id(),
                    document.line(),
                    guid,
                    modification.get("m_TransformParent").fileId(),
                    changes,
                    removed));
        }
    }
}
