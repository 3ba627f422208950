package org.vsldpc.cli;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.Defaults;
import org.vsldpc.model.FixedPoint;
import org.vsldpc.model.Widths;
import picocli.CommandLine.Option;

/** What a decoder may spend: bits and iterations. */
final class WidthOptions {
    private static final int MAX_ITERATIONS = 10_000;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "Iteration limit. Default: " + Defaults.ITERATIONS + ".")
    private @Nullable Integer iterations;

    @Option(names = "--llr-bits", paramLabel = "B", description = "Bits of a channel LLR, 2 to 8.")
    private @Nullable Integer llrBits;

    @Option(names = "--message-bits", paramLabel = "B", description = "Bits of a check message, 2 to 8.")
    private @Nullable Integer messageBits;

    @Option(
            names = "--posterior-bits",
            paramLabel = "B",
            description = "Bits of a posterior, up to 16. Widths that are left out are chosen to suit the code.")
    private @Nullable Integer posteriorBits;

    Widths resolve(QcCode code, Optional<FixedPoint> earlier) {
        if (earlier.isEmpty()) {
            return Defaults.widths(code, given(llrBits), given(messageBits), given(posteriorBits));
        }
        FixedPoint old = earlier.get();
        int llr = given(llrBits).orElse(old.llrBits());
        int message = given(messageBits).orElse(old.messageBits());
        int growth = Math.max(0, Math.max(llr - old.llrBits(), message - old.messageBits()));
        return new Widths(llr, message, given(posteriorBits).orElse(Math.min(16, old.posteriorBits() + growth)));
    }

    int iterations(OptionalInt stored) {
        int limit = given(iterations).orElse(stored.orElse(Defaults.ITERATIONS));
        return BadInputException.requireRange("--iterations", limit, 1, MAX_ITERATIONS);
    }

    private static OptionalInt given(@Nullable Integer flag) {
        return flag == null ? OptionalInt.empty() : OptionalInt.of(flag);
    }
}
