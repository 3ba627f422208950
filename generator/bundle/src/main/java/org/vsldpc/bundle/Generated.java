package org.vsldpc.bundle;

import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.vsldpc.codes.PublicApi;

/**
 * A folder that was written.
 *
 * @param warnings a line each, such as a 4-cycle in the code or an edited file that was set aside
 */
@PublicApi
public record Generated(Path dir, Manifest manifest, List<String> warnings) {
    public Generated {
        warnings = List.copyOf(warnings);
    }

    /** A summary for people. */
    public String text() {
        Timing timing = manifest.timing();
        var decimal = new DecimalFormat("0.####", DecimalFormatSymbols.getInstance(Locale.ROOT));
        int k = manifest.infoPositions().size();
        return String.join(
                "\n",
                "code     " + manifest.code().name() + ": n = "
                        + manifest.code().length() + ", k = " + k + ", rate "
                        + decimal.format((double) k / manifest.code().transmittedLength()),
                "encoder  " + manifest.encoderTop() + ": " + timing.encoderCyclesPerFrame() + " cycles a frame",
                "decoder  " + manifest.decoderTop() + ": " + timing.cyclesPerIteration() + " cycles an iteration, "
                        + decimal.format(timing.decoderCyclesPerFrame()) + " a frame at " + manifest.iterations()
                        + " iterations",
                "LLRs     round(true LLR * "
                        + decimal.format(manifest.arithmetic().llrScale()) + "), positive for bit 0, saturated to +-"
                        + manifest.arithmetic().maxLlr(),
                "folder   " + dir + "; start with its " + Datasheet.FILE,
                "");
    }
}
