package org.vsldpc.codes.construction;

import java.util.Optional;

/** A small field GF(q). An element is a polynomial over GF(p), written as a number in base p. */
final class FiniteField {
    final int size;
    private final int prime;
    private final int[] powers;
    private final int[] logarithms;

    private FiniteField(int size, int prime) {
        this.size = size;
        this.prime = prime;
        powers = new int[size - 1];
        logarithms = new int[size];
        int reduction = 1;
        while (!tabulate(reduction)) {
            reduction++;
        }
    }

    /** The field with this many elements, if the number is a prime power. */
    static Optional<FiniteField> of(int size) {
        int prime = 2;
        while (size % prime != 0) {
            prime++;
        }
        int rest = size;
        while (rest % prime == 0) {
            rest /= prime;
        }
        return rest == 1 ? Optional.of(new FiniteField(size, prime)) : Optional.empty();
    }

    /** Lists the powers of x, given what x^degree reduces to, and returns whether they are all nonzero elements. */
    private boolean tabulate(int reduction) {
        int element = 1;
        for (int exponent = 0; exponent < powers.length; exponent++) {
            if (exponent > 0 && element == 1) {
                return false;
            }
            powers[exponent] = element;
            logarithms[element] = exponent;
            int carry = element * prime / size;
            element = element * prime % size;
            for (int i = 0; i < carry; i++) {
                element = add(element, reduction);
            }
        }
        return element == 1;
    }

    boolean isPrime() {
        return size == prime;
    }

    /** The power of a fixed primitive element. */
    int power(int exponent) {
        return powers[exponent % powers.length];
    }

    int add(int a, int b) {
        return a == 0 && b == 0 ? 0 : prime * add(a / prime, b / prime) + (a + b) % prime;
    }

    int multiply(int a, int b) {
        return a == 0 || b == 0 ? 0 : power(logarithms[a] + logarithms[b]);
    }
}
