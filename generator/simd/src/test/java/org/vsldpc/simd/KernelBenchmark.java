package org.vsldpc.simd;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.Decoded;
import org.vsldpc.model.Defaults;
import org.vsldpc.model.Widths;
import org.vsldpc.model.channel.LlrBlock;
import org.vsldpc.model.channel.Quantiser;
import org.vsldpc.model.channel.SlicedEncoder;
import org.vsldpc.model.channel.Transmission;
import org.vsldpc.model.floating.FloatDecoder;
import org.vsldpc.model.floating.Schedule;
import org.vsldpc.model.simulation.Batch;
import org.vsldpc.model.simulation.BlockDecoder;
import org.vsldpc.model.simulation.DecoderSettings;

/** JMH: microseconds a frame of each kernel, on wifi:1944:1/2 with 10 iterations and no early stop. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class KernelBenchmark {
    static final QcCode CODE = Codes.byName("wifi:1944:1/2");
    static final int ITERATIONS = 10;
    static final double EBN0 = 3;
    static final DecoderSettings FIXED =
            DecoderSettings.fixed(Defaults.arithmetic(CODE), ITERATIONS).withoutEarlyStop();

    private final SlicedEncoder encoder = new SlicedEncoder(CODE);
    private final Transmission transmission = new Transmission(encoder, EBN0, 1);
    private final Quantiser quantiser = new Quantiser(transmission, Defaults.arithmetic(CODE));
    private final LlrBlock block = new LlrBlock(CODE.length(), encoder.messageLength());
    private final long[] slices = new long[CODE.length()];
    private final float[] llrs = new float[CODE.length()];
    private final FloatDecoder sumProduct = new FloatDecoder(CODE, new VectorSumProduct(), Schedule.LAYERED);
    private final Replay bytes = new Replay(FIXED);
    private final Replay shorts =
            new Replay(DecoderSettings.fixed(Defaults.arithmetic(CODE, new Widths(8, 8, 12)), ITERATIONS)
                    .withoutEarlyStop());
    private long batch;

    public KernelBenchmark() {
        transmission.codewords(0, slices);
        transmission.llrs(0, 0, slices, llrs);
    }

    @Benchmark
    @OperationsPerInvocation(Transmission.BATCH)
    public void fixedDecoder() {
        bytes.decode();
    }

    @Benchmark
    @OperationsPerInvocation(Transmission.BATCH)
    public void fixedDecoderInShorts() {
        shorts.decode();
    }

    @Benchmark
    public Decoded sumProductDecoder() {
        Decoded decoded = sumProduct.decode(llrs, ITERATIONS, false);
        requireCorrected(decoded.pass());
        return decoded;
    }

    @Benchmark
    @OperationsPerInvocation(Transmission.BATCH)
    public void encoder() {
        transmission.codewords(batch++, slices);
    }

    @Benchmark
    @OperationsPerInvocation(Transmission.BATCH)
    public void encoderNoiseAndQuantiser() {
        quantiser.fill(batch++, block);
    }

    private static void requireCorrected(boolean corrected) {
        if (!corrected) {
            throw new IllegalStateException("a frame was not corrected");
        }
    }

    /** Decodes one batch over and over. */
    private final class Replay implements Batch, BlockDecoder.Feed {
        private final BlockDecoder decoder;
        private final Quantiser source;
        private boolean filled;
        private boolean given;

        Replay(DecoderSettings settings) {
            this.decoder = new VectorEngine().fixed(CODE, settings, encoder.positions());
            this.source = new Quantiser(transmission, settings.arithmetic().orElseThrow());
        }

        void decode() {
            given = false;
            decoder.drain(this);
        }

        @Override
        public Batch next(LlrBlock into) {
            if (!filled) {
                source.fill(0, into);
                filled = true;
            }
            Batch next = given ? null : this;
            given = true;
            return next;
        }

        @Override
        public long number() {
            return 0;
        }

        @Override
        public int from() {
            return 0;
        }

        @Override
        public int to() {
            return Transmission.BATCH;
        }

        @Override
        public void report(int frame, int iterations, boolean pass, int bitErrors) {
            requireCorrected(bitErrors == 0);
        }
    }
}
