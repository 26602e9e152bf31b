package matchc.runtime.lib;

import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotLinkException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import matchc.runtime.MlException;

/** What {@code Unix} reads and sets of a file by its name. A failure is a {@code Sys_error}, which unix.ml translates. */
public final class FileAttributes {
    /** The fields of {@code Unix.stats}, with the mode for both the kind and the permissions. */
    private static final List<String> STATUS = List.of(
            "dev", "ino", "mode", "nlink", "uid", "gid", "rdev", "size", "lastAccessTime", "lastModifiedTime", "ctime");

    private static final double MICROSECONDS = 1e6;

    private FileAttributes() {}

    private interface Action<T> {
        T on(Path path) throws IOException;
    }

    private static <T> T attempt(String name, Action<T> action) {
        try {
            return action.on(FileAccess.path(name));
        } catch (NotLinkException e) {
            throw new MlException.SysError("Invalid argument");
        } catch (IOException e) {
            throw FileAccess.failure(name, e);
        } catch (UnsupportedOperationException notUnix) {
            throw new MlException.SysError("Function not implemented");
        }
    }

    /** The numbers of {@link #STATUS}, with times in microseconds. */
    public static long[] status(String name, boolean followsLinks) {
        LinkOption[] options = followsLinks ? new LinkOption[0] : new LinkOption[] {LinkOption.NOFOLLOW_LINKS};
        Map<String, Object> all = attempt(name, path -> Files.readAttributes(path, "unix:*", options));
        return STATUS.stream()
                .map(key -> all.getOrDefault(key, 0))
                .mapToLong(value ->
                        value instanceof FileTime time ? time.to(TimeUnit.MICROSECONDS) : ((Number) value).longValue())
                .toArray();
    }

    public static void setPermissions(String name, long permissions) {
        attempt(name, path -> Files.setAttribute(path, "unix:mode", (int) permissions));
    }

    public static void setTimes(String name, double accessed, double modified) {
        attempt(name, path -> {
            Files.getFileAttributeView(path, BasicFileAttributeView.class)
                    .setTimes(time(modified), time(accessed), null);
            return path;
        });
    }

    private static FileTime time(double seconds) {
        return FileTime.from(Math.round(seconds * MICROSECONDS), TimeUnit.MICROSECONDS);
    }

    /** Fails unless the file can be read (0), written (1) or run (2); any other number asks only that it exist. */
    public static void checkAccess(String name, long use) {
        List<AccessMode> modes = List.of(AccessMode.READ, AccessMode.WRITE, AccessMode.EXECUTE);
        AccessMode[] asked = use < modes.size() ? new AccessMode[] {modes.get((int) use)} : new AccessMode[0];
        attempt(name, path -> {
            path.getFileSystem().provider().checkAccess(path, asked);
            return path;
        });
    }

    public static String realName(String name) {
        return attempt(name, Path::toRealPath).toString();
    }

    public static String readLink(String name) {
        return attempt(name, Files::readSymbolicLink).toString();
    }

    public static void link(String target, String name, boolean symbolic) {
        attempt(
                name,
                path -> symbolic
                        ? Files.createSymbolicLink(path, Path.of(target))
                        : Files.createLink(path, FileAccess.path(target)));
    }
}
