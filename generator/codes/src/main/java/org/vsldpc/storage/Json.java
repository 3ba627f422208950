package org.vsldpc.storage;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** The project's one JSON style: snake_case keys in declaration order, and the same bytes on every platform. */
public final class Json {
    public static final ObjectMapper MAPPER =
            new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

    /** Takes comments and trailing commas. It refuses a repeated key and a second document, which would be lost. */
    public static final ObjectReader EDITED = MAPPER.reader()
            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .with(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .with(JsonParser.Feature.ALLOW_COMMENTS)
            .with(JsonReadFeature.ALLOW_TRAILING_COMMA);

    private static final ObjectWriter PRETTY = MAPPER.writer(new DefaultPrettyPrinter(
                    Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(new DefaultIndenter("  ", "\n")));

    private Json() {}

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    /** An indented document with a final newline. */
    public static String document(Object value) {
        return write(PRETTY, value) + "\n";
    }

    /** One line, with no newline. */
    public static String line(Object value) {
        return write(MAPPER.writer(), value);
    }

    /** What a parser met, without its advice to programmers. */
    public static String cause(JsonProcessingException failure) {
        return failure.getOriginalMessage().split("\\R|: | \\(", 2)[0].replaceAll("\\p{C}", "?");
    }

    private static String write(ObjectWriter writer, Object value) {
        try {
            return writer.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("cannot write " + value.getClass() + " as JSON", e);
        }
    }
}
