package org.vsldpc.design.measure;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.vsldpc.design.protograph.GaussianChannel;

/**
 * About what the best code of a size can do with BPSK on AWGN: k = nC − √(nV)·Q⁻¹(FER) + ½·log2 n, from Polyanskiy, Poor
 * and Verdú, "Channel coding rate in the finite blocklength regime" (2010).
 */
public final class NormalApproximation {
    private static final double LOWEST = -6;
    private static final double STEP = 0.1;
    private static final int POINTS = 200;

    /** Q⁻¹(FER) at each step of Eb/N0; it rises. */
    private final double[] margins = new double[POINTS];

    public NormalApproximation(int k, int n) {
        double bonus = StrictMath.log(n) / StrictMath.log(4);
        Arrays.setAll(margins, i -> {
            double snr = StrictMath.pow(10, (LOWEST + i * STEP) / 10) * k / n;
            return (n * GaussianChannel.capacity(snr) - k + bonus) / Math.sqrt(n * GaussianChannel.dispersion(snr));
        });
    }

    /** The Eb/N0 in dB that this frame error rate needs. */
    public double ebn0(double fer) {
        double margin = inverseTail(fer);
        int above = 1;
        while (above < POINTS - 1 && margins[above] < margin) {
            above++;
        }
        return LOWEST + STEP * (above - (margins[above] - margin) / (margins[above] - margins[above - 1]));
    }

    /** The chance that a standard normal value exceeds x. */
    public static double tail(double x) {
        return Erfc.value(x / Math.sqrt(2)) / 2;
    }

    /** The x that a standard normal value exceeds with this chance. */
    static double inverseTail(double chance) {
        return Math.sqrt(2) * InverseErfc.value(2 * chance);
    }
}
