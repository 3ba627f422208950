package org.vsldpc.codes.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Draws sets of candidate columns, as shapes with no symmetry yet. Every span is in echelon form. */
final class Spans {
    private static final int[] SMALL_COEFFICIENTS = {1, 1, 1, 1, -1, -1, 0, 2};

    private final Layout layout;
    private final SplittableRandom random;
    private final Map<Integer, Units> units = new HashMap<>();
    private final Map<Integer, List<Multipliers.Ranked>> multipliers = new HashMap<>();

    Spans(Layout layout, SplittableRandom random) {
        this.layout = layout;
        this.random = random;
    }

    /** The multiples of one α, at the roomiest of a few random P. A quick trial can afford a less promising choice. */
    Shape product(int low, int high, boolean quick) {
        int circulant = random.nextInt(low, high + 1);
        for (int rivals = random.nextInt(quick ? 3 : 6); rivals > 0; rivals--) {
            int rival = random.nextInt(low, high + 1);
            circulant = crowding(rival) < crowding(circulant) ? rival : circulant;
        }
        int[] alphas = pick(ranked(circulant), 1 << random.nextInt(quick ? 9 : 4), layout, circulant);
        return new Shape(layout, circulant, List.of(alphas), List.of());
    }

    /**
     * Columns in which {@code rank} entries are free, and the rest are small combinations of those. The rows are then
     * points of a grid, whose parallelograms repeat cycle conditions.
     */
    Shape grid(int circulant, int rank) {
        while (true) {
            List<int[]> span = IntStream.range(0, rank)
                    .mapToObj(i -> layout.column(gridVector(i, rank), circulant))
                    .toList();
            long distinctRows = IntStream.range(0, layout.rows())
                    .mapToObj(row -> span.stream().map(vector -> vector[row]).toList())
                    .distinct()
                    .count();
            if (distinctRows == layout.rows()) {
                return new Shape(layout, circulant, span, List.of());
            }
        }
    }

    /**
     * For P = q·m with m ≥ L: columns that are a product mod q, with rows that coincide in pairs, and are otherwise
     * free. A triple of rows with such a pair closes no 6-cycle through columns that differ mod q, so of the 20 triples
     * of J = 6 only 8 remain. A mirrored pair must still differ mod m after doubling, so a VS code needs an odd m.
     */
    Optional<Shape> paired(int low, int high, int columns) {
        int m = random.nextInt(columns, columns + 2 + random.nextInt(columns)) | (layout.vertical() ? 1 : 0);
        int least = Math.max(2, (low + m - 1) / m);
        if (least > high / m) {
            return Optional.empty();
        }
        int q = random.nextInt(least, high / m + 1);
        int rank = random.nextBoolean() ? layout.coordinates() : random.nextInt(2, layout.coordinates() + 1);
        int[] first = pairedRows(q);
        Arrays.setAll(first, i -> first[i] + (i < rank ? 0 : q * random.nextInt(m)));
        List<int[]> span = new ArrayList<>(List.of(layout.column(first, q * m)));
        for (int i = 1; i < rank; i++) {
            span.add(layout.column(
                    Arrays.stream(gridVector(i, rank)).map(e -> e * q).toArray(), q * m));
        }
        return Optional.of(new Shape(layout, q * m, span, List.of()));
    }

    Units units(int circulant) {
        return units.computeIfAbsent(circulant, Units::new);
    }

    private int[] gridVector(int pivot, int rank) {
        int[] vector = new int[layout.coordinates()];
        vector[pivot] = 1;
        for (int dependent = rank; dependent < vector.length; dependent++) {
            vector[dependent] = SMALL_COEFFICIENTS[random.nextInt(SMALL_COEFFICIENTS.length)];
        }
        return vector;
    }

    /** Multipliers mod q in equal pairs; one left over is 0, and pairs with its mirror or with the zero row. */
    private int[] pairedRows(int q) {
        int[] alphas = new int[layout.coordinates()];
        Layout halved = layout.withCoordinates((alphas.length + 1) / 2);
        int[] classes = halved.coordinatesOf(pick(Multipliers.rank(halved, units(q)), 2, halved, q));
        for (int i = 0; i < alphas.length; i++) {
            boolean leftOver = i == alphas.length - 1 && i % 2 == 0;
            alphas[i] = leftOver && (layout.rows() % 2 == 0 || random.nextBoolean()) ? 0 : classes[i / 2];
        }
        return alphas;
    }

    /** One of the first few; where a tiny P leaves none, 1, 2, 3 and so on. */
    private int[] pick(List<Multipliers.Ranked> ranked, int reach, Layout rows, int modulus) {
        return ranked.isEmpty()
                ? rows.column(IntStream.rangeClosed(1, rows.coordinates()).toArray(), modulus)
                : ranked.get(random.nextInt(Math.min(reach, ranked.size()))).column();
    }

    /** The share of all columns that a pair forbids, under the best multipliers. */
    private double crowding(int circulant) {
        List<Multipliers.Ranked> ranked = ranked(circulant);
        return ranked.isEmpty() ? Double.POSITIVE_INFINITY : ranked.get(0).forbidden() / circulant;
    }

    private List<Multipliers.Ranked> ranked(int circulant) {
        return multipliers.computeIfAbsent(circulant, size -> Multipliers.rank(layout, units(size)));
    }
}
