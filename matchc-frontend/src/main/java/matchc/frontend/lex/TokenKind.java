package matchc.frontend.lex;

/** The kinds of token. Keywords and punctuation have a fixed spelling; infix operators are grouped by precedence. */
public enum TokenKind {
    LOWER_NAME(""),
    UPPER_NAME(""),
    INT(""),
    FLOAT(""),
    CHAR(""),
    STRING(""),
    /** {@code !}, and longer operators that begin with {@code !}, {@code ~} or {@code ?}. */
    PREFIX_OP(""),
    /** {@code ||} and {@code or}. */
    OR_OP(""),
    /** {@code &&} and {@code &}. */
    AND_OP(""),
    /** Other operators that begin with one of {@code = < > | & $}, and {@code !=}. */
    COMPARE_OP(""),
    /** Operators that begin with {@code ^} or an at sign. */
    CONCAT_OP(""),
    ADD_OP(""),
    MULTIPLY_OP(""),
    POWER_OP(""),
    HASH_OP(""),
    /** The {@code .%} of {@code a.%(i)}. */
    INDEX_OP(""),
    /** {@code let*} and its like. */
    BINDING_LET(""),
    BINDING_AND(""),
    END_OF_FILE(""),

    AND("and"),
    AS("as"),
    ASSERT("assert"),
    BEGIN("begin"),
    CLASS("class"),
    CONSTRAINT("constraint"),
    DO("do"),
    DONE("done"),
    DOWNTO("downto"),
    ELSE("else"),
    END("end"),
    EXCEPTION("exception"),
    EXTERNAL("external"),
    FALSE("false"),
    FOR("for"),
    FUN("fun"),
    FUNCTION("function"),
    FUNCTOR("functor"),
    IF("if"),
    IN("in"),
    INCLUDE("include"),
    INHERIT("inherit"),
    INITIALIZER("initializer"),
    LAZY("lazy"),
    LET("let"),
    MATCH("match"),
    METHOD("method"),
    MODULE("module"),
    MUTABLE("mutable"),
    NEW("new"),
    NONREC("nonrec"),
    OBJECT("object"),
    OF("of"),
    OPEN("open"),
    PRIVATE("private"),
    REC("rec"),
    SIG("sig"),
    STRUCT("struct"),
    THEN("then"),
    TO("to"),
    TRUE("true"),
    TRY("try"),
    TYPE("type"),
    VAL("val"),
    VIRTUAL("virtual"),
    WHEN("when"),
    WHILE("while"),
    WITH("with"),

    UNDERSCORE("_"),
    LEFT_PAREN("("),
    RIGHT_PAREN(")"),
    LEFT_BRACKET("["),
    RIGHT_BRACKET("]"),
    LEFT_BRACE("{"),
    RIGHT_BRACE("}"),
    LEFT_ARRAY("[|"),
    RIGHT_ARRAY("|]"),
    ATTRIBUTE("[@"),
    ITEM_ATTRIBUTE("[@@"),
    FLOATING_ATTRIBUTE("[@@@"),
    EXTENSION("[%"),
    COMMA(","),
    SEMI(";"),
    DOUBLE_SEMI(";;"),
    COLON(":"),
    CONS("::"),
    ASSIGN(":="),
    COERCE(":>"),
    DOT("."),
    DOT_DOT(".."),
    ARROW("->"),
    LEFT_ARROW("<-"),
    BAR("|"),
    QUOTE("'"),
    BACKQUOTE("`"),
    TILDE("~"),
    QUESTION("?"),
    HASH("#"),
    EQUAL("="),
    STAR("*"),
    PLUS("+"),
    PLUS_DOT("+."),
    MINUS("-"),
    MINUS_DOT("-.");

    public final String spelling;

    TokenKind(String spelling) {
        this.spelling = spelling;
    }

    public boolean isKeyword() {
        return !spelling.isEmpty() && Character.isLetter(spelling.charAt(0));
    }
}
