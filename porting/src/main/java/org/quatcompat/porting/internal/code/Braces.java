package org.quatcompat.porting.internal.code;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts code whose blocks are shown by indentation into C's layout, so that one parser reads it. Every line keeps its number. */
final class Braces {
    /** Stands before a closing brace, which has a line of its own only in the output. */
    static final char UNCOUNTED_BREAK = '\f';

    private static final Pattern PIECE = Pattern.compile(
            "(?<comment>#[^\\n]*+)|(?<node>\\$\"[^\"\\n]*+\"|\\$%?\\w++(?:/%?\\w++)*+|%(?<![\\w)\\]] %|[\\w)\\]]%)\\p{L}\\w*+)"
                    + "|(?<text>\"\"\"(?s:.*?)(?:\"\"\"|\\z)|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+')"
                    + "|(?<number>\\d[\\d_]*+)|(?<join>\\\\\\n)|\\w++|(?s:.)");
    private static final Pattern ANNOTATIONS = Pattern.compile("^(?:@\\w++(?:\\([^()]*+\\))?\\s*+|static\\s++)++");
    private static final Pattern FIRST_WORD = Pattern.compile("\\w*+");
    private static final Set<String> CONDITIONS = Set.of("if", "elif", "while");
    private static final Set<String> DECLARATIONS = Set.of("extends", "class_name", "signal", "enum");

    private final StringBuilder out = new StringBuilder();
    private final Deque<String> blocks = new ArrayDeque<>();

    /** The blank lines and comments since the last statement, which come after any braces that close. */
    private final StringBuilder gap = new StringBuilder();

    private int statements;
    private int lastSemicolon = -1;

    private Braces() {}

    static String around(String code) {
        Braces braces = new Braces();
        StringBuilder line = new StringBuilder();
        String comment = "";
        int depth = 0;
        int colon = -1;
        for (Matcher piece = PIECE.matcher(code + "\n"); piece.find(); ) {
            String text = piece.group();
            if (text.equals("\n") && (depth <= 0 || piece.end() > code.length())) {
                braces.add(line.toString(), colon, comment);
                line.setLength(0);
                comment = "";
                depth = 0;
                colon = -1;
            } else if (piece.group("comment") != null && depth <= 0) {
                comment = "//" + text.substring(1);
            } else {
                depth += text.length() > 1 ? 0 : "([{".contains(text) ? 1 : ")]}".contains(text) ? -1 : 0;
                colon = text.equals(":")
                                && depth == 0
                                && (colon < 0 || line.toString().stripLeading().startsWith("for "))
                        ? line.length()
                        : colon;
                line.append(inC(piece));
            }
        }
        braces.closeUpTo("");
        // One expression stays one expression.
        if (braces.statements == 1 && braces.lastSemicolon >= 0) {
            braces.out.deleteCharAt(braces.lastSemicolon);
        }
        return braces.out.append(braces.gap).toString();
    }

    private static String inC(Matcher piece) {
        String text = piece.group();
        if (piece.group("comment") != null) {
            return "//" + text.substring(1);
        }
        if (piece.group("node") != null) {
            return "$" + text.replaceAll("[$%\"]", "").replaceAll("\\W", "_");
        }
        if (piece.group("text") != null && text.startsWith("\"\"\"")) {
            return "\"\"" + text.replaceAll("[^\\n]", "");
        }
        return piece.group("number") != null ? text.replace("_", "") : piece.group("join") != null ? "\n" : text;
    }

    /** One logical line. {@code colon} is where its first colon outside brackets is. */
    private void add(String line, int colon, String comment) {
        String whole = line.strip();
        String indent = line.substring(0, line.length() - line.stripLeading().length());
        String code = ANNOTATIONS.matcher(whole).replaceFirst("");
        Matcher first = FIRST_WORD.matcher(code);
        String word = first.lookingAt() ? first.group() : "";
        if (code.isEmpty() || DECLARATIONS.contains(word)) {
            gap.append(indent)
                    .append(code.isEmpty() ? comment : "/* " + code.replace("*/", "* /") + " */")
                    .append('\n');
            return;
        }
        statements++;
        closeUpTo(indent);
        out.append(gap).append(indent);
        gap.setLength(0);
        gap.append('\n');
        int at = colon - indent.length() - (whole.length() - code.length());
        boolean isDeclaration = word.equals("var") || word.equals("const");
        if (at < 0 || (isDeclaration && !code.endsWith(":"))) {
            out.append(statement(code));
            lastSemicolon = code.equals("pass") ? -1 : out.length() - 1;
        } else {
            String head =
                    code.substring(0, isDeclaration ? code.length() - 1 : at).strip();
            String body = isDeclaration ? "" : code.substring(at + 1).strip();
            String rest = head.substring(Math.min(word.length(), head.length())).strip();
            out.append(
                    CONDITIONS.contains(word)
                            ? word.replace("elif", "else if") + " (" + rest + ")"
                            : word.equals("for") || word.equals("match")
                                    ? word.replace("match", "switch") + " (" + rest + ")"
                                    : word.equals("else")
                                            ? word
                                            : word.equals("func") || word.equals("class") || isDeclaration
                                                    ? head.replaceFirst(
                                                            "(?:\\)\\s*+->.*|\\)|(?<!\\)))$",
                                                            head.contains("(") ? ")" : "()")
                                                    : "switch (" + head + ")");
            if (body.isEmpty()) {
                blocks.push(indent);
            }
            out.append(body.isEmpty() ? " {" : " { " + statement(body) + " }");
        }
        out.append(comment.isEmpty() ? "" : " " + comment);
    }

    private static String statement(String code) {
        return code.equals("pass") ? "" : code.endsWith(";") ? code : code + ";";
    }

    private void closeUpTo(String indent) {
        while (!blocks.isEmpty() && blocks.element().length() >= indent.length()) {
            out.append(UNCOUNTED_BREAK).append(blocks.pop()).append('}');
        }
    }
}
