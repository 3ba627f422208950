package org.vsldpc.design.protograph;

import static org.vsldpc.design.protograph.GaussianChannel.reciprocal;

import java.util.Arrays;

/**
 * Protograph EXIT analysis of the layered schedule, in the reciprocal-channel approximation: each edge carries the SNR
 * of a Gaussian channel that is as informative as its message. For one thread.
 */
public final class Convergence {
    /** The threshold of a graph that never converges, in dB. */
    public static final double NEVER = 20;

    /** The mean reciprocal SNR of message bits that counts as decoded; it is about their error rate. */
    private static final double DECODED = 1e-6;

    /** A bit of which nothing is known has more doubt than this. Its checks must send 0, or rounding would start them. */
    private static final double UNKNOWN = GaussianChannel.MOST_SNR - 2;

    private static final double LOWEST = -2;
    private static final double PRECISION = 0.002;

    private final Geometry geometry;
    private final int iterations;
    private final double[] sent;
    private final double[] unsent;
    /** What the checks tell each column, without the channel. */
    private final double[] sums;

    private final double[] inputs;
    private final double[] messages;

    public Convergence(Geometry geometry, int iterations) {
        int columns = geometry.columns();
        this.geometry = geometry;
        this.iterations = iterations;
        this.sent = new double[columns];
        this.unsent = new double[columns];
        this.sums = new double[columns];
        this.inputs = new double[columns];
        this.messages = new double[columns * geometry.rows()];
        Arrays.setAll(sent, geometry::sentShare);
        Arrays.setAll(unsent, geometry::unsentShare);
    }

    /** The least Eb/N0, in dB, at which an endless lifting is decoded within the iterations. */
    public double threshold(BaseGraph graph) {
        return converges(graph, NEVER) ? bisect(graph, LOWEST, NEVER) : NEVER;
    }

    /** The threshold of a graph that converges at {@code ebn0}; the nearer that is, the sooner. */
    double thresholdBelow(BaseGraph graph, double ebn0) {
        double high = ebn0;
        double step = 4 * PRECISION;
        for (; high - step > LOWEST && converges(graph, high - step); step *= 3) {
            high -= step;
        }
        return bisect(graph, high - step, high);
    }

    boolean converges(BaseGraph graph, double ebn0) {
        double snr = geometry.snr(Math.min(ebn0, NEVER));
        Arrays.fill(sums, 0);
        Arrays.fill(messages, 0, graph.edges(), 0);
        for (int iteration = 0; iteration < iterations; iteration++) {
            for (int layer = 0, edge = 0; layer < geometry.rows(); layer++) {
                int[] columns = graph.layer(layer);
                update(columns, edge, snr);
                edge += columns.length;
            }
        }
        double doubt = 0;
        for (int column = 0; column < geometry.messageColumns(); column++) {
            doubt += doubt(column, snr);
        }
        return doubt < DECODED * geometry.messageColumns();
    }

    private void update(int[] columns, int firstEdge, double snr) {
        double total = 0;
        for (int i = 0; i < columns.length; i++) {
            sums[columns[i]] -= messages[firstEdge + i];
            inputs[i] = doubt(columns[i], snr);
            total += inputs[i];
        }
        for (int i = 0; i < columns.length; i++) {
            double others = total - inputs[i];
            messages[firstEdge + i] = others > UNKNOWN ? 0 : reciprocal(others);
            sums[columns[i]] += messages[firstEdge + i];
        }
    }

    private double doubt(int column, double snr) {
        if (sent[column] == 1 || unsent[column] == 1) {
            return reciprocal(sums[column] + sent[column] * snr);
        }
        return reciprocal(sent[column], sums[column] + snr, unsent[column], sums[column]);
    }

    private double bisect(BaseGraph graph, double fails, double works) {
        double low = fails;
        double high = works;
        while (high - low > PRECISION) {
            double middle = (low + high) / 2;
            if (converges(graph, middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
