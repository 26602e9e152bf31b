package matchc.frontend.parse;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.lex.Token;
import matchc.frontend.lex.TokenKind;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Attribute;
import matchc.frontend.syntax.Clause;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Extent;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Pattern;
import matchc.frontend.syntax.SyntaxError;

/**
 * Reads the expressions that open with a keyword other than {@code let}. Most reach as far to the right as they can.
 */
final class ControlParser {
    private final Tokens tokens;
    private final Parser parser;

    ControlParser(Tokens tokens, Parser parser) {
        this.tokens = tokens;
        this.parser = parser;
    }

    Expr keywordForm() {
        Token keyword = tokens.advance();
        List<Attribute> attributes = parser.attributes.afterKeyword();
        Expr expr =
                switch (keyword.kind()) {
                    case MATCH, TRY -> matchOrTry(keyword);
                    case FUNCTION -> function(keyword);
                    case FUN -> parser.bindings.fun(keyword);
                    case IF -> conditional(keyword);
                    case WHILE -> whileLoop(keyword);
                    case FOR -> forLoop(keyword);
                    default -> assertOrLazy(keyword);
                };
        return parser.bindings.attributed(expr, attributes);
    }

    private Expr matchOrTry(Token keyword) {
        Expr subject = parser.expressions.sequence();
        tokens.close(TokenKind.WITH, keyword);
        List<Clause> cases = cases();
        Span span = tokens.from(keyword.span());
        return keyword.kind() == TokenKind.MATCH
                ? new Expr.Match(Extent.of(span), subject, cases)
                : new Expr.Try(Extent.of(span), subject, cases);
    }

    private Expr function(Token keyword) {
        List<Clause> cases = cases();
        return new Expr.Function(Extent.of(tokens.from(keyword.span())), cases);
    }

    private List<Clause> cases() {
        tokens.accept(TokenKind.BAR);
        List<Clause> cases = new ArrayList<>();
        do {
            Pattern pattern = parser.patterns.pattern();
            Expr guard = tokens.accept(TokenKind.WHEN) ? parser.expressions.sequence() : null;
            tokens.expect(TokenKind.ARROW);
            Expr body = guard == null && tokens.accept(TokenKind.DOT) ? null : parser.expressions.sequence();
            cases.add(new Clause(tokens.from(pattern.span()), pattern, guard, body));
        } while (tokens.accept(TokenKind.BAR));
        return cases;
    }

    private Expr conditional(Token first) {
        List<Expr.Branch> branches = new ArrayList<>();
        Token keyword = first;
        while (true) {
            Expr condition = parser.expressions.sequence();
            tokens.close(TokenKind.THEN, keyword);
            branches.add(new Expr.Branch(condition, parser.expressions.expression()));
            boolean hasElse = tokens.accept(TokenKind.ELSE);
            if (!hasElse || !tokens.at(TokenKind.IF) || tokens.peek(1) == TokenKind.ATTRIBUTE) {
                Expr otherwise = hasElse ? parser.expressions.expression() : null;
                return new Expr.If(Extent.of(tokens.from(first.span())), branches, otherwise);
            }
            keyword = tokens.advance();
        }
    }

    private Expr whileLoop(Token keyword) {
        Expr condition = parser.expressions.sequence();
        Expr body = loopBody(keyword);
        return new Expr.While(Extent.of(tokens.from(keyword.span())), condition, body);
    }

    private Expr forLoop(Token keyword) {
        Pattern index = parser.patterns.simple();
        if (!(index instanceof Pattern.Variable) && !(index instanceof Pattern.Any)) {
            throw new Rejection(new SyntaxError.Unexpected(index.span(), "a name or `_`", "a pattern", List.of()));
        }
        tokens.expect(TokenKind.EQUAL);
        Expr first = parser.expressions.sequence();
        boolean upward = !tokens.accept(TokenKind.DOWNTO);
        if (upward) {
            tokens.expect(TokenKind.TO, "`to` or `downto`");
        }
        Expr last = parser.expressions.sequence();
        Expr body = loopBody(keyword);
        Name name = index instanceof Pattern.Variable variable ? variable.name() : new Name(index.span(), "_");
        return new Expr.For(Extent.of(tokens.from(keyword.span())), name, first, upward, last, body);
    }

    private Expr loopBody(Token keyword) {
        tokens.close(TokenKind.DO, keyword);
        Token open = tokens.previous();
        Expr body = parser.expressions.sequence();
        tokens.close(TokenKind.DONE, open);
        return body;
    }

    private Expr assertOrLazy(Token keyword) {
        Expr operand = parser.atoms.atom();
        if (parser.atoms.atAtom()) {
            throw tokens.unexpected(
                    "the end of the operand", "put a call in parentheses: `" + keyword.text() + " (f x)`");
        }
        Span span = tokens.from(keyword.span());
        return keyword.kind() == TokenKind.ASSERT
                ? new Expr.Assert(Extent.of(span), operand)
                : new Expr.Lazy(Extent.of(span), operand);
    }
}
