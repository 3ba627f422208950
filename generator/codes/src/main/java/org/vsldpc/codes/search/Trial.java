package org.vsldpc.codes.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One bounded attempt to pack L columns of a shape, a pure function of the shape, L and a seed. It begins as a
 * depth-first search, which settles small shapes outright. Then it is a local search: drop a few orbits, and refill
 * depth-first with at least as many columns.
 *
 * <p>The catalogue's commands replay trials, so the order of random choices here and in the candidates must not change.
 */
final class Trial {
    static final int MAX_DEPTH = SearchRequest.MAX_COLUMNS + 1;

    private static final long STEPS = 24_000_000;
    private static final int OPENING_SHARE = 32;
    private static final int PROBATION_SHARE = 12;
    private static final int STEPS_PER_NODE = 16;
    private static final int REFILL_EFFORT = 12;
    private static final int REFILLS_PER_KICK = 60;

    /**
     * What a trial reached.
     *
     * @param columns the largest set found, with no cycle shorter than 8
     * @param exhausted whether the shape is known to hold no larger set
     */
    record Outcome(List<int[]> columns, int orbitSize, boolean exhausted, long steps) {}

    private final int goal;
    private final SplittableRandom random;
    private final Orbits orbits;
    private final Candidates candidates;
    private final int[] sizes;
    private final int[] chosen = new int[MAX_DEPTH];
    private int[] current = {};
    private int[] best = {};
    private int bestSize;
    /** The size that the running descent must exceed to replace the current set. */
    private int toBeat;

    private long steps;
    private long stepLimit;

    private Trial(Shape shape, int goal, long seed) {
        this.goal = goal;
        random = new SplittableRandom(seed);
        orbits = new Orbits(shape, random);
        candidates = Candidates.of(orbits);
        sizes = new int[orbits.count()];
        Arrays.setAll(sizes, orbit -> orbits.members(orbit).length);
    }

    static Outcome run(Shape shape, int goal, long seed) {
        return new Trial(shape, goal, seed).run();
    }

    private Outcome run() {
        candidates.start(chosen, 0, -1);
        stepLimit = STEPS / OPENING_SHARE;
        boolean settled = descend(0, 0);
        if (!settled) {
            improve();
        }
        List<int[]> columns = new ArrayList<>();
        Arrays.stream(best).forEach(orbit -> columns.addAll(Arrays.asList(orbits.members(orbit))));
        return new Outcome(columns, orbits.largest(), settled && orbits.complete(), steps + orbits.steps());
    }

    private void improve() {
        int dropped = 2;
        while (bestSize < goal && steps < STEPS && (steps < STEPS / PROBATION_SHARE || isPromising())) {
            shuffle(current);
            int kept = Math.max(0, current.length - dropped);
            System.arraycopy(current, 0, chosen, 0, kept);
            // Barring one dropped orbit makes every accepted refill a move.
            int cost = STEPS_PER_NODE + candidates.start(chosen, kept, current[current.length - 1]);
            steps += cost;
            long began = steps;
            stepLimit = steps + (long) REFILL_EFFORT * Math.max(cost, 400);
            toBeat = random.nextInt(REFILLS_PER_KICK) == 0 ? 0 : size(current, current.length) - 1;
            if (!descend(kept, size(current, kept))) {
                dropped = Math.max(1, dropped - 1);
            } else if (steps - began < 2L * cost) {
                dropped = Math.min(current.length, dropped + 1);
            }
        }
    }

    private boolean isPromising() {
        return goal - bestSize <= Math.max(orbits.largest(), 1 + goal / 12);
    }

    /** Returns whether every way on was tried or ruled out, rather than cut short by the goal or the step limit. */
    private boolean descend(int depth, int size) {
        if (size > toBeat) {
            toBeat = size;
            current = Arrays.copyOf(chosen, depth);
            if (size > bestSize) {
                bestSize = size;
                best = current.clone();
            }
            if (size >= goal) {
                return false;
            }
        }
        while (size + candidates.count(depth) * orbits.largest() > toBeat) {
            if (steps > stepLimit && current.length > 0) {
                return false;
            }
            chosen[depth] = candidates.take(depth, random);
            steps += STEPS_PER_NODE + candidates.descend(chosen, depth);
            if (!descend(depth + 1, size + sizes[chosen[depth]])) {
                return false;
            }
        }
        return true;
    }

    private int size(int[] someOrbits, int count) {
        int size = 0;
        for (int i = 0; i < count; i++) {
            size += sizes[someOrbits[i]];
        }
        return size;
    }

    private void shuffle(int[] values) {
        for (int i = values.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int value = values[i];
            values[i] = values[other];
            values[other] = value;
        }
    }
}
