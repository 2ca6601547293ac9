package org.quatcompat.oolite.files;

import com.dd.plist.NSArray;
import com.dd.plist.NSObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.Quaternion;
import org.quatcompat.core.Vector3;
import org.quatcompat.oolite.Oolite;
import org.quatcompat.oolite.OoliteValues;
import org.quatcompat.oolite.Subentity;
import org.quatcompat.oolite.internal.NumberScanner;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Placement;
import org.quatcompat.placements.ReadOptions;
import org.quatcompat.placements.internal.Findings;
import org.quatcompat.placements.internal.Scales;

/** Assembles ships as the game does: each list of subentities, and theirs in turn. */
final class Shipyard {
    private final ShipRegistry registry;
    private final ReadOptions options;
    private final Findings findings;
    private final Map<String, Assembly> assemblies = new HashMap<>();
    private final Set<String> assembling = new HashSet<>();
    private final Set<String> usedAsParts = new HashSet<>();
    private final Map<String, Set<NSObject>> flashersByFile = new LinkedHashMap<>();

    private record Item(String file, int line, int index, Subentity.Part part, Assembly inside) {}

    /** An entry's parts, its model_scale_factor, how many placements the parts expand to, and how deep. */
    private record Assembly(List<Item> items, double factor, long size, int depth) {}

    /** Composed by Oolite's rule, but in doubles, so that a port does not inherit the rounding of floats. */
    private record Frame(Vector3 position, Quaternion orientation, double factor) {
        Frame inside(Frame parent) {
            Vector3 offset = parent.orientation.isRotation()
                    ? parent.orientation.conjugate().rotate(position)
                    : position.scale(Double.NaN);
            return new Frame(parent.position.add(offset), orientation.multiply(parent.orientation), factor);
        }
    }

    Shipyard(ShipRegistry registry, ReadOptions options, Findings findings) {
        this.registry = registry;
        this.options = options;
        this.findings = findings;
    }

    void build() throws BadFileException {
        long size = 0;
        for (ShipEntry entry : registry.entries()) {
            new TreeMap<>(entry.settings())
                    .forEach((key, setting) ->
                            new ValueWarnings(findings, setting.file()).aboutSetting(key, setting.value()));
            size += assemble(entry).size();
            Findings.requireFew(size, entry.file(), entry.line());
        }
        for (ShipEntry entry : registry.entries()) {
            Assembly assembly = assemble(entry);
            Object template = ShipEntry.plain(entry.settings(), "is_template");
            boolean isTemplate = OoliteValues.floatFromObject(template) != 0
                    || String.valueOf(template).matches("(?i)yes|true|on");
            Frame ship = new Frame(Vector3.ZERO, Quaternion.IDENTITY, assembly.factor());
            if (!options.asScene()) {
                place(
                        assembly,
                        entry.key(),
                        ship,
                        null,
                        isTemplate ? entry.key() + " is a template, which never appears in the game" : "");
            } else if (!isTemplate && !assembly.items().isEmpty() && !usedAsParts.contains(entry.key())) {
                findings.add(new Placement(
                        entry.file(),
                        entry.line(),
                        entry.key(),
                        entry.key(),
                        "",
                        Oolite.ENGINE,
                        Vector3.ZERO,
                        Quaternion.IDENTITY,
                        null,
                        "",
                        Scales.ONE.scale(ship.factor()),
                        "",
                        findings.idOf(ship),
                        0,
                        List.of()));
                place(assembly, entry.key(), ship, ship, "");
            }
        }
        flashersByFile.forEach((file, flashers) -> findings.leftOut(
                file,
                flashers.stream().mapToInt(ShipEntry::lineOf).min().orElse(0),
                flashers.size(),
                "flashers, which have no rotation"));
    }

