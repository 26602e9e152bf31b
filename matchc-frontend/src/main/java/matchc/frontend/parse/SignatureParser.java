package matchc.frontend.parse;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.lex.Token;
import matchc.frontend.lex.TokenKind;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.FunctorParameter;
import matchc.frontend.syntax.Item;
import matchc.frontend.syntax.ModuleExpr;
import matchc.frontend.syntax.ModuleTypeExpr;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Path;
import matchc.frontend.syntax.Specification;
import matchc.frontend.syntax.TypeExpr;
import matchc.frontend.syntax.WithConstraint;

/** Reads module types, and the specifications of a {@code sig} or of an {@code .mli} file. */
final class SignatureParser {
    private final Tokens tokens;
    private final Parser parser;

    SignatureParser(Tokens tokens, Parser parser) {
        this.tokens = tokens;
        this.parser = parser;
    }

    List<Specification> file() {
        List<Specification> specifications = specifications();
        if (!tokens.at(TokenKind.END_OF_FILE)) {
            throw tokens.unexpected("a specification");
        }
        return specifications;
    }

    private List<Specification> specifications() {
        List<Specification> specifications = new ArrayList<>();
        while (!tokens.at(TokenKind.END_OF_FILE) && !tokens.at(TokenKind.END)) {
            if (tokens.at(TokenKind.FLOATING_ATTRIBUTE)) {
                parser.attributes.all(TokenKind.FLOATING_ATTRIBUTE);
            } else if (!tokens.accept(TokenKind.DOUBLE_SEMI)) {
                specifications.add(specification());
                parser.attributes.all(TokenKind.ITEM_ATTRIBUTE);
            }
        }
        return specifications;
    }

    private Specification specification() {
        Span start = tokens.span();
        return switch (tokens.kind()) {
            case VAL -> {
                keyword();
                Name name = parser.names.value();
                tokens.expect(TokenKind.COLON);
                TypeExpr type = parser.types.type();
                yield new Specification.Val(tokens.from(start), name, type);
            }
            case EXTERNAL -> shared(parser.items.external());
            case EXCEPTION -> shared(parser.items.exception());
            case TYPE ->
                parser.declarations.atSubstitution()
                        ? substitution(parser.declarations.typeGroup(TokenKind.ASSIGN))
                        : shared(parser.declarations.typeGroup());
            case MODULE -> module();
            case OPEN -> {
                keyword();
                if (tokens.atOperator("!")) {
                    tokens.advance();
                }
                Path path = modulePath();
                yield shared(new Item.Open(tokens.from(start), new ModuleExpr.Named(path.span(), path)));
            }
            case INCLUDE -> {
                keyword();
                ModuleTypeExpr type = moduleType();
                yield new Specification.Include(tokens.from(start), type);
            }
            case LET -> throw tokens.unexpected("a specification", "a signature declares a value as `val name : type`");
            default -> throw tokens.unexpected("a specification");
        };
    }

    private void keyword() {
        tokens.advance();
        parser.attributes.afterKeyword();
    }

    private Path modulePath() {
        return parser.names.extendedPath("the name of a module");
    }

    private static Specification shared(Item item) {
        return new Specification.Shared(item.span(), item);
    }

    private static Specification substitution(Item item) {
        return new Specification.Substitution(item.span(), item);
    }

    private Specification module() {
        if (tokens.peek(1) == TokenKind.TYPE) {
            return tokens.peek(3) == TokenKind.ASSIGN
                    ? substitution(moduleTypeDefinition(TokenKind.ASSIGN))
                    : shared(moduleTypeDefinition(TokenKind.EQUAL));
        }
        Span start = tokens.span();
        keyword();
        if (tokens.accept(TokenKind.REC)) {
            List<Specification.DeclareModule> modules = new ArrayList<>();
            do {
                modules.add(moduleDeclaration());
                parser.attributes.all(TokenKind.ITEM_ATTRIBUTE);
            } while (tokens.accept(TokenKind.AND));
            return new Specification.RecursiveModules(tokens.from(start), modules);
        }
        if (tokens.peek(1) != TokenKind.EQUAL && tokens.peek(1) != TokenKind.ASSIGN) {
            return moduleDeclaration();
        }
        Name name = parser.names.module();
        boolean offered = tokens.advance().kind() == TokenKind.EQUAL;
        Path module = modulePath();
        return new Specification.AliasModule(tokens.from(start), name, module, offered);
    }

