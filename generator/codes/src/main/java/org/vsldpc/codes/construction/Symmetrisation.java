package org.vsldpc.codes.construction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vsldpc.codes.BadInputException;

/**
 * Lemmas 1 to 3 in one. Subtracting c(r) from each column r gives the VS form exactly when the rows pair off so that
 * every pair sums to 2·c, up to a constant, and for odd J the row left over is c itself.
 */
final class Symmetrisation {
    private final int[][] rows;
    private final int circulant;

    Symmetrisation(int[][] rows, int circulant) {
        this.rows = rows;
        this.circulant = circulant;
    }

    /** E_U of an equivalent VS matrix; {@code name} is for the message if there is none. */
    int[][] upperHalf(String name) {
        int count = rows.length;
        boolean odd = count % 2 == 1;
        String reason = odd
                ? "no row is the mean of the others taken in pairs (Lemma 1)"
                : "its rows do not pair off with one sum in every pair (Lemmas 2 and 3)";
        for (int step = 0; step < count; step++) {
            // The middle rows come first, as in the lemmas.
            int row = (count / 2 + step) % count;
            int partner = odd ? row : count / 2 - 1;
            int[] sum = combine(rows[row], 1, rows[partner]);
            Optional<List<Integer>> upper = odd || row != partner ? pairOff(sum, odd ? row : -1) : Optional.empty();
            Optional<int[]> centre = odd ? Optional.of(rows[row]) : halve(sum);
            if (upper.isPresent() && centre.isPresent()) {
                return upper.get().stream()
                        .map(i -> combine(rows[i], -1, centre.get()))
                        .toArray(int[][]::new);
            } else if (upper.isPresent()) {
                reason = "its rows pair off, but P is even and the pairs' sums are odd in some columns and even in"
                        + " others, so they have no half (Lemma 3)";
            }
        }
        throw new BadInputException(name + " has no VS form: " + reason + "; use it as it is");
    }

    /** One row of each pair: the later, as in Lemmas 1 and 2, but for a matrix that only Lemma 3 covers. */
    private Optional<List<Integer>> pairOff(int[] sum, int leftOver) {
        Map<List<Integer>, Deque<Integer>> waiting = new HashMap<>();
        List<Integer> upper = new ArrayList<>();
        boolean earlier = rows.length == 4 && !isProduct();
        for (int row = 0; row < rows.length; row++) {
            if (row == leftOver) {
                continue;
            }
            Deque<Integer> partners = waiting.get(upToConstant(combine(sum, -1, rows[row])));
            if (partners == null || partners.isEmpty()) {
                waiting.computeIfAbsent(upToConstant(rows[row]), key -> new ArrayDeque<>())
                        .add(row);
            } else {
                int partner = partners.removeLast();
                upper.add(earlier ? partner : row);
            }
        }
        return upper.size() == rows.length / 2
                ? Optional.of(upper.stream().sorted().toList())
                : Optional.empty();
    }

    private boolean isProduct() {
        return IntStream.range(1, rows[0].length)
                .allMatch(r -> Residues.multiply(rows[1][r - 1], rows[2][r], circulant)
                        == Residues.multiply(rows[1][r], rows[2][r - 1], circulant));
    }

    private Optional<int[]> halve(int[] sum) {
        if (circulant % 2 == 0 && Arrays.stream(sum).anyMatch(s -> (s - sum[0]) % 2 != 0)) {
            return Optional.empty();
        }
        return Optional.of(Arrays.stream(sum)
                .map(s -> (s % 2 == 0 ? s : s + circulant) / 2)
                .toArray());
    }

    private List<Integer> upToConstant(int[] row) {
        return Arrays.stream(row)
                .mapToObj(e -> Math.floorMod(e - row[0], circulant))
                .toList();
    }

    private static int[] combine(int[] a, int sign, int[] b) {
        return IntStream.range(0, a.length).map(r -> a[r] + sign * b[r]).toArray();
    }
}
