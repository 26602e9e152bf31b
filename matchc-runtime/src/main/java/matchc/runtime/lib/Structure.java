package matchc.runtime.lib;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import matchc.runtime.Block;
import matchc.runtime.Closure;
import matchc.runtime.Data;
import matchc.runtime.MlArrays;
import matchc.runtime.MlException;
import matchc.runtime.MlList;
import matchc.runtime.Primitives;
import matchc.runtime.Tuple2;
import org.jspecify.annotations.Nullable;

/**
 * OCaml's structural comparison. It recurses a few levels, which is quickest for keys, and goes on without the stack,
 * however deep the values are.
 *
 * <p>A Java object is equal as {@link JavaEquality} says. It is ordered if it is {@link Comparable}, as an enum is, or a
 * record: those go by the name of their class and then by their components. Its lists and optionals are ordered as ML's are.
 */
public final class Structure {
    /** Results beside -1, 0 and 1: a NaN was met, and the answer lies in the parts. */
    static final int UNORDERED = 2;

    private static final int DESCEND = 3;

    /** Flags of a question. In the total order a NaN equals itself, and so does any other value. */
    static final int TOTAL = 1;

    /** Only whether the answer is 0 matters. */
    private static final int EQUALITY = 2;

    /** A {@code char[]} is a {@code char array}, unless {@link CharArrays} knows it to be {@code bytes}. */
    static final int CHAR_ARRAYS = 4;

    /** Above its flags, a question counts the levels of recursion. */
    private static final int ONE_LEVEL = 8;

    private static final int TOO_DEEP = 32 * ONE_LEVEL;

    /** The number of the first exception that the runtime does not implement. */
    private static final int FIRST_GENERATED = 16;

    private Structure() {}

    public static boolean equal(@Nullable Object left, @Nullable Object right) {
        return walk(left, right, EQUALITY) == 0;
    }

    /** Whether {@code compare} would give 0, which is how lists and tables look for a key. */
    public static boolean sameKey(@Nullable Object left, @Nullable Object right) {
        return walk(left, right, TOTAL | EQUALITY) == 0;
    }

    public static long compare(@Nullable Object left, @Nullable Object right) {
        return walk(left, right, TOTAL);
    }

    public static boolean lessThan(@Nullable Object left, @Nullable Object right) {
        return walk(left, right, 0) < 0;
    }

    public static boolean lessOrEqual(@Nullable Object left, @Nullable Object right) {
        return walk(left, right, 0) <= 0;
    }

    public static boolean greaterThan(@Nullable Object left, @Nullable Object right) {
        return walk(left, right, 0) == 1;
    }

    public static boolean greaterOrEqual(@Nullable Object left, @Nullable Object right) {
        int order = walk(left, right, 0);
        return order == 0 || order == 1;
    }

    /** The order of an int, a char or a bool, which is unboxed, and one that is not. A null from Java comes first. */
    public static int compareWithBox(long known, @Nullable Object box) {
        if (box instanceof Number number) {
            return Long.compare(known, number.longValue());
        }
        if (box instanceof Character c) {
            return Long.compare(known, c);
        }
        return box == null ? 1 : Long.compare(known, (Boolean) box ? 1 : 0);
    }

    public static int compareBoxWith(@Nullable Object box, long known) {
        return -compareWithBox(known, box);
    }

    /** The answer to a question. This is small enough to inline, so that ints need not be boxed. */
    public static int walk(@Nullable Object left, @Nullable Object right, int question) {
        if (left instanceof Long x && right instanceof Long y) {
            return Long.compare(x, y);
        }
        return left instanceof Data x && right instanceof Data y
                ? walkData(x, y, question)
                : walkAny(left, right, question);
    }

    public static int walk(@Nullable String left, @Nullable String right, int question) {
        if (left == null || right == null) {
            return Boolean.compare(left != null, right != null);
        }
        return (question & EQUALITY) == 0 ? Integer.signum(left.compareTo(right)) : left.equals(right) ? 0 : 1;
    }

    public static int walk(double left, double right, int question) {
        boolean unordered = (question & TOTAL) == 0 && (Double.isNaN(left) || Double.isNaN(right));
        return unordered ? UNORDERED : Primitives.compare(left, right);
    }

