package org.vsldpc.codes.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The orbits of a shape that have no short cycle in themselves: all of them, or a sample if they are too many. */
final class Orbits {
    static final int MAX_SIZE = 64;
    private static final int MAX_ENUMERATED = 40_000;
    private static final int SAMPLED = 16_000;
    private static final int STEPS_PER_COLUMN = 60;
    private static final int MAX_WORDS = 1 << 20;

    final Differences differences;
    /** The 64-bit words in a set of differences. */
    final int words;

    private final List<int[][]> members = new ArrayList<>();
    private final int heldPerOrbit;
    private final int[] scratch;
    /** For each orbit, the differences it holds. */
    private int[] held = new int[0];
    /** For each orbit, the set of differences that it rules out for others. */
    private long[] ruledOut = new long[0];

    private boolean complete;
    private int largest;
    private long steps;

    Orbits(Shape shape, SplittableRandom random) {
        differences = new Differences(shape);
        words = differences.count() / Long.SIZE + 1;
        heldPerOrbit = differences.heldPerColumn();
        scratch = new int[differences.forbiddenPerPair()];
        steps = 20L * shape.layout().rows() * shape.layout().rows() * shape.circulant();
        int[] periods = shape.periods();
        double points = Arrays.stream(periods).asDoubleStream().reduce(1, (a, b) -> a * b);
        boolean enumerate = points <= MAX_ENUMERATED;
        complete = enumerate;
        int[] weights = new int[periods.length];
        for (int point = 0; point < (enumerate ? points : SAMPLED); point++) {
            if (count() * words > MAX_WORDS) {
                complete = false;
                break;
            }
            // A sample starts with the zero column, often the only orbit small enough to fill a last place.
            for (int i = 0, rest = point; i < weights.length; rest /= periods[i++]) {
                weights[i] = enumerate || point == 0 ? rest % periods[i] : random.nextInt(periods[i]);
            }
            offer(shape, shape.combination(weights), enumerate);
        }
    }

    /** Adds the column's orbit if it has no short cycle. When every column is offered, the least brings the orbit. */
    private void offer(Shape shape, int[] column, boolean onlyIfLeast) {
        int index = count();
        if (held.length == index * heldPerOrbit) {
            held = Arrays.copyOf(held, (2 * index + 64) * heldPerOrbit);
            ruledOut = Arrays.copyOf(ruledOut, (2 * index + 64) * words);
        }
        int from = index * words;
        Arrays.fill(ruledOut, from, from + words, 0);
        differences.held(column, held, index * heldPerOrbit);
        steps += STEPS_PER_COLUMN;
        List<int[]> orbit = shape.orbit(column, MAX_SIZE, image -> {
            if (onlyIfLeast && Arrays.compare(image, column) < 0) {
                return false;
            }
            steps += STEPS_PER_COLUMN + 2L * scratch.length;
            forbid(column, image, ruledOut, from);
            return !holdsAny(index, ruledOut, from);
        });
        if (!orbit.isEmpty()) {
            for (int i = 0; i < heldPerOrbit; i++) {
                ruledOut[from + (held(index, i) >>> 6)] |= 1L << held(index, i);
            }
            members.add(orbit.toArray(int[][]::new));
            largest = Math.max(largest, orbit.size());
        }
    }

    int count() {
        return members.size();
    }

    /** Whether no orbit of the shape was left out. */
    boolean complete() {
        return complete;
    }

    /** An estimate of the work that went into listing the orbits. */
    long steps() {
        return steps;
    }

    int largest() {
        return largest;
    }

    int[][] members(int orbit) {
        return members.get(orbit);
    }

    int held(int orbit, int i) {
        return held[orbit * heldPerOrbit + i];
    }

    /** Whether the orbit holds a difference in the set that starts at {@code from}. */
    boolean holdsAny(int orbit, long[] set, int from) {
        long hits = 0;
        for (int i = orbit * heldPerOrbit, end = i + heldPerOrbit; i < end; i++) {
            hits |= set[from + (held[i] >>> 6)] >>> held[i];
        }
        return (hits & 1) != 0;
    }

    /** Whether a column of {@code other} closes a short cycle with one or two columns of {@code orbit}. */
    boolean rulesOut(int orbit, int other) {
        return holdsAny(other, ruledOut, orbit * words);
    }

    /** Adds to the set what the orbit alone rules out. */
    void ruleOut(int orbit, long[] set) {
        for (int word = 0; word < words; word++) {
            set[word] |= ruledOut[orbit * words + word];
        }
    }

    /** Adds to the set what a column of each orbit forbid together, and returns the steps taken. */
    int forbid(int orbit, int other, long[] set) {
        int[] representative = members(orbit)[0];
        for (int[] column : members(other)) {
            forbid(representative, column, set, 0);
        }
        return members(other).length * scratch.length;
    }

    private void forbid(int[] x, int[] y, long[] set, int from) {
        differences.forbidden(x, y, scratch);
        for (int difference : scratch) {
            set[from + (difference >>> 6)] |= 1L << difference;
        }
    }
}
