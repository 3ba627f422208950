package org.vsldpc.codes.format;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.algebra.InformationSet;
import org.vsldpc.storage.Json;

/** Reads what {@link CodeDescription} writes. Only {@code circulant} and {@code exponents} are needed. */
final class JsonReader {
    private static final String FORM = "a JSON description";

    private static final Pattern START = Pattern.compile("(?m)^ *+\\{\\s*+\"");

    private final Source source;
    private final JsonNode json;

    private JsonReader(Source source, JsonNode json) {
        this.source = source;
        this.json = json;
    }

    /** Whether the text is a JSON object, or holds a description below a title. */
    static boolean matches(String text) {
        return START.matcher(text.stripLeading()).lookingAt()
                || (text.contains("\"exponents\"") && START.matcher(text).find());
    }

    /** Reads a description, or a manifest, which holds one under {@code code}. */
    static Reading read(Source source) {
        JsonNode root = document(source);
        requireKnownVersion(source, root);
        JsonNode description = root.path("code").isObject() ? root.path("code") : root;
        return description.has("exponents") || description.has("ones")
                ? read(source, description)
                : TreeReader.read(source, "a JSON file", List.of(root)).orElseGet(() -> read(source, description));
    }

    /** Parses JSON as people leave it: with comments, trailing commas, and prose around it. */
    static JsonNode document(Source source) {
        if (source.text().chars().filter(c -> c == '[' || c == '{' || c == '"').count() > Source.MAX_ROWS
                || source.text().chars().filter(c -> c == ',').count() > Source.MAX_ENTRIES) {
            throw source.refuse("past the limit of " + Source.MAX_ENTRIES + " numbers in " + Source.MAX_ROWS
                    + " lists; use a smaller code");
        }
        try {
            return Json.EDITED.readTree(withoutProse(source.text()));
        } catch (JsonProcessingException e) {
            throw malformed(source, "JSON", e);
        }
    }

    static BadInputException malformed(Source source, String language, JsonProcessingException failure) {
        int line = failure.getLocation() == null
                ? 0
                : Math.max(0, failure.getLocation().getLineNr());
        String cause = Json.cause(failure);
        return source.refuse(line, "not valid " + language + " (" + cause + "); the file may be cut short or mistyped");
    }

    static Reading read(Source source, JsonNode description) {
        requireKnownVersion(source, description);
        return new JsonReader(source, description).read();
    }

    /** Blanks what stands above the first brace and below the last, and keeps the line numbers. */
    private static String withoutProse(String text) {
        char[] kept = text.toCharArray();
        Matcher start = START.matcher(text);
        Comments.erase(kept, 0, start.find() ? start.start() : 0);
        int end = text.lastIndexOf('}') + 1;
        return new String(kept, 0, end > 0 && text.indexOf('"', end) < 0 ? end : kept.length);
    }

    private static void requireKnownVersion(Source source, JsonNode json) {
        if (json.path("format_version").asInt(1) > CodeDescription.FORMAT_VERSION) {
            throw source.refuse("format_version " + json.path("format_version").asInt()
                    + " is newer than this vsldpc reads; upgrade vsldpc");
        }
    }

    private Reading read() {
        List<Integer> punctured =
                json.hasNonNull("punctured") ? integers(json.get("punctured"), "punctured") : List.of();
        Reading reading = json.hasNonNull("exponents") || !json.has("ones") ? dense(punctured) : sparse(punctured);
        QcCode code = reading.code();
        requireEqual("rows", code.rows());
        requireEqual("columns", code.columns());
        if (source.options().scaleFrom().isEmpty()) {
            requireEqual("n", code.length());
        }
        boolean asWritten = source.options().direction() == ReadOptions.ShiftDirection.RIGHT
                && source.options().scaleFrom().isEmpty();
        String name =
                json.path("name").isTextual() && asWritten ? json.get("name").asText() : code.name();
        code = code.withName(MatrixFiles.printable(name));
        if (json.hasNonNull(FitJson.KEY)) {
            code = fitted(code, asWritten);
        }
        if (asWritten
                && json.hasNonNull("fingerprint")
                && !json.get("fingerprint").asText().equals(code.fingerprint())) {
            throw source.refuse(
                    "the matrix does not have its fingerprint; if you edited it, remove that key and the name");
        }
        int claim = asWritten && json.hasNonNull("girth") ? integer(json.get("girth"), "girth") : 0;
        String size = code.isFitted()
                ? ", fitted to k=" + InformationSet.of(code).k() + " and n=" + code.transmittedLength()
                : "";
        return new Reading(code.withClaimedGirth(claim), reading.explanation() + size);
    }

