package matchc.explain.source;

import java.util.List;
import java.util.Locale;

/** Makes text from the program fit to stand in a line, and counts and lists things in English. */
public final class Prose {
    private Prose() {}

    /** The text with nothing in it that a terminal would obey or that XML forbids. */
    public static String printable(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(point -> {
            int type = Character.getType(point);
            if (type == Character.CONTROL
                    || type == Character.FORMAT
                    || type == Character.SURROGATE
                    || type == Character.LINE_SEPARATOR
                    || type == Character.PARAGRAPH_SEPARATOR
                    || (point & 0xFFFE) == 0xFFFE) {
                out.append(String.format(Locale.ROOT, point < 256 ? "\\%03d" : "\\u{%X}", point));
            } else {
                out.appendCodePoint(point);
            }
        });
        return out.toString();
    }

    /** Source text on one line of at most so many characters. */
    public static String excerpt(String source, int width) {
        return shorten(printable(source.strip().replaceAll("(?<!\\s)\\s*[\\n\\t]\\s*", " ")), width);
    }

    public static String shorten(String text, int width) {
        return text.codePointCount(0, text.length()) <= width
                ? text
                : text.substring(0, text.offsetByCodePoints(0, width - 1)).stripTrailing() + "…";
    }

    /** Backquotes mark code in a sentence, so the code's own are replaced by a letter that looks the same. */
    public static String code(String text) {
        return "`" + text.replace('`', 'ˋ') + "`";
    }

    public static String count(int count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String number(int number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** "a, b and c", with a count in place of the items past {@code limit}. */
    public static String list(List<String> items, String conjunction, int limit) {
        if (items.size() > limit) {
            int shown = limit - 1;
            return String.join(", ", items.subList(0, shown)) + " " + conjunction + " "
                    + count(items.size() - shown, "other");
        }
        int last = items.size() - 1;
        return last <= 0
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }
}
