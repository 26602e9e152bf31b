package matchc.frontend.parse;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.lex.TokenKind;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Attribute;
import matchc.frontend.syntax.ConstructorDeclaration;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Feature;
import matchc.frontend.syntax.Item;
import matchc.frontend.syntax.ModuleExpr;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Step;
import matchc.frontend.syntax.TypeExpr;

/**
 * Reads the definitions of a file or a {@code struct}. An expression may stand alone at the start and after
 * {@code ;;}.
 */
final class ItemParser {
    private static final String NEEDS_SEPARATOR = "to evaluate an expression here, put `let () =` or `;;` before it";

    private final Tokens tokens;
    private final Parser parser;

    ItemParser(Tokens tokens, Parser parser) {
        this.tokens = tokens;
        this.parser = parser;
    }

    List<Item> file() {
        List<Item> items = structure();
        if (!tokens.at(TokenKind.END_OF_FILE)) {
            throw tokens.unexpected("a definition");
        }
        return items;
    }

    List<Item> structure() {
        List<Item> items = new ArrayList<>();
        List<Attribute> floating = new ArrayList<>();
        boolean mayEvaluate = true;
        while (!tokens.at(TokenKind.END_OF_FILE) && !tokens.at(TokenKind.END)) {
            if (tokens.at(TokenKind.FLOATING_ATTRIBUTE)) {
                floating.addAll(parser.attributes.all(TokenKind.FLOATING_ATTRIBUTE));
            } else if (tokens.accept(TokenKind.DOUBLE_SEMI)) {
                mayEvaluate = true;
            } else if (!mayEvaluate
                    && items.get(items.size() - 1) instanceof Item.Types
                    && !Slips.afterType(tokens).isEmpty()) {
                throw tokens.unexpected("a definition", Slips.afterType(tokens).get(0));
            } else {
                items.add(item(mayEvaluate));
                mayEvaluate = false;
            }
        }
        for (Attribute attribute : floating) {
            parser.attributes.govern(List.of(attribute), tokens.from(attribute.span()));
        }
        return items;
    }

    private Item item(boolean mayEvaluate) {
        Span start = tokens.span();
        Item item =
                switch (tokens.kind()) {
                    case LET -> let(mayEvaluate);
                    case TYPE -> parser.declarations.typeGroup();
                    case EXTERNAL -> external();
                    case EXCEPTION -> exception();
                    case MODULE -> parser.modules.item();
                    case OPEN -> {
                        ModuleExpr module = parser.modules.opened();
                        yield new Item.Open(tokens.from(start), module);
                    }
                    case INCLUDE -> {
                        ModuleExpr module = parser.modules.opened();
                        yield new Item.Include(tokens.from(start), module);
                    }
                    default -> {
                        if (!mayEvaluate || !parser.expressions.atExpression()) {
                            throw noDefinition();
                        }
                        yield evaluate(parser.expressions.sequence());
                    }
                };
        parser.attributes.ofDefinition(List.of(), start);
        return item;
    }

    private Rejection noDefinition() {
        if (tokens.at(TokenKind.VAL)) {
            return tokens.unexpected(
                    "a definition", "`val` belongs in a signature or an `.mli` file; define a value with `let`");
        } else if (tokens.at(TokenKind.HASH) && tokens.span().column() == 1) {
            return tokens.unsupported(Feature.DIRECTIVES);
        } else if (parser.expressions.atExpression()) {
            return tokens.unexpected("a definition", NEEDS_SEPARATOR);
        }
        return tokens.unexpected("a definition");
    }

    private static Item evaluate(Expr expr) {
        return new Item.Evaluate(expr.span(), expr);
    }

    private Item let(boolean mayEvaluate) {
        TokenKind next = tokens.peek(1);
        if (next == TokenKind.OPEN || next == TokenKind.MODULE || next == TokenKind.EXCEPTION) {
            if (!mayEvaluate) {
                throw noDefinition();
            }
            return evaluate(parser.expressions.sequence());
        }
        Step.Let group = parser.bindings.group(tokens.advance());
        if (!tokens.at(TokenKind.IN)) {
            return new Item.Let(group.span(), group.recursive(), group.bindings());
        } else if (!mayEvaluate) {
            throw tokens.unexpected(
                    "a definition",
                    "the `let` of line " + group.span().line() + " is a top-level definition, which takes no `in`",
                    "to make it an expression, put `let () =` or `;;` before it");
        }
        tokens.advance();
        return evaluate(parser.expressions.sequenceAfter(new ArrayList<>(List.of(group))));
    }

    Item external() {
        Span start = tokens.advance().span();
        List<Attribute> leading = parser.attributes.afterKeyword();
        Name name = parser.names.value();
        tokens.expect(TokenKind.COLON);
        TypeExpr type = parser.types.type();
        tokens.expect(TokenKind.EQUAL);
        String target = tokens.expect(TokenKind.STRING, "the name of a method, in quotes")
                .text();
        while (tokens.at(TokenKind.STRING)) {
            tokens.advance();
        }
        Span span = tokens.from(start);
        return new Item.External(span, name, type, target, parser.attributes.ofDefinition(leading, start));
    }

    Item exception() {
        Span start = tokens.advance().span();
        List<Attribute> leading = parser.attributes.afterKeyword();
        ConstructorDeclaration constructor = parser.declarations.extensionConstructor();
        Span span = tokens.from(start);
        return new Item.DefineException(span, constructor, parser.attributes.ofDefinition(leading, start));
    }
}
