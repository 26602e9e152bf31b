package ocse.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import ocse.ir.Type;
import ocse.text.Token.Kind;

/** The tokens that are still to be read, and the small phrases that all parts of the grammar share. */
final class Tokens {
    /** Keeps a message on one line, whatever the token. */
    private static final int LONGEST_SHOWN = 40;

    private final Lexer lexer;
    private Token current;

    Tokens(String text) {
        lexer = new Lexer(text);
        current = lexer.next();
    }

    Token peek() {
        return current;
    }

    Token next() {
        Token taken = current;
        current = lexer.next();
        return taken;
    }

    boolean accept(String spelling) {
        boolean found = current.is(spelling);
        if (found) {
            next();
        }
        return found;
    }

    void expect(String spelling) {
        if (!accept(spelling)) {
            throw expected("'" + spelling + "'");
        }
    }

    Token name(String what) {
        if (!current.isName()) {
            throw expected(what);
        }
        return next();
    }

    String string() {
        if (current.kind() != Kind.STRING) {
            throw expected("a string");
        }
        return next().text();
    }

    long integer() {
        if (current.kind() != Kind.INTEGER) {
            throw expected("an integer");
        }
        Token token = next();
        String digits = token.text();
        try {
            return digits.startsWith("0x") ? Long.parseUnsignedLong(digits.substring(2), 16) : Long.parseLong(digits);
        } catch (NumberFormatException malformed) {
            throw Mistake.syntax("this is no 64-bit integer", token);
        }
    }

    /** An arity, an index, a line or a column. */
    int natural() {
        Token token = current;
        long value = integer();
        if (value < 0 || value > Integer.MAX_VALUE) {
            throw Mistake.syntax("expected a number from 0 to " + Integer.MAX_VALUE, token);
        }
        return (int) value;
    }

    Type type() {
        return new Type(name("a type").text());
    }

    /** The type after a separator, or {@code any} if the separator is absent. */
    Type annotation(String separator) {
        return accept(separator) ? type() : Type.ANY;
    }

    /** Any number of items with commas between them, in brackets. */
    <T> List<T> list(String opening, Supplier<T> item, String closing) {
        expect(opening);
        List<T> items = new ArrayList<>();
        if (accept(closing)) {
            return items;
        }
        do {
            items.add(item.get());
        } while (accept(","));
        if (!accept(closing)) {
            throw expected("',' or '" + closing + "'");
        }
        return items;
    }

    Mistake expected(String what) {
        String text = current.text();
        String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
        String found =
                switch (current.kind()) {
                    case END -> "the end of the text";
                    case STRING -> "a string";
                    case CHAR -> "a char";
                    case QUOTED_NAME -> Spelling.quote('`', shown);
                    case WORD, INTEGER, FLOAT, SYMBOL -> "'" + shown + "'";
                };
        return Mistake.syntax("expected " + what + ", but found " + found, current);
    }
}
