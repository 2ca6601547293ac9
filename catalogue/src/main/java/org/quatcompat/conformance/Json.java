package org.quatcompat.conformance;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quatcompat.core.internal.Texts;

/** Reads and writes {@link Value}s on jackson-core. */
final class Json {
    private static final int DEEPEST = 64;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST + 1).build())
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)

            // Python writes a bare NaN unless it is told not to.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private Json() {}

    static Value parse(String json) {
        try (JsonParser parser = FACTORY.createParser(json)) {
            if (parser.nextToken() == null) {
                throw new IllegalArgumentException("not JSON: there is no value");
            }
            Value value = read(parser, 1);
            if (parser.nextToken() != null) {
                throw new IllegalArgumentException("not JSON: more follows the value, at column "
                        + parser.currentTokenLocation().getColumnNr());
            }
            return value;
        } catch (JsonProcessingException e) {
            String cause = e.getOriginalMessage().replaceFirst("(?s)(: | \\((?:start marker|for )).*", "");
            String place = e.getLocation() == null
                    ? ""
                    : ", at column " + e.getLocation().getColumnNr();
            throw new IllegalArgumentException("not JSON: " + Texts.excerpt(cause) + place, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Value read(JsonParser parser, int depth) throws IOException {
        JsonToken token = parser.currentToken();
        if (token.isStructStart() && depth > DEEPEST) {
            throw new IllegalArgumentException("the JSON is nested deeper than " + DEEPEST);
        }
        if (token == JsonToken.START_ARRAY) {
            List<Value> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser, depth + 1));
            }
            return Value.of(items);
        }
        if (token == JsonToken.START_OBJECT) {
            Map<String, Value> fields = new LinkedHashMap<>();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                fields.put(key, read(parser, depth + 1));
            }
            return Value.of(fields);
        }
        if (token.isNumeric()) {
            return Value.of(new Written(parser.getText()));
        }
        if (token.isBoolean()) {
            return Value.of(parser.getBooleanValue());
        }
        return token == JsonToken.VALUE_NULL ? Value.NULL : Value.of(parser.getText());
    }

    /** A generator for each short line would cost more than the line, so only its number and string encoders are used. */
    static String write(Value value) {
        StringBuilder out = new StringBuilder(128);
        write(value, out);
        return out.toString();
    }

    private static void write(Value value, StringBuilder out) {
        if (value.isArray()) {
            out.append('[');
            for (int i = 0; i < value.items().size(); i++) {
                write(value.get(i), out.append(i == 0 ? "" : ","));
            }
            out.append(']');
        } else if (value.isObject()) {
            String before = "";
            out.append('{');
            for (Map.Entry<String, Value> field : value.fields().entrySet()) {
                quote(field.getKey(), out.append(before));
                write(field.getValue(), out.append(':'));
                before = ",";
            }
            out.append('}');
        } else if (value.isText()) {
            quote(value.asText(), out);
        } else {
            out.append(scalar(value.toJava()));
        }
    }

    /** The JDK's own printing of floats and doubles differs between versions. */
    private static String scalar(@Nullable Object plain) {
        if (plain instanceof Written written && !Character.isDigit(written.text.charAt(written.text.length() - 1))) {
            return scalar(written.doubleValue());
        }
        if (plain instanceof Float number) {
            return number.isNaN() || number.isInfinite()
                    ? "\"" + number + "\""
                    : NumberOutput.toString(number.floatValue(), true);
        }
        if (plain instanceof Double number) {
            return number.isNaN() || number.isInfinite()
                    ? "\"" + number + "\""
                    : NumberOutput.toString(number.doubleValue(), true);
        }
        return String.valueOf(plain);
    }

    private static void quote(String text, StringBuilder out) {
        int start = out.append('"').length();
        JsonStringEncoder.getInstance().quoteAsString(text, out);
        // Half of a surrogate pair has no form in UTF-8.
        for (int i = start; i < out.length(); i += Character.charCount(out.codePointAt(i))) {
            if (Character.isSurrogate(out.charAt(i)) && Character.isBmpCodePoint(out.codePointAt(i))) {
                out.replace(i, i + 1, "\\u" + Integer.toHexString(out.charAt(i)).toUpperCase(Locale.ROOT));
            }
        }
        out.append('"');
    }

    /** A number kept as it was written, because rounding it to a float by way of a double would round twice. */
    private static final class Written extends Number {
        private static final long serialVersionUID = 1;

        private final String text;
        private final double value;

        Written(String text) {
            this.text = text.replace("INF", "Infinity");
            this.value = NumberInput.parseDouble(this.text, true);
        }

        @Override
        public int intValue() {
            return (int) value;
        }

        @Override
        public long longValue() {
            return Math.abs(value) < 0x1p63 ? new BigDecimal(text).longValue() : (long) value;
        }

        @Override
        public float floatValue() {
            return NumberInput.parseFloat(text, true);
        }

        @Override
        public double doubleValue() {
            return value;
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
