package org.vsldpc.codes.search;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Candidates as lists, filtered by the set of forbidden differences. It suits shapes with many orbits. */
final class CandidateList implements Candidates {
    private final Orbits orbits;
    private final int[][] lists = new int[Trial.MAX_DEPTH][0];
    private final int[] counts = new int[Trial.MAX_DEPTH];
    private final long[][] forbidden;

    CandidateList(Orbits orbits) {
        this.orbits = orbits;
        forbidden = new long[Trial.MAX_DEPTH][orbits.words];
    }

    @Override
    public int start(int[] chosen, int depth, int barred) {
        long[] set = forbidden[depth];
        Arrays.fill(set, 0);
        int steps = 0;
        for (int i = 0; i < depth; i++) {
            steps += include(chosen, i, set);
        }
        int[] list = listAt(depth, orbits.count());
        int count = 0;
        for (int orbit = 0; orbit < orbits.count(); orbit++) {
            if (!orbits.holdsAny(orbit, set, 0) && orbit != barred && spares(orbit, chosen, depth)) {
                list[count++] = orbit;
            }
        }
        counts[depth] = count;
        return steps + orbits.count() * orbits.differences.heldPerColumn();
    }

    @Override
    public int descend(int[] chosen, int depth) {
        long[] set = forbidden[depth + 1];
        System.arraycopy(forbidden[depth], 0, set, 0, set.length);
        int steps = include(chosen, depth, set);
        int[] from = lists[depth];
        int[] to = listAt(depth + 1, counts[depth]);
        int count = 0;
        for (int i = 0; i < counts[depth]; i++) {
            if (!orbits.holdsAny(from[i], set, 0) && !orbits.rulesOut(from[i], chosen[depth])) {
                to[count++] = from[i];
            }
        }
        counts[depth + 1] = count;
        return steps + (counts[depth] + 2 * count) * orbits.differences.heldPerColumn();
    }

    private boolean spares(int orbit, int[] chosen, int depth) {
        for (int i = 0; i < depth; i++) {
            if (orbits.rulesOut(orbit, chosen[i])) {
                return false;
            }
        }
        return true;
    }

    private int include(int[] chosen, int depth, long[] set) {
        orbits.ruleOut(chosen[depth], set);
        int steps = set.length;
        for (int i = 0; i < depth; i++) {
            steps += 2 * orbits.forbid(chosen[depth], chosen[i], set);
        }
        return steps;
    }

    private int[] listAt(int depth, int capacity) {
        if (lists[depth].length < capacity) {
            lists[depth] = new int[capacity];
        }
        return lists[depth];
    }

    @Override
    public int count(int depth) {
        return counts[depth];
    }

    @Override
    public int take(int depth, SplittableRandom random) {
        int[] list = lists[depth];
        int at = random.nextInt(counts[depth]);
        int orbit = list[at];
        list[at] = list[--counts[depth]];
        return orbit;
    }
}
