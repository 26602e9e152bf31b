package matchc.runtime.lib;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import matchc.runtime.Block;
import matchc.runtime.Closure;
import matchc.runtime.MlException;
import org.jspecify.annotations.Nullable;

/**
 * What passes between Java and a program that was compiled with {@code --exact}, whose strings are bytes. A string is
 * converted, and so are the arguments and results of a function and the message of a standard exception. Text in any other
 * place passes only if it is ASCII, which means the same on both sides.
 */
public final class Crossings {
    private static final char LAST_ASCII = 0x7F;

    private Crossings() {}

    public static @Nullable Object toJava(@Nullable Object value) {
        return value == null ? null : cross(value, true);
    }

    public static @Nullable Object fromJava(@Nullable Object value) {
        return value == null ? null : cross(value, false);
    }

    private static Object cross(Object value, boolean toJava) {
        if (value instanceof String text) {
            return isAscii(text) ? text : toJava ? Utf8.textOf(text) : Utf8.bytesOf(text);
        }
        if (value instanceof Closure function) {
            return function instanceof Converting wrapper && wrapper.inJava != toJava
                    ? wrapper.function
                    : new Converting(function, toJava);
        }
        if (value instanceof MlException.WithText exception && !isAscii(exception.text)) {
            String text = (String) cross(exception.text, toJava);
            return exception instanceof MlException.Failure
                    ? new MlException.Failure(text)
                    : exception instanceof MlException.SysError
                            ? new MlException.SysError(text)
                            : new MlException.InvalidArgument(text);
        }
        requireAscii(value);
        return value;
    }

    /** Java's own objects hold Java's text, which is converted when it is taken out. */
    private static void requireAscii(Object whole) {
        if (!hasParts(whole)) {
            requireAsciiItself(whole);
            return;
        }
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Object> waiting = new ArrayDeque<>();
        for (Object value = whole; value != null; value = waiting.poll()) {
            requireAsciiItself(value);
            int count = hasParts(value) && seen.add(value) ? Parts.count(value) : 0;
            for (int index = 0; index < count; index++) {
                Object part = Parts.get(value, index);
                if (part != null) {
                    waiting.push(part);
                }
            }
        }
    }

    private static boolean hasParts(Object value) {
        return value instanceof Block
                || value instanceof Object[]
                || (value instanceof Lazy lazy && Lazy.isValue(lazy));
    }

    private static void requireAsciiItself(Object value) {
        boolean ascii = value instanceof String text
                ? isAscii(text)
                : value instanceof char[] chars
                        ? isAscii(new String(chars))
                        : !(value instanceof Character c && c > LAST_ASCII);
        if (!ascii) {
            throw new MlException.InvalidArgument(
                    "under --exact, text beyond ASCII passes between ML and Java only as a"
                            + " string of its own, not as a char, as bytes or inside another value");
        }
    }

    private static boolean isAscii(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) > LAST_ASCII) {
                return false;
            }
        }
        return true;
    }

    /** A function of one side, as the other calls it. */
    private static final class Converting extends Closure {
        private final Closure function;
        private final boolean inJava;

        Converting(Closure function, boolean inJava) {
            super(1);
            this.function = function;
            this.inJava = inJava;
        }

        @Override
        @SuppressWarnings("NullAway") // Java's nulls pass as they do without the option.
        public Object apply1(Object argument) {
            return inJava ? toJava(function.apply1(fromJava(argument))) : fromJava(function.apply1(toJava(argument)));
        }
    }
}
