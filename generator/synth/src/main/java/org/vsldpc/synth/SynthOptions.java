package org.vsldpc.synth;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.vsldpc.bundle.Core;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;

/**
 * How to synthesize. Start from {@link #of}.
 *
 * @param breakdown whether to synthesize a second time, unflattened, for the share of each module
 * @param liberty the ASIC library; empty for osu018
 * @param periodNs the clock period that ASIC mapping aims at
 * @param seed the seed of iCE40 placement
 * @param timeout the limit on each run of a tool
 */
@PublicApi
public record SynthOptions(
        Target target,
        Set<Core> cores,
        boolean breakdown,
        Optional<Path> liberty,
        double periodNs,
        int seed,
        Duration timeout) {
    public static final double DEFAULT_PERIOD_NS = 2;
    public static final int DEFAULT_TIMEOUT_MINUTES = 120;

    public SynthOptions {
        cores = Set.copyOf(cores);
        if (!(periodNs >= 0.01 && periodNs <= 1000)) {
            throw new BadInputException("--period is " + periodNs + "; choose a value from 0.01 to 1000 ns");
        }
        if (liberty.isPresent() && target != Target.ASIC) {
            throw new BadInputException("--liberty is for --target asic; leave it out");
        }
    }

    /** Both cores, flattened. */
    public static SynthOptions of(Target target) {
        return new SynthOptions(
                target,
                EnumSet.allOf(Core.class),
                false,
                Optional.empty(),
                DEFAULT_PERIOD_NS,
                1,
                Duration.ofMinutes(DEFAULT_TIMEOUT_MINUTES));
    }

    public SynthOptions only(Core core) {
        return new SynthOptions(target, Set.of(core), breakdown, liberty, periodNs, seed, timeout);
    }

    public SynthOptions withBreakdown() {
        return new SynthOptions(target, cores, true, liberty, periodNs, seed, timeout);
    }
}
