package matchc.frontend.parse;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.lex.Token;
import matchc.frontend.lex.TokenKind;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Attribute;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.FunctorParameter;
import matchc.frontend.syntax.Item;
import matchc.frontend.syntax.ModuleExpr;
import matchc.frontend.syntax.ModuleTypeExpr;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Path;
import matchc.frontend.syntax.Specification;

/** Reads module expressions, and the definitions that begin with {@code module}. */
final class ModuleParser {
    private final Tokens tokens;
    private final Parser parser;

    ModuleParser(Tokens tokens, Parser parser) {
        this.tokens = tokens;
        this.parser = parser;
    }

    Item item() {
        if (tokens.peek(1) == TokenKind.TYPE) {
            return parser.signatures.moduleTypeDefinition(TokenKind.EQUAL);
        }
        return tokens.peek(1) == TokenKind.REC ? recursiveGroup() : definition();
    }

    /** {@code module M (X : S) : T = ...} */
    Item.DefineModule definition() {
        Span start = tokens.advance().span();
        List<Attribute> leading = parser.attributes.afterKeyword();
        Name name = parser.names.module();
        List<FunctorParameter> parameters = parameters();
        ModuleTypeExpr type = tokens.accept(TokenKind.COLON) ? parser.signatures.moduleType() : null;
        tokens.expect(TokenKind.EQUAL);
        ModuleExpr module = module();
        if (type != null) {
            module = new ModuleExpr.Constraint(module.span(), module, type);
        }
        parser.attributes.govern(leading, tokens.from(start));
        return new Item.DefineModule(tokens.from(start), name, functor(parameters, module));
    }

    private Item recursiveGroup() {
        Span start = tokens.advance().span();
        tokens.advance();
        List<Item.RecursiveModule> modules = new ArrayList<>();
        do {
            Specification.DeclareModule declaration = parser.signatures.moduleDeclaration();
            tokens.expect(TokenKind.EQUAL);
            modules.add(new Item.RecursiveModule(declaration, module()));
            parser.attributes.ofDefinition(List.of(), declaration.span());
        } while (tokens.accept(TokenKind.AND));
        return new Item.RecursiveModules(tokens.from(start), modules);
    }

    /** Any number of {@code (X : S)} and {@code ()}. */
    List<FunctorParameter> parameters() {
        List<FunctorParameter> parameters = new ArrayList<>();
        while (tokens.at(TokenKind.LEFT_PAREN)) {
            tokens.lengthenChain();
            Token open = tokens.advance();
            if (tokens.at(TokenKind.RIGHT_PAREN)) {
                parameters.add(new FunctorParameter(new Name(open.span(), "_"), null));
            } else {
                Name name = parser.names.module();
                tokens.expect(TokenKind.COLON);
                parameters.add(new FunctorParameter(name, parser.signatures.moduleType()));
            }
            tokens.close(TokenKind.RIGHT_PAREN, open);
        }
        return parameters;
    }

    private ModuleExpr functor(List<FunctorParameter> parameters, ModuleExpr body) {
        ModuleExpr module = body;
        for (int i = parameters.size() - 1; i >= 0; i--) {
            module = new ModuleExpr.Functor(tokens.from(parameters.get(i).name().span()), parameters.get(i), module);
        }
        return module;
    }

    /** The keyword {@code open} or {@code include}, and its module. */
    ModuleExpr opened() {
        tokens.advance();
        if (tokens.atOperator("!")) {
            tokens.advance();
        }
        List<Attribute> leading = parser.attributes.afterKeyword();
        ModuleExpr module = module();
        parser.attributes.govern(leading, module.span());
        return module;
    }

    ModuleExpr module() {
        int outer = tokens.enter();
        Span start = tokens.span();
        ModuleExpr module = attributed(atom());
        while (tokens.at(TokenKind.LEFT_PAREN)) {
            tokens.lengthenChain();
            ModuleExpr argument = null;
            if (tokens.peek(1) == TokenKind.RIGHT_PAREN) {
                tokens.close(TokenKind.RIGHT_PAREN, tokens.advance());
            } else {
                argument = parenthesised();
            }
            module = attributed(new ModuleExpr.Apply(tokens.from(start), module, argument));
        }
        tokens.leave(outer);
        return module;
    }

    private ModuleExpr attributed(ModuleExpr module) {
        parser.attributes.govern(parser.attributes.all(TokenKind.ATTRIBUTE), module.span());
        return module;
    }

    private ModuleExpr atom() {
        Token first = tokens.current();
        if (tokens.accept(TokenKind.STRUCT)) {
            List<Attribute> leading = parser.attributes.afterKeyword();
            List<Item> items = parser.items.structure();
            tokens.close(TokenKind.END, first);
            parser.attributes.govern(leading, tokens.from(first.span()));
            return new ModuleExpr.Structure(tokens.from(first.span()), items);
        } else if (tokens.accept(TokenKind.FUNCTOR)) {
            List<FunctorParameter> parameters = functorHead();
            return functor(parameters, module());
        } else if (tokens.at(TokenKind.LEFT_PAREN)) {
            return parenthesised();
        }
        Path path = parser.names.upperPath("`struct` or the name of a module");
        return new ModuleExpr.Named(path.span(), path);
    }

    /** What follows the keyword {@code functor}, up to and including the arrow. */
    List<FunctorParameter> functorHead() {
        parser.attributes.afterKeyword();
        if (!tokens.at(TokenKind.LEFT_PAREN)) {
            throw tokens.unexpected("a parameter such as `(X : S)`");
        }
        List<FunctorParameter> parameters = parameters();
        tokens.expect(TokenKind.ARROW);
        return parameters;
    }

    private ModuleExpr parenthesised() {
        Token open = tokens.advance();
        if (tokens.accept(TokenKind.VAL)) {
            parser.attributes.afterKeyword();
            Expr bare = parser.expressions.expression();
            Expr expr = Annotation.read(tokens, parser.types::packageType).around(bare);
            tokens.close(TokenKind.RIGHT_PAREN, open);
            return new ModuleExpr.Unpack(tokens.from(open.span()), expr);
        }
        ModuleExpr module = module();
        ModuleTypeExpr type = tokens.accept(TokenKind.COLON) ? parser.signatures.moduleType() : null;
        tokens.close(TokenKind.RIGHT_PAREN, open);
        return type == null ? module : new ModuleExpr.Constraint(tokens.from(open.span()), module, type);
    }
}
