package org.vsldpc.model.simulation;

import static org.vsldpc.model.channel.Transmission.BATCH;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.Decoded;
import org.vsldpc.model.ReferenceDecoder;
import org.vsldpc.model.channel.LlrBlock;
import org.vsldpc.model.floating.CheckRule;
import org.vsldpc.model.floating.SumProduct;

/** The reference decoder and scalar sum-product, for any JVM. */
final class PlainEngine implements Engine {
    @Override
    public boolean isUsable() {
        return true;
    }

    @Override
    public BlockDecoder fixed(QcCode code, DecoderSettings settings, int[] positions) {
        ReferenceDecoder decoder =
                new ReferenceDecoder(code, settings.arithmetic().orElseThrow());
        LlrBlock block = new LlrBlock(code.length(), positions.length);
        int size = code.circulant();
        int[] transmitted = code.transmittedColumns().stream()
                .flatMapToInt(column -> IntStream.range(column * size, (column + 1) * size))
                .toArray();
        return feed -> {
            for (Batch batch = feed.next(block); batch != null; batch = feed.next(block)) {
                for (int frame = batch.from(); frame < batch.to(); frame++) {
                    Decoded decoded = decoder.decode(
                            llrs(block, frame, transmitted), settings.iterations(), settings.earlyStop());
                    int errors = bitErrors(block, frame, decoded.codeword(), positions);
                    batch.report(frame, decoded.iterations(), decoded.pass(), errors);
                }
            }
        };
    }

    @Override
    public CheckRule sumProduct() {
        return new SumProduct();
    }

    @Override
    public String toString() {
        return "plain Java";
    }

    private static int[] llrs(LlrBlock block, int frame, int[] transmitted) {
        return Arrays.stream(transmitted)
                .map(bit -> block.llrs()[bit * BATCH + frame])
                .toArray();
    }

    private static int bitErrors(LlrBlock block, int frame, byte[] decisions, int[] positions) {
        int errors = 0;
        for (int i = 0; i < positions.length; i++) {
            errors += decisions[positions[i]] ^ ((block.messages()[i / 8 * BATCH + frame] >> (i % 8)) & 1);
        }
        return errors;
    }
}
