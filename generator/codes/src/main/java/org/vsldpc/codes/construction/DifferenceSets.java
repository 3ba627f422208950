package org.vsldpc.codes.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vsldpc.codes.BadInputException;

/** Sets in which no difference occurs twice mod P, within a set or across them. One such set is a Sidon sequence. */
record DifferenceSets(int modulus, List<int[]> sets) {
    static final int MAX_SIDON_TERMS = 200;
    private static final int MAX_SPLIT = 4;
    private static final int MAX_BACKTRACKED_TERMS = 8;

    private record Offer(int modulus, Supplier<Optional<DifferenceSets>> sets) {}

    /**
     * Finds {@code count} sets of L terms, at the given P or at the smallest it can: an odd one, for more than one set.
     * The terms of a Sidon set mod d·P fall into d classes mod d, and these are disjoint difference sets mod P.
     */
    static DifferenceSets find(int count, int terms, OptionalInt modulus) {
        List<Offer> offers = offers(count, terms);
        DifferenceSets best = offers.stream()
                .flatMap(offer -> offer.sets().get().stream())
                .findFirst()
                .orElseThrow();
        if (modulus.isEmpty()) {
            int least = count * terms * (terms - 1) + 1;
            int end = terms > MAX_BACKTRACKED_TERMS ? least : best.modulus;
            return IntStream.iterate(least, size -> size < end, size -> size + count)
                    .mapToObj(size -> new DifferencePacking(count, terms, size).find())
                    .flatMap(Optional::stream)
                    .findFirst()
                    .orElse(best);
        }
        int size = modulus.getAsInt();
        return offers.stream()
                .filter(offer -> offer.modulus() == size)
                .flatMap(offer -> offer.sets().get().stream())
                .findFirst()
                .or(() -> Optional.of(new DifferenceSets(size, best.sets))
                        .filter(moved -> clash(moved.sets, size).isEmpty()))
                .or(() -> new DifferencePacking(count, terms, size).find())
                .orElseThrow(() -> new BadInputException("found no "
                        + (count == 1 ? "Sidon sequence" : "disjoint difference sets") + " of " + terms + " terms mod "
                        + size + "; choose P = " + best.modulus + ", or P >= " + (2 * best.modulus + 1)));
    }

    private static List<Offer> offers(int count, int terms) {
        List<Offer> offers = new ArrayList<>();
        for (int q = Math.max(2, count * terms - 1); q <= 2 * count * terms + 3; q++) {
            for (SidonSet source : FiniteField.of(q).map(SidonSet::over).orElse(List.of())) {
                for (int classes = count; classes <= count * MAX_SPLIT / 2; classes++) {
                    int split = classes;
                    boolean usable = source.modulus() % split == 0 && (count == 1 || source.modulus() / split % 2 == 1);
                    if (usable && q + 1 >= split * (terms - 1)) {
                        offers.add(new Offer(source.modulus() / split, () -> split(source, split, count, terms)));
                    }
                }
            }
        }
        offers.sort(Comparator.comparingInt(Offer::modulus));
        return offers;
    }

    private static Optional<DifferenceSets> split(SidonSet source, int classes, int count, int terms) {
        int[] all = source.terms().get();
        List<int[]> sets = IntStream.range(0, classes)
                .mapToObj(residue -> Arrays.stream(all)
                        .filter(term -> term % classes == residue)
                        .map(term -> term / classes)
                        .limit(terms)
                        .toArray())
                .filter(set -> set.length == terms)
                .limit(count)
                .toList();
        return sets.size() == count
                ? Optional.of(new DifferenceSets(source.modulus() / classes, sets))
                : Optional.empty();
    }

    /** A difference that occurs twice, as an equation. */
    static Optional<String> clash(List<int[]> sets, long modulus) {
        Map<Long, int[]> seen = new HashMap<>();
        for (int[] set : sets) {
            for (int i = 0; i < set.length; i++) {
                for (int j = 0; j < set.length; j++) {
                    int[] pair = {set[i], set[j]};
                    int[] other = i == j ? null : seen.put(Math.floorMod((long) set[i] - set[j], modulus), pair);
                    if (other != null) {
                        return Optional.of(other[0] + " - " + other[1] + " = " + pair[0] + " - " + pair[1]);
                    }
                }
            }
        }
        return Optional.empty();
    }
}
