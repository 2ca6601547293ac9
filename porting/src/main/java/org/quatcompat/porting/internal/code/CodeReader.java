package org.quatcompat.porting.internal.code;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quatcompat.core.internal.Texts;

/** Reads a language's syntax into typed terms. A type comes from a declaration, or from the rules that fit a use. */
final class CodeReader {
    private static final EnumSet<Type> VALUES = Type.values(/* withStatements= */ false);
    private static final Syntax SELF = Syntax.of(Syntax.Form.NAME, "");

    private final Language language;
    private final Map<String, Type> given;
    private final Map<String, Variable> byKey = new HashMap<>();
    private final IdentityHashMap<Syntax, Variable> variables = new IdentityHashMap<>();
    private final IdentityHashMap<Syntax, List<Fit>> fits = new IdentityHashMap<>();
    private final IdentityHashMap<Syntax, EnumSet<Type>> possible = new IdentityHashMap<>();

    /** The parameters and variables of the functions that are called on the spot. */
    private final IdentityHashMap<Syntax, Syntax> inlined = new IdentityHashMap<>();

    private final IdentityHashMap<Syntax, Map<Set<Type>, Term>> read = new IdentityHashMap<>();

    private record Fit(Rule rule, List<Syntax> fillers) {
        Set<Type> allows(int hole) {
            Type type = requireNonNull(Type.ofHole(rule.holes().get(hole)));
            // A condition may test an object or a number too.
            return type == Type.BOOL ? VALUES : EnumSet.of(type);
        }
    }

    /** {@code given} has the types that the user stated, by key. */
    CodeReader(Language language, Map<String, Type> given) {
        this.language = language;
        this.given = given;
    }

    /** From here on, the name means a new variable. */
    Variable declare(String type, String name) {
        Variable variable = fresh(name);
        variable.narrow(language.typesCalled(type));
        variable.isInteger = language.lists("integer", type);
        return variable;
    }

    private Variable fresh(String key) {
        Variable variable = new Variable(key);
        variable.narrow(given.containsKey(key) ? Set.of(given.get(key)) : VALUES);
        variable.narrow(language.lists("entities", key) ? Set.of(Type.OBJECT) : VALUES);
        variable.isDeclared = given.containsKey(key);
        byKey.put(language.is("ignores-case") ? key.toLowerCase(Locale.ROOT) : key, variable);
        return variable;
    }

    /** Ties each name in a statement to the variable that was last declared. Statements must come in order. */
    void resolve(Syntax node) {
        if (node.form == Syntax.Form.DECLARE) {
            node.parts.stream().skip(1).forEach(this::resolve);
            Variable variable = declare(node.text, node.part(0).text);
            variable.isDeclared = true;
            variables.put(node.part(0), variable);
        } else if (node.form == Syntax.Form.CALL && node.part(0).form == Syntax.Form.FUNCTION) {
            inlined.put(node, inline(node));
            resolve(requireNonNull(inlined.get(node)));
        } else if (!variables.containsKey(node)) {
            node.parts.forEach(this::resolve);
            String key = keyOf(node);
            Variable known = byKey.get(language.is("ignores-case") ? key.toLowerCase(Locale.ROOT) : key);
            variables.put(node, known == null ? fresh(key) : known);
        }
    }

    private String keyOf(Syntax node) {
        String owner = node.parts.isEmpty() ? "" : variables.getOrDefault(node.part(0), new Variable("")).key;
        return switch (node.form) {
            case NAME, STRING -> node.text;
            case MEMBER ->
                isSelf(node.part(0))
                        ? node.text
                        : language.lists("implicit", node.text) ? owner : owner + "." + node.text;
            case CALL -> owner + "()";
            case INDEX -> owner + "[]";
            default -> "";
        };
    }

    private boolean isSelf(Syntax node) {
        return node.depth < 4
                && (language.lists("self", node.toString()) || language.same(language.word("script"), node.toString()));
    }

