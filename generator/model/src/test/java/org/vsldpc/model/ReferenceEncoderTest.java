package org.vsldpc.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vsldpc.codes.QcCode;

class ReferenceEncoderTest {
    private static final Path PUBLIC = Path.of(System.getProperty("vsldpc.root", "."), "..", "shared", "public");

    @ParameterizedTest
    @ValueSource(strings = {"wifi_648_r12", "wifi_648_r56"})
    void givesOtherPeoplesCodewords(String name) throws IOException {
        assumeTrue(Files.isDirectory(PUBLIC), "the shared folder is absent");
        int[][] table = Files.readAllLines(PUBLIC.resolve(name + ".qc")).stream()
                .filter(line -> !line.isBlank())
                .skip(1)
                .map(line -> Arrays.stream(line.trim().split("\\s+", -1))
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .toArray(int[][]::new);
        ReferenceEncoder encoder = new ReferenceEncoder(QcCode.of(name, 27, table));
        List<String> pairs = Files.readAllLines(PUBLIC.resolve(name + ".vectors"));
        assertThat(pairs).hasSize(20);
        for (String pair : pairs) {
            String[] words = pair.trim().split("\\s+", -1);
            assertThat(encoder.encode(bits(words[0]))).isEqualTo(bits(words[1]));
            assertThat(encoder.message(bits(words[1]))).isEqualTo(bits(words[0]));
        }
    }

    private static byte[] bits(String text) {
        byte[] bits = new byte[text.length()];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = (byte) (text.charAt(i) - '0');
        }
        return bits;
    }
}
