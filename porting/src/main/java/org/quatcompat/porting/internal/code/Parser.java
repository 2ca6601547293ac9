package org.quatcompat.porting.internal.code;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.internal.Texts;

/** Parses one statement or expression of any of the languages, which share C's shapes. */
final class Parser {
    static final int DEEPEST = 100;
    private static final Set<String> MODIFIERS = Set.of(
            "const",
            "static",
            "constexpr",
            "public",
            "private",
            "protected",
            "internal",
            "readonly",
            "local",
            "mutable");
    private static final Set<String> NO_TYPES = Set.of(
            "return", "new", "ref", "out", "typeof", "delete", "throw", "yield", "await", "using", "case", "goto");

    private final List<Token> tokens;
    private final List<String> looser;
    private final boolean isIndented;
    private int at;
    private int depth;

    private Parser(List<Token> tokens, @Nullable Language language) {
        this.isIndented = language != null && language.isIndented();
        this.tokens = tokens;
        this.looser = language == null ? List.of() : language.words("looser");
    }

    /** One statement without its semicolon. It is several where it declares several variables. Without a language it is read as in C. */
    static List<Syntax> statements(List<Token> tokens, @Nullable Language language) {
        Parser parser = new Parser(tokens, language);
        List<Syntax> statements = parser.statement();
        if (parser.at < tokens.size()) {
            throw parser.unexpected("an operator or a semicolon");
        }
        return statements;
    }

    static Syntax one(String code) {
        return statements(Token.allIn(code), null).get(0);
    }

    private boolean sees(int ahead, String text) {
        return at + ahead < tokens.size() && tokens.get(at + ahead).is(text);
    }

    private boolean seesWord(int ahead) {
        return at + ahead < tokens.size()
                && tokens.get(at + ahead).sort() == Token.Sort.WORD
                && Syntax.strength(tokens.get(at + ahead).text()) == 0;
    }

    private boolean takes(String text) {
        boolean isThere = sees(0, text);
        at += isThere ? 1 : 0;
        return isThere;
    }

    private void expect(String text) {
        if (!takes(text)) {
            throw unexpected("\"" + text + "\"");
        }
    }

    private Untranslatable unexpected(String wanted) {
        return at < tokens.size()
                ? new Untranslatable(
                        "expected " + wanted + ", not \""
                                + Texts.excerpt(tokens.get(at).text()) + "\"",
                        tokens.get(at).start())
                : new Untranslatable(
                        "expected " + wanted + ", but the statement ends",
                        tokens.isEmpty() ? 0 : tokens.get(at - 1).end());
    }

    private String word() {
        if (at >= tokens.size() || tokens.get(at).sort() != Token.Sort.WORD) {
            throw unexpected("a name");
        }
        return tokens.get(at++).text();
    }

    private List<Syntax> statement() {
        if (takes("return")) {
            return List.of(
                    at == tokens.size()
                            ? Syntax.of(Syntax.Form.RETURN, "")
                            : Syntax.of(Syntax.Form.RETURN, "", expression()));
        }
        if (isIndented) {
            return List.of(takes("var") || takes("const") ? typeAfterName() : assignment());
        }
        // An attribute, such as [SerializeField].
        while (sees(0, "[") && seesWord(1) && sees(2, "]") && seesWord(3)) {
            at += 3;
        }
        while (seesWord(0) && MODIFIERS.contains(tokens.get(at).text()) && typeLength(1) > 0) {
            at++;
        }
        int length = typeLength(0);
        if (length == 0) {
            return List.of(assignment());
        }
        String type = tokens.get(at).text();
        at += length;
        List<Syntax> declared = new ArrayList<>();
        do {
            Syntax name = Syntax.of(Syntax.Form.NAME, word());
            Syntax value = takes("=")
                    ? expression()
                    : takes("(") ? made(type, list(")")) : takes("{") ? made(type, list("}")) : null;
            declared.add(
                    value == null
                            ? Syntax.of(Syntax.Form.DECLARE, type, name)
                            : Syntax.of(Syntax.Form.DECLARE, type, name, value));
        } while (takes(","));
        return declared;
    }

