package org.vsldpc.codes.search;

import java.util.SplittableRandom;

/**
 * For each depth of a depth-first search, the orbits that can still join {@code chosen[0..depth)}. Methods that return
 * steps estimate their own cost, which stands in for time so that a trial ends at the same point on every machine.
 */
sealed interface Candidates permits CandidateTable, CandidateList {
    static Candidates of(Orbits orbits) {
        return orbits.count() <= CandidateTable.MAX_ORBITS ? new CandidateTable(orbits) : new CandidateList(orbits);
    }

    /** Finds the candidates at this depth afresh, without {@code barred} (−1 for none); returns the steps taken. */
    int start(int[] chosen, int depth, int barred);

    /** Finds the candidates at depth + 1 among those left at this depth; returns the steps taken. */
    int descend(int[] chosen, int depth);

    int count(int depth);

    /** Removes a random candidate from this depth and returns it. */
    int take(int depth, SplittableRandom random);
}
