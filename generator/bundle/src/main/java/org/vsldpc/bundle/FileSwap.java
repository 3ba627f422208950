package org.vsldpc.bundle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * Changes several files of a folder together. New text waits in a draft folder, so a full disk stops the work before
 * any file is touched. The commit only renames, and takes its renames back if one fails.
 */
final class FileSwap implements AutoCloseable {
    private static final String DRAFT_PREFIX = ".vsldpc-";

    private record Move(Path from, Path to) {}

    private final Path dir;
    private final Path draft;
    private final List<Move> moves = new ArrayList<>();
    /** Moves that were made and are not final. */
    private final Deque<Move> made = new ArrayDeque<>();

    FileSwap(Path dir) throws IOException {
        this.dir = dir;
        createFolder(dir);
        this.draft = Files.createTempDirectory(dir, DRAFT_PREFIX);
    }

    /** Whether this is what a killed run left behind. */
    static boolean isDraft(Path entry) {
        return entry.getFileName().toString().startsWith(DRAFT_PREFIX);
    }

    void add(Path file, String text) throws IOException {
        rename(Files.writeString(nextDraft(), text), file);
    }

    void remove(Path file) {
        rename(file, nextDraft());
    }

    void rename(Path from, Path to) {
        moves.add(new Move(from, to));
    }

    void commit() throws IOException {
        for (Move move : moves) {
            createFolder(move.to.resolveSibling(""));
            Files.move(move.from, move.to);
            made.push(move);
        }
        made.clear();
        for (Move move : moves) {
            removeIfEmptied(move.from.resolveSibling(""));
        }
    }

    @Override
    public void close() throws IOException {
        for (Move move : made) {
            Files.move(move.to, move.from);
        }
        for (Path file : entries(draft)) {
            Files.delete(file);
        }
        Files.delete(draft);
    }

    private Path nextDraft() {
        return draft.resolve(Integer.toString(moves.size()));
    }

    private void removeIfEmptied(Path folder) throws IOException {
        boolean ours = !folder.equals(dir) && !folder.equals(draft) && !Files.isSymbolicLink(folder);
        if (ours && Files.isDirectory(folder) && entries(folder).isEmpty()) {
            Files.delete(folder);
        }
    }

    /** Files.createDirectories refuses a link to a folder on JDK 17. */
    private static void createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    private static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }
}
