package org.quatcompat.oolite.files;

import com.dd.plist.ASCIILocationInformation;
import com.dd.plist.LocationInformation;
import com.dd.plist.NSArray;
import com.dd.plist.NSDictionary;
import com.dd.plist.NSObject;
import com.dd.plist.XMLLocationInformation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Source;

/** One entry of a ship data file, as it is written there. */
record ShipEntry(String file, String key, NSDictionary settings) {
    static List<ShipEntry> allIn(Source source) throws IOException {
        NSObject root = PlistText.parse(source);
        if (root instanceof NSArray pastedList) {
            NSDictionary settings = new NSDictionary();
            settings.put("subentities", pastedList);
            return List.of(new ShipEntry(source.name(), "ship", settings));
        }
        List<ShipEntry> entries = new ArrayList<>();
        if (root instanceof NSDictionary ships) {
            ships.forEach((key, value) -> {
                if (value instanceof NSDictionary settings) {
                    entries.add(new ShipEntry(source.name(), key, settings));
                }
            });
            if (ships.isEmpty() || !entries.isEmpty()) {
                return entries;
            }
        }
        throw new BadFileException(
                source.name(), 0, "this property list is no ship data: it holds no dictionary of ship entries");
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
