package org.vsldpc.bench.simulation;

import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.stream.DoubleStream;

/** What a second thread gains a simulation. It needs two idle cores. */
public final class ThreadGain {
    private static final int ROUNDS = 3;

    private ThreadGain() {}

    public static void main(String[] args) {
        Kernels kernels = new Kernels();
        LongSupplier one = kernels.simulation(1);
        LongSupplier two = kernels.simulation(2);
        Kernels.warm(one);
        double[] gains = DoubleStream.generate(
                        () -> Kernels.rate(two, System::nanoTime) / Kernels.rate(one, System::nanoTime))
                .limit(ROUNDS)
                .sorted()
                .toArray();
        System.out.printf(Locale.ROOT, "two threads give %.2f times one, by the wall clock%n", gains[ROUNDS / 2]);
    }
}
