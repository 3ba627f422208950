package org.vsldpc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.vsldpc.bundle.Core;
import org.vsldpc.bundle.Generator;
import org.vsldpc.bundle.Settings;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.algebra.InformationSet;
import org.vsldpc.codes.construction.SequenceCodes;
import org.vsldpc.plan.Preset;
import org.vsldpc.simtb.CosimOptions;
import org.vsldpc.simtb.CosimReport;
import org.vsldpc.simtb.Cosimulation;
import org.vsldpc.simtb.MeasuredTiming;
import org.vsldpc.synth.Figures;
import org.vsldpc.synth.SynthOptions;
import org.vsldpc.synth.Synthesis;
import org.vsldpc.synth.Target;

/**
 * {@code make bench-rtl}: the shipped top-level modules at default widths against their targets. Area and clock come
 * from synthesis, and cycles from co-simulation, at 8 iterations with no early stop. It exits with 1 on a miss.
 */
public final class RtlBenchmark {
    private static final int ITERATIONS = 8;
    private static final int FRAMES = 20;
    private static final String WIFI = "wifi:648:1/2";
    private static final String VS = "vs:6x12:169";

    private final Path folder;
    private final Map<String, Supplier<List<Result>>> rows = new LinkedHashMap<>();

    /** One figure; {@code relation} is empty if it has no target. */
    private record Result(String what, double value, String relation, double target) {
        static Result plain(String what, double value) {
            return new Result(what, value, "", 0);
        }

        boolean met() {
            return switch (relation) {
                case ">=" -> value >= target;
                case "<=" -> value <= target;
                case "<" -> value < target;
                default -> true;
            };
        }

        String text() {
            String verdict = relation.isEmpty() ? "" : relation + " " + number(target) + (met() ? "  met" : "  MISSED");
            return String.format(Locale.ROOT, "  %-34s %10s  %s", what, number(value), verdict)
                    .stripTrailing();
        }

        private static String number(double value) {
            return String.format(Locale.ROOT, "%.3f", value).replaceFirst("\\.?0+$", "");
        }
    }

    /** A generated folder. */
    private record Design(QcCode code, Path dir) {
        Figures synthesize(Target target, Core core) {
            return Synthesis.run(dir, SynthOptions.of(target).only(core)).figures(core);
        }

        Figures.Xc7 xc7(Core core) {
            return (Figures.Xc7) synthesize(Target.XC7, core);
        }

        MeasuredTiming timing(Core core) {
            CosimReport report =
                    Cosimulation.run(dir, CosimOptions.defaults().withCore(core).withFrames(FRAMES));
            return report.core(core).orElseThrow().timing().orElseThrow(() -> new IllegalStateException(report.text()));
        }

        double bitsPerCycle(MeasuredTiming.Speed speed) {
            return InformationSet.of(code).k() / speed.cyclesPerFrame();
        }
    }

    private RtlBenchmark(Path folder) {
        this.folder = folder;
        rows.put("wifi-decoder", this::wifiDecoder);
        rows.put("vs-decoder", this::vsDecoder);
        rows.put("vs-encoder", this::vsEncoder);
        rows.put("wifi-encoder", this::wifiEncoder);
        rows.put("td-clock", this::tdClock);
        rows.put("vs-clock", this::vsClock);
        rows.put("long-small", this::longSmall);
        rows.put("vs-fast", this::vsFast);
    }

    /** Takes the working folder, then the names of the rows to run; all of them if there is none. */
    public static void main(String[] args) {
        var benchmark = new RtlBenchmark(Path.of(args[0]));
        List<String> names =
                args.length > 1 ? Arrays.asList(args).subList(1, args.length) : List.copyOf(benchmark.rows.keySet());
        if (!benchmark.rows.keySet().containsAll(names)) {
            System.err.println("unknown row in " + names + "; choose from " + benchmark.rows.keySet());
            System.exit(Main.BAD_INPUT);
        }
        boolean met = true;
        for (String name : names) {
            System.out.print(name + ": ");
            for (Result result : benchmark.rows.get(name).get()) {
                System.out.println(result.text());
                met &= result.met();
            }
        }
        System.exit(met ? Main.DONE : Main.CHECK_FAILED);
    }

    private List<Result> wifiDecoder() {
        Design design = design(Codes.byName(WIFI), Preset.EFFICIENT);
        Figures.Xc7 area = design.xc7(Core.DECODER);
        MeasuredTiming.Speed speed = rated(design.timing(Core.DECODER));
        return withBasis(
                design,
                area,
                speed,
                new Result("message bits/cycle/kLUT", design.bitsPerCycle(speed) * 1000 / area.luts(), ">=", 0.075),
                new Result("18k block RAMs", area.bram18k(), "<=", 2));
    }

