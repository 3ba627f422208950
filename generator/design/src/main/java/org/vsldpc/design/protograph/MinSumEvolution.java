package org.vsldpc.design.protograph;

import static org.vsldpc.design.protograph.ValueLaw.HIGHEST;
import static org.vsldpc.design.protograph.ValueLaw.LOWEST;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * Density evolution of layered min-sum on integer LLRs. At some fifty times the cost of {@link Convergence}, it sees
 * what a Gaussian cannot show: the weak messages that the correction erases, and the rare wrong ones that are large.
 */
final class MinSumEvolution {
    // Steps for each unit of LLR, and the offset in sixteenths of a step.
    static final double SCALE = 2.1;
    static final int OFFSET = 4;

    /** Keeps a chance from 0, so that a product can be divided by it. */
    private static final double LEAST = 1e-12;

    private final BaseGraph graph;
    /** For each magnitude that a check can send, the least input that gives it. */
    private final int[] needed = new int[HIGHEST + 1];
    /** For each edge, the one of its column in the next layer that has one; −1 in the last. */
    private final int[] next;

    private final ValueLaw[] messages;
    /** For each column, the channel plus the messages of this iteration so far. */
    private final ValueLaw[] before;
    /** For each edge, the sum of its column's messages from the later layers of the last iteration. */
    private final ValueLaw[] after;

    // For each input of a check, and multiplied over all: P(x ≥ v) + P(x ≤ −v) and P(x ≥ v) − P(x ≤ −v), v as needed.
    private final double[][] sums;
    private final double[][] differences;
    private final double[] allSums = new double[HIGHEST + 1];
    private final double[] allDifferences = new double[HIGHEST + 1];

    private final ValueLaw sum = new ValueLaw();
    private final float[] scratch = new float[HIGHEST - LOWEST + 1];

    private MinSumEvolution(BaseGraph graph, int factor) {
        int columns = graph.geometry().columns();
        this.graph = graph;
        this.next = new int[graph.edges()];
        this.messages = ValueLaw.several(graph.edges());
        this.before = ValueLaw.several(columns);
        this.after = ValueLaw.several(graph.edges());
        Arrays.setAll(needed, sent -> (16 * sent + OFFSET + factor - 1) / factor);
        int[] seen = new int[columns];
        Arrays.fill(seen, -1);
        int widest = 0;
        for (int layer = graph.geometry().rows() - 1, edge = graph.edges() - 1; layer >= 0; layer--) {
            int[] own = graph.layer(layer);
            widest = Math.max(widest, own.length);
            for (int i = own.length - 1; i >= 0; i--, edge--) {
                next[edge] = seen[own[i]];
                seen[own[i]] = edge;
            }
        }
        this.sums = new double[widest][HIGHEST + 1];
        this.differences = new double[widest][HIGHEST + 1];
    }

    /** The share of an endless lifting's message bits that are wrong, with a factor of 10 to 16 sixteenths. */
    static double errorRate(BaseGraph graph, double ebn0, int iterations, int factor) {
        Geometry geometry = graph.geometry();
        MinSumEvolution evolution = new MinSumEvolution(graph, factor);
        ValueLaw[] channel = channel(geometry, ebn0);
        for (int iteration = 1; iteration <= iterations; iteration++) {
            evolution.iterate(channel, iteration == iterations);
        }
        return Arrays.stream(evolution.before, 0, geometry.messageColumns())
                .mapToDouble(posterior -> (posterior.atMost(-1) + posterior.atMost(0)) / 2)
                .average()
                .orElseThrow();
    }

    private static ValueLaw[] channel(Geometry geometry, double ebn0) {
        double mean = 4 * SCALE * geometry.snr(ebn0);
        ValueLaw[] laws = ValueLaw.several(geometry.columns());
        for (int value = LOWEST; value < HIGHEST; value++) {
            double sent = Erfc.value((mean - value - 0.5) / Math.sqrt(4 * SCALE * mean)) / 2;
            for (int column = 0; column < laws.length; column++) {
                double unsent = value < 0 ? 0 : geometry.unsentShare(column);
                laws[column].setAtMost(value, (float) (geometry.sentShare(column) * sent + unsent));
            }
        }
        return laws;
    }

    /** Only the last iteration completes the posteriors. */
    private void iterate(ValueLaw[] channel, boolean last) {
        for (int column = 0; column < channel.length; column++) {
            before[column].set(channel[column]);
        }
        for (int edge = next.length - 1; edge >= 0; edge--) {
            if (next[edge] >= 0) {
                after[edge].setSum(messages[next[edge]], after[next[edge]], scratch);
            }
        }
        for (int layer = 0, edge = 0; layer < graph.geometry().rows(); layer++) {
            int[] columns = graph.layer(layer);
            Arrays.fill(allSums, 1);
            Arrays.fill(allDifferences, 1);
            for (int i = 0; i < columns.length; i++) {
                ValueLaw known = before[columns[i]];
                receive(i, next[edge + i] < 0 ? known : sum(known, after[edge + i]));
            }
            for (int i = 0; i < columns.length; i++, edge++) {
                send(i, messages[edge]);
                if (last || next[edge] >= 0) {
                    before[columns[i]].set(sum(before[columns[i]], messages[edge]));
                }
            }
        }
    }

    private ValueLaw sum(ValueLaw first, ValueLaw second) {
        sum.setSum(first, second, scratch);
        return sum;
    }

    private void receive(int place, ValueLaw input) {
        for (int sent = 1; sent <= HIGHEST; sent++) {
            double right = 1 - input.atMost(needed[sent] - 1) + LEAST;
            double wrong = input.atMost(-needed[sent]);
            sums[place][sent] = right + wrong;
            differences[place][sent] = right - wrong > LEAST ? right - wrong : LEAST;
            allSums[sent] *= sums[place][sent];
            allDifferences[sent] *= differences[place][sent];
        }
    }

    private void send(int place, ValueLaw message) {
        for (int sent = 1; sent <= HIGHEST; sent++) {
            double either = allSums[sent] / sums[place][sent];
            double lead = allDifferences[sent] / differences[place][sent];
            message.setAtMost(sent - 1, (float) (1 - (either + lead) / 2));
            if (-sent >= LOWEST) {
                message.setAtMost(-sent, (float) ((either - lead) / 2));
            }
        }
    }
}
