package matchc.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value much as ML source would: {@code Node (Leaf, [1; 2], {x = "a"})}. It takes no stack. Users' Java may
 * compare this text, so it does not change.
 */
final class Notation {
    /** Output stops near this length, so that a cyclic value ends. */
    private static final int MAX_LENGTH = 1 << 20;

    private final StringBuilder text = new StringBuilder();

    /** What is still to be written: a string stands for itself, anything else is a value. */
    private final Deque<Object> pending = new ArrayDeque<>();

    private Notation() {}

    static String of(Block value) {
        Notation notation = new Notation();
        notation.pending.push(value);
        while (!notation.pending.isEmpty()) {
            if (notation.text.length() > MAX_LENGTH) {
                return notation.text + "...";
            }
            notation.write(notation.pending.pop());
        }
        return notation.text.toString();
    }

    private void write(Object value) {
        List<Object> parts = new ArrayList<>();
        if (value instanceof MlList<?> list) {
            for (Object element : list) {
                if (parts.size() > MAX_LENGTH) {
                    break;
                }
                parts.add(element);
            }
            enclose("[", parts, "; ", "", "]");
        } else if (value instanceof Block block) {
            for (int index = 0; index < block.mlSize(); index++) {
                parts.add(block.mlField(index));
            }
            text.append(block.mlName());
            if (!parts.isEmpty()) {
                text.append(block.mlName().isEmpty() ? "" : " ");
                String labels = block.mlLabels();
                if (labels.isEmpty()) {
                    enclose("(", parts, ", ", "", ")");
                } else {
                    enclose("{", parts, "; ", labels, "}");
                }
            }
        } else if (MlArrays.isArray(value)) {
            for (int index = 0; index < MlArrays.length(value); index++) {
                parts.add(MlArrays.get(value, index));
            }
            enclose("[|", parts, "; ", "", "|]");
        } else {
            text.append(value);
        }
    }

    private void enclose(String open, List<Object> parts, String separator, String labels, String close) {
        String[] names = labels.split(" ", -1);
        text.append(open);
        pending.push(close);
        for (int index = parts.size() - 1; index >= 0; index--) {
            pending.push(quoted(parts.get(index)));
            pending.push((index == 0 ? "" : separator) + (labels.isEmpty() ? "" : names[index] + " = "));
        }
    }

    private static Object quoted(@Nullable Object value) {
        if (value instanceof String string) {
            return '"' + string.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
        }
        if (value instanceof Character) {
            return "'" + value + "'";
        }
        return value == null ? "null" : value;
    }
}
