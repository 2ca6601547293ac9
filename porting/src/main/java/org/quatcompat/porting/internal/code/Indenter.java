package org.quatcompat.porting.internal.code;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lays translated pieces out by indentation, following the braces of their source. */
final class Indenter {
    private static final Pattern COMMENT = Pattern.compile("/\\*(?s:(.*?))(?:\\*/|\\z)|(?://|#)([^\\n\\f]*+)");
    private static final Pattern WRITTEN =
            Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'|\\s*+/\\* ((?s:.*?)) \\*/");

    private final String code;
    private final Map<Piece, String> writings;
    private final Map<Integer, Piece> byStart = new HashMap<>();
    private final List<Token> tokens;
    private final List<String> lines = new ArrayList<>();
    private int at;
    private int copied;
    private int depth;
    private int nesting;
    private int statements;

    Indenter(String code, Map<Piece, String> writings) {
        this.code = code;
        this.writings = writings;
        this.tokens = Token.allIn(code);
        writings.keySet().forEach(piece -> byStart.put(piece.start(), piece));
    }

    /** A translated statement with its comments, which are C's, gathered at its end. */
    static String line(String written) {
        StringBuilder comments = new StringBuilder();
        String bare = WRITTEN.matcher(written).replaceAll(found -> {
            comments.append(found.group(1) == null ? "" : " # " + found.group(1));
            return found.group(1) == null ? Matcher.quoteReplacement(found.group()) : "";
        });
        return (bare + comments).strip();
    }

    String write() {
        while (at < tokens.size()) {
            statement();
        }
        comments(code.length());
        return String.join("\n", lines);
    }

    private boolean sees(String word) {
        return at < tokens.size()
                && tokens.get(at).text().equalsIgnoreCase(word)
                && !byStart.containsKey(tokens.get(at).start());
    }

    private void skip(int count) {
        comments(tokens.get(at).start());
        at = Math.min(tokens.size(), at + count);
        copied = tokens.get(at - 1).end();
    }

    private void statement() {
        if (++nesting > 2 * Parser.DEEPEST) {
            throw new IllegalArgumentException("the blocks are nested past the limit of " + Parser.DEEPEST + " levels");
        }
        Piece piece = byStart.get(tokens.get(at).start());
        if (sees("{")) {
            for (skip(1); at < tokens.size() && !sees("}"); ) {
                statement();
            }
            if (at < tokens.size()) {
                skip(1);
            }
        } else if (sees("if") || sees("while")) {
            branches();
        } else if (sees("do")) {
            skip(1);
            add("# do");
        } else if (piece == null) {
            skip(1);
        } else {
            skip(piece.tokens().size() + (piece.hasSemicolon() ? 1 : 0));
            add(line(writings.getOrDefault(piece, "")));
            if (piece.role() != Piece.Role.STATEMENT && at < tokens.size() && !sees("}")) {
                statement();
            }
        }
        nesting--;
    }

    private void branches() {
        for (String word = tokens.get(at).text().toLowerCase(Locale.ROOT); ; word = "elif") {
            Piece condition = requireNonNull(byStart.get(tokens.get(at + 2).start()));
            skip(condition.tokens().size() + 3);
            add(line(word + " " + writings.get(condition) + ":"));
            body();
            if (word.equals("while") || !sees("else")) {
                return;
            }
            skip(1);
            if (!sees("if")) {
                add("else:");
                body();
                return;
            }
        }
    }

    private void body() {
        int before = statements;
        depth++;
        if (at < tokens.size() && !sees("}")) {
            statement();
        }
        if (statements == before) {
            add("pass");
        }
        depth--;
    }

    private void add(String line) {
        if (!line.isEmpty()) {
            lines.add("\t".repeat(depth) + line);
            statements += line.startsWith("#") ? 0 : 1;
        }
    }

    /** A comment stays on the line of the statement that it follows. */
    private void comments(int end) {
        String between = code.substring(copied, end);
        int firstBreak = between.indexOf('\n');
        int after = 0;
        for (Matcher comment = COMMENT.matcher(between); comment.find(); after = comment.end()) {
            keepBlankLine(between.substring(after, comment.start()));
            boolean trails = !lines.isEmpty() && (firstBreak < 0 || comment.start() < firstBreak);
            for (String text : requireNonNullElse(comment.group(1), comment.group(2))
                    .strip()
                    .lines()
                    .toList()) {
                if (trails) {
                    lines.set(lines.size() - 1, lines.get(lines.size() - 1) + " # " + text.strip());
                } else {
                    add("# " + text.strip());
                }
            }
        }
        keepBlankLine(end < code.length() ? between.substring(after) : "");
    }

    private void keepBlankLine(String space) {
        if (space.indexOf('\n') != space.lastIndexOf('\n')
                && !lines.isEmpty()
                && !lines.get(lines.size() - 1).isEmpty()) {
            lines.add("");
        }
    }
}
