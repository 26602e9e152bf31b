package matchc.frontend.parse;

import java.util.List;
import matchc.frontend.lex.TokenKind;

/** Recognises the usual slips, most of them habits from other languages, by the token at which parsing stops. */
final class Slips {
    private Slips() {}

    /** The hints for a token that stands where {@code expected} should. */
    static List<String> hints(Tokens tokens, String expected) {
        String text = tokens.current().text();
        boolean afterDefinition = expected.equals("a definition");
        if (tokens.atOperator("//") || tokens.atOperator("/*") || tokens.atOperator("/**")) {
            return List.of("a comment is written `(* ... *)`");
        } else if (tokens.atKeywordMeantAsName()) {
            return List.of("a keyword cannot be a name; `" + text + "_` can");
        } else if (tokens.at(TokenKind.AND) && (expected.equals("`then`") || expected.equals("`do`"))) {
            return List.of("join conditions with `&&`");
        } else if (tokens.at(TokenKind.THEN) && afterDefinition) {
            return List.of("this `then` has no `if`; a further condition begins with `else if`");
        } else if ((tokens.at(TokenKind.ARROW) || tokens.at(TokenKind.UNDERSCORE)) && afterDefinition) {
            return List.of("is a `|` missing before this clause?");
        } else if (tokens.at(TokenKind.BAR) && afterDefinition) {
            return List.of("only `match`, `function` and `try` take several clauses; `fun` takes one");
        } else if (tokens.at(TokenKind.UPPER_NAME) && expected.equals("the name of a type")) {
            return List.of("the name of a type begins in lower case");
        } else if (expected.equals("`in`") && (tokens.at(TokenKind.LET) || tokens.at(TokenKind.END_OF_FILE))) {
            return List.of("inside an expression write `let x = ... in ...`; a top-level definition takes no `in`");
        }
        return List.of();
    }
}
