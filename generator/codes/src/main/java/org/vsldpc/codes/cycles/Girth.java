package org.vsldpc.codes.cycles;

import java.util.Optional;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.codes.QcCode;

/** The exact girth of a code, shown by one of its shortest cycles. The witness is empty if there is no cycle. */
@PublicApi
public record Girth(Optional<Cycle> witness) {
    public static Girth of(QcCode code) {
        return new Girth(new ShortestCycle(new TannerGraph(code)).find());
    }

    /** The length of a shortest cycle, or 0 if there is none. */
    public int length() {
        return witness.map(Cycle::length).orElse(0);
    }

    /** Whether no cycle is shorter than {@code bound}. */
    public boolean isAtLeast(int bound) {
        return witness.isEmpty() || length() >= bound;
    }
}
