package org.vsldpc.simd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.FixedPoint;

/**
 * Where {@link ByteIteration} keeps each posterior, and the order in which it visits them. Most fit the bit's own row.
 * That of a wide bit, one with too many messages for a byte, is kept as two partial sums in further rows: the LLR with
 * its first messages, and the other messages. Within a check, the edges of wide bits come last.
 */
final class ByteLayout {
    /** Where the rows of a wide block column start: its own, and those of its partial sums. */
    record WideColumn(int bits, int first, int second) {}

    final List<WideColumn> wideColumns = new ArrayList<>();
    /** For each edge, the row of the sum that its message is part of. */
    final int[] sumRows;
    /** For each edge of a wide bit, the row of the other partial sum. */
    final int[] otherRows;
    /** For each layer, how many edges of a check are not wide. */
    final int[] narrowDegrees;

    final int rows;

    ByteLayout(Graph graph, FixedPoint arithmetic) {
        QcCode code = graph.code;
        int size = code.circulant();
        int[] degrees = code.columnDegrees();
        WideColumn[] wide = new WideColumn[code.columns()];
        int row = code.length();
        for (int column = 0; column < degrees.length; column++) {
            if (isWide(arithmetic, degrees[column])) {
                wide[column] = new WideColumn(Lanes.row(column * size), Lanes.row(row), Lanes.row(row + size));
                wideColumns.add(wide[column]);
                row += 2 * size;
            }
        }
        rows = row;
        sumRows = new int[graph.bitRows.length];
        otherRows = new int[sumRows.length];
        narrowDegrees = new int[code.rows()];
        int[] seen = new int[code.columns()];
        for (int layer = 0; layer < code.rows(); layer++) {
            int last = code.layer(layer).size() - 1;
            for (Circulant circulant : code.layer(layer)) {
                WideColumn column = wide[circulant.column()];
                if (column == null) {
                    int bits = Lanes.row(circulant.column() * size);
                    place(graph, circulant, narrowDegrees[layer]++, bits, bits);
                } else if (seen[circulant.column()]++ < firstMessages(arithmetic)) {
                    place(graph, circulant, last--, column.first(), column.second());
                } else {
                    place(graph, circulant, last--, column.second(), column.first());
                }
            }
        }
    }

    private void place(Graph graph, Circulant circulant, int position, int sums, int others) {
        int size = graph.code.circulant();
        for (int check = 0; check < size; check++) {
            int edge = graph.firstEdges[circulant.row() * size + check] + position;
            int bit = (check + circulant.shift()) % size * Lanes.COUNT;
            sumRows[edge] = sums + bit;
            otherRows[edge] = others + bit;
        }
    }

    /** Whether every sum, and every step of the correction, fits a byte. */
    static boolean fits(QcCode code, FixedPoint arithmetic) {
        int degree = Arrays.stream(code.columnDegrees()).max().orElse(0);
        int mostMessages = firstMessages(arithmetic) + Byte.MAX_VALUE / arithmetic.maxMessage();
        if (isWide(arithmetic, degree) && (arithmetic.canSaturate(degree) || degree > mostMessages)) {
            return false;
        }
        return IntStream.range(0, code.rows()).allMatch(layer -> {
            int top = Iteration.fullScale(arithmetic, layer);
            return top <= Byte.MAX_VALUE && top * (16 - arithmetic.factor(layer)) + arithmetic.offset() + 15 <= 255;
        });
    }

    private static boolean isWide(FixedPoint arithmetic, int degree) {
        return Iteration.reach(arithmetic, degree) > Byte.MAX_VALUE;
    }

    private static int firstMessages(FixedPoint arithmetic) {
        return (Byte.MAX_VALUE - arithmetic.maxLlr()) / arithmetic.maxMessage();
    }
}
