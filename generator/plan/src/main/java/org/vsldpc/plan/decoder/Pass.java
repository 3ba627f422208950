package org.vsldpc.plan.decoder;

import java.util.List;

/**
 * One segment of one layer for one frame slot: {@code length} cycles of reads from {@code start}, and as many of writes
 * once its minima are known.
 *
 * @param index its place in the round
 */
record Pass(int index, int layer, int segment, int slot, int start, int length, List<Access> accesses) {
    int lastRead() {
        return start + length - 1;
    }

    /** In which of the pass's cycles a circulant is read, and in which it is written back. */
    record Access(Edge edge, int read, int write) {}
}