    private Assembly assemble(ShipEntry entry) throws BadFileException {
        Assembly assembly = assemblies.get(entry.key());
        if (assembly != null) {
            return assembly;
        }
        Map<String, ShipEntry.Setting> settings = registry.settingsOf(entry);
        double factor = settings.containsKey("model_scale_factor")
                ? asWritten(OoliteValues.floatFromObject(ShipEntry.plain(settings, "model_scale_factor")))
                : 1;
        ShipEntry.Setting list = settings.get("subentities");
        if (list == null || !(list.value() instanceof NSArray declarations)) {
            return new Assembly(List.of(), factor, 0, 0);
        }
        String file = list.file();
        if (!assembling.add(entry.key())) {
            throw new BadFileException(
                    file, list.line(), entry.key() + " is its own subentity: the subentities form a cycle");
        }
        Findings.requireShallow(assembling.size(), file, list.line());
        List<Item> items = new ArrayList<>();
        long size = 0;
        int depth = 0;
        for (int i = 0; i < declarations.count(); i++) {
            NSObject declaration = declarations.objectAtIndex(i);
            int line = ShipEntry.lineOf(declaration);
            Subentity subentity = read(declaration, entry, file);
            if (subentity instanceof Subentity.Flasher) {
                flashersByFile
                        .computeIfAbsent(file, key -> Collections.newSetFromMap(new IdentityHashMap<>()))
                        .add(declaration);
            } else if (subentity instanceof Subentity.Part part) {
                ShipEntry inner = registry.find(part.key());
                if (inner == null) {
                    findings.warn(
                            file,
                            line,
                            "the subentity " + part.key()
                                    + " is in none of the given files; unless another pack defines it, Oolite drops the ship",
                            "");
                }
                Assembly inside = inner == null ? new Assembly(List.of(), 1, 0, 0) : assemble(inner);
                usedAsParts.add(part.key());
                items.add(new Item(file, line, i, part, inside));
                size += 1 + inside.size();
                depth = Math.max(depth, 1 + inside.depth());
                Findings.requireFew(size, file, line);
                Findings.requireShallow(depth, file, line);
            }
        }
        assembling.remove(entry.key());
        assembly = new Assembly(items, factor, size, depth);
        assemblies.put(entry.key(), assembly);
        return assembly;
    }

    private Subentity read(NSObject declaration, ShipEntry owner, String file) throws BadFileException {
        Object written = ShipEntry.plain(declaration);
        Map<String, Object> ships = new HashMap<>();
        ships.put(owner.key(), plainSetting(owner, "frangible"));
        List<String> words = written instanceof String text ? NumberScanner.words(text) : List.of();
        ShipEntry named = words.isEmpty() ? null : registry.find(words.get(0));
        if (named != null) {
            ships.putIfAbsent(named.key(), plainSetting(named, "setup_actions"));
        }
        Subentity subentity = Subentity.canonicalize(written, owner.key(), ships);
        new ValueWarnings(findings, file).aboutDeclaration(declaration, subentity, owner.key());
        return subentity;
    }

    private Map<String, @Nullable Object> plainSetting(ShipEntry entry, String key) throws BadFileException {
        return Collections.singletonMap(key, ShipEntry.plain(registry.settingsOf(entry), key));
    }

    /** {@code listedParent} is the parent's frame if the parent has a row of its own. */
    private void place(Assembly assembly, String parentPath, Frame parent, @Nullable Frame listedParent, String remark)
            throws BadFileException {
        for (Item item : assembly.items()) {
            Subentity.Part part = item.part();
            Quaternion orientation = part.orientation().toCore();
            // A parent's factor other than 1 replaces the child's own.
            Frame own = new Frame(
                    asWritten(part.position().toCore()).scale(parent.factor()),
                    Quaternion.of(asWritten(orientation.w()), asWritten(orientation.vector())),
                    parent.factor() == 1 ? item.inside().factor() : parent.factor());
            Frame frame = options.world() && listedParent != null ? own.inside(parent) : own;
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
                    position == null || rotation == null ? "Oolite computes no valid value here" : remark,
                    Findings.ifValid(Scales.ONE.scale(frame.factor())),
                    "",
                    findings.idOf(frame),
                    findings.idOf(listedParent),
                    List.of()));
            place(item.inside(), path, frame, frame, remark);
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
}
