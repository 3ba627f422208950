package org.vsldpc.design;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The entrants of a race: which lead, and which is to climb next. */
final class Standings {
    static final int RUNGS = 7;
    /** One in so many climbs on from a rung. The lowest see little of what decides at the target, and so pass more. */
    private static final int NARROWING = 4;

    private static final int FIRST_NARROWING = 2;

    // In dB. A VS code wins a near tie, and a dense stage in the encoder must pay its way.
    private static final double VS_ADVANTAGE = 0.05;
    private static final double DENSE_STAGE_HANDICAP = 0.03;
    /** For each rung not climbed, so that of two equals the better known leads. */
    private static final double DOUBT = 0.01;

    private final Map<Long, Entrant> entrants = new LinkedHashMap<>();

    /** Adds an entrant, or replaces the one of its number. */
    void put(Entrant entrant) {
        entrants.put(entrant.number(), entrant);
    }

    int size() {
        return entrants.size();
    }

    /**
     * The best first. An estimate from a low rung is optimistic, by luck and for want of the floor, so it is charged
     * what the estimates of those who climbed on have lost on average.
     */
    List<Entrant> ranking() {
        double[] charges = new double[RUNGS];
        int top = IntStream.range(0, RUNGS)
                .filter(rung -> reached(rung) >= 2)
                .max()
                .orElse(0);
        for (int rung = top - 1; rung >= 0; rung--) {
            charges[rung] = charges[rung + 1] + DOUBT + Math.max(0, meanLoss(rung));
        }
        return entrants.values().stream()
                .sorted(Comparator.comparingDouble(entrant -> {
                    int rung = Math.min(top, entrant.rung());
                    return score(entrant, rung) + charges[rung];
                }))
                .toList();
    }

    /** The entrant that is owed a higher rung, the lowest rungs first. A rung opens with two, or it would decide nothing. */
    Optional<Entrant> nextToClimb() {
        for (int rung = 0; rung + 1 < RUNGS; rung++) {
            int from = rung;
            long below = reached(rung);
            int narrowing = Math.min(NARROWING, FIRST_NARROWING + rung);
            if (below > NARROWING && reached(rung + 1) < Math.max(2, below / narrowing)) {
                return entrants.values().stream()
                        .filter(entrant -> entrant.rung() == from)
                        .min(Comparator.comparingDouble(entrant -> score(entrant, from)));
            }
        }
        return Optional.empty();
    }

    private long reached(int rung) {
        return entrants.values().stream()
                .filter(entrant -> entrant.rung() >= rung)
                .count();
    }

    private double meanLoss(int rung) {
        return entrants.values().stream()
                .filter(entrant -> entrant.rung() > rung)
                .mapToDouble(entrant ->
                        entrant.estimates().get(rung + 1) - entrant.estimates().get(rung))
                .average()
                .orElse(0);
    }

    private static double score(Entrant entrant, int rung) {
        Recipe recipe = entrant.built().recipe();
        return entrant.estimates().get(rung)
                - (recipe.masked() ? VS_ADVANTAGE : 0)
                + (recipe.parity().isStructured() ? 0 : DENSE_STAGE_HANDICAP);
    }
}
