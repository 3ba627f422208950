package org.vsldpc.codes.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A classical Sidon set mod some number, whose terms are computed only when asked for. */
record SidonSet(int modulus, Supplier<int[]> terms) {
    /** The sets of Singer (q+1 terms mod q²+q+1), Bose (q mod q²−1) and, for prime q, Ruzsa (q−1 mod q²−q). */
    static List<SidonSet> over(FiniteField field) {
        int q = field.size;
        List<SidonSet> sets = new ArrayList<>();
        sets.add(new SidonSet(q * q + q + 1, () -> places(field, 3, 0, q * q + q + 1, q + 1)));
        sets.add(new SidonSet(q * q - 1, () -> places(field, 2, 1, q * q - 1, q)));
        if (field.isPrime()) {
            sets.add(new SidonSet(
                    q * q - q,
                    () -> IntStream.range(0, q - 1)
                            .map(i -> (q * i + (q - 1) * field.power(i)) % (q * q - q))
                            .sorted()
                            .toArray()));
        }
        return sets;
    }

    /**
     * Where a linear recurrence takes one value. With a primitive polynomial these places are a line of the projective
     * or affine plane, so random polynomials are tried until the places form a Sidon set.
     */
    private static int[] places(FiniteField field, int degree, int value, int period, int count) {
        SplittableRandom random = new SplittableRandom(field.size);
        while (true) {
            int[] taps = random.ints(degree, 0, field.size).toArray();
            int[] terms = new int[period + degree];
            terms[degree - 1] = 1;
            for (int i = degree; i < terms.length; i++) {
                for (int tap = 0; tap < degree; tap++) {
                    terms[i] = field.add(terms[i], field.multiply(taps[tap], terms[i - 1 - tap]));
                }
            }
            int[] places =
                    IntStream.range(0, period).filter(i -> terms[i] == value).toArray();
            if (places.length == count
                    && DifferenceSets.clash(List.of(places), period).isEmpty()) {
                return places;
            }
        }
    }
}
