package org.quatcompat.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quatcompat.core.internal.Texts;

/** Reads and writes {@link Value}s on jackson-core. */
final class Json {
    private static final int DEEPEST = 64;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST + 1).build())
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            // The JDK's own printing differs between versions.
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            // Python writes a bare NaN unless it is told not to.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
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

    static String write(Value value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(128);
        try (JsonGenerator generator = FACTORY.createGenerator(bytes)) {
            write(value, generator);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(UTF_8);
    }

    private static void write(Value value, JsonGenerator out) throws IOException {
        if (value.isArray()) {
            out.writeStartArray();
            for (Value item : value.items()) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value.isObject()) {
            out.writeStartObject();
            for (Map.Entry<String, Value> field : value.fields().entrySet()) {
                out.writeFieldName(field.getKey());
                write(field.getValue(), out);
            }
            out.writeEndObject();
        } else if (value.toJava() instanceof Written written) {
            if (Character.isDigit(written.text.charAt(written.text.length() - 1))) {
                out.writeNumber(written.text);
            } else {
                out.writeNumber(written.doubleValue());
            }
        } else {
            out.writeObject(value.toJava());
        }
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
