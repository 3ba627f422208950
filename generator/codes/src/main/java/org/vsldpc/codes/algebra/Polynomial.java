package org.vsldpc.codes.algebra;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An immutable polynomial over GF(2). */
public final class Polynomial {
    public static final Polynomial ZERO = new Polynomial(new long[0]);
    public static final Polynomial ONE = monomial(0);

    /** Coefficient i is bit i; the last word is not zero. */
    private final long[] words;

    /** dividend = quotient·divisor + remainder. */
    public record Division(Polynomial quotient, Polynomial remainder) {}

    /** gcd = first·a + second·b. */
    public record Bezout(Polynomial gcd, Polynomial first, Polynomial second) {}

    private Polynomial(long[] owned) {
        int length = owned.length;
        while (length > 0 && owned[length - 1] == 0) {
            length--;
        }
        this.words = length == owned.length ? owned : Arrays.copyOf(owned, length);
    }

    public static Polynomial monomial(int degree) {
        long[] words = new long[degree / 64 + 1];
        words[degree / 64] = 1L << degree;
        return new Polynomial(words);
    }

    /** x^P − 1. */
    public static Polynomial cyclicModulus(int size) {
        return monomial(size).plus(ONE);
    }

    /** The polynomial whose coefficient i is {@code bits[from + i]}. */
    public static Polynomial ofBits(byte[] bits, int from, int count) {
        long[] words = new long[count / 64 + 1];
        for (int i = 0; i < count; i++) {
            words[i >> 6] |= (long) bits[from + i] << i;
        }
        return new Polynomial(words);
    }

    public boolean isZero() {
        return words.length == 0;
    }

    /** The degree, which is −1 for zero. */
    public int degree() {
        return isZero() ? -1 : 64 * words.length - 1 - Long.numberOfLeadingZeros(words[words.length - 1]);
    }

    /** The number of terms. */
    public int weight() {
        int weight = 0;
        for (long word : words) {
            weight += Long.bitCount(word);
        }
        return weight;
    }

    /** The coefficient of x^i, 0 or 1. */
    public int coefficient(int i) {
        return i >> 6 < words.length ? (int) (words[i >> 6] >>> i) & 1 : 0;
    }

    /** The exponents of the terms, ascending. */
    public int[] terms() {
        return BitSet.valueOf(words).stream().toArray();
    }

    public Polynomial plus(Polynomial other) {
        if (other.words.length > words.length) {
            return other.plus(this);
        }
        long[] sum = words.clone();
        other.addTo(sum, 0);
        return new Polynomial(sum);
    }

    public Polynomial times(Polynomial other) {
        if (other.weight() > weight()) {
            return other.times(this);
        }
        long[] product = new long[words.length + other.words.length];
        for (int w = 0; w < other.words.length; w++) {
            for (long rest = other.words[w]; rest != 0; rest &= rest - 1) {
                addTo(product, 64 * w + Long.numberOfTrailingZeros(rest));
            }
        }
        return new Polynomial(product);
    }

    /** This modulo x^P − 1. */
    public Polynomial wrapped(int size) {
        if (degree() < size) {
            return this;
        }
        long[] low = Arrays.copyOf(words, size / 64 + 1);
        low[size / 64] &= (1L << size) - 1;
        return new Polynomial(low).plus(shiftedDown(size)).wrapped(size);
    }

    public Division dividedBy(Polynomial divisor) {
        int divisorDegree = divisor.degree();
        if (divisorDegree < 0) {
            throw new ArithmeticException("division by the zero polynomial");
        }
        if (divisorDegree == 0) {
            return new Division(this, ZERO);
        }
        long[] remainder = words.clone();
        long[] quotient = new long[words.length];
        for (int top = degree(); top >= divisorDegree; top--) {
            if ((remainder[top >> 6] >>> top & 1) != 0) {
                int shift = top - divisorDegree;
                divisor.addTo(remainder, shift);
                quotient[shift >> 6] |= 1L << shift;
            }
        }
        return new Division(new Polynomial(quotient), new Polynomial(remainder));
    }

    /** The extended Euclidean algorithm. */
    public static Bezout bezout(Polynomial a, Polynomial b) {
        Bezout previous = new Bezout(a, ONE, ZERO);
        Bezout current = new Bezout(b, ZERO, ONE);
        while (!current.gcd().isZero()) {
            Division step = previous.gcd().dividedBy(current.gcd());
            Bezout next = new Bezout(
                    step.remainder(),
                    previous.first().plus(step.quotient().times(current.first())),
                    previous.second().plus(step.quotient().times(current.second())));
            previous = current;
            current = next;
        }
        return previous;
    }

    /** The quotient by x^count. */
    private Polynomial shiftedDown(int count) {
        int skip = count >> 6;
        long[] high = new long[words.length - skip];
        for (int i = 0; i < high.length; i++) {
            long above = skip + i + 1 < words.length ? words[skip + i + 1] : 0;
            high[i] = words[skip + i] >>> count | above << 1 << ~count;
        }
        return new Polynomial(high);
    }

    /** Adds this·x^shift to {@code sum}, which must be long enough. */
    private void addTo(long[] sum, int shift) {
        int at = shift >> 6;
        long carry = 0;
        for (long word : words) {
            sum[at++] ^= word << shift | carry;
            // Two steps, since Java takes a shift by 64 as a shift by 0.
            carry = word >>> 1 >>> ~shift;
        }
        if (carry != 0) {
            sum[at] ^= carry;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial that && Arrays.equals(words, that.words);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(words);
    }

    @Override
    public String toString() {
        return isZero() ? "0" : Arrays.stream(terms()).mapToObj(i -> "x^" + i).collect(Collectors.joining(" + "));
    }
}
