package org.vsldpc.codes.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Draws the shapes of a family at random, the likelier ones more often. */
final class ShapeSampler {
    private static final int ORDER_ATTEMPTS = 40;
    private static final int GROUP_ATTEMPTS = 200;

    private final Layout layout;
    private final boolean productsOnly;
    private final SplittableRandom random;
    private final Spans spans;

    ShapeSampler(Family family, int rows, SplittableRandom random) {
        this.layout = family.layout(rows);
        this.productsOnly = family == Family.ORBIT || layout.coordinates() == 1;
        this.random = random;
        spans = new Spans(layout, random);
    }

    /** A shape with P in {@code low..high}, for a code of L columns. A coarse shape fills them with a few orbits. */
    Shape draw(int low, int high, int columns, boolean coarse) {
        int kind = productsOnly ? 0 : random.nextInt(8);
        if (kind == 0) {
            return vary(spans.product(low, high, coarse), columns, coarse);
        }
        if (coarse && kind > 3) {
            return fitted(low, high, columns);
        }
        int rank = random.nextInt(4) > 0 ? 2 : random.nextInt(2, layout.coordinates() + 1);
        Shape grid = spans.grid(random.nextInt(low, high + 1), rank);
        boolean paired = layout.rows() > 4 && random.nextInt(layout.rows() == 5 ? 4 : 2) == 0;
        return vary(paired ? spans.paired(low, high, columns).orElse(grid) : grid, columns, coarse);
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
        Set<String> seen = new HashSet<>(Set.of("1"));
        symmetries.removeIf(symmetry -> !seen.add(symmetry.toString()));
        return new Shape(layout, shape.circulant(), shape.span(), symmetries);
    }

    /**
     * All columns, under a group of which one orbit, or two, is nearly the whole code. Each column tried is then a
     * candidate code with only 1/L of the usual conditions to meet.
     */
    private Shape fitted(int low, int high, int columns) {
        int orbits = random.nextInt(layout.coordinates() == 2 ? 2 : 4) == 0 ? 2 : 1;
        for (int attempt = 1; ; attempt++) {
            Shape shape = vary(spans.grid(random.nextInt(low, high + 1), layout.coordinates()), columns, true);
            int[] weights =
                    random.ints(layout.coordinates(), 0, shape.circulant()).toArray();
            List<int[]> orbit = shape.orbit(shape.combination(weights), columns + 4, image -> true);
            int filled = orbits * orbit.size();
            if (attempt == GROUP_ATTEMPTS
                    || (filled >= columns - 1 && filled <= columns + 4 && isSpread(shape, orbit))) {
                return shape;
            }
        }
    }

    /** Whether the orbit is free of 4-cycles. Most groups force one on every orbit. */
    private boolean isSpread(Shape shape, List<int[]> orbit) {
        int[] x = orbit.get(0);
        return orbit.stream()
                .skip(1)
                .allMatch(y -> IntStream.range(0, x.length)
                                .map(row -> Math.floorMod(x[row] - y[row], shape.circulant()))
                                .distinct()
                                .count()
                        == x.length);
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
        Units units = spans.units(circulant);
        int multiplier = units.random(reorder ? minOrder / 2 : minOrder, maxOrder, !reorder, random);
        // A map with a fixed column is a shifted copy of one with no offset.
        boolean mayLackFixedColumn = reorder || (multiplier > 1 && units.gcd(multiplier - 1) > 1);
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
}
