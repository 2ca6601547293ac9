package org.quatcompat.conformance.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quatcompat.catalogue.internal.Spec;

/** Cases that are held in memory. */
final class StoredBatch implements Batch {
    private final Spec operation;
    private final List<TestCase> cases;
    private final Map<String, Integer> indexes = new HashMap<>();

    StoredBatch(Spec operation, List<TestCase> cases) {
        this.operation = operation;
        this.cases = cases;
        for (int i = 0; i < cases.size(); i++) {
            indexes.put(cases.get(i).id(), i);
        }
    }

    @Override
    public Spec operation() {
        return operation;
    }

    @Override
    public int size() {
        return cases.size();
    }

    @Override
    public TestCase get(int index) {
        return cases.get(index);
    }

    @Override
    public String id(int index) {
        return cases.get(index).id();
    }

    @Override
    public int indexOf(String id) {
        return indexes.getOrDefault(id, -1);
    }
}
