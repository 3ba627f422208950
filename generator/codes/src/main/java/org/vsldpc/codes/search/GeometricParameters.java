package org.vsldpc.codes.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.vsldpc.codes.QcCode;

/** The α and β of a code with E_U = [α_i·β^r] and α_0 = 1. */
public record GeometricParameters(List<Integer> alphas, int beta) {
    public static GeometricParameters of(QcCode code) {
        int[][] exponents = code.exponents();
        int first = code.rows() % 2;
        return new GeometricParameters(
                Arrays.stream(exponents, first, first + code.rows() / 2)
                        .map(row -> row[0])
                        .toList(),
                exponents[first][1]);
    }

    @Override
    public String toString() {
        return alphas.stream().map(String::valueOf).collect(Collectors.joining(",")) + "; " + beta;
    }
}
