package matchc.frontend.parse;

import java.util.List;
import matchc.frontend.lex.Token;
import matchc.frontend.lex.TokenKind;
import org.jspecify.annotations.Nullable;

/** Recognises the usual slips, most of them habits from other languages, by the token at which parsing stops. */
final class Slips {
    private Slips() {}

    /** The hints for a token that stands where {@code expected} should. */
    static List<String> hints(Tokens tokens, String expected) {
        String hint = anywhere(tokens);
        if (hint == null) {
            hint = where(tokens, expected);
        }
        return hint == null ? List.of() : List.of(hint);
    }

    private static @Nullable String anywhere(Tokens tokens) {
        Token previous = tokens.previous();
        if (tokens.atOperator("//")
                || tokens.atOperator("/*")
                || tokens.atOperator("/**")
                || previous.isOperator("*/")) {
            return "a comment is written `(* ... *)`";
        } else if (previous.isOperator("++")) {
            return "add one to a reference with `incr r`";
        } else if (tokens.at(TokenKind.MUTABLE) && previous.kind() == TokenKind.LET) {
            return "only a field can be `mutable`; a variable that changes is a reference: `let x = ref 0`";
        }
        return tokens.atKeywordMeantAsName()
                ? "a keyword cannot be a name; `" + tokens.current().text() + "_` can"
                : null;
    }

    private static @Nullable String where(Tokens tokens, String expected) {
        if (expected.equals("`->`")) {
            return afterPattern(tokens);
        }
        boolean afterDefinition = expected.equals("a definition");
        return switch (tokens.kind()) {
            case AND -> expected.equals("`then`") || expected.equals("`do`") ? "join conditions with `&&`" : null;
            case THEN -> afterDefinition ? "this `then` has no `if`; a further condition begins with `else if`" : null;
            case ELSE ->
                expected.equals("`then`") || expected.equals("an expression")
                        ? null
                        : "a `;` ends an `if`; put several statements after `then` in `begin ... end`";
            case ARROW, UNDERSCORE -> afterDefinition ? "is a `|` missing before this clause?" : null;
            case BAR ->
                afterDefinition ? "only `match`, `function` and `try` take several clauses; `fun` takes one" : null;
            case COMMA -> expected.equals("`}`") ? "fields are separated by `;`" : null;
            case UPPER_NAME ->
                expected.equals("the name of a type") || expected.equals("the name of a field")
                        ? expected + " begins in lower case"
                        : null;
            case IN ->
                tokens.previous().kind() == TokenKind.LOWER_NAME && expected.equals("`=`")
                        ? "a loop is `for i = 1 to n do ... done`, or `List.iter` over a list; a definition is `let x = ... in`"
                        : null;
            case LET, END_OF_FILE ->
                expected.equals("`in`")
                        ? "inside an expression write `let x = ... in ...`; a top-level definition takes no `in`"
                        : null;
            default -> null;
        };
    }

    private static @Nullable String afterPattern(Tokens tokens) {
        return switch (tokens.kind()) {
            case IF, AND_OP, COMPARE_OP ->
                tokens.atOperator("=>") ? null : "a condition follows the pattern as a guard: `x when x > 0 ->`";
            case CONCAT_OP, ADD_OP, MULTIPLY_OP, STAR, PLUS, MINUS ->
                "a pattern cannot compute: its only operators are `::`, `,` and `|`";
            case LOWER_NAME -> "a clause has one pattern, and only a constructor, with a capital, takes an argument";
            default -> null;
        };
    }

    /** The hints for a token that follows the declaration of a type, and that begins no definition. */
    static List<String> afterType(Tokens tokens) {
        if (tokens.at(TokenKind.BAR) || tokens.at(TokenKind.OF)) {
            return List.of("the name of a constructor begins with a capital letter");
        } else if (tokens.at(TokenKind.COMMA)) {
            return List.of("the parts of a type are separated by `*`, as in `C of int * string`");
        } else if (tokens.at(TokenKind.QUOTE) || tokens.atOperator("<") || tokens.at(TokenKind.LEFT_BRACKET)) {
            return List.of("the arguments of a type stand before it, as in `type 'a t` and `int array`");
        }
        return List.of();
    }
}
