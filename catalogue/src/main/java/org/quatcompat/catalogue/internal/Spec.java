package org.quatcompat.catalogue.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quatcompat.conformance.Grade;
import org.quatcompat.conformance.Operation;
import org.quatcompat.conformance.Outcome;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.convention.EulerConvention;
import org.quatcompat.core.convention.Sense;

/** The one declaration of an operation. Its engine's file fills it in; afterwards it is only read. */
public final class Spec implements Operation {
    private final Dialect dialect;
    private final String name;
    private final Grade grade;
    private final String summary;
    private final List<Edge> edges = new ArrayList<>();
    private final List<Mistake> mistakes = new ArrayList<>();
    private final List<QuirkSpec.Trigger> triggers = new ArrayList<>();
    private final Map<String, String> namedCases = new LinkedHashMap<>();
    private List<Kind> parameters = List.of();
    private int required;
    private Value lastDefault = Value.NULL;
    private Kind result = Kind.VALUE;
    private Formula formula = args -> null;
    private Judge judge = Judge.COMPONENTS;
    private @Nullable Contract contract;
    private boolean takesAnyLength;
    private boolean callsTrigonometry;
    private String ownCall = "";
    private @Nullable Mistake otherBuild;
    private Predicate<Args> restsOnRounding = args -> false;
    private String idea = "";
    private Sense sense = Sense.DIRECT;
    private @Nullable EulerConvention angles;
    private @Nullable Function<Dice, List<?>> generator;

    Spec(Dialect dialect, String shortName, Grade grade, String summary) {
        this.dialect = dialect;
        this.name = dialect.name() + "." + shortName;
        this.grade = grade;
        this.summary = summary;
    }

    public Spec takes(Kind... kinds) {
        parameters = List.of(kinds);
        required = kinds.length;
        return this;
    }

    /** Lets callers leave out the last argument, which then has this value. Test vectors always give it. */
    public Spec lastDefaultsTo(Object value) {
        required--;
        lastDefault = dialect.toValue(value, /* asFloats= */ false);
        return this;
    }

    public Spec gives(Kind kind, Formula computation) {
        result = kind;
        formula = computation;
        return this;
    }

    public Spec judgedBy(Judge how) {
        judge = how;
        return this;
    }

    /** Grades some arguments differently. The first edge that applies gives the grade, and the freest one the latitude. */
    public Spec edge(String when, Grade edgeGrade, Predicate<Args> applies) {
        return edge(when, edgeGrade, Edge.Latitude.CONTRACT, applies);
    }

    public Spec edge(String when, Grade edgeGrade, Edge.Latitude latitude, Predicate<Args> applies) {
        edges.add(new Edge(when, edgeGrade, latitude, applies, ""));
        return this;
    }

    /** Arguments for which the engine's answer was seen, though not as a line of evidence. */
    public Spec observedEdge(String when, String source, Predicate<Args> applies) {
        edges.add(new Edge(when, Grade.OBSERVED, Edge.Latitude.CONTRACT, applies, source));
        return this;
    }

    /** Says what a right answer is, where that is not simply the expected one to about a degree. */
    public Spec keeps(Contract promise) {
        contract = promise;
        return this;
    }

    /** Makes quaternions that are not unit ordinary input. */
    public Spec forAnyLength() {
        takesAnyLength = true;
        return this;
    }

    /** Marks arguments on which the engine's own rounding picks a branch, where nudging them does not show it. */
    public Spec roundingDecides(Predicate<Args> where) {
        restsOnRounding = where;
        return this;
    }

    public Spec signEdge(String when, Grade signGrade, Predicate<Args> applies) {
        return edge(when, signGrade, Edge.Latitude.SIGN, applies);
    }

    /** Names the idea that other engines have their own version of. */
    public Spec versionOf(String sharedIdea) {
        idea = sharedIdea;
        return this;
    }

    /** States how the operation's three angles make a rotation, so that another order can be recognised. */
    public Spec withAngles(EulerConvention convention) {
        return withAngles(convention, Sense.DIRECT);
    }

    public Spec withAngles(EulerConvention convention, Sense ofQuaternion) {
        angles = convention;
        sense = ofQuaternion;
        return this;
    }

    public Spec mistake(Mistake mistake) {
        mistakes.add(mistake);
        return this;
    }

    /** Marks a result whose last digits belong to the C library, and not to the engine. */
    public Spec usesTrigonometry() {
        callsTrigonometry = true;
        return this;
    }

    /** How the engine's own language calls it on arguments a, b, c and so on, for a starter in that language. */
    public Spec calledAs(String code) {
        ownCall = code;
        return this;
    }

    /** What another build of the engine answers. A check finds that uncertain, and fails it only when strict. */
    public Spec inOtherBuild(Mistake build) {
        otherBuild = build;
        return mistake(build);
    }

    /** Adds a named test case, as a JSON array of arguments. */
    public Spec namedCase(String caseName, String arguments) {
        namedCases.put(caseName, arguments);
        return this;
    }

    /** Replaces the usual test arguments, for an operation whose kinds say too little. */
    public Spec drawnBy(Function<Dice, List<?>> draw) {
        generator = draw;
        return this;
    }

