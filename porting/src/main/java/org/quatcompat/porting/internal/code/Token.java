package org.quatcompat.porting.internal.code;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quatcompat.core.internal.Decimals;

/** One word, number, string or sign of a text. Comments are no tokens. */
record Token(Sort sort, String text, int start, boolean startsLine) {
    private static final List<String> SIGNS = List.of(
            "===", "!==", "::", "->", "=>", "==", "!=", "<=", ">=", "&&", "||", "<<", ">>", "+=", "-=", "*=", "/=",
            "%=", "++", "--", ":=", "**", "~=");
    private static final Pattern NUMBER = Pattern.compile("0[xX]\\p{XDigit}{1,8}|" + Decimals.UNSIGNED + "[fFdD]?");

    enum Sort {
        WORD,
        NUMBER,
        STRING,
        SIGN
    }

    int end() {
        return start + text.length();
    }

    boolean is(String sign) {
        return sort != Sort.STRING && text.equals(sign);
    }

    static List<Token> allIn(String code) {
        List<Token> tokens = new ArrayList<>();
        Matcher number = NUMBER.matcher(code);
        boolean startsLine = true;
        for (int at = 0; at < code.length(); ) {
            char c = code.charAt(at);
            int end = at + 1;
            Sort sort = null;
            if (code.startsWith("//", at) || (c == '#' && startsLine)) {
                while (end < code.length() && code.charAt(end) != '\n' && code.charAt(end) != Braces.UNCOUNTED_BREAK) {
                    end++;
                }
            } else if (code.startsWith("/*", at)) {
                end = code.indexOf("*/", at + 2) < 0 ? code.length() : code.indexOf("*/", at + 2) + 2;
            } else if (Character.isLetter(c) || c == '_' || c == '$' || c == '@') {
                while (end < code.length()
                        && (Character.isLetterOrDigit(code.charAt(end))
                                || code.charAt(end) == '_'
                                || code.charAt(end) == '$')) {
                    end++;
                }
                sort = Sort.WORD;
            } else if (((c >= '0' && c <= '9') || c == '.')
                    && number.region(at, code.length()).lookingAt()) {
                end = number.end();
                sort = Sort.NUMBER;
            } else if (c == '"' || c == '\'') {
                while (end < code.length() && code.charAt(end) != c && code.charAt(end) != '\n') {
                    end += code.charAt(end) == '\\' ? 2 : 1;
                }
                sort = end < code.length() && code.charAt(end) == c ? Sort.STRING : Sort.SIGN;
                end = sort == Sort.STRING ? end + 1 : at + 1;
            } else if (!Character.isWhitespace(c) && !Character.isSpaceChar(c) && c != '\uFEFF') {
                for (String sign : SIGNS) {
                    end = end == at + 1 && code.startsWith(sign, at) ? at + sign.length() : end;
                }
                sort = Sort.SIGN;
            }
            if (sort != null) {
                tokens.add(new Token(sort, c == '\u2212' ? "-" : code.substring(at, end), at, startsLine));
            }
            startsLine = c == '\n' || (startsLine && sort == null);
            at = end;
        }
        return tokens;
    }
}
