package org.vsldpc.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.Codes;
import org.vsldpc.model.Decisions;
import org.vsldpc.storage.Json;
import org.vsldpc.tools.Tool;

class ManifestTest {
    @TempDir
    static Path folder;

    private static ObjectNode json;

    @TempDir
    Path dir;

    @BeforeAll
    static void generate() throws IOException {
        Generator.generate(Folders.settings(Folders.TINY), folder);
        json = (ObjectNode) Json.MAPPER.readTree(folder.resolve(Manifest.FILE).toFile());
    }

    @Test
    void hasTheKeysThatScriptsRelyOn() {
        assertThat(json.fieldNames())
                .toIterable()
                .contains("format_version", "files", "llr_bits", "llr_scale", "iterations", "cycles_per_iteration");
        assertThat(json.at("/encoder_top").asText()).isEqualTo("tiny_encoder");
        assertThat(json.at("/decoder_top").asText()).isEqualTo("tiny_decoder");
        assertThat(json.at("/code/k").asInt()).isEqualTo(12);
        assertThat(json.at("/info_positions")).hasSize(12);
    }

    @Test
    void itsHashesAreThoseOfSha256sum() {
        Manifest manifest = Manifest.read(folder);
        var sha256sum = new Tool("sha256sum", "coreutils", "--version");

        assertThat(Folders.run(folder, sha256sum, manifest.hashes().keySet()).lines())
                .containsExactlyElementsOf(manifest.hashes().entrySet().stream()
                        .map(entry -> entry.getValue() + "  " + entry.getKey())
                        .toList());
        assertThat(Evidence.of(folder).rtlHash())
                .isEqualTo(Sha256.of(Folders.run(folder, sha256sum, manifest.files())));
    }

    @Test
    void eachKeyThatIsReadIsChecked() throws IOException {
        for (var entry : json.properties()) {
            if (!entry.getKey().matches("fingerprint|encoder_top|decoder_top")) {
                assertRefused(json.deepCopy().without(entry.getKey()).toString(), entry.getKey());
                assertRefused(json.deepCopy().putNull(entry.getKey()).toString(), entry.getKey());
            }
        }
    }

    /** Release 0.1.0 would decode these to other bits, or rebuild them with other ports. */
    @Test
    void onlyWhatTheFirstReleaseWouldMisreadHasFormatTwo() {
        Settings plain = Settings.of(Folders.TINY);
        List<Settings> newer = List.of(
                plain.withDma(true),
                plain.withDecisions(Decisions.SOFT),
                plain.withArithmetic(plain.arithmetic().withMessageLevels(List.of(0, 2, 7))),
                Settings.of(List.of(Folders.TINY, Folders.PUNCTURED)),
                Settings.of(Codes.byName("ccsds:tc:128")),
                Settings.of(Codes.byName("vs:4x5:21@k=16")));

        assertThat(json.get("format_version").asInt()).isEqualTo(1);
        assertThat(newer).allMatch(settings -> ManifestJson.formatVersion(settings) == 2);
    }

    @Test
    void aNewerOrBrokenFileIsRefused() throws IOException {
        assertRefused(json.deepCopy().put("format_version", 3).toString(), "use a newer vsldpc");
        assertRefused("{\n\"format_version\": ", "manifest.json:2: not JSON");
        assertRefused("", "is empty");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../outside.v", "/outside.v", "rtl/../../outside.v", "-f", "a b.v", ""})
    void aPathMustStayInsideTheFolder(String path) throws IOException {
        ObjectNode listed = json.deepCopy();
        listed.withArray("files").add(path);
        assertRefused(listed.toString(), "inside the folder");

        ObjectNode hashed = json.deepCopy();
        hashed.withObject("sha256").put(path, "0");
        assertRefused(hashed.toString(), "inside the folder");
    }

    private void assertRefused(String text, String message) throws IOException {
        Files.writeString(dir.resolve(Manifest.FILE), text);
        assertThatThrownBy(() -> Manifest.read(dir))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(Manifest.FILE)
                .hasMessageContaining(message)
                .hasMessageNotContaining("\n");
    }
}
