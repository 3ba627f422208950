package org.vsldpc.design;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.design.lifting.VsMatrices;
import org.vsldpc.design.protograph.Geometry;
import org.vsldpc.plan.decoder.DecoderPlan;

/** The block shapes in which a code of a given size can be built, and how promising each is. */
final class Geometries {
    private static final int MIN_ROWS = 3;
    private static final int MAX_ROWS = 128;
    private static final int MAX_COLUMNS = 384;
    private static final int MAX_HIDDEN = 6;
    private static final int ITERATIONS_TO_RECOVER = 15;
    /** Where the user leaves P open, it stays within this factor of the best guess. */
    private static final double RANGE = 2.2;

    private Geometries() {}

    /** Refuses a request that no shape serves. */
    static void requireSome(int k, int n, DesignFamily family, OptionalInt circulant) {
        if (circulant.isPresent() && family == DesignFamily.ANY && !isUsable(k, n, circulant.getAsInt())) {
            IntSummaryStatistics usable = IntStream.rangeClosed(1, DecoderPlan.MAX_CIRCULANT)
                    .filter(size -> isUsable(k, n, size))
                    .summaryStatistics();
            throw new BadInputException("--circulant is " + circulant.getAsInt() + ", and a design has " + MIN_ROWS
                    + " to " + MAX_ROWS + " block rows and at most " + MAX_COLUMNS + " block columns; for this size"
                    + " choose a value from " + usable.getMin() + " to " + usable.getMax());
        }
        if (family == DesignFamily.VS && masked(k, n, circulant).isEmpty()) {
            List<Integer> sizes = masked(k, n, OptionalInt.empty()).stream()
                    .map(Geometry::circulant)
                    .distinct()
                    .sorted()
                    .toList();
            throw new BadInputException("no VS matrix of girth 8 that we can find holds " + k + " message bits in " + n
                    + (sizes.isEmpty()
                            ? ", since so high a rate needs a longer code; use --family any"
                            : " with P = " + circulant.orElseThrow() + "; use --family any, or a --circulant of "
                                    + sizes));
        }
    }

    /** The shapes for a free lifting. */
    static List<Geometry> free(int k, int n, OptionalInt circulant) {
        double guess = bestCirculant(k, n);
        IntStream sizes = circulant.isPresent()
                ? circulant.stream()
                : IntStream.rangeClosed((int) Math.ceil(guess / RANGE), (int) Math.ceil(guess * RANGE));
        List<Geometry> shapes = new ArrayList<>();
        sizes.filter(size -> isUsable(k, n, size)).forEach(size -> {
            int least = (n - k + size - 1) / size;
            IntStream.rangeClosed(least, least + MAX_HIDDEN).forEach(rows -> add(shapes, k, n, size, rows));
        });
        return shapes;
    }

    /** The shapes of which a girth-8 VS matrix is known or easily found. */
    static List<Geometry> masked(int k, int n, OptionalInt circulant) {
        List<Geometry> shapes = new ArrayList<>();
        for (int rows = VsMatrices.MIN_ROWS; rows <= VsMatrices.MAX_ROWS; rows++) {
            for (int size : circulant.isPresent() ? circulant.stream().toArray() : maskedCirculants(k, n, rows)) {
                // Each hidden column costs a row, and a row and a half must be left to check what is sent.
                boolean usable = size >= 1 && size <= DecoderPlan.MAX_CIRCULANT && 3L * size <= 2L * (n - k);
                if (usable && VsMatrices.isWithinReach(rows, rows + (k + size - 1) / size, size)) {
                    add(shapes, k, n, size, rows);
                }
            }
        }
        return shapes;
    }

    /** How often to try a shape, against the others. Partly used columns cost ones of H and multiplexers. */
    static double promise(Geometry shape, boolean masked, int iterations) {
        int size = shape.circulant();
        double guess = bestCirculant(shape.k(), shape.n());
        int partial = (shape.shortenedBits() > 0 ? 1 : 0) + (shape.unsentBits() % size > 0 ? 1 : 0);
        // Nearly every P leaves two columns partial, so those shapes must share their chance.
        double wholeness = partial == 0 ? 1 : partial == 1 || masked ? 0.4 : Math.min(0.3, 2 / guess);
        double idle = 8.0 * shape.shortenedBits() / shape.k();
        double misfit =
                masked ? 1.6 * (VsMatrices.MAX_ROWS - shape.rows()) : square(StrictMath.log(size / guess) / 0.55);
        // A few unsent bits do less harm in a parity column, where they hold up no hidden column's start.
        double hindrance =
                !shape.cutsParity() && shape.hiddenColumns() > 0 && isSlight(shape.unsentBits(), size) ? 1 : 0;
        // Hidden columns do best at about a fifth of the rows, given the iterations to recover them.
        double patience = Math.min(1, (double) iterations / ITERATIONS_TO_RECOVER);
        double hidden = (double) shape.unsentBits() / size;
        double usual = (masked ? 0.9 : 0.55) * patience + 0.13 * shape.rows() * square(patience);
        double hiding = square((hidden - usual) / (0.4 + 0.02 * shape.rows()));
        return wholeness * StrictMath.exp(-idle - misfit - hindrance - hiding / 2);
    }

    /** Whether so many bits reach into a further column, by less than a third of it. */
    private static boolean isSlight(int bits, int size) {
        return bits % size > 0 && 3 * (bits % size) < size;
    }

    /**
     * More columns allow finer degrees, and a larger P more throughput and larger distances. The guess leaves seven rows
     * and six message columns at least, and gives a longer code more columns.
     */
    private static double bestCirculant(int k, int n) {
        double columns = 16 * StrictMath.pow(n / 256.0, 0.25);
        return Math.max(1, Math.min(n / columns, Math.min(k / 6.0, (n - k) / 7.0)));
    }

    private static int[] maskedCirculants(int k, int n, int rows) {
        // The least P that holds the message, and the least odd one at which a search is quick.
        IntStream filling = IntStream.rangeClosed(1, 64).flatMap(messageColumns -> {
            int least = Math.max((k + messageColumns - 1) / messageColumns, (n - k + rows - 1) / rows);
            return IntStream.of(least, Math.max(least, VsMatrices.searchableFrom(rows, rows + messageColumns)) | 1);
        });
        return IntStream.concat(filling, VsMatrices.listedCirculants(rows))
                .distinct()
                .sorted()
                .toArray();
    }

    private static boolean isUsable(int k, int n, int size) {
        if (size < 1 || size > Math.min(k, DecoderPlan.MAX_CIRCULANT)) {
            return false;
        }
        int rows = (n - k + size - 1) / size;
        return rows >= MIN_ROWS && rows <= MAX_ROWS && rows + (k + size - 1) / size <= MAX_COLUMNS;
    }

    private static void add(List<Geometry> shapes, int k, int n, int size, int rows) {
        for (boolean cutsParity : new boolean[] {false, true}) {
            Geometry shape = new Geometry(k, n, size, rows, cutsParity);
            boolean distinct = !cutsParity || shape.unsentBits() % size > 0;
            if (distinct && shape.isPossible() && shape.hiddenColumns() <= Math.min(MAX_HIDDEN, rows / 2)) {
                shapes.add(shape);
            }
        }
    }

    private static double square(double x) {
        return x * x;
    }
}
