package matchc.runtime.lib;

import java.util.Arrays;
import java.util.function.Consumer;
import matchc.runtime.MlArrays;
import org.jspecify.annotations.Nullable;

/** Operations on {@code bytes}, which is an array of chars. */
public final class Chars {
    /** Set by a program that needs its libraries' {@code bytes} marked. Through this, others need no {@link CharArrays}. */
    static volatile @Nullable Consumer<char[]> marker;

    private Chars() {}

    /** Gives back new {@code bytes} of a program that has no need of marks itself. */
    public static char @Nullable [] markIfAsked(char @Nullable [] bytes) {
        Consumer<char[]> asked = marker;
        if (asked != null && bytes != null) {
            asked.accept(bytes);
        }
        return bytes;
    }

    public static char[] create(long length) {
        return new char[Ranges.textLength(length)];
    }

    public static long length(char[] bytes) {
        return bytes.length;
    }

    public static char get(char[] bytes, long index) {
        return MlArrays.get(bytes, index);
    }

    public static void set(char[] bytes, long index, char value) {
        MlArrays.set(bytes, index, value);
    }

    public static char[] ofText(String text) {
        return text.toCharArray();
    }

    public static String toText(char[] bytes) {
        return new String(bytes);
    }

    public static char[] sub(char[] bytes, long start, long length) {
        Ranges.check(start, length, bytes.length, "String.sub / Bytes.sub");
        return Arrays.copyOfRange(bytes, (int) start, (int) (start + length));
    }

    public static void fill(char[] bytes, long start, long length, char value) {
        Ranges.check(start, length, bytes.length, "String.fill / Bytes.fill");
        Arrays.fill(bytes, (int) start, (int) (start + length), value);
    }

    public static void blit(char[] source, long from, char[] target, long to, long length) {
        Ranges.check(from, length, source.length, "Bytes.blit");
        Ranges.check(to, length, target.length, "Bytes.blit");
        System.arraycopy(source, (int) from, target, (int) to, (int) length);
    }

    public static void blitText(String source, long from, char[] target, long to, long length) {
        String complaint = "String.blit / Bytes.blit_string";
        Ranges.check(from, length, source.length(), complaint);
        Ranges.check(to, length, target.length, complaint);
        source.getChars((int) from, (int) (from + length), target, (int) to);
    }

    public static long compare(char[] left, char[] right) {
        return Integer.signum(Arrays.compare(left, right));
    }

    /** The first index of the character from {@code start} on, or -1. */
    public static long indexFrom(String complaint, char[] bytes, long start, char wanted) {
        Ranges.check(start, 0, bytes.length, complaint);
        for (int index = (int) start; index < bytes.length; index++) {
            if (bytes[index] == wanted) {
                return index;
            }
        }
        return -1;
    }

    /** The last index of the character up to {@code start}, or -1. */
    public static long lastIndexFrom(String complaint, char[] bytes, long start, char wanted) {
        Ranges.check(start + 1, 0, bytes.length, complaint);
        int index = (int) start;
        while (index >= 0 && bytes[index] != wanted) {
            index--;
        }
        return index;
    }
}
