package org.quatcompat.oolite.files;

import com.dd.plist.NSArray;
import com.dd.plist.NSObject;
import com.dd.plist.NSString;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.oolite.Oolite;
import org.quatcompat.oolite.OoliteValues;
import org.quatcompat.oolite.Subentity;
import org.quatcompat.oolite.internal.NumberScanner;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Extraction;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.internal.Ancestry;
import org.quatcompat.placements.internal.Findings;

/** Assembles ships as the game does: like_ship first, then each list of subentities, and theirs in turn. */
final class Shipyard {
    private final List<ShipEntry> entries;
    private final boolean world;
    private final Findings findings = new Findings();
    private final Map<String, Map<String, ShipEntry>> byFile = new HashMap<>();
    private final Map<String, ShipEntry> byKey = new HashMap<>();
    private final Ancestry<ShipEntry, Map<String, Setting>> inherited = new Ancestry<>(new LikeShip());
    private final IdentityHashMap<ShipEntry, Assembly> assemblies = new IdentityHashMap<>();
    private final Set<ShipEntry> assembling = Collections.newSetFromMap(new IdentityHashMap<>());

    /** A value and the entry that wrote it. */
    private record Setting(ShipEntry owner, NSObject value) {}

    private record Item(String file, int line, int index, Subentity.Part part, Assembly inside) {}

    /** An entry's parts, how many placements they expand to, and how deep. */
    private record Assembly(List<Item> items, long size, int depth) {
        static final Assembly NONE = new Assembly(List.of(), 0, 0);
    }

    Shipyard(List<ShipEntry> entries, boolean world) {
        this.entries = entries;
        this.world = world;
        for (ShipEntry entry : entries) {
            byFile.computeIfAbsent(entry.file(), file -> new HashMap<>()).put(entry.key(), entry);
            byKey.put(entry.key(), entry);
        }
    }

    Extraction build() throws BadFileException {
        long size = 0;
        for (ShipEntry entry : entries) {
            new ValueWarnings(findings, entry.file()).aboutOtherKeys(entry.settings());
            size += assemble(entry).size();
            Findings.requireFew(size, entry.file(), ShipEntry.lineOf(entry.settings()));
        }
        for (ShipEntry entry : entries) {
            place(assemble(entry), entry.key(), null);
        }
        return findings.toExtraction();
    }

    /** The entry of that key in the same file, or else in the last file that has one. */
    private @Nullable ShipEntry find(String key, String file) {
        return byFile.getOrDefault(file, Map.of()).getOrDefault(key, byKey.get(key));
    }

    private Assembly assemble(ShipEntry entry) throws BadFileException {
        Assembly assembly = assemblies.get(entry);
        if (assembly != null) {
            return assembly;
        }
        Map<String, Setting> settings = inherited.of(entry);
        Setting list = settings.get("subentities");
        if (list == null || !(list.value() instanceof NSArray declarations)) {
            return Assembly.NONE;
        }
        String file = list.owner().file();
        if (!assembling.add(entry)) {
            throw new BadFileException(
                    file,
                    ShipEntry.lineOf(declarations),
                    entry.key() + " is its own subentity: the subentities form a cycle");
        }
        Findings.requireShallow(assembling.size(), file, ShipEntry.lineOf(declarations));
        List<Item> items = new ArrayList<>();
        long size = 0;
        int depth = 0;
        for (int i = 0; i < declarations.count(); i++) {
            NSObject declaration = declarations.objectAtIndex(i);
            if (read(declaration, entry, file) instanceof Subentity.Part part) {
                ShipEntry inner = find(part.key(), file);
                if (inner == null) {
                    findings.warn(
                            file,
                            ShipEntry.lineOf(declaration),
                            "the subentity " + part.key()
                                    + " is in none of the given files; unless another pack defines it, Oolite drops the ship",
                            "");
                }
                Assembly inside = inner == null ? Assembly.NONE : assemble(inner);
                items.add(new Item(file, ShipEntry.lineOf(declaration), i, part, inside));
                size += 1 + inside.size();
                depth = Math.max(depth, 1 + inside.depth());
                Findings.requireFew(size, file, ShipEntry.lineOf(declaration));
                Findings.requireShallow(depth, file, ShipEntry.lineOf(declaration));
            }
        }
        Setting scale = settings.get("model_scale_factor");
        if (scale != null && OoliteValues.floatFromObject(ShipEntry.plain(scale.value())) != 1) {
            findings.warn(
                    scale.owner().file(),
                    ShipEntry.lineOf(scale.value()),
                    "model_scale_factor is not applied to the positions, since no recording shows how Oolite applies it",
                    "");
        }
        assembling.remove(entry);
        assembly = new Assembly(items, size, depth);
        assemblies.put(entry, assembly);
        return assembly;
    }

