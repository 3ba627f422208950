package org.vsldpc.codes.format;

import java.util.List;

/** Walks the data lines of a file whose header says how many there are. */
final class RowCursor {
    private final Source source;
    private final List<Row> rows;
    private int position;

    RowCursor(Source source, List<Row> lines) {
        this.source = source;
        int first = lines.stream().filter(Row::isData).findFirst().orElseThrow().line();
        // Below the header a line that is mostly numbers is a row, right or wrong.
        this.rows = lines.stream()
                .filter(row -> row.isData() || (row.line() > first && row.words() > 0 && row.width() > row.words()))
                .toList();
    }

    int remaining() {
        return rows.size() - position;
    }

    /** The width of the row {@code ahead} places on, or 0 past the end. */
    int width(int ahead) {
        return ahead < remaining() ? peek(ahead).width() + peek(ahead).words() : 0;
    }

    Row peek(int ahead) {
        return rows.get(position + ahead);
    }

    /** The next row; {@code what} names it if the file ends first. */
    Row next(String what) {
        if (remaining() == 0) {
            throw source.refuse(
                    rows.get(position - 1).line(),
                    "the numbers end here, before " + what + "; the file may be cut short");
        }
        Row row = rows.get(position++);
        if (row.words() > 0) {
            throw source.refuse(row.line(), row.complaint());
        }
        return row;
    }
}
