package org.vsldpc.codes.algebra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Rows that wait for elimination, filed by the index of their last entry. */
final class EndBuckets<T> {
    private final Map<Integer, List<T>> buckets = new HashMap<>();

    /** Files a row; a zero row, which ends at −1, is dropped. */
    void add(int end, T row) {
        if (end >= 0) {
            buckets.computeIfAbsent(end, key -> new ArrayList<>()).add(row);
        }
    }

    /** Removes and returns the rows that end at this index, in the order they came. */
    List<T> take(int end) {
        return Objects.requireNonNullElse(buckets.remove(end), List.of());
    }
}
