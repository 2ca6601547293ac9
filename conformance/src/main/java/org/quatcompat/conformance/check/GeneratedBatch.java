package org.quatcompat.conformance.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.quatcompat.catalogue.internal.Args;
import org.quatcompat.catalogue.internal.Dice;
import org.quatcompat.catalogue.internal.Evidence;
import org.quatcompat.catalogue.internal.QuirkSpec;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Value;
import org.quatcompat.conformance.internal.cases.Conditioning;
import org.quatcompat.conformance.internal.cases.EdgeArguments;
import org.quatcompat.conformance.internal.cases.RandomArguments;

/**
 * An operation's random cases, and then its fixed ones, newest first. In that order, a results file that was cut short
 * always lacks a case that is known to exist, whatever its count and its age.
 */
final class GeneratedBatch implements Batch {
    private final Spec operation;
    private final long seed;
    private final int count;
    private final String randomPrefix;
    private final List<Draft> fixed = new ArrayList<>();
    private final Map<String, Integer> indexes = new HashMap<>();

    /** A call with our own result. Its tolerance costs far more than that, so it waits until the case is asked for. */
    private record Draft(
            String id,
            Args args,
            Value ours,
            int edition,
            @Nullable Evidence line) {}

    GeneratedBatch(Spec operation, long seed, int count) {
        this.operation = operation;
        this.seed = seed;
        this.count = count;
        this.randomPrefix = operation.name() + "/random/" + seed + "/";
        for (EdgeArguments.Named named : EdgeArguments.of(operation)) {
            draft(operation.name() + "/" + named.name(), named.arguments(), named.edition())
                    .ifPresent(fixed::add);
        }
        List<Evidence> evidence = Evidence.of(operation);
        for (int i = 0; i < evidence.size(); i++) {
            Evidence line = evidence.get(i);
            Args args = operation.read(line.args().items());
            fixed.add(new Draft(
                    operation.name() + "/evidence/" + i,
                    args,
                    operation.evaluate(operation.formula(), args),
                    line.edition(),
                    line));
        }
        fixed.sort(Comparator.comparingInt(draft -> -draft.edition()));
        fixed.forEach(draft -> indexes.put(draft.id(), count + indexes.size()));
    }

    @Override
    public Spec operation() {
        return operation;
    }

    @Override
    public int size() {
        return count + fixed.size();
    }

    @Override
    public String id(int index) {
        return index < count ? randomPrefix + index : fixed.get(index - count).id();
    }

    @Override
    public int edition(int index) {
        return index < count ? 1 : fixed.get(index - count).edition();
    }

    @Override
    public int indexOf(String id) {
        if (!id.startsWith(randomPrefix)) {
            return indexes.getOrDefault(id, -1);
        }
        try {
            int index = Integer.parseInt(id.substring(randomPrefix.length()));
            return index >= 0 && index < count && id(index).equals(id) ? index : -1;
        } catch (NumberFormatException notOurs) {
            return -1;
        }
    }

    @Override
    public TestCase get(int index) {
        Draft draft = index < count ? drawn(index) : fixed.get(index - count);
        Args args = draft.args();
        Evidence line = draft.line();
        List<QuirkSpec> quirks = operation.quirksMet(args);
        Conditioning conditioning = new Conditioning(operation, args, draft.ours());
        // A port's test may repeat what the documentation says, and that makes the call no less known.
        UnaryOperator<Grade> known =
                declared -> line == null || declared.compareTo(line.grade()) < 0 ? declared : line.grade();
        return new TestCase(
                draft.id(),
                operation.name(),
                args.values(),
                line == null ? draft.ours() : line.expect(),
                known.apply(operation.gradeOf(args)),
                known.apply(operation.gradeUpToSign(args)),
                (line == null ? 0 : line.tolerance()) + conditioning.tolerance(),
                conditioning.restsOnRounding() || quirks.stream().anyMatch(QuirkSpec::restsOnFloats),
                quirks.stream().map(QuirkSpec::id).toList(),
                line == null ? "" : line.source());
    }

    private Draft drawn(int index) {
        Dice dice = new Dice(seed, operation.name(), index);
        Optional<Draft> drawn;
        do {
            drawn = draft(id(index), RandomArguments.draw(operation, dice), 1);
        } while (drawn.isEmpty());
        return drawn.get();
    }

    /** Empty where the textbook has no answer, as for the angle to a zero quaternion. */
    private Optional<Draft> draft(String id, List<?> arguments, int edition) {
        try {
            Args args = operation.read(operation
                    .dialect()
                    .toValue(arguments, /* asFloats= */ false)
                    .items());
            return Optional.of(new Draft(id, args, operation.evaluate(operation.formula(), args), edition, null));
        } catch (IllegalArgumentException noAnswer) {
            return Optional.empty();
        }
    }
}