    /** {@code M (X : S) : T}, after its keyword. */
    Specification.DeclareModule moduleDeclaration() {
        parser.attributes.afterKeyword();
        Name name = parser.names.module();
        List<FunctorParameter> parameters = parser.modules.parameters();
        tokens.expect(TokenKind.COLON);
        ModuleTypeExpr type = functor(parameters, moduleType());
        return new Specification.DeclareModule(tokens.from(name.span()), name, type);
    }

    /** {@code module type S}, and its definition if {@code sign} follows. */
    Item moduleTypeDefinition(TokenKind sign) {
        Span start = tokens.advance().span();
        keyword();
        Name name = parser.names.eitherCase("the name of a module type");
        ModuleTypeExpr definition = tokens.accept(sign) ? moduleType() : null;
        return new Item.DefineModuleType(tokens.from(start), name, definition);
    }

    private ModuleTypeExpr functor(List<FunctorParameter> parameters, ModuleTypeExpr result) {
        ModuleTypeExpr type = result;
        for (int i = parameters.size() - 1; i >= 0; i--) {
            type = new ModuleTypeExpr.Functor(
                    tokens.from(parameters.get(i).name().span()), parameters.get(i), type);
        }
        return type;
    }

    ModuleTypeExpr moduleType() {
        int outer = tokens.enter();
        Span start = tokens.span();
        ModuleTypeExpr type = atom();
        parser.attributes.all(TokenKind.ATTRIBUTE);
        while (tokens.accept(TokenKind.WITH)) {
            tokens.lengthenChain();
            List<WithConstraint> constraints = new ArrayList<>(List.of(constraint()));
            // Any other `and` begins the next of some recursive modules.
            while (tokens.at(TokenKind.AND)
                    && (tokens.peek(1) == TokenKind.TYPE || tokens.peek(1) == TokenKind.MODULE)) {
                tokens.advance();
                constraints.add(constraint());
            }
            type = new ModuleTypeExpr.With(tokens.from(start), type, constraints);
        }
        if (tokens.accept(TokenKind.ARROW)) {
            type = functor(List.of(new FunctorParameter(new Name(start, "_"), type)), moduleType());
        }
        tokens.leave(outer);
        return type;
    }

    private ModuleTypeExpr atom() {
        Token first = tokens.current();
        if (tokens.accept(TokenKind.SIG)) {
            parser.attributes.afterKeyword();
            List<Specification> specifications = specifications();
            tokens.close(TokenKind.END, first);
            return new ModuleTypeExpr.Signature(tokens.from(first.span()), specifications);
        } else if (tokens.accept(TokenKind.FUNCTOR)) {
            List<FunctorParameter> parameters = parser.modules.functorHead();
            return functor(parameters, moduleType());
        } else if (tokens.accept(TokenKind.MODULE)) {
            tokens.expect(TokenKind.TYPE);
            tokens.expect(TokenKind.OF);
            parser.attributes.afterKeyword();
            ModuleExpr module = parser.modules.module();
            return new ModuleTypeExpr.TypeOf(tokens.from(first.span()), module);
        } else if (tokens.accept(TokenKind.LEFT_PAREN)) {
            ModuleTypeExpr type = moduleType();
            tokens.close(TokenKind.RIGHT_PAREN, first);
            return type;
        }
        Path path = parser.names.extendedPath("`sig` or the name of a module type");
        return new ModuleTypeExpr.Named(path.span(), path);
    }

    private WithConstraint constraint() {
        if (tokens.at(TokenKind.TYPE)) {
            return parser.declarations.withType();
        }
        Span start = tokens.expect(TokenKind.MODULE, "`type` or `module`").span();
        boolean ofModuleType = tokens.accept(TokenKind.TYPE);
        Path path = modulePath();
        boolean removes = tokens.accept(TokenKind.ASSIGN);
        if (!removes) {
            tokens.expect(TokenKind.EQUAL);
        }
        if (ofModuleType) {
            ModuleTypeExpr type = moduleType();
            return new WithConstraint.OfModuleType(tokens.from(start), path, type, removes);
        }
        Path module = modulePath();
        return new WithConstraint.OfModule(tokens.from(start), path, module, removes);
    }
}
