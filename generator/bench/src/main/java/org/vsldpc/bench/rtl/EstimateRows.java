package org.vsldpc.bench.rtl;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.vsldpc.bench.rtl.RtlBenchmark.Row;
import org.vsldpc.bundle.Core;
import org.vsldpc.bundle.Settings;
import org.vsldpc.codes.Codes;
import org.vsldpc.plan.Architecture;
import org.vsldpc.plan.Preset;
import org.vsldpc.plan.decoder.DecoderPlan;
import org.vsldpc.synth.explore.Estimate;

/** The error of explore's estimate, unscaled, on decoders that it was not fitted to. */
record EstimateRows(Specimens specimens) {
    private static final double MOST_PERCENT = 15;

    List<Row> rows() {
        return List.of(new Row("estimate", "explore's error in percent, on decoders outside its fit", this::errors));
    }

    private List<Score> errors() {
        List<Score> scores = new ArrayList<>();
        add("vs:3x6:19", Preset.FAST, scores);
        add("ccsds:tc:all", Preset.SMALL, scores);
        add("wifi:648:3/4@k=400,n=540", Preset.EFFICIENT, scores);
        add("nr:bg2:16:12, 2 banks", plain("nr:bg2:16:12", new Architecture(16, 2, 2, 0)), scores);
        add("vs:5x11:89, 3 banks of 8 lanes", plain("vs:5x11:89", new Architecture(8, 1, 3, 0)), scores);
        return scores;
    }

    private static Settings plain(String name, Architecture architecture) {
        return Settings.of(Codes.byName(name)).withArchitecture(architecture);
    }

    private void add(String name, Preset preset, List<Score> scores) {
        add(name + ", " + preset.name().toLowerCase(Locale.ROOT), Specimens.settings(name, preset), scores);
    }

    private void add(String design, Settings settings, List<Score> scores) {
        Specimen.Area area = specimens.of(settings).area(Core.DECODER);
        Estimate estimate = Estimate.of(
                DecoderPlan.of(settings.codes(), settings.architecture()),
                settings.arithmetics(),
                settings.decisions());
        scores.add(error(design, "LUTs", estimate.luts(), area.luts()));
        scores.add(error(design, "block RAMs", estimate.bram18k(), area.bram18k()));
    }

    private static Score error(String design, String unit, int estimated, int synthesized) {
        return Score.of(
                        design + ": " + estimated + " for " + synthesized + " " + unit,
                        100.0 * Math.abs(estimated - synthesized) / Math.max(1, synthesized))
                .atMost(MOST_PERCENT);
    }
}
