package matchc.frontend.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Turns the bytes of an ML, soup or Java file into text. A byte-order mark decides the encoding; without one the
 * declared encoding does; failing that it is UTF-16 if the bytes look like it, and else UTF-8.
 *
 * <p>Decoding never fails. A byte that means nothing in the encoding becomes one lone low surrogate, which no valid text
 * holds, so that a lexer can pass over it in a comment and complain of it in a literal: see {@link #undecodedByte}.
 */
public final class SourceDecoder {
    /** Some ten times a match of 10,000 long clauses. */
    public static final int MAX_BYTES = 16 << 20;

    /** How many leading bytes are looked at to tell UTF-16 and binary files from others. */
    private static final int SAMPLE = 4096;

    private static final char FIRST_ESCAPE = 0xDC00;

    private SourceDecoder() {}

    /** The file that {@code bytes} spell, where {@code declared} is the encoding that the user named, if any. */
    public static SourceFile decode(String name, byte[] bytes, @Nullable Charset declared) {
        CharsetDecoder decoder = encodingOf(bytes, declared).newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length * (int) Math.ceil(decoder.maxCharsPerByte()) + 16);
        for (CoderResult result = decoder.decode(in, out, true);
                result.isError();
                result = decoder.decode(in, out, true)) {
            out.put((char) (FIRST_ESCAPE + (in.get() & 0xFF)));
            if (decoder.charset().name().startsWith("UTF-16") && in.hasRemaining()) {
                in.get();
            }
        }
        decoder.flush(out);
        return new SourceFile(name, out.flip().toString());
    }

    /** The byte that could not be decoded at an offset of a decoded text, or -1 if a proper character is there. */
    public static int undecodedByte(String text, int offset) {
        int escaped = text.charAt(offset) - FIRST_ESCAPE;
        boolean paired = offset > 0 && Character.isHighSurrogate(text.charAt(offset - 1));
        return escaped >= 0 && escaped <= 0xFF && !paired ? escaped : -1;
    }

    /** Whether a decoded file is no text at all: near its start it has a NUL, or control characters abound. */
    public static boolean isBinary(SourceFile file) {
        String text = file.text();
        int length = Math.min(text.length(), SAMPLE);
        int controls = 0;
        for (int at = 0; at < length; at++) {
            char unit = text.charAt(at);
            if (unit == 0) {
                return true;
            }
            if (unit < ' ' && !Character.isWhitespace(unit)) {
                controls++;
            }
        }
        // Random bytes are 9% controls; text has next to none.
        return controls > 2 && controls * 25 > length;
    }

    private static Charset encodingOf(byte[] bytes, @Nullable Charset declared) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        } else if (startsWith(bytes, 0xFF, 0xFE)) {
            return StandardCharsets.UTF_16LE;
        } else if (startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16BE;
        } else if (isMostlyAsciiInUtf16(bytes, 0)) {
            return StandardCharsets.UTF_16LE;
        } else if (isMostlyAsciiInUtf16(bytes, 1)) {
            return StandardCharsets.UTF_16BE;
        }
        return declared != null ? declared : StandardCharsets.UTF_8;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int at = 0; at < prefix.length; at++) {
            if (at >= bytes.length || (bytes[at] & 0xFF) != prefix[at]) {
                return false;
            }
        }
        return true;
    }

    /** Whether most pairs of bytes are a printable character at {@code low} beside a zero. */
    private static boolean isMostlyAsciiInUtf16(byte[] bytes, int low) {
        int pairs = Math.min(bytes.length, SAMPLE) / 2;
        int ascii = 0;
        for (int pair = 0; pair < pairs; pair++) {
            if (bytes[2 * pair + low] >= '\t' && bytes[2 * pair + 1 - low] == 0) {
                ascii++;
            }
        }
        return bytes.length % 2 == 0 && ascii * 2 > pairs;
    }
}
