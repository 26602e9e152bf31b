package matchc.frontend.lex;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.source.LineDirectives;
import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Feature;
import matchc.frontend.syntax.SyntaxError;

/** Cuts a file into OCaml's tokens, one at a time, by longest match. Comments and line directives are passed over. */
public final class Lexer {
    /** Some ten times a match of 10,000 long clauses. A file of short tokens could else pass a heap of 1 GB. */
    public static final int MAX_TOKENS = 2_000_000;

    /** A line directive with a longer number is passed over. */
    private static final int MAX_LINE_DIGITS = 9;

    private static final String SYMBOLS = "!$%&*+-./:<=>?@^|~";
    private static final String INDEX_SYMBOLS = "!$%&*+-/:=>?@^|";
    private static final String BINDING_SYMBOLS = "$&*+-/<=>@^|";
    private static final Map<String, TokenKind> SPELLINGS = spellings();

    private final SourceFile file;
    private final String text;
    private final TextLiterals literals;
    private int at;
    private int count;

    /** Where the last token ended, which is where a message about the end of the file points. */
    private int lastEnd;

    public Lexer(SourceFile file) {
        this.file = file;
        this.text = file.text();
        this.literals = new TextLiterals(file);
        this.at = text.startsWith("#!") ? file.lineEnd(1) : 0;
    }

    private static Map<String, TokenKind> spellings() {
        Map<String, TokenKind> spellings = new HashMap<>();
        for (TokenKind kind : TokenKind.values()) {
            spellings.put(kind.spelling, kind);
        }
        for (String word : List.of("mod", "land", "lor", "lxor")) {
            spellings.put(word, TokenKind.MULTIPLY_OP);
        }
        for (String word : List.of("lsl", "lsr", "asr")) {
            spellings.put(word, TokenKind.POWER_OP);
        }
        spellings.put("or", TokenKind.OR_OP);
        spellings.put("||", TokenKind.OR_OP);
        spellings.put("&", TokenKind.AND_OP);
        spellings.put("&&", TokenKind.AND_OP);
        spellings.put("!=", TokenKind.COMPARE_OP);
        return spellings;
    }

    public Token next() {
        skipBlanks();
        if (at == text.length()) {
            return new Token(TokenKind.END_OF_FILE, file.span(lastEnd, lastEnd), "");
        }
        Token token = scan(text.charAt(at));
        if (++count > MAX_TOKENS) {
            throw new Rejection(new SyntaxError.TooLong(token.span(), MAX_TOKENS));
        }
        at = token.span().end();
        lastEnd = at;
        return token;
    }

    private Token scan(char first) {
        if (isNameStart(first)) {
            return word();
        } else if (isDigit(first)) {
            return Numbers.scan(file, at);
        }
        return switch (first) {
            case '"' -> literals.string(at);
            case '\'' -> literals.isCharacter(at) ? literals.character(at) : fixed("'");
            case '{' -> literals.isQuotedString(at) ? literals.quotedString(at) : brace();
            case '(', ')', ']', '}', ',', '`' -> fixed(String.valueOf(first));
            case '[' -> fixed("[@@@", "[@@", "[@", "[%", "[|", "[");
            case ';' -> fixed(";;", ";");
            case ':' -> fixed("::", ":=", ":>", ":");
            case '.' -> isOneOf(INDEX_SYMBOLS, at + 1) ? operator(TokenKind.INDEX_OP, SYMBOLS) : fixed("..", ".");
            case '!', '~', '?' -> operator(TokenKind.PREFIX_OP, SYMBOLS + "#");
            case '#' -> operator(TokenKind.HASH_OP, SYMBOLS + "#");
            case '|' -> charAt(at + 1) == ']' ? fixed("|]") : operator(TokenKind.COMPARE_OP, SYMBOLS);
            case '=', '<', '>', '&', '$' -> operator(TokenKind.COMPARE_OP, SYMBOLS);
            case '@', '^' -> operator(TokenKind.CONCAT_OP, SYMBOLS);
            case '+', '-' -> operator(TokenKind.ADD_OP, SYMBOLS);
            case '*' -> operator(charAt(at + 1) == '*' ? TokenKind.POWER_OP : TokenKind.MULTIPLY_OP, SYMBOLS);
            case '/', '%' -> operator(TokenKind.MULTIPLY_OP, SYMBOLS);
            default -> throw illegalCharacter();
        };
    }

    private Rejection illegalCharacter() {
        literals.requireDecoded(at);
        int point = text.codePointAt(at);
        return new Rejection(new SyntaxError.IllegalCharacter(file.span(at, at + Character.charCount(point)), point));
    }

    private Token brace() {
        if (charAt(at + 1) == '<' || charAt(at + 1) == '%') {
            Feature feature = charAt(at + 1) == '<' ? Feature.OBJECTS : Feature.EXTENSIONS;
            throw new Rejection(new SyntaxError.Unsupported(file.span(at, at + 2), feature));
        }
        return fixed("{");
    }

