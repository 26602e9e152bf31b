package ocse.text;

import java.util.Set;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Type;

/** How names and constants are written. */
final class Spelling {
    /** The version of the text form. Text of one version means the same in every release that reads it. */
    static final int VERSION = 1;

    static final String TAIL = "return";
    static final char LABEL_PREFIX = 'k';
    static final char VAR_PREFIX = 'v';

    /** The words that can stand where a name can. All other keywords are told from names by their place. */
    private static final Set<String> RESERVED =
            Set.of("true", "false", "nan", "inf", "undefined", "catch", "mutable", TAIL);

    private Spelling() {}

    static boolean startsName(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    }

    static boolean continuesName(char c) {
        return startsName(c) || isDigit(c) || c == '.' || c == '\'' || c == '$';
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isReserved(String word) {
        return RESERVED.contains(word);
    }

    /** Whether a word has the form of those that the printer makes up, such as {@code k12}. */
    static boolean isNumbered(char prefix, String word) {
        boolean numbered = word.length() > 1 && word.charAt(0) == prefix;
        for (int i = 1; numbered && i < word.length(); i++) {
            numbered = isDigit(word.charAt(i));
        }
        return numbered;
    }

    static String name(String name) {
        boolean plain = !name.isEmpty() && startsName(name.charAt(0)) && !isReserved(name) && !name.contains("..");
        for (int i = 1; plain && i < name.length(); i++) {
            plain = continuesName(name.charAt(i));
        }
        return plain ? name : quote('`', name);
    }

    static String quote(char mark, String text) {
        StringBuilder out = new StringBuilder().append(mark);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == mark || c == '\\') {
                out.append('\\').append(c);
            } else if (c < ' ' || c > '~') {
                out.append(escape(c));
            } else {
                out.append(c);
            }
        }
        return out.append(mark).toString();
    }

    /** How a char that is not printable ASCII is written. */
    static String escape(char c) {
        return switch (c) {
            case '\n' -> "\\n";
            case '\t' -> "\\t";
            case '\r' -> "\\r";
            default -> "\\u" + Integer.toHexString(0x10000 | c).substring(1);
        };
    }

    static String of(Case which) {
        if (which instanceof Case.Range range) {
            String low = ordinal(range.kind(), range.low());
            return range.low() == range.high() ? low : low + ".." + ordinal(range.kind(), range.high());
        }
        return which instanceof Case.Tag tag ? name(tag.constructor().name()) : quote('"', ((Case.Text) which).value());
    }

    static String of(Constant constant) {
        return constant.accept(new ConstantSpelling());
    }

    private static String ordinal(Constant.Ordinal.Kind kind, long value) {
        return switch (kind) {
            case INT -> Long.toString(value);
            case CHAR -> quote('\'', String.valueOf((char) value));
            case BOOL -> value == 0 ? "false" : "true";
        };
    }

    private static final class ConstantSpelling implements Constant.Visitor<String> {
        @Override
        public String ordinal(Constant.Ordinal constant) {
            return Spelling.ordinal(constant.kind(), constant.value());
        }

        @Override
        public String real(Constant.Real constant) {
            double value = constant.value();
            if (Double.isNaN(value)) {
                long bits = Double.doubleToRawLongBits(value);
                return bits == Double.doubleToLongBits(Double.NaN) ? "nan" : "nan(0x" + Long.toHexString(bits) + ")";
            }
            if (Double.isInfinite(value)) {
                return value > 0 ? "inf" : "-inf";
            }
            return Double.toString(value);
        }

        @Override
        public String text(Constant.Text constant) {
            return quote('"', constant.value());
        }

        @Override
        public String nullary(Constant.Nullary constant) {
            return "#" + name(constant.constructor().name());
        }

        @Override
        public String unit(Constant.Unit constant) {
            return "()";
        }

        @Override
        public String undefined(Constant.Undefined constant) {
            Type type = constant.type();
            return type.equals(Type.ANY) ? "undefined" : "undefined(" + name(type.name()) + ")";
        }
    }
}