    private List<Result> vsDecoder() {
        Design design = design(Codes.byName(VS), Preset.EFFICIENT);
        Figures.Xc7 area = design.xc7(Core.DECODER);
        MeasuredTiming timing = design.timing(Core.DECODER);
        double updates = (double) ITERATIONS
                * design.code().circulants().size()
                * design.code().circulant();
        return withBasis(
                design,
                area,
                rated(timing),
                new Result(
                        "edge updates/cycle/kLUT",
                        updates / rated(timing).cyclesPerFrame() * 1000 / area.luts(),
                        ">=",
                        5),
                new Result("cycles an iteration", timing.cyclesPerIteration().orElseThrow(), "<=", 76));
    }

    private List<Result> vsEncoder() {
        Design design = design(Codes.byName(VS), Preset.EFFICIENT);
        Figures.Xc7 area = design.xc7(Core.ENCODER);
        MeasuredTiming.Speed speed = design.timing(Core.ENCODER).speed();
        return withBasis(
                design,
                area,
                speed,
                new Result("cycles a frame", speed.cyclesPerFrame(), "<=", 200),
                new Result("LUTs", area.luts(), "<=", 5000));
    }

    private List<Result> wifiEncoder() {
        Design design = design(Codes.byName(WIFI), Preset.EFFICIENT);
        Figures.Xc7 area = design.xc7(Core.ENCODER);
        MeasuredTiming.Speed speed = design.timing(Core.ENCODER).speed();
        return withBasis(
                design,
                area,
                speed,
                new Result("message bits/cycle/kLUT", design.bitsPerCycle(speed) * 1000 / area.luts(), ">=", 5));
    }

    private List<Result> tdClock() {
        Design design = design(SequenceCodes.td(4, OptionalInt.of(9)), Preset.EFFICIENT);
        List<Result> results = new ArrayList<>();
        for (Core core : Core.values()) {
            var placed = (Figures.Ice40) design.synthesize(Target.ICE40, core);
            results.add(new Result(core + " MHz on iCE40 HX8K", placed.fmaxMhz().orElseThrow(), ">=", 90));
            results.add(Result.plain(core + " LUT4s", placed.luts()));
            results.add(Result.plain(core + " 4k block RAMs", placed.bram4k()));
        }
        return results;
    }

    private List<Result> vsClock() {
        Design design = design(Codes.byName(VS), Preset.EFFICIENT);
        List<Result> results = new ArrayList<>();
        for (Core core : Core.values()) {
            var mapped = (Figures.Asic) design.synthesize(Target.ASIC, core);
            results.add(new Result(core + " ns on osu018", mapped.periodNs(), "<=", 4));
            results.add(Result.plain(core + " mm2 of cells", mapped.area() / 1e6));
            results.add(Result.plain(core + " RAM bits", (double) mapped.memoryBits()));
        }
        return results;
    }

    private List<Result> longSmall() {
        Design design = design(Codes.byName("vs:6x25:601"), Preset.SMALL);
        Figures.Xc7 area = design.xc7(Core.DECODER);
        return withBasis(
                design, area, rated(design.timing(Core.DECODER)), new Result("LUTs", area.luts(), "<", 10_000));
    }

    /** Not synthesized: it has no area target, and twelve banks of 169 lanes take Yosys too long. */
    private List<Result> vsFast() {
        Design design = design(Codes.byName(VS), Preset.FAST);
        MeasuredTiming.Speed speed = rated(design.timing(Core.DECODER));
        return List.of(
                new Result("message bits/cycle", design.bitsPerCycle(speed), ">=", 16),
                Result.plain("cycles a frame", speed.cyclesPerFrame()),
                Result.plain("latency", (double) speed.latency()));
    }

    private Design design(QcCode code, Preset preset) {
        String presetName = preset.name().toLowerCase(Locale.ROOT);
        System.out.println(code.name() + " --preset " + presetName);
        Path dir = folder.resolve(code.name().replaceAll("\\W", "_") + "_" + presetName);
        Generator.generate(Settings.of(code).withArchitecture(preset.architecture(code)), dir);
        return new Design(code, dir);
    }

    private static MeasuredTiming.Speed rated(MeasuredTiming timing) {
        return timing.speeds().stream()
                .filter(speed -> speed.iterations() == ITERATIONS)
                .findFirst()
                .orElseThrow();
    }

    /** The figures with a target, and then those that they were computed from. */
    private static List<Result> withBasis(
            Design design, Figures.Xc7 area, MeasuredTiming.Speed speed, Result... targets) {
        Map<String, Result> results = new LinkedHashMap<>();
        Arrays.stream(targets).forEach(result -> results.put(result.what(), result));
        List.of(
                        Result.plain("LUTs", area.luts()),
                        Result.plain("flip-flops", area.flipFlops()),
                        Result.plain("18k block RAMs", area.bram18k()),
                        Result.plain("cycles a frame", speed.cyclesPerFrame()),
                        Result.plain("latency", (double) speed.latency()),
                        Result.plain("message bits/cycle", design.bitsPerCycle(speed)))
                .forEach(result -> results.putIfAbsent(result.what(), result));
        return List.copyOf(results.values());
    }
}
