package org.vsldpc.codes.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the tables among plain lines of numbers, which have nothing but their surroundings to show where they end. */
final class PlainTables {
    private static final String FORM = "an exponent table";
    /** A comment between rows is a remark, unless it reads like the heading of another matrix. */
    private static final Pattern HEADING = Pattern.compile("(?i)\\b(matrix|code|rate|table|[hezp]\\w?\\s*=)");

    private PlainTables() {}

    /** The runs of data among {@code lines}, which has a row for each line of the file, blank ones too. */
    static List<Table> find(Source source, List<Row> lines) {
        List<String> written = source.text().lines().toList();
        List<List<Row>> runs = new ArrayList<>();
        boolean parted = true;
        boolean headed = false;
        for (Row row : lines) {
            String raw = written.get(row.line() - 1);
            if (row.isData()) {
                if (parted || (headed && runs.get(runs.size() - 1).size() > 1)) {
                    runs.add(new ArrayList<>());
                }
                runs.get(runs.size() - 1).add(row);
                parted = false;
                headed = false;
            } else if (row.isBlank() && !raw.matches("[\\s,;\"]*+")) {
                headed |= HEADING.matcher(raw).find();
            } else {
                parted = true;
            }
        }
        if (runs.size() > 1 && runs.stream().allMatch(run -> run.size() == 1)) {
            return List.of(
                    new Table(FORM, "", runs.stream().map(run -> run.get(0)).toList()));
        }
        return runs.stream().map(run -> new Table(FORM, "", run)).toList();
    }

    /** Refuses a row with a typing error, which would otherwise pass for a title or a remark and be lost. */
    static void requireNoDamagedRow(Source source, List<Row> lines, int width) {
        for (Row row : lines) {
            if (row.isDamaged(width)) {
                throw source.refuse(row.line(), row.complaint());
            }
        }
    }
}
