package org.vsldpc.simtb;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.vsldpc.bundle.Core;

/**
 * {@code make mutate}: tests the testbench, by how many seeded faults a default co-simulation finds.
 *
 * <pre>MutationRun FOLDER MUTANTS_A_CORE SEED</pre>
 */
final class MutationRun {
    private static final double REQUIRED_PERCENT = 95;

    private int killed;
    private int equivalent;
    private int survived;

    private MutationRun() {}

    public static void main(String[] args) throws IOException {
        Folder folder = Folder.generate(Designs.small(), Path.of(args[0]).toAbsolutePath());
        MutationRun run = new MutationRun();
        for (Core core : Core.values()) {
            run.tryAll(core, new Mutants(folder, core, Integer.parseInt(args[1]), Long.parseLong(args[2])));
            LineCoverage coverage = LineCoverage.of(folder, core);
            System.out.println(core + " line coverage: "
                    + (coverage.points() - coverage.missed().size()) + " of " + coverage.points() + " points");
            coverage.missed().forEach(point -> System.out.println("  not reached: " + point));
        }
        System.exit(run.summarise() ? 0 : 1);
    }

    private void tryAll(Core core, Mutants mutants) throws IOException {
        Optional<String> falseAlarm = mutants.kill(0);
        if (falseAlarm.isPresent()) {
            throw new AssertionError("the " + core + " fails with no fault: " + falseAlarm.get());
        }
        for (int mutant = 1; mutant <= mutants.count(); mutant++) {
            if (mutants.kill(mutant).isPresent()) {
                killed++;
            } else if (mutants.isEquivalent(mutant)) {
                equivalent++;
                System.out.println(core + " " + mutant + " proved equivalent: " + mutants.describe(mutant));
            } else {
                survived++;
                System.out.println(core + " " + mutant + " survived: " + mutants.describe(mutant));
            }
        }
    }

    private boolean summarise() {
        int all = killed + equivalent + survived;
        double percent = 100.0 * killed / (killed + survived);
        System.out.printf(
                Locale.ROOT,
                "%d mutants: %d killed (%.1f%%), %d proved equivalent, %d survived; %.1f%% killed of those not proved equivalent%n",
                all,
                killed,
                100.0 * killed / all,
                equivalent,
                survived,
                percent);
        return percent >= REQUIRED_PERCENT;
    }
}
