package org.vsldpc.codes.construction;

import java.util.List;
import java.util.Optional;

/** A bounded backtracking search for disjoint difference sets mod one P, for the sizes that algebra leaves out. */
final class DifferencePacking {
    private static final int MAX_STEPS = 1_000_000;

    private final int[][] sets;
    private final int modulus;
    private final boolean[] used;
    private int steps;

    DifferencePacking(int count, int terms, int modulus) {
        sets = new int[count][terms];
        this.modulus = modulus;
        used = new boolean[modulus / 2 + 1];
        // P/2 is its own negative, so it would occur twice.
        used[modulus / 2] = modulus % 2 == 0;
    }

    Optional<DifferenceSets> find() {
        return place(0, 1) ? Optional.of(new DifferenceSets(modulus, List.of(sets))) : Optional.empty();
    }

    private boolean place(int set, int position) {
        if (position == sets[set].length) {
            return set + 1 == sets.length || place(set + 1, 1);
        }
        int[] terms = sets[set];
        for (int term = terms[position - 1] + 1; term < modulus && steps++ < MAX_STEPS; term++) {
            int marked = 0;
            while (marked < position && !used[distance(terms[marked], term)]) {
                used[distance(terms[marked++], term)] = true;
            }
            terms[position] = term;
            if (marked == position && place(set, position + 1)) {
                return true;
            }
            while (marked > 0) {
                used[distance(terms[--marked], term)] = false;
            }
        }
        return false;
    }

    private int distance(int lower, int higher) {
        return Math.min(higher - lower, modulus - higher + lower);
    }
}