    private Token word() {
        int end = endOfName(at);
        String word = text.substring(at, end);
        TokenKind kind =
                SPELLINGS.getOrDefault(word, word.charAt(0) <= 'Z' ? TokenKind.UPPER_NAME : TokenKind.LOWER_NAME);
        if ((kind == TokenKind.LET || kind == TokenKind.AND) && isOneOf(BINDING_SYMBOLS, end)) {
            return token(
                    kind == TokenKind.LET ? TokenKind.BINDING_LET : TokenKind.BINDING_AND,
                    endOfRun(INDEX_SYMBOLS, end + 1));
        }
        return new Token(kind, file.span(at, end), word);
    }

    /** The first of some spellings that stands here; the last always does. */
    private Token fixed(String... longestFirst) {
        int index = 0;
        while (!text.startsWith(longestFirst[index], at)) {
            index++;
        }
        String spelling = longestFirst[index];
        return new Token(
                Objects.requireNonNull(SPELLINGS.get(spelling)), file.span(at, at + spelling.length()), spelling);
    }

    private Token operator(TokenKind usual, String symbols) {
        int end = endOfRun(symbols, at + 1);
        return token(SPELLINGS.getOrDefault(text.substring(at, end), usual), end);
    }

    private Token token(TokenKind kind, int end) {
        return new Token(kind, file.span(at, end), text.substring(at, end));
    }

    private void skipBlanks() {
        while (at < text.length()) {
            char next = text.charAt(at);
            if (next == ' ' || next == '\n' || next == '\t' || next == '\r' || next == '\f') {
                at++;
            } else if (next == '(' && charAt(at + 1) == '*') {
                skipComment();
            } else if (next == '#' && isLineDirective()) {
                skipLineDirective();
            } else {
                return;
            }
        }
    }

    /** {@code # 12 "lexer.mll"}, as generators write. */
    private boolean isLineDirective() {
        int digits = endOfRun(" \t", at + 1);
        return (at == 0 || text.charAt(at - 1) == '\n')
                && isDigit(charAt(digits))
                && charAt(endOfRun(" \t", endOfRun("0123456789", digits))) == '"';
    }

    private void skipLineDirective() {
        int line = file.lineOf(at);
        int digits = endOfRun(" \t", at + 1);
        int endOfDigits = endOfRun("0123456789", digits);
        int name = text.indexOf('"', endOfDigits) + 1;
        at = file.lineEnd(line);
        int length = text.substring(name, at).indexOf('"');
        if (length >= 0 && endOfDigits - digits <= MAX_LINE_DIGITS) {
            int number = Integer.parseInt(text, digits, endOfDigits, 10);
            file.directives().note(line, new LineDirectives.Origin(text.substring(name, name + length), number));
        }
    }

    /** The doubts about the literals so far. */
    public List<Diagnostic> warnings() {
        return List.copyOf(literals.warnings);
    }

    /** Comments nest, and one does not end inside a string or a character that it holds. */
    private void skipComment() {
        Span opener = file.span(at, at + 2);
        int depth = 0;
        do {
            char next = charAt(at);
            if (at >= text.length()) {
                throw new Rejection(new SyntaxError.UnclosedComment(opener, List.of()));
            } else if (text.startsWith("(*", at) || text.startsWith("*)", at)) {
                depth += next == '(' ? 1 : -1;
                at += 2;
            } else if (next == '"' || (next == '{' && literals.isQuotedString(at))) {
                int end = literals.endOfString(at);
                if (end < 0) {
                    Diagnostic.Label string = new Diagnostic.Label(
                            file.span(at, at + 1), "because a string in it starts here and never ends");
                    throw new Rejection(new SyntaxError.UnclosedComment(opener, List.of(string)));
                }
                at = end;
            } else if (next == '\'') {
                at = endOfQuoteInComment();
            } else {
                at = isNameStart(next) ? endOfName(at) : at + 1;
            }
        } while (depth > 0);
    }

    private int endOfQuoteInComment() {
        if (charAt(at + 1) == '\'') {
            return at + 2;
        } else if (charAt(at + 1) == '\\') {
            return isOneOf("\\\"'ntbr ", at + 2) && charAt(at + 3) == '\'' ? at + 4 : at + 1;
        }
        return charAt(at + 2) == '\'' ? at + 3 : at + 1;
    }

    private int endOfName(int from) {
        int end = from;
        while (isNamePart(charAt(end))) {
            end++;
        }
        return end;
    }

    private int endOfRun(String characters, int from) {
        int end = from;
        while (isOneOf(characters, end)) {
            end++;
        }
        return end;
    }

    private boolean isOneOf(String characters, int offset) {
        return characters.indexOf(charAt(offset)) >= 0;
    }

    private char charAt(int offset) {
        return offset < text.length() ? text.charAt(offset) : '\0';
    }

    private static boolean isNameStart(char unit) {
        return (unit >= 'a' && unit <= 'z') || (unit >= 'A' && unit <= 'Z') || unit == '_';
    }

    static boolean isNamePart(char unit) {
        return isNameStart(unit) || isDigit(unit) || unit == '\'';
    }

    static boolean isDigit(char unit) {
        return unit >= '0' && unit <= '9';
    }
}
