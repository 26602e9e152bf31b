package matchc.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import matchc.runtime.lib.Escapes;
import org.jspecify.annotations.Nullable;

/** Writes a value much as ML source would: {@code Node (Leaf, [1; 2], {x = "a"})}. It takes no stack. */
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
                if (!labels.isEmpty()) {
                    enclose("{", parts, "; ", labels, "}");
                } else if (parts.size() == 1 && isAtom(parts.get(0))) {
                    pending.push(spelled(parts.get(0)));
                } else {
                    enclose("(", parts, ", ", "", ")");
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
            pending.push(spelled(parts.get(index)));
            pending.push((index == 0 ? "" : separator) + (labels.isEmpty() ? "" : names[index] + " = "));
        }
    }

    /** Whether a value can follow a constructor without parentheses. */
    private static boolean isAtom(@Nullable Object value) {
        if (value instanceof Block block) {
            return block instanceof MlList || block.mlName().isEmpty() || block.mlSize() == 0;
        }
        return !(value instanceof Number && spelled(value).toString().startsWith("-"));
    }

    /** The text of a literal, or else the value itself. */
    private static Object spelled(@Nullable Object value) {
        if (value instanceof String string) {
            return quoted(string, '"');
        }
        if (value instanceof Character c) {
            return quoted(c.toString(), '\'');
        }
        if (value instanceof Double number && !Double.isFinite(number)) {
            return number.isNaN() ? "nan" : number > 0 ? "infinity" : "neg_infinity";
        }
        return value == null ? "null" : value;
    }

    /** Text beyond ASCII stays readable. */
    private static String quoted(String content, char quote) {
        StringBuilder literal = new StringBuilder().append(quote);
        for (int index = 0; index < content.length(); index++) {
            char c = content.charAt(index);
            if (c == quote) {
                literal.append('\\').append(c);
            } else if (c < ' ' || c == '\\') {
                literal.append(Escapes.character(c));
            } else {
                literal.append(c);
            }
        }
        return literal.append(quote).toString();
    }
}
