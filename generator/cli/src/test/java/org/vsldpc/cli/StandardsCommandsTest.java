package org.vsldpc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vsldpc.cli.Run.vsldpc;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What docs/sizes.md and docs/standards.md tell a user to type. */
class StandardsCommandsTest {
    @TempDir
    Path folder;

    @Test
    void twoTransmissionsThatFailAloneDecodeTogether() throws IOException {
        String block = "nr:bg2:8@k=64";
        String message = new Random(1).ints(64, 0, 2).mapToObj(String::valueOf).collect(Collectors.joining());
        Path input = Files.writeString(folder.resolve("message.txt"), message + "\n");
        int[] sums = new int[52 * 8];
        for (String transmission : new String[] {block + ",n=56", block + ",n=60,rv=2,qm=4"}) {
            assertThat(vsldpc("inspect", transmission).out()).containsPattern("decodable alone +no");
            String bits = vsldpc("encode", transmission, "--input", input).out().strip();
            JsonNode positions = sentPositions(transmission);
            assertThat(positions).hasSize(bits.length());
            for (int i = 0; i < bits.length(); i++) {
                sums[positions.get(i).intValue()] += bits.charAt(i) == '0' ? 15 : -15;
            }
        }
        String llrs = sentPositions(block)
                .valueStream()
                .map(position -> String.valueOf(sums[position.intValue()]))
                .collect(Collectors.joining(" ", "", "\n"));
        Path frame = Files.writeString(folder.resolve("llrs.txt"), llrs);
        assertThat(vsldpc("decode", block, "--input", frame).out()).isEqualToIgnoringNewLines(message);
    }

    @Test
    void whatNoCoreSendsGetsTheCoreToMakeAndTheStepsAroundIt() {
        String interleaved = "nr:bg1:72@k=1500,n=3000,qm=4";
        Path core = folder.resolve("core");
        for (Run run : List.of(
                vsldpc("generate", interleaved, "-o", core),
                vsldpc("generate", "wifi:648:1/2", interleaved, "-o", core),
                vsldpc("explore", interleaved, "--synthesize", "none"))) {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("generate nr:bg1:72@k=1500,n=3000. After its encoder, interleave the bits");
        }
        assertThat(core).doesNotExist();
    }

    @Test
    void inspectShowsWhatIsSent() {
        assertThat(vsldpc("inspect", "wifi:1944:3/4@k=816,n=1248").out())
                .containsPattern("sent bits +1248: 0-815, 1458-1889")
                .containsPattern("shortened bits +642: 816-1457")
                .containsPattern("punctured bits +54: 1890-1943")
                .containsPattern("rate +0.6538");
    }

    @Test
    void listHasTheStandardsCodesOfAShape() throws IOException {
        JsonNode standards =
                vsldpc("list", "--rows", 4, "--columns", 8, "--json").json().get("standards");
        assertThat(standards.findValuesAsText("name")).containsExactly("ccsds:tc:128", "ccsds:tc:256", "ccsds:tc:512");
        assertThat(vsldpc("list", "--rows", 46).out()).contains("nr:bg1:384");
    }

    private static JsonNode sentPositions(String code) throws IOException {
        return vsldpc("inspect", code, "--json").json().at("/fit/sent");
    }
}
