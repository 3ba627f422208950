package org.vsldpc.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.vsldpc.codes.QcCode;
import org.vsldpc.design.measure.NormalApproximation;
import org.vsldpc.model.Defaults;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.model.Widths;

/**
 * A request, and what follows from it for every candidate.
 *
 * @param nr the 5G NR code of this size
 * @param maxOnes the most ones in H
 * @param hopedEbn0 about where a good code reaches the target, in dB
 */
record Brief(DesignRequest request, NormalApproximation limit, Optional<QcCode> nr, int maxOnes, double hopedEbn0) {
    /** A design may have this many times the ones of the 5G NR code of its size. */
    private static final double DENSITY_OVER_NR = 1.2;
    /** For each sent bit, where 5G has no code of that size. */
    private static final double ONES_PER_BIT = 4.5;

    private static final double USUAL_GAP = 0.9;

    // Up to this scale, messages of so many bits have the range for rates down to this one.
    private static final int FAST_BITS = 6;
    private static final double FAST_SCALE = 2.5;
    private static final double FAST_FER = 1e-6;

    // A correction that leaves large messages nearly whole, and so adds no floor: 15/16, less a third of an LLR.
    private static final int GENTLE_FACTOR = 15;
    private static final double GENTLE_OFFSET = 0.35;
    /** Rounding down takes this many sixteenths of a step by itself. */
    private static final double ROUNDING = 7.5;

    static Brief of(DesignRequest request) {
        NormalApproximation limit = new NormalApproximation(request.k(), request.n());
        Optional<QcCode> nr = StandardRivals.nr(request.k(), request.n());
        double ones = nr.map(code -> DENSITY_OVER_NR * Hardware.ones(code)).orElse(ONES_PER_BIT * request.n());
        return new Brief(request, limit, nr, (int) ones, limit.ebn0(request.fer()) + USUAL_GAP);
    }

    /** A word of weight w is taken for the one sent about e^(−w·Es/N0) of the time; heavier than this, it seldom matters. */
    double harmfulWeight() {
        double snr = StrictMath.pow(10, hopedEbn0 / 10) * request.k() / request.n();
        return Math.min(request.n() / 8.0, (5 - StrictMath.log(request.fer())) / snr);
    }

    /** A code's arithmetic before tuning, in the widths and scale that it would share with 5G's in one core. */
    FixedPoint arithmetic(QcCode code) {
        List<QcCode> codes = Stream.concat(Stream.of(code), nr.stream()).toList();
        Widths shared = Defaults.widths(codes, request.llrBits(), request.messageBits(), OptionalInt.empty());
        Widths own = Defaults.widths(
                code, OptionalInt.of(shared.llrBits()), OptionalInt.of(shared.messageBits()), OptionalInt.empty());
        return Defaults.arithmetic(codes, shared).get(0).withWidths(own);
    }

    /** Where tuning starts, and mostly ends. A race with no offset would hold wide checks against a code. */
    static FixedPoint gentle(FixedPoint usual) {
        int offset = (int) Math.round(16 * GENTLE_OFFSET * usual.llrScale() - ROUNDING);
        return usual.withCorrection(usual.llrScale(), List.of(GENTLE_FACTOR), offset);
    }

    /** Messages of 6 bits simulate faster than wider ones, and rank codes alike while their floor is far off. */
    FixedPoint raceArithmetic(QcCode code) {
        FixedPoint full = gentle(arithmetic(code));
        if (full.messageBits() <= FAST_BITS || full.llrScale() > FAST_SCALE || request.fer() < FAST_FER) {
            return full;
        }
        OptionalInt llrBits = OptionalInt.of(Math.min(FAST_BITS, full.llrBits()));
        return full.withWidths(Defaults.widths(code, llrBits, OptionalInt.of(FAST_BITS), OptionalInt.empty()));
    }
}
