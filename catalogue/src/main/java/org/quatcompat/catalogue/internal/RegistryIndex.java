package org.quatcompat.catalogue.internal;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.quatcompat.conformance.Catalogue;
import org.quatcompat.conformance.Operation;
import org.quatcompat.conformance.Quirk;

/** Serves the declarations to {@link Catalogue}. */
public final class RegistryIndex implements Catalogue.Index {
    @Override
    public List<String> dialects() {
        return Registry.dialects().stream().map(Dialect::name).toList();
    }

    @Override
    public List<String> dialectsCalled(String name) {
        return Registry.dialectsCalled(name);
    }

    @Override
    public List<Operation> operations(String dialect) {
        return List.copyOf(Registry.dialect(dialect).operations());
    }

    @Override
    public @Nullable Operation find(String name) {
        return Registry.find(name);
    }

    @Override
    public List<Quirk> quirks(Predicate<String> ids) {
        return Registry.quirks().stream()
                .filter(quirk -> ids.test(quirk.id()))
                .map(QuirkSpec::describe)
                .toList();
    }
}
