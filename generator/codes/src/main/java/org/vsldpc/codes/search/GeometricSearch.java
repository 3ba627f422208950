package org.vsldpc.codes.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vsldpc.codes.construction.Residues;

/**
 * The paper's search at one P: every β, and every 1 = α_0 &lt; α_1 &lt; ... &lt; P/2, for E_U = [α_i·β^r].
 *
 * <p>Each governing equation for 6-cycles says (α_i − α_j)·(z − x) = (α_k − α_j)·(y − x) for three signed multipliers
 * and three powers x, y, z. So for each β the ratios (z − x)/(y − x) are tabulated, and one look-up for each row triple
 * rejects nearly every α. The few survivors are checked in full, which covers the differences that have no inverse.
 */
final class GeometricSearch {
    /** The first so many solutions are compared by their 8-cycles. */
    private static final int MAX_SOLUTIONS = 200;

    private final SearchRequest request;
    private final Layout layout;
    private final int circulant;
    private final Units units;
    /** For each number of multipliers, the row triples that involve the last of them. */
    private final int[][][] newTriples;

    private final int[] ratioMarks;
    private final int[] marks;
    private final List<Find> solutions = new ArrayList<>();
    private int[] powers = {};
    private int beta;
    private int mark;

    GeometricSearch(SearchRequest request, int circulant) {
        this.request = request.withCirculant(circulant);
        this.circulant = circulant;
        layout = request.family().layout(request.rows());
        units = new Units(circulant);
        ratioMarks = new int[circulant];
        marks = new int[circulant];
        newTriples = new int[layout.coordinates() + 1][][];
        for (int count = 1; count <= layout.coordinates(); count++) {
            Layout partial = layout.withCoordinates(count);
            int last = partial.rows() - 1;
            newTriples[count] = Arrays.stream(partial.triples())
                    .filter(t -> Arrays.stream(t).anyMatch(row -> row == last || row == partial.mirror(last)))
                    .toArray(int[][]::new);
        }
    }

    /** The solution with the fewest 8-cycles. An interrupt ends the search early. */
    Optional<Find> run() {
        int[] candidates = IntStream.range(2, (circulant + 1) / 2).toArray();
        for (beta = 2; beta < circulant && !isFinished(); beta++) {
            powers = Residues.powers(beta, request.columns(), circulant);
            if (areDistinctTimes(2)) {
                markRatios();
                if (accepts(new int[] {1})) {
                    extend(new int[] {1}, candidates);
                }
            }
        }
        return solutions.stream().reduce((best, next) -> next.isBetterThan(best) ? next : best);
    }

    private boolean isFinished() {
        return solutions.size() >= MAX_SOLUTIONS || Thread.currentThread().isInterrupted();
    }

    private void extend(int[] alphas, int[] candidates) {
        if (alphas.length == layout.coordinates()) {
            List<int[]> columns = Arrays.stream(Residues.outerProduct(powers, alphas, circulant))
                    .map(upper -> layout.column(upper, circulant))
                    .toList();
            solutions.add(Find.verified(columns, request));
            return;
        }
        int[] longer = Arrays.copyOf(alphas, alphas.length + 1);
        int[] accepted = new int[candidates.length];
        int count = 0;
        for (int candidate : candidates) {
            longer[alphas.length] = candidate;
            if (accepts(longer)) {
                accepted[count++] = candidate;
            }
        }
        for (int i = 0; i < count && !isFinished(); i++) {
            longer[alphas.length] = accepted[i];
            extend(longer.clone(), Arrays.copyOfRange(accepted, i + 1, count));
        }
    }

    /** Marks the ratios of the triples that include β⁰; for a unit β every triple is a multiple of one of these. */
    private void markRatios() {
        for (int s = 1; s < powers.length; s++) {
            for (int t = 1; t < powers.length; t++) {
                if (s != t) {
                    markRatio(1, powers[s], powers[t]);
                    markRatio(powers[s], 1, powers[t]);
                    markRatio(powers[s], powers[t], 1);
                }
            }
        }
    }

    private void markRatio(int x, int y, int z) {
        if (units.gcd(units.minus(y, x)) == 1) {
            ratioMarks[units.divide(units.minus(z, x), units.minus(y, x))] = beta;
        }
    }

    /** Whether the last multiplier adds no 4-cycle and no 6-cycle to the others. */
    private boolean accepts(int[] alphas) {
        int[] rows = layout.withCoordinates(alphas.length).column(alphas, circulant);
        int[][] triples = newTriples[alphas.length];
        for (int[] t : triples) {
            int side = units.minus(rows[t[0]], rows[t[1]]);
            if (units.gcd(side) == 1 && ratioMarks[units.divide(units.minus(rows[t[2]], rows[t[1]]), side)] == beta) {
                return false;
            }
        }
        for (int row = 0; row < rows.length - 1; row++) {
            if (!areDistinctTimes(units.minus(rows[row], rows[rows.length - 1]))) {
                return false;
            }
        }
        return Arrays.stream(triples)
                .noneMatch(
                        t -> closesSixCycle(units.minus(rows[t[0]], rows[t[1]]), units.minus(rows[t[2]], rows[t[1]])));
    }

    /** The governing equation for 4-cycles. It leaves the multiples marked. */
    private boolean areDistinctTimes(int factor) {
        mark++;
        for (int power : powers) {
            int multiple = factor * power % circulant;
            if (marks[multiple] == mark) {
                return false;
            }
            marks[multiple] = mark;
        }
        return true;
    }

    /** Whether side·(z − x) = other·(y − x) for some x ≠ y. With no 4-cycles, z is then a third column. */
    private boolean closesSixCycle(int side, int other) {
        if (!areDistinctTimes(side)) {
            return true;
        }
        for (int x : powers) {
            for (int y : powers) {
                if (x != y && marks[(side * x + other * units.minus(y, x)) % circulant] == mark) {
                    return true;
                }
            }
        }
        return false;
    }
}
