package org.vsldpc.synth.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.QcCode;
import org.vsldpc.model.Defaults;
import org.vsldpc.plan.Preset;
import org.vsldpc.plan.decoder.DecoderPlan;

class EstimateTest {
    /** The figures are what Yosys 0.23 made of these decoders. */
    @ParameterizedTest
    @CsvSource({
        "wifi:648:1/2, EFFICIENT, 3891, 2",
        "vs:6x12:169, EFFICIENT, 18199, 10",
        "'wifi:1944:3/4@k=816,n=1248', EFFICIENT, 15050, 6",
        "vs:4x5:21, FAST, 13239, 0",
        "vs:6x12:169, FAST, 168865, 0"
    })
    void itIsNearSynthesis(String name, Preset preset, int luts, int blockRams) {
        QcCode code = Codes.byName(name);

        Estimate estimate = Estimate.of(DecoderPlan.of(code, preset.architecture(code)), Defaults.arithmetic(code));

        assertThat(estimate.luts()).isCloseTo(luts, withinPercentage(10));
        assertThat(estimate.bram18k()).isEqualTo(blockRams);
    }
}
