package org.vsldpc.codes.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The smallest published circulant size that we know of for a (J, L) code of girth 8.
 *
 * @param benchmark the smaller of the HS and IRS sizes that the paper compares itself with
 */
public record PublishedSize(int rows, int columns, int circulant, String source, OptionalInt benchmark) {
    private static final List<PublishedSize> ALL = DataFile.records("published.txt").stream()
            .map(fields -> new PublishedSize(
                    Integer.parseInt(fields.get(0)),
                    Integer.parseInt(fields.get(1)),
                    Integer.parseInt(fields.get(2)),
                    fields.get(3),
                    fields.get(4).equals("-") ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(fields.get(4)))))
            .toList();

    public static Optional<PublishedSize> of(int rows, int columns) {
        return ALL.stream()
                .filter(size -> size.rows == rows && size.columns == columns)
                .findFirst();
    }
}
