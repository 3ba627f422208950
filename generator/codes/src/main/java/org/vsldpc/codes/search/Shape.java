package org.vsldpc.codes.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.construction.Residues;

/**
 * Where one trial looks: among the combinations of some columns, for a set that some symmetries keep in place.
 *
 * <p>As text it is {@code VECTOR[:VECTOR]...[/MULTIPLIER[@ORDER][+OFFSET]]...}. So {@code 1,12/17} is E_U = (1, 12)ᵀ·b
 * with b closed under multiplication by 17.
 */
record Shape(Layout layout, int circulant, List<int[]> span, List<Symmetry> symmetries) {
    private static final int MAX_PARTS = 8;
    private static final Pattern SYMMETRY = Pattern.compile("([^@+]+)(?:@([^@+]+))?(?:\\+([^@+]+))?");

    static Shape parse(Layout layout, int circulant, String text) {
        String[] parts = text.split("/", -1);
        String[] vectors = parts[0].split(":", -1);
        try {
            require(parts.length <= MAX_PARTS && vectors.length <= MAX_PARTS, "it has too many parts");
            List<int[]> span = new ArrayList<>();
            for (String vector : vectors) {
                span.add(column(layout, circulant, vector));
            }
            List<Symmetry> symmetries = new ArrayList<>();
            for (int i = 1; i < parts.length; i++) {
                symmetries.add(symmetry(layout, circulant, parts[i]));
            }
            return new Shape(layout, circulant, span, symmetries);
        } catch (IllegalArgumentException e) {
            String cause = e instanceof NumberFormatException ? "it has an entry that is no integer" : e.getMessage();
            throw new BadInputException(
                    "cannot use the shape '" + text + "': " + cause + "; see docs/search.md for the form", e);
        }
    }

    private static Symmetry symmetry(Layout layout, int circulant, String text) {
        Matcher parts = SYMMETRY.matcher(text);
        require(parts.matches(), "a symmetry is MULTIPLIER[@ORDER][+OFFSET]");
        int multiplier = Integer.parseInt(parts.group(1));
        require(Residues.gcd(multiplier, circulant) == 1, multiplier + " shares a factor with " + circulant);
        int[] order = parts.group(2) == null ? Symmetry.unchangedOrder(layout) : Residues.parse(parts.group(2));
        require(layout.allows(order), "the order must list each row once, and keep mirrored rows mirrored");
        int[] offset = parts.group(3) == null ? new int[layout.rows()] : column(layout, circulant, parts.group(3));
        return new Symmetry(layout, circulant, multiplier, order, offset);
    }

    private static int[] column(Layout layout, int circulant, String text) {
        int[] coordinates = Residues.parse(text);
        require(coordinates.length == layout.coordinates(), "each vector needs " + layout.coordinates() + " entries");
        return layout.column(coordinates, circulant);
    }

    private static void require(boolean condition, String cause) {
        if (!condition) {
            throw new IllegalArgumentException(cause);
        }
    }

    /** How many distinct multiples each vector of the span has. */
    int[] periods() {
        return span.stream()
                .mapToInt(vector -> circulant / Arrays.stream(vector).reduce(circulant, Residues::gcd))
                .toArray();
    }

    int[] combination(int[] weights) {
        int[] column = new int[layout.rows()];
        for (int row = 0; row < column.length; row++) {
            int sum = 0;
            for (int i = 0; i < weights.length; i++) {
                sum += weights[i] * span.get(i)[row];
            }
            column[row] = sum % circulant;
        }
        return column;
    }

    /** The column's orbit, itself first; empty as soon as it outgrows the limit or a further member is not admitted. */
    List<int[]> orbit(int[] column, int limit, Predicate<int[]> admit) {
        List<int[]> orbit = new ArrayList<>();
        orbit.add(column);
        for (int i = 0; i < orbit.size(); i++) {
            for (Symmetry symmetry : symmetries) {
                int[] image = symmetry.apply(orbit.get(i));
                if (!contains(orbit, image)) {
                    if (orbit.size() == limit || !admit.test(image)) {
                        return List.of();
                    }
                    orbit.add(image);
                }
            }
        }
        return orbit;
    }

    private static boolean contains(List<int[]> orbit, int[] column) {
        for (int[] member : orbit) {
            if (member[1] == column[1] && Arrays.equals(member, column)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String toString() {
        return span.stream()
                        .map(vector -> Residues.format(layout.coordinatesOf(vector)))
                        .collect(Collectors.joining(":"))
                + symmetries.stream().map(symmetry -> "/" + symmetry).collect(Collectors.joining());
    }
}
