package org.vsldpc.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ShiftNetworkTest {
    private static int rotation(ShiftNetwork network, int shift) {
        int select = network.select(shift);
        int total = 0;
        for (int stage = network.stages().size() - 1; stage >= 0; stage--) {
            total += network.stages().get(stage).get(select % (1 << network.selectBits(stage)));
            select >>= network.selectBits(stage);
        }
        return total % network.size();
    }

    @Test
    void theStagesAddUpToEveryShiftOfEverySize() {
        for (int size = 1; size <= 300; size++) {
            var network = ShiftNetwork.full(size);
            for (int shift = 0; shift < size; shift++) {
                assertThat(rotation(network, shift)).isEqualTo(shift);
            }
        }
    }

    @Test
    void aFewShiftsGetOneMultiplexer() {
        var network = ShiftNetwork.covering(169, List.of(168, 0, 23, 23, 100));
        assertThat(network.lutsPerBit()).isEqualTo(1);
        assertThat(ShiftNetwork.full(169).lutsPerBit()).isEqualTo(4);
        assertThat(rotation(network, 100)).isEqualTo(100);
        assertThatThrownBy(() -> network.select(5)).isInstanceOf(IllegalArgumentException.class);
    }
}
