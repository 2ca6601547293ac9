package org.quatcompat.conformance.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
 * An operation's random cases, and then its fixed ones. In that order, a results file that was cut short always lacks
 * a case that is known to exist, whatever the count was.
 */
final class GeneratedBatch implements Batch {
    private final Spec operation;
    private final long seed;
    private final int count;
    private final String randomPrefix;
    private final StoredBatch fixed;

    GeneratedBatch(Spec operation, long seed, int count) {
        this.operation = operation;
        this.seed = seed;
        this.count = count;
        this.randomPrefix = operation.name() + "/random/" + seed + "/";
        List<TestCase> cases = new ArrayList<>();
        EdgeArguments.of(operation)
                .forEach((name, arguments) ->
                        caseOf(operation.name() + "/" + name, arguments).ifPresent(cases::add));
        List<Evidence> evidence = Evidence.of(operation);
        for (int i = 0; i < evidence.size(); i++) {
            cases.add(caseOf(operation.name() + "/evidence/" + i, evidence.get(i)));
        }
        this.fixed = new StoredBatch(operation, cases);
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
    public TestCase get(int index) {
        if (index >= count) {
            return fixed.get(index - count);
        }
        Dice dice = new Dice(seed, operation.name(), index);
        Optional<TestCase> drawn;
        do {
            drawn = caseOf(id(index), RandomArguments.draw(operation, dice));
        } while (drawn.isEmpty());
        return drawn.get();
    }

    @Override
    public String id(int index) {
        return index < count ? randomPrefix + index : fixed.id(index - count);
    }

    @Override
    public int indexOf(String id) {
        if (!id.startsWith(randomPrefix)) {
            int index = fixed.indexOf(id);
            return index < 0 ? -1 : count + index;
        }
        try {
            int index = Integer.parseInt(id.substring(randomPrefix.length()));
            return index >= 0 && index < count && id(index).equals(id) ? index : -1;
        } catch (NumberFormatException notOurs) {
            return -1;
        }
    }

    /** Empty where the textbook has no answer, as for the angle to a zero quaternion. */
    private Optional<TestCase> caseOf(String id, List<?> arguments) {
        try {
            Args args = operation.read(operation
                    .dialect()
                    .toValue(arguments, /* asFloats= */ false)
                    .items());
            Value result = operation.evaluate(operation.formula(), args);
            return Optional.of(
                    caseOf(id, args, result, result, operation.gradeOf(args), operation.gradeUpToSign(args), 0, ""));
        } catch (IllegalArgumentException noAnswer) {
            return Optional.empty();
        }
    }

    private TestCase caseOf(String id, Evidence evidence) {
        Args args = operation.read(evidence.args().items());
        return caseOf(
                id,
                args,
                operation.evaluate(operation.formula(), args),
                evidence.expect(),
                evidence.grade(),
                evidence.grade(),
                evidence.tolerance(),
                evidence.source());
    }

    private TestCase caseOf(
            String id,
            Args args,
            Value ours,
            Value expect,
            Grade grade,
            Grade upToSign,
            double leastTolerance,
            String source) {
        List<QuirkSpec> quirks = operation.quirksMet(args);
        Conditioning conditioning = new Conditioning(operation, args, ours);
        return new TestCase(
                id,
                operation.name(),
                args.values(),
                expect,
                grade,
                upToSign,
                leastTolerance + conditioning.tolerance(),
                conditioning.restsOnRounding() || quirks.stream().anyMatch(QuirkSpec::restsOnFloats),
                quirks.stream().map(QuirkSpec::id).toList(),
                source);
    }
}
