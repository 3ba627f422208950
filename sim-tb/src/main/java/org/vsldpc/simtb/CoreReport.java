package org.vsldpc.simtb;

import java.nio.file.Path;
import java.util.Optional;
import org.vsldpc.bundle.Core;
import org.vsldpc.codes.PublicApi;

/**
 * What co-simulation found of one core.
 *
 * @param timing measured only on a core with no mismatch
 * @param waves the VCD file, if one was asked for
 */
@PublicApi
public record CoreReport(
        Core core,
        String top,
        Tally tally,
        Optional<Mismatch> firstMismatch,
        Optional<MeasuredTiming> timing,
        Optional<Path> waves) {

    public boolean passed() {
        return firstMismatch.isEmpty();
    }
}
