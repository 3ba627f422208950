package org.vsldpc.design.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What is known of one decoder's curve. Between and beyond the observations, the curve is taken to be the normal
 * approximation's, moved and stretched along the Eb/N0 axis. Immutable.
 */
public record Waterfall(NormalApproximation limit, List<Observation> observations) {
    /** Min-sum on codes of 256 to 4,608 bits needs about this many dB for each dB of the normal approximation. */
    private static final double STRETCH = 1.5;

    private static final double STRETCH_DEVIATION = 0.3;
    /** Rates within this factor count as one place on the curve. */
    private static final double NEAR = 3;

    private static final int FEW_ERRORS = 5;

    public Waterfall {
        observations = List.copyOf(observations);
    }

    public static Waterfall unknown(NormalApproximation limit) {
        return new Waterfall(limit, List.of());
    }

    public Waterfall with(Observation observation) {
        List<Observation> all = new ArrayList<>(observations);
        all.add(observation);
        return new Waterfall(limit, all);
    }

    /**
     * Whether the counts leave room for an estimate. A short one can miss the waterfall by decades, and then lies where
     * only a curve steeper than any code's could reach.
     */
    public boolean admits(Observation estimate) {
        double steepest = STRETCH - 2 * STRETCH_DEVIATION;
        return observations.stream()
                .filter(point -> point.errors() >= FEW_ERRORS && point.fer() > NEAR * estimate.fer())
                .allMatch(point ->
                        estimate.ebn0() - point.ebn0() > steepest * distance(point.fer(), NEAR * estimate.fer()));
    }

    /** The observations, by rising Eb/N0. */
    public List<Observation> rising() {
        return observations.stream()
                .sorted(Comparator.comparingDouble(Observation::ebn0))
                .toList();
    }

    /** The errors that were counted at about this rate. */
    long errorsNear(double fer) {
        return observations.stream()
                .filter(point -> isNear(point.fer(), fer))
                .mapToLong(Observation::errors)
                .sum();
    }

    /** The lowest rate at which errors were counted; 1 if none were. */
    double deepest() {
        return observations.stream()
                .filter(point -> point.errors() >= FEW_ERRORS)
                .mapToDouble(Observation::fer)
                .min()
                .orElse(1);
    }

    /**
     * Where the curve has this rate. Past the counted errors, extrapolation overlooks a floor and a short floor estimate
     * overlooks some failures; both err on the low side, so the higher of the two stands.
     */
    public Crossing crossing(double fer) {
        Crossing counted = new Waterfall(
                        limit,
                        observations.stream().filter(Observation::counted).toList())
                .nearest(fer);
        Crossing all = nearest(fer);
        return counted.measured() || counted.ebn0() >= all.ebn0() ? counted : all;
    }

    /** The dB between two rates on a curve of the usual slope. */
    public double usualRise(double from, double to) {
        return STRETCH * distance(from, to);
    }

    /** From the observation that says most about this rate, and those near that one. */
    private Crossing nearest(double fer) {
        Observation anchor = observations.stream()
                .min(Comparator.comparingDouble(point -> variance(point, fer)))
                .orElseThrow();
        double stretch = stretch(anchor);
        double sum = 0;
        double precision = 0;
        double scatter = 0;
        for (Observation point : observations) {
            if (isNear(point.fer(), anchor.fer())) {
                double weight = 1 / square(stretch * blur(point));
                sum += weight * (point.ebn0() + stretch * distance(point.fer(), fer));
                precision += weight;
                scatter += weight * square(point.spread() / point.plannedSpread());
            }
        }
        double deviation =
                Math.sqrt(scatter / square(precision) + square(STRETCH_DEVIATION * distance(anchor.fer(), fer)));
        return new Crossing(sum / precision, deviation, anchor.counted() && isNear(anchor.fer(), fer));
    }

    /** The usual stretch, corrected by the secant to the next observation as far as that is precise. */
    private double stretch(Observation anchor) {
        return observations.stream()
                .filter(point -> !isNear(point.fer(), anchor.fer()))
                .min(Comparator.comparingDouble(point -> variance(point, anchor.fer())))
                .map(other -> {
                    double run = distance(other.fer(), anchor.fer());
                    double secant = (anchor.ebn0() - other.ebn0()) / run;
                    double variance = square(STRETCH / run) * (square(blur(anchor)) + square(blur(other)));
                    double trust = square(STRETCH_DEVIATION) / (square(STRETCH_DEVIATION) + variance);
                    return Math.max(1, STRETCH + trust * (secant - STRETCH));
                })
                .orElse(STRETCH);
    }

    private double variance(Observation point, double fer) {
        return square(STRETCH * blur(point)) + square(STRETCH_DEVIATION * distance(point.fer(), fer));
    }

    /** An observation's planned spread, in dB of the normal approximation. */
    private double blur(Observation point) {
        return point.plannedSpread() * distance(point.fer(), point.fer() / Math.E);
    }

    private double distance(double from, double to) {
        return limit.ebn0(to) - limit.ebn0(from);
    }

    private static boolean isNear(double first, double second) {
        return first < NEAR * second && second < NEAR * first;
    }

    private static double square(double x) {
        return x * x;
    }
}
