package org.vsldpc.codes.format;

import java.util.List;
import java.util.OptionalInt;

/**
 * One matrix found in a file, not yet checked or understood.
 *
 * @param form what it looks like, as in "a LaTeX matrix"
 * @param label its variable's name, or empty
 * @param circulant P, where it has a header
 * @param fault what is wrong with it, which matters only if it is the one chosen; or empty
 */
record Table(String form, String label, List<Row> rows, OptionalInt circulant, List<Integer> punctured, String fault) {

    Table(String form, String label, List<Row> rows) {
        this(form, label, rows, OptionalInt.empty(), List.of(), "");
    }

    Table withFault(String cause) {
        return new Table(form, label, rows, circulant, punctured, cause);
    }

    int line() {
        return rows.get(0).line();
    }

    int width() {
        return rows.get(0).width();
    }

    /** Whether it holds more numbers than words, as a matrix with a typing error still does. */
    boolean isNumeric() {
        return rows.stream().mapToInt(row -> row.width() - row.words()).sum() > 0;
    }

    String summary() {
        return (label.isEmpty() ? "" : label + ", ") + rows.size() + "x" + width() + " at line " + line();
    }

    void requireRectangle(Source source) {
        for (Row row : rows) {
            if (row.words() > 0) {
                throw source.refuse(row.line(), row.complaint());
            }
        }
        Row first = rows.get(0);
        for (Row row : rows) {
            // Tables with a header have had their width checked, so their gaps are only alignment.
            if (circulant.isEmpty() && (!row.gaps().equals(first.gaps()) || row.hasEmptyCell())) {
                throw source.refuse(
                        (row.gaps().isEmpty() ? first : row).line(), "a cell is empty; write -1 for a zero block");
            }
            if (row.width() != first.width()) {
                throw source.refuse(
                        row.line(),
                        "this row has " + row.width() + " entries and the row at line " + first.line() + " has "
                                + first.width() + "; make the rows equally long");
            }
        }
        if (!fault.isEmpty()) {
            throw source.refuse(line(), fault);
        }
    }
}
