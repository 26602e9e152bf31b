package matchc.maven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A hash of everything that a compilation depends on. */
final class Fingerprint {
    private final MessageDigest digest = sha256();

    static String of(byte[] content) {
        return HexFormat.of().formatHex(sha256().digest(content));
    }

    void addValues(@Nullable Object... values) {
        for (Object value : values) {
            digest.update(String.valueOf(value).getBytes(StandardCharsets.UTF_8));
            digest.update((byte) 0);
        }
    }

    /** Files count by name and content, so touching one changes nothing. */
    void addFiles(List<Path> files) throws IOException {
        for (Path file : files) {
            addValues(file, of(Files.readAllBytes(file)));
        }
    }

    /** A jar counts by size and time, since reading every dependency would cost more than compiling. */
    void addClassPathEntry(Path entry) throws IOException {
        if (Files.isRegularFile(entry)) {
            addValues(entry, Files.size(entry), Files.getLastModifiedTime(entry));
        } else {
            addFiles(Folders.find(entry, ".class"));
        }
    }

    String finish() {
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every JDK has SHA-256", impossible);
        }
    }
}
