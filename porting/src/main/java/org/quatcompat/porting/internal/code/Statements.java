package org.quatcompat.porting.internal.code;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.quatcompat.conformance.Grade;
import org.quatcompat.core.internal.Texts;

/** Translates and checks one statement at a time. Each keeps every variable's physical value, so the whole does too. */
final class Statements {
    private static final Set<String> ANGLE_PARTS = Set.of("pitch", "yaw", "roll");
    private static final Set<String> ANGLE_SUMS = Set.of("eadd", "esub", "escale", "elerp");

    /** Hears a remark, and the id of its quirk or the empty text. */
    private final BiConsumer<String, String> notes;

    private final Language from;
    private final Language to;
    private final Set<String> names = new HashSet<>();
    final Map<String, Type> variables = new LinkedHashMap<>();

    /** What a language that declares at the top of a function needs there. */
    final Set<String> locals = new LinkedHashSet<>();

    Grade grade = Grade.DOCUMENTED;

    Statements(Language from, Language to, BiConsumer<String, String> notes) {
        this.from = from;
        this.to = to;
        this.notes = notes;
    }

    /** Learns what a statement shows of its variables. All statements are studied before any is written. */
    void study(Term source) {
        Term meaning = source.meaning().bounded();
        meaning.each(term -> {
            if (term.is(Term.OWN) && term.args().isEmpty()) {
                names.add(term.variable().key);
            }
        });
        if (meaning.is("assign")) {
            meaning.arg(0).each(part -> {
                if (ANGLE_PARTS.contains(part.op()) && part.arg(0).is(Term.OWN)) {
                    part.arg(0).variable().hasAngleWritten = true;
                }
            });
            if (meaning.arg(0).is(Term.OWN)) {
                meaning.arg(0).variable().assigned.add(meaning.arg(1));
            }
        }
    }

    private void note(String text) {
        notes.accept(text, "");
    }

    /** The code of a statement that has a value or an effect. {@code declared} is null unless it declares a variable. */
    String translate(Term source, @Nullable Variable declared) {
        source.each(term -> {
            if (term.detail() instanceof Rule rule && !rule.note().isEmpty()) {
                note(rule.note());
            }
        });
        Term meaning = Algebra.simplified(held(withUnits(source.meaning().bounded()), /* standsAlone= */ true));
        CodeWriter writer = new CodeWriter(to, this::note, names::contains);
        List<Syntax> steps = writer.steps(meaning).stream()
                .map(step -> written(step, writer))
                .toList();
        String code = steps.stream().map(Syntax::toString).collect(joining("; "));
        Map<String, Type> types = new LinkedHashMap<>();
        meaning.each(term -> {
            if (term.is(Term.OWN) && term.type() != Type.UNKNOWN) {
                types.put(term.variable().key, term.type());
            }
        });
        check(source, code, meaning, types);
        variables.putAll(types);
        Cautions cautions = new Cautions(from, to, this::note);
        cautions.aboutLengths(meaning);
        cautions.aboutNames(meaning);
        cautions.aboutRepeats(source, steps);
        String declaration = declared == null ? "" : declaration(declared);
        return declaration.isEmpty() ? code : declaration + " = " + steps.get(0).part(1);
    }

    private Syntax written(Term step, CodeWriter writer) {
        Syntax written = writer.write(step);
        return step.is("assign")
                ? written.withParts(
                        List.of(written.part(0), copied(writer.standingAlone(written.part(1)), step.arg(1))))
                : writer.standingAlone(written);
    }

    /** Where vectors are shared by reference, a variable needs its own copy to be changed alone. */
    private Syntax copied(Syntax value, Term meaning) {
        boolean isShared = to.is("array-of-3")
                && !from.is("array-of-3")
                && meaning.is(Term.OWN)
                && value.form != Syntax.Form.CALL
                && meaning.type().isSpatial();
        return isShared
                ? Syntax.of(
                        Syntax.Form.CALL,
                        "new",
                        Syntax.of(Syntax.Form.NAME, to.word(meaning.type() == Type.QUAT ? "array-of-4" : "array-of-3")),
                        value)
                : value;
    }

    /** The type and the name; or nothing, where the language declares it elsewhere. */
    String declaration(Variable variable) {
        Type type = isHeldAsQuaternion(variable) ? Type.QUAT : variable.type().held();
        String name = to.nameOf(type, variable.isInteger);
        if (name.isEmpty()) {
            throw new Untranslatable(
                    to.engine.name() + " needs the type of " + variable.key + "; give --var " + variable.key + ":TYPE");
        }
        if (type != Type.UNKNOWN) {
            variables.put(variable.key, type);
        }
        if (to.is("local")) {
            locals.add(to.word("local") + " " + name + " " + variable.key + ";");
        }
        if (to.isIndented()) {
            return to.word("any") + " " + variable.key + (name.equals(to.word("any")) ? "" : ": " + name);
        }
        return to.is("local") ? "" : name + " " + variable.key;
    }

