package org.vsldpc.codes.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.QcCode;

/** An exponent matrix as text, with −1 for a zero block and {@code 3&7} for a block of weight 2. */
public final class ExponentText {
    private ExponentText() {}

    /** A line for each block row, in right-aligned columns. */
    public static List<String> aligned(QcCode code) {
        List<List<String>> rows = entries(code);
        int width = rows.stream()
                .flatMap(List::stream)
                .mapToInt(String::length)
                .max()
                .orElseThrow();
        return rows.stream()
                .map(row -> row.stream()
                        .map(entry -> " ".repeat(width - entry.length()) + entry)
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    static List<List<String>> entries(QcCode code) {
        if ((long) code.rows() * code.columns() > Source.MAX_ENTRIES / 2) {
            throw new BadInputException(code.name() + " has " + code.rows() + "x" + code.columns()
                    + " blocks, too many for a table; write it as .alist or .json");
        }
        return IntStream.range(0, code.rows())
                .mapToObj(row ->
                        blocks(code, row).stream().map(ExponentText::entry).toList())
                .toList();
    }

    /** The shifts in each block of a row. */
    static List<List<Integer>> blocks(QcCode code, int row) {
        List<List<Integer>> blocks = new ArrayList<>(Collections.nCopies(code.columns(), List.of()));
        for (Circulant c : code.layer(row)) {
            if (blocks.get(c.column()).isEmpty()) {
                blocks.set(c.column(), new ArrayList<>());
            }
            blocks.get(c.column()).add(c.shift());
        }
        return blocks;
    }

    private static String entry(List<Integer> shifts) {
        return shifts.isEmpty() ? "-1" : shifts.stream().map(String::valueOf).collect(Collectors.joining("&"));
    }
}
