package org.quatcompat.catalogue.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quatcompat.conformance.Catalogue;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.internal.Texts;
import org.quatcompat.placements.FileFormat;

/** The engines that the project knows, and lookups over what they declare. */
public final class Registry {
    /** Every family on the class path or the module path, in an order that does not depend on that path. */
    public static final List<Family> FAMILIES = discover();

    private Registry() {}

    private static List<Family> discover() {
        // No lambda here: each one costs a conversion's start some time.
        Map<String, Family> byPlace = new TreeMap<>();
        for (Family family : ServiceLoader.load(Family.class, Family.class.getClassLoader())) {
            byPlace.put((10_000_000_000L + family.rank()) + family.name(), family);
        }
        return List.copyOf(byPlace.values());
    }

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
        return (Spec) Catalogue.operation(name);
    }

    public static List<QuirkSpec> quirks() {
        return Collections.unmodifiableList(Declared.QUIRKS);
    }

    /** The reader and writer of each family's files. */
    public static List<FileFormat> formats() {
        return List.copyOf(Formats.BY_FAMILY.values());
    }

    /** The format of an engine's files, whatever unit of length it was given. */
    public static Optional<FileFormat> formatOf(Engine engine) {
        return FAMILIES.stream()
                .filter(family ->
                        family.engines().stream().anyMatch(own -> own.name().equals(engine.name())))
                .findFirst()
                .map(family -> Formats.BY_FAMILY.get(family.name()));
    }

    static FileFormat formatOfFamily(String family) {
        return requireNonNull(
                Formats.BY_FAMILY.get(family),
                () -> "the service entry of " + family + " is missing; a merged jar must merge META-INF/services too");
    }

    private static final class Formats {
        static final Map<String, FileFormat> BY_FAMILY = new LinkedHashMap<>();

        static {
            FAMILIES.forEach(family -> family.format().ifPresent(format -> BY_FAMILY.put(family.name(), format)));
        }
    }

    public static List<Idiom> idioms(Concept concept) {
        return FAMILIES.stream()
                .flatMap(family -> family.idioms().stream())
                .filter(idiom -> idiom.concept() == concept)
                .toList();
    }
}
