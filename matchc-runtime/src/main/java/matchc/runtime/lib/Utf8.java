package matchc.runtime.lib;

import java.nio.charset.StandardCharsets;

/**
 * UTF-8 that loses nothing. A byte that belongs to no valid sequence is read as a stray: the lone surrogate U+DC00 plus
 * the byte, which is written as that byte again.
 */
public final class Utf8 {
    static final int MAX_BYTES = 4;

    private static final int STRAYS = 0xDC00;

    private Utf8() {}

    /** The char for a byte that is taken on its own. */
    static char single(byte value) {
        return (char) (value >= 0 ? value : STRAYS + (value & 0xFF));
    }

    /** How many bytes the sequence that begins with this one would have. */
    static int sequenceLength(byte lead) {
        int value = lead & 0xFF;
        return value < 0xC2 || value > 0xF4 ? 1 : value < 0xE0 ? 2 : value < 0xF0 ? 3 : 4;
    }

    static boolean isContinuation(byte value) {
        return (value & 0xC0) == 0x80;
    }

    /** The code point at {@code start}, or a stray. It took {@link #length} bytes. */
    static int decode(byte[] bytes, int start, int stop) {
        int length = sequenceLength(bytes[start]);
        if (length == 1 || length > stop - start) {
            return single(bytes[start]);
        }
        int codePoint = bytes[start] & (0x7F >> length);
        for (int index = start + 1; index < start + length; index++) {
            if (!isContinuation(bytes[index])) {
                return single(bytes[start]);
            }
            codePoint = (codePoint << 6) | (bytes[index] & 0x3F);
        }
        boolean surrogate = codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
        boolean valid = length(codePoint) == length && !surrogate && codePoint <= Character.MAX_CODE_POINT;
        return valid ? codePoint : single(bytes[start]);
    }

    static String decodeAll(byte[] bytes, int start, int stop) {
        String strict = new String(bytes, start, stop - start, StandardCharsets.UTF_8);
        if (strict.indexOf(0xFFFD) < 0) {
            return strict;
        }
        StringBuilder text = new StringBuilder();
        for (int index = start; index < stop; ) {
            int codePoint = decode(bytes, index, stop);
            text.appendCodePoint(codePoint);
            index += length(codePoint);
        }
        return text.toString();
    }

    /** The text of a string whose chars are bytes. */
    public static String textOf(String bytes) {
        return decodeAll(bytes.getBytes(StandardCharsets.ISO_8859_1), 0, bytes.length());
    }

    /** The bytes of a text, as a string with a char for each. */
    public static String bytesOf(String text) {
        byte[] bytes = new byte[3 * text.length()];
        int count = 0;
        for (int index = 0; index < text.length(); ) {
            int codePoint = text.codePointAt(index);
            count = encode(codePoint, bytes, count);
            index += Character.charCount(codePoint);
        }
        return new String(bytes, 0, count, StandardCharsets.ISO_8859_1);
    }

    /** How many bytes encode a code point or a stray. */
    static int length(int codePoint) {
        if (codePoint < 0x80 || (codePoint >= STRAYS + 0x80 && codePoint <= STRAYS + 0xFF)) {
            return 1;
        }
        return codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    }

    /** Writes a code point or a stray, and gives the index after it. */
    static int encode(int codePoint, byte[] bytes, int start) {
        int length = length(codePoint);
        int rest = codePoint;
        for (int index = start + length - 1; index > start; index--) {
            bytes[index] = (byte) (0x80 | (rest & 0x3F));
            rest >>= 6;
        }
        bytes[start] = (byte) (length == 1 ? rest : (0xFF00 >> length) | rest);
        return start + length;
    }
}
