package org.vsldpc.codes.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Draws the shapes of a family at random, the likelier ones more often. */
final class ShapeSampler {
    private static final int[] SMALL_COEFFICIENTS = {1, 1, 1, 1, -1, -1, 0, 2};
    private static final int ORDER_ATTEMPTS = 40;

    private final Family family;
    private final Layout layout;
    private final SplittableRandom random;
    private final Map<Integer, Units> units = new HashMap<>();
    private final Map<Integer, List<Multipliers.Ranked>> multipliers = new HashMap<>();

    ShapeSampler(Family family, int rows, SplittableRandom random) {
        this.family = family;
        this.layout = family.layout(rows);
        this.random = random;
    }

    /** A shape with P in {@code low..high}, for a code of L columns. A coarse shape fills them with a few orbits. */
    Shape draw(int low, int high, int columns, boolean coarse) {
        int kind = family == Family.ORBIT || layout.coordinates() == 1 ? 0 : random.nextInt(8);
        int circulant = random.nextInt(low, high + 1);
        // Pairing rows pays more, and a full grid less, the more rows there are.
        Optional<Shape> paired =
                kind >= Math.max(2, 14 - 2 * layout.rows()) ? paired(low, high, columns) : Optional.empty();
        Shape span = paired.orElseGet(() ->
                kind == 0 ? product(low, high, coarse) : new Shape(layout, circulant, grid(circulant), List.of()));
        return vary(span, columns, coarse);
    }

    /** The multiples of one α, at the roomiest of a few random P. */
    private Shape product(int low, int high, boolean coarse) {
        int circulant = random.nextInt(low, high + 1);
        for (int rivals = random.nextInt(coarse ? 3 : 6); rivals > 0; rivals--) {
            int rival = random.nextInt(low, high + 1);
            circulant = crowding(rival) < crowding(circulant) ? rival : circulant;
        }
        return new Shape(layout, circulant, List.of(multipliers(circulant, coarse)), List.of());
    }

    /** The same columns under other symmetries. */
    Shape vary(Shape shape, int columns, boolean coarse) {
        List<Symmetry> symmetries = new ArrayList<>();
        if (coarse && random.nextInt(3) > 0) {
            symmetries.add(symmetry(shape, Math.max(3, columns / 5), columns + 4));
        } else if (coarse) {
            symmetries.add(symmetry(shape, Math.max(2, columns / 8), columns / 2 + 2));
            symmetries.add(symmetry(shape, 2, 4));
        } else if (random.nextInt(6) > 0) {
            symmetries.add(symmetry(shape, 1, 4));
        }
        symmetries.removeIf(symmetry -> symmetry.toString().equals("1"));
        return new Shape(layout, shape.circulant(), shape.span(), symmetries);
    }

    private Symmetry symmetry(Shape shape, int minOrder, int maxOrder) {
        int circulant = shape.circulant();
        int[] order = Symmetry.unchangedOrder(layout);
        boolean reorder = shape.span().size() > 1 && random.nextInt(5) > 0;
        for (int attempt = 0; reorder && attempt < ORDER_ATTEMPTS; attempt++) {
            int[] offered = layout.randomOrder(random);
            if (keepsSpan(shape, new Symmetry(layout, circulant, 1, offered, new int[layout.rows()]))) {
                order = offered;
                break;
            }
        }
        int multiplier = units(circulant).random(reorder ? minOrder / 2 : minOrder, maxOrder, !reorder, random);
        // A map with a fixed column is a shifted copy of one with no offset.
        boolean mayLackFixedColumn =
                reorder || (multiplier > 1 && units(circulant).gcd(multiplier - 1) > 1);
        int[] weights = new int[shape.span().size()];
        if (mayLackFixedColumn && random.nextInt(3) == 0) {
            Arrays.setAll(weights, i -> random.nextInt(shape.span().size() == 1 ? 4 : 2));
        }
        return new Symmetry(layout, circulant, multiplier, order, shape.combination(weights));
    }

    /** Reduces each vector's image by the span, which is in echelon form. */
    private boolean keepsSpan(Shape shape, Symmetry symmetry) {
        return shape.span().stream().map(symmetry::apply).allMatch(image -> {
            int[] weights = new int[shape.span().size()];
            for (int i = 0; i < weights.length; i++) {
                int missing = layout.coordinatesOf(image)[i] - layout.coordinatesOf(shape.combination(weights))[i];
                weights[i] = Math.floorMod(missing, shape.circulant())
                        / Math.max(1, layout.coordinatesOf(shape.span().get(i))[i]);
            }
            return Arrays.equals(image, shape.combination(weights));
        });
    }

