package org.vsldpc.design.lifting;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.vsldpc.codes.QcCode;
import org.vsldpc.design.protograph.BaseGraph;

/** Chooses shifts with no constraint but the parity ring's, by annealing one shift at a time against cycle harm. */
public final class FreeLifting {
    /** The first temperature, as a share of the harm between an edge's best shift and its median one. */
    private static final double HOT = 0.2;

    private static final int EDGES_DRAWN = 3;

    private final Edges edges;
    private final CycleHarm harm;
    private final SplittableRandom random;
    private final int[] free;
    private final int[] shifts;

    public FreeLifting(BaseGraph graph, CycleWeights weights, SplittableRandom random) {
        this.edges = new Edges(graph);
        this.harm = new CycleHarm(edges, weights);
        this.random = random;
        this.shifts = new int[edges.count()];
        this.free = IntStream.range(0, edges.count())
                .filter(edge -> edges.ringSign(edge) == 0 && graph.degree(edges.column(edge)) > 1)
                .toArray();
        Arrays.stream(free)
                .forEach(edge -> shifts[edge] = random.nextInt(graph.geometry().circulant()));
    }

    public QcCode code() {
        return edges.code(shifts);
    }

    /** Visits every shift so many times, the last fifth of them taking only what is best. */
    public FreeLifting anneal(int sweeps, BooleanSupplier stop) {
        for (int sweep = 1; sweep <= sweeps && !stop.getAsBoolean(); sweep++) {
            double heat = HOT * Math.max(0, 1 - 1.25 * sweep / sweeps);
            for (int edge : free) {
                shifts[edge] = draw(harm.byShift(edge, shifts), heat);
            }
        }
        return this;
    }

    /**
     * Breaks the lightest word by moving one of its shifts, and keeps the move if the bound at this Es/N0 falls, until
     * the bound is tolerable or the tries are spent.
     *
     * @return the bound of the code as it is left
     */
    public WordBound breakLightWords(double snr, double tolerable, int tries, BooleanSupplier stop) {
        WordBound bound = WordBound.search(code(), random.nextLong(), stop);
        for (int tried = 0; tried < tries && bound.fer(snr) > tolerable && !stop.getAsBoolean(); tried++) {
            int[] before = shifts.clone();
            moveOneShiftOf(bound.orbits().get(0).support());
            WordBound next = WordBound.search(code(), random.nextLong(), stop).withSurvivorsOf(bound, code());
            if (next.fer(snr) < bound.fer(snr)) {
                bound = next;
            } else {
                System.arraycopy(before, 0, shifts, 0, shifts.length);
            }
        }
        return bound;
    }

    /** Of a few of the edges that the word uses, the one whose next best shift adds the least cycle harm. */
    private void moveOneShiftOf(List<Integer> word) {
        int size = edges.graph().geometry().circulant();
        int[] used = Arrays.stream(free)
                .filter(edge -> word.stream().anyMatch(bit -> bit / size == edges.column(edge)))
                .toArray();
        int[] move = {};
        float least = Float.POSITIVE_INFINITY;
        for (int drawn = 0; drawn < Math.min(EDGES_DRAWN, used.length); drawn++) {
            int edge = used[random.nextInt(used.length)];
            float[] harms = harm.byShift(edge, shifts);
            for (int shift = 0; shift < size; shift++) {
                if (shift != shifts[edge] && harms[shift] - harms[shifts[edge]] < least) {
                    least = harms[shift] - harms[shifts[edge]];
                    move = new int[] {edge, shift};
                }
            }
        }
        if (move.length > 0) {
            shifts[move[0]] = move[1];
        }
    }

    /** A shift with Boltzmann's probability: the least harm, after Gumbel noise. */
    private int draw(float[] harms, double heat) {
        float[] sorted = harms.clone();
        Arrays.sort(sorted);
        float median = sorted[sorted.length / 2];
        double temperature = heat * (sorted[sorted.length / 4] - sorted[0]) + Float.MIN_NORMAL;
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int shift = 0; shift < harms.length; shift++) {
            if (harms[shift] <= median) {
                double noise = StrictMath.log(-StrictMath.log(random.nextDouble()));
                double noisy = (harms[shift] - sorted[0]) + temperature * noise;
                if (noisy < least) {
                    least = noisy;
                    best = shift;
                }
            }
        }
        return best;
    }
}
