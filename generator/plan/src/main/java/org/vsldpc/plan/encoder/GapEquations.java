package org.vsldpc.plan.encoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.algebra.HermiteForm;
import org.vsldpc.codes.algebra.Polynomial;
import org.vsldpc.codes.algebra.RingVector;

/**
 * The gap columns in terms of the <i>syndromes</i>, which are what the gap rows sum to when the gap is taken as zero.
 *
 * <p>Gap column c obeys g·v = Σ u·(a syndrome) + Σ t·(an earlier gap column), where g divides x^P − 1 and its degree d
 * is the number of message bits in the column. Each t is reduced to the d' terms that end at x^d, d' being the degree
 * for its own column. So bit i + d of v follows from the syndromes and from bits i to i + d' − 1 of each gap column: a
 * linear recurrence that starts from the message bits, and needs no inverse.
 */
final class GapEquations {
    private final int size;
    private final int syndromes;
    private final HermiteForm form;
    private final List<RingVector> equations = new ArrayList<>();

    /** @param nonZero for each gap row, whether any message bit outside the gap reaches its syndrome */
    GapEquations(QcCode code, Peeling peeling, List<Boolean> nonZero) {
        this.size = code.circulant();
        int[] rows = peeling.gapRows();
        this.syndromes = rows.length;
        RingVector[] inGap = new RingVector[code.columns()];
        Arrays.fill(inGap, RingVector.zero(size));
        for (int i = 0; i < peeling.gap().size(); i++) {
            inGap[peeling.gap().get(i)] = unit(syndromes + i);
        }
        for (Circulant pivot : peeling.core()) {
            inGap[pivot.column()] = rowSum(code, pivot.row(), inGap).times(power(pivot.shift()));
        }
        List<RingVector> system = IntStream.range(0, syndromes)
                .mapToObj(i ->
                        rowSum(code, rows[i], inGap).plus(nonZero.get(i) ? Polynomial.ONE : Polynomial.ZERO, unit(i)))
                .toList();
        this.form = new HermiteForm(size, syndromes + peeling.gap().size(), system);
        for (int column = 0; column < peeling.gap().size(); column++) {
            equations.add(reduced(column));
        }
    }

    int columns() {
        return equations.size();
    }

    /** d, the message bits of a gap column. */
    int window(int column) {
        return form.divisor(syndromes + column).degree();
    }

    /** The syndromes that some equation reads. */
    int[] usedSyndromes() {
        return IntStream.range(0, syndromes)
                .filter(row -> equations.stream().anyMatch(e -> !e.get(row).isZero()))
                .toArray();
    }

    /** Bit i + d of the column has the term "bit i + tap of the syndrome", for each tap. */
    int[] syndromeTaps(int column, int syndrome) {
        return taps(column, equations.get(column).get(syndrome));
    }

    /** Likewise for the bits of a gap column, itself or another; each tap is below that column's window. */
    int[] windowTaps(int column, int other) {
        Polynomial factor = equations.get(column).get(syndromes + other);
        return taps(column, other == column ? factor.plus(Polynomial.ONE) : factor);
    }

    /** The rotations that the barrel shifter needs for these equations, or the largest long where it cannot do them. */
    long shifterSteps() {
        long steps = 0;
        for (int column = 0; column < columns(); column++) {
            if (window(column) > 0) {
                return Long.MAX_VALUE;
            }
            for (int syndrome = 0; syndrome < syndromes; syndrome++) {
                steps += equations.get(column).get(syndrome).weight();
            }
        }
        return steps;
    }

    private int[] taps(int column, Polynomial factor) {
        return IntStream.of(factor.terms())
                .map(exponent -> Math.floorMod(window(column) - exponent, size))
                .toArray();
    }

    private RingVector reduced(int column) {
        RingVector equation = form.pivot(syndromes + column);
        for (int other = column - 1; other >= 0; other--) {
            int lowest = window(column) - window(other) + 1;
            Polynomial aligned =
                    equation.get(syndromes + other).times(power(-lowest)).wrapped(size);
            Polynomial quotient =
                    aligned.dividedBy(form.divisor(syndromes + other)).quotient();
            equation = equation.plus(quotient.times(power(lowest)), form.pivot(syndromes + other));
        }
        return equation;
    }

    private RingVector rowSum(QcCode code, int row, RingVector[] columns) {
        RingVector sum = RingVector.zero(size);
        for (Circulant c : code.layer(row)) {
            sum = sum.plus(power(-c.shift()), columns[c.column()]);
        }
        return sum;
    }

    private RingVector unit(int index) {
        return RingVector.of(size, new TreeMap<>(Map.of(index, Polynomial.ONE)));
    }

    private Polynomial power(int exponent) {
        return Polynomial.monomial(Math.floorMod(exponent, size));
    }
}
