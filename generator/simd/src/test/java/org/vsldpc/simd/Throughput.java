package org.vsldpc.simd;

import static org.vsldpc.simd.KernelBenchmark.CODE;
import static org.vsldpc.simd.KernelBenchmark.EBN0;
import static org.vsldpc.simd.KernelBenchmark.FIXED;
import static org.vsldpc.simd.KernelBenchmark.ITERATIONS;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.vsldpc.model.channel.Transmission;
import org.vsldpc.model.simulation.Sampling;
import org.vsldpc.model.simulation.Simulator;

/**
 * Edge updates a second, beside a yardstick, and the gain from a second thread. The arguments are a command that prints
 * the yardstick's rate. Measurements take turns and the median ratio is given, so that a drifting clock hits all alike.
 */
public final class Throughput {
    private static final int ROUNDS = 5;
    private static final int FRAMES = 1 << 17;
    private static final double UPDATES = (double) CODE.circulants().size() * CODE.circulant() * ITERATIONS;
    private static final LongSupplier CPU =
            ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)::getProcessCpuTime;

    private record Job(int frames, Runnable work) {
        double rate(LongSupplier clock) {
            long start = clock.getAsLong();
            long done = 0;
            for (; clock.getAsLong() - start < 500_000_000; done += frames) {
                work.run();
            }
            return done * UPDATES * 1e9 / (clock.getAsLong() - start);
        }
    }

    private Throughput() {}

    public static void main(String[] yardstick) throws IOException, InterruptedException {
        KernelBenchmark kernels = new KernelBenchmark();
        Map<String, Job> jobs = new LinkedHashMap<>();
        jobs.put("fixed, decoder alone", new Job(Transmission.BATCH, kernels::fixedDecoder));
        jobs.put("fixed, whole simulation", simulation(1));
        jobs.put("sum-product, decoder alone", new Job(1, kernels::sumProductDecoder));
        for (int warming = 0; warming < 3; warming++) {
            jobs.values().forEach(job -> job.rate(CPU));
        }
        List<Double> yard = new ArrayList<>();
        Map<String, List<Double>> rates = new LinkedHashMap<>();
        List<Double> gains = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            yard.add(yardstick.length == 0 ? Double.NaN : measure(yardstick));
            jobs.forEach((name, job) ->
                    rates.computeIfAbsent(name, any -> new ArrayList<>()).add(job.rate(CPU)));
            gains.add(simulation(2).rate(System::nanoTime) / simulation(1).rate(System::nanoTime));
        }
        System.out.println(CODE + ", " + ITERATIONS + " iterations, no early stop, one thread; " + new VectorEngine());
        System.out.printf("%-28s %22s %12s%n", "", "edge updates a second", "to yardstick");
        if (yardstick.length > 0) {
            print("yardstick", yard, yard);
        }
        rates.forEach((name, own) -> print(name, own, yard));
        System.out.printf(Locale.ROOT, "two threads give %.2f times one, by the wall clock%n", median(gains));
    }

    private static Job simulation(int threads) {
        Simulator simulator = new Simulator(CODE, threads, new VectorEngine());
        return new Job(FRAMES, () -> simulator.run(FIXED, EBN0, Sampling.of(1, 0, FRAMES)));
    }

    private static double measure(String[] command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (!process.waitFor(1, TimeUnit.MINUTES) || process.exitValue() != 0) {
            process.destroyForcibly();
            throw new IOException("the yardstick failed");
        }
        return Double.parseDouble(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    }

    private static void print(String name, List<Double> rates, List<Double> yard) {
        List<Double> ratios = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            ratios.add(rates.get(round) / yard.get(round));
        }
        double ratio = median(ratios);
        String shown = Double.isNaN(ratio) ? "-" : String.format(Locale.ROOT, "%.3f", ratio);
        System.out.printf(Locale.ROOT, "%-28s %22.3g %12s%n", name, median(rates), shown);
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
