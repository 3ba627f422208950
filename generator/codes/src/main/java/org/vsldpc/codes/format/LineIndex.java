package org.vsldpc.codes.format;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the line of a position in a text. */
final class LineIndex {
    private final int[] breaks;

    LineIndex(String text) {
        breaks = IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) == '\n')
                .toArray();
    }

    int lineOf(int position) {
        int found = Arrays.binarySearch(breaks, position);
        return 1 + (found >= 0 ? found : -found - 1);
    }
}
