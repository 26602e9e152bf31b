package matchc.frontend.source;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The text of one source file under the name that messages give it. Line ends are normalised to {@code \n} and a leading
 * byte-order mark is dropped. Two files are equal only if they are the same object.
 */
public final class SourceFile {
    /** So many characters are counted one by one. Many definitions on one long line would else take quadratic time. */
    private static final int STRIDE = 1024;

    private final String name;
    private final String text;
    private final int[] lineStarts;
    private final LineDirectives directives;
    private final boolean exact;

    /** The UTF-8 bytes before each multiple of {@link #STRIDE}, once a long line has needed them. */
    private volatile int @Nullable [] strideBytes;

    /** A file called {@code name}, usually the path as the user wrote it. */
    public SourceFile(String name, String text) {
        this(name, text, false);
    }

    private SourceFile(String name, String text, boolean exact) {
        this.name = name;
        this.exact = exact;
        this.directives = new LineDirectives(name);
        String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
        this.text = unmarked.indexOf('\n') < 0 ? unmarked.replace('\r', '\n') : unmarked.replace("\r\n", "\n");
        this.lineStarts = lineStarts(this.text);
    }

    private static int[] lineStarts(String text) {
        int[] starts = new int[64];
        int count = 1;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, count * 2);
            }
            starts[count++] = at + 1;
        }
        return Arrays.copyOf(starts, count);
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The same text as code for OCaml's own strings and ints: its literals are bytes, and numbers of 63 bits. */
    public SourceFile asExact() {
        return new SourceFile(name, text, true);
    }

    public boolean isExact() {
        return exact;
    }

    public LineDirectives directives() {
        return directives;
    }

    /** A part of the text in UTF-8. A byte that could not be decoded is that byte again. */
    public byte[] bytes(int start, int end) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int written = start;
        for (int at = start; at <= end; at++) {
            int undecoded = at < end ? SourceDecoder.undecodedByte(text, at) : -1;
            if (at == end || undecoded >= 0) {
                bytes.writeBytes(text.substring(written, at).getBytes(StandardCharsets.UTF_8));
                bytes.writeBytes(at < end ? new byte[] {(byte) undecoded} : new byte[0]);
                written = at + 1;
            }
        }
        return bytes.toByteArray();
    }

    /** What a literal in this file is that spells a text. */
    public String literal(String spelt) {
        return exact ? new String(spelt.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1) : spelt;
    }

    public int lineCount() {
        return lineStarts.length;
    }

    /** The line, from 1, that holds an offset. */
    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The column of an offset, in code points from 1. A tab is one column. */
    public int columnOf(int offset) {
        return text.codePointCount(lineStart(lineOf(offset)), offset) + 1;
    }

    /** The length in UTF-8 of the text between two offsets. */
    int bytesBetween(int start, int end) {
        if (end - start > STRIDE) {
            return bytesBefore(end) - bytesBefore(start);
        }
        int bytes = 0;
        for (int at = start; at < end; at++) {
            char unit = text.charAt(at);
            bytes += unit < 0x80 ? 1 : unit < 0x800 || Character.isSurrogate(unit) ? 2 : 3;
        }
        return bytes;
    }

    private int bytesBefore(int offset) {
        int[] known = strideBytes;
        if (known == null) {
            known = new int[text.length() / STRIDE + 1];
            for (int i = 1; i < known.length; i++) {
                known[i] = known[i - 1] + bytesBetween((i - 1) * STRIDE, i * STRIDE);
            }
            strideBytes = known;
        }
        return known[offset / STRIDE] + bytesBetween(offset - offset % STRIDE, offset);
    }

    /** The offset of the first character of a line. */
    public int lineStart(int line) {
        return lineStarts[line - 1];
    }

    /** The offset just past the last character of a line, its line end left out. */
    public int lineEnd(int line) {
        return line < lineStarts.length ? lineStarts[line] - 1 : text.length();
    }

    /** The offset of a line and a column in UTF-16 units, both from 1; a position outside the text is moved into it. */
    public int offsetOf(int line, int column) {
        int existing = Math.max(1, Math.min(line, lineCount()));
        return Math.min(lineStart(existing) + Math.max(0, column - 1), lineEnd(existing));
    }

    /** The text from {@code start} up to but not including {@code end}. */
    public Span span(int start, int end) {
        return new Span(this, start, end);
    }

    @Override
    public String toString() {
        return name;
    }
}