    private static Syntax inline(Syntax call) {
        Syntax function = call.part(0);
        List<String> parameters = function.text.isEmpty() ? List.of() : List.of(function.text.split(", ", -1));
        Map<String, Syntax> values = new HashMap<>();
        for (int i = 0; i < parameters.size() && i + 1 < call.parts.size(); i++) {
            values.put(parameters.get(i), call.part(i + 1));
        }
        for (Syntax statement : function.parts) {
            if (statement.form == Syntax.Form.RETURN && !statement.parts.isEmpty()) {
                return substituted(statement.part(0), values);
            }
            if (statement.form != Syntax.Form.DECLARE || statement.parts.size() < 2) {
                break;
            }
            values.put(statement.part(0).text, substituted(statement.part(1), values));
        }
        throw new Untranslatable("a function is read only if it is called on the spot, and only declares and returns");
    }

    private static Syntax substituted(Syntax node, Map<String, Syntax> values) {
        Syntax result = node.form == Syntax.Form.NAME
                ? values.getOrDefault(node.text, node)
                : node.withParts(node.parts.stream()
                        .map(part -> substituted(part, values))
                        .toList());
        if (result.depth > 4 * Parser.DEEPEST) {
            throw new Untranslatable("it is too large to translate as one statement; split it");
        }
        return result;
    }

    Variable variableOf(Syntax node) {
        return requireNonNull(variables.get(node));
    }

    /** Narrows the types of a statement's variables to those that its uses allow. */
    void infer(Syntax statement) {
        forget();
        narrow(
                statement.form == Syntax.Form.RETURN && !statement.parts.isEmpty() ? statement.part(0) : statement,
                Type.values(/* withStatements= */ true),
                new IdentityHashMap<>());
    }

    private void forget() {
        fits.clear();
        possible.clear();
        read.clear();
    }

    private void narrow(Syntax written, Set<Type> allowed, Map<Syntax, Set<Type>> done) {
        Syntax node = inlined.getOrDefault(written, written);
        if (allowed.equals(done.put(node, allowed))) {
            return;
        }
        List<Fit> viable = viable(node, allowed);
        Map<Syntax, Set<Type>> ofParts = new LinkedHashMap<>();
        for (Fit fit : viable) {
            for (int i = 0; i < fit.fillers().size(); i++) {
                ofParts.computeIfAbsent(fit.fillers().get(i), part -> EnumSet.noneOf(Type.class))
                        .addAll(fit.allows(i));
            }
        }
        if (fits(node).isEmpty()) {
            boolean assigns =
                    (node.form == Syntax.Form.ASSIGN || node.form == Syntax.Form.DECLARE) && node.parts.size() == 2;
            for (Syntax part : node.parts) {
                ofParts.put(
                        part,
                        assigns
                                ? both(possible(node.part(0)), possible(node.part(1)))
                                : node.form == Syntax.Form.CHOICE && !part.equals(node.part(0))
                                        ? both(allowed, possible(node))
                                        : VALUES);
            }
            if (isOwn(node)) {
                variableOf(node).narrow(allowed);
                // What is called is no value, and neither is the member that it is.
                if (node.form == Syntax.Form.CALL) {
                    ofParts.remove(node.part(0));
                }
            }
        }
        ofParts.forEach((part, types) -> narrow(part, types, done));
    }

    private static EnumSet<Type> both(Set<Type> one, Set<Type> other) {
        EnumSet<Type> shared = EnumSet.noneOf(Type.class);
        shared.addAll(one);
        shared.retainAll(other);
        return shared;
    }

    private EnumSet<Type> possible(Syntax written) {
        Syntax node = inlined.getOrDefault(written, written);
        EnumSet<Type> types = possible.get(node);
        if (types == null) {
            types = EnumSet.noneOf(Type.class);
            for (Fit fit : fits(node)) {
                types.add(fit.rule().meaning().type());
            }
            if (types.isEmpty()) {
                types = node.equals(SELF)
                        ? EnumSet.of(Type.OBJECT)
                        : node.form == Syntax.Form.NUMBER
                                ? EnumSet.of(Type.NUMBER)
                                : node.form == Syntax.Form.CHOICE
                                        ? both(possible(node.part(1)), possible(node.part(2)))
                                        : isOwn(node) ? EnumSet.copyOf(variableOf(node).types) : types;
            }
            possible.put(node, types);
        }
        return types;
    }

