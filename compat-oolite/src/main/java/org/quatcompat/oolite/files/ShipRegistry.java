package org.quatcompat.oolite.files;

import com.dd.plist.NSString;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.internal.Ancestry;
import org.quatcompat.placements.internal.Findings;

/** The entries as the game has them: all files merged with the last winning, then the overrides, then like_ship. */
final class ShipRegistry implements Ancestry.Rule<ShipEntry, Map<String, ShipEntry.Setting>> {
    private static final List<String> INHERITED =
            List.of("subentities", "frangible", "setup_actions", "model_scale_factor");

    private final Map<String, ShipEntry> byKey = new LinkedHashMap<>();
    private final Ancestry<ShipEntry, Map<String, ShipEntry.Setting>> inherited = new Ancestry<>(this);
    private final Findings findings;

    ShipRegistry(List<ShipEntry> entries, List<ShipEntry> overrides, Findings findings) {
        this.findings = findings;
        entries.forEach(entry -> byKey.put(entry.key(), entry));
        for (ShipEntry override : overrides) {
            if (byKey.computeIfPresent(override.key(), (key, entry) -> entry.overriddenBy(override)) == null
                    && override.settings().containsKey("subentities")) {
                findings.warn(
                        override.file(),
                        override.line(),
                        "the entry " + override.key() + " is in none of the given files, so its override is not listed",
                        "");
            }
        }
        dropCycles();
    }

    private void dropCycles() {
        Map<String, String> reachedFrom = new HashMap<>();
        List<ShipEntry> members = new ArrayList<>();
        for (ShipEntry start : byKey.values()) {
            List<ShipEntry> chain = new ArrayList<>();
            ShipEntry next = start;
            for (; next != null && reachedFrom.putIfAbsent(next.key(), start.key()) == null; next = parentOf(next)) {
                chain.add(next);
            }
            if (next != null && !chain.isEmpty() && start.key().equals(reachedFrom.get(next.key()))) {
                members.addAll(chain.subList(
                        chain.stream().map(ShipEntry::key).toList().indexOf(next.key()), chain.size()));
            }
        }
        for (ShipEntry member : members) {
            findings.warn(
                    member.file(),
                    member.line(),
                    "Oolite drops " + member.key() + ": its like_ship parents form a cycle",
                    "");
            byKey.remove(member.key());
        }
    }

    Collection<ShipEntry> entries() {
        return byKey.values();
    }

    @Nullable
    ShipEntry find(String key) {
        return byKey.get(key);
    }

    /** A child's keys replace its parent's whole. Only the keys that bear on placements are kept. */
    Map<String, ShipEntry.Setting> settingsOf(ShipEntry entry) throws BadFileException {
        return inherited.of(entry);
    }

    private static ShipEntry.@Nullable Setting likenessOf(ShipEntry entry) {
        return entry.settings().getOrDefault("like_ship", entry.settings().get("like_effect"));
    }

    @Override
    public @Nullable ShipEntry parentOf(ShipEntry entry) {
        ShipEntry.Setting like = likenessOf(entry);
        return like != null && like.value() instanceof NSString key ? byKey.get(key.getContent()) : null;
    }

    @Override
    public Map<String, ShipEntry.Setting> derive(ShipEntry entry, @Nullable Map<String, ShipEntry.Setting> ofParent) {
        ShipEntry.Setting like = likenessOf(entry);
        if (like != null && ofParent == null) {
            findings.warn(
                    like.file(),
                    like.line(),
                    "the like_ship parent " + ShipEntry.plain(like.value()) + " of " + entry.key()
                            + " is in none of the given files, so what it would inherit is not listed",
                    "");
        }
        Map<String, ShipEntry.Setting> settings = new HashMap<>(ofParent == null ? Map.of() : ofParent);
        entry.settings().forEach((key, setting) -> {
            if (INHERITED.contains(key)) {
                settings.put(key, setting);
            }
        });
        return settings;
    }

    @Override
    public BadFileException fault(ShipEntry entry, String cause) {
        return new BadFileException(entry.file(), entry.line(), "through like_ship, " + entry.key() + " " + cause);
    }
}
