package org.quatcompat.catalogue.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Quirk;
import org.quatcompat.conformance.Value;

/** The one declaration of a quirk: its description, the calls that meet it, and what the textbook gives there. */
public final class QuirkSpec {
    /** A difference from the textbook below this share of the result is rounding, not a quirk. */
    private static final double NOTICEABLE = 1e-5;

    private final String id;
    private final Grade grade;
    private final String versions;
    private final String source;
    private final List<Dialect> dialects;
    private final List<Trigger> triggers = new ArrayList<>();
    private String summary = "";
    private String workaround = "";
    private String example = "[]";
    private String nearMiss = "[]";
    private int edition = 1;
    private boolean leads;
    private boolean isConvention;
    private boolean restsOnFloats;

    /** A quirk in one operation. It is met where the condition holds and the result departs from the textbook's. */
    public record Trigger(QuirkSpec quirk, Spec operation, Predicate<Args> condition, Formula textbook) {
        public boolean isMetBy(Args args) {
            try {
                if (!condition.test(args)) {
                    return false;
                }
                Value wanted = operation.evaluate(textbook, args);
                double noticeable =
                        quirk.restsOnFloats || !operation.result().isReal() ? 0 : NOTICEABLE * Numbers.largest(wanted);
                return Numbers.distance(wanted, operation.evaluate(operation.formula(), args)) > noticeable;
            } catch (IllegalArgumentException noTextbookAnswer) {
                return false;
            }
        }
    }

    public QuirkSpec(String id, Grade grade, String versions, String source, List<Dialect> dialects) {
        this.id = id;
        this.grade = grade;
        this.versions = versions;
        this.source = source;
        this.dialects = dialects;
    }

    public QuirkSpec says(String what, String remedy) {
        summary = what;
        workaround = remedy;
        return this;
    }

    /** Ties the quirk to operations, named without their dialect and separated by spaces. The first one runs the example. */
    public QuirkSpec in(String operations, Predicate<Args> condition, Formula textbook) {
        for (String shortName : operations.split(" ", -1)) {
            List<Spec> found = dialects.stream()
                    .flatMap(dialect -> Stream.ofNullable(dialect.find(shortName)))
                    .toList();
            if (found.isEmpty()) {
                throw new IllegalStateException(id + " names no operation " + shortName);
            }
            for (Spec operation : found) {
                Trigger trigger = new Trigger(this, operation, condition, textbook);
                triggers.add(trigger);
                operation.add(trigger);
            }
        }
        return this;
    }

    public QuirkSpec in(String operations, Formula textbook) {
        return in(operations, args -> true, textbook);
    }

    /** Arguments that meet the quirk, and similar ones that do not. An apostrophe stands for a double quote. */
    public QuirkSpec shownBy(String meeting, String missing) {
        example = meeting.replace('\'', '"');
        nearMiss = missing.replace('\'', '"');
        return this;
    }

    /** Marks one of the quirks that define an engine. */
    public QuirkSpec leading() {
        leads = true;
        return this;
    }

    /** Marks a quirk of float rounding or range, which a port in doubles cannot be asked to have. */
    public QuirkSpec restingOnFloats() {
        restsOnFloats = true;
        return this;
    }

    /** Marks a convention, which a correct port makes up for, so that it is never blamed for a disagreement. */
    public QuirkSpec conventional() {
        isConvention = true;
        return this;
    }

    /** The edition of the test cases that first had its example. Results written before then need not answer it. */
    public QuirkSpec since(int firstEdition) {
        edition = firstEdition;
        return this;
    }

    public int edition() {
        return edition;
    }

    public boolean isConvention() {
        return isConvention;
    }

    public String id() {
        return id;
    }

    public String summary() {
        return summary;
    }

    public boolean leads() {
        return leads;
    }

    public boolean restsOnFloats() {
        return restsOnFloats;
    }

    public Spec exampleOperation() {
        return triggers.get(0).operation();
    }

    public List<Value> example() {
        return Value.parse(example).items();
    }

    public List<Value> nearMiss() {
        return Value.parse(nearMiss).items();
    }

    /** What the example's operation would give without the quirk, if the textbook has an answer. */
    public Optional<Value> textbookFor(Args args) {
        Trigger trigger = triggers.get(0);
        try {
            // The formula speaks only of the arguments that the quirk is about.
            return Optional.of(trigger.operation().evaluate(trigger.textbook(), args))
                    .filter(answer -> !answer.isNull() && trigger.condition().test(args));
        } catch (IllegalArgumentException noAnswer) {
            return Optional.empty();
        }
    }

    public Quirk describe() {
        Spec operation = exampleOperation();
        Args args = operation.read(example());
        return new Quirk(
                id,
                triggers.stream()
                        .map(trigger -> trigger.operation().dialect().name())
                        .distinct()
                        .toList(),
                versions,
                summary,
                grade,
                source,
                workaround,
                new Quirk.Example(
                        operation.name(),
                        Value.of(example()),
                        operation.evaluate(operation.formula(), args),
                        operation.evaluate(triggers.get(0).textbook(), args)));
    }
}
