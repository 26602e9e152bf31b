package matchc.runtime.lib;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.EnumSet;
import java.util.Set;

/** Opens a file by a list of {@code open_flag}, which stdlib.ml has turned into these bits. */
final class OpenFlags {
    private static final int APPEND = 1;
    private static final int CREATE = 2;
    private static final int TRUNCATE = 4;
    private static final int EXCLUSIVE = 8;
    private static final int BINARY = 16;

    private OpenFlags() {}

    static boolean isBinary(long flags) {
        return (flags & BINARY) != 0;
    }

    static SeekableByteChannel open(String name, long flags, long permissions, boolean writing) {
        Path path = FileAccess.path(name);
        try {
            if (writing) {
                return Files.newByteChannel(path, writeOptions(flags), FileAccess.attributes(permissions));
            }
            if ((flags & CREATE) != 0 && ((flags & EXCLUSIVE) != 0 || !Files.exists(path))) {
                Files.createFile(path, FileAccess.attributes(permissions));
            }
            return Files.newByteChannel(path);
        } catch (IOException e) {
            throw FileAccess.failure(name, e);
        }
    }

    static Set<StandardOpenOption> writeOptions(long flags) {
        Set<StandardOpenOption> options = EnumSet.of(StandardOpenOption.WRITE);
        if ((flags & CREATE) != 0) {
            options.add((flags & EXCLUSIVE) != 0 ? StandardOpenOption.CREATE_NEW : StandardOpenOption.CREATE);
        }
        if ((flags & TRUNCATE) != 0) {
            options.add(StandardOpenOption.TRUNCATE_EXISTING);
        } else if ((flags & APPEND) != 0) {
            options.add(StandardOpenOption.APPEND);
        }
        return options;
    }
}