    /** The rest of {@code var name: Type = value}, of which the type and the value are optional. */
    private Syntax typeAfterName() {
        Syntax name = Syntax.of(Syntax.Form.NAME, word());
        String type = takes(":") && !sees(0, "=") ? word() : "var";
        if (takes("[")) {
            word();
            expect("]");
        }
        return takes("=") || takes(":=")
                ? Syntax.of(Syntax.Form.DECLARE, type, name, expression())
                : Syntax.of(Syntax.Form.DECLARE, type, name);
    }

    /** How many tokens a type has that is followed by a variable, or 0. In {@code A * B} nothing is declared. */
    private int typeLength(int from) {
        if (!seesWord(from) || NO_TYPES.contains(tokens.get(at + from).text())) {
            return 0;
        }
        // A variable may be called dot or cross.
        if (seesWord(from + 1)
                || (sees(from + 2, "=") && tokens.get(at + from + 1).sort() == Token.Sort.WORD)) {
            return 1;
        }
        return (sees(from + 1, "&") || sees(from + 1, "*"))
                        && seesWord(from + 2)
                        && (sees(from + 3, "=") || sees(from + 3, "{"))
                ? 2
                : 0;
    }

    private static Syntax made(String type, List<Syntax> arguments) {
        return arguments.size() == 1
                        && List.of("auto", "float", "double", "bool").contains(type)
                ? arguments.get(0)
                : call("", Syntax.of(Syntax.Form.NAME, type), arguments);
    }

    private static Syntax call(String prefix, Syntax callee, List<Syntax> arguments) {
        List<Syntax> parts = new ArrayList<>(List.of(callee));
        parts.addAll(arguments);
        return new Syntax(Syntax.Form.CALL, prefix, parts, "");
    }

    private Syntax assignment() {
        Syntax left = expression();
        if (takes("=")) {
            return Syntax.of(Syntax.Form.ASSIGN, "", left, expression());
        }
        for (String operator : List.of("+", "-", "*", "/", "%")) {
            boolean steps = takes(operator + operator) && !operator.equals("*");
            if (steps || takes(operator + "=")) {
                return Syntax.of(
                        Syntax.Form.ASSIGN,
                        "",
                        left,
                        Syntax.of(
                                Syntax.Form.BINARY,
                                operator,
                                left,
                                steps ? Syntax.of(Syntax.Form.NUMBER, "1") : expression()));
            }
        }
        return left;
    }

    private Syntax expression() {
        Syntax first = binary(1);
        if (isIndented && takes("as")) {
            word();
        }
        if (!takes(isIndented ? "if" : "?")) {
            return first;
        }
        enter();
        Syntax second = isIndented ? binary(1) : expression();
        expect(isIndented ? "else" : ":");
        return leave(
                isIndented
                        ? Syntax.of(Syntax.Form.CHOICE, "if", second, first, expression())
                        : Syntax.of(Syntax.Form.CHOICE, "", first, second, expression()));
    }

    private void enter() {
        if (++depth > DEEPEST) {
            throw tooDeep();
        }
    }

    private Syntax leave(Syntax made) {
        depth--;
        return shallow(made);
    }

    private Syntax shallow(Syntax made) {
        if (made.depth > DEEPEST) {
            throw tooDeep();
        }
        return made;
    }

    private Untranslatable tooDeep() {
        return new Untranslatable(
                "this is nested past the limit of " + DEEPEST + " levels",
                tokens.get(at - 1).start());
    }

    private Syntax binary(int least) {
        Syntax left = unary();
        while (at < tokens.size()
                && tokens.get(at).sort() != Token.Sort.STRING
                && strength(tokens.get(at).text()) >= least) {
            String operator = tokens.get(at++).text();
            left = shallow(Syntax.of(Syntax.Form.BINARY, operator, left, binary(strength(operator) + 1)));
        }
        return left;
    }

    private int strength(String operator) {
        return Syntax.strength(operator) - (looser.contains(operator) ? 1 : 0);
    }

