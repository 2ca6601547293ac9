package org.quatcompat.conformance;

import java.util.Collections;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.internal.Texts;

/** Every operation and every quirk. A lookup of an unknown name throws {@link IllegalArgumentException}, naming the nearest. */
public final class Catalogue {
    static final Index INDEX = ServiceLoader.load(Index.class, Index.class.getClassLoader())
            .iterator()
            .next();

    /** The project's own link to the declarations, which are made of this package's types. It is not for users. */
    public interface Index {
        /** The names of all dialects. */
        List<String> dialects();

        /** The names of a family's dialects, or of the one dialect so called. */
        List<String> dialectsCalled(String name);

        /** The operations of one dialect. */
        List<Operation> operations(String dialect);

        /** The operation of that full name, or null. */
        @Nullable
        Operation find(String name);

        /** The quirks whose ids pass a test. */
        List<Quirk> quirks(Predicate<String> ids);
    }

    private Catalogue() {}

    /** The names of the dialects: {@code core}, the textbook, and one for each engine generation or script. */
    public static List<String> dialects() {
        return INDEX.dialects();
    }

    /** All operations, dialect by dialect. */
    public static List<Operation> operations() {
        return dialects().stream()
                .flatMap(dialect -> operations(dialect).stream())
                .toList();
    }

    /** The operations of one dialect. */
    public static List<Operation> operations(String dialect) {
        return INDEX.operations(dialect);
    }

    /** The operation of that full name. */
    public static Operation operation(String name) {
        Operation found = INDEX.find(name);
        if (found == null) {
            throw Texts.unknown(
                    "operation",
                    name,
                    operations().stream().map(Operation::name).toList());
        }
        return found;
    }

    /** All quirks, starting with those that define each engine. */
    public static List<Quirk> quirks() {
        return INDEX.quirks(id -> true);
    }

    /** The quirks of one dialect, or of a whole family such as {@code unreal}. */
    public static List<Quirk> quirks(String engine) {
        List<String> dialects = INDEX.dialectsCalled(engine);
        return quirks().stream()
                .filter(quirk -> !Collections.disjoint(quirk.engines(), dialects))
                .toList();
    }

    /** The quirk of that id. */
    public static Quirk quirk(String id) {
        return INDEX.quirks(id::equals).stream()
                .findFirst()
                .orElseThrow(() -> Texts.unknown(
                        "quirk", id, quirks().stream().map(Quirk::id).toList()));
    }
}