    private boolean isHeldAsQuaternion(Variable variable) {
        return variable.type() == Type.ANGLES && from.is("rotators") && !to.is("rotators") && !variable.hasAngleWritten;
    }

    /** Makes the source's rotators quaternions, where the target has no rotator. */
    private Term held(Term term, boolean standsAlone) {
        boolean dropsAngles = from.is("rotators") && !to.is("rotators");
        if (term.is("assign")
                && term.arg(0).is(Term.OWN)
                && isHeldAsQuaternion(term.arg(0).variable())) {
            if (ANGLE_SUMS.contains(term.arg(1).op())
                    || (term.arg(1).is("angles")
                            && term.arg(1).args().stream()
                                    .map(Algebra::simplified)
                                    .anyMatch(angle -> angle.is(Term.NUMBER) && Math.abs(angle.value()) > 180))) {
                note(term.arg(0).variable().key
                        + " becomes a quaternion, which forgets turns beyond 180 degrees and pitch beyond 90");
            }
            return Term.of("assign", held(term.arg(0), false).arg(0), held(term.arg(1), true));
        }
        Term inner = term.mapArgs(arg -> held(arg, term.is(Term.OWN)));
        if (term.is(Term.OWN) && isHeldAsQuaternion(term.variable())) {
            inner = Term.of("toAngles", new Term(Term.OWN, Type.QUAT, inner.args(), inner.detail()));
        } else if (term.is(Term.OWN)
                && term.type() == Type.ANGLES
                && !to.is("rotators")
                && (dropsAngles || !to.is("angles"))) {
            note(term.variable().key + " holds angles, as " + String.join(" ", to.words("angles-are")));
        }
        return standsAlone && dropsAngles && inner.type() == Type.ANGLES ? Term.of("toQuat", inner) : inner;
    }

    /** A function that needs unit vectors means the plain rotation if it gets them, and its own formula otherwise. */
    private Term withUnits(Term given) {
        Term term = given.mapArgs(this::withUnits);
        if (term.is(Term.OWN) && term.type() == Type.QUAT) {
            term.variable().isTakenAsUnit = isAlwaysUnit(term.variable());
        }
        if (!term.is("rawAxisAngle") && !term.is("rawBetween")) {
            return term;
        }
        List<Term> vectors = term.args().stream()
                .filter(arg -> arg.type() == Type.VECTOR)
                .map(Algebra::simplified)
                .toList();
        for (Term vector : vectors) {
            Term plain = vector.is("vneg") ? vector.arg(0) : vector;
            if (plain.is(Term.OWN) && isAlwaysUnit(plain.variable())) {
                plain.variable().isTakenAsUnit = true;
                if (plain.variable().assigned.isEmpty()) {
                    note(plain.variable().key + " is taken to have unit length, as " + from.engine.name()
                            + " needs here");
                }
            }
        }
        return vectors.stream().allMatch(Algebra::isUnit)
                ? Term.of(term.is("rawBetween") ? "between" : "axisAngle", term.args())
                : term;
    }

    /** Only what the text itself computes can be seen not to be. */
    private static boolean isAlwaysUnit(Variable variable) {
        return variable.assigned.stream()
                .map(Algebra::simplified)
                .allMatch(value -> value.type() == Type.QUAT
                        ? !value.has(part -> part.is("quat") && !Algebra.isUnit(part)) || value.is("normalize")
                        : value.is(Term.OWN)
                                || Algebra.isUnit(value)
                                || (value.is("rotate") && Algebra.isUnit(value.arg(1))));
    }

    private void check(Term source, String written, Term meaning, Map<String, Type> types) {
        Term readBack;
        try {
            Script script = new Script(to, written, types);
            List<Term> steps = new ArrayList<>();
            for (Script.Parsed parsed : script.pieces) {
                if (parsed.failure() != null) {
                    throw parsed.failure();
                }
                steps.add(script.reader.read(
                        parsed.statements().get(0),
                        meaning.type() == Type.UNKNOWN
                                ? Type.values(/* withStatements= */ true)
                                : EnumSet.of(meaning.type())));
            }
            readBack = steps.size() == 1 ? steps.get(0) : Term.of("both", steps);
        } catch (Untranslatable e) {
            throw new Untranslatable(
                    "its translation `" + Texts.excerpt(written) + "` cannot be checked: " + e.getMessage());
        }
        Set<String> integers = new HashSet<>();
        source.each(term -> integers.add(term.is(Term.OWN) && term.variable().isInteger ? term.variable().key : ""));
        readBack.each(term -> {
            if (term.is(Term.OWN)) {
                term.variable().isInteger = integers.contains(term.variable().key);
            }
        });
        SideBySide run = SideBySide.run(new SideBySide.Side(from, source), new SideBySide.Side(to, readBack));
        if (!run.fault().isEmpty()) {
            throw new Untranslatable(
                    "the nearest code, `" + Texts.excerpt(written) + "`, gives another result for " + run.fault());
        }
        grade = grade.weaker(run.grade());
        run.partings().forEach(notes);
    }
}
