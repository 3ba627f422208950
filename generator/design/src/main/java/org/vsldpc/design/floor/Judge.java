package org.vsldpc.design.floor;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.vsldpc.model.channel.Modulator;
import org.vsldpc.model.floating.CheckRule;
import org.vsldpc.model.floating.FloatDecoder;
import org.vsldpc.model.floating.MinSum;
import org.vsldpc.model.simulation.Batch;
import org.vsldpc.model.simulation.BlockDecoder;
import org.vsldpc.model.simulation.DecoderSettings;
import org.vsldpc.model.simulation.DecoderSettings.Algorithm;

/** Runs the simulator's own decoders on our frames, and says which bits they got wrong. One thread may use it. */
final class Judge {
    private interface Decoder {
        void decode(List<FrameBlock> blocks, List<Verdicts> verdicts);
    }

    /** What became of the frames of one block. */
    private static final class Verdicts implements Batch {
        private final boolean detailed;
        private final int[][] wrong = new int[FrameBlock.LANES][0];
        private long failed;

        Verdicts(boolean detailed) {
            this.detailed = detailed;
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
            return FrameBlock.LANES;
        }

        @Override
        public boolean wantsWrongBits() {
            return detailed;
        }

        @Override
        public void wrongBits(int frame, int[] indices) {
            wrong[frame] = indices;
        }

        @Override
        public void report(int frame, int iterations, boolean pass, int bitErrors) {
            failed |= bitErrors > 0 ? 1L << frame : 0;
        }
    }

    private final CodedLink link;
    private final int[] positions;
    private final Decoder decoder;

    /** A judge that stops the link's decoder at this iteration, and looks at these codeword positions. */
    Judge(CodedLink link, int iterations, int[] positions) {
        this.link = link;
        this.positions = positions;
        DecoderSettings own = link.decoder;
        var settings =
                new DecoderSettings(own.algorithm(), own.schedule(), iterations, own.earlyStop(), own.arithmetic());
        decoder = settings.algorithm() == Algorithm.FIXED ? fixed(settings) : floating(settings);
    }

    /** For each block, the lanes that have a wrong bit. */
    long[] failures(List<FrameBlock> blocks) {
        List<Verdicts> verdicts =
                blocks.stream().map(any -> new Verdicts(false)).toList();
        decoder.decode(blocks, verdicts);
        return verdicts.stream().mapToLong(each -> each.failed).toArray();
    }

    /** For each lane, the codeword positions that are wrong. */
    int[][] wrongBits(FrameBlock block) {
        Verdicts verdicts = new Verdicts(true);
        decoder.decode(List.of(block), List.of(verdicts));
        return Arrays.stream(verdicts.wrong)
                .map(indices ->
                        Arrays.stream(indices).map(i -> positions[i]).sorted().toArray())
                .toArray(int[][]::new);
    }

    private Decoder fixed(DecoderSettings settings) {
        BlockDecoder engine = link.engine.fixed(link.code(), settings, positions);
        Modulator modulator = link.engine.modulator();
        return (blocks, verdicts) -> {
            Iterator<FrameBlock> nextBlock = blocks.iterator();
            Iterator<Verdicts> nextVerdicts = verdicts.iterator();
            engine.drain(llrs -> {
                if (!nextBlock.hasNext()) {
                    return null;
                }
                nextBlock.next().deliver(llrs, positions, modulator);
                return nextVerdicts.next();
            });
        };
    }

    private Decoder floating(DecoderSettings settings) {
        CheckRule rule = settings.arithmetic().<CheckRule>map(MinSum::new).orElseGet(link.engine::sumProduct);
        FloatDecoder engine = new FloatDecoder(link.code(), rule, settings.schedule());
        float[] llrs = new float[link.length()];
        return (blocks, verdicts) -> {
            for (int index = 0; index < blocks.size() * FrameBlock.LANES; index++) {
                FrameBlock block = blocks.get(index / FrameBlock.LANES);
                int lane = index % FrameBlock.LANES;
                for (int bit : link.noisyBits) {
                    int value = block.values[bit * FrameBlock.LANES + lane] * (1 - 2 * block.sentBit(bit, lane));
                    llrs[bit] = (float) (value / link.scale);
                }
                var decoded = engine.decode(llrs, settings.iterations(), settings.earlyStop());
                int[] wrong = IntStream.range(0, positions.length)
                        .filter(i -> decoded.codeword()[positions[i]] != block.sentBit(positions[i], lane))
                        .toArray();
                Verdicts own = verdicts.get(index / FrameBlock.LANES);
                own.wrongBits(lane, wrong);
                own.report(lane, decoded.iterations(), decoded.pass(), wrong.length);
            }
        };
    }
}
