package org.vsldpc.codes.format;

import java.util.Optional;
import java.util.OptionalInt;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.codes.QcCode;

/**
 * What a matrix file may leave unsaid. Start from {@link #DEFAULTS}.
 *
 * @param circulant P, for a file that does not state it
 * @param matrix which matrix of several: its number from 1, its variable's name, or {@code all} to stack them
 */
@PublicApi
public record ReadOptions(
        OptionalInt circulant, Negative negative, ShiftDirection direction, Optional<String> matrix, Layout layout) {

    public static final ReadOptions DEFAULTS =
            new ReadOptions(OptionalInt.empty(), Negative.AUTO, ShiftDirection.RIGHT, Optional.empty(), Layout.AUTO);

    /** What a negative entry is. AUTO decides where the table leaves no doubt, and refuses elsewhere. */
    public enum Negative {
        AUTO,
        ZERO,
        SHIFT
    }

    /** Which way the file's exponents shift the identity. */
    public enum ShiftDirection {
        RIGHT,
        LEFT
    }

    /** What plain lines of numbers are. BINARY is H itself; ALIST insists that the columns come first. */
    public enum Layout {
        AUTO,
        QC,
        TABLE,
        BINARY,
        ALIST
    }

    public ReadOptions {
        circulant.ifPresent(size -> BadInputException.requireRange("--circulant", size, 1, QcCode.MAX_LENGTH));
    }

    public ReadOptions withCirculant(int size) {
        return new ReadOptions(OptionalInt.of(size), negative, direction, matrix, layout);
    }

    public ReadOptions withNegative(Negative meaning) {
        return new ReadOptions(circulant, meaning, direction, matrix, layout);
    }

    public ReadOptions withDirection(ShiftDirection way) {
        return new ReadOptions(circulant, negative, way, matrix, layout);
    }

    public ReadOptions withMatrix(String choice) {
        return new ReadOptions(circulant, negative, direction, Optional.of(choice), layout);
    }

    public ReadOptions withLayout(Layout lines) {
        return new ReadOptions(circulant, negative, direction, matrix, lines);
    }
}
