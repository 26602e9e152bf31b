package matchc.frontend.coverage;

import java.util.List;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Field;
import matchc.frontend.types.JavaCase;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.TypeDeclaration;

/** Writes a shape as a pattern that can be pasted into the match. Of a choice it writes the first alternative. */
final class ShapePrinter {
    private enum Place {
        FREE,
        BEFORE_CONS,
        ARGUMENT
    }

    private final StringBuilder out = new StringBuilder();

    private ShapePrinter() {}

    static String print(Shape shape) {
        ShapePrinter printer = new ShapePrinter();
        printer.print(shape, Place.FREE);
        return printer.out.toString();
    }

    private void print(Shape shape, Place place) {
        Head head = shape.head;
        if (head == null) {
            if (shape.isAny()) {
                out.append('_');
            } else {
                print(shape.parts.get(0), place);
            }
            return;
        }
        switch (head.kind()) {
            case CONSTRUCTOR -> {
                if (head.key() == Predefined.CONS
                        || (((Constructor) head.key()).java() instanceof JavaCase.Container list
                                && list.form() == JavaCase.Form.CONS)) {
                    list(shape, place);
                } else {
                    applied(((Constructor) head.key()).name(), shape.parts, place);
                }
            }
            case TAG -> applied("`" + head.key(), shape.parts, place);
            case LAZY -> applied("lazy", shape.parts, place);
            case TUPLE -> separated("(", shape.parts, ", ", ")");
            case ARRAY -> separated("[|", shape.parts, "; ", "|]");
            case RECORD -> record((TypeDeclaration) head.key(), shape.parts);
            case CHAR -> quoted(head.key().toString(), '\'');
            case STRING -> quoted(head.key().toString(), '"');
            case INT, INT32, INT64, NATIVEINT, FLOAT -> {
                String number = head.key()
                        + switch (head.kind()) {
                            case INT32 -> "l";
                            case INT64 -> "L";
                            case NATIVEINT -> "n";
                            default -> "";
                        };
                out.append(place == Place.ARGUMENT && number.startsWith("-") ? "(" + number + ")" : number);
            }
        }
    }

    private void applied(String name, List<Shape> arguments, Place place) {
        boolean parenthesised = place == Place.ARGUMENT && !arguments.isEmpty();
        out.append(parenthesised ? "(" : "").append(name.equals("::") ? "(::)" : name);
        if (arguments.size() == 1) {
            out.append(' ');
            print(arguments.get(0), Place.ARGUMENT);
        } else if (arguments.size() > 1) {
            separated(" (", arguments, ", ", ")");
        }
        out.append(parenthesised ? ")" : "");
    }

    private void list(Shape cons, Place place) {
        out.append(place == Place.FREE ? "" : "(");
        print(cons.parts.get(0), Place.BEFORE_CONS);
        out.append(" :: ");
        print(cons.parts.get(1), Place.FREE);
        out.append(place == Place.FREE ? "" : ")");
    }

    private void separated(String open, List<Shape> parts, String separator, String close) {
        out.append(open);
        for (int index = 0; index < parts.size(); index++) {
            out.append(index == 0 ? "" : separator);
            print(parts.get(index), Place.FREE);
        }
        out.append(close);
    }

    private void record(TypeDeclaration declaration, List<Shape> values) {
        int shown = 0;
        for (Field field : declaration.labels()) {
            boolean last = field.index() == values.size() - 1;
            if (!values.get(field.index()).isAny() || (last && shown == 0)) {
                out.append(shown++ == 0 ? "{ " : "; ").append(field.name()).append(" = ");
                print(values.get(field.index()), Place.FREE);
            }
        }
        out.append(shown < values.size() ? "; _ }" : " }");
    }

    private void quoted(String text, char quote) {
        out.append(quote);
        for (int index = 0; index < text.length(); index++) {
            char unit = text.charAt(index);
            if (unit < ' ' || (unit > '~' && unit <= 0xFF)) {
                out.append('\\').append(unit / 100).append(unit / 10 % 10).append(unit % 10);
            } else {
                out.append(unit == quote || unit == '\\' ? "\\" : "").append(unit);
            }
        }
        out.append(quote);
    }
}
