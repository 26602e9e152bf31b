package ocse.text;

import ocse.text.Token.Kind;

/** Cuts text into tokens. Line breaks are spaces like any other, and a comment runs from {@code //} to the next. */
final class Lexer {
    static final char BYTE_ORDER_MARK = 0xFEFF;

    private static final String SYMBOLS = "()[]{},:=|/*#@";

    private final String text;
    private int at;

    Lexer(String text) {
        this.text = text;
        at = charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
    }

    Token next() {
        skipSpace();
        int start = at;
        if (at == text.length()) {
            return token(Kind.END, start);
        }
        char c = text.charAt(at);
        if (Spelling.startsName(c) || text.startsWith("-inf", at)) {
            do {
                at++;
            } while (Spelling.continuesName(charAt(at)) && !text.startsWith("..", at));
            if (c == '-' && at - start != "-inf".length()) {
                throw mistake("a name cannot begin with '-' unless it is in backquotes", start);
            }
            return token(c == '-' ? Kind.SYMBOL : Kind.WORD, start);
        }
        if (Spelling.isDigit(c) || (c == '-' && Spelling.isDigit(charAt(at + 1)))) {
            return number();
        }
        if (c == '`' || c == '"' || c == '\'') {
            return quoted(c);
        }
        if (text.startsWith("->", at) || text.startsWith("..", at)) {
            at += 2;
            return token(Kind.SYMBOL, start);
        }
        at += Character.charCount(text.codePointAt(at));
        if (SYMBOLS.indexOf(c) < 0) {
            throw mistake("unexpected character " + Spelling.quote('\'', text.substring(start, at)), start);
        }
        return token(Kind.SYMBOL, start);
    }

    private void skipSpace() {
        boolean inComment = false;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            inComment = !isLineBreak(c) && (inComment || text.startsWith("//", at));
            if (!inComment && c != ' ' && c != '\t' && !isLineBreak(c)) {
                return;
            }
        }
    }

    private Token number() {
        int start = at++;
        Kind kind = Kind.INTEGER;
        if (text.startsWith("0x", start)) {
            do {
                at++;
            } while (hexDigit(charAt(at)) >= 0);
        } else {
            skipDigits();
            if (charAt(at) == '.' && Spelling.isDigit(charAt(at + 1))) {
                kind = Kind.FLOAT;
                at++;
                skipDigits();
            }
            int exponent = charAt(at + 1) == '-' || charAt(at + 1) == '+' ? at + 2 : at + 1;
            if ((charAt(at) == 'e' || charAt(at) == 'E') && Spelling.isDigit(charAt(exponent))) {
                kind = Kind.FLOAT;
                at = exponent;
                skipDigits();
            }
        }
        if (Spelling.startsName(charAt(at))) {
            at++;
            throw mistake("a number runs into a name", start);
        }
        return token(kind, start);
    }

    private void skipDigits() {
        while (Spelling.isDigit(charAt(at))) {
            at++;
        }
    }

    private Token quoted(char mark) {
        int start = at++;
        StringBuilder value = new StringBuilder();
        while (charAt(at) != mark) {
            if (at == text.length() || isLineBreak(charAt(at))) {
                throw mistake("the quote " + mark + " is not closed on its line", start);
            }
            value.append(charAt(at) == '\\' ? escape() : text.charAt(at++));
        }
        at++;
        if (mark == '\'' && value.length() != 1) {
            throw mistake("a char is one UTF-16 unit", start);
        }
        Kind kind = mark == '`' ? Kind.QUOTED_NAME : mark == '"' ? Kind.STRING : Kind.CHAR;
        return new Token(kind, value.toString(), start, at);
    }

    private char escape() {
        int start = at;
        char c = charAt(at + 1);
        at = Math.min(at + 2, text.length());
        return switch (c) {
            case 'n' -> '\n';
            case 't' -> '\t';
            case 'r' -> '\r';
            case '\\', '`', '"', '\'' -> c;
            case 'u' -> codeUnit(start);
            default -> throw mistake("unknown escape", start);
        };
    }

    private char codeUnit(int start) {
        int unit = 0;
        for (int i = 0; i < 4; i++, at++) {
            if (hexDigit(charAt(at)) < 0) {
                throw mistake("this escape needs four hexadecimal digits", start);
            }
            unit = unit * 16 + hexDigit(charAt(at));
        }
        return (char) unit;
    }

    private static int hexDigit(char c) {
        return c <= 'f' ? Character.digit(c, 16) : -1;
    }

    private static boolean isLineBreak(char c) {
        return c == '\n' || c == '\r';
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }

    private Token token(Kind kind, int start) {
        return new Token(kind, text.substring(start, at), start, at);
    }

    private Mistake mistake(String description, int start) {
        return new Mistake(Mistake.Kind.SYNTAX, description, new Extent(start, at));
    }
}
