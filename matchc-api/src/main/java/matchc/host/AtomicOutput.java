package matchc.host;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Changes a set of files all together or not at all. New contents go to temporary files first, which are then renamed
 * into place; a failure puts back what was there. So does a signal that ends the JVM meanwhile.
 */
public final class AtomicOutput {
    /** What stood at a path before: some bytes, or nothing. */
    private static final class Earlier {
        final Path path;
        final byte @Nullable [] contents;

        Earlier(Path path) throws IOException {
            this.path = path;
            this.contents = Files.exists(path) ? Files.readAllBytes(path) : null;
        }
    }

    private final Deque<Earlier> changed = new ArrayDeque<>();

    /** Temporary files and new directories, the latest first. */
    private final Deque<Path> made = new ArrayDeque<>();

    private final String stem =
            ".matchc-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + "-";
    private final Semaphore ended = new Semaphore(0);
    private volatile boolean shuttingDown;

    private AtomicOutput() {}

    /** Writes {@code files}, leaving alone those that would not change, and deletes {@code stale}. */
    public static void replace(Map<Path, byte[]> files, Collection<Path> stale) throws IOException {
        AtomicOutput output = new AtomicOutput();
        Thread hook = new Thread(output::awaitEnd);
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException alreadyShuttingDown) {
            throw new IOException("interrupted", alreadyShuttingDown);
        }
        try {
            output.apply(files, stale);
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException alreadyShuttingDown) {
                // The hook is running, and has nothing left to wait for.
            }
        }
    }

    private void awaitEnd() {
        shuttingDown = true;
        ended.acquireUninterruptibly();
    }

    private void stopIfShuttingDown() throws IOException {
        if (shuttingDown) {
            throw new IOException("interrupted");
        }
    }

    private void apply(Map<Path, byte[]> files, Collection<Path> stale) throws IOException {
        try {
            Map<Earlier, Path> staged = stage(files);
            // Stale files go first: where case is ignored, one may be the same file as a new one.
            for (Path path : stale) {
                Earlier earlier = new Earlier(path);
                Files.deleteIfExists(path);
                changed.push(earlier);
            }
            for (Map.Entry<Earlier, Path> file : staged.entrySet()) {
                Files.move(file.getValue(), file.getKey().path, StandardCopyOption.ATOMIC_MOVE);
                changed.push(file.getKey());
                stopIfShuttingDown();
            }
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            undo(failure);
            throw failure;
        } finally {
            ended.release();
        }
    }

    private Map<Earlier, Path> stage(Map<Path, byte[]> files) throws IOException {
        Map<Earlier, Path> staged = new LinkedHashMap<>();
        for (Map.Entry<Path, byte[]> file : files.entrySet()) {
            stopIfShuttingDown();
            Path path = file.getKey();
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                throw new FileSystemException(path.toString(), null, "something other than a file stands at " + path);
            }
            Earlier earlier = new Earlier(path);
            if (!Arrays.equals(earlier.contents, file.getValue())) {
                createDirectory(path.getParent());
                Path temporary = path.resolveSibling(stem + staged.size());
                made.push(temporary);
                Files.write(temporary, file.getValue(), StandardOpenOption.CREATE_NEW);
                staged.put(earlier, temporary);
            }
        }
        return staged;
    }

    private void createDirectory(@Nullable Path directory) throws IOException {
        if (directory != null && !Files.isDirectory(directory)) {
            createDirectory(directory.getParent());
            Files.createDirectories(directory);
            made.push(directory);
        }
    }

    private void undo(Throwable failure) {
        for (Earlier earlier : changed) {
            try {
                if (earlier.contents == null) {
                    Files.deleteIfExists(earlier.path);
                } else {
                    Files.write(earlier.path, earlier.contents);
                }
            } catch (IOException another) {
                failure.addSuppressed(another);
            }
        }
        for (Path path : made) {
            try {
                Files.deleteIfExists(path);
            } catch (IOException another) {
                failure.addSuppressed(another);
            }
        }
    }
}
