package org.quatcompat.porting.internal.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A stretch of a script that is translated alone. What lies between pieces, such as braces and comments, stays as it is.
 *
 * @param semicolon the offset of the one that ends it, or -1
 */
record Piece(Role role, List<Token> tokens, int semicolon, boolean isBody) {
    private static final Set<String> OTHER_HEADS = Set.of("for", "foreach", "switch", "catch", "using", "lock");

    enum Role {
        STATEMENT,
        /** What an {@code if} or a {@code while} tests. */
        CONDITION,
        /** The head of a loop, or the like. */
        CONTROL,
        /** The head of a function or a class. */
        HEADING
    }

    boolean hasSemicolon() {
        return semicolon >= 0;
    }

    int start() {
        return tokens.get(0).start();
    }

    int end() {
        return tokens.get(tokens.size() - 1).end();
    }

    static List<Piece> allIn(List<Token> tokens) {
        int[] closers = closers(tokens);
        List<Piece> pieces = new ArrayList<>();
        boolean isBody = false;
        for (int at = 0; at < tokens.size(); ) {
            Token first = tokens.get(at);
            String word = first.text().toLowerCase(Locale.ROOT);
            int closer = at + 1 < tokens.size() && tokens.get(at + 1).is("(") ? closers[at + 1] : 0;
            if (first.is("{") || first.is("}") || first.is(";") || word.equals("else") || word.equals("do")) {
                isBody = first.sort() == Token.Sort.WORD;
                at++;
            } else if (closer > at + 2 && (word.equals("if") || word.equals("while") || OTHER_HEADS.contains(word))) {
                pieces.add(
                        OTHER_HEADS.contains(word)
                                ? new Piece(Role.CONTROL, tokens.subList(at, closer + 1), -1, isBody)
                                : new Piece(Role.CONDITION, tokens.subList(at + 2, closer), -1, false));
                isBody = true;
                at = closer + 1;
            } else {
                int end = endOfStatement(tokens, closers, at);
                pieces.add(new Piece(
                        end < tokens.size() && tokens.get(end).is("{") ? Role.HEADING : Role.STATEMENT,
                        tokens.subList(at, end),
                        end < tokens.size() && tokens.get(end).is(";")
                                ? tokens.get(end).start()
                                : -1,
                        isBody));
                isBody = false;
                at = end;
            }
        }
        return pieces;
    }

    /** For each opening bracket, where its partner is, or 0. */
    private static int[] closers(List<Token> tokens) {
        int[] closers = new int[tokens.size()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            if (token.is("(") || token.is("[") || token.is("{")) {
                open.push(at);
            } else if ((token.is(")") || token.is("]") || token.is("}")) && !open.isEmpty()) {
                closers[open.pop()] = at;
            }
        }
        return closers;
    }

    private static int endOfStatement(List<Token> tokens, int[] closers, int start) {
        int open = 0;
        for (int at = start + 1; at < tokens.size(); at++) {
            Token before = tokens.get(at - 1);
            Token token = tokens.get(at);
            open += before.is("(") || before.is("[") ? 1 : before.is(")") || before.is("]") ? -1 : 0;
            boolean endsValue = before.sort() != Token.Sort.SIGN || before.is(")") || before.is("]");
            // JavaScript needs no semicolon at the end of a line, and a sloppy paste has none.
            boolean startsNext = open <= 0
                    && token.startsLine()
                    && endsValue
                    && token.sort() == Token.Sort.WORD
                    && Syntax.strength(token.text()) == 0
                    && at > start + 1;
            if (token.is(";")
                    || token.is("}")
                    || startsNext
                    || (token.is("{") && !isValue(tokens, at, closers[at], open > 0))) {
                return at;
            }
            at = token.is("{") ? closers[at] : at;
        }
        return tokens.size();
    }

    /** Whether braces hold a list of values, or a function that is called on the spot, and are no block. */
    private static boolean isValue(List<Token> tokens, int opener, int closer, boolean inBrackets) {
        Token before = tokens.get(opener - 1);
        if (closer == 0 || before.is(")") || before.is("=>")) {
            return closer > 0
                    && inBrackets
                    && closer + 2 < tokens.size()
                    && tokens.get(closer + 1).is(")")
                    && tokens.get(closer + 2).is("(");
        }
        for (int at = opener + 1; at < closer; at++) {
            if (tokens.get(at).is(";")) {
                return false;
            }
        }
        return closer > opener + 1 || inBrackets;
    }
}
