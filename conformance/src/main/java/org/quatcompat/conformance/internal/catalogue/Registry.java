package org.quatcompat.conformance.internal.catalogue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quatcompat.conformance.internal.Texts;
import org.quatcompat.conformance.internal.engines.CoreFamily;
import org.quatcompat.conformance.internal.engines.OoliteFamily;
import org.quatcompat.conformance.internal.engines.UnityFamily;
import org.quatcompat.conformance.internal.engines.UnrealFamily;
import org.quatcompat.core.convention.Engine;

/** The engines that the project knows, and lookups over what they declare. */
public final class Registry {
    /** The one line of registration. */
    public static final List<Family> FAMILIES =
            List.of(new CoreFamily(), new UnrealFamily(), new UnityFamily(), new OoliteFamily());

    private Registry() {}

    /** Holds the declarations back until they are first used: a conversion needs none of them. */
    private static final class Declared {
        static final Map<String, List<Dialect>> BY_FAMILY = new LinkedHashMap<>();
        static final Map<String, Spec> OPERATIONS = new LinkedHashMap<>();
        static final List<QuirkSpec> QUIRKS = new ArrayList<>();

        static {
            for (Family family : FAMILIES) {
                List<Dialect> dialects = family.dialects();
                BY_FAMILY.put(family.name(), dialects);
                QUIRKS.addAll(family.quirks(dialects));
                dialects.forEach(dialect -> dialect.operations().forEach(op -> OPERATIONS.put(op.name(), op)));
            }
            QUIRKS.sort(Comparator.comparing(quirk -> !quirk.leads()));
        }
    }

    public static List<Engine> engines() {
        List<Engine> engines = new ArrayList<>();
        for (Family family : FAMILIES) {
            engines.addAll(family.engines());
        }
        return engines;
    }

    public static List<Dialect> dialects() {
        return Declared.BY_FAMILY.values().stream().flatMap(List::stream).toList();
    }

    public static Dialect dialect(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        String own = engines().stream()
                .filter(engine -> engine.names().contains(lower))
                .map(Engine::name)
                .findFirst()
                .orElse(lower);
        return dialects().stream()
                .filter(dialect -> dialect.name().equals(own))
                .findFirst()
                .orElseThrow(() -> Texts.unknown(
                        "engine", name, dialects().stream().map(Dialect::name).toList()));
    }

    /** The names of a family's dialects, or of the one dialect so called. */
    public static List<String> dialectsCalled(String name) {
        List<Dialect> family = Declared.BY_FAMILY.get(name);
        return (family == null ? List.of(dialect(name)) : family)
                .stream().map(Dialect::name).toList();
    }

    public static Family familyOf(Dialect dialect) {
        return FAMILIES.stream()
                .filter(family -> dialectsCalled(family.name()).contains(dialect.name()))
                .findFirst()
                .orElseThrow();
    }

    public static @Nullable Spec find(String name) {
        return Declared.OPERATIONS.get(name);
    }

    public static Spec operation(String name) {
        Spec found = find(name);
        if (found == null) {
            throw Texts.unknown("operation", name, Declared.OPERATIONS.keySet());
        }
        return found;
    }

    public static List<QuirkSpec> quirks() {
        return Collections.unmodifiableList(Declared.QUIRKS);
    }
}
