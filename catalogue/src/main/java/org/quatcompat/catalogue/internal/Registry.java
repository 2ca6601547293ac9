package org.quatcompat.catalogue.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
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

    /** One family's declarations. They are made when first used: a conversion needs none, and a check mostly one family's. */
    private record Declared(List<Dialect> dialects, List<QuirkSpec> quirks) {
        private static final Map<Family, Declared> MADE = new ConcurrentHashMap<>();

        static Declared by(Family family) {
            return MADE.computeIfAbsent(family, key -> {
                List<Dialect> dialects = family.dialects();
                return new Declared(dialects, family.quirks(dialects));
            });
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
        return FAMILIES.stream()
                .flatMap(family -> Declared.by(family).dialects().stream())
                .toList();
    }

    public static Dialect dialect(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        String own = engines().stream()
                .filter(engine -> engine.names().contains(lower))
                .map(Engine::name)
                .findFirst()
                .orElse(lower);
        Dialect found = findDialect(own);
        if (found == null && engines().stream().anyMatch(engine -> engine.name().equals(own))) {
            throw new IllegalArgumentException(own + " is only a frame to convert from and to, and has no operations");
        }
        if (found == null) {
            throw Texts.unknown(
                    "engine", name, dialects().stream().map(Dialect::name).toList());
        }
        return found;
    }

    private static @Nullable Dialect findDialect(String name) {
        for (Family family : likeliestFirst(name)) {
            for (Dialect dialect : Declared.by(family).dialects()) {
                if (dialect.name().equals(name)) {
                    return dialect;
                }
            }
        }
        return null;
    }

    private static List<Family> likeliestFirst(String dialect) {
        List<Family> families = new ArrayList<>(FAMILIES);
        families.sort(Comparator.comparing(family -> !family.name().equals(dialect)));
        return families;
    }

    /** The names of a family's dialects, or of the one dialect so called. */
    public static List<String> dialectsCalled(String name) {
        return FAMILIES.stream()
                .filter(family -> family.name().equals(name))
                .findFirst()
                .map(family -> Declared.by(family).dialects())
                .orElseGet(() -> List.of(dialect(name)))
                .stream()
                .map(Dialect::name)
                .toList();
    }

    public static Family familyOf(Dialect dialect) {
        return likeliestFirst(dialect.name()).stream()
                .filter(family -> Declared.by(family).dialects().stream()
                        .anyMatch(own -> own.name().equals(dialect.name())))
                .findFirst()
                .orElseThrow();
    }

    public static @Nullable Spec find(String name) {
        int dot = name.indexOf('.');
        Dialect dialect = dot < 0 ? null : findDialect(name.substring(0, dot));
        return dialect == null ? null : dialect.find(name.substring(dot + 1));
    }

    public static Spec operation(String name) {
        return (Spec) Catalogue.operation(name);
    }

    /** Those that define an engine come first. */
    public static List<QuirkSpec> quirks() {
        return FAMILIES.stream()
                .flatMap(family -> Declared.by(family).quirks().stream())
                .sorted(Comparator.comparing(quirk -> !quirk.leads()))
                .toList();
    }

    /** The reader and writer of each family's files. */
    public static List<FileFormat> formats() {
        return List.copyOf(Formats.BY_FAMILY.values());
    }

    /** The format of an engine's files, whatever unit of length it was given. */
    public static Optional<FileFormat> formatOf(Engine engine) {
        return familyOf(engine).map(family -> Formats.BY_FAMILY.get(family.name()));
    }

    public static Optional<Family> familyOf(Engine engine) {
        for (Family family : FAMILIES) {
            for (Engine own : family.engines()) {
                if (own.name().equals(engine.name())) {
                    return Optional.of(family);
                }
            }
        }
        return Optional.empty();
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
