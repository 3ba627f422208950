package org.vsldpc.bench.rtl;

import static org.vsldpc.bundle.Core.DECODER;
import static org.vsldpc.bundle.Core.ENCODER;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.vsldpc.bench.rtl.RtlBenchmark.Row;
import org.vsldpc.bundle.Core;
import org.vsldpc.bundle.Manifest;
import org.vsldpc.bundle.Settings;
import org.vsldpc.cli.Main;
import org.vsldpc.codes.QcCode;
import org.vsldpc.plan.Architecture;
import org.vsldpc.plan.Preset;
import org.vsldpc.plan.Rating;
import org.vsldpc.plan.decoder.DecoderPlan;
import org.vsldpc.simtb.MeasuredTiming;
import org.vsldpc.tools.Tool;

/** The rows of the standards' codes, of exact sizes, and of cores for several codes. */
record StandardRows(Specimens specimens) {
    private static final int C2_ITERATIONS = 10;

    List<Row> rows() {
        return List.of(
                new Row("c2-decoder", "ccsds:c2, efficient, by module", this::c2Decoder),
                new Row("c2-encoder", "ccsds:c2, efficient", () -> encoder("ccsds:c2", Preset.EFFICIENT, 4600)),
                new Row(
                        "ar4ja-encoder",
                        "ccsds:ar4ja:1024:1/2, efficient",
                        () -> encoder("ccsds:ar4ja:1024:1/2", Preset.EFFICIENT, 3000)),
                new Row(
                        "vs-sized",
                        "vs:6x12:169@k=1024,n=1984, efficient",
                        () -> sized("vs:6x12:169", "k=1024,n=1984")),
                new Row(
                        "wifi-sized",
                        "wifi:1944:3/4@k=816,n=1248, efficient",
                        () -> sized("wifi:1944:3/4", "k=816,n=1248")),
                new Row("wifi-all-decoder", "wifi:all, efficient", this::wifiDecoder),
                new Row("wifi-all-encoder", "wifi:all, efficient", this::wifiEncoder),
                new Row("nr-64", "nr:all, 64 lanes", () -> nr(64, 22_000)),
                new Row("nr-384", "nr:all, 384 lanes, by module", () -> nr(384, 90_000)),
                new Row("nr-generate", "vsldpc generate nr:all", this::generation));
    }

    private List<Score> c2Decoder() {
        Specimen design =
                specimens.of(Specimens.settings("ccsds:c2", Preset.EFFICIENT).withIterations(C2_ITERATIONS));
        var rated = new Rated(
                design.k(), design.area(DECODER), design.timing(DECODER).speed());
        return rated.with(rated.efficiency().atLeast(0.18));
    }

    private List<Score> encoder(String code, Preset preset, int luts) {
        var rated = Rated.of(specimens.of(code, preset), ENCODER);
        return rated.with(rated.luts().under(luts));
    }

    private List<Score> sized(String name, String size) {
        Specimen mother = specimens.of(name, Preset.EFFICIENT);
        Specimen sized = specimens.of(name + "@" + size, Preset.EFFICIENT);
        List<Score> scores = new ArrayList<>();
        for (Core core : Core.values()) {
            var rated = Rated.of(sized, core);
            int before = mother.area(core).luts();
            scores.add(Score.of(
                            core + " LUTs over the mother code's " + before,
                            (double) rated.area().luts() / before)
                    .atMost(1.15));
            scores.add(Score.of(core + " LUTs", rated.area().luts()));
            scores.add(
                    Score.of(core + " " + rated.cycles().what(), rated.cycles().value()));
        }
        return scores;
    }

    private Specimen wifi() {
        return specimens.of(Specimens.settings("wifi:all", Preset.EFFICIENT).withIterations(Rating.LINK_ITERATIONS));
    }