    @SuppressWarnings("ReferenceEquality")
    private static int walkData(Data left, Data right, int question) {
        if (left == right && (question & TOTAL) != 0) {
            return 0;
        }
        if (left.getClass() != right.getClass() || question >= TOO_DEEP) {
            return walkAny(left, right, question);
        }
        int deeper = question + ONE_LEVEL;
        if (left instanceof MlList.Cons<?> x && right instanceof MlList.Cons<?> y) {
            int order = walk(x.head, y.head, deeper);
            return order != 0 ? order : walk(x.tail, y.tail, deeper);
        }
        if (left instanceof Tuple2<?, ?> x && right instanceof Tuple2<?, ?> y) {
            int order = walk(x.item1, y.item1, deeper);
            return order != 0 ? order : walk(x.item2, y.item2, deeper);
        }
        int order = left.mlCompare(right, deeper);
        return order == DESCEND ? walkFields(left, right, deeper) : order;
    }

    private static int walkFields(Data left, Data right, int question) {
        int size = left.mlSize();
        int order = blocks(size, left.mlTag(), right.mlSize(), right.mlTag());
        if (order != DESCEND) {
            return order;
        }
        order = 0;
        for (int index = 0; index < size && order == 0; index++) {
            order = walk(left.mlField(index), right.mlField(index), question);
        }
        return order;
    }

    private static int walkAny(@Nullable Object left, @Nullable Object right, int question) {
        int order = surface(left, right, question);
        return order == DESCEND
                ? walkParts(Objects.requireNonNull(left), Objects.requireNonNull(right), question)
                : order;
    }

    /** Two values whose parts from {@code next} on have yet to be compared. */
    private static final class Postponed {
        final Object left;
        final Object right;
        final int next;
        final @Nullable Postponed below;

        Postponed(Object left, Object right, int next, @Nullable Postponed below) {
            this.left = left;
            this.right = right;
            this.next = next;
            this.below = below;
        }
    }

    private static int walkParts(Object first, Object second, int question) {
        Postponed postponed = null;
        Object left = first;
        Object right = second;
        int next = 0;
        int size = Parts.count(left);
        while (true) {
            if (next == size) {
                if (postponed == null) {
                    return 0;
                }
                left = postponed.left;
                right = postponed.right;
                next = postponed.next;
                size = Parts.count(left);
                postponed = postponed.below;
            }
            Object leftPart = Parts.get(left, next);
            Object rightPart = Parts.get(right, next++);
            int order = surface(leftPart, rightPart, question);
            if (order == DESCEND) {
                postponed = next < size ? new Postponed(left, right, next, postponed) : postponed;
                left = Objects.requireNonNull(leftPart);
                right = Objects.requireNonNull(rightPart);
                next = 0;
                size = Parts.count(left);
            } else if (order != 0) {
                return order;
            }
        }
    }

    /** Compares two values as far as that is possible without their parts. */
    @SuppressWarnings("ReferenceEquality")
    private static int surface(@Nullable Object left, @Nullable Object right, int question) {
        if (left == right && (question & TOTAL) != 0) {
            return 0;
        }
        if (left instanceof Long x && right instanceof Long y) {
            return Long.compare(x, y);
        }
        if (left instanceof Data x && right instanceof Data y) {
            return blocks(x.mlSize(), x.mlTag(), y.mlSize(), y.mlTag());
        }
        if (left instanceof String x && right instanceof String y) {
            return walk(x, y, question);
        }
        if (left instanceof Double x && right instanceof Double y) {
            return walk(x.doubleValue(), y.doubleValue(), question);
        }
        if (left instanceof Character x && right instanceof Character y) {
            return Integer.signum(x - y);
        }
        if (left instanceof Boolean x && right instanceof Boolean y) {
            return Boolean.compare(x, y);
        }
        return left == null || right == null
                ? Boolean.compare(left != null, right != null)
                : rare(left, right, question);
    }

    private static int blocks(int leftSize, int leftTag, int rightSize, int rightTag) {
        if ((leftSize == 0) != (rightSize == 0)) {
            return leftSize == 0 ? -1 : 1;
        }
        return leftTag != rightTag ? Integer.compare(leftTag, rightTag) : leftSize == 0 ? 0 : DESCEND;
    }