    private QcCode fitted(QcCode matrix, boolean asWritten) {
        if (!asWritten) {
            throw source.refuse("the positions of 'fit' are for the matrix as written; leave out --shift-direction"
                    + " and --scale-from");
        }
        QcCode code = source.at(0, () -> FitJson.read(json.get(FitJson.KEY), matrix));
        requireEqual("k", InformationSet.of(code).k());
        requireEqual("transmitted_bits", code.transmittedLength());
        return code;
    }

    private Reading dense(List<Integer> punctured) {
        JsonNode exponents = json.path("exponents");
        if (!exponents.isArray() || exponents.isEmpty()) {
            throw source.refuse(
                    "the key 'exponents' must hold a list of rows; 'vsldpc convert -o FILE.json' shows the form");
        }
        List<Row> rows = new ArrayList<>();
        for (JsonNode row : exponents) {
            if (!row.isArray() || row.size() != exponents.get(0).size()) {
                throw source.refuse("row " + (rows.size() + 1) + " of 'exponents' is not a list as long as the first;"
                        + " make the rows equally long");
            }
            rows.add(row(source, row, "exponents"));
        }
        OptionalInt size = json.has("circulant")
                ? OptionalInt.of(integer(json.get("circulant"), "circulant"))
                : OptionalInt.empty();
        var table = new Table(FORM, "", rows, size, punctured);
        return ExponentReader.read(source, table.as(ReadOptions.Layout.TABLE), List.of(), json.has("fingerprint"));
    }

    /** A row in which a list is a block of that weight, and null a zero block. */
    static Row row(Source source, JsonNode entries, String key) {
        Map<Integer, List<Integer>> sums = new HashMap<>();
        int[] cells = new int[entries.size()];
        for (int i = 0; i < cells.length; i++) {
            JsonNode entry = entries.get(i);
            cells[i] = entry.isArray() ? Row.SUM : entry.isNull() ? Row.MARKED_ZERO : integer(source, entry, key);
            if (cells[i] == Row.SUM) {
                sums.put(
                        i,
                        entry.valueStream()
                                .map(shift -> integer(source, shift, key))
                                .toList());
            }
        }
        return new Row(0, cells, sums, List.of(), 0, "", 0);
    }

    private Reading sparse(List<Integer> punctured) {
        int size = integer(json.path("circulant"), "circulant");
        int columns = integer(json.path("columns"), "columns");
        source.requireCirculant(0, size);
        source.requireNoShiftOptions("a list of ones");
        List<Circulant> circulants = new ArrayList<>();
        int rows = json.get("ones").size();
        source.at(0, () -> QcCode.of("", rows, columns, size, List.of()));
        for (int row = 0; row < rows; row++) {
            for (int bit : integers(json.get("ones").path(row), "ones")) {
                circulants.add(new Circulant(row, bit / size, bit % size));
            }
        }
        return new Reading(
                source.at(
                        0,
                        () -> QcCode.of(source.codeName(), rows, columns, size, circulants)
                                .withPunctured(punctured)),
                FORM + " of " + rows + "x" + columns + " blocks: P=" + size);
    }

    private void requireEqual(String key, int actual) {
        if (json.has(key) && integer(json.get(key), key) != actual) {
            throw source.refuse(
                    "'" + key + "' is " + json.get(key) + " and the matrix has " + actual + "; correct one of them");
        }
    }

    private List<Integer> integers(JsonNode list, String key) {
        if (!list.isArray()) {
            throw source.refuse("'" + key + "' must hold a list of whole numbers; correct it");
        }
        return list.valueStream().map(value -> integer(value, key)).toList();
    }

    private int integer(JsonNode value, String key) {
        return integer(source, value, key);
    }

    static int integer(Source source, JsonNode value, String key) {
        if (!value.canConvertToExactIntegral() || !value.canConvertToInt() || value.asInt() <= Row.SUM) {
            throw source.refuse("'" + key + "' is missing, or holds something other than a whole number; correct it");
        }
        return value.asInt();
    }
}
