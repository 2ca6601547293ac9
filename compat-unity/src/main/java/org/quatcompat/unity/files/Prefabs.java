package org.quatcompat.unity.files;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.internal.Findings;

/** Fills prefab instances in: from the prefab where it was given, and otherwise from the overrides alone. */
final class Prefabs {
    /** Unity gives these ids to the root of every imported model. */
    private static final long MODEL_ROOT = -8679921383154817045L;

    private static final long MODEL_ROOT_OBJECT = 919132149155446097L;

    private final Map<String, Asset> byGuid;
    private final Map<Asset, Long> sizes = new HashMap<>();
    private final Set<Asset> measuring = new HashSet<>();
    private final Map<Asset, Map<Long, Node>> expanded = new HashMap<>();

    Prefabs(Map<String, Asset> byGuid) {
        this.byGuid = byGuid;
    }

    /** How many transforms a file expands to. It refuses cycles and excess before any is made. */
    long sizeOf(Asset asset) throws BadFileException {
        Long known = sizes.get(asset);
        if (known != null) {
            return known;
        }
        measuring.add(asset);
        long size = asset.transforms.size();
        for (Asset.Instance instance : asset.instances()) {
            Asset prefab = byGuid.get(instance.guid());
            if (measuring.contains(prefab)) {
                throw new BadFileException(
                        asset.file, instance.line(), "this prefab contains itself: the instances form a cycle");
            }
            Findings.requireShallow(measuring.size(), asset.file, instance.line());
            size += prefab == null ? 1 : sizeOf(prefab);
            Findings.requireFew(size, asset.file, instance.line());
        }
        measuring.remove(asset);
        sizes.put(asset, size);
        return size;
    }

    /** A file's transforms by id. Those of an instance are also under the ids of their placeholders. */
    Map<Long, Node> expand(Asset asset) throws BadFileException {
        Map<Long, Node> nodes = expanded.get(asset);
        if (nodes != null) {
            return nodes;
        }
        nodes = new LinkedHashMap<>(asset.transforms);
        for (Node node : nodes.values()) {
            node.name = asset.names.getOrDefault(node.gameObject, "#" + node.gameObject);
            node.canvasMode = asset.canvasModes.getOrDefault(node.gameObject, -1);
        }
        for (Asset.Instance instance : asset.instances()) {
            Asset prefab = byGuid.get(instance.guid());
            List<Asset.Placeholder> placeholders = asset.placeholdersByInstance.getOrDefault(instance.id(), List.of());
            Map<Long, Node> bySourceId = prefab == null
                    ? fromOverrides(asset, instance, placeholders)
                    : fromPrefab(asset, instance, expand(prefab));
            for (Map.Entry<Long, Node> entry : bySourceId.entrySet()) {
                nodes.putIfAbsent(idIn(instance, entry.getKey()), entry.getValue());
            }
            for (Asset.Placeholder placeholder : placeholders) {
                Node meant = bySourceId.get(placeholder.source());
                if (meant != null) {
                    nodes.put(placeholder.id(), meant);
                }
            }
        }
        expanded.put(asset, nodes);
        return nodes;
    }

    /** Unity numbers an instance's objects so, as its placeholders show. */
    private static long idIn(Asset.Instance instance, long sourceId) {
        return (instance.id() ^ sourceId) & Long.MAX_VALUE;
    }

    private static Map<Long, Node> fromPrefab(Asset asset, Asset.Instance instance, Map<Long, Node> prefab)
            throws BadFileException {
        IdentityHashMap<Node, Node> copies = new IdentityHashMap<>();
        Map<Long, Node> bySourceId = new LinkedHashMap<>();
        Map<Long, Node> byGameObject = new HashMap<>();
        prefab.forEach((id, source) -> {
            Node copy = copies.computeIfAbsent(source, original -> original.copyAt(asset.file, instance.line()));
            copy.parent = source.parent == 0 ? instance.parent() : idIn(instance, source.parent);
            copy.gameObject = idIn(instance, source.gameObject);
            copy.isRemoved |= instance.removedObjects().contains(source.gameObject);
            bySourceId.put(id, copy);
            byGameObject.put(source.gameObject, copy);
        });
        for (Asset.Change change : instance.changes()) {
            Node target = (change.property().equals("m_Name") ? byGameObject : bySourceId).get(change.target());
            if (target != null) {
                apply(change, target);
            }
        }
        return bySourceId;
    }

    private static void apply(Asset.Change change, Node target) throws BadFileException {
        if (change.property().equals("m_Name")) {
            target.name = change.value().text();
        } else if (Node.PROPERTIES.contains(change.property())) {
            target.set(change.property(), change.value().number(change.property()));
            target.line = change.property().equals("m_LocalRotation.x")
                    ? change.value().line()
                    : target.line;
        }
    }

    private static Map<Long, Node> fromOverrides(
            Asset asset, Asset.Instance instance, List<Asset.Placeholder> placeholders) throws BadFileException {
        Map<Long, Node> nodes = new LinkedHashMap<>();
        List<String> names = new ArrayList<>();
        Set<Long> ordered = new HashSet<>();
        String modelName = "";
        for (Asset.Change change : instance.changes()) {
            if (change.property().equals("m_Name")) {
                names.add(change.value().text());
                modelName =
                        change.target() == MODEL_ROOT_OBJECT ? change.value().text() : modelName;
            } else {
                apply(
                        change,
                        nodes.computeIfAbsent(
                                change.target(),
                                id -> new Node(asset.file, change.value().line())));
                if (change.property().equals("m_RootOrder")) {
                    ordered.add(change.target());
                }
            }
        }
        long rootId = nodes.containsKey(MODEL_ROOT) ? MODEL_ROOT : rootAmong(nodes, ordered);
        List<String> rootNames = modelName.isEmpty() ? names : List.of(modelName);
        boolean showsNothing = nodes.isEmpty();
        Node root = nodes.computeIfAbsent(rootId, id -> new Node(asset.file, instance.line()));
        root.isListed = rootId != 0 || showsNothing;
        for (Asset.Placeholder placeholder : placeholders) {
            if (!nodes.containsKey(placeholder.source())) {
                Node unseen = new Node(asset.file, instance.line());
                unseen.isListed = false;
                nodes.put(placeholder.source(), unseen);
            }
        }
        nodes.forEach((id, node) -> {
            node.missingPrefab = instance.guid();
            node.isInsideMissingPrefab = id != rootId;
            node.parent = id == rootId ? instance.parent() : idIn(instance, rootId);
            // Of several new names, nothing tells which is the root's.
            node.name = id != rootId ? "#" + id : rootNames.size() == 1 ? rootNames.get(0) : "#" + instance.id();
        });
        return nodes;
    }

    /** Unity always overrides the root's whole position and rotation, and up to 2022 its order. 0 if that singles none out. */
    private static long rootAmong(Map<Long, Node> nodes, Set<Long> ordered) {
        List<Long> complete = nodes.keySet().stream()
                .filter(id -> requireNonNull(nodes.get(id)).position().isFinite()
                        && requireNonNull(nodes.get(id)).rotation().isRotation())
                .toList();
        for (Collection<Long> candidates :
                List.of(complete.stream().filter(ordered::contains).toList(), complete, ordered, nodes.keySet())) {
            if (!candidates.isEmpty()) {
                return candidates.size() == 1 ? candidates.iterator().next() : 0;
            }
        }
        return 0;
    }
}
