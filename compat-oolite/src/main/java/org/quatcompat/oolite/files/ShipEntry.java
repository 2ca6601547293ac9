package org.quatcompat.oolite.files;

import com.dd.plist.ASCIILocationInformation;
import com.dd.plist.LocationInformation;
import com.dd.plist.NSArray;
import com.dd.plist.NSDictionary;
import com.dd.plist.NSObject;
import com.dd.plist.XMLLocationInformation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Source;

/** One entry of a ship data file. An override can bring a setting from another file. */
record ShipEntry(String file, int line, String key, Map<String, Setting> settings) {
    record Setting(String file, NSObject value) {
        int line() {
            return lineOf(value);
        }
    }

    static List<ShipEntry> allIn(Source source) throws IOException {
        NSObject root = PlistText.parse(source);
        if (root instanceof NSArray pastedList) {
            return List.of(new ShipEntry(
                    source.name(), 1, "ship", Map.of("subentities", new Setting(source.name(), pastedList))));
        }
        List<ShipEntry> entries = new ArrayList<>();
        if (root instanceof NSDictionary ships) {
            ships.forEach((key, value) -> {
                if (value instanceof NSDictionary written) {
                    Map<String, Setting> settings = new HashMap<>();
                    written.forEach((name, setting) -> settings.put(name, new Setting(source.name(), setting)));
                    entries.add(new ShipEntry(source.name(), lineOf(written), key, settings));
                }
            });
            if (ships.isEmpty() || !entries.isEmpty()) {
                return entries;
            }
        }
        throw new BadFileException(
                source.name(), 0, "this property list is no ship data: it holds no dictionary of ship entries");
    }

    ShipEntry overriddenBy(ShipEntry override) {
        Map<String, Setting> merged = new HashMap<>(settings);
        merged.putAll(override.settings);
        return new ShipEntry(file, line, key, merged);
    }

    static @Nullable Object plain(Map<String, Setting> settings, String name) {
        Setting setting = settings.get(name);
        return setting == null ? null : plain(setting.value());
    }

    static int lineOf(@Nullable NSObject value) {
        return value == null ? 0 : lineOf(value.getLocationInformation());
    }

    static int lineOf(@Nullable LocationInformation location) {
        return location instanceof ASCIILocationInformation ascii
                ? ascii.getLineNumber()
                : location instanceof XMLLocationInformation xml ? Math.max(0, xml.getLineNumber()) : 0;
    }

    /** A value as the strings, numbers, booleans, lists and maps that the engine's functions take. */
    static @Nullable Object plain(@Nullable NSObject value) {
        if (value instanceof NSDictionary dictionary) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            dictionary.forEach((key, item) -> map.put(key, plain(item)));
            return map;
        }
        if (value instanceof NSArray array) {
            return Stream.of(array.getArray()).map(ShipEntry::plain).toList();
        }
        return value == null ? null : value.toJavaObject();
    }
}
