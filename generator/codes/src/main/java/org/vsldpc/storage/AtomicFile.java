package org.vsldpc.storage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.vsldpc.codes.BadInputException;

/** Writes a file so that a reader, or a crash, sees all of the old content or all of the new. */
public final class AtomicFile {
    private AtomicFile() {}

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path file, byte[] content) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || (Files.exists(file) && !Files.isRegularFile(file))) {
            throw new BadInputException(file + " is not a regular file; name a file to write");
        }
        Path draft = folder.resolve(".vsldpc-" + UUID.randomUUID() + ".tmp");
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                Files.write(draft, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
                move(draft, file);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new BadInputException("cannot write " + file + ": " + reason(e) + "; choose another path", e);
        }
    }

    /** Renames in one step, and replaces a file at the target. On Windows it waits a moment for a file in use. */
    public static void move(Path from, Path to) throws IOException {
        HeldFiles.ON_THIS_SYSTEM.outwait(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
    }

    /** The same where the target may be on another file system. It is then copied, which is not atomic. */
    public static void moveAnywhere(Path from, Path to) throws IOException {
        try {
            move(from, to);
        } catch (AtomicMoveNotSupportedException elsewhere) {
            HeldFiles.ON_THIS_SYSTEM.outwait(() -> Files.move(from, to, StandardCopyOption.REPLACE_EXISTING));
        }
    }

    /** The cause of a failed file operation in plain words. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (failure instanceof FileAlreadyExistsException blocked) {
            return blocked.getFile() + " is in the way";
        } else if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return String.valueOf(failure.getMessage());
    }
}
