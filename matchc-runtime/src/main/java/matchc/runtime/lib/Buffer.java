package matchc.runtime.lib;

import java.io.Serializable;
import java.util.Arrays;
import matchc.runtime.Block;
import matchc.runtime.Closure;
import matchc.runtime.MlArrays;
import matchc.runtime.MlException;

/** {@code Buffer.t}. To {@code compare} it is a block that holds its contents. */
@SuppressWarnings("serial") // As in Data.
public final class Buffer implements Block, Serializable {
    /** A larger request is likely a loose bound, and the buffer grows anyway. */
    private static final int MAX_INITIAL_CAPACITY = 1 << 24;

    private static final String BAD_PART = "Buffer.add_substring/add_subbytes";

    /** A {@code StringBuilder} takes twice as long to add a char, since it asks each time how wide its chars are. */
    private char[] chars;

    private int length;

    private Buffer(int capacity) {
        chars = new char[capacity];
    }

    public static Buffer create(long capacity) {
        return new Buffer((int) Math.max(1, Math.min(capacity, MAX_INITIAL_CAPACITY)));
    }

    public static String contents(Buffer buffer) {
        return new String(buffer.chars, 0, buffer.length);
    }

    public static long length(Buffer buffer) {
        return buffer.length;
    }

    public static String sub(Buffer buffer, long start, long length) {
        Ranges.check(start, length, buffer.length, "Buffer.sub");
        return new String(buffer.chars, (int) start, (int) length);
    }

    public static char nth(Buffer buffer, long index) {
        Ranges.check(index, 1, buffer.length, "Buffer.nth");
        return buffer.chars[(int) index];
    }

    public static void blit(Buffer buffer, long from, char[] target, long to, long length) {
        Ranges.check(from, length, buffer.length, "Buffer.blit");
        Ranges.check(to, length, target.length, "Buffer.blit");
        System.arraycopy(buffer.chars, (int) from, target, (int) to, (int) length);
    }

    public static void truncate(Buffer buffer, long length) {
        Ranges.check(0, length, buffer.length, "Buffer.truncate");
        buffer.length = (int) length;
    }

    public static void reset(Buffer buffer) {
        buffer.length = 0;
        buffer.chars = new char[1];
    }

    public static void addChar(Buffer buffer, char c) {
        int at = buffer.extend(1);
        buffer.chars[at] = c;
    }

    /** Makes room for more chars, and gives the place of the first. */
    private int extend(int count) {
        int start = length;
        if (count > chars.length - start) {
            grow(count);
        }
        length = start + count;
        return start;
    }

    private void grow(int count) {
        if ((long) length + count > MlArrays.MAX_LENGTH) {
            throw new MlException.Failure("Buffer.add: cannot grow buffer");
        }
        chars = Arrays.copyOf(chars, (int) Math.min(MlArrays.MAX_LENGTH, 2L * length + count));
    }

    public static void addString(Buffer buffer, String text) {
        int at = buffer.extend(text.length());
        text.getChars(0, text.length(), buffer.chars, at);
    }

    public static void addCodePoint(Buffer buffer, long codePoint) {
        addString(buffer, Character.toString((int) codePoint));
    }

    public static void addSubstring(Buffer buffer, String text, long start, long length) {
        Ranges.check(start, length, text.length(), BAD_PART);
        int at = buffer.extend((int) length);
        text.getChars((int) start, (int) (start + length), buffer.chars, at);
    }

    public static void addSubbytes(Buffer buffer, char[] bytes, long start, long length) {
        Ranges.check(start, length, bytes.length, BAD_PART);
        int at = buffer.extend((int) length);
        System.arraycopy(bytes, (int) start, buffer.chars, at, (int) length);
    }

    /** Adds what there is of the next {@code count} bytes, and then raises {@code End_of_file} if some are missing. */
    public static void addChannel(Buffer buffer, InChannel channel, long count) {
        Ranges.check(0, count, MlArrays.MAX_LENGTH, "Buffer.add_channel");
        int available = channel.gather((int) count);
        addString(buffer, channel.take(available));
        if (available < count) {
            throw MlException.EndOfFile.INSTANCE.mlCopy();
        }
    }

    /** Adds a template, with {@code $name}, {@code $(name)} and <code>${name}</code> replaced. */
    public static void addSubstitute(Buffer buffer, Closure replace, String template) {
        int index = 0;
        while (index < template.length()) {
            if (template.startsWith("\\$", index)) {
                addChar(buffer, '$');
                index += 2;
            } else if (template.charAt(index) == '$') {
                int stop = endOfName(template, index + 1);
                int bracket = "({".indexOf(template.charAt(index + 1)) >= 0 ? 1 : 0;
                addString(buffer, (String) replace.apply1(template.substring(index + 1 + bracket, stop - bracket)));
                index = stop;
            } else {
                addChar(buffer, template.charAt(index++));
            }
        }
    }

    private static int endOfName(String template, int start) {
        if (start == template.length()) {
            throw MlException.NotFound.INSTANCE.mlCopy();
        }
        char open = template.charAt(start);
        int index = start;
        if (open != '(' && open != '{') {
            // The first character belongs to the name, whatever it is.
            index++;
            while (index < template.length() && isNamePart(template.charAt(index))) {
                index++;
            }
            return index;
        }
        char close = open == '(' ? ')' : '}';
        for (int depth = 0; index < template.length(); ) {
            char c = template.charAt(index++);
            depth += c == open ? 1 : c == close ? -1 : 0;
            if (depth == 0) {
                return index;
            }
        }
        throw MlException.NotFound.INSTANCE.mlCopy();
    }

    private static boolean isNamePart(char c) {
        return c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
    }

    @Override
    public String mlName() {
        return "Buffer";
    }

    @Override
    public int mlTag() {
        return 0;
    }

    @Override
    public int mlSize() {
        return 1;
    }

    @Override
    public Object mlField(int index) {
        return contents(this);
    }
}
