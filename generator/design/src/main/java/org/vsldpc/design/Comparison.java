package org.vsldpc.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.vsldpc.codes.QcCode;
import org.vsldpc.design.Contender.Kind;
import org.vsldpc.design.measure.Allowance;
import org.vsldpc.design.measure.Crossing;
import org.vsldpc.design.measure.Gauge;
import org.vsldpc.design.measure.Observation;
import org.vsldpc.design.measure.Waterfall;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.model.simulation.DecoderSettings;

/**
 * Measures the best designs and the standards' codes side by side, on frames that the search has not seen. It changes
 * no choice, so its figures carry none of the luck that picked the winner.
 */
final class Comparison {
    /** Enough for about ±0.02 dB at a length of 1,000. */
    private static final int ERRORS = 200;
    /** The floor is estimated this far above the winner's Eb/N0, in dB. */
    private static final double FLOOR_STEP = 1;

    private static final double FLOOR_SHARE = 0.15;
    // Of the allowance. The winner and 5G decide the verdict.
    private static final double MAIN_WEIGHT = 1;
    private static final double SIDE_WEIGHT = 0.2;

    /** The rows, the winner first, and the Eb/N0 of their floors. */
    record Table(List<Contender> rows, OptionalDouble floorEbn0) {}

    private record Subject(Kind kind, QcCode code, FixedPoint arithmetic, double weight) {}

    private final Brief brief;
    private final int threads;
    private final BooleanSupplier stop;
    private final Consumer<String> activity;
    private final SplittableRandom seeds;

    Comparison(Brief brief, int threads, BooleanSupplier stop, Consumer<String> activity) {
        this.brief = brief;
        this.threads = threads;
        this.stop = stop;
        this.activity = activity;
        this.seeds = new SplittableRandom(~brief.request().seed());
    }

    Table measure(List<DesignedCode> designs, Calibration calibration, Allowance allowance) {
        List<Subject> subjects = subjects(designs, calibration);
        List<Contender> rows = new ArrayList<>();
        double floorEbn0 = 0;
        double weightLeft = subjects.stream().mapToDouble(Subject::weight).sum();
        Allowance left = allowance;
        for (Subject subject : subjects) {
            activity.accept("measuring " + subject.kind().label + ", " + (rows.size() + 1) + " of " + subjects.size());
            double part = Math.min(1, subject.weight() / weightLeft);
            Allowance own = left.share(part);
            DecoderSettings decoder =
                    DecoderSettings.fixed(subject.arithmetic(), brief.request().iterations());
            Gauge gauge = new Gauge(subject.code(), decoder, threads, seeds.nextLong(), stop);
            Waterfall curve = gauge.descend(brief.limit(), brief.request().fer(), ERRORS, own.share(1 - FLOOR_SHARE));
            if (rows.isEmpty()) {
                floorEbn0 = tenths(curve.crossing(brief.request().fer()).ebn0() + FLOOR_STEP);
            }
            rows.add(withFloor(subject, gauge, curve, floorEbn0, own.after(1 - FLOOR_SHARE)));
            left = left.after(part);
            weightLeft -= subject.weight();
        }
        return new Table(rows, OptionalDouble.of(floorEbn0));
    }

    /** The designs with the figures that the race has of them. */
    static Table unmeasured(List<DesignedCode> designs, List<Entrant> entrants) {
        List<Contender> rows = new ArrayList<>();
        for (DesignedCode design : designs) {
            Waterfall curve = entrants.get(rows.size()).curve();
            Optional<Hardware> cost = Hardware.of(design.code(), design.arithmetic());
            rows.add(new Contender(
                    Kind.of(design), design.code(), design.arithmetic(), curve, OptionalDouble.empty(), cost));
        }
        return new Table(rows, OptionalDouble.empty());
    }

    /** Where counting did not reach the target, the estimate carries the curve there. */
    private Contender withFloor(
            Subject subject, Gauge gauge, Waterfall counted, double floorEbn0, Allowance allowance) {
        Crossing crossing = counted.crossing(brief.request().fer());
        List<Double> points = new ArrayList<>(List.of(floorEbn0));
        if (!crossing.measured()) {
            List.of(0.0, 0.3, 2.0).forEach(step -> points.add(tenths(crossing.ebn0() + step)));
        }
        Waterfall curve = counted;
        OptionalDouble floor = OptionalDouble.empty();
        for (Observation point : gauge.estimate(counted, points, allowance)) {
            curve = curve.with(point);
            floor = point.ebn0() == floorEbn0 ? OptionalDouble.of(point.fer()) : floor;
        }
        return new Contender(
                subject.kind(),
                subject.code(),
                subject.arithmetic(),
                curve,
                floor,
                Hardware.of(subject.code(), subject.arithmetic()));
    }

    private List<Subject> subjects(List<DesignedCode> designs, Calibration calibration) {
        List<Subject> subjects = new ArrayList<>();
        for (DesignedCode design : designs) {
            double weight = subjects.isEmpty() ? MAIN_WEIGHT : SIDE_WEIGHT;
            subjects.add(new Subject(Kind.of(design), design.code(), design.arithmetic(), weight));
        }
        brief.nr().ifPresent(code -> subjects.add(rival(Kind.NR, code, calibration, MAIN_WEIGHT)));
        StandardRivals.wifi(brief.request().k(), brief.request().n())
                .ifPresent(code -> subjects.add(rival(Kind.WIFI, code, calibration, SIDE_WEIGHT)));
        return subjects;
    }

    private Subject rival(Kind kind, QcCode code, Calibration calibration, double weight) {
        activity.accept("tuning " + kind.label);
        return new Subject(kind, code, calibration.tune(code, weight), weight);
    }

    private static double tenths(double ebn0) {
        return Math.round(10 * ebn0) / 10.0;
    }
}
