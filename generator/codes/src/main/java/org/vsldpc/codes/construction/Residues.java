package org.vsldpc.codes.construction;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Arithmetic on integers mod P, and lists of them as text. */
public final class Residues {
    private Residues() {}

    public static int multiply(int a, int b, int modulus) {
        return Math.floorMod((long) a * b, modulus);
    }

    public static int gcd(int a, int b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }

    /** base⁰, base¹, and so on. */
    public static int[] powers(int base, int count, int modulus) {
        int[] powers = new int[count];
        int power = 1 % modulus;
        for (int i = 0; i < count; i++) {
            powers[i] = power;
            power = multiply(power, base, modulus);
        }
        return powers;
    }

    public static int[][] outerProduct(int[] left, int[] right, int modulus) {
        return Arrays.stream(left)
                .mapToObj(a ->
                        Arrays.stream(right).map(b -> multiply(a, b, modulus)).toArray())
                .toArray(int[][]::new);
    }

    /** Reads a list such as {@code 1,65,77}. */
    public static int[] parse(String list) {
        return Arrays.stream(list.split(",", -1)).mapToInt(Integer::parseInt).toArray();
    }

    public static String format(int[] values) {
        return Arrays.stream(values).mapToObj(String::valueOf).collect(Collectors.joining(","));
    }
}
