package ocse.text;

/**
 * A word of the text form.
 *
 * @param text what it stands for: without quotes, and with escapes resolved
 * @param start the index of its first char
 * @param end the index after its last
 */
record Token(Kind kind, String text, int start, int end) {
    enum Kind {
        WORD,
        QUOTED_NAME,
        INTEGER,
        FLOAT,
        CHAR,
        STRING,
        SYMBOL,
        END
    }

    /** Whether it is this keyword or symbol. */
    boolean is(String spelling) {
        return (kind == Kind.WORD || kind == Kind.SYMBOL) && text.equals(spelling);
    }

    boolean isName() {
        return kind == Kind.QUOTED_NAME || (kind == Kind.WORD && !Spelling.isReserved(text));
    }
}
