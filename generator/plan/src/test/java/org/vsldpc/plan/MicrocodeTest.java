package org.vsldpc.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class MicrocodeTest {
    private static int read(Microcode.Image image, String field, int word) {
        int value = 0;
        var columns = image.layout().get(field);
        for (int bit = 0; bit < columns.size(); bit++) {
            int column = columns.get(bit);
            boolean set = column == Microcode.Image.ONE
                    || (column >= 0 && image.columns().get(column).get(word));
            value |= (set ? 1 : 0) << bit;
        }
        return value;
    }

    @Test
    void packingKeepsEveryValueThatWasSet() {
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            var program = new Microcode(1 + random.nextInt(8));
            var values = new int[6][program.length()];
            for (int field = 0; field < values.length; field++) {
                for (int word = 0; word < program.length(); word++) {
                    values[field][word] = random.nextBoolean() ? random.nextInt(8) : -1;
                    if (values[field][word] >= 0) {
                        program.field("f" + field, 3).set(word, values[field][word]);
                    }
                }
            }
            var image = program.pack();
            for (int field = 0; field < values.length; field++) {
                for (int word = 0; word < program.length(); word++) {
                    if (values[field][word] >= 0) {
                        assertThat(read(image, "f" + field, word)).isEqualTo(values[field][word]);
                    }
                }
            }
        }
    }

    @Test
    void constantAndRepeatedBitsAreNotStoredButAFlagKeepsItsZeros() {
        var program = new Microcode(4);
        program.field("constant", 2).set(1, 2);
        program.flag("pulse").set(6, true);
        program.field("echo", 1).set(2, 1);
        program.field("echo", 1).set(3, 0);
        var image = program.pack();
        assertThat(image.columns()).hasSize(1);
        assertThat(read(image, "pulse", 2)).isOne();
        assertThat(image.columns().get(0).cardinality()).isOne();
    }
}
