package matchc.runtime.lib;

import java.util.Arrays;
import matchc.runtime.Block;
import matchc.runtime.Closure;
import matchc.runtime.Data;
import matchc.runtime.MlArrays;
import matchc.runtime.MlException;
import matchc.runtime.MlList;
import matchc.runtime.Primitives;
import matchc.runtime.Ref;
import matchc.runtime.Tuple2;
import org.jspecify.annotations.Nullable;

/**
 * {@code Hashtbl.hash}, with OCaml's values so that tables list their keys in OCaml's order. It is MurmurHash3 over the
 * words that OCaml would have in memory, breadth first and within two limits.
 */
public final class Hashing {
    /** How many numbers and strings are mixed in, and how many values are looked at. */
    private static final int MEANINGFUL = 10;

    private static final int TOTAL = 100;
    private static final int MAX_TOTAL = 256;

    /** A block's header has its tag in the low bits and its size from this bit on. */
    private static final int SIZE_SHIFT = 10;

    private int state;
    private long meaningful;
    private final int total;

    /** Whether a {@code char[]} is a {@code char array}, unless {@link CharArrays} knows it to be {@code bytes}. */
    private final boolean charArrays;

    private @Nullable Object[] queue = new Object[16];
    private int queued;

    private Hashing(long meaningful, int total, int seed, boolean charArrays) {
        this.charArrays = charArrays;
        this.meaningful = meaningful;
        this.total = total;
        state = seed;
    }

    public static long hash(@Nullable Object value) {
        return hash(value, false);
    }

    static long hash(@Nullable Object value, boolean charArrays) {
        if (value instanceof Long number) {
            return finish(mixImmediate(0, number));
        }
        return value instanceof String text
                ? finish(mixText(0, text))
                : hashWithin(MEANINGFUL, TOTAL, 0, value, charArrays);
    }

    public static long hashWithin(long meaningful, long total, long seed, @Nullable Object value) {
        return hashWithin(meaningful, total, seed, value, false);
    }

    static long hashWithin(long meaningful, long total, long seed, @Nullable Object value, boolean charArrays) {
        Hashing hashing = new Hashing(
                meaningful, total < 0 || total > MAX_TOTAL ? MAX_TOTAL : (int) total, (int) seed, charArrays);
        hashing.enqueue(value);
        for (int next = 0; next < hashing.queued && hashing.meaningful > 0; next++) {
            hashing.visit(hashing.queue[next]);
        }
        return finish(hashing.state);
    }

    private void enqueue(@Nullable Object value) {
        if (queued == queue.length) {
            queue = Arrays.copyOf(queue, queued * 4);
        }
        queue[queued++] = value;
    }

    private void visit(@Nullable Object value) {
        if (value instanceof Long number) {
            count(mixImmediate(state, number));
        } else if (value instanceof Data data) {
            visitData(data);
        } else if (value instanceof String text) {
            count(mixText(state, text));
        } else if (value instanceof Character c) {
            count(mixImmediate(state, c));
        } else if (value instanceof Boolean truth) {
            count(mixImmediate(state, truth ? 1 : 0));
        } else if (value instanceof Double number) {
            count(mixFloat(state, number));
        } else if (value != null) {
            Object widened = Primitives.widen(value);
            if (widened == value) {
                visitRare(value);
            } else {
                visit(widened);
            }
        }
    }

    private void visitData(Data data) {
        // The commonest keys are spared the virtual calls.
        if (data instanceof MlList.Cons<?> cell) {
            visitPair(cell.head, cell.tail);
        } else if (data instanceof Tuple2<?, ?> pair) {
            visitPair(pair.item1, pair.item2);
        } else {
            visitBlock(data, data.mlSize(), data.mlTag());
        }
    }

    private void visitBlock(Data data, int size, int tag) {
        if (size == 0) {
            count(mixImmediate(state, tag));
        } else if (size == 1 && data.mlName().startsWith("`")) {
            // OCaml holds a polymorphic tag with an argument as the pair of its number and that argument.
            visitPair((long) tag, data.mlField(0));
        } else if (tag == 0 && isFloatRecord(data, size)) {
            visitFloats(data, size);
        } else {
            visitParts(data, size, tag);
        }
    }

