package org.vsldpc.model.simulation;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;

/**
 * What was counted over some frames. Errors are those of message bits.
 *
 * @param undetectedErrors the frame errors whose decided codeword satisfied H
 * @param iterations summed over the frames
 */
@PublicApi
public record Tally(long frames, long frameErrors, long bitErrors, long undetectedErrors, long iterations) {
    public static final Tally NONE = new Tally(0, 0, 0, 0, 0);

    private static final double TAIL = 0.025;

    public Tally {
        if (undetectedErrors < 0
                || frameErrors < undetectedErrors
                || frames < frameErrors
                || bitErrors < frameErrors
                || iterations < frames) {
            throw new BadInputException("the counts of frames, errors and iterations contradict each other");
        }
    }

    public Tally plus(Tally other) {
        return new Tally(
                frames + other.frames,
                frameErrors + other.frameErrors,
                bitErrors + other.bitErrors,
                undetectedErrors + other.undetectedErrors,
                iterations + other.iterations);
    }

    public double fer() {
        return perFrame(frameErrors);
    }

    public double ber(int messageLength) {
        return perFrame(bitErrors) / messageLength;
    }

    public double meanIterations() {
        return perFrame(iterations);
    }

    /** The lower end of the 95% Clopper-Pearson interval of the frame error rate. */
    public double ferLow() {
        return frameErrors == 0 ? 0 : betaQuantile(TAIL, frameErrors, frames - frameErrors + 1);
    }

    /** Its upper end. With no error seen, the interval is one-sided, and this is about 3 / frames. */
    public double ferHigh() {
        if (frameErrors == frames) {
            return 1;
        }
        return betaQuantile(1 - (frameErrors == 0 ? 2 * TAIL : TAIL), frameErrors + 1, frames - frameErrors);
    }

    private double perFrame(long count) {
        return frames == 0 ? 0 : (double) count / frames;
    }

    /** By bisection of the logarithm, to about seven digits. */
    private static double betaQuantile(double probability, long a, long b) {
        double low = 1e-24;
        double high = 1;
        for (int step = 0; step < 30; step++) {
            double middle = Math.sqrt(low * high);
            if (RegularizedBeta.value(middle, (double) a, (double) b) < probability) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
