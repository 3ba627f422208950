package org.vsldpc.codes.cycles;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.codes.QcCode;

/** Exact numbers of short cycles in the Tanner graph, computed on the exponents. */
@PublicApi
public final class CycleCounts {
    /** The longest cycles that can be counted. */
    public static final int MAX_LENGTH = 64;

    private CycleCounts() {}

    /**
     * The number of cycles of each even length from 4 to {@code maxLength}. Lengths below twice the girth are quick;
     * longer cycles are enumerated, and refused where they are too many.
     */
    public static SortedMap<Integer, Long> upTo(QcCode code, int maxLength) {
        if (maxLength < 4 || maxLength > MAX_LENGTH || maxLength % 2 != 0) {
            throw new BadInputException(
                    "the cycle length is " + maxLength + "; choose an even length from 4 to " + MAX_LENGTH);
        }
        TannerGraph graph = new TannerGraph(code);
        int girth = new ShortestCycle(graph).find().map(Cycle::length).orElse(Integer.MAX_VALUE / 2);
        int quick = Math.min(maxLength, 2 * girth - 2);
        SortedMap<Integer, Long> counts = new TreeMap<>();
        try {
            for (int length = maxLength; length > quick; length -= 2) {
                counts.put(length, new PathPairs(graph, length).cycles());
            }
            long[] walks = quick < girth ? new long[quick + 1] : new ClosedWalks(graph).count(girth, quick);
            for (int length = 4; length <= quick; length += 2) {
                counts.put(length, walks[length] / (2L * length));
            }
        } catch (ArithmeticException tooMany) {
            throw new BadInputException(
                    code.name() + " (girth " + girth + ") has too many paths to count cycles of length " + maxLength
                            + "; ask for a shorter length",
                    tooMany);
        }
        return Collections.unmodifiableSortedMap(counts);
    }

    /** The number of cycles of one length. */
    public static long ofLength(QcCode code, int length) {
        return upTo(code, length).getOrDefault(length, 0L);
    }
}
