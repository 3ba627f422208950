package org.vsldpc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vsldpc.cli.Run.vsldpc;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vsldpc.codes.catalogue.Catalogue;
import org.vsldpc.codes.catalogue.CatalogueEntry;
import org.vsldpc.codes.cycles.Girth;
import org.vsldpc.codes.format.MatrixFiles;

/** The commands construct, search, list and reproduce. */
class PaperCommandsTest {
    @TempDir
    Path folder;

    private static Run run(String line, Object... more) {
        return vsldpc(
                Stream.concat(Stream.of(line.split(" ", -1)), Stream.of(more)).toArray());
    }

    @Test
    void everyCatalogueEntryIsMadeAgainByItsCommand() {
        Path file = folder.resolve("code.qc");
        for (CatalogueEntry entry : Catalogue.entries()) {
            assertThat(run(entry.command(), "-o", file).status())
                    .as(entry.command())
                    .isZero();
            assertThat(MatrixFiles.read(file)).as(entry.command()).isEqualTo(entry.code());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "construct magic --columns 5; choose sequence, sidon",
                "construct td; needs --columns",
                "construct td --columns 9 --rows 4; td makes 3",
                "construct td --columns 9 --alphas 1; no use for --alphas",
                "construct td --columns 9 --circulant 56; an odd P >= 55",
                "construct es --columns 9 --circulant 47; P >= 55",
                "construct es --columns 2000; block columns",
                "construct sequence --beta 0,1,2; 2*1 = 0 + 2",
                "construct sequence --beta 0,one; no list of integers",
                "construct sidon --columns 7 --circulant 43; choose P = 48",
                "construct gcd --columns 6; only for odd L",
                "construct dds --set 0,1,3 --set 0,2,7; no disjoint difference sets",
                "construct max-function --columns 6 --circulant 64; needs an odd P",
                "construct base-expansion --rows 6 --columns 8; odd J",
                "construct theorem2 --columns 11 --circulant 167; only at P = 165",
                "construct geometric --columns 10 --alphas 1,24 --beta 3 --circulant 62; -cycle",
                "search --rows 9 --columns 12; from 3 to 8",
                "search --rows 4 --columns 9 --circulant 24; P >= (J-1)(L-1)+1 = 25",
                "search --rows 4 --columns 9 --budget 0; one trial or more",
                "search --rows 4 --columns 9 --family orbit --exhaustive; the free or the general family",
                "search --rows 6 --columns 20 --exhaustive; reaches P = 64",
                "search --rows 4 --columns 9 --time soon; not a time",
                "reproduce --max-columns 1; from 3 to 500"
            })
    void aParameterOutOfRangeGetsOneLine(String line, String explanation) {
        Run run = run(line, "-o", folder.resolve("code.qc"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(explanation);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aSearchPrintsCommandsThatFindTheSameCode() throws IOException {
        JsonNode found = run("search --rows 4 --columns 6 --family free --budget 40 --json")
                .json();
        for (String key : List.of("command", "replay")) {
            Run again = run(found.get(key).asText().replaceFirst("vsldpc ", ""), "--json", "--threads", 1);
            assertThat(again.json().get("fingerprint")).isEqualTo(found.get("fingerprint"));
        }
    }

    @Test
    void findingNothingIsStatusOneAndWritesNothing() throws IOException {
        Run run =
                run("search --rows 4 --columns 9 --family geometric --circulant 60 --json -o", folder.resolve("x.qc"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get("found").asBoolean()).isFalse();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void onlyASearchThatTriedEverythingSaysThatNoCodeExists() throws IOException {
        String search = "search --rows 4 --columns 5 --family general --json ";
        assertThat(run(search + "--exhaustive").json().get("minimal").asBoolean())
                .isTrue();
        assertThat(run(search + "--exhaustive --circulant 21")
                        .json()
                        .get("minimal")
                        .asBoolean())
                .isFalse();
        assertThat(run(search + "--budget 10").json().get("minimal").asBoolean())
                .isFalse();
        assertThat(run(search + "--exhaustive --circulant 19").err()).contains("there is no (4,5) general code");
        assertThat(run(search + "--budget 3 --circulant 19").err()).contains("found no (4,5) general code");
    }

    @Test
    void aSearchLeavesSomeoneElsesFileAlone() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.qc"), "mine");
        assertThat(run("search --rows 4 --columns 9 -o", notes).status()).isEqualTo(2);
        assertThat(notes).hasContent("mine");
    }

    @Test
    @Timeout(300)
    void aSearchThatIsEndedBySignalKeepsItsBestCode() throws Exception {
        Path file = folder.resolve("best.qc");
        Path progress = folder.resolve("progress");
        List<String> java = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dvsldpc.terminal=true",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        List<String> search = List.of("search", "--rows=4", "--columns=9", "--time=5m", "--threads=1", "-o=" + file);
        Process process = new ProcessBuilder(
                        Stream.concat(java.stream(), search.stream()).toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(progress.toFile())
                .start();
        try {
            while (!Files.readString(progress).contains("best P")) {
                assertThat(process.waitFor(100, TimeUnit.MILLISECONDS)).isFalse();
            }
            process.destroy();
            assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(Girth.of(MatrixFiles.read(file)).length()).isEqualTo(8);
    }

    @Test
    void theListShowsEachCodeBesideThePublishedSize() throws IOException {
        assertThat(run("list --rows 4 --columns 10").out())
                .containsPattern("vs:4x10:61 +4 +10 +61 +610 +369 +0.605 +\\d+ +table +52 +Kharin");
        JsonNode shortest =
                run("list --rows 6 --columns 13 --shortest --json").json().get("codes");
        assertThat(shortest.findValuesAsText("name"))
                .containsExactly(Catalogue.code("vs:6x13").name());
    }

    @Test
    void theClaimsHoldForShortRows() throws IOException {
        checkClaims(run("reproduce --max-frames 0 --max-columns 12 --json -o", folder));
    }

    @Test
    @Tag("long")
    void theClaimsHoldInFull() throws IOException {
        checkClaims(run("reproduce --max-frames 0 --json -o", folder));
    }

    private void checkClaims(Run run) throws IOException {
        assertThat(run.status()).isZero();
        assertThat(run.json().get("claims"))
                .hasSize(21)
                .filteredOn(claim -> !claim.get("verdict").asText().equals("holds"))
                .map(claim -> claim.get("source").asText() + " "
                        + claim.get("verdict").asText())
                .containsExactly("Example 2 superseded", "Example 4 superseded");
        assertThat(folder.resolve("fig1.svg")).content().contains("<svg", "TD");
        assertThat(folder.resolve("fig2.svg")).content().contains("<svg", "Theorem 2");
    }
}
