package org.vsldpc.model;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.codes.QcCode;

/** The decoder settings that a code gets when none are asked for. */
@PublicApi
public final class Defaults {
    public static final int ITERATIONS = 20;

    private Defaults() {}

    public static FixedPoint arithmetic(QcCode code) {
        return arithmetic(code, widths(code, OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty()));
    }

    /** The default scale, normalisation and offset for these widths. */
    public static FixedPoint arithmetic(QcCode code, Widths widths) {
        double edges = code.circulants().size();
        double degree = Arrays.stream(code.columnDegrees()).map(d -> d * d).sum() / Math.max(1, edges);
        int factor = (int) Math.max(8, Math.min(13, Math.round(17 - 1.3 * degree)));
        double scale = Math.scalb(3.0, Math.min(widths.llrBits() - 6, widths.messageBits() - 5));
        return new FixedPoint(
                widths.llrBits(), widths.messageBits(), widths.posteriorBits(), scale, List.of(factor), -4);
    }

    /** The widths that are given, and defaults that suit them for the others. */
    public static Widths widths(QcCode code, OptionalInt llrBits, OptionalInt messageBits, OptionalInt posteriorBits) {
        int room = Math.max(2, posteriorBits.orElse(16) - 2);
        int llr = llrBits.orElse(Math.min(6, room));
        int message = messageBits.orElse(Math.max(2, Math.min(llr - 1, room)));
        return new Widths(llr, message, posteriorBits.orElse(Math.max(llr, message) + 2));
    }
}
