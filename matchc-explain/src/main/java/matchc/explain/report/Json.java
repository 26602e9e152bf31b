package matchc.explain.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes maps, lists, strings and numbers as JSON in ASCII that can stand inside a {@code script} element. */
final class Json {
    private final StringBuilder out = new StringBuilder();

    private Json() {}

    static String write(Object value) {
        Json json = new Json();
        json.value(value);
        return json.out.toString();
    }

    private void value(Object value) {
        String separator = "";
        if (value instanceof Map<?, ?> map) {
            Map<String, Object> sorted = new TreeMap<>();
            map.forEach((key, member) -> sorted.put(key.toString(), member));
            out.append('{');
            for (Map.Entry<String, Object> member : sorted.entrySet()) {
                out.append(separator);
                string(member.getKey());
                out.append(':');
                value(member.getValue());
                separator = ",";
            }
            out.append('}');
        } else if (value instanceof List<?> list) {
            out.append('[');
            for (Object item : list) {
                out.append(separator);
                value(item);
                separator = ",";
            }
            out.append(']');
        } else if (value instanceof String text) {
            string(text);
        } else {
            out.append((Integer) value);
        }
    }

    private void string(String text) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char unit = text.charAt(i);
            if (unit == '\n') {
                out.append("\\n");
            } else if (unit == '"' || unit == '\\') {
                out.append('\\').append(unit);
            } else if (unit < ' ' || unit > '~' || unit == '<') {
                out.append("\\u").append(Integer.toHexString(0x10000 + unit), 1, 5);
            } else {
                out.append(unit);
            }
        }
        out.append('"');
    }
}
