package org.quatcompat.porting.internal.code;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quatcompat.conformance.Grade;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.core.internal.Texts;

/** Translates a text piece by piece, and puts the pieces back between its comments and braces. */
public final class Translator {
    private static final Map<String, Type> TYPE_NAMES = Map.of(
            "quat",
            Type.QUAT,
            "vector",
            Type.VECTOR,
            "number",
            Type.NUMBER,
            "bool",
            Type.BOOL,
            "rotator",
            Type.ANGLES,
            "euler",
            Type.ANGLES,
            "object",
            Type.OBJECT);

    private static final Pattern ENDS_A_DO = Pattern.compile("\\s*+\\)\\s*+;");

    /** Something said of one line. For a line that was left, {@code quirk} is empty and the text says why. */
    public record Remark(int line, String text, String quirk) {}

    /** {@code variables} has each one's type in the target. */
    public record Result(
            String code,
            Map<String, String> variables,
            Grade grade,
            int checked,
            List<Remark> notes,
            List<Remark> untranslated) {}

    private final Language from;
    private final Language to;
    private final String code;
    private final Script script;
    private final Statements statements;
    private final IdentityHashMap<Syntax, Object> readings = new IdentityHashMap<>();
    private final Map<String, Remark> notes = new LinkedHashMap<>();
    private final List<Remark> pending = new ArrayList<>();
    private final List<Remark> untranslated = new ArrayList<>();
    private final int[] lineStarts;
    private int line;
    private int checked;

    /** {@code types} names the types of variables, as {@code --var} does. */
    public Translator(Engine source, Engine target, String text, Map<String, String> types) {
        from = languageOf(source);
        to = languageOf(target);
        Script.requireShort(text);
        String lines = text.replace("\r\n", "\n").replace('\r', '\n').replace(Braces.UNCOUNTED_BREAK, ' ');
        code = from.isIndented() ? Braces.around(lines) : lines;
        Map<String, Type> given = new HashMap<>();
        types.forEach((name, type) -> {
            if (!TYPE_NAMES.containsKey(type)) {
                throw Texts.unknown("type", type, new TreeSet<>(TYPE_NAMES.keySet()));
            }
            given.put(name.replace("->", ".").replaceFirst("^this\\.", ""), TYPE_NAMES.get(type));
        });
        script = new Script(from, code, given);
        statements = new Statements(from, to, (note, quirk) -> pending.add(new Remark(line, note, quirk)));
        lineStarts = IntStream.rangeClosed(0, code.length())
                .filter(at -> at == 0 || code.charAt(at - 1) == '\n')
                .toArray();
        script.pieces.forEach(parsed -> parsed.statements().forEach(this::read));
    }

    private static Language languageOf(Engine engine) {
        return Language.of(engine)
                .filter(language -> Language.isTranslated(engine))
                .orElseThrow(() ->
                        new IllegalArgumentException("code of " + engine.name() + " is not translated (choose from "
                                + Language.engines().stream().map(Engine::name).collect(joining(", ")) + ")"));
    }

    static String nameOf(Type type, Language language) {
        return type == Type.ANGLES
                ? language.is("rotators") ? "rotator" : "euler"
                : type.name().toLowerCase(Locale.ROOT);
    }

    private void read(Syntax statement) {
        boolean isBare = statement.parts.size()
                < (statement.form == Syntax.Form.DECLARE ? 2 : statement.form == Syntax.Form.RETURN ? 1 : 0);
        try {
            if (!isBare) {
                Term term = script.reader.read(
                        statement.form == Syntax.Form.RETURN ? statement.part(0) : statement,
                        Type.values(/* withStatements= */ true));
                statements.study(term);
                readings.put(statement, term);
            }
        } catch (Untranslatable failure) {
            readings.put(statement, failure);
        }
    }

    private int lineAt(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found < 0 ? -found - 1 : found + 1;
    }

