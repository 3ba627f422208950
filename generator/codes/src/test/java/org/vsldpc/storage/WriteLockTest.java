package org.vsldpc.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WriteLockTest {
    @TempDir
    Path folder;

    @Test
    void aSecondTakerIsRefusedUnderAnySpellingUntilTheFirstLetsGo() {
        Path file = folder.resolve("new/results.json");
        WriteLock first = WriteLock.onFile(file);
        assertThatThrownBy(() -> WriteLock.onFile(folder.resolve("new/../new/results.json")))
                .hasMessageContaining("another vsldpc is writing");
        WriteLock.onFile(file.resolveSibling("other.json")).close();
        first.close();
        WriteLock.onFile(file).close();
        assertThat(file.getParent()).isEmptyDirectory();
    }

    @Test
    void theLockOfAnotherProcessHoldsUntilThatIsKilled() throws IOException, InterruptedException {
        Path source = Files.writeString(folder.resolve("Holder.java"), """
                class Holder {
                    public static void main(String[] args) throws Exception {
                        var lock = org.vsldpc.storage.WriteLock.onFolder(java.nio.file.Path.of(args[0]));
                        System.out.print('!');
                        System.out.flush();
                        Thread.sleep(60_000);
                        lock.close();
                    }
                }
                """);
        Path guarded = folder.resolve("core");
        Process holder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString(),
                        guarded.toString())
                .start();
        try {
            assertThat(holder.getInputStream().read()).isEqualTo('!');
            assertThatThrownBy(() -> WriteLock.onFolder(guarded)).hasMessageContaining("another vsldpc is writing");
        } finally {
            assertThat(holder.destroyForcibly().waitFor(1, TimeUnit.MINUTES)).isTrue();
        }
        assertThat(guarded).isDirectoryContaining("glob:**.vsldpc-lock");
        WriteLock.onFolder(guarded).close();
        assertThat(guarded).isEmptyDirectory();
    }
}
