package matchc.runtime.lib;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import matchc.runtime.Closure;
import matchc.runtime.MlList;
import matchc.runtime.Option;
import org.jspecify.annotations.Nullable;

/**
 * Puts the numbers in the JDK's containers, and in ML's lists and options, into the boxes that a Java type asks for.
 * Each method takes a function that converts one element, and gives the container itself if that changes none. Otherwise it
 * gives a copy that cannot be modified, so that a change which the original would miss fails.
 */
public final class JavaContainers {
    private JavaContainers() {}

    public static @Nullable Object optional(@Nullable Object container, Closure convert) {
        if (!(container instanceof Optional<?> optional) || optional.isEmpty()) {
            return container;
        }
        Object converted = convert.apply1(optional.get());
        return converted == optional.get() ? container : Optional.of(converted);
    }

    public static @Nullable Object option(@Nullable Object container, Closure convert) {
        if (!(container instanceof Option.Some<?> some)) {
            return container;
        }
        Object converted = convert.apply1(some.mlField(0));
        return converted == some.mlField(0) ? container : new Option.Some<>(converted);
    }

    /** For one of ML's lists, in which boxes may be mixed. */
    public static @Nullable Object list(@Nullable Object container, Closure convert) {
        List<@Nullable Object> converted = container instanceof MlList<?> all ? converted(all, convert) : null;
        return converted == null ? container : MlList.copyOf(converted);
    }

    /** For a list, a set or any other {@code Iterable}. */
    public static @Nullable Object elements(@Nullable Object container, Closure convert) {
        List<@Nullable Object> converted = container instanceof Iterable<?> all ? converted(all, convert) : null;
        if (converted == null) {
            return container;
        }
        return container instanceof Set
                ? Collections.unmodifiableSet(new LinkedHashSet<>(converted))
                : Collections.unmodifiableList(converted);
    }

    public static @Nullable Object keys(@Nullable Object container, Closure convert) {
        if (!(container instanceof Map<?, ?> map)) {
            return container;
        }
        List<@Nullable Object> keys = converted(map.keySet(), convert);
        return keys == null ? map : zip(keys, map.values());
    }

    public static @Nullable Object values(@Nullable Object container, Closure convert) {
        if (!(container instanceof Map<?, ?> map)) {
            return container;
        }
        List<@Nullable Object> values = converted(map.values(), convert);
        return values == null ? map : zip(map.keySet(), values);
    }

    /**
     * The converted elements, or null if none changes. The numbers of one of Java's collections share a class, so a
     * first one that is right speaks for all, and passing a large collection back to Java takes no time.
     */
    private static @Nullable List<@Nullable Object> converted(Iterable<?> elements, Closure convert) {
        List<@Nullable Object> all = new ArrayList<>();
        boolean changed = false;
        for (Object element : elements) {
            Object converted = element == null ? null : convert.apply1(element);
            changed |= converted != element;
            if (!changed
                    && element instanceof Number
                    && !(elements instanceof MlList)
                    && !(elements instanceof SharedList built && built.mixesBoxes())) {
                return null;
            }
            all.add(converted);
        }
        return changed ? all : null;
    }

    private static Map<?, ?> zip(Collection<?> keys, Collection<?> values) {
        Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
        Iterator<?> next = values.iterator();
        for (Object key : keys) {
            map.put(key, next.next());
        }
        return Collections.unmodifiableMap(map);
    }
}
