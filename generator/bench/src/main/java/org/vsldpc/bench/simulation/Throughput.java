package org.vsldpc.bench.simulation;

import static org.vsldpc.bench.simulation.Kernels.ARITHMETIC;
import static org.vsldpc.bench.simulation.Kernels.CODE;
import static org.vsldpc.bench.simulation.Kernels.ITERATIONS;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongSupplier;
import org.vsldpc.model.Widths;
import org.vsldpc.model.simulation.Engine;

/**
 * Edge updates a CPU second, beside a yardstick. The arguments are a command that prints the yardstick's rate.
 *
 * <p>Each part runs while the yardstick does. Confined to one core, the two take turns every few milliseconds, so that a
 * host whose speed drifts slows both alike.
 */
public final class Throughput {
    private static final int ROUNDS = 3;
    private static final LongSupplier CPU =
            ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)::getProcessCpuTime;

    private Throughput() {}

    public static void main(String[] yardstick) throws IOException {
        Kernels kernels = new Kernels();
        Map<String, LongSupplier> jobs = new LinkedHashMap<>();
        jobs.put("fixed, decoder alone", kernels.fixedDecoder(ARITHMETIC));
        jobs.put("fixed, whole simulation", kernels.simulation(1));
        for (Widths widths : List.of(new Widths(5, 5, 9), new Widths(6, 7, 11), new Widths(6, 8, 12))) {
            jobs.put(widths + ", decoder alone", kernels.fixedDecoder(ARITHMETIC.withWidths(widths)));
        }
        jobs.put("encoder and channel alone", kernels.channel());
        jobs.put("sum-product, decoder alone", kernels.sumProductDecoder());
        jobs.values().forEach(Kernels::warm);
        System.out.println(CODE + " at " + Widths.of(ARITHMETIC) + ", " + ITERATIONS
                + " iterations, no early stop, one thread; " + Engine.fastest());
        System.out.printf("%-28s %22s %12s%n", "", "edge updates a second", "to yardstick");
        for (Map.Entry<String, LongSupplier> job : jobs.entrySet()) {
            System.out.printf("%-28s %s%n", job.getKey(), measure(job.getValue(), yardstick));
        }
    }

    /** The median rate, and the median, least and greatest ratio. */
    private static String measure(LongSupplier job, String[] yardstick) throws IOException {
        if (yardstick.length == 0) {
            return String.format(Locale.ROOT, "%22.3g %12s", Kernels.rate(job, CPU), "-");
        }
        double[] rates = new double[ROUNDS];
        double[] ratios = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            Process rival = new ProcessBuilder(yardstick)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            rates[round] = Kernels.rate(job, CPU, rival::isAlive);
            if (rival.exitValue() != 0) {
                throw new IOException("the yardstick failed");
            }
            String printed = new String(rival.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            ratios[round] = rates[round] / Double.parseDouble(printed);
        }
        Arrays.sort(rates);
        Arrays.sort(ratios);
        return String.format(
                Locale.ROOT,
                "%22.3g %12.3f  (%.3f to %.3f)",
                rates[ROUNDS / 2],
                ratios[ROUNDS / 2],
                ratios[0],
                ratios[ROUNDS - 1]);
    }
}
