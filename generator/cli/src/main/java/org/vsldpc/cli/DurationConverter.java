package org.vsldpc.cli;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A time such as {@code 500ms}, {@code 60s}, {@code 1.5m} or {@code 2h}. A bare number is seconds. */
final class DurationConverter implements ITypeConverter<Duration> {
    private static final Pattern TIME = Pattern.compile("(\\d{1,6}(?:\\.\\d{1,6})?) ?(ms|s|m|min|h|)");

    @Override
    public Duration convert(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches() || Double.parseDouble(time.group(1)) == 0) {
            throw new TypeConversionException("'" + text + "' is not a time above 0; write one such as 30s, 5m or 2h");
        }
        long unit = switch (time.group(2)) {
            case "ms" -> 1;
            case "m", "min" -> 60_000;
            case "h" -> 3_600_000;
            default -> 1000;
        };
        return Duration.ofMillis((long) Math.ceil(Double.parseDouble(time.group(1)) * unit));
    }
}
