package org.vsldpc.codes.search;

import java.util.SplittableRandom;

/**
 * Candidates as bit sets, with a table of the orbits that each pair of orbits excludes, filled as pairs are met. A step
 * is then a few word operations for each orbit already chosen.
 */
final class CandidateTable implements Candidates {
    static final int MAX_ORBITS = 448;

    private final Orbits orbits;
    private final int count;
    private final int words;
    /** For each difference, the orbits that hold it. */
    private final long[] holders;
    /** For each pair a ≥ b, the orbits excluded. No known set is empty: a is marked in it. */
    private final long[] excluded;

    private final long[] sets;
    private final int[] counts = new int[Trial.MAX_DEPTH];
    private final int[] scratch;
    private int steps;

    CandidateTable(Orbits orbits) {
        this.orbits = orbits;
        count = orbits.count();
        words = (count + Long.SIZE - 1) / Long.SIZE;
        holders = new long[orbits.differences.count() * words];
        excluded = new long[count * (count + 1) / 2 * words];
        sets = new long[Trial.MAX_DEPTH * words];
        scratch = new int[orbits.differences.forbiddenPerPair()];
        for (int orbit = 0; orbit < count; orbit++) {
            for (int i = 0; i < orbits.differences.heldPerColumn(); i++) {
                holders[orbits.held(orbit, i) * words + (orbit >>> 6)] |= 1L << orbit;
            }
        }
    }

    @Override
    public int start(int[] chosen, int depth, int barred) {
        steps = 0;
        int set = depth * words;
        for (int word = 0; word < words; word++) {
            sets[set + word] = word < count / Long.SIZE ? -1 : (1L << count) - 1;
        }
        if (barred >= 0) {
            sets[set + (barred >>> 6)] &= ~(1L << barred);
        }
        for (int i = 0; i < depth; i++) {
            exclude(chosen, i, set);
        }
        counts[depth] = size(set);
        return steps;
    }

    @Override
    public int descend(int[] chosen, int depth) {
        steps = 0;
        int set = (depth + 1) * words;
        for (int word = set; word < set + words; word++) {
            sets[word] = sets[word - words];
        }
        exclude(chosen, depth, set);
        counts[depth + 1] = size(set);
        return steps;
    }

    private void exclude(int[] chosen, int depth, int set) {
        int added = chosen[depth];
        for (int i = 0; i <= depth; i++) {
            int high = Math.max(added, chosen[i]);
            int low = Math.min(added, chosen[i]);
            int row = (((high * (high + 1)) >> 1) + low) * words;
            if (excluded[row + (high >>> 6)] == 0) {
                fill(high, low, row);
            }
            for (int word = 0; word < words; word++) {
                sets[set + word] &= ~excluded[row + word];
            }
        }
        steps += (depth + 1) * (words + 2);
    }

    private void fill(int high, int low, int row) {
        if (high == low) {
            for (int other = 0; other < count; other++) {
                if (orbits.rulesOut(high, other) || orbits.rulesOut(other, high)) {
                    excluded[row + (other >>> 6)] |= 1L << other;
                }
            }
            steps += 2 * count * orbits.differences.heldPerColumn();
            return;
        }
        excluded[row + (high >>> 6)] |= 1L << high;
        for (int[] column : orbits.members(low)) {
            orbits.differences.forbidden(orbits.members(high)[0], column, scratch);
            for (int difference : scratch) {
                for (int word = 0; word < words; word++) {
                    excluded[row + word] |= holders[difference * words + word];
                }
            }
            steps += scratch.length * (words + 2);
        }
    }

    private int size(int set) {
        int size = 0;
        for (int word = 0; word < words; word++) {
            size += Long.bitCount(sets[set + word]);
        }
        return size;
    }

    @Override
    public int count(int depth) {
        return counts[depth];
    }

    /** The first candidate from a random place on: less even than a uniform choice, and much cheaper. */
    @Override
    public int take(int depth, SplittableRandom random) {
        int set = depth * words;
        int from = (int) (((random.nextLong() >>> 32) * count) >>> 32);
        int word = from >>> 6;
        long bits = sets[set + word] & (-1L << from);
        while (bits == 0) {
            word = word + 1 == words ? 0 : word + 1;
            bits = sets[set + word];
        }
        sets[set + word] ^= Long.lowestOneBit(bits);
        counts[depth]--;
        return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
    }
}