    /**
     * Columns in which a few entries are free, and the rest are small combinations of those. The rows are then points
     * of a grid, whose parallelograms repeat cycle conditions.
     */
    private List<int[]> grid(int circulant) {
        int rank = random.nextInt(4) > 0 ? 2 : random.nextInt(2, layout.coordinates() + 1);
        while (true) {
            List<int[]> span = IntStream.range(0, rank)
                    .mapToObj(i -> layout.column(gridVector(i, rank), circulant))
                    .toList();
            long distinctRows = IntStream.range(0, layout.rows())
                    .mapToObj(row -> span.stream().map(vector -> vector[row]).toList())
                    .distinct()
                    .count();
            if (distinctRows == layout.rows()) {
                return span;
            }
        }
    }

    private int[] gridVector(int pivot, int rank) {
        int[] vector = new int[layout.coordinates()];
        vector[pivot] = 1;
        for (int dependent = rank; dependent < vector.length; dependent++) {
            vector[dependent] = SMALL_COEFFICIENTS[random.nextInt(SMALL_COEFFICIENTS.length)];
        }
        return vector;
    }

    /**
     * For P = q·m with m ≥ L: columns that are a product mod q, with rows that coincide in pairs, and are otherwise
     * free. A triple of rows with such a pair closes no 6-cycle through columns that differ mod q, so of the 20 triples
     * of J = 6 only 8 remain. A mirrored pair must still differ mod m after doubling, so a VS code needs an odd m.
     */
    private Optional<Shape> paired(int low, int high, int columns) {
        int m = random.nextInt(columns, columns + 2 + random.nextInt(columns)) | (layout.vertical() ? 1 : 0);
        int least = Math.max(2, (low + m - 1) / m);
        if (least > high / m) {
            return Optional.empty();
        }
        int q = random.nextInt(least, high / m + 1);
        int size = layout.coordinates();
        int rank = random.nextBoolean() ? size : random.nextInt(2, size + 1);
        int[] first = pairedRows(q);
        Arrays.setAll(first, i -> first[i] + (i < rank ? 0 : q * random.nextInt(m)));
        List<int[]> span = new ArrayList<>(List.of(layout.column(first, q * m)));
        for (int i = 1; i < rank; i++) {
            span.add(layout.column(
                    Arrays.stream(gridVector(i, rank)).map(e -> e * q).toArray(), q * m));
        }
        return Optional.of(new Shape(layout, q * m, span, List.of()));
    }

    /** Multipliers mod q in equal pairs; one left over is 0, and pairs with its mirror or with the zero row. */
    private int[] pairedRows(int q) {
        int[] alphas = new int[layout.coordinates()];
        int[] classes = layout.withCoordinates((alphas.length + 1) / 2).coordinatesOf(classesMod(q));
        for (int i = 0; i < alphas.length; i++) {
            boolean leftOver = i == alphas.length - 1 && i % 2 == 0;
            alphas[i] = leftOver && (layout.rows() % 2 == 0 || random.nextBoolean()) ? 0 : classes[i / 2];
        }
        return alphas;
    }

    private int[] classesMod(int q) {
        Layout classes = layout.withCoordinates((layout.coordinates() + 1) / 2);
        List<Multipliers.Ranked> ranked = Multipliers.rank(classes, units(q));
        return ranked.isEmpty()
                ? classes.column(IntStream.rangeClosed(1, classes.coordinates()).toArray(), q)
                : ranked.get(random.nextInt(Math.min(2, ranked.size()))).column();
    }

    private int[] multipliers(int circulant, boolean coarse) {
        List<Multipliers.Ranked> ranked = ranked(circulant);
        if (ranked.isEmpty()) {
            return layout.column(IntStream.rangeClosed(1, layout.coordinates()).toArray(), circulant);
        }
        int reach = Math.min(ranked.size(), 1 << random.nextInt(coarse ? 9 : 4));
        return ranked.get(random.nextInt(reach)).column();
    }

    /** The share of all columns that a pair forbids, under the best multipliers. */
    private double crowding(int circulant) {
        List<Multipliers.Ranked> ranked = ranked(circulant);
        return ranked.isEmpty() ? Double.POSITIVE_INFINITY : ranked.get(0).forbidden() / circulant;
    }

    private List<Multipliers.Ranked> ranked(int circulant) {
        return multipliers.computeIfAbsent(circulant, size -> Multipliers.rank(layout, units(size)));
    }

    private Units units(int circulant) {
        return units.computeIfAbsent(circulant, Units::new);
    }
}
