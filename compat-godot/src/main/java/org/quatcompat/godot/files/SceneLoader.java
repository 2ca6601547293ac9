package org.quatcompat.godot.files;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.internal.Texts;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Limits;
import org.quatcompat.placements.Source;
import org.quatcompat.placements.internal.Findings;

/** Builds a scene's tree as the engine does: an instance is its scene's root under another name, and later headings change it. */
final class SceneLoader {
    private static final Pattern REFERENCE = Pattern.compile("ExtResource\\s*+\\(\\s*+(.*?)\\s*+\\)");

    private final Project project;
    private final Findings findings;
    private final Set<Object> open = new HashSet<>();
    private final IdentityHashMap<Section, Optional<Source>> resolved = new IdentityHashMap<>();
    private final Map<Object, Long> sizes = new HashMap<>();

    /** The files that another one instances or inherits. */
    final Set<Object> parts = new HashSet<>();

    SceneLoader(Project project, Findings findings) {
        this.project = project;
        this.findings = findings;
    }

    Node load(Source source) throws IOException {
        Findings.requireFew(sizeOf(source), source.name(), 0);
        Section first = nodesOf(source).get(0);
        Node root = new Node(first.text("name"), null, source.name(), first.line());
        fill(root, source);
        return root;
    }

    private List<Section> nodesOf(Source source) throws IOException {
        List<Section> nodes = project.sectionsOf(source).stream()
                .filter(section -> section.kind().equals("node"))
                .toList();
        if (nodes.isEmpty()) {
            throw new BadFileException(source.name(), 0, "the scene has no node");
        }
        return nodes;
    }

    /** Counts before anything is built, so that a few small files that expand beyond the limit are refused at once. */
    private long sizeOf(Source source) throws IOException {
        Object identity = Project.identityOf(source);
        if (!sizes.containsKey(identity)) {
            if (!open.add(identity)) {
                throw new BadFileException(source.name(), 0, "the scene instances itself: the instances form a cycle");
            }
            Findings.requireShallow(open.size(), source.name(), 0);
            Map<String, Section> resources = resourcesOf(source);
            long size = 0;
            for (Section heading : nodesOf(source)) {
                Source part = heading.attributes().containsKey("instance")
                        ? sceneOf(resourceOf(heading, resources, source), source)
                                .orElse(null)
                        : null;
                size += part == null ? 1 : sizeOf(part);
                Findings.requireFew(size, source.name(), heading.line());
            }
            open.remove(identity);
            sizes.put(identity, size);
        }
        return sizes.getOrDefault(identity, 0L);
    }

    private Map<String, Section> resourcesOf(Source source) throws IOException {
        Map<String, Section> resources = new HashMap<>();
        project.sectionsOf(source).stream()
                .filter(section -> section.kind().equals("ext_resource"))
                .forEach(section -> resources.put(section.text("id"), section));
        return resources;
    }

    private static Section resourceOf(Section heading, Map<String, Section> resources, Source source)
            throws BadFileException {
        String written = heading.attributes().getOrDefault("instance", "");
        Matcher reference = REFERENCE.matcher(written);
        Section resource = reference.matches() ? resources.get(Section.unquoted(reference.group(1))) : null;
        if (resource == null) {
            throw new BadFileException(
                    source.name(),
                    heading.line(),
                    "the instance " + Texts.excerpt(written) + " is no ext_resource of this file");
        }
        return resource;
    }

    private Optional<Source> sceneOf(Section resource, Source user) throws IOException {
        if (!resolved.containsKey(resource)) {
            resolved.put(resource, project.sceneOf(resource, user));
        }
        return resolved.getOrDefault(resource, Optional.empty());
    }

    private void fill(Node root, Source source) throws IOException {
        Map<String, Section> resources = resourcesOf(source);
        boolean isFirst = true;
        for (Section heading : nodesOf(source)) {
            if (isFirst == heading.attributes().containsKey("parent")
                    || heading.text("name").isEmpty()) {
                throw new BadFileException(
                        source.name(),
                        heading.line(),
                        heading.text("name").isEmpty()
                                ? "this node has no name"
                                : isFirst
                                        ? "the first node is the root, and can have no parent"
                                        : "only the first node may lack a parent");
            }
            Node node = isFirst ? root : nodeOf(heading, root, source.name());
            isFirst = false;
            if (node != null) {
                define(node, heading, resources, source);
            }
        }
    }

