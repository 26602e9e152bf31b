package matchc.runtime.lib;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import matchc.runtime.MlArrays;
import matchc.runtime.MlException;
import org.jspecify.annotations.Nullable;

/**
 * {@code in_channel}: a buffer behind a file or standard input. Text comes in as {@link Utf8}. In binary mode each byte
 * is a char.
 */
public final class InChannel {
    private static final int BUFFER_SIZE = 1 << 16;

    /** The file, or null for standard input. */
    final @Nullable SeekableByteChannel file;

    /** The bytes from {@link #start} to {@link #stop} have been fetched and not yet used. */
    private byte[] buffer = new byte[BUFFER_SIZE];

    private int start;
    private int stop;
    private long fetched;
    private boolean binary;
    private boolean closed;

    /** The second half of a surrogate pair whose first has been read, or 0. */
    private char lowSurrogate;

    InChannel(@Nullable SeekableByteChannel file) {
        this.file = file;
    }

    public static InChannel stdin() {
        Program program = Program.current();
        synchronized (program) {
            if (program.stdin == null) {
                program.stdin = new InChannel(null);
            }
            return (InChannel) program.stdin;
        }
    }

    public static InChannel open(long flags, long permissions, String name) {
        InChannel channel = new InChannel(OpenFlags.open(name, flags, permissions, false));
        channel.binary = OpenFlags.isBinary(flags);
        return channel;
    }

    public static void setBinary(InChannel channel, boolean binary) {
        channel.binary = binary;
    }

    public static long inputByte(InChannel channel) {
        channel.require(1);
        return channel.buffer[channel.start++] & 0xFF;
    }

    public static long inputBinaryInt(InChannel channel) {
        int value = 0;
        for (int index = 0; index < Integer.BYTES; index++) {
            value = (value << 8) | (int) inputByte(channel);
        }
        return value;
    }

    public static char inputChar(InChannel channel) {
        char low = channel.lowSurrogate;
        if (low != 0) {
            channel.lowSurrogate = 0;
            return low;
        }
        channel.require(1);
        return channel.binary || channel.buffer[channel.start] >= 0 ? (char) inputByte(channel) : channel.decodeWide();
    }

    /** Waits for no byte beyond one that ends the sequence. */
    private char decodeWide() {
        int length = Utf8.sequenceLength(buffer[start]);
        int have = 1;
        while (have < length && gather(have + 1) > have && Utf8.isContinuation(buffer[start + have])) {
            have++;
        }
        int codePoint = Utf8.decode(buffer, start, stop);
        start += Utf8.length(codePoint);
        if (Character.isBmpCodePoint(codePoint)) {
            return (char) codePoint;
        }
        lowSurrogate = Character.lowSurrogate(codePoint);
        return Character.highSurrogate(codePoint);
    }

    public static String inputLine(InChannel channel) {
        int length = 0;
        do {
            while (channel.start + length < channel.stop) {
                if (channel.buffer[channel.start + length] == '\n') {
                    String line = channel.take(length);
                    channel.start++;
                    return line;
                }
                length++;
            }
        } while (channel.fetch());
        if (length == 0 && channel.lowSurrogate == 0) {
            throw MlException.EndOfFile.INSTANCE.mlCopy();
        }
        return channel.take(length);
    }

    /** Reads the chars that are at hand, waiting only for the first, and gives their number. */
    public static long input(InChannel channel, char[] bytes, long offset, long length) {
        Ranges.check(offset, length, bytes.length, "input");
        if (length > 0 && channel.lowSurrogate == 0) {
            channel.gather(1);
        }
        int count = 0;
        while (count < length && (channel.start < channel.stop || channel.lowSurrogate != 0)) {
            bytes[(int) offset + count++] = inputChar(channel);
        }
        return count;
    }

    /** Reads exactly one byte into each place, so in text mode a byte beyond ASCII is a stray. */
    public static void reallyInput(InChannel channel, char[] bytes, long offset, long length) {
        Ranges.check(offset, length, bytes.length, "really_input");
        for (int index = (int) offset; index < offset + length; index++) {
            long value = inputByte(channel);
            bytes[index] = channel.binary ? (char) value : Utf8.single((byte) value);
        }
    }

    /** Reads a number of bytes, so that a file's length reads the file. */
    public static String reallyInputString(InChannel channel, long length) {
        channel.require(Ranges.textLength(length));
        return channel.take((int) length);
    }

    /** Uses up bytes that have been fetched, as text. */
    String take(int length) {
        String text = binary
                ? new String(buffer, start, length, StandardCharsets.ISO_8859_1)
                : Utf8.decodeAll(buffer, start, start + length);
        start += length;
        char low = lowSurrogate;
        lowSurrogate = 0;
        return low == 0 ? text : low + text;
    }

    private void require(int length) {
        if (stop - start < length && gather(length) < length) {
            start = stop;
            throw MlException.EndOfFile.INSTANCE.mlCopy();
        }
    }

    /** Fetches until so many bytes are at hand or the input ends, and gives how many of them there are. */
    int gather(int length) {
        boolean more = true;
        while (more && stop - start < length) {
            more = fetch();
        }
        return Math.min(length, stop - start);
    }

    /** Reads once more, keeping the unused bytes. Tells whether anything came. */
    private boolean fetch() {
        if (closed) {
            throw FileAccess.closedChannel();
        }
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, stop - start);
            stop -= start;
            start = 0;
        } else if (stop == buffer.length) {
            buffer = Arrays.copyOf(buffer, (int) Math.min(2L * stop, MlArrays.MAX_LENGTH));
        }
        int room = Math.min(buffer.length - stop, BUFFER_SIZE);
        try {
            int count = Math.max(
                    0,
                    file == null ? System.in.read(buffer, stop, room) : file.read(ByteBuffer.wrap(buffer, stop, room)));
            stop += count;
            fetched += count;
            return count > 0;
        } catch (IOException e) {
            throw FileAccess.failure("", e);
        }
    }

    public static long position(InChannel channel) {
        return channel.fetched - (channel.stop - channel.start);
    }

    public static void seek(InChannel channel, long position) {
        FileAccess.seek(channel.file, position);
        channel.discard();
        channel.fetched = position;
    }

    public static long length(InChannel channel) {
        return channel.file == null ? FileAccess.sizeOfStandardInput() : FileAccess.size(channel.file);
    }

    public static void close(InChannel channel) {
        channel.closed = true;
        channel.discard();
        FileAccess.close(channel.file);
    }

    private void discard() {
        start = stop;
        lowSurrogate = 0;
    }
}
