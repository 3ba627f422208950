package org.vsldpc.bench.simulation;

import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.Defaults;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.model.channel.LlrBlock;
import org.vsldpc.model.channel.Quantiser;
import org.vsldpc.model.channel.SlicedEncoder;
import org.vsldpc.model.channel.Transmission;
import org.vsldpc.model.floating.FloatDecoder;
import org.vsldpc.model.floating.Schedule;
import org.vsldpc.model.simulation.BlockDecoder;
import org.vsldpc.model.simulation.DecoderSettings;
import org.vsldpc.model.simulation.Engine;
import org.vsldpc.model.simulation.Sampling;
import org.vsldpc.model.simulation.Simulator;

/** The parts of a simulation, each as a piece of work that returns how many frames it did. None stops early. */
final class Kernels {
    static final QcCode CODE = Codes.byName("wifi:1944:1/2");
    static final FixedPoint ARITHMETIC = Defaults.arithmetic(CODE);
    static final int ITERATIONS = 10;

    private static final double EBN0 = 3;
    private static final int SIMULATED_FRAMES = 1 << 16;
    private static final long SPELL_NANOS = 1_000_000_000;
    private static final double UPDATES = (double) CODE.circulants().size() * CODE.circulant() * ITERATIONS;

    private final Engine engine = Engine.fastest();
    private final SlicedEncoder encoder = new SlicedEncoder(CODE);
    private final Transmission transmission = new Transmission(encoder, EBN0, 1);

    /** Decodes one batch over and over. */
    LongSupplier fixedDecoder(FixedPoint arithmetic) {
        BlockDecoder decoder = engine.fixed(CODE, settings(arithmetic), encoder.positions());
        Quantiser quantiser = new Quantiser(transmission, arithmetic, engine.modulator());
        OutcomeBatch.Listener corrected = (batch, frame, iterations, bitErrors) -> requireCorrected(bitErrors == 0);
        // The decoder's block keeps these frames.
        decoder.drain(OutcomeBatch.feed(1, quantiser::fill, corrected));
        return () -> {
            decoder.drain(OutcomeBatch.feed(1, (batch, block) -> {}, corrected));
            return Transmission.BATCH;
        };
    }

    LongSupplier sumProductDecoder() {
        FloatDecoder decoder = new FloatDecoder(CODE, engine.sumProduct(), Schedule.LAYERED);
        long[] slices = new long[CODE.length()];
        float[] llrs = new float[CODE.length()];
        transmission.codewords(0, slices);
        transmission.llrs(0, 0, slices, llrs);
        return () -> {
            requireCorrected(decoder.decode(llrs, ITERATIONS, false).pass());
            return 1;
        };
    }

    /** The encoder, the noise and the quantiser. */
    LongSupplier channel() {
        Quantiser quantiser = new Quantiser(transmission, ARITHMETIC, engine.modulator());
        LlrBlock block = new LlrBlock(CODE.length(), encoder.messageLength());
        long[] batch = {0};
        return () -> {
            quantiser.fill(batch[0]++, block);
            return Transmission.BATCH;
        };
    }

    LongSupplier simulation(int threads) {
        Simulator simulator = new Simulator(CODE, threads, engine);
        return () -> simulator
                .run(settings(ARITHMETIC), EBN0, Sampling.of(1, 0, SIMULATED_FRAMES))
                .frames();
    }

    /** Runs a job until it is compiled, even if the compiler shares its core. */
    static void warm(LongSupplier job) {
        for (int spell = 0; spell < 3; spell++) {
            rate(job, System::nanoTime);
        }
    }

    /** A job's edge updates a second, over about a second of a clock that counts nanoseconds. */
    static double rate(LongSupplier job, LongSupplier clock) {
        long start = clock.getAsLong();
        return rate(job, clock, () -> clock.getAsLong() - start < SPELL_NANOS);
    }

    /** The same for as long as a condition holds. */
    static double rate(LongSupplier job, LongSupplier clock, BooleanSupplier goesOn) {
        long start = clock.getAsLong();
        long frames = 0;
        do {
            frames += job.getAsLong();
        } while (goesOn.getAsBoolean());
        return frames * UPDATES * 1e9 / (clock.getAsLong() - start);
    }

    private static DecoderSettings settings(FixedPoint arithmetic) {
        return DecoderSettings.fixed(arithmetic, ITERATIONS).withoutEarlyStop();
    }

    private static void requireCorrected(boolean corrected) {
        if (!corrected) {
            throw new IllegalStateException("a frame was not corrected");
        }
    }
}