    private void define(Node node, Section heading, Map<String, Section> resources, Source source) throws IOException {
        boolean isNew = isNew(heading);
        if (heading.attributes().containsKey("instance")) {
            instance(node, heading, resourceOf(heading, resources, source), source);
        } else if (heading.attributes().containsKey("instance_placeholder")) {
            node.type = "InstancePlaceholder";
            findings.warn(
                    source.name(),
                    heading.line(),
                    "not listed: " + Texts.excerpt(heading.text("instance_placeholder"))
                            + ", which a script loads in place of this placeholder",
                    "");
            return;
        } else if (isNew) {
            node.type = heading.text("type");
            node.isSpatial = NodeTypes.isSpatial(node.type);
        }
        if (isNew || !heading.properties().isEmpty()) {
            node.file = source.name();
            node.line = heading.line();
        }
        if (node.type.isEmpty()
                && heading.properties().stream()
                        .anyMatch(property -> property.value().startsWith("Vector2"))) {
            node.isSpatial = false;
        }
        // A class of an extension is known only by what it saves.
        node.isSpatial |= !node.type.equals("Node")
                && heading.properties().stream()
                        .anyMatch(property ->
                                LocalPlace.isSpatial(property) && property.key().equals("transform"));
        for (Section.Property property : node.isSpatial ? heading.properties() : List.<Section.Property>of()) {
            if (property.key().equals("translation")
                    && !project.sectionsOf(source).get(0).text("format").matches("[12]")) {
                findings.warn(
                        source.name(), property.line(), "Godot 4 ignores translation; its name is now position", "");
            } else {
                node.place.set(property, source.name());
                node.line = property.line();
            }
        }
    }

    private static boolean isNew(Section heading) {
        return Stream.of("type", "instance", "instance_placeholder").anyMatch(heading.attributes()::containsKey);
    }

    private void instance(Node node, Section heading, Section resource, Source source) throws IOException {
        Source part = sceneOf(resource, source).orElse(null);
        if (part != null) {
            parts.add(Project.identityOf(part));
            fill(node, part);
            return;
        }
        node.unread = Texts.excerpt(resource.text("path"));
        boolean isText = node.unread.endsWith(".tscn");
        // A model is always 3D. A scene that is missing may be anything, so its parent is the best hint.
        node.isSpatial = !isText
                || node.parent == null
                || node.parent.isSpatial
                || heading.properties().stream().anyMatch(LocalPlace::isSpatial);
        findings.warn(
                source.name(),
                resource.line(),
                "not listed: the nodes inside " + node.unread
                        + (isText ? ", which was not found; give --project" : ", which is no text scene"),
                "");
    }

    /** The node that a heading makes or changes, or null if it changes one that is gone. */
    private @Nullable Node nodeOf(Section heading, Node root, String file) throws BadFileException {
        String name = heading.text("name");
        Node parent = root;
        for (String step : heading.text("parent").split("/", -1)) {
            Node child = step.equals(".") || step.isEmpty()
                    ? parent
                    : step.equals("..") ? parent.parent : existing(parent, step, heading, file);
            if (child == null) {
                findings.warn(
                        file,
                        heading.line(),
                        "the parent " + Texts.excerpt(heading.text("parent"))
                                + " does not exist, so Godot hangs this node on the root",
                        "");
                name = heading.text("parent").replace('/', '@') + "#" + name;
                parent = root;
                break;
            }
            parent = child;
        }
        if (isNew(heading)) {
            return added(parent, name, heading, file);
        }
        Node changed = existing(parent, name, heading, file);
        if (changed == null) {
            findings.warn(
                    file,
                    heading.line(),
                    "not listed: " + Texts.excerpt(name) + ", which has no type and is in no instanced scene",
                    "");
        }
        return changed;
    }

    /** Inside a file that is not read, any node that is named is taken to exist. */
    private static @Nullable Node existing(Node parent, String name, Section heading, String file)
            throws BadFileException {
        if (parent.children.containsKey(name) || parent.unread.isEmpty()) {
            return parent.children.get(name);
        }
        Node supposed = added(parent, name, heading, file);
        supposed.unread = parent.unread;
        supposed.isSupposed = true;
        supposed.isSpatial = parent.isSpatial;
        return supposed;
    }

    private static Node added(Node parent, String name, Section heading, String file) throws BadFileException {
        if (parent.depth >= Limits.ANCESTORS) {
            throw new BadFileException(
                    file, heading.line(), "this node is past the limit of " + Limits.ANCESTORS + " ancestors");
        }
        Node node = new Node(name, parent, file, heading.line());
        // The loader keeps both of two siblings with one name. No name holds a slash, so this key is free.
        parent.children.put(parent.children.containsKey(name) ? "/" + parent.children.size() : name, node);
        return node;
    }
}
