package org.vsldpc.codes.algebra;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;

/** An immutable sparse vector over GF(2)[x]/(x^P − 1): a block row or a block column of a quasi-cyclic matrix. */
public final class RingVector {
    private final int size;
    private final int[] indices;
    private final Polynomial[] values;

    private RingVector(int size, int[] indices, Polynomial[] values, int count) {
        this.size = size;
        this.indices = Arrays.copyOf(indices, count);
        this.values = Arrays.copyOf(values, count);
    }

    public static RingVector zero(int size) {
        return new RingVector(size, new int[0], new Polynomial[0], 0);
    }

    public static RingVector of(int size, SortedMap<Integer, Polynomial> entries) {
        int[] indices = new int[entries.size()];
        Polynomial[] values = new Polynomial[entries.size()];
        int count = 0;
        for (Map.Entry<Integer, Polynomial> entry : entries.entrySet()) {
            indices[count] = entry.getKey();
            values[count] = entry.getValue().wrapped(size);
            count += values[count].isZero() ? 0 : 1;
        }
        return new RingVector(size, indices, values, count);
    }

    /** The number of entries that are not zero. */
    public int count() {
        return indices.length;
    }

    /** The index of the last entry that is not zero, or −1. */
    public int lastIndex() {
        return indices.length == 0 ? -1 : indices[indices.length - 1];
    }

    public Polynomial get(int index) {
        int at = Arrays.binarySearch(indices, index);
        return at < 0 ? Polynomial.ZERO : values[at];
    }

    public RingVector times(Polynomial factor) {
        return zero(size).plus(factor, this);
    }

    /** this + factor·other. */
    public RingVector plus(Polynomial factor, RingVector other) {
        Polynomial scale = factor.wrapped(size);
        if (scale.isZero()) {
            return this;
        }
        int[] sumIndices = new int[count() + other.count()];
        Polynomial[] sum = new Polynomial[sumIndices.length];
        int count = 0;
        for (int a = 0, b = 0; a < count() || b < other.count(); ) {
            int left = a < count() ? indices[a] : Integer.MAX_VALUE;
            int right = b < other.count() ? other.indices[b] : Integer.MAX_VALUE;
            Polynomial value = left <= right ? values[a++] : Polynomial.ZERO;
            if (right <= left) {
                value = value.plus(other.values[b++].times(scale).wrapped(size));
            }
            sumIndices[count] = Math.min(left, right);
            sum[count] = value;
            count += value.isZero() ? 0 : 1;
        }
        return new RingVector(size, sumIndices, sum, count);
    }

    /** The sum of entry i times {@code blocks[i]}, over all i below {@code end}. */
    public Polynomial dot(Polynomial[] blocks, int end) {
        Polynomial sum = Polynomial.ZERO;
        for (int i = 0; i < count() && indices[i] < end; i++) {
            sum = sum.plus(values[i].times(blocks[indices[i]]));
        }
        return sum.wrapped(size);
    }
}