    /** Whether it is the user's, and so no part of the engine that a rule would have to know. */
    private boolean isOwn(Syntax node) {
        return switch (node.form) {
            case NAME -> !node.equals(SELF) && !language.lists("reserved", node.text);
            case STRING -> true;
            case CALL -> node.part(0).form != Syntax.Form.FUNCTION && isOwn(node.part(0)) && !isEngineFunction(node);
            case MEMBER, INDEX ->
                !language.lists("namespace", node.part(0).text)
                        && (isSelf(node.part(0)) || possible(node.part(0)).contains(Type.OBJECT));
            default -> false;
        };
    }

    /** A call to one of these that fits no rule is named, and never passed through as the user's. */
    private boolean isEngineFunction(Syntax call) {
        return language.byHead.getOrDefault(call.head(), List.of()).stream()
                .map(Rule::spelling)
                .anyMatch(spelling ->
                        spelling.form == Syntax.Form.CALL && language.same(spelling.part(0).text, call.part(0).text));
    }

    private List<Fit> fits(Syntax node) {
        List<Fit> found = fits.get(node);
        if (found == null) {
            found = new ArrayList<>();
            boolean isVariable =
                    node.form == Syntax.Form.NAME && variables.containsKey(node) && variableOf(node).isDeclared;
            for (Rule rule : isVariable ? List.<Rule>of() : language.byHead.getOrDefault(node.head(), List.of())) {
                Map<String, Syntax> holes = new HashMap<>();
                if (matches(rule.spelling(), node, holes)) {
                    Fit fit =
                            new Fit(rule, rule.holes().stream().map(holes::get).toList());
                    if (IntStream.range(0, holes.size())
                            .noneMatch(i -> Collections.disjoint(
                                    fit.allows(i), possible(fit.fillers().get(i))))) {
                        found.add(fit);
                    }
                }
            }
            fits.put(node, found);
        }
        return found;
    }

    private List<Fit> viable(Syntax node, Set<Type> allowed) {
        List<Fit> viable = fits(node).stream()
                .filter(fit -> allowed.contains(fit.rule().meaning().type()))
                .toList();
        return viable.stream().allMatch(fit -> fit.rule().isLastResort())
                ? viable
                : viable.stream().filter(fit -> !fit.rule().isLastResort()).toList();
    }

    private boolean matches(Syntax pattern, Syntax node, Map<String, Syntax> holes) {
        if (pattern.form == Syntax.Form.NAME && Type.ofHole(pattern.text) != null) {
            Syntax before = holes.putIfAbsent(pattern.text, node);
            return before == null || before.toString().equals(node.toString());
        }
        if (pattern.form == Syntax.Form.MEMBER
                && node.form == Syntax.Form.NAME
                && pattern.part(0).text.equals("o")) {
            return language.isImplicit(node.text)
                    && language.same(pattern.text, node.text)
                    && !variableOf(node).isDeclared
                    && matches(pattern.part(0), SELF, holes);
        }
        if (pattern.form == Syntax.Form.NAME
                && node.form == Syntax.Form.MEMBER
                && language.lists("namespace", node.part(0).text)) {
            return language.same(pattern.text, node.text);
        }
        boolean isSame = pattern.form == node.form
                && pattern.parts.size() == node.parts.size()
                && (pattern.form == Syntax.Form.NUMBER
                        ? pattern.number() == node.number()
                        : pattern.form == Syntax.Form.CALL || language.same(pattern.text, node.text));
        for (int i = 0; isSame && i < pattern.parts.size(); i++) {
            isSame = matches(pattern.part(i), node.part(i), holes);
        }
        return isSame;
    }

    /** Reads an expression, an assignment or a declaration with a value. */
    Term read(Syntax statement, Set<Type> allowed) {
        forget();
        refuseByName(statement);
        return term(statement, allowed).bounded();
    }

    private void refuseByName(Syntax written) {
        Syntax node = inlined.getOrDefault(written, written);
        String reason =
                node.form == Syntax.Form.CALL && fits(node).isEmpty() ? language.refused.get(node.head()) : null;
        if (reason != null) {
            throw new Untranslatable(node.part(0).text + " " + reason);
        }
        node.parts.forEach(this::refuseByName);
    }

