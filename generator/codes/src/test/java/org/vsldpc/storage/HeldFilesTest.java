package org.vsldpc.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeldFilesTest {
    private final HeldFiles held = new HeldFiles(3);
    private int attempts;

    @Test
    void aMoveThatIsRefusedForAMomentSucceeds() throws IOException {
        held.outwait(failing(2, new AccessDeniedException("a")));
        assertThat(attempts).isEqualTo(3);
    }

    @Test
    void aFileThatStaysHeldIsReported() {
        IOException refusal = new AccessDeniedException("a");
        assertThatThrownBy(() -> held.outwait(failing(3, refusal))).isSameAs(refusal);
        assertThat(attempts).isEqualTo(3);
    }

    @Test
    void aMissingFileOrAnotherDriveIsNotWaitedFor() {
        for (IOException lasting :
                List.of(new NoSuchFileException("a"), new AtomicMoveNotSupportedException("a", "b", "another drive"))) {
            attempts = 0;
            assertThatThrownBy(() -> held.outwait(failing(1, lasting))).isSameAs(lasting);
        }
    }

    private HeldFiles.Move failing(int times, IOException failure) {
        return () -> {
            if (++attempts <= times) {
                throw failure;
            }
        };
    }
}
