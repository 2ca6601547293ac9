package org.quatcompat.unreal.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Source;
import org.quatcompat.placements.internal.Findings;
import org.quatcompat.unreal.Unreal;

/** Reads the blocks of a T3D file into actors and their components. Only whole keys count. */
final class T3dScanner {
    private static final Pattern BLOCK = Pattern.compile("(?i)(Begin|End)\\s++(\\w++)(?!\\s*=)(.*)");
    private static final Pattern ATTRIBUTE =
            Pattern.compile("(?i)\\s(Name|ParentActor|SocketName|Archetype)=(?:\"([^\"]*+)\"|(\\S++))");
    private static final Set<String> KEYS = Set.of(
            "location",
            "rotation",
            "drawscale",
            "drawscale3d",
            "translation",
            "absolutetranslation",
            "absoluterotation",
            "relativelocation",
            "relativerotation",
            "relativescale3d",
            "babsolutelocation",
            "babsoluterotation",
            "babsolutescale",
            "attachparent",
            "attachsocketname",
            "rootcomponent",
            "actorlabel",
            "scale",
            "scale3d",
            "mainscale",
            "postscale");
    private static final int LONGEST_KEY = 40;

    private record Block(String type, int line, @Nullable T3dObject object) {}

    private final String file;
    private final Findings findings;
    private final List<T3dObject> actors = new ArrayList<>();
    private final Deque<Block> open = new ArrayDeque<>();
    private int number;
    private boolean hasModernPaths;
    private int firstDegrees;
    private int firstUnits;

    T3dScanner(String file, Findings findings) {
        this.file = file;
        this.findings = findings;
    }

    List<T3dObject> actors() {
        return actors;
    }

    /** UE1, UE2 and UE3 place actors alike, so UE3 stands for all three. */
    Engine generation() throws BadFileException {
        if (!hasModernPaths && firstDegrees > 0 && firstUnits > 0) {
            throw new BadFileException(
                    file,
                    firstDegrees,
                    "these angles look like degrees, but those at line " + firstUnits
                            + " look like 65536ths of a turn; name the generation (--from)");
        }
        return hasModernPaths || firstDegrees > 0 ? Unreal.UE5 : Unreal.UE3;
    }

    void scan(Source source) throws IOException {
        try (BufferedReader in = new BufferedReader(source.text(), 1 << 16)) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                number++;
                read(line.strip());
            }
        }
        for (Block block : open) {
            if (block.object() != null) {
                throw new BadFileException(
                        file, block.line(), "this " + block.type() + " is never ended; the file may be cut short");
            }
            findings.warn(
                    file, block.line(), "this " + block.type() + " is never ended; the file may be cut short", "");
        }
    }

    private void read(String line) throws BadFileException {
        boolean mayBeBlock = line.regionMatches(true, 0, "begin", 0, 5) || line.regionMatches(true, 0, "end", 0, 3);
        Matcher block = mayBeBlock ? BLOCK.matcher(line) : null;
        if (block != null && block.matches()) {
            if (block.group(1).equalsIgnoreCase("begin")) {
                begin(block.group(2), block.group(3));
            } else {
                end(block.group(2));
            }
            return;
        }
        T3dObject object = open.isEmpty() ? null : open.element().object();
        int equals = object == null ? -1 : line.indexOf('=');
        String key =
                equals > 0 && equals < LONGEST_KEY ? line.substring(0, equals).strip() : "";
        String lowerKey = key.toLowerCase(Locale.ROOT);
        if (object != null && lowerKey.startsWith("perinstancesmdata(")) {
            object.instances.add(new T3dObject.Setting(
                    file, number, key, line.substring(equals + 1).strip()));
            Findings.requireFew(object.instances.size(), file, number);
        }
        if (object != null && KEYS.contains(lowerKey)) {
            String text = line.substring(equals + 1).strip();
            object.settings.put(lowerKey, new T3dObject.Setting(file, number, key, text));
            hasModernPaths |= lowerKey.equals("rootcomponent") || lowerKey.equals("relativescale3d");
            if ((lowerKey.equals("rotation") || lowerKey.equals("relativerotation"))
                    && text.matches("(?i).*(pitch|yaw|roll).*")) {
                boolean hasDecimals = text.contains(".") && !text.contains("#");
                firstDegrees = firstDegrees == 0 && hasDecimals ? number : firstDegrees;
                firstUnits = firstUnits == 0 && !hasDecimals && text.matches(".*=\\s*-?[1-9].*") ? number : firstUnits;
            }
        }
    }

    private void begin(String type, String attributes) throws BadFileException {
        Findings.requireShallow(open.size() + 1, file, number);
        hasModernPaths |= attributes.contains("/Script/");
        boolean isActor = type.toLowerCase(Locale.ROOT).endsWith("actor");
        if (!isActor && !type.equalsIgnoreCase("object")) {
            if (type.equalsIgnoreCase("foliage")) {
                findings.leftOut(file, number, 1, "block of foliage");
            }
            open.push(new Block(type, number, null));
            return;
        }
        Map<String, T3dObject.Setting> given = new HashMap<>();
        for (Matcher attribute = ATTRIBUTE.matcher(attributes); attribute.find(); ) {
            String text = attribute.group(2) == null ? attribute.group(3) : attribute.group(2);
            given.putIfAbsent(
                    attribute.group(1).toLowerCase(Locale.ROOT),
                    new T3dObject.Setting(file, number, attribute.group(1), text));
        }
        T3dObject.Setting named = given.get("name");
        String name = named == null ? "#" + number : named.text();
        Block around = open.stream()
                .filter(block -> block.object() != null)
                .findFirst()
                .orElse(null);
        if (isActor && around != null && around.type().equalsIgnoreCase(type)) {
            throw new BadFileException(
                    file, around.line(), "this " + around.type() + " is never ended before the next begins");
        }
        T3dObject enclosing = isActor || around == null ? null : around.object();
        T3dObject object;
        if (enclosing == null) {
            object = new T3dObject(name, number, null);
            actors.add(object);
            if (isActor) {
                object.settings.put(T3dPlacer.IS_ACTOR, new T3dObject.Setting(file, number, type, "true"));
            }
        } else {
            T3dObject actor = enclosing.owner == null ? enclosing : enclosing.owner;
            object = actor.components.computeIfAbsent(
                    name.toLowerCase(Locale.ROOT), key -> new T3dObject(name, number, actor));
        }
        object.settings.putAll(given);
        open.push(new Block(type, number, object));
    }

    private void end(String type) throws BadFileException {
        if (open.stream().noneMatch(block -> block.type().equalsIgnoreCase(type))) {
            findings.warn(file, number, "this ends no " + type + "; the start of the text may be missing", "");
            return;
        }
        for (Block ended = open.pop(); !ended.type().equalsIgnoreCase(type); ended = open.pop()) {
            if (ended.object() != null) {
                throw new BadFileException(file, ended.line(), "this " + ended.type() + " is never ended");
            }
        }
    }
}
