package org.vsldpc.simd;

import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.QcCode;

/** A code's edges, numbered check by check in the order of decoding. */
final class Graph {
    final QcCode code;
    /** For each edge, where its bit's row starts in an array of {@link Lanes#rows}. */
    final int[] bitRows;
    /** For each check, its first edge; and last, the number of edges. */
    final int[] firstEdges;

    final int maxCheckDegree;

    Graph(QcCode code) {
        this.code = code;
        this.bitRows = new int[code.circulants().size() * code.circulant()];
        this.firstEdges = new int[code.checks() + 1];
        int edge = 0;
        int widest = 0;
        for (int check = 0; check < code.checks(); check++) {
            for (Circulant circulant : code.layer(check / code.circulant())) {
                bitRows[edge++] = Lanes.row(code.bitOf(circulant, check % code.circulant()));
            }
            firstEdges[check + 1] = edge;
            widest = Math.max(widest, edge - firstEdges[check]);
        }
        this.maxCheckDegree = widest;
    }
}
