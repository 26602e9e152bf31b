package matchc.runtime.lib;

import java.io.File;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import matchc.runtime.MlException;
import org.jspecify.annotations.Nullable;

/** Files and directories. A failure is a {@code Sys_error} in the words of the C library. */
public final class Disk {
    private static final String NO_FILE = "No such file or directory";

    private Disk() {}

    public static boolean exists(String name) {
        return file(name).exists();
    }

    public static boolean isDirectory(String name) {
        if (!exists(name)) {
            throw failure(name, NO_FILE);
        }
        return file(name).isDirectory();
    }

    public static Object[] entries(String name) {
        String[] entries = file(name).list();
        if (entries == null) {
            throw failure(name, isDirectory(name) ? "Permission denied" : "Not a directory");
        }
        return Arrays.copyOf(entries, entries.length, Object[].class);
    }

    public static void remove(String name) {
        delete(name, false);
    }

    public static void removeDirectory(String name) {
        delete(name, true);
    }

    private static void delete(String name, boolean directory) {
        Path path = path(name);
        try {
            if (Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
                            .isDirectory()
                    != directory) {
                throw failure(name, directory ? "Not a directory" : "Is a directory");
            }
            Files.delete(path);
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    public static void rename(String from, String to) {
        try {
            Files.move(path(from), path(to), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw failure("", e);
        }
    }

    public static void makeDirectory(String name, long permissions) {
        try {
            Files.createDirectory(path(name), attributes(permissions));
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    public static String temporaryDirectory() {
        String chosen = System.getenv("TMPDIR");
        return chosen != null ? chosen : System.getProperty("java.io.tmpdir");
    }

    public static String temporaryFile(String prefix, String suffix) {
        try {
            return Files.createTempFile(path(temporaryDirectory()), prefix, suffix)
                    .toString();
        } catch (IOException e) {
            throw failure(temporaryDirectory(), e);
        } catch (IllegalArgumentException e) {
            throw failure(prefix + suffix, NO_FILE);
        }
    }

    private static File file(String name) {
        File file = new File(name);
        String directory = Program.current().directory;
        return name.isEmpty() || directory.isEmpty() || file.isAbsolute() ? file : new File(directory, name);
    }

    static Path path(String name) {
        try {
            if (!name.isEmpty()) {
                return Path.of(Program.current().directory).resolve(name);
            }
        } catch (InvalidPathException e) {
            throw failure(name, e.getReason());
        }
        throw new MlException.SysError(": " + NO_FILE);
    }

    /** The permissions of a new file, where the system has them. */
    static FileAttribute<?>[] attributes(long permissions) {
        if (!FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
            return new FileAttribute<?>[0];
        }
        char[] letters = "rwxrwxrwx".toCharArray();
        for (int bit = 0; bit < letters.length; bit++) {
            if (((permissions >> bit) & 1) == 0) {
                letters[letters.length - 1 - bit] = '-';
            }
        }
        return new FileAttribute<?>[] {
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(new String(letters)))
        };
    }

    // The file of a channel, which is null for a standard stream.

    static void seek(@Nullable SeekableByteChannel file, long position) {
        if (position < 0) {
            throw failure("", "Invalid argument");
        }
        try {
            seekable(file).position(position);
        } catch (IOException e) {
            throw failure("", e);
        }
    }

    static long size(@Nullable SeekableByteChannel file) {
        try {
            return seekable(file).size();
        } catch (IOException e) {
            throw failure("", e);
        }
    }

    static void close(@Nullable SeekableByteChannel file) {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw failure("", e);
        }
    }

    static SeekableByteChannel seekable(@Nullable SeekableByteChannel file) {
        if (file == null) {
            throw failure("", "Illegal seek");
        }
        return file;
    }

    static MlException closedChannel() {
        return failure("", "Bad file descriptor");
    }

    static MlException failure(String name, IOException cause) {
        return cause instanceof ClosedChannelException ? closedChannel() : failure(name, reason(cause));
    }

    private static MlException failure(String name, String reason) {
        return new MlException.SysError(name.isEmpty() ? reason : name + ": " + reason);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return NO_FILE;
        }
        if (cause instanceof AccessDeniedException) {
            return "Permission denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "File exists";
        }
        if (cause instanceof DirectoryNotEmptyException) {
            return "Directory not empty";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason != null ? reason : "Input/output error";
    }
}
