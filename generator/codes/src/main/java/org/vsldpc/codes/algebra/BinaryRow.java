package org.vsldpc.codes.algebra;

import java.util.Arrays;

/** A mutable row of a binary matrix: a sorted list of its ones, until a bit set is smaller. */
final class BinaryRow {
    private static final long[] NO_WORDS = {};
    private static final int[] NO_ONES = {};
    /** A step of a merge costs about this many vectorised word operations. */
    private static final int MERGE_COST = 8;

    private int[] ones;
    private long[] words = NO_WORDS;
    private int end;

    BinaryRow(int[] sortedOnes) {
        this.ones = sortedOnes;
        this.end = ones.length == 0 ? -1 : ones[ones.length - 1];
    }

    /** The position of the last one, or −1. */
    int end() {
        return end;
    }

    long bytes() {
        return 4L * ones.length + 8L * words.length;
    }

    /** Adds a row that ends where this one does. */
    void add(BinaryRow other, Effort effort) {
        long before = bytes();
        long operations = other.words.length + (long) MERGE_COST * (ones.length + other.ones.length);
        if (words.length == 0 && other.words.length == 0 && ones.length + other.ones.length <= end / 128) {
            merge(other.ones);
        } else {
            addDense(other);
        }
        effort.spend(operations, bytes() - before);
    }

    /** The parity of the bits that this row selects from a packed word. */
    int parity(long[] packed) {
        long sum = 0;
        for (int one : ones) {
            sum ^= packed[one >> 6] >>> one & 1;
        }
        for (int i = 0; i < words.length; i++) {
            sum ^= words[i] & packed[i];
        }
        return Long.bitCount(sum) & 1;
    }

    private void merge(int[] others) {
        int[] sum = new int[ones.length + others.length];
        int count = 0;
        // Both lists end with the same position, so they run out together.
        for (int a = 0, b = 0; a < ones.length; ) {
            if (ones[a] == others[b]) {
                a++;
                b++;
            } else {
                sum[count++] = ones[a] < others[b] ? ones[a++] : others[b++];
            }
        }
        ones = Arrays.copyOf(sum, count);
        end = count == 0 ? -1 : ones[count - 1];
    }

    private void addDense(BinaryRow other) {
        int top = end >> 6;
        if (words.length == 0) {
            words = new long[top + 1];
            flip(ones);
            ones = NO_ONES;
        }
        flip(other.ones);
        long[] target = words;
        long[] source = other.words;
        int common = Math.min(source.length, top + 1);
        for (int i = 0; i < common; i++) {
            target[i] ^= source[i];
        }
        while (top >= 0 && words[top] == 0) {
            top--;
        }
        end = top < 0 ? -1 : 64 * top + 63 - Long.numberOfLeadingZeros(words[top]);
    }

    private void flip(int[] positions) {
        for (int position : positions) {
            words[position >> 6] ^= 1L << position;
        }
    }
}