    void add(QuirkSpec.Trigger trigger) {
        triggers.add(trigger);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String summary() {
        return summary;
    }

    @Override
    public Grade grade() {
        return grade;
    }

    @Override
    public String signature() {
        StringJoiner shapes = new StringJoiner(", ", "(", ") -> " + result.describe(dialect));
        for (int i = 0; i < parameters.size(); i++) {
            shapes.add((i < required ? "" : "optional ") + parameters.get(i).describe(dialect));
        }
        return shapes.toString();
    }

    public Dialect dialect() {
        return dialect;
    }

    public List<Kind> parameters() {
        return parameters;
    }

    public Kind result() {
        return result;
    }

    public Formula formula() {
        return formula;
    }

    public Contract contract() {
        return contract == null ? Contracts.sameAnswer(this) : contract;
    }

    public boolean restsOnRounding(Args args) {
        return restsOnRounding.test(args);
    }

    public boolean callsTrigonometry() {
        return callsTrigonometry;
    }

    public String ownCall() {
        return ownCall;
    }

    public Optional<Value> answerOfOtherBuild(Args args) {
        return Optional.ofNullable(otherBuild).map(build -> evaluate(build.formula(), args));
    }

    public Judge judge() {
        return judge;
    }

    public List<Edge> edges() {
        return edges;
    }

    public List<Mistake> mistakes() {
        return mistakes;
    }

    public List<QuirkSpec.Trigger> triggers() {
        return triggers;
    }

    public Map<String, String> namedCases() {
        return namedCases;
    }

    public Sense sense() {
        return sense;
    }

    public String idea() {
        return idea;
    }

    public Optional<EulerConvention> angles() {
        return Optional.ofNullable(angles);
    }

    public Optional<Function<Dice, List<?>>> generator() {
        return Optional.ofNullable(generator);
    }

    @Override
    public Outcome call(List<Value> arguments) {
        Args args = read(arguments);
        return new Outcome(
                evaluate(formula, args),
                gradeOf(args),
                quirksMet(args).stream().map(QuirkSpec::id).toList());
    }

    public Args read(List<Value> arguments) {
        if (arguments.size() < required || arguments.size() > parameters.size()) {
            throw new IllegalArgumentException(name + " takes " + parameters.size() + " argument"
                    + (parameters.size() == 1 ? "" : "s") + ", not " + arguments.size() + ": " + signature());
        }
        List<Value> checked = new ArrayList<>();
        for (Value argument : arguments) {
            try {
                checked.add(parameters.get(checked.size()).read(argument, dialect));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        "argument " + (checked.size() + 1) + " of " + name + ": " + e.getMessage(), e);
            }
        }
        if (checked.size() < parameters.size()) {
            checked.add(parameters.get(required).read(lastDefault, dialect));
        }
        return new Args(dialect, checked);
    }

    /** Runs this operation's formula, or another in its place, and shapes the result as this operation's. */
    public Value evaluate(Formula chosen, Args args) {
        return dialect.toValue(chosen.apply(args), result.isFloatIn(dialect));
    }

    public double error(Args args, Value expected, Value actual) {
        try {
            double error = judge.error(args, expected, actual);
            return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
        } catch (IllegalArgumentException wrongShape) {
            return Double.POSITIVE_INFINITY;
        }
    }

    public Grade gradeOf(Args args) {
        Grade weakest = gradeUpToSign(args);
        for (Edge edge : edges) {
            if (edge.signOnly() && edge.applies().test(args)) {
                weakest = weakest.weaker(edge.grade());
            }
        }
        return weakest;
    }

    public Grade gradeUpToSign(Args args) {
        // Only code that was run tells what becomes of NaN and infinity.
        if (grade != Grade.RECORDED && !args.isFinite()) {
            return Grade.ASSUMED;
        }
        for (Edge edge : edges) {
            if (!edge.signOnly() && edge.applies().test(args)) {
                return edge.grade();
            }
        }
        return grade;
    }

    /** What a port may do with these arguments while their grade is weak. */
    public Edge.Latitude latitudeOf(Args args) {
        Edge.Latitude freest = !args.isFinite() || hasZero(args) || (!takesAnyLength && hasNonUnit(args))
                ? Edge.Latitude.ANYTHING
                : Edge.Latitude.CONTRACT;
        for (Edge edge : edges) {
            if (edge.latitude().compareTo(freest) > 0 && edge.applies().test(args)) {
                freest = edge.latitude();
            }
        }
        return freest;
    }

    /** Whether a quaternion or a vector is zero. */
    public boolean hasZero(Args args) {
        return IntStream.range(0, parameters.size())
                .anyMatch(i -> (parameters.get(i) == Kind.QUATERNION
                                || parameters.get(i).isVector())
                        && args.isZero(i));
    }

    /** Whether a quaternion or a normal is not unit, or a matrix is no rotation. */
    public boolean hasNonUnit(Args args) {
        return IntStream.range(0, parameters.size()).anyMatch(i -> switch (parameters.get(i)) {
            case QUATERNION, NORMAL, HP_NORMAL -> args.isNonUnit(i);
            case MATRIX -> args.isSkewed(i);
            default -> false;
        });
    }

    public List<QuirkSpec> quirksMet(Args args) {
        List<QuirkSpec> met = new ArrayList<>();
        for (QuirkSpec.Trigger trigger : triggers) {
            if (trigger.isMetBy(args)) {
                met.add(trigger.quirk());
            }
        }
        return met;
    }
}
