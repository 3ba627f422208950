package org.vsldpc.codes.cycles;

import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.QcCode;

/**
 * The Tanner graph of a QC code, never expanded. Blocks 0..J−1 hold the checks and blocks J..J+L−1 the bits; node
 * {@code block·P + i} is member i of its block.
 */
final class TannerGraph {
    final int circulant;
    final int rows;
    /** For each block, the block at the far end of each of its circulants. */
    final int[][] neighbours;
    /** For each block, what each of its circulants adds to a member's index. */
    final int[][] shifts;

    TannerGraph(QcCode code) {
        circulant = code.circulant();
        rows = code.rows();
        int[] columnDegrees = code.columnDegrees();
        neighbours = new int[rows + code.columns()][];
        shifts = new int[neighbours.length][];
        for (int block = 0; block < neighbours.length; block++) {
            int degree = block < rows ? code.layer(block).size() : columnDegrees[block - rows];
            neighbours[block] = new int[degree];
            shifts[block] = new int[degree];
        }
        int[] filled = new int[neighbours.length];
        for (Circulant c : code.circulants()) {
            int column = rows + c.column();
            neighbours[c.row()][filled[c.row()]] = column;
            shifts[c.row()][filled[c.row()]++] = c.shift();
            neighbours[column][filled[column]] = c.row();
            shifts[column][filled[column]++] = (circulant - c.shift()) % circulant;
        }
    }

    int blocks() {
        return neighbours.length;
    }

    int nodes() {
        return blocks() * circulant;
    }

    int degree(int block) {
        return neighbours[block].length;
    }

    /** The node reached from a member of {@code block} along the block's circulant number {@code edge}. */
    int follow(int block, int member, int edge) {
        int index = member + shifts[block][edge];
        return neighbours[block][edge] * circulant + (index >= circulant ? index - circulant : index);
    }
}
