package org.quatcompat.porting.internal.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * What a piece of code means.
 *
 * @param op the name of a meaning, or one of the constants here
 * @param detail a number's value, a hole's name, a {@link Mention} or a {@link Rule}; or else the empty text
 */
record Term(String op, Type type, List<Term> args, Object detail) {
    static final String NUMBER = "#";
    static final String HOLE = "?";

    /** Something of the user's. Its arguments are its owner, if it has one, and then what it is called or indexed with. */
    static final String OWN = "$";

    /** One spelling of a language, with what stands in its holes. */
    static final String SPELLED = "=";

    /** Keeps its one argument from being simplified into what is around it. */
    static final String SEALED = "!";

    /** How something of the user's was written. */
    record Mention(Variable variable, Syntax.Form form, String text, String joint) {}

    static Term number(double value) {
        return new Term(NUMBER, Type.NUMBER, List.of(), value + 0.0);
    }

    static Term of(String op, Term... args) {
        return of(op, List.of(args));
    }

    static Term of(String op, List<Term> args) {
        return new Term(
                op,
                op.equals("choose")
                        ? args.get(1).type()
                        : op.equals(SEALED) ? args.get(0).type() : Meanings.typeOf(op),
                args,
                "");
    }

    /** Reads a meaning as the rule files write it, such as {@code slerp(q, q2, clamp01(n))}. */
    static Term parse(Syntax syntax) {
        if (syntax.form == Syntax.Form.NUMBER || syntax.form == Syntax.Form.UNARY) {
            return number(
                    syntax.form == Syntax.Form.NUMBER
                            ? syntax.number()
                            : -syntax.part(0).number());
        }
        Type hole = syntax.form == Syntax.Form.NAME ? Type.ofHole(syntax.text) : null;
        if (hole != null) {
            return new Term(HOLE, hole, List.of(), syntax.text);
        }
        List<Term> args = new ArrayList<>();
        for (int i = 1; i < syntax.parts.size(); i++) {
            args.add(parse(syntax.part(i)));
        }
        String op = (syntax.form == Syntax.Form.NAME ? syntax : syntax.part(0)).toString();
        return switch (op) {
            case "RIGHT", "UP", "FORWARD" ->
                of(
                        "vec",
                        number(op.equals("RIGHT") ? 1 : 0),
                        number(op.equals("UP") ? 1 : 0),
                        number(op.equals("FORWARD") ? 1 : 0));
            default -> op.startsWith("@") ? new Term(op, Type.UNKNOWN, args, "") : of(op, args);
        };
    }

    boolean is(String name) {
        return op.equals(name);
    }

    Term arg(int index) {
        return args.get(index);
    }

    double value() {
        return (Double) detail;
    }

    Variable variable() {
        return ((Mention) detail).variable();
    }

    Term mapArgs(UnaryOperator<Term> change) {
        List<Term> changed = new ArrayList<>(args.size());
        for (Term arg : args) {
            changed.add(change.apply(arg));
        }
        return args.isEmpty()
                ? this
                : new Term(op, is("choose") ? changed.get(1).type() : type, changed, detail);
    }

    Term filled(Map<String, Term> holes) {
        return is(HOLE)
                ? requireNonNull(holes.get(detail), () -> "nothing fills " + detail)
                : mapArgs(arg -> arg.filled(holes));
    }

    /** With each spelling replaced by what it means. */
    Term meaning() {
        Term inner = mapArgs(Term::meaning);
        return detail instanceof Rule rule
                ? rule.meaning().filled(rule.bind(inner.args)).withoutBasis()
                : inner.withoutBasis();
    }

    private Term withoutBasis() {
        return is("basis") ? arg(0) : type == Type.BASIS ? new Term(op, Type.QUAT, args, detail) : this;
    }

    void each(Consumer<Term> action) {
        action.accept(this);
        for (Term arg : args) {
            arg.each(action);
        }
    }

    boolean has(Predicate<Term> test) {
        for (Term arg : args) {
            if (arg.has(test)) {
                return true;
            }
        }
        return test.test(this);
    }

    /** Refuses a term that has grown too large by repeating its parts. */
    Term bounded() {
        spend(20_000);
        return this;
    }

    private int spend(int allowance) {
        int left = allowance - 1;
        if (left < 0) {
            throw new Untranslatable("it is too large to translate as one statement; split it");
        }
        for (Term arg : args) {
            left = arg.spend(left);
        }
        return left;
    }
}