    private static int rare(Object left, Object right, int question) {
        if (left instanceof char[] x
                && right instanceof char[] y
                && ((question & CHAR_ARRAYS) == 0 || GenericOrder.isBytes(x) || GenericOrder.isBytes(y))) {
            return (int) Chars.compare(x, y);
        }
        if (left instanceof Number && right instanceof Number) {
            Object x = Primitives.widen(left);
            Object y = Primitives.widen(right);
            if (x != left || y != right) {
                return surface(x, y, question);
            }
        }
        if (MlArrays.isArray(left) && MlArrays.isArray(right)) {
            int order = Integer.compare(MlArrays.length(left), MlArrays.length(right));
            return order != 0 ? order : DESCEND;
        }
        if (left instanceof MlException x && right instanceof MlException y) {
            return exceptions(x, y);
        }
        if (left instanceof Block x && right instanceof Block y) {
            return blocks(x.mlSize(), x.mlTag(), y.mlSize(), y.mlTag());
        }
        if (left instanceof Lazy x && right instanceof Lazy y && Lazy.isValue(x) && Lazy.isValue(y)) {
            return DESCEND;
        }
        if (left instanceof Closure || left instanceof Lazy) {
            throw new MlException.InvalidArgument("compare: functional value");
        }
        return JavaEquality.equal(left, right) ? 0 : (question & EQUALITY) != 0 ? 1 : unequalObjects(left, right);
    }

    /** Exceptions without arguments come last, and the others go by how many they have. */
    @SuppressWarnings("ReferenceEquality") // The stamps of local exceptions are all equal in content.
    private static int exceptions(MlException left, MlException right) {
        if (left.mlIdentity() == right.mlIdentity()) {
            return DESCEND;
        }
        int order = Integer.compareUnsigned(left.mlSize() - 1, right.mlSize() - 1);
        order = order != 0 ? order : declarations(left, right);
        return order != 0
                ? order
                : System.identityHashCode(left.mlIdentity()) < System.identityHashCode(right.mlIdentity()) ? -1 : 1;
    }

    /** The library's exceptions are numbered as a program comes to use them, so they go by name, before the program's. */
    private static int declarations(MlException left, MlException right) {
        boolean leftInLibrary = left.mlName().startsWith("Stdlib.");
        boolean rightInLibrary = right.mlName().startsWith("Stdlib.");
        if (Math.min(left.mlTag(), right.mlTag()) < FIRST_GENERATED || !(leftInLibrary || rightInLibrary)) {
            return Integer.compare(left.mlTag(), right.mlTag());
        }
        return leftInLibrary && rightInLibrary
                ? Integer.signum(left.mlName().compareTo(right.mlName()))
                : Boolean.compare(rightInLibrary, leftInLibrary);
    }

    @SuppressWarnings("unchecked") // The two are of one class.
    private static int unequalObjects(Object left, Object right) {
        if (left instanceof Enum<?> x
                && right instanceof Enum<?> y
                && x.getDeclaringClass().equals(y.getDeclaringClass())) {
            return Integer.signum(((Comparable<Object>) left).compareTo(right));
        }
        if (left instanceof List<?> x && right instanceof List<?> y) {
            return inOrder(x.iterator(), y.iterator());
        }
        if (left instanceof Optional<?> x && right instanceof Optional<?> y) {
            return (int) compare(x.orElse(null), y.orElse(null));
        }
        if (left.getClass() != right.getClass()) {
            return Integer.signum(
                    left.getClass().getName().compareTo(right.getClass().getName()));
        }
        if (left instanceof Record) {
            return DESCEND;
        }
        if (left instanceof Comparable) {
            return Integer.signum(((Comparable<Object>) left).compareTo(right));
        }
        throw new MlException.InvalidArgument("compare: abstract value");
    }

    private static int inOrder(Iterator<?> left, Iterator<?> right) {
        long order = 0;
        while (order == 0 && left.hasNext() && right.hasNext()) {
            order = compare(left.next(), right.next());
        }
        return order != 0 ? (int) order : Boolean.compare(left.hasNext(), right.hasNext());
    }
}
