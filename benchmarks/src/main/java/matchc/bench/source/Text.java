package matchc.bench.source;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiFunction;

/** What the writers share. */
final class Text {
    private Text() {}

    /** Spells each item, given its position, with the separator between. */
    static <T> String join(String separator, List<T> items, BiFunction<Integer, T, String> spell) {
        StringJoiner text = new StringJoiner(separator);
        for (int i = 0; i < items.size(); i++) {
            text.add(spell.apply(i, items.get(i)));
        }
        return text.toString();
    }

    /** The items in parentheses, or nothing if there are none. */
    static <T> String arguments(List<T> items, BiFunction<Integer, T, String> spell) {
        return items.isEmpty() ? "" : "(" + join(", ", items, spell) + ")";
    }

    /** The names {@code x0}, {@code x1} and so on, one for each item. */
    static String names(String prefix, String separator, List<?> items) {
        return join(separator, items, (i, item) -> prefix + i);
    }
}
