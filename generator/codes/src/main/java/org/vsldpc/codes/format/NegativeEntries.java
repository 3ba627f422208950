package org.vsldpc.codes.format;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vsldpc.codes.QcCode;

/**
 * Decides whether a table's negative entries are zero blocks, as in most files, or shifts, as in the paper.
 *
 * @param explanation the decision in words, or empty if there is no negative entry
 */
record NegativeEntries(boolean areShifts, String explanation) {

    /** @param vouched whether the file is known to write a zero block as −1 */
    static NegativeEntries decide(Source source, List<Row> rows, int size, boolean vouched) {
        List<Row> signed = rows.stream()
                .filter(row -> negatives(row).findAny().isPresent())
                .toList();
        if (signed.isEmpty()) {
            return new NegativeEntries(false, "");
        }
        int[] values = signed.stream()
                .flatMapToInt(NegativeEntries::negatives)
                .distinct()
                .limit(2)
                .toArray();
        String subject = values.length == 1 ? values[0] + " as a " : "each negative entry as a ";
        var zero = new NegativeEntries(false, subject + "zero block");
        var shift = new NegativeEntries(true, subject + "shift");
        if (source.options().negative() != ReadOptions.Negative.AUTO) {
            return source.options().negative() == ReadOptions.Negative.SHIFT ? shift : zero;
        }
        boolean mirrored = haveMirrorRows(signed, rows, size);
        if (values.length > 1 && mirrored) {
            return new NegativeEntries(true, shift.explanation() + " (the rows are each other's negatives)");
        }
        boolean usualMark = values[0] == QcCode.ZERO_BLOCK;
        if (values.length == 1 && ((usualMark && vouched) || (!mirrored && (usualMark || repeatsInRows(signed))))) {
            return zero;
        }
        throw source.refuse(
                signed.get(0).line(),
                values[0] + " may be a shift, as the paper writes them, or a zero block;"
                        + " say which with --negative shift or --negative zero");
    }

    private static IntStream negatives(Row row) {
        return Arrays.stream(row.cells()).filter(cell -> cell < 0 && cell > Row.SUM);
    }

    /** Whether each signed row, read as shifts, is the negative of a row: the mark of vertical symmetry. */
    private static boolean haveMirrorRows(List<Row> signed, List<Row> rows, int size) {
        if (size <= 2) {
            return false;
        }
        Set<String> present = rows.stream().map(row -> residues(row, 1, size)).collect(Collectors.toSet());
        return signed.stream().allMatch(row -> present.contains(residues(row, -1, size)));
    }

    private static String residues(Row row, int sign, int size) {
        return Arrays.toString(Arrays.stream(row.cells())
                .map(cell -> cell > Row.SUM ? Math.floorMod(sign * cell, size) : -1)
                .toArray());
    }

    /** A designer does not repeat one shift within several rows, but zero blocks do repeat. */
    private static boolean repeatsInRows(List<Row> signed) {
        return signed.stream().filter(row -> negatives(row).count() > 1).count() > 1;
    }
}
