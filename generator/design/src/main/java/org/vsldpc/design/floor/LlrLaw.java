package org.vsldpc.design.floor;

import static org.vsldpc.design.floor.FrameBlock.LANES;
import static org.vsldpc.model.channel.Noise.CELLS;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.vsldpc.model.channel.Modulator;

/** The distribution of a bit's integer LLR, had the bit been 0. The decoder sees nothing else of the channel. */
final class LlrLaw {
    private final int limit;
    /** The probability of each value from −limit up, and of all values up to and including it. */
    private final double[] probabilities;

    private final double[] cumulative;
    private final double mean;
    private final double variance;
    /** The logarithm of the sum that the weights had. */
    private final double logTotal;

    private LlrLaw(double[] weights) {
        limit = weights.length / 2;
        double total = Arrays.stream(weights).sum();
        logTotal = StrictMath.log(total);
        probabilities = Arrays.stream(weights).map(weight -> weight / total).toArray();
        cumulative = new double[weights.length];
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += probabilities[i];
            cumulative[i] = sum;
        }
        cumulative[weights.length - 1] = 1;
        mean = meanOf(value -> value);
        variance = varianceOf(value -> value);
    }

    /** A true LLR of this mean, and so of twice that variance, times the scale, rounded and saturated. */
    static LlrLaw quantised(double mean, double scale, int limit) {
        double[] weights = new double[2 * limit + 1];
        double spread = 2 * Math.sqrt(mean);
        for (int value = -limit; value <= limit; value++) {
            double from = value == -limit ? Double.NEGATIVE_INFINITY : ((value - 0.5) / scale - mean) / spread;
            double to = value == limit ? Double.POSITIVE_INFINITY : ((value + 0.5) / scale - mean) / spread;
            // The difference is taken in the nearer tail, where it keeps its digits.
            double twice = from > 0 ? Erfc.value(from) - Erfc.value(to) : Erfc.value(-to) - Erfc.value(-from);
            weights[value + limit] = Math.max(Double.MIN_NORMAL, twice / 2);
        }
        return new LlrLaw(weights);
    }

    static LlrLaw constant(int value, int limit) {
        double[] weights = new double[2 * limit + 1];
        weights[value + limit] = 1;
        return new LlrLaw(weights);
    }

    /** The saturated sum of so many independent copies, as a repeated bit gets it. */
    LlrLaw repeated(int copies) {
        double[] sum = probabilities;
        for (int copy = 1; copy < copies; copy++) {
            double[] longer = new double[sum.length + 2 * limit];
            for (int i = 0; i < sum.length; i++) {
                for (int j = 0; j < probabilities.length; j++) {
                    longer[i + j] += sum[i] * probabilities[j];
                }
            }
            sum = longer;
        }
        double[] weights = new double[probabilities.length];
        Arrays.fill(weights, Double.MIN_NORMAL);
        for (int i = 0; i < sum.length; i++) {
            weights[Math.max(-limit, Math.min(limit, i - copies * limit)) + limit] += sum[i];
        }
        return new LlrLaw(weights);
    }

    /** The law in proportion to p(v)·exp(−rate·v). Its {@link #logTotal} is the logarithm of the sum of those. */
    LlrLaw tilted(double rate) {
        return tilted(value -> -rate * value);
    }

    /** The same for p(v)·exp(exponent(v)). */
    LlrLaw tilted(IntToDoubleFunction exponent) {
        double[] weights = new double[probabilities.length];
        Arrays.setAll(weights, i -> probabilities[i] * StrictMath.exp(exponent.applyAsDouble(i - limit)));
        return new LlrLaw(weights);
    }

    double meanOf(IntToDoubleFunction function) {
        double sum = 0;
        for (int i = 0; i < probabilities.length; i++) {
            sum += probabilities[i] * function.applyAsDouble(i - limit);
        }
        return sum;
    }

    double varianceOf(IntToDoubleFunction function) {
        double centre = meanOf(function);
        return meanOf(value -> (function.applyAsDouble(value) - centre) * (function.applyAsDouble(value) - centre));
    }

    int limit() {
        return limit;
    }

    double logTotal() {
        return logTotal;
    }

    double mean() {
        return mean;
    }

    double variance() {
        return variance;
    }

    double probability(int value) {
        return probabilities[value + limit];
    }

    /** The least value that, with those below it, has more than this probability. */
    int quantile(double probability) {
        int low = 0;
        for (int high = cumulative.length - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (cumulative[middle] > probability) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low - limit;
    }

    /** Draws whole rows of values, exactly, and nearly always by one look-up. */
    final class Sampler {
        private final byte[] byCell = new byte[CELLS];
        /** The cells in which one value ends and the next begins. */
        private final int[] straddling;

        Sampler() {
            Arrays.fill(byCell, Modulator.MARK);
            for (int i = 0; i < cumulative.length; i++) {
                int from = i == 0 ? 0 : (int) Math.ceil(cumulative[i - 1] * CELLS);
                int to = Math.min(CELLS, (int) (cumulative[i] * CELLS));
                if (from < to) {
                    Arrays.fill(byCell, from, to, (byte) (i - limit));
                }
            }
            straddling = IntStream.range(0, CELLS)
                    .filter(cell -> byCell[cell] == Modulator.MARK)
                    .toArray();
        }

        /** Fills the rows of some bits, at most {@link Modulator#MOST_ROWS}. A mark is any straddling cell alike. */
        void fill(byte[] values, int firstBit, int endBit, SplittableRandom random, Modulator modulator) {
            int end = endBit * LANES;
            modulator.lookUp(random.nextLong(), byCell, values, firstBit * LANES, end);
            for (int at = modulator.nextMark(values, firstBit * LANES, end); at < end; ) {
                int cell = straddling[random.nextInt(straddling.length)];
                values[at] = (byte) quantile((cell + random.nextDouble()) / CELLS);
                at = modulator.nextMark(values, at - at % LANES, end);
            }
        }
    }
}
