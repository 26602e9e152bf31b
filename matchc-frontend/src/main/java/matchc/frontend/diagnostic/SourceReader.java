package matchc.frontend.diagnostic;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import matchc.frontend.source.SourceDecoder;
import matchc.frontend.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** Reads an ML, soup or Java file, or says with a {@link FileError} why it cannot be a source. */
public final class SourceReader {
    private SourceReader() {}

    /** The text at {@code path}, where {@code encoding} is the one that the user named, if any. */
    public static Outcome<SourceFile> read(Path path, @Nullable Charset encoding) {
        return read(path, path.toString(), encoding);
    }

    /** The same, for a file that goes by {@code name}. */
    public static Outcome<SourceFile> read(Path path, String name, @Nullable Charset encoding) {
        if (Files.isDirectory(path)) {
            return Outcome.failure(new FileError.Unreadable(name, "it is a directory"));
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(path)) {
            bytes = in.readNBytes(SourceDecoder.MAX_BYTES + 1);
        } catch (IOException failure) {
            return Outcome.failure(new FileError.Unreadable(name, reason(failure)));
        }
        if (bytes.length > SourceDecoder.MAX_BYTES) {
            return Outcome.failure(new FileError.TooLarge(name));
        }
        SourceFile file = SourceDecoder.decode(name, bytes, encoding);
        return SourceDecoder.isBinary(file) ? Outcome.failure(new FileError.Binary(name)) : Outcome.success(file);
    }

    /** Why a file operation failed, in a few words. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or directory";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof FileAlreadyExistsException existing) {
            return existing.getFile() + " is not a directory";
        }
        String reason = failure instanceof FileSystemException located ? located.getReason() : failure.getMessage();
        return reason == null || reason.isEmpty()
                ? "input or output failed"
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
}
