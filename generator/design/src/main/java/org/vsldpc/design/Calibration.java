package org.vsldpc.design;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.vsldpc.codes.QcCode;
import org.vsldpc.design.measure.Allowance;
import org.vsldpc.design.measure.Gauge;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.model.simulation.DecoderSettings;
import org.vsldpc.model.simulation.Simulator;
import org.vsldpc.model.tuning.Tuner;
import org.vsldpc.model.tuning.TuningTrial;

/** Tunes the winner and its rivals alike, with an effort in proportion to the race's, so that a budget repeats it. */
final class Calibration {
    /** The race's frames for each frame of a setting that is tried. Some 25 are, at a rate where frames are slow. */
    private static final int RACE_FRAMES = 600;

    private static final int FEWEST_FRAMES = 128;
    private static final int ERRORS = 200;
    private static final double HIGHEST_FER = 0.2;

    private final Brief brief;
    private final long frames;
    private final int threads;
    private final BooleanSupplier stop;

    Calibration(Brief brief, long raceFrames, int threads, BooleanSupplier stop) {
        this.brief = brief;
        this.frames = (long) Math.min(
                (double) raceFrames / RACE_FRAMES, ERRORS / brief.request().fer());
        this.threads = threads;
        this.stop = stop;
    }

    DesignedCode tune(DesignedCode design) {
        return new DesignedCode(design.code(), tune(design.code(), 1), true, design.vsMatrix());
    }

    /** With this share of the winner's effort. */
    FixedPoint tune(QcCode code, double share) {
        DesignRequest request = brief.request();
        long trialFrames = Math.max(FEWEST_FRAMES, (long) (share * frames));
        double fer = Math.min(HIGHEST_FER, (double) ERRORS / trialFrames);
        FixedPoint usual = brief.arithmetic(code);
        FixedPoint gentle = Brief.gentle(usual);
        double ebn0 = new Gauge(
                        code, DecoderSettings.fixed(gentle, request.iterations()), threads, request.seed(), stop)
                .descend(brief.limit(), fer, ERRORS / 4, new Allowance.Frames(2 * trialFrames))
                .crossing(fer)
                .ebn0();
        TuningTrial trial =
                new TuningTrial(new Simulator(code, threads), request.iterations(), ebn0, trialFrames, request.seed());
        return Tuner.search(trial, List.of(gentle, usual), false, () -> {
            if (stop.getAsBoolean()) {
                throw new CancellationException();
            }
        });
    }

    /** A runner-up takes the winner's correction, where that fits its numbers and its layers. */
    static DesignedCode following(DesignedCode winner, DesignedCode other) {
        FixedPoint tuned = winner.arithmetic();
        FixedPoint own = other.arithmetic();
        if (tuned.normalisation().size() > 1
                || tuned.llrBits() != own.llrBits()
                || tuned.messageBits() != own.messageBits()) {
            return other;
        }
        FixedPoint taken = own.withCorrection(tuned.llrScale(), tuned.normalisation(), tuned.offset());
        return new DesignedCode(other.code(), taken, false, other.vsMatrix());
    }
}
