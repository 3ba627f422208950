package org.vsldpc.codes.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Ranks the row multipliers α of a product matrix αᵀ·b by how few columns a pair of columns forbids. Rows that form
 * many similar triangles mod P, such as (±1, ±√−1) or the sixth roots of unity, repeat their conditions and rank first.
 */
final class Multipliers {
    private static final int BEAM_WIDTH = 96;
    /** Narrows the beam for a large P, so that no ranking takes long. */
    private static final int MAX_EXTENSIONS = 64_000;

    /** A column α, and the number of columns that a pair of its multiples forbids. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in inner loops.
    record Ranked(int[] column, double forbidden) {}

    private final Units units;
    private final double columns;
    private final int[] marks;
    private int mark;

    private Multipliers(Units units, double columns) {
        this.units = units;
        this.columns = columns;
        marks = new int[units.modulus];
    }

    /** The best multipliers that a beam search meets, best first, no two of them equivalent. */
    static List<Ranked> rank(Layout layout, Units units) {
        // The best known codes have about 6·√P / J columns.
        Multipliers ranking = new Multipliers(units, Math.max(3, 6 * Math.sqrt(units.modulus) / layout.rows()));
        Layout grown = layout.withCoordinates(1);
        List<Ranked> beam = List.of(new Ranked(grown.column(new int[] {1}, units.modulus), 3));
        while (!grown.equals(layout)) {
            Layout smaller = grown;
            grown = layout.withCoordinates(smaller.coordinates() + 1);
            beam = ranking.extend(beam, smaller, grown);
        }
        return beam;
    }

    private List<Ranked> extend(List<Ranked> beam, Layout smaller, Layout layout) {
        int[][] triples = layout.triples();
        List<Ranked> extended = new ArrayList<>();
        for (Ranked parent : beam) {
            int[] alphas = Arrays.copyOf(smaller.coordinatesOf(parent.column()), layout.coordinates());
            for (int alpha = 2; alpha < (layout.vertical() ? (units.modulus + 1) / 2 : units.modulus); alpha++) {
                alphas[alphas.length - 1] = alpha;
                int[] column = layout.column(alphas, units.modulus);
                double forbidden = forbidden(column, triples);
                if (forbidden < Double.POSITIVE_INFINITY) {
                    extended.add(new Ranked(column, forbidden));
                }
            }
        }
        Set<String> seen = new HashSet<>();
        extended.sort(Comparator.comparingDouble(Ranked::forbidden));
        return extended.stream()
                .filter(ranked -> seen.add(canonical(ranked.column())))
                .limit(Math.min(BEAM_WIDTH, MAX_EXTENSIONS / units.modulus))
                .toList();
    }

    /**
     * Counts the distinct z that the pair b = (0, 1) forbids. Where two rows differ by a multiple of a factor q of P,
     * only columns that agree mod q can close a cycle, and L columns can be spread so that few do.
     */
    private double forbidden(int[] alphas, int[][] triples) {
        mark++;
        double total = 0;
        for (int[] triple : triples) {
            int side = units.minus(alphas[triple[0]], alphas[triple[1]]);
            int other = units.minus(alphas[triple[2]], alphas[triple[1]]);
            int factor = Math.max(units.gcd(side), Math.max(units.gcd(other), units.gcd(units.minus(side, other))));
            if (units.modulus < 0.7 * columns * factor) {
                return Double.POSITIVE_INFINITY;
            }
            if (units.gcd(side) == 1) {
                int z = units.divide(other, side);
                if (marks[z] == mark) {
                    continue;
                }
                marks[z] = mark;
            }
            total += Math.max(0, columns - factor) / (columns - 1);
        }
        return total;
    }

    /** The same text for rows that differ only in order, by a shift, or by a unit factor. */
    private String canonical(int[] alphas) {
        int[] least = Arrays.stream(alphas).sorted().toArray();
        int[] scaled = new int[alphas.length];
        for (int origin : alphas) {
            for (int one : alphas) {
                int unit = units.minus(one, origin);
                if (units.gcd(unit) == 1) {
                    Arrays.setAll(scaled, row -> units.divide(units.minus(alphas[row], origin), unit));
                    Arrays.sort(scaled);
                    least = Arrays.compare(scaled, least) < 0 ? scaled.clone() : least;
                }
            }
        }
        return Arrays.toString(least);
    }
}
