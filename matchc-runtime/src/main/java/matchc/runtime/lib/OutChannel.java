package matchc.runtime.lib;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import matchc.runtime.MlException;
import org.jspecify.annotations.Nullable;

/**
 * {@code out_channel}: a buffer before a file or a standard stream. Text goes out as {@link Utf8}. In binary mode a char
 * up to 255 is one byte.
 */
public final class OutChannel {
    /** OCaml's size, so that the standard streams interleave much as they do there. */
    private static final int BUFFER_SIZE = 1 << 16;

    /** The file, or null for a standard stream. */
    final @Nullable SeekableByteChannel file;

    final boolean error;

    /** Whether Java's code prints to the same stream, so that writes must be passed on at once. */
    private final boolean unbuffered;

    /** Whether several threads may write, so that each write is locked. It is set before they start. */
    private boolean shared;

    private byte[] buffer = new byte[0];
    private int count;
    private long written;
    private boolean binary;
    private boolean closed;

    /** The first half of a surrogate pair that awaits its second, or 0. */
    private char highSurrogate;

    OutChannel(@Nullable SeekableByteChannel file, boolean error, boolean unbuffered) {
        this.file = file;
        this.error = error;
        this.unbuffered = unbuffered;
        shared = unbuffered;
    }

    static OutChannel standard(boolean error, boolean unbuffered) {
        return new OutChannel(null, error, unbuffered);
    }

    void share() {
        shared = true;
    }

    public static OutChannel stdout() {
        return Program.current().stdout;
    }

    public static OutChannel stderr() {
        return Program.current().stderr;
    }

    public static OutChannel open(long flags, long permissions, String name) {
        OutChannel channel = new OutChannel(OpenFlags.open(name, flags, permissions, true), false, false);
        channel.binary = OpenFlags.isBinary(flags);
        Program.current().opened(channel);
        return channel;
    }

    public static void setBinary(OutChannel channel, boolean binary) {
        channel.binary = binary;
    }

    public static void outputString(OutChannel channel, String text) {
        if (channel.shared) {
            synchronized (channel) {
                channel.putText(text);
                if (channel.unbuffered) {
                    channel.drain();
                }
            }
        } else {
            channel.putText(text);
        }
    }

    /** Writes a line and flushes. */
    public static void outputLine(OutChannel channel, String text) {
        outputString(channel, text.concat("\n"));
        flush(channel);
    }

    public static void outputChar(OutChannel channel, char c) {
        if (channel.shared) {
            channel.putLocked(c);
        } else {
            channel.put(c);
        }
    }

    private synchronized void putLocked(char c) {
        put(c);
        if (unbuffered) {
            drain();
        }
    }

    public static void outputBytes(OutChannel channel, char[] bytes) {
        outputString(channel, new String(bytes));
    }

    public static void output(OutChannel channel, char[] bytes, long start, long length) {
        Ranges.check(start, length, bytes.length, "output");
        outputString(channel, new String(bytes, (int) start, (int) length));
    }

    public static void outputSubstring(OutChannel channel, String text, long start, long length) {
        Ranges.check(start, length, text.length(), "output_substring");
        outputString(channel, text.substring((int) start, (int) (start + length)));
    }

    public static void outputByte(OutChannel channel, long value) {
        outputChar(channel, Utf8.single((byte) value));
    }

    public static void outputBinaryInt(OutChannel channel, long value) {
        for (int shift = 24; shift >= 0; shift -= 8) {
            outputByte(channel, value >> shift);
        }
    }

    private void putText(String text) {
        int index = 0;
        while (index < text.length()) {
            put(text.charAt(index++));
            if (highSurrogate == 0) {
                index = putAscii(text, index);
            }
        }
    }

    /** Copies ASCII for as long as it lasts and fits, and gives the index after it. */
    private int putAscii(String text, int start) {
        byte[] bytes = buffer;
        int offset = count - start;
        int stop = start + Math.min(text.length() - start, bytes.length - count);
        int index = start;
        for (; index < stop && text.charAt(index) < 0x80; index++) {
            bytes[offset + index] = (byte) text.charAt(index);
        }
        count = offset + index;
        return index;
    }

    private void put(char c) {
        if (buffer.length - count < 2 * Utf8.MAX_BYTES) {
            makeRoom();
        }
        if (c < 0x80 && highSurrogate == 0) {
            buffer[count++] = (byte) c;
        } else {
            putWide(c);
        }
    }

    private void putWide(char c) {
        char high = highSurrogate;
        highSurrogate = 0;
        if (Character.isSurrogatePair(high, c)) {
            count = Utf8.encode(Character.toCodePoint(high, c), buffer, count);
            return;
        }
        if (high != 0) {
            count = Utf8.encode(high, buffer, count);
        }
        if (Character.isHighSurrogate(c)) {
            highSurrogate = c;
        } else if (binary && c <= 0xFF) {
            buffer[count++] = (byte) c;
        } else {
            count = Utf8.encode(c, buffer, count);
        }
    }

    /** A channel has no buffer before its first use, nor once it is closed. */
    private void makeRoom() {
        if (closed) {
            throw FileAccess.closedChannel();
        }
        drain();
        if (buffer.length == 0) {
            buffer = new byte[BUFFER_SIZE];
        }
    }

    private void drain() {
        int length = count;
        if (length == 0) {
            return;
        }
        count = 0;
        written += length;
        if (file == null) {
            StandardStreams.write(error, buffer, length);
            return;
        }
        try {
            for (ByteBuffer bytes = ByteBuffer.wrap(buffer, 0, length); bytes.hasRemaining(); ) {
                file.write(bytes);
            }
        } catch (IOException e) {
            throw FileAccess.failure("", e);
        }
    }

    public static void flush(OutChannel channel) {
        synchronized (channel) {
            channel.drain();
        }
    }

    public static void flushAll() {
        Program.current().flushAll();
    }

    void flushQuietly() {
        try {
            flush(this);
        } catch (MlException.SysError ignored) {
            // OCaml's flush_all and exit ignore errors too.
        }
    }

    public static long position(OutChannel channel) {
        return channel.written + channel.count;
    }

    public static void seek(OutChannel channel, long position) {
        flush(channel);
        FileAccess.seek(channel.file, position);
        channel.written = position;
    }

    /** Like OCaml's, it leaves out what has not been flushed. */
    public static long length(OutChannel channel) {
        return FileAccess.size(channel.file);
    }

    public static void close(OutChannel channel) {
        try {
            channel.drainForGood();
        } finally {
            Program.current().closed(channel);
            FileAccess.close(channel.file);
        }
    }

    private synchronized void drainForGood() {
        try {
            drain();
        } finally {
            closed = true;
            buffer = new byte[0];
        }
    }
}
