package org.vsldpc.storage;

import java.io.File;
import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Windows refuses a move while any program has either file open, as a virus scanner has a new file for a moment. So a
 * move is tried again, after pauses that double.
 */
record HeldFiles(int attempts) {
    /** On Windows, about a second in all. */
    static final HeldFiles ON_THIS_SYSTEM = new HeldFiles(File.separatorChar == '/' ? 1 : 8);

    private static final long FIRST_PAUSE_MILLIS = 10;

    @FunctionalInterface
    interface Move {
        void run() throws IOException;
    }

    void outwait(Move move) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                move.run();
                return;
            } catch (NoSuchFileException | AtomicMoveNotSupportedException lasting) {
                throw lasting;
            } catch (FileSystemException e) {
                if (attempt == attempts) {
                    throw e;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(FIRST_PAUSE_MILLIS << (attempt - 1)));
            }
        }
    }
}
