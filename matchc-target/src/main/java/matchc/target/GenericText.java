package matchc.target;

import java.util.ArrayList;
import java.util.List;
import ocse.ir.Type;

/** Prints and reads generic types as the IR holds them: {@code list<tuple2<int,'a>> 'a}. */
final class GenericText {
    private final String text;
    private int position;

    private GenericText(String text) {
        this.text = text;
    }

    static String print(List<GenericType> types) {
        StringBuilder out = new StringBuilder();
        print(types, ' ', out);
        return out.toString();
    }

    private static void print(List<GenericType> types, char separator, StringBuilder out) {
        for (int index = 0; index < types.size(); index++) {
            if (index > 0) {
                out.append(separator);
            }
            if (types.get(index) instanceof GenericType.Applied applied) {
                out.append(applied.annotation().name());
                if (!applied.arguments().isEmpty()) {
                    print(applied.arguments(), ',', out.append('<'));
                    out.append('>');
                }
            } else {
                out.append('\'').append(((GenericType.Variable) types.get(index)).name());
            }
        }
    }

    static List<GenericType> read(String text) {
        GenericText reader = new GenericText(text);
        List<GenericType> types = reader.types(' ');
        reader.require(reader.position == text.length());
        return types;
    }

    private List<GenericType> types(char separator) {
        List<GenericType> types = new ArrayList<>();
        do {
            types.add(type());
        } while (skip(separator));
        return types;
    }

    private GenericType type() {
        boolean isVariable = skip('\'');
        int start = position;
        while (position < text.length() && " <,>".indexOf(text.charAt(position)) < 0) {
            position++;
        }
        require(position > start);
        String name = text.substring(start, position);
        if (isVariable) {
            return new GenericType.Variable(name);
        }
        List<GenericType> arguments = List.of();
        if (skip('<')) {
            arguments = types(',');
            require(skip('>'));
        }
        return new GenericType.Applied(new Type(name), arguments);
    }

    private boolean skip(char expected) {
        boolean found = position < text.length() && text.charAt(position) == expected;
        position += found ? 1 : 0;
        return found;
    }

    private void require(boolean wellFormed) {
        if (!wellFormed) {
            throw new IllegalArgumentException("`" + text + "` is no generic type");
        }
    }
}
