package org.vsldpc.bundle;

import java.util.List;
import org.vsldpc.hdl.decoder.DecoderRtl;
import org.vsldpc.hdl.encoder.EncoderRtl;
import org.vsldpc.plan.RtlFiles;
import org.vsldpc.plan.RtlOptions;
import org.vsldpc.plan.RtlOptions.Language;
import org.vsldpc.plan.decoder.DecoderPlan;
import org.vsldpc.plan.encoder.EncoderPlan;

/** The plans of both cores. */
record Cores(Settings settings, EncoderPlan encoder, DecoderPlan decoder) {
    /** The decoder goes first, since it is quick to refuse an architecture that does not fit the code. */
    static Cores plan(Settings settings) {
        DecoderPlan decoder = DecoderPlan.of(settings.code(), settings.architecture());
        return new Cores(
                settings,
                EncoderPlan.of(settings.code(), settings.architecture().parityBitsPerCycle()),
                decoder);
    }

    Timing timing() {
        return new Timing(
                decoder.architecture().framesInFlight(),
                decoder.cyclesPerIteration(),
                decoder.cyclesPerFrame(settings.iterations()),
                decoder.latency(settings.iterations()),
                encoder.cyclesPerFrame(),
                encoder.latency());
    }

    List<RtlFiles> rtl(Language language) {
        var options = new RtlOptions(settings.name(), language, settings.memories() == Memories.EXTERNAL);
        return List.of(
                EncoderRtl.generate(encoder, options), DecoderRtl.generate(decoder, settings.arithmetic(), options));
    }
}
