package org.quatcompat.cli.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberInput;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quatcompat.core.internal.Decimals;

/**
 * Reads what cells mean. A table in UTF-8 or a code page is held one byte to a character, so that cells which are only
 * passed through keep their bytes whatever the code page was; those that matter are decoded here.
 */
record Cells(boolean isBytes, char decimalMark, boolean markIsCertain) {

    private static final Pattern LOST =
            Pattern.compile("(?i)[+-]?nan(\\(ind\\))?|#?n/?a|null|none|-?1\\.#(ind|qnan)0*");
    private static final Pattern LOOKS_NUMERIC = Pattern.compile("[+-]?[.,]?\\d[\\d.,' ]*+([eE][+-]?\\d++)?");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ])\\d{3}(\\1\\d{3})*+(?!\\1)([.,]\\d++)?");

    /** The cell as its author saw it, without the space around it. */
    String meaning(String cell) {
        String text = cell;
        if (isBytes && !US_ASCII.newEncoder().canEncode(cell)) {
            byte[] bytes = cell.getBytes(ISO_8859_1);
            text = new String(bytes, UTF_8);
            text = text.indexOf('\uFFFD') < 0 ? text : new String(bytes, Charset.forName("windows-1252"));
        }
        return text.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace("\uFEFF", "")
                .replace("\u200B", "")
                .replace("\u001A", "")
                .strip();
    }

    /** The same without what people write around a number. */
    String digits(String cell) {
        String text = meaning(cell).replace('\u2212', '-').replace('\u2013', '-');
        boolean hasSuffix = text.length() > 1 && (text.endsWith("f") || text.endsWith("\u00B0"));
        return hasSuffix ? text.substring(0, text.length() - 1) : text;
    }

    boolean looksNumeric(String cell) {
        return LOOKS_NUMERIC.matcher(digits(cell)).matches();
    }

    static boolean saysLost(String text) {
        return LOST.matcher(text).matches();
    }

    static boolean couldBeThousands(String digits) {
        return THOUSANDS_OR_DECIMALS.matcher(digits).matches();
    }

    /** The number in a cell, or NaN if it is empty or lost. */
    double number(Row row, int cell) {
        int length = row.length(cell);
        if (length > 0 && decimalMark == '.') {
            char[] chars = row.chars();
            int start = row.start(cell);
            char last = chars[start + length - 1];
            // Java's syntax also has hexadecimal, suffixes and NaN; this keeps them from the quick way.
            if (last >= '0' && last <= '9' && (length < 4 || (chars[start + 1] < 'X' && chars[start + 2] < 'X'))) {
                try {
                    return NumberInput.parseDouble(chars, start, length, true);
                } catch (NumberFormatException writtenAnotherWay) {
                    return number(row.text(cell));
                }
            }
        }
        return number(row.text(cell));
    }

    private double number(String cell) {
        String text = digits(cell);
        if (text.isEmpty() || saysLost(text)) {
            return Double.NaN;
        }
        if (couldBeThousands(text) && text.indexOf(decimalMark) < 0 && !markIsCertain) {
            throw new IllegalArgumentException(
                    "\"" + text + "\" could hold a decimal mark or a thousands separator; give --decimal-mark");
        }
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches() && grouped.group(1).charAt(0) != decimalMark) {
            text = text.replace(grouped.group(1), "");
        }
        text = text.replace(',', '.');
        if (!Decimals.isNumber(text)) {
            String shown = meaning(cell);
            throw new IllegalArgumentException(
                    "\"" + shown.substring(0, Math.min(shown.length(), 60)) + "\" is not a number");
        }
        return NumberInput.parseDouble(text, true);
    }

    /** A new cell in the encoding that the cell which it comes from was read in. */
    String encoded(String text, String origin) {
        boolean isUtf8 = new String(origin.getBytes(ISO_8859_1), UTF_8).indexOf('\uFFFD') < 0;
        return isBytes ? new String(text.getBytes(isUtf8 ? UTF_8 : Charset.forName("windows-1252")), ISO_8859_1) : text;
    }
}
