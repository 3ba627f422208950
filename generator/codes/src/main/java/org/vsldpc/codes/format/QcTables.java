package org.vsldpc.codes.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.vsldpc.codes.QcCode;

/** Reads AFF3CT's {@code .qc}: a line {@code columns rows P}, the rows, and perhaps a line of transmitted columns. */
final class QcTables {
    private QcTables() {}

    /** Whether the first line is a header, and not the first row of a table with three columns. */
    static boolean matches(List<Row> data) {
        Row first = data.get(0);
        if (first.width() != 3) {
            return false;
        }
        int below = data.size() - 1;
        return below == 0
                || data.get(1).width() != 3
                || (first.cell(0) == 3 && (first.cell(1) == below || first.cell(1) == below - 1));
    }

    static List<Table> find(Source source, List<Row> lines) {
        var cursor = new RowCursor(source, lines);
        List<Table> tables = new ArrayList<>();
        do {
            tables.add(table(source, cursor));
        } while (cursor.remaining() > 1 && cursor.width(0) == 3);
        if (cursor.remaining() > 0) {
            throw source.refuse(
                    cursor.next("").line(),
                    "more rows than the header promises, and this is no puncture line (a 0 or 1 for each column);"
                            + " correct the header, or remove the line");
        }
        return tables;
    }

    private static Table table(Source source, RowCursor cursor) {
        Row header = cursor.next("the header");
        if (header.width() != 3 || !header.allWithin(1, Integer.MAX_VALUE)) {
            throw source.refuse(
                    header.line(),
                    "a .qc header is three positive numbers, 'columns rows P'; for a bare table give --read-as table");
        }
        int columns = header.cell(0);
        int count = header.cell(1);
        int size = header.cell(2);
        source.at(header.line(), () -> {
            QcCode.requireShape(count, columns, size);
            return header;
        });
        List<Row> rows = new ArrayList<>();
        while (rows.size() < count) {
            Row row = cursor.next("row " + (rows.size() + 1) + " of " + count);
            if (row.width() != columns) {
                throw source.refuse(
                        row.line(),
                        "this row has " + row.width() + " entries and the header, 'columns rows P', promises " + columns
                                + "; correct one of them");
            }
            rows.add(row);
        }
        List<Integer> punctured = List.of();
        if (cursor.width(0) == columns && cursor.peek(0).allWithin(0, 1)) {
            Row sent = cursor.next("the puncture line");
            punctured = IntStream.range(0, columns)
                    .filter(column -> sent.cell(column) == 0)
                    .boxed()
                    .toList();
        } else if (!source.isSigned() && endsInPunctureLine(rows, size)) {
            throw source.refuse(
                    rows.get(count - 1).line(),
                    "this looks like the puncture line, so a row is missing; if it is a row, add a puncture line of 1s");
        }
        return new Table("a .qc file", "", rows, OptionalInt.of(size), punctured, "");
    }

    private static boolean endsInPunctureLine(List<Row> rows, int size) {
        Row last = rows.get(rows.size() - 1);
        if (rows.size() < 2
                || !last.allWithin(0, 1)
                || 2 * Arrays.stream(last.cells()).sum() <= last.width()) {
            return false;
        }
        int before = rows.get(rows.size() - 2).line();
        boolean setApart = last.line() > before + 1 && before - rows.get(0).line() == rows.size() - 2;
        return (setApart && size > 2) || (size >= 8 && last.width() >= 8);
    }
}
