package org.vsldpc.model.simulation;

import java.util.Optional;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.model.floating.Schedule;

/**
 * A decoder to simulate.
 *
 * @param arithmetic all of it for {@code fixed}, the factor and offset for {@code min-sum}, and none for {@code spa}
 */
@PublicApi
public record DecoderSettings(
        Algorithm algorithm, Schedule schedule, int iterations, boolean earlyStop, Optional<FixedPoint> arithmetic) {

    /** The check rule and the numbers that it works in. */
    public enum Algorithm {
        /** The arithmetic of the RTL, bit for bit. */
        FIXED("fixed"),
        SUM_PRODUCT("spa"),
        MIN_SUM("min-sum");

        private final String word;

        Algorithm(String word) {
            this.word = word;
        }

        @Override
        public String toString() {
            return word;
        }
    }

    public DecoderSettings {
        BadInputException.requireRange("--iterations", iterations, 1, Integer.MAX_VALUE);
        if (algorithm == Algorithm.FIXED && schedule != Schedule.LAYERED) {
            throw new BadInputException(
                    "the fixed decoder is layered, like the RTL; use --decoder spa or min-sum with --schedule flooding");
        }
        if (arithmetic.isEmpty() != (algorithm == Algorithm.SUM_PRODUCT)) {
            throw new BadInputException("the fixed and min-sum decoders need an arithmetic, and spa takes none");
        }
    }

    public static DecoderSettings fixed(FixedPoint arithmetic, int iterations) {
        return new DecoderSettings(Algorithm.FIXED, Schedule.LAYERED, iterations, true, Optional.of(arithmetic));
    }

    public static DecoderSettings sumProduct(Schedule schedule, int iterations) {
        return new DecoderSettings(Algorithm.SUM_PRODUCT, schedule, iterations, true, Optional.empty());
    }

    public DecoderSettings withoutEarlyStop() {
        return new DecoderSettings(algorithm, schedule, iterations, false, arithmetic);
    }
}