    /** All of the text, in its own layout. Text that is no valid code is refused. */
    public Result whole() {
        if (script.pieces.isEmpty()) {
            throw new IllegalArgumentException("there is no code to translate");
        }
        Map<Piece, String> writings = new LinkedHashMap<>();
        for (Script.Parsed parsed : script.pieces) {
            Untranslatable failure = parsed.failure();
            if (failure != null && failure.offset >= 0) {
                int at = lineAt(failure.offset);
                throw new IllegalArgumentException("line " + at + ", column "
                        + (failure.offset - lineStarts[at - 1] + 1) + ": " + failure.getMessage());
            }
            writings.put(parsed.piece(), translate(parsed));
        }
        String body = to.isIndented() ? indented(writings) : inPlace(writings);
        return result(statements.locals.stream().map(local -> local + "\n").collect(joining()) + body);
    }

    private String indented(Map<Piece, String> writings) {
        writings.replaceAll((piece, written) -> written + commentsIn(piece));
        return new Indenter(code, writings).write();
    }

    /** The source's text, with each piece replaced by its translation. */
    private String inPlace(Map<Piece, String> writings) {
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Map.Entry<Piece, String> writing : writings.entrySet()) {
            Piece piece = writing.getKey();
            String written = writing.getValue();
            boolean isEmpty = written.isEmpty() || (written.startsWith("/*") && !piece.isBody());
            boolean needsBraces =
                    piece.isBody() && Piece.allIn(Token.allIn(written)).size() > 1;
            boolean endsInSemicolon =
                    piece.role() == Piece.Role.STATEMENT && !isEmpty && (piece.hasSemicolon() || !isOneExpression());
            String end = (endsInSemicolon ? ";" : "") + (needsBraces ? " }" : "");
            out.append(code, copied, piece.start())
                    .append(needsBraces ? "{ " : "")
                    .append(written)
                    .append(
                            piece.hasSemicolon()
                                    ? commentsIn(piece) + code.substring(piece.end(), piece.semicolon()) + end
                                    : end + commentsIn(piece));
            copied = piece.hasSemicolon() ? piece.semicolon() + 1 : piece.end();
        }
        return out.append(code, copied, code.length())
                .toString()
                .replace(Braces.UNCOUNTED_BREAK, '\n')
                .strip();
    }

    /** One expression gives one expression. */
    private boolean isOneExpression() {
        List<Syntax> first = script.pieces.get(0).statements();
        return script.pieces.size() == 1
                && first.size() == 1
                && first.get(0).form != Syntax.Form.RETURN
                && readings.get(first.get(0)) instanceof Term term
                && term.type() != Type.NOTHING;
    }

    /** The comments between a statement's own tokens. */
    private String commentsIn(Piece piece) {
        StringBuilder comments = new StringBuilder();
        for (int i = 1; i < piece.tokens().size(); i++) {
            String gap = code.substring(
                            piece.tokens().get(i - 1).end(),
                            piece.tokens().get(i).start())
                    .replaceAll("/\\*|\\*/|//", " ")
                    .strip();
            comments.append(gap.isBlank() || !gap.matches("(?s).*\\p{Graph}.*") ? "" : " " + comment(gap));
        }
        return comments.toString();
    }

    private static String comment(String text) {
        return "/* " + text.replace("*/", "* /").replaceAll("\\s+", " ") + " */";
    }

    /** Only the statements about rotations and directions, each after the number of its line. */
    public Result byLine() {
        StringJoiner out = new StringJoiner("\n");
        for (Script.Parsed parsed : script.pieces) {
            if (isAboutRotation(parsed)) {
                statements.locals.clear();
                String written = translate(parsed);
                boolean isLeft = written.startsWith("/*");
                boolean isCondition = parsed.piece().role() == Piece.Role.CONDITION;
                String listed = to.isIndented()
                        ? Indenter.line(isCondition && !isLeft ? "if " + written + ":" : written)
                        : isLeft || written.isEmpty() ? written : isCondition ? "if (" + written + ")" : written + ";";
                out.add(line + ": " + (String.join(" ", statements.locals) + " " + listed).strip());
            }
        }
        return result(out.toString());
    }

    private boolean isAboutRotation(Script.Parsed parsed) {
        if (parsed.piece().role() == Piece.Role.HEADING) {
            return false;
        }
        if (!parsed.statements().isEmpty()
                && parsed.statements().stream().allMatch(statement -> readings.get(statement) instanceof Term)) {
            return parsed.statements().stream()
                    .anyMatch(statement -> ((Term) requireNonNull(readings.get(statement)))
                            .meaning()
                            .has(term -> term.type().isSpatial()
                                    || term.is("deltaAngle")
                                    || term.is("lerpAngle")
                                    || term.op().startsWith("wrap")));
        }
        return parsed.piece().tokens().stream()
                .map(token -> token.text().toLowerCase(Locale.ROOT))
                .anyMatch(word -> from.rotationWords.contains(word) || from.refused.containsKey(word));
    }

    private String translate(Script.Parsed parsed) {
        Piece piece = parsed.piece();
        line = lineAt(piece.start());
        String source = code.substring(piece.start(), piece.end());
        pending.clear();
        try {
            if (piece.role() == Piece.Role.HEADING) {
                notes.putIfAbsent(
                        "heading", new Remark(line, "the heads of functions and classes are left as comments", ""));
                return comment(source);
            }
            if (parsed.failure() != null || piece.role() == Piece.Role.CONTROL) {
                throw parsed.failure() != null
                        ? parsed.failure()
                        : new Untranslatable(piece.tokens().get(0).text() + " is not translated; its body is");
            }
            if (to.isIndented()
                    && piece.role() == Piece.Role.CONDITION
                    && ENDS_A_DO
                            .matcher(code)
                            .region(piece.end(), code.length())
                            .lookingAt()) {
                throw new Untranslatable(to.engine.name() + " has no loop that tests at its end");
            }
            String written = parsed.statements().stream()
                    .map(statement -> translate(statement, piece))
                    .filter(each -> !each.isEmpty())
                    .collect(joining("; "));
            pending.forEach(
                    note -> notes.putIfAbsent(note.quirk().isEmpty() ? note.text() : line + note.quirk(), note));
            return written;
        } catch (Untranslatable failure) {
            untranslated.add(new Remark(line, String.valueOf(failure.getMessage()), ""));
            return comment("not translated: " + source);
        }
    }

    private String translate(Syntax statement, Piece piece) {
        Object reading = readings.get(statement);
        Variable declared = statement.form == Syntax.Form.DECLARE ? script.reader.variableOf(statement.part(0)) : null;
        if (reading instanceof Untranslatable failure) {
            throw failure;
        }
        if (reading == null) {
            if (declared != null && declared.types.equals(EnumSet.of(Type.VECTOR, Type.ANGLES))) {
                declared.narrow(Set.of(Type.VECTOR));
            }
            return declared == null ? "return" : statements.declaration(declared);
        }
        Term term = (Term) reading;
        if ((piece.role() == Piece.Role.CONDITION || statement.form == Syntax.Form.RETURN)
                && term.type() == Type.NOTHING
                && !term.is("assign")) {
            throw new Untranslatable(
                    "what moving or turning an object returns is each engine's own; do it in a statement by itself");
        }
        String written = statements.translate(term, declared);
        checked++;
        return (statement.form == Syntax.Form.RETURN ? "return " : "") + written;
    }

    private Result result(String text) {
        Map<String, String> variables = new LinkedHashMap<>();
        statements.variables.forEach((name, type) -> variables.put(name, nameOf(type, to)));
        return new Result(
                text,
                variables,
                checked == 0 ? Grade.ASSUMED : statements.grade,
                checked,
                List.copyOf(notes.values()),
                untranslated);
    }
}
