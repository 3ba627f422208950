package org.vsldpc.simtb;

import java.util.Map;
import java.util.TreeMap;
import org.vsldpc.bundle.Core;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.simtb.stimulus.User;

/**
 * Values for the Verilog parameters of the top modules. A 0 leaves the generated default.
 *
 * @param inputWidth {@code S_DATA_WIDTH}
 * @param outputWidth {@code M_DATA_WIDTH}
 * @param maxIterations the decoder's {@code MAX_ITERATIONS}
 */
@PublicApi
public record TopParameters(int inputWidth, int outputWidth, int maxIterations) {
    public static final TopParameters DEFAULTS = new TopParameters(0, 0, 0);

    private static final int MAX_WIDTH = 8192;

    public TopParameters {
        requireWidth("--s-data-width", inputWidth);
        requireWidth("--m-data-width", outputWidth);
        BadInputException.requireRange("--max-iterations", maxIterations, 0, User.MAX_ITERATIONS);
    }

    private static void requireWidth(String flag, int width) {
        if (width < 0 || width > MAX_WIDTH || width % 8 != 0) {
            throw new BadInputException(flag + " is " + width + "; choose a multiple of 8 up to " + MAX_WIDTH
                    + ", or 0 for a block column a beat");
        }
    }

    /** The parameters that are set, by their Verilog names. */
    Map<String, Integer> of(Core core) {
        Map<String, Integer> values = new TreeMap<>(Map.of(
                "S_DATA_WIDTH", inputWidth,
                "M_DATA_WIDTH", outputWidth,
                "MAX_ITERATIONS", core == Core.DECODER ? maxIterations : 0));
        values.values().removeIf(value -> value == 0);
        return values;
    }
}