    private Term term(Syntax written, Set<Type> allowed) {
        Syntax node = inlined.getOrDefault(written, written);
        Map<Set<Type>, Term> known = read.computeIfAbsent(node, key -> new HashMap<>());
        Term term = known.get(allowed);
        if (term == null) {
            term = fits(node).isEmpty() ? unspelled(node, allowed) : spelled(node, allowed);
            known.put(allowed, term);
        }
        return term;
    }

    private Term spelled(Syntax node, Set<Type> allowed) {
        List<Fit> viable = viable(node, allowed);
        if (viable.isEmpty()) {
            throw misfit(node, allowed);
        }
        Fit fit = viable.stream()
                .reduce((best, other) -> likelihood(other, node) > likelihood(best, node) ? other : best)
                .orElseThrow();
        List<Syntax> open = fit.fillers().stream().filter(this::isOpen).toList();
        if (viable.stream()
                        .anyMatch(other -> other.rule().meaning().type()
                                != fit.rule().meaning().type())
                && !open.isEmpty()
                && node.form == Syntax.Form.BINARY
                && fit.fillers().stream().anyMatch(part -> possible(part).equals(EnumSet.of(Type.QUAT)))) {
            throw new Untranslatable("the type of " + open.get(0) + " decides what this means; give --var "
                    + variableOf(open.get(0)).key + ":quat or :vector");
        }
        List<Term> args = new ArrayList<>();
        for (int i = 0; i < fit.fillers().size(); i++) {
            Syntax filler = fit.fillers().get(i);
            int hole = i;
            if (open.contains(filler)
                    && viable.stream()
                            .anyMatch(other -> other.fillers().contains(filler)
                                    && differs(
                                            fit.allows(hole),
                                            other.allows(other.fillers().indexOf(filler))))) {
                variableOf(filler).isGuessed = true;
            }
            args.add(term(filler, fit.allows(i)));
        }
        Term term = new Term(Term.SPELLED, fit.rule().meaning().type(), args, fit.rule());
        return fit.rule().meaning().is("div") && isInteger(node) ? Term.of("intDiv", args) : term;
    }

    /** Where the uses of something of the user's allow several types, its name and an arrow are the only hints. */
    private int likelihood(Fit fit, Syntax node) {
        Syntax member = node.form == Syntax.Form.CALL ? node.part(0) : node;
        Syntax spelled = node.form == Syntax.Form.CALL
                ? fit.rule().spelling().part(0)
                : fit.rule().spelling();
        int score =
                member.form == Syntax.Form.MEMBER && member.joint.equals("->") && spelled.joint.equals("->") ? 4 : 0;
        for (int i = 0; i < fit.fillers().size(); i++) {
            Syntax filler = fit.fillers().get(i);
            Type named = isOpen(filler) ? variableOf(filler).typeByName() : Type.UNKNOWN;
            Set<Type> allowed = fit.allows(i);
            if (node.form == Syntax.Form.BINARY && named == Type.OBJECT) {
                // In a sum or a product, a plain name is most often a number.
                return 0;
            }
            score += allowed.equals(EnumSet.of(named))
                    ? node.form == Syntax.Form.CALL && named == Type.OBJECT ? 0 : 2
                    : named == Type.ANGLES && allowed.equals(EnumSet.of(Type.QUAT)) ? 1 : 0;
        }
        return score;
    }

    private boolean isOpen(Syntax node) {
        return possible(node).size() > 1 && fits(node).isEmpty() && isOwn(node);
    }

    /** A rotator and a quaternion hold the same thing, so nothing hangs on that choice. */
    private boolean differs(Set<Type> one, Set<Type> other) {
        return !one.equals(other)
                && !(language.is("rotators")
                        && both(one, EnumSet.of(Type.QUAT, Type.ANGLES)).size()
                                        + both(other, EnumSet.of(Type.QUAT, Type.ANGLES))
                                                .size()
                                == 2);
    }

