package org.vsldpc.storage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.vsldpc.codes.BadInputException;

/** The keys of a JSON object. One that is missing or of another type is refused, never read as zero. */
public record Fields(JsonNode object) {
    public int integer(String key) {
        return get(key, Fields::isInteger, "an integer").intValue();
    }

    public long count(String key) {
        return get(key, Fields::isCount, "an integer").longValue();
    }

    public double number(String key) {
        return get(key, value -> value.isNumber() && Double.isFinite(value.doubleValue()), "a number")
                .doubleValue();
    }

    public boolean flag(String key) {
        return get(key, JsonNode::isBoolean, "true or false").booleanValue();
    }

    public String text(String key) {
        return get(key, JsonNode::isTextual, "a string").textValue();
    }

    public <T> T choice(String key, T[] choices) {
        return Arrays.stream(choices)
                .filter(choice -> choice.toString().equals(text(key)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(key + " is not one of " + Arrays.toString(choices)));
    }

    public List<Integer> integers(String key) {
        return get(key, list -> list.isArray() && list.valueStream().allMatch(Fields::isInteger), "a list of integers")
                .valueStream()
                .map(JsonNode::intValue)
                .toList();
    }

    public List<Fields> objects(String key) {
        return get(key, JsonNode::isArray, "a list")
                .valueStream()
                .map(Fields::new)
                .toList();
    }

    static boolean isInteger(JsonNode value) {
        return isCount(value) && value.canConvertToInt();
    }

    /** Many programs write 12 as 12.0. That is exact below 2^53. */
    private static boolean isCount(JsonNode value) {
        return value.isDouble()
                ? value.canConvertToExactIntegral() && Math.abs(value.doubleValue()) < 0x1p53
                : value.isInt() || value.isLong();
    }

    private JsonNode get(String key, Predicate<JsonNode> isRight, String type) {
        JsonNode value = object.path(key);
        if (!isRight.test(value)) {
            throw new BadInputException(key + " is missing or is not " + type);
        }
        return value;
    }
}
