package matchc.runtime.lib;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.Set;
import matchc.runtime.Closure;
import matchc.runtime.MlList;
import matchc.runtime.Option;
import matchc.runtime.Primitives;
import matchc.runtime.Tuple2;
import org.jspecify.annotations.Nullable;

/**
 * Builds Java's lists, optionals, sets and maps, and converts them to and from ML's data. A conversion takes a function that
 * converts one element, which is not given a null. Its operand and result are objects, so that all have one descriptor.
 */
@SuppressWarnings("NullAway") // ML's data holds Java's nulls as they are.
public final class JavaCollections {
    private static final SharedList EMPTY = SharedList.of(new Object[0]);

    private JavaCollections() {}

    public static List<?> empty() {
        return EMPTY;
    }

    /** A tail that Java made may change, so it is copied. */
    public static List<?> cons(@Nullable Object head, List<?> tail) {
        return (tail instanceof SharedList shared ? shared : SharedList.of(tail.toArray())).after(head);
    }

    /** What follows the first elements, of which the list has at least so many. */
    public static List<?> drop(List<?> list, int count) {
        return list instanceof SharedList shared ? shared.without(count) : Suffix.of(list, count);
    }

    /**
     * The list itself if its elements are quickly found by index, and otherwise what {@link #drop} gives.
     *
     * @param start where the walk is in the list, which is past 0 only in one of the first kind
     */
    public static List<?> dropUnlessIndexed(List<?> list, int count, long start) {
        boolean indexed =
                start > 0 || (list instanceof SharedList shared ? shared.isFlat() : list instanceof RandomAccess);
        return indexed ? list : drop(list, count);
    }

    /** The index at which a tail begins in what {@link #dropUnlessIndexed} has given for a list. */
    @SuppressWarnings("ReferenceEquality") // It asks whether a view was made.
    public static long startIn(List<?> given, List<?> list, long start) {
        return given == list ? start : 0;
    }

    /** The size of a tail. Its list may have shrunk. */
    public static long sizeFrom(long size, long start) {
        return Math.max(0, size - start);
    }

    public static Object ofList(Object list, Closure convert) {
        return SharedList.of(converted(list, convert).toArray());
    }

    /** Takes any {@code Iterable}, or an array. */
    public static Object toList(Object elements, Closure convert) {
        return MlList.copyOf(converted(elements, convert));
    }

    public static Object setOfList(Object list, Closure convert) {
        Set<@Nullable Object> set = new LinkedHashSet<>();
        for (Object element : converted(list, convert)) {
            set.add(Primitives.widen(element));
        }
        return set;
    }

    public static Object ofOption(Object option, Closure convert) {
        return Optional.ofNullable(toNullable(option, convert));
    }

    public static Object toOption(Object optional, Closure convert) {
        return ofNullable(((Optional<?>) optional).orElse(null), convert);
    }

    public static Object ofNullable(@Nullable Object value, Closure convert) {
        return value == null ? Option.None.INSTANCE : new Option.Some<>(convert.apply1(value));
    }

    public static @Nullable Object toNullable(Object option, Closure convert) {
        return option instanceof Option.Some<?> some ? apply(convert, some.value) : null;
    }

    /** Of two pairs with one key the first counts, as it does for {@code List.assoc}. */
    public static Object mapOfList(Object pairs, Closure convert) {
        Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
        for (Object element : (MlList<?>) pairs) {
            Tuple2<?, ?> pair = (Tuple2<?, ?>) element;
            Object key = Primitives.widen(apply(convert, pair.item1()));
            if (!map.containsKey(key)) {
                map.put(key, Primitives.widen(apply(convert, pair.item2())));
            }
        }
        return map;
    }

    public static Object mapToList(Object map, Closure convert) {
        List<Tuple2<?, ?>> pairs = new ArrayList<>();
        for (Map.Entry<?, ?> entry : ((Map<?, ?>) map).entrySet()) {
            pairs.add(new Tuple2<>(apply(convert, entry.getKey()), apply(convert, entry.getValue())));
        }
        return MlList.copyOf(pairs);
    }

    public static Iterator<?> iterator(Iterable<?> elements) {
        return elements.iterator();
    }

    public static Object next(Object iterator, Closure convert) {
        Iterator<?> rest = (Iterator<?>) iterator;
        return rest.hasNext() ? new Option.Some<>(apply(convert, rest.next())) : Option.None.INSTANCE;
    }

    public static int size(List<?> list) {
        return list.size();
    }

    private static @Nullable Object apply(Closure convert, @Nullable Object element) {
        return element == null ? null : convert.apply1(element);
    }

    private static List<@Nullable Object> converted(Object elements, Closure convert) {
        List<@Nullable Object> all = new ArrayList<>();
        if (elements instanceof Iterable<?> iterable) {
            for (Object element : iterable) {
                all.add(apply(convert, element));
            }
        } else {
            for (int index = 0; index < Array.getLength(elements); index++) {
                all.add(apply(convert, Array.get(elements, index)));
            }
        }
        return all;
    }
}
