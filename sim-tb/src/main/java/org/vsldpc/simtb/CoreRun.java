package org.vsldpc.simtb;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.vsldpc.bundle.Manifest;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.plan.Architecture;
import org.vsldpc.plan.decoder.DecoderPlan;
import org.vsldpc.simtb.script.Burst;
import org.vsldpc.simtb.script.Response;
import org.vsldpc.simtb.stimulus.DecoderFrames;
import org.vsldpc.simtb.stimulus.EncoderFrames;
import org.vsldpc.simtb.stimulus.Stimulus;
import org.vsldpc.simtb.verilator.Design;
import org.vsldpc.simtb.verilator.Flavour;
import org.vsldpc.simtb.verilator.Simulator;
import org.vsldpc.simtb.verilator.Verilator;

/** The co-simulation of one core of a folder. */
final class CoreRun {
    /** Compile time and cycle time both grow with the design, so optimising pays from about the same count for all. */
    private static final long CYCLES_WORTH_OPTIMISING = 400_000;

    private final Path dir;
    private final Core core;
    private final CosimOptions options;
    private final Design design;
    private final Stimulus stimulus;
    private final TimingBurst timingBurst;

    CoreRun(Path dir, Manifest manifest, Core core, CosimOptions options) {
        this.dir = dir;
        this.core = core;
        this.options = options;
        this.design = new Design(
                dir, manifest.files(), core.top(manifest), options.parameters().of(core));
        this.stimulus = stimulus(manifest, core, options);
        this.timingBurst = new TimingBurst(stimulus);
        options.burst()
                .ifPresent(burst ->
                        BadInputException.requireRange("--burst", burst, 0, stimulus.bursts(options.frames())));
    }

    private static Stimulus stimulus(Manifest manifest, Core core, CosimOptions options) {
        TopParameters top = options.parameters();
        if (core == Core.ENCODER) {
            var frames = new EncoderFrames(manifest.code(), top.inputWidth(), top.outputWidth());
            return new Stimulus(frames, 1, Math.max(1, manifest.timing().encoderLatency()), 0, options.seed());
        }
        int iterations = top.maxIterations() == 0 ? manifest.iterations() : top.maxIterations();
        return new Stimulus(
                new DecoderFrames(
                        manifest.code(), manifest.arithmetic(), iterations, top.inputWidth(), top.outputWidth()),
                framesInFlight(manifest),
                Math.max(1, manifest.timing().cyclesPerIteration()),
                iterations,
                options.seed());
    }

    /** The manifest holds what was asked for, and a folded decoder may have been given more. */
    private static int framesInFlight(Manifest manifest) {
        Architecture asked = manifest.architecture();
        boolean folded = asked.lanes() < manifest.code().circulant();
        return (folded ? DecoderPlan.of(manifest.code(), asked).architecture() : asked).framesInFlight();
    }

    Design design() {
        return design;
    }

    Stimulus stimulus() {
        return stimulus;
    }

    /** The numbers of the bursts to play, in order. */
    IntStream bursts() {
        return options.burst().isPresent()
                ? options.burst().stream()
                : IntStream.concat(
                        IntStream.rangeClosed(1, stimulus.bursts(options.frames())), IntStream.of(TimingBurst.NUMBER));
    }

    Burst burst(int number) {
        return number == TimingBurst.NUMBER ? timingBurst.burst() : stimulus.burst(number, options.frames());
    }

    /** Builds the core and runs it, and tells {@code progress} how many frames are done. */
    CoreReport run(IntConsumer progress) {
        long cycles = options.frames() * stimulus.cycles(stimulus.iterations()) + timingBurst.cycles();
        boolean optimise = options.burst().isEmpty() && cycles > CYCLES_WORTH_OPTIMISING;
        return run(Verilator.installed().build(design, optimise ? Flavour.LONG_RUN : Flavour.SHORT_RUN), progress);
    }

    /** Runs a simulator, which may have been built from another form of the core, such as its netlist. */
    CoreReport run(Simulator simulator, IntConsumer progress) {
        Scoreboard scoreboard = new Scoreboard();
        Optional<MeasuredTiming> timing = Optional.empty();
        for (int number : bursts().toArray()) {
            boolean measures = number == TimingBurst.NUMBER;
            if (scoreboard.faulted() || (measures && scoreboard.first().isPresent())) {
                break;
            }
            Burst burst = burst(number);
            List<Response> responses = simulator.play(burst);
            scoreboard.judge(burst, responses);
            if (measures && scoreboard.first().isEmpty()) {
                timing = Optional.of(timingBurst.read(responses));
            }
            progress.accept(scoreboard.frames());
        }
        Optional<Path> waves = Optional.empty();
        if (options.waves()) {
            waves = Optional.of(recordWaves(scoreboard
                    .first()
                    .map(Mismatch::burst)
                    .orElse(options.burst().orElse(1))));
        }
        return new CoreReport(core, design.top(), scoreboard.tally(), scoreboard.first(), timing, waves);
    }

    private Path recordWaves(int burst) {
        Path file = wavesFolder().resolve(core + ".vcd");
        Verilator.installed()
                .build(design, Flavour.WAVES)
                .with("waves", file.toAbsolutePath())
                .play(burst(burst));
        return file;
    }

    private Path wavesFolder() {
        Path folder = dir.resolve("build");
        try {
            boolean writable = Files.isWritable(Files.exists(folder) ? folder : dir);
            return writable ? Files.createDirectories(folder) : Files.createTempDirectory("vsldpc-waves-");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
