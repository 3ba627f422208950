package org.vsldpc.codes.catalogue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.construction.Residues;
import org.vsldpc.codes.construction.VerticalSymmetry;

/**
 * The girth-8 codes that ship by name. A full name such as {@code vs:6x12:169} never changes its matrix; a short name
 * such as {@code vs:6x12} is the shortest such code of this release.
 */
@PublicApi
public final class Catalogue {
    private static final Pattern FULL_NAME = Pattern.compile("[a-z]+:(\\d+)x(\\d+):(\\d+)");
    private static final List<CatalogueEntry> ENTRIES = Stream.of("paper.txt", "found.txt")
            .flatMap(resource -> DataFile.records(resource).stream())
            .map(fields -> new CatalogueEntry(build(fields.get(0), fields.get(2)), fields.get(1), fields.get(3)))
            .sorted(Comparator.comparing(
                    CatalogueEntry::code,
                    Comparator.comparingInt(QcCode::rows)
                            .thenComparingInt(QcCode::columns)
                            .thenComparingInt(QcCode::circulant)))
            .toList();

    private Catalogue() {}

    /** Every entry, ordered by J, L and P. */
    public static List<CatalogueEntry> entries() {
        return ENTRIES;
    }

    /** The entry with this full or short name. */
    public static Optional<CatalogueEntry> find(String name) {
        return ENTRIES.stream()
                .filter(entry ->
                        entry.code().name().equals(name) || entry.shortName().equals(name))
                .findFirst();
    }

    /** The code with this full or short name; it carries its full name. */
    public static QcCode code(String name) {
        return find(name).orElseThrow(() -> unknown(name)).code();
    }

    private static BadInputException unknown(String name) {
        String shape = name.substring(0, name.lastIndexOf(':') + 1);
        String near = ENTRIES.stream()
                .map(entry -> entry.code().name())
                .filter(known -> shape.contains("x") && known.startsWith(shape))
                .collect(Collectors.joining(", "));
        return new BadInputException("the catalogue has no code " + name + "; "
                + (near.isEmpty() ? "see 'vsldpc list'" : "it has " + near) + ", or make one with 'vsldpc search'");
    }

    private static QcCode build(String name, String matrix) {
        Matcher size = FULL_NAME.matcher(name);
        if (!size.matches()) {
            throw new IllegalStateException("the catalogue has a malformed name: " + name);
        }
        int rows = Integer.parseInt(size.group(1));
        int columns = Integer.parseInt(size.group(2));
        int circulant = Integer.parseInt(size.group(3));
        String[] words = matrix.split(" ", -1);
        int[][] lists = Arrays.stream(words).skip(1).map(Residues::parse).toArray(int[][]::new);
        QcCode code = switch (words[0]) {
            case "geometric" -> VerticalSymmetry.geometric(rows, columns, circulant, lists[0], lists[1][0]);
            case "product" -> VerticalSymmetry.product(rows, circulant, lists[0], lists[1]);
            case "upper" -> VerticalSymmetry.fromUpper(rows, circulant, lists);
            case "rows" -> QcCode.of(name, circulant, lists);
            default -> throw new IllegalStateException(name + " has the unknown form " + words[0]);
        };
        return code.withName(name).withClaimedGirth(8);
    }
}
