package org.vsldpc.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.Defaults;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.model.Widths;
import org.vsldpc.model.tuning.TuningFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The decoder's number formats. A flag outranks a tuning file, then a generated folder, then the code's defaults. */
final class ArithmeticOptions {
    @Mixin
    private WidthOptions widths = new WidthOptions();

    @Option(
            names = "--llr-scale",
            paramLabel = "X",
            description = "Integer LLR = round(true LLR * X). Default: chosen for the code and the widths.")
    private @Nullable Double llrScale;

    @Option(
            names = {"--normalisation", "--normalization"},
            paramLabel = "F[,F...]",
            description = "Min-sum factor in sixteenths (12, 12/16 or 0.75): one, or one for each layer."
                    + " Default: chosen for the code; 16 if only --offset is given.")
    private @Nullable String normalisation;

    @Option(
            names = "--offset",
            paramLabel = "N",
            description = "Subtracted after the factor, in sixteenths of an LLR step, -15 to 255."
                    + " Default: chosen for the code; 0 if only --normalisation is given.")
    private @Nullable Integer offset;

    @Option(names = "--tuning", paramLabel = "FILE", description = "Take all of these from 'vsldpc tune -o FILE'.")
    private @Nullable Path tuning;

    /** The arithmetic for a code, given what a generated folder has stored, if the code came from one. */
    FixedPoint resolve(QcCode code, Optional<FixedPoint> stored) {
        Optional<FixedPoint> earlier = tuning == null ? stored : Optional.of(TuningFile.read(tuning, code));
        Widths chosen = widths.resolve(code, earlier);
        // A scale and a correction that were chosen for other widths do not carry over.
        Optional<FixedPoint> kept =
                earlier.filter(old -> old.llrBits() == chosen.llrBits() && old.messageBits() == chosen.messageBits());
        FixedPoint base = kept.orElseGet(() -> Defaults.arithmetic(code, chosen));
        // The default factor and offset only make sense as a pair.
        boolean neutral = kept.isEmpty() && (normalisation != null || offset != null);
        FixedPoint result = new FixedPoint(
                chosen.llrBits(),
                chosen.messageBits(),
                chosen.posteriorBits(),
                llrScale != null ? llrScale : base.llrScale(),
                normalisation != null ? factors(normalisation) : neutral ? List.of(16) : base.normalisation(),
                offset != null ? offset : neutral ? 0 : base.offset());
        result.requireLayers(code.rows());
        return result;
    }

    /** The iteration limit, given what a generated folder has stored, if the code came from one. */
    int iterations(OptionalInt stored) {
        return widths.iterations(stored);
    }

    private static List<Integer> factors(String text) {
        return Arrays.stream(text.split(",", -1))
                .map(word -> sixteenths(word.strip()))
                .toList();
    }

    private static int sixteenths(String word) {
        if (word.matches("\\d{1,6}(/16)?")) {
            return Integer.parseInt(word.replace("/16", ""));
        }
        double scaled = word.matches("[01]?\\.\\d{1,12}") ? 16 * Double.parseDouble(word) : Double.NaN;
        if (scaled != Math.rint(scaled)) {
            throw new BadInputException("--normalisation '" + word
                    + "' is not a whole number of sixteenths; write 1 to 16, as in 12, 12/16 or 0.75");
        }
        return (int) scaled;
    }
}
