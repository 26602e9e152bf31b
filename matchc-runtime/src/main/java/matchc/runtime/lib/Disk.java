package matchc.runtime.lib;

import static matchc.runtime.lib.FileAccess.NO_FILE;
import static matchc.runtime.lib.FileAccess.attributes;
import static matchc.runtime.lib.FileAccess.failure;
import static matchc.runtime.lib.FileAccess.path;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;

/** Files and directories by name, as {@code Sys} and {@code Filename} have them. */
public final class Disk {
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
}
