package org.quatcompat.conformance;

import java.util.Collections;
import java.util.List;
import org.quatcompat.conformance.internal.Texts;
import org.quatcompat.conformance.internal.catalogue.Dialect;
import org.quatcompat.conformance.internal.catalogue.QuirkSpec;
import org.quatcompat.conformance.internal.catalogue.Registry;

/** Every operation and every quirk. A lookup of an unknown name throws {@link IllegalArgumentException}, naming the nearest. */
public final class Catalogue {
    private Catalogue() {}

    /** The names of the dialects: {@code core}, the textbook, and one for each engine generation or script. */
    public static List<String> dialects() {
        return Registry.dialects().stream().map(Dialect::name).toList();
    }

    /** All operations, dialect by dialect. */
    public static List<Operation> operations() {
        return Registry.dialects().stream()
                .<Operation>flatMap(dialect -> dialect.operations().stream())
                .toList();
    }

    /** The operations of one dialect. */
    public static List<Operation> operations(String dialect) {
        return List.copyOf(Registry.dialect(dialect).operations());
    }

    /** The operation of that full name. */
    public static Operation operation(String name) {
        return Registry.operation(name);
    }

    /** All quirks, starting with those that define each engine. */
    public static List<Quirk> quirks() {
        return Registry.quirks().stream().map(QuirkSpec::describe).toList();
    }

    /** The quirks of one dialect, or of a whole family such as {@code unreal}. */
    public static List<Quirk> quirks(String engine) {
        List<String> dialects = Registry.dialectsCalled(engine);
        return quirks().stream()
                .filter(quirk -> !Collections.disjoint(quirk.engines(), dialects))
                .toList();
    }

    /** The quirk of that id. */
    public static Quirk quirk(String id) {
        List<QuirkSpec> all = Registry.quirks();
        return all.stream()
                .filter(quirk -> quirk.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Texts.unknown(
                        "quirk", id, all.stream().map(QuirkSpec::id).toList()))
                .describe();
    }
}
