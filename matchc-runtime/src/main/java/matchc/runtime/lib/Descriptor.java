package matchc.runtime.lib;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.NonReadableChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code Unix.file_descr}: an open file, or one of the standard streams. A failure is a {@code Sys_error}, which
 * unix.ml translates.
 *
 * @param file null for a standard stream
 * @param number 0, 1 or 2 for a standard stream, and otherwise -1
 * @param name the file's absolute name, if that is known
 */
public record Descriptor(@Nullable SeekableByteChannel file, int number, String name) {
    private static final int NOT_STANDARD = -1;
    private static final int ERROR = 2;

    public static Descriptor standard(long number) {
        return new Descriptor(null, (int) number, "/dev/fd/" + number);
    }

    /** Opens a file by the bits of {@link OpenFlags}. */
    public static Descriptor open(String name, long flags, long permissions, boolean reads, boolean writes) {
        Path path = FileAccess.path(name);
        String absolute = path.toAbsolutePath().toString();
        if (!reads || !writes) {
            return new Descriptor(OpenFlags.open(name, flags, permissions, writes), NOT_STANDARD, absolute);
        }
        Set<StandardOpenOption> options = OpenFlags.writeOptions(flags);
        boolean appends = options.remove(StandardOpenOption.APPEND);
        options.add(StandardOpenOption.READ);
        try {
            SeekableByteChannel file = Files.newByteChannel(path, options, FileAccess.attributes(permissions));
            return new Descriptor(file.position(appends ? file.size() : 0), NOT_STANDARD, absolute);
        } catch (IOException e) {
            throw FileAccess.failure(name, e);
        }
    }

    public static Descriptor ofInput(InChannel channel) {
        return channel.file == null ? standard(0) : new Descriptor(channel.file, NOT_STANDARD, "");
    }

    public static Descriptor ofOutput(OutChannel channel) {
        return channel.file == null
                ? standard(channel.error ? ERROR : 1)
                : new Descriptor(channel.file, NOT_STANDARD, "");
    }

    public static InChannel input(Descriptor descriptor) {
        return new InChannel(descriptor.file);
    }

    public static OutChannel output(Descriptor descriptor) {
        OutChannel channel = new OutChannel(descriptor.file, descriptor.number == ERROR, false);
        Program.current().opened(channel);
        return channel;
    }

    public static String nameOf(Descriptor descriptor) {
        return descriptor.name;
    }

    /** Reads bytes, one into each char. */
    public static long read(Descriptor descriptor, char[] target, long start, long length) {
        Ranges.check(start, length, target.length, "Unix.read");
        byte[] bytes = new byte[(int) length];
        try {
            int count = descriptor.file == null ? System.in.read(bytes) : descriptor.file.read(ByteBuffer.wrap(bytes));
            for (int index = 0; index < count; index++) {
                target[(int) start + index] = (char) (bytes[index] & 0xFF);
            }
            return Math.max(0, count);
        } catch (IOException e) {
            throw FileAccess.failure("", e);
        } catch (NonReadableChannelException e) {
            throw FileAccess.closedChannel();
        }
    }

    /** Writes as a binary channel does. */
    public static long write(Descriptor descriptor, String text, long start, long length) {
        Ranges.check(start, length, text.length(), "Unix.write");
        OutChannel channel = new OutChannel(descriptor.file, descriptor.number == ERROR, false);
        OutChannel.setBinary(channel, true);
        try {
            OutChannel.outputSubstring(channel, text, start, length);
            OutChannel.flush(channel);
            return length;
        } catch (NonWritableChannelException e) {
            throw FileAccess.closedChannel();
        }
    }

    /** Moves by an offset from the start (0), the present place (1) or the end (2), and gives the new place. */
    public static long seek(Descriptor descriptor, long offset, long origin) {
        try {
            SeekableByteChannel file = FileAccess.seekable(descriptor.file);
            long position = offset + (origin == 0 ? 0 : origin == 1 ? file.position() : file.size());
            FileAccess.seek(file, position);
            return position;
        } catch (IOException e) {
            throw FileAccess.failure("", e);
        }
    }

    /** Cuts the file short, or fills it up with zeros. */
    public static void resize(Descriptor descriptor, long length) {
        try {
            SeekableByteChannel file = FileAccess.seekable(descriptor.file);
            long position = file.position();
            if (length > file.size()) {
                file.position(length - 1).write(ByteBuffer.allocate(1));
            }
            file.truncate(length).position(position);
        } catch (IOException e) {
            throw FileAccess.failure("", e);
        } catch (IllegalArgumentException | NonWritableChannelException e) {
            throw FileAccess.failure("", new IOException("Invalid argument", e));
        }
    }

    public static void synchronize(Descriptor descriptor) {
        try {
            if (descriptor.file instanceof FileChannel file) {
                file.force(true);
            }
        } catch (IOException e) {
            throw FileAccess.failure("", e);
        }
    }

    public static void close(Descriptor descriptor) {
        if (descriptor.file != null && !descriptor.file.isOpen()) {
            throw FileAccess.closedChannel();
        }
        FileAccess.close(descriptor.file);
    }

    public static boolean isTerminal(Descriptor descriptor) {
        try {
            String device = descriptor.file == null
                    ? Path.of(descriptor.name).toRealPath().toString()
                    : descriptor.name;
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException pipeOrUnknown) {
            return false;
        }
    }
}