    private static boolean isFloatRecord(Data data, int size) {
        boolean floats = !data.mlLabels().isEmpty() && data.mlName().isEmpty() && !(data instanceof Ref);
        for (int index = 0; floats && index < size; index++) {
            floats = Primitives.widen(data.mlField(index)) instanceof Double;
        }
        return floats;
    }

    private void visitPair(@Nullable Object first, @Nullable Object second) {
        state = mix(state, 2 << SIZE_SHIFT);
        if (queued < total) {
            enqueue(first);
        }
        if (queued < total) {
            enqueue(second);
        }
    }

    /** An empty array may have any class, so all of them must hash alike. */
    private void visitRare(Object value) {
        if (value instanceof char[] bytes && bytes.length > 0 && (!charArrays || GenericOrder.isBytes(bytes))) {
            count(mixText(state, new String(bytes)));
        } else if (value instanceof double[] floats && floats.length > 0) {
            visitFloats(floats, floats.length);
        } else if (MlArrays.isArray(value)) {
            visitParts(value, MlArrays.length(value), 0);
        } else if (value instanceof MlException exception) {
            int size = exception.mlSize();
            state = size == 0 ? state : mix(state, (size + 1) << SIZE_SHIFT);
            // The number of a program's own exception depends on what other files declare, and its last name does not.
            String name = exception.mlName().substring(exception.mlName().lastIndexOf('.') + 1);
            count(exception.mlTag() < 0 ? mixWord(state, exception.mlTag()) : mixText(state, name));
            enqueueParts(exception, size);
        } else if (value instanceof Block block) {
            visitParts(block, block.mlSize(), block.mlTag());
        } else if (value instanceof Lazy lazy) {
            // A lazy value may be its own result, and then the limit ends the walk.
            if (Lazy.isValue(lazy) && queued <= total) {
                enqueue(Lazy.force(lazy));
            }
        } else if (!(value instanceof Closure)) {
            count(mix(
                    state, value instanceof Enum<?> constant ? constant.name().hashCode() : JavaEquality.hash(value)));
        }
    }

    private void visitFloats(Object whole, int size) {
        for (int index = 0; index < size && meaningful > 0; index++) {
            visit(Parts.get(whole, index));
        }
    }

    private void visitParts(Object whole, int size, int tag) {
        state = mix(state, (size << SIZE_SHIFT) | tag);
        enqueueParts(whole, size);
    }

    private void enqueueParts(Object whole, int size) {
        for (int index = 0; index < size && queued < total; index++) {
            enqueue(Parts.get(whole, index));
        }
    }

    private void count(int mixed) {
        state = mixed;
        meaningful--;
    }

    /** OCaml keeps an int, a char or a constant constructor {@code n} as {@code 2n + 1}. */
    private static int mixImmediate(int state, long value) {
        return mixWord(state, 2 * value + 1);
    }

    private static int mixWord(int state, long word) {
        return mix(state, (int) ((word >> 32) ^ (word >> 63) ^ word));
    }

    /** Floats that {@code compare} finds equal must hash alike: the two zeros, and all NaNs. */
    private static int mixFloat(int state, double value) {
        long bits = Double.isNaN(value) ? 0x7FF0_0000_0000_0001L : value == 0 ? 0 : Double.doubleToRawLongBits(value);
        return mix(mix(state, (int) bits), (int) (bits >>> 32));
    }

    private static int mixText(int state, String text) {
        int mixed = state;
        int length = text.length();
        for (int start = 0; start < length; start += 4) {
            int word = 0;
            for (int index = Math.min(start + 4, length) - 1; index >= start; index--) {
                word = Integer.rotateLeft(word, 8) ^ text.charAt(index);
            }
            mixed = mix(mixed, word);
        }
        return mixed ^ length;
    }

    private static int mix(int state, int word) {
        int scrambled = Integer.rotateLeft(word * 0xCC9E2D51, 15) * 0x1B873593;
        return Integer.rotateLeft(state ^ scrambled, 13) * 5 + 0xE6546B64;
    }

    private static int finish(int state) {
        int mixed = (state ^ (state >>> 16)) * 0x85EBCA6B;
        mixed = (mixed ^ (mixed >>> 13)) * 0xC2B2AE35;
        return (mixed ^ (mixed >>> 16)) & 0x3FFF_FFFF;
    }
}
