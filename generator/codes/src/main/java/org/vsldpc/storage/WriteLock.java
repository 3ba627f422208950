package org.vsldpc.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vsldpc.codes.BadInputException;

/**
 * The sole right to write a file or a folder, among all processes and threads; a second taker is refused at once. It is
 * the system's lock on an empty file of its own, so it ends with its process, and an empty file that a killed process
 * leaves behind is taken over. A file system that has no locks gives no protection between processes, and no error.
 */
public final class WriteLock implements AutoCloseable {
    private static final String SUFFIX = ".vsldpc-lock";
    private static final int ATTEMPTS = 3;

    /** POSIX drops a process's lock when it closes any channel to the file, so a second one is never opened. */
    private static final Set<Path> HELD = new HashSet<>();

    private final Path lockFile;
    private final FileChannel channel;

    private WriteLock(Path lockFile, FileChannel channel) {
        this.lockFile = lockFile;
        this.channel = channel;
    }

    /** Locks a file, which need not exist, by a hidden one beside it. Missing folders are made. */
    public static WriteLock onFile(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || (Files.exists(file) && !Files.isRegularFile(file))) {
            throw new BadInputException(file + " is not a regular file; name a file to write");
        }
        return take(file, folder, "." + file.getFileName() + SUFFIX);
    }

    /** Locks a folder by a hidden file inside it. Missing folders are made. */
    public static WriteLock onFolder(Path folder) {
        return take(folder, folder, SUFFIX);
    }

    private static WriteLock take(Path guarded, Path folder, String name) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Path lockFile = folder.toRealPath().resolve(name);
            synchronized (HELD) {
                FileChannel channel = HELD.contains(lockFile) ? null : lockedChannel(lockFile);
                if (channel == null) {
                    throw new BadInputException(
                            "another vsldpc is writing " + guarded + "; wait for it to end, or choose another path");
                }
                HELD.add(lockFile);
                return new WriteLock(lockFile, channel);
            }
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot write " + guarded + ": " + AtomicFile.reason(e) + "; choose another path", e);
        }
    }

    private static @Nullable FileChannel lockedChannel(Path lockFile) throws IOException {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            FileChannel channel = FileChannel.open(
                    lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
            boolean locked = tryLock(channel);
            if (locked && channel.size() == 0) {
                return channel;
            }
            channel.close();
            if (!locked) {
                return null;
            }
        }
        throw new IOException(lockFile + " is in the way");
    }

    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException noLocksHere) {
            return true;
        }
    }

    @Override
    public void close() {
        synchronized (HELD) {
            if (!channel.isOpen()) {
                return;
            }
            HELD.remove(lockFile);
            try (channel) {
                Files.delete(lockFile);
                // Whoever opened the file before it went, and locks it next, sees by this byte that it guards nothing.
                channel.write(ByteBuffer.allocate(1));
            } catch (IOException harmless) {
                // An empty lock file that stays is taken over by the next writer.
            }
        }
    }
}
