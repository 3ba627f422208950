package org.vsldpc.codes.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.vsldpc.codes.construction.Residues;

/** The multiplicative structure of the integers mod P, in tables. */
final class Units {
    final int modulus;
    private final int[] gcds;
    private final int[] inverses;
    private final NavigableMap<Integer, List<Integer>> unitsByOrder = new TreeMap<>();
    private final NavigableMap<Integer, List<Integer>> generatorsByOrder = new TreeMap<>();

    Units(int modulus) {
        this.modulus = modulus;
        gcds = new int[modulus];
        inverses = new int[modulus];
        for (int value = 0; value < modulus; value++) {
            gcds[value] = Residues.gcd(value, modulus);
            if (gcds[value] == 1 && inverses[value] == 0) {
                inverses[value] = BigInteger.valueOf(value)
                        .modInverse(BigInteger.valueOf(modulus))
                        .intValue();
                inverses[inverses[value]] = value;
            }
            int order = gcds[value] == 1 ? order(value) : 0;
            if (order > 0) {
                unitsByOrder.computeIfAbsent(order, key -> new ArrayList<>()).add(value);
                if (isLeastGenerator(value, order)) {
                    generatorsByOrder
                            .computeIfAbsent(order, key -> new ArrayList<>())
                            .add(value);
                }
            }
        }
    }

    int gcd(int value) {
        return gcds[value];
    }

    /** a − b mod P, for a and b in 0..P−1. */
    int minus(int a, int b) {
        return a >= b ? a - b : a - b + modulus;
    }

    /** a / b mod P, for a unit b. */
    int divide(int a, int b) {
        return a * inverses[b] % modulus;
    }

    /**
     * A unit with its order in a range, each order being equally likely; or one of the nearest lower order.
     *
     * @param onePerGroup whether to offer only the least generator of each cyclic group
     */
    int random(int minOrder, int maxOrder, boolean onePerGroup, SplittableRandom random) {
        NavigableMap<Integer, List<Integer>> byOrder = onePerGroup ? generatorsByOrder : unitsByOrder;
        int from = Math.min(minOrder, byOrder.floorKey(maxOrder));
        List<List<Integer>> orders =
                List.copyOf(byOrder.subMap(from, true, maxOrder, true).values());
        List<Integer> units = orders.get(random.nextInt(orders.size()));
        return units.get(random.nextInt(units.size()));
    }

    /** The unit's order, or 0 if its orbits would be too large to use. */
    private int order(int unit) {
        for (int order = 1, power = unit; order <= Orbits.MAX_SIZE; order++, power = power * unit % modulus) {
            if (power == 1) {
                return order;
            }
        }
        return 0;
    }

    private boolean isLeastGenerator(int unit, int order) {
        for (int exponent = 1, power = unit; exponent < order; exponent++, power = power * unit % modulus) {
            if (power < unit && Residues.gcd(exponent, order) == 1) {
                return false;
            }
        }
        return true;
    }
}