    private Syntax unary() {
        enter();
        if (takes("+")) {
            return leave(unary());
        }
        if (isIndented && (takes("not") || takes("!"))) {
            // It binds less tightly than a comparison.
            return leave(Syntax.of(Syntax.Form.UNARY, "not", binary(Syntax.strength("&&") + 1)));
        }
        for (String operator : List.of("-", "!", "ref", "out", "&", "*")) {
            if (sees(0, operator) && (operator.length() == 1 || seesWord(1))) {
                at++;
                return leave(Syntax.of(Syntax.Form.UNARY, operator, unary()));
            }
        }
        if (!isIndented
                && sees(0, "(")
                && sees(2, ")")
                && (sees(1, "float") || sees(1, "double") || sees(1, "int") || (seesWord(1) && seesWord(3)))) {
            Syntax type = Syntax.of(Syntax.Form.NAME, tokens.get(at + 1).text());
            at += 3;
            return leave(call("", type, List.of(unary())));
        }
        String prefix = sees(0, "new") && seesWord(1) ? word() : "";
        Syntax value = primary();
        while (true) {
            if (sees(0, ".") || sees(0, "->") || sees(0, "::")) {
                String joint = tokens.get(at++).text();
                value = new Syntax(Syntax.Form.MEMBER, name(), List.of(value), joint);
            } else if (takes("(") || (value.form == Syntax.Form.NAME && takes("{"))) {
                value = call(prefix, value, list(tokens.get(at - 1).is("(") ? ")" : "}"));
                prefix = "";
            } else if (takes("[")) {
                value = Syntax.of(Syntax.Form.INDEX, "", value, expression());
                expect("]");
            } else {
                return leave(prefix.isEmpty() ? value : call(prefix, value, List.of()));
            }
            shallow(value);
        }
    }

    /** With the type that follows it in {@code GetComponent<Rigidbody>()}. */
    private String name() {
        String name = word();
        if (sees(0, "<") && seesWord(1) && sees(2, ">") && sees(3, "(")) {
            at += 3;
            return name + "<" + tokens.get(at - 2).text() + ">";
        }
        return name;
    }

    private Syntax primary() {
        if (takes("(")) {
            Syntax inner = expression();
            expect(")");
            return inner;
        }
        if (takes("[") || takes("{")) {
            boolean isArray = tokens.get(at - 1).is("[");
            return new Syntax(isArray ? Syntax.Form.ARRAY : Syntax.Form.BRACES, "", list(isArray ? "]" : "}"), "");
        }
        if (sees(0, "function") && sees(1, "(")) {
            return function();
        }
        if (at == tokens.size() || tokens.get(at).sort() == Token.Sort.SIGN) {
            throw unexpected("a value");
        }
        Token.Sort sort = tokens.get(at).sort();
        String text = tokens.get(at).text();
        if (sort == Token.Sort.NUMBER && !text.matches("0[xX].*") && Double.parseDouble(text) > Float.MAX_VALUE) {
            throw unexpected("a number that a float can hold");
        }
        return sort == Token.Sort.WORD
                ? Syntax.of(Syntax.Form.NAME, name())
                : Syntax.of(
                        sort == Token.Sort.NUMBER ? Syntax.Form.NUMBER : Syntax.Form.STRING,
                        tokens.get(at++).text());
    }

    private Syntax function() {
        at += 2;
        String parameters = list(")").stream().map(Syntax::toString).collect(joining(", "));
        expect("{");
        List<Syntax> body = new ArrayList<>();
        while (!takes("}")) {
            body.addAll(statement());
            if (!sees(0, "}")) {
                expect(";");
            }
        }
        return new Syntax(Syntax.Form.FUNCTION, parameters, body, "");
    }

    private List<Syntax> list(String closer) {
        List<Syntax> items = new ArrayList<>();
        while (!takes(closer)) {
            if (!items.isEmpty() && !takes(",")) {
                throw unexpected("\",\" or \"" + closer + "\"");
            }
            if (isIndented && takes(closer)) {
                break;
            }
            items.add(expression());
        }
        return items;
    }
}
