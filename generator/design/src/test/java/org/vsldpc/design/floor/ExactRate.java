package org.vsldpc.design.floor;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.gamma.Erfc;
import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.Fit;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.model.ReferenceDecoder;
import org.vsldpc.model.ReferenceEncoder;

/** The frame error rate with 2-bit LLRs, from the reference decoder run on every message and every frame. */
final class ExactRate {
    private final int sent;
    private final int k;
    private final double scale;
    /** The failing frames with so many wrong values and so many zeros. */
    private final long[][] failures;

    ExactRate(QcCode code, FixedPoint arithmetic, int iterations) {
        ReferenceEncoder encoder = new ReferenceEncoder(code);
        ReferenceDecoder decoder = new ReferenceDecoder(code, arithmetic);
        sent = code.transmittedLength();
        k = encoder.k();
        scale = arithmetic.llrScale();
        failures = new long[sent + 1][sent + 1];
        for (int number = 0; number < 1 << k; number++) {
            byte[] message = new byte[k];
            for (int i = 0; i < k; i++) {
                message[i] = (byte) (number >> i & 1);
            }
            byte[] word = encoder.transmit(message);
            for (int frame = 0; frame < Math.pow(3, sent); frame++) {
                int[] llrs = new int[sent];
                int[] counts = new int[3];
                for (int i = 0, digits = frame; i < sent; i++, digits /= 3) {
                    llrs[i] = (digits % 3 - 1) * (1 - 2 * word[i]);
                    counts[digits % 3]++;
                }
                byte[] decided = decoder.decode(llrs, iterations, true).codeword();
                failures[counts[0]][counts[1]] += Arrays.equals(encoder.message(decided), message) ? 0 : 1;
            }
        }
    }

    /** A fitted code with a heavy block and a repeated bit, short enough to sum. */
    static QcCode tinyCode() {
        List<Circulant> circulants = List.of(
                new Circulant(0, 0, 0),
                new Circulant(0, 0, 1),
                new Circulant(0, 1, 0),
                new Circulant(0, 2, 0),
                new Circulant(1, 0, 2),
                new Circulant(1, 1, 1),
                new Circulant(1, 2, 0),
                new Circulant(1, 3, 0));
        return QcCode.of("tiny", 2, 4, 3, circulants)
                .withFit(Fit.of(new int[] {0, 3, 4}, new int[] {1, 2, 5, 6, 8, 9, 10, 11, 2}, List.of(0, 1), Set.of()));
    }

    double at(double ebn0) {
        double sigma = Math.sqrt(sent / (2.0 * k * Math.pow(10, ebn0 / 10)));
        // The LLR 2y/σ² rounds to 0 while the received y is within this of 0.
        double edge = 0.5 / scale * sigma * sigma / 2;
        double wrong = Erfc.value((1 + edge) / sigma / Math.sqrt(2)) / 2;
        double zero = Erfc.value((1 - edge) / sigma / Math.sqrt(2)) / 2 - wrong;
        double rate = 0;
        for (int w = 0; w <= sent; w++) {
            for (int z = 0; w + z <= sent; z++) {
                rate += failures[w][z]
                        * Math.pow(wrong, w)
                        * Math.pow(zero, z)
                        * Math.pow(1 - wrong - zero, sent - w - z);
            }
        }
        return rate / (1 << k);
    }
}
