package org.vsldpc.bundle.folder;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.vsldpc.storage.AtomicFile;

/**
 * Changes several files of a folder together. New text waits in a draft folder, so a full disk stops the work before
 * any file is touched. The commit only renames, and takes its renames back if one fails. Ctrl-C waits for it.
 */
final class FileSwap implements AutoCloseable {
    private static final String DRAFT_PREFIX = ".vsldpc-draft-";

    /** A rename, and the rename that takes it back. */
    private record Move(Path from, Path to, Path undoFrom, Path undoTo) {}

    private final Path dir;
    private final Path draft;
    private final List<Move> moves = new ArrayList<>();
    private final Thread onExit = new Thread(this::abandon);
    private int drafts;
    private boolean closed;

    /** The caller holds the folder's lock, so any other draft is what a killed run left. */
    FileSwap(Path dir) throws IOException {
        this.dir = dir;
        for (Path entry : entries(dir)) {
            if (isDraft(entry)) {
                discard(entry);
            }
        }
        this.draft = Files.createTempDirectory(dir, DRAFT_PREFIX);
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    private static boolean isDraft(Path entry) {
        return String.valueOf(entry.getFileName()).startsWith(DRAFT_PREFIX);
    }

    void add(Path file, String text) throws IOException {
        rename(write(text), file);
    }

    /** Replaces a file in one step, so that it is never missing. */
    synchronized void replace(Path file, String text) throws IOException {
        Path fresh = write(text);
        moves.add(new Move(fresh, file, Files.copy(file, nextDraft()), file));
    }

    void remove(Path file) {
        rename(file, nextDraft());
    }

    void rename(Path from, Path to) {
        moves.add(new Move(from, to, to, from));
    }

    synchronized void commit() throws IOException {
        requireOpen();
        Deque<Move> made = new ArrayDeque<>();
        try {
            for (Move move : moves) {
                createFolder(move.to.resolveSibling(""));
                // A folder such as rtl/ may be a link to another file system.
                AtomicFile.moveAnywhere(move.from, move.to);
                made.push(move);
            }
        } catch (IOException e) {
            for (Move move : made) {
                AtomicFile.moveAnywhere(move.undoFrom, move.undoTo);
                removeIfEmptied(move.to.resolveSibling(""));
            }
            throw e;
        }
        for (Move move : moves) {
            removeIfEmptied(move.from.resolveSibling(""));
        }
    }

    @Override
    public void close() {
        abandon();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook is running, and has nothing left to do.
        }
    }

    private synchronized void abandon() {
        try {
            if (!closed) {
                closed = true;
                discard(draft);
            }
        } catch (IOException harmless) {
            // The next run removes what stays.
        }
    }

    private synchronized Path write(String text) throws IOException {
        requireOpen();
        return Files.writeString(nextDraft(), text);
    }

    private void requireOpen() throws IOException {
        if (closed) {
            throw new InterruptedIOException("the run was interrupted");
        }
    }

    private Path nextDraft() {
        return draft.resolve(Integer.toString(drafts++));
    }

    private void removeIfEmptied(Path folder) throws IOException {
        boolean ours = !folder.equals(dir) && !folder.equals(draft) && !Files.isSymbolicLink(folder);
        if (ours && Files.isDirectory(folder) && entries(folder).isEmpty()) {
            Files.delete(folder);
            removeIfEmptied(folder.resolveSibling(""));
        }
    }

    private static void discard(Path draft) throws IOException {
        for (Path file : entries(draft)) {
            Files.delete(file);
        }
        Files.delete(draft);
    }

    /** Files.createDirectories refuses a link to a folder on JDK 17. */
    private static void createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }
}
