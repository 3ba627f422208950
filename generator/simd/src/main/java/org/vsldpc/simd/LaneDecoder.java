package org.vsldpc.simd;

import static jdk.incubator.vector.VectorOperators.XOR;
import static org.vsldpc.model.channel.Transmission.BATCH;
import static org.vsldpc.simd.VectorLanes.BYTES;
import static org.vsldpc.simd.VectorLanes.COUNT;
import static org.vsldpc.simd.VectorLanes.START;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorShuffle;
import org.jspecify.annotations.Nullable;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.channel.LlrBlock;
import org.vsldpc.model.simulation.Batch;
import org.vsldpc.model.simulation.BlockDecoder;
import org.vsldpc.model.simulation.DecoderSettings;

/**
 * Decodes a frame in each vector lane. After every iteration the lanes that have finished take the next frames, moved
 * into place by one permutation a bit, so that a slow frame holds up only its own lane.
 */
final class LaneDecoder implements BlockDecoder {
    private final Iteration iteration;
    private final DecoderSettings settings;
    private final Syndromes syndromes;
    private final MessageErrors errors;
    private final LlrBlock block;
    private final byte[] posteriors;
    /** The first and the end of each run of bits that are not shortened. The rows of the others stay 0. */
    private final int[] liveRuns;

    private final @Nullable Batch[] batches = new Batch[COUNT];
    private final int[] frames = new int[COUNT];
    private final int[] iterations = new int[COUNT];
    private final int[] sources = new int[COUNT];
    private final byte[] keep = new byte[COUNT];
    private final byte[] stays = new byte[COUNT];
    private @Nullable Batch staged;
    private int nextFrame;
    private int busy;

    LaneDecoder(Graph graph, Iteration iteration, DecoderSettings settings, int[] positions) {
        this.iteration = iteration;
        this.settings = settings;
        this.syndromes = new Syndromes(graph);
        this.errors = new MessageErrors(positions);
        this.block = new LlrBlock(graph.code.length(), positions.length);
        this.posteriors = iteration.bits();
        this.liveRuns = liveRuns(graph.code);
    }

    private static int[] liveRuns(QcCode code) {
        BitSet live = new BitSet();
        live.set(0, code.length());
        Arrays.stream(code.fit().shortened()).forEach(live::clear);
        return IntStream.rangeClosed(0, code.length())
                .filter(bit -> live.get(bit) != (bit > 0 && live.get(bit - 1)))
                .toArray();
    }

    @Override
    public void drain(Feed feed) {
        for (refill(feed); busy > 0; refill(feed)) {
            iteration.run(keep);
            Arrays.fill(keep, (byte) -1);
            retire();
        }
    }

    private void refill(Feed feed) {
        while (busy < COUNT) {
            if (staged == null || nextFrame == staged.to()) {
                staged = feed.next(block);
                if (staged == null) {
                    return;
                }
                nextFrame = staged.from();
            }
            // One permutation draws on one vector of the block.
            int base = nextFrame / COUNT * COUNT;
            int end = Math.min(staged.to(), base + COUNT);
            Arrays.fill(stays, (byte) -1);
            for (int lane = 0; lane < COUNT && nextFrame < end; lane++) {
                if (batches[lane] == null) {
                    batches[lane] = staged;
                    frames[lane] = nextFrame++;
                    sources[lane] = frames[lane] - base;
                    iterations[lane] = 0;
                    keep[lane] = 0;
                    stays[lane] = 0;
                    busy++;
                }
            }
            for (int run = 0; run < liveRuns.length; run += 2) {
                move(block.llrs(), base, posteriors, liveRuns[run], liveRuns[run + 1]);
            }
            move(block.messages(), base, errors.sent, 0, block.messages().length / BATCH);
        }
    }

    private void move(byte[] from, int base, byte[] rows, int first, int end) {
        VectorShuffle<Byte> order = VectorShuffle.fromArray(BYTES, sources, 0);
        ByteVector staying = ByteVector.fromArray(BYTES, stays, 0);
        for (int i = first; i < end; i++) {
            ByteVector fresh =
                    ByteVector.fromArray(BYTES, from, i * BATCH + base).rearrange(order);
            ByteVector.fromArray(BYTES, rows, START + i * COUNT)
                    .lanewise(XOR, fresh)
                    .and(staying)
                    .lanewise(XOR, fresh)
                    .intoArray(rows, START + i * COUNT);
        }
    }

    private void retire() {
        boolean mayFinish = settings.earlyStop();
        for (int lane = 0; lane < COUNT; lane++) {
            mayFinish |= batches[lane] != null && ++iterations[lane] == settings.iterations();
        }
        if (!mayFinish) {
            return;
        }
        iteration.decide();
        syndromes.judge(posteriors);
        boolean compared = false;
        for (int lane = 0; lane < COUNT; lane++) {
            Batch batch = batches[lane];
            boolean pass = syndromes.passes(lane);
            if (batch != null && ((pass && settings.earlyStop()) || iterations[lane] == settings.iterations())) {
                if (!compared) {
                    errors.find(posteriors);
                    compared = true;
                }
                report(batch, lane, pass);
            }
        }
    }

    private void report(Batch batch, int lane, boolean pass) {
        int bitErrors = errors.count(lane);
        if (bitErrors > 0 && batch.wantsWrongBits()) {
            batch.wrongBits(frames[lane], errors.indices(lane));
        }
        batch.report(frames[lane], iterations[lane], pass, bitErrors);
        batches[lane] = null;
        busy--;
    }
}