    private boolean isInteger(Syntax node) {
        return language.is("integer")
                && switch (node.form) {
                    case NUMBER -> node.isInteger();
                    case UNARY, BINARY -> node.parts.stream().allMatch(this::isInteger);
                    case CALL -> language.lists("integer", node.part(0).text);
                    default -> variableOf(node).isInteger;
                };
    }

    private Term unspelled(Syntax node, Set<Type> allowed) {
        if (node.form == Syntax.Form.ASSIGN || node.form == Syntax.Form.DECLARE) {
            EnumSet<Type> shared = both(possible(node.part(0)), possible(node.part(1)));
            Term value = term(
                    node.part(1),
                    shared.isEmpty() ? possible(node.part(0)).isEmpty() ? VALUES : possible(node.part(0)) : shared);
            return Term.of(
                    "assign",
                    term(node.part(0), value.type() == Type.UNKNOWN ? VALUES : EnumSet.of(value.type())),
                    value);
        }
        if (isOwn(node)) {
            return own(node, allowed);
        }
        if (node.form == Syntax.Form.CHOICE) {
            Term then = term(node.part(1), possible(node).isEmpty() ? allowed : both(allowed, possible(node)));
            return Term.of(
                    "choose",
                    term(node.part(0), VALUES),
                    then,
                    term(node.part(2), then.type() == Type.UNKNOWN ? allowed : EnumSet.of(then.type())));
        }
        if (Collections.disjoint(allowed, possible(node))) {
            throw misfit(node, allowed);
        }
        return node.form == Syntax.Form.NUMBER ? Term.number(node.number()) : Term.of("self");
    }

    private Term own(Syntax node, Set<Type> allowed) {
        Variable variable = variableOf(node);
        String refusal = !variable.isDeclared
                        && language.lists("members", node.text)
                        && (node.form == Syntax.Form.MEMBER || language.isImplicit(node.text))
                ? language.refused.get(node.head())
                : null;
        if (refusal != null) {
            throw new Untranslatable(node.text + " " + refusal);
        }
        EnumSet<Type> types = both(variable.types, allowed);
        if (types.isEmpty()) {
            throw misfit(node, allowed);
        }
        // A Vector3 is a vector unless something shows it to be angles.
        variable.types =
                types.equals(EnumSet.of(Type.VECTOR, Type.ANGLES)) || types.equals(EnumSet.of(Type.QUAT, Type.ANGLES))
                        ? EnumSet.of(types.iterator().next())
                        : types;
        List<Term> args = new ArrayList<>();
        for (Syntax part : node.parts) {
            boolean isOwner = args.isEmpty();
            if (isOwner && language.same(language.word("script"), part.toString())) {
                args.add(Term.of("self"));
            } else {
                args.add(
                        isOwner && (node.form == Syntax.Form.CALL || fits(part).isEmpty())
                                ? own(part, VALUES)
                                : term(part, isOwner ? EnumSet.of(Type.OBJECT) : VALUES));
            }
        }
        return new Term(Term.OWN, variable.type(), args, new Term.Mention(variable, node.form, node.text, node.joint));
    }

    /** Names the innermost part that is not understood. */
    private Untranslatable misfit(Syntax node, Set<Type> allowed) {
        for (Syntax part : node.form == Syntax.Form.CALL
                ? Stream.concat(node.part(0).parts.stream(), node.parts.stream().skip(1))
                        .toList()
                : node.parts) {
            if (possible(part).isEmpty() && !language.lists("reserved", part.toString())) {
                return misfit(inlined.getOrDefault(part, part), VALUES);
            }
        }
        String code = "`" + Texts.excerpt(node.depth > 12 ? node.head() : node.toString()) + "`";
        return new Untranslatable(
                possible(node).isEmpty()
                        ? code + " is not known in " + language.engine.name() + ", or not with values of these types"
                        : code + " is " + describe(possible(node)) + " where " + describe(allowed) + " is needed");
    }

    private static String describe(Set<Type> types) {
        return types.stream()
                .map(type -> switch (type) {
                    case ANGLES -> "angles";
                    case NOTHING -> "a statement";
                    default -> "a " + type.name().toLowerCase(Locale.ROOT);
                })
                .collect(joining(" or "));
    }
}
