package org.vsldpc.design.lifting;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.algebra.InformationSet;
import org.vsldpc.design.protograph.BaseGraph;
import org.vsldpc.design.protograph.Geometry;

/**
 * Lays a base graph on a VS matrix as a mask. The choice is which of the matrix's columns lies under each of the mask's,
 * and the order and sign of its pairs of rows; none of that changes its girth or its symmetry.
 */
public final class VsMasking {
    /** About one arrangement in P closes the parity ring. */
    private static final int DRAWS_PER_SHIFT = 30;

    /** A masked code, and the whole matrix as it lies under the mask. */
    public record Masked(QcCode code, QcCode matrix) {}

    /** The matrix's row under each layer, and all of its columns, those in use first. */
    private static final class Arrangement {
        private final int[] rows;
        private final int[] columns;

        Arrangement(int[] rows, int[] columns) {
            this.rows = rows;
            this.columns = columns;
        }
    }

    private final Edges edges;
    private final Geometry geometry;
    private final int[][] matrix;
    private final CycleHarm harm;
    private final SplittableRandom random;
    private final int[] ringSigns;

    public VsMasking(BaseGraph mask, QcCode matrix, CycleWeights weights, SplittableRandom random) {
        this.edges = new Edges(mask);
        this.geometry = mask.geometry();
        this.matrix = matrix.exponents();
        this.harm = new CycleHarm(edges, weights);
        this.random = random;
        this.ringSigns = IntStream.range(0, edges.count()).map(edges::ringSign).toArray();
    }

    /** The least harmful of so many arrangements; empty if in none the parity columns are independent. */
    public Optional<Masked> arrange(int tries) {
        Optional<Arrangement> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (int tried = 0; tried < tries; tried++) {
            boolean fresh = best.isEmpty() || 3 * tried < tries;
            Optional<Arrangement> next = fresh ? drawn() : swapped(best.get());
            double cost = next.map(this::harm).orElse(Double.POSITIVE_INFINITY);
            if (cost < least && hasMessageFirst(next.orElseThrow())) {
                best = next;
                least = cost;
            }
        }
        return best.map(this::masked);
    }

    private Optional<Arrangement> drawn() {
        return IntStream.range(0, DRAWS_PER_SHIFT * geometry.circulant())
                .mapToObj(draw -> new Arrangement(drawnRows(), shuffled(matrix[0].length)))
                .filter(this::closesRing)
                .findFirst();
    }

    private int[] drawnRows() {
        int first = matrix.length % 2;
        int[] pairs = shuffled(matrix.length / 2);
        int[] rows = new int[matrix.length];
        for (int i = 0; i < pairs.length; i++) {
            int negated = random.nextBoolean() ? pairs.length : 0;
            rows[first + i] = first + pairs[i] + negated;
            rows[first + i + pairs.length] = first + pairs[i] + pairs.length - negated;
        }
        return rows;
    }

    private Optional<Arrangement> swapped(Arrangement old) {
        int first = random.nextInt(geometry.columns());
        int second = (first + 1 + random.nextInt(old.columns.length - 1)) % old.columns.length;
        int[] columns = old.columns.clone();
        columns[first] = old.columns[second];
        columns[second] = old.columns[first];
        return Optional.of(new Arrangement(old.rows, columns)).filter(this::closesRing);
    }

    private int[] shuffled(int count) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int place = random.nextInt(i + 1);
            order[i] = order[place];
            order[place] = i;
        }
        return order;
    }

    private boolean closesRing(Arrangement arrangement) {
        int sum = 0;
        for (int edge = 0; edge < ringSigns.length; edge++) {
            sum += ringSigns[edge] * shift(arrangement, edges.layer(edge), edges.column(edge));
        }
        return sum % geometry.circulant() == 0;
    }

    private double harm(Arrangement arrangement) {
        int[] shifts = shifts(arrangement);
        double sum = 0;
        for (int edge = 0; edge < shifts.length; edge++) {
            sum += harm.byShift(edge, shifts)[shifts[edge]];
        }
        return sum;
    }

    /** A closed ring sees to that; a parity part of no set form has to be tried. */
    private boolean hasMessageFirst(Arrangement arrangement) {
        if (edges.graph().parity().isStructured()) {
            return true;
        }
        int[] bits = InformationSet.of(edges.mother(shifts(arrangement))).bitsPerColumn();
        return Arrays.stream(bits, geometry.messageColumns(), bits.length).sum() == 0;
    }

    private Masked masked(Arrangement arrangement) {
        int[][] table = new int[geometry.rows()][geometry.columns()];
        for (int row = 0; row < table.length; row++) {
            int layer = row;
            Arrays.setAll(table[row], column -> shift(arrangement, layer, column));
        }
        QcCode code = edges.code(shifts(arrangement)).withClaimedGirth(8);
        return new Masked(code, QcCode.of(code.name() + "_unmasked", geometry.circulant(), table));
    }

    private int[] shifts(Arrangement arrangement) {
        int[] shifts = new int[edges.count()];
        Arrays.setAll(shifts, edge -> shift(arrangement, edges.layer(edge), edges.column(edge)));
        return shifts;
    }

    private int shift(Arrangement arrangement, int layer, int column) {
        return matrix[arrangement.rows[layer]][arrangement.columns[column]];
    }
}