    /** The cycles of each code's own core are the planner's, which the sweep holds equal to co-simulation's. */
    private List<Score> wifiDecoder() {
        Specimen all = wifi();
        Settings largest = Specimens.settings("wifi:1944:1/2", Preset.EFFICIENT);
        int own = specimens
                .of(largest.withArithmetic(all.manifest()
                        .settings()
                        .arithmetics()
                        .get(all.manifest().codes().indexOf(largest.code()))))
                .area(DECODER)
                .luts();
        double slowdown = worst(all.manifest(), index -> {
            List<QcCode> alone = List.of(all.manifest().codes().get(index));
            return timing(all, DECODER, index).cyclesPerIteration().orElseThrow()
                    / DecoderPlan.of(alone, Preset.EFFICIENT.architecture(alone))
                            .timing(0)
                            .cyclesPerIteration();
        });
        Specimen.Area area = all.area(DECODER);
        return List.of(
                Score.of("LUTs over the " + own + " of wifi:1944:1/2", (double) area.luts() / own)
                        .atMost(1.35),
                Score.of("cycles an iteration over a code's own core's, at worst", slowdown)
                        .atMost(1.1),
                Score.of("LUTs", area.luts()),
                Score.of("18k block RAMs", area.bram18k()));
    }

    private List<Score> wifiEncoder() {
        Specimen all = wifi();
        double share = worst(
                all.manifest(),
                index -> timing(all, ENCODER, index).speed().cyclesPerFrame()
                        / timing(all, DECODER, index).speed().cyclesPerFrame());
        return List.of(
                Score.of("LUTs", all.area(ENCODER).luts()).atMost(2000),
                Score.of("cycles over the decoder's at " + Rating.LINK_ITERATIONS + " iterations, at worst", share)
                        .atMost(1),
                Score.of("18k block RAMs", all.area(ENCODER).bram18k()));
    }

    /** Co-simulation checks the manifest's cycles for the codes that it meets; the worst is over all 102. */
    private List<Score> nr(int lanes, int luts) {
        Settings efficient = Specimens.settings("nr:all", Preset.EFFICIENT);
        Architecture wide = efficient.architecture();
        Specimen design = specimens.of(efficient
                .withIterations(Rating.LINK_ITERATIONS)
                .withArchitecture(lanes == wide.lanes() ? wide : new Architecture(lanes, 1, 1, 0)));
        Manifest manifest = design.manifest();
        Score cycles = Score.of(
                "cycles a circulant, at worst",
                worst(
                        manifest,
                        index -> (double) manifest.timing(index).cyclesPerIteration()
                                / manifest.codes().get(index).circulants().size()));
        return List.of(
                Score.of("LUTs", design.area(DECODER).luts()).atMost(luts),
                lanes == wide.lanes() ? cycles.atMost(1.1) : cycles,
                Score.of("18k block RAMs", design.area(DECODER).bram18k()),
                Score.of(
                        "codes whose cycles co-simulation confirmed",
                        design.timings(DECODER).size()));
    }

    private List<Score> generation() {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        String output = new Tool("/usr/bin/time", "time", "--version")
                .command(
                        "-f",
                        "%e %U %M",
                        java,
                        "-Xss8m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "generate",
                        "nr:all",
                        "-o",
                        specimens.folder().resolve("generated"))
                .run()
                .orThrow()
                .output()
                .strip();
        String[] figures = output.substring(output.lastIndexOf('\n') + 1).split(" ", -1);
        return List.of(
                Score.of("seconds", Double.parseDouble(figures[0])).under(120),
                Score.of("CPU seconds", Double.parseDouble(figures[1])),
                Score.of("peak MB", Double.parseDouble(figures[2]) / 1024).under(2048));
    }

    private static MeasuredTiming timing(Specimen design, Core core, int index) {
        Map<Integer, MeasuredTiming> timings = design.timings(core);
        return Objects.requireNonNull(timings.get(index), "co-simulation did not meet every code");
    }

    private static double worst(Manifest manifest, IntToDoubleFunction ofCode) {
        return IntStream.range(0, manifest.codes().size())
                .mapToDouble(ofCode)
                .max()
                .orElseThrow();
    }
}
