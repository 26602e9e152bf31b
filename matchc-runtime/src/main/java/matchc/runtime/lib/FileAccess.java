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
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import matchc.runtime.MlException;
import org.jspecify.annotations.Nullable;

/** What channels need of files, which every program carries. A failure is a {@code Sys_error} in the words of the C library. */
final class FileAccess {
    static final String NO_FILE = "No such file or directory";

    private FileAccess() {}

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

    /** The length of the file that the standard input has been redirected from. */
    static long sizeOfStandardInput() {
        File input = new File("/dev/stdin");
        return input.isFile() ? input.length() : size(null);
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

    static MlException failure(String name, String reason) {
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
