package org.vsldpc.model;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.codes.QcCode;

/**
 * The decoder settings that a code gets when none are asked for. They follow from its degrees and its rate by rules
 * that were fitted to simulations; docs/arithmetic.md explains them.
 */
@PublicApi
public final class Defaults {
    public static final int ITERATIONS = 20;

    private static final double LOW_RATE = 0.42;
    private static final int TINY_LENGTH = 200;
    /** Rounding down takes this many sixteenths off a magnitude, on average. */
    private static final double ROUNDING = 7.5;
    // A further bit buys some precision and some range; a bit fewer is taken mostly from precision.
    private static final double SCALE_PER_WIDER_BIT = 1.5;
    private static final double SCALE_PER_NARROWER_BIT = 1.8;

    private Defaults() {}

    public static FixedPoint arithmetic(QcCode code) {
        return arithmetic(code, widths(code, OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty()));
    }

    /** The default scale, normalisation and offset for these widths. */
    public static FixedPoint arithmetic(QcCode code, Widths widths) {
        FixedPoint rule = rule(code);
        int extraBits = Math.min(widths.llrBits() - rule.llrBits(), widths.messageBits() - rule.messageBits());
        double ratio = StrictMath.pow(extraBits > 0 ? SCALE_PER_WIDER_BIT : SCALE_PER_NARROWER_BIT, extraBits);
        return new FixedPoint(
                widths.llrBits(),
                widths.messageBits(),
                widths.posteriorBits(),
                Math.round(20 * rule.llrScale() * ratio) / 20.0,
                rule.normalisation(),
                (int) Math.round((rule.offset() + ROUNDING) * ratio - ROUNDING));
    }

    /** The widths that are given, and defaults that suit them for the others. A default posterior cannot saturate. */
    public static Widths widths(QcCode code, OptionalInt llrBits, OptionalInt messageBits, OptionalInt posteriorBits) {
        FixedPoint rule = rule(code);
        int room = Math.max(2, posteriorBits.orElse(16) - 2);
        int llr = llrBits.orElse(Math.min(rule.llrBits(), room));
        int message = messageBits.orElse(Math.max(2, Math.min(room, llr + rule.messageBits() - rule.llrBits())));
        FixedPoint widest = new FixedPoint(llr, message, 16, 1, List.of(16), 0);
        int degree = Arrays.stream(code.columnDegrees()).max().orElse(0);
        long sum = widest.maxLlr() + (long) Math.max(1, degree) * widest.maxMessage();
        return new Widths(llr, message, posteriorBits.orElse(Math.min(16, 65 - Long.numberOfLeadingZeros(sum))));
    }

    /** The fitted settings, at the narrowest LLR and message that serve the code. */
    private static FixedPoint rule(QcCode code) {
        int[] degrees = Arrays.stream(code.columnDegrees()).filter(d -> d > 0).toArray();
        double rate = (code.columns() - code.rows())
                / (double) code.transmittedColumns().size();
        if (Arrays.stream(degrees).allMatch(degree -> degree >= 3)) {
            int degree = (int) Math.round(Arrays.stream(degrees).average().orElse(3));
            // Three 4-bit messages leave a floor, which only a tiny code hides under that of its light codewords.
            return degree == 3 && code.length() > TINY_LENGTH
                    ? new FixedPoint(5, 5, 16, 2.0, List.of(14), 0)
                    : sturdy(degree, rate);
        }
        // With two checks a bit at most, plain min-sum is as good as sum-product.
        if (Arrays.stream(degrees).allMatch(degree -> degree <= 2)) {
            return new FixedPoint(5, 5, 16, 1.4, List.of(16), 0);
        }
        // One or two messages must be able to overrule the channel, so messages need the range of an LLR.
        if (rate >= LOW_RATE || code.puncturedColumns().isEmpty()) {
            return new FixedPoint(5, 5, 16, 2.1, List.of(15), 0);
        }
        List<Integer> factors = IntStream.range(0, code.rows())
                .mapToObj(row -> lowRateFactor(code.layer(row).size()))
                .toList();
        return new FixedPoint(6, 6, 16, 4, factors, 12);
    }

    /** Where every bit has three checks or more: the more it has, the smaller and the finer its messages. */
    private static FixedPoint sturdy(int degree, double rate) {
        return switch (degree) {
            case 3 -> new FixedPoint(5, 4, 16, 1.5, List.of(12), -8);
            case 4 -> new FixedPoint(5, 4, 16, rate > 0.5 ? 1.8 : 2.1, List.of(13), 0);
            case 5 -> new FixedPoint(5, 4, 16, rate > 0.6 ? 2.1 : 2.35, List.of(12), 0);
            case 6, 7 -> new FixedPoint(5, 4, 16, rate > 0.7 ? 2.35 : 2.55, List.of(12), 8);
            default -> new FixedPoint(5, 4, 16, 2.5, List.of(Math.max(7, 14 - degree / 2)), 0);
        };
    }

    /** The minimum overstates a message the more, the more edges its check has; the densest checks are the core. */
    private static int lowRateFactor(int checkDegree) {
        return switch (checkDegree) {
            case 0, 1, 2, 3 -> 16;
            case 4 -> 15;
            case 5, 6 -> 14;
            case 8, 9, 10 -> 12;
            default -> 13;
        };
    }
}
