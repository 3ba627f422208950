package org.vsldpc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vsldpc.cli.Run.vsldpc;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vsldpc.bundle.Evidence;
import org.vsldpc.bundle.Manifest;

/** synth and explore, as a user runs them. */
class SynthCommandsTest {
    @TempDir
    Path folder;

    @Test
    void synthMeasuresTheVerilogInTheFolderAndStoresTheResult() throws IOException {
        Path dir = folder.resolve("my core");
        vsldpc("generate", tinyCode(), "-o", dir);
        JsonNode encoder = vsldpc("synth", dir, "--target", "asic", "--core", "encoder", "--json")
                .json();
        assertThat(encoder.has("decoder")).isFalse();
        assertThat(encoder.at("/encoder/period_ns").asDouble()).isBetween(0.5, 4.0);
        assertThat(vsldpc("synth", dir, "--target", "asic", "--core", "decoder").out())
                .contains("Fmax", "RAM bits");
        JsonNode stored = Evidence.of(dir).read(Evidence.Kind.SYNTH_ASIC).orElseThrow();
        assertThat(stored.at("/encoder/cells")).isEqualTo(encoder.at("/encoder/cells"));
        assertThat(stored.at("/decoder/memory_bits").asInt()).isPositive();

        Files.writeString(dir.resolve(Manifest.read(dir).files().get(0)), "module (", StandardOpenOption.APPEND);
        Run broken = vsldpc("synth", dir, "--target", "xc7");
        assertThat(broken.status()).isEqualTo(2);
        assertThat(broken.out()).isEmpty();
        assertThat(broken.err()).hasLineCount(1).contains("yosys", "synth.log");
    }

    @Test
    void exploreAgreesWithGenerateAndMarksOnlyUndominatedPoints() throws IOException {
        Path plot = folder.resolve("wifi.svg");
        JsonNode json = vsldpc("explore", "wifi:648:1/2", "--synthesize", "none", "--plot", plot, "--json")
                .json();
        List<JsonNode> points = json.get("points").valueStream().toList();
        assertThat(points).map(point -> point.get("preset").asText()).contains("small", "efficient", "fast");
        assertThat(points).allMatch(point -> point.get("luts_source").asText().equals("estimated"));
        assertThat(points)
                .map(point ->
                        List.of(point.get("lanes"), point.get("frames_in_flight"), point.get("columns_per_cycle")))
                .doesNotHaveDuplicates();
        int leastLatency = Integer.MAX_VALUE;
        for (JsonNode point : points) {
            if (point.get("latency").asInt() > leastLatency) {
                assertThat(point.get("best_for_latency").asBoolean()).isFalse();
            }
            leastLatency = Math.min(leastLatency, point.get("latency").asInt());
        }
        assertThat(points.get(0).get("best_for_throughput").asBoolean()).isTrue();
        assertThat(plot).content().contains("message bits");
        assertThat(folder.resolve("wifi-latency.svg")).content().contains("latency");

        Path dir = folder.resolve("smallest");
        JsonNode smallest = points.get(0);
        vsldpc(
                "generate",
                "wifi:648:1/2",
                "-o",
                dir,
                "--iterations",
                8,
                "--lanes",
                smallest.get("lanes"),
                "--frames-in-flight",
                smallest.get("frames_in_flight"));
        assertThat(Manifest.read(dir).timing().decoderLatency())
                .isEqualTo(smallest.get("latency").asInt());
        int luts = vsldpc("synth", dir, "--target", "xc7", "--core", "decoder", "--json")
                .json()
                .at("/decoder/luts")
                .asInt();
        assertThat(smallest.get("luts").asInt())
                .as("the LUT model follows the RTL")
                .isCloseTo(luts, withinPercentage(40));
    }

    @Test
    void exploreSaysWhichFiguresAreSynthesized() throws IOException {
        Path code = Files.writeString(folder.resolve("flat.qc"), "4 2 1\n0 0 0 -1\n-1 0 0 0\n");
        for (JsonNode point : vsldpc("explore", code, "--json").json().get("points")) {
            boolean anchor =
                    List.of("small", "efficient").contains(point.get("preset").asText());
            assertThat(point.get("luts_source").asText()).isEqualTo(anchor ? "synthesized" : "estimated");
            assertThat(point.get("flip_flops").isNull()).isEqualTo(!anchor);
        }
    }

    private Path tinyCode() throws IOException {
        return Files.writeString(folder.resolve("tiny.qc"), "4 2 3\n0 0 0 -1\n-1 1 2 0\n");
    }
}
