package org.vsldpc.simtb;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** A report for people. */
final class ReportText {
    private ReportText() {}

    static String of(CosimReport report) {
        List<String> lines = new ArrayList<>();
        lines.add("Co-simulation of " + report.manifest().code().name() + " in " + report.dir() + ", seed "
                + report.options().seed());
        for (CoreReport core : report.cores()) {
            Tally tally = core.tally();
            lines.add(core.core() + ": " + tally.frames() + (tally.frames() == 1 ? " frame, " : " frames, ")
                    + tally.mismatches() + (tally.mismatches() == 1 ? " mismatch" : " mismatches"));
            core.timing().ifPresent(timing -> addTiming(timing, lines));
            core.firstMismatch().ifPresent(mismatch -> {
                lines.add("  first: frame " + mismatch.frame() + " of burst " + mismatch.burst() + ", cycle "
                        + mismatch.cycle() + ": " + mismatch.problem());
                lines.add("  stimulus: " + String.join("; ", mismatch.stimulus()));
                lines.add("  replay: " + report.replay(core.core(), mismatch));
            });
            core.waves().ifPresent(file -> lines.add("  waves: " + file));
        }
        report.timingDifferences().forEach(difference -> lines.add("note: " + difference));
        lines.add(report.passed() ? "PASS" : "FAIL");
        return String.join("\n", lines) + "\n";
    }

    private static void addTiming(MeasuredTiming timing, List<String> lines) {
        timing.cyclesPerIteration().ifPresent(cycles -> lines.add("  " + decimal(cycles) + " cycles per iteration"));
        timing.speeds().stream()
                .distinct()
                .forEach(speed -> lines.add("  " + decimal(speed.cyclesPerFrame()) + " cycles per frame, latency "
                        + speed.latency() + " cycles" + iterations(speed.iterations())));
    }

    private static String iterations(int count) {
        return count == 0 ? "" : ", at " + count + (count == 1 ? " iteration" : " iterations") + " with no early stop";
    }

    /** With no more than three decimals, and none for a whole number. */
    static BigDecimal decimal(double cycles) {
        BigDecimal value =
                BigDecimal.valueOf(cycles).setScale(3, RoundingMode.HALF_UP).stripTrailingZeros();
        return value.setScale(Math.max(0, value.scale()));
    }
}
