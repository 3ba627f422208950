package org.vsldpc.codes.distance;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.codes.QcCode;

/**
 * Bounds the minimum distance from above by finding light codewords. Each round orders the bits so that the support of
 * a light codeword is likely to come early, and then finds the codewords that have at most two ones after the first
 * independent columns of H (Lee and Brickell's information-set decoding).
 */
@PublicApi
public final class LowWeightSearch {
    /** The longest code that can be searched. */
    public static final int MAX_LENGTH = 1 << 18;

    private LowWeightSearch() {}

    /**
     * The lightest codeword met in so many rounds or so much time, whichever ends first. It is empty if none was met.
     * Only the time limit can make two runs differ.
     */
    public static Optional<Codeword> run(QcCode code, long seed, int rounds, Duration limit) {
        if (Math.max(code.length(), code.checks()) > MAX_LENGTH) {
            throw new BadInputException(code.name() + " has more than " + MAX_LENGTH
                    + " bits or checks, the limit of the distance search; use a shorter code");
        }
        long start = System.nanoTime();
        BooleanSupplier expired =
                () -> Duration.ofNanos(System.nanoTime() - start).compareTo(limit) > 0;
        SplittableRandom random = new SplittableRandom(seed);
        BitOrders orders = new BitOrders(code, random);
        Dependencies dependencies = new Dependencies(code);
        Optional<Codeword> best = Optional.empty();
        for (int round = 0; round < rounds && !expired.getAsBoolean(); round++) {
            int[] order = round % 3 == 0 ? orders.byBlocks() : orders.byImpulse();
            int[] support = dependencies.lightest(order, expired);
            if (support.length > 0
                    && support.length < best.map(Codeword::weight).orElse(Integer.MAX_VALUE)) {
                List<Integer> sorted = Arrays.stream(support).sorted().boxed().toList();
                best = Optional.of(new Codeword(sorted, round + 1));
            }
        }
        if (best.isPresent() && !code.isCodeword(best.get().bits(code.length()))) {
            throw new IllegalStateException("the distance search made a word that fails a check of " + code.name());
        }
        return best;
    }
}