    private Subentity read(NSObject declaration, ShipEntry owner, String file) throws BadFileException {
        Object written = ShipEntry.plain(declaration);
        Map<String, Object> ships = new HashMap<>();
        ships.put(owner.key(), plainSetting(owner, "frangible"));
        List<String> words = written instanceof String text ? NumberScanner.words(text) : List.of();
        ShipEntry named = words.isEmpty() ? null : find(words.get(0), file);
        if (named != null) {
            ships.putIfAbsent(named.key(), plainSetting(named, "setup_actions"));
        }
        Subentity subentity = Subentity.canonicalize(written, owner.key(), ships);
        new ValueWarnings(findings, file).aboutDeclaration(declaration, subentity, owner.key());
        return subentity;
    }

    private Map<String, @Nullable Object> plainSetting(ShipEntry entry, String key) throws BadFileException {
        Setting setting = inherited.of(entry).get(key);
        return Collections.singletonMap(key, setting == null ? null : ShipEntry.plain(setting.value()));
    }

    /** Composed by Oolite's rule, but in doubles, so that a port does not inherit the rounding of floats. */
    private record Frame(Vector3 position, Quaternion orientation) {
        Frame inside(Frame parent) {
            Vector3 offset = parent.orientation.isRotation()
                    ? parent.orientation.conjugate().rotate(position)
                    : position.scale(Double.NaN);
            return new Frame(parent.position.add(offset), orientation.multiply(parent.orientation));
        }
    }

    private void place(Assembly assembly, String parentPath, @Nullable Frame parent) throws BadFileException {
        for (Item item : assembly.items()) {
            Subentity.Part part = item.part();
            Quaternion orientation = part.orientation().toCore();
            Frame own = new Frame(
                    asWritten(part.position().toCore()),
                    Quaternion.of(asWritten(orientation.w()), asWritten(orientation.vector())));
            Frame frame = parent == null || !world ? own : own.inside(parent);
            Vector3 position = Findings.ifValid(frame.position());
            Quaternion rotation = Findings.ifValid(frame.orientation());
            String path = parentPath + "/" + item.index() + ":" + part.key();
            findings.add(new Placement(
                    item.file(),
                    item.line(),
                    path,
                    part.key(),
                    part.isTurret() ? "ball_turret" : part.isDock() ? "dock" : "",
                    Oolite.ENGINE,
                    position,
                    rotation,
                    null,
                    position == null || rotation == null ? "Oolite computes no valid value here" : ""));
            place(item.inside(), path, frame);
        }
    }

    private static Vector3 asWritten(Vector3 v) {
        return Vector3.of(asWritten(v.x()), asWritten(v.y()), asWritten(v.z()));
    }

    /** The short decimal that a float stands for, so that 0.1 does not become 0.10000000149. */
    private static double asWritten(double value) {
        double scale = 1;
        for (int decimals = 0; decimals <= 12; decimals++, scale *= 10) {
            double rounded = Math.rint(value * scale) / scale;
            if ((float) rounded == (float) value) {
                return rounded;
            }
        }
        return value;
    }

    /** A child's keys replace its parent's whole. Only the keys that bear on placements are kept. */
    private final class LikeShip implements Ancestry.Rule<ShipEntry, Map<String, Setting>> {
        @Override
        public @Nullable ShipEntry parentOf(ShipEntry entry) {
            return entry.settings().get("like_ship") instanceof NSString key
                    ? find(key.getContent(), entry.file())
                    : null;
        }

        @Override
        public Map<String, Setting> derive(ShipEntry entry, @Nullable Map<String, Setting> ofParent) {
            NSObject likeShip = entry.settings().get("like_ship");
            if (likeShip != null && ofParent == null) {
                findings.warn(
                        entry.file(),
                        ShipEntry.lineOf(likeShip),
                        "the like_ship parent " + ShipEntry.plain(likeShip) + " of " + entry.key()
                                + " is in none of the given files, so what it would inherit is not listed",
                        "");
            }
            Map<String, Setting> settings = new HashMap<>(ofParent == null ? Map.of() : ofParent);
            for (String key : List.of("subentities", "frangible", "setup_actions", "model_scale_factor")) {
                NSObject value = entry.settings().get(key);
                if (value != null) {
                    settings.put(key, new Setting(entry, value));
                }
            }
            return settings;
        }

        @Override
        public BadFileException fault(ShipEntry entry, String cause) {
            return new BadFileException(
                    entry.file(),
                    ShipEntry.lineOf(entry.settings().get("like_ship")),
                    "through like_ship, " + entry.key() + " " + cause);
        }
    }
}
