package matchc.frontend.parse;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.lex.Token;
import matchc.frontend.lex.TokenKind;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Attribute;
import matchc.frontend.syntax.ConstructorDeclaration;
import matchc.frontend.syntax.FieldDeclaration;
import matchc.frontend.syntax.Item;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Path;
import matchc.frontend.syntax.TypeDefinition;
import matchc.frontend.syntax.TypeExpr;
import matchc.frontend.syntax.WithConstraint;

/** Reads the declarations of types, constructors and fields. */
final class DeclarationParser {
    private final Tokens tokens;
    private final NameParser names;
    private final AttributeParser attributes;
    private final TypeParser types;

    DeclarationParser(Tokens tokens, NameParser names, AttributeParser attributes, TypeParser types) {
        this.tokens = tokens;
        this.names = names;
        this.attributes = attributes;
        this.types = types;
    }

    /** {@code type a = ... and b = ...} or {@code type t += ...}. */
    Item typeGroup() {
        return typeGroup(TokenKind.EQUAL);
    }

    /** Whether the {@code type} here is that of {@code type t := ...}. */
    boolean atSubstitution() {
        int distance = 1;
        while (isInHead(tokens.peek(distance))) {
            distance++;
        }
        return tokens.peek(distance) == TokenKind.ASSIGN;
    }

    private static boolean isInHead(TokenKind kind) {
        return switch (kind) {
            case LOWER_NAME, QUOTE, UNDERSCORE, COMMA, LEFT_PAREN, RIGHT_PAREN, PLUS, MINUS -> true;
            default -> false;
        };
    }

    /** A group whose names are followed by {@code sign}, which is {@code =} or {@code :=}. */
    Item typeGroup(TokenKind sign) {
        Span start = tokens.advance().span();
        List<Attribute> leading = attributes.afterKeyword();
        boolean recursive = !tokens.accept(TokenKind.NONREC) && sign == TokenKind.EQUAL;
        List<TypeDefinition.TypeParameter> parameters = parameters();
        if (tokens.peek(1) == TokenKind.ADD_OP
                || (tokens.at(TokenKind.UPPER_NAME) && tokens.peek(1) == TokenKind.DOT)) {
            return extension(start, parameters);
        }
        List<TypeDefinition> declarations =
                new ArrayList<>(List.of(definition(start, leading, parameters, typeName(), sign)));
        while (tokens.at(TokenKind.AND)) {
            declarations.add(
                    definition(tokens.advance().span(), attributes.afterKeyword(), parameters(), typeName(), sign));
        }
        return new Item.Types(tokens.from(start), recursive, declarations);
    }

    private Name typeName() {
        return tokens.expect(TokenKind.LOWER_NAME, "the name of a type, in lower case")
                .name();
    }

    private Item extension(Span start, List<TypeDefinition.TypeParameter> parameters) {
        Path type = names.typePath();
        if (!tokens.atOperator("+=")) {
            throw tokens.unexpected("`+=`");
        }
        tokens.advance();
        boolean isPrivate = tokens.accept(TokenKind.PRIVATE);
        tokens.accept(TokenKind.BAR);
        List<ConstructorDeclaration> constructors = new ArrayList<>();
        do {
            constructors.add(extensionConstructor());
        } while (tokens.accept(TokenKind.BAR));
        return new Item.Extend(
                tokens.from(start),
                type,
                parameters.stream().map(TypeDefinition.TypeParameter::name).toList(),
                isPrivate,
                constructors);
    }

    /** A new constructor of an extensible type, or {@code E = M.F}. */
    ConstructorDeclaration extensionConstructor() {
        if (tokens.peek(1) != TokenKind.EQUAL) {
            return constructor();
        }
        Name name = names.constructor();
        tokens.advance();
        Path original = names.upperPath("the name of an exception");
        Span span = tokens.from(name.span());
        attributes.all(TokenKind.ATTRIBUTE);
        return new ConstructorDeclaration(span, name, List.of(), List.of(), null, original);
    }

    /** The constraint {@code type 'a M.t = ...} of a {@code with}. */
    WithConstraint withType() {
        Span start = tokens.advance().span();
        List<TypeDefinition.TypeParameter> parameters = parameters();
        Path path = names.lowerPath("the name of a type");
        boolean removes = tokens.accept(TokenKind.ASSIGN);
        if (!removes) {
            tokens.expect(TokenKind.EQUAL);
        }
        boolean isPrivate = !removes && tokens.accept(TokenKind.PRIVATE);
        TypeExpr manifest = types.type();
        List<TypeDefinition.Constraint> constraints = constraints();
        Span span = tokens.from(start);
        return new WithConstraint.OfType(
                span,
                path,
                new TypeDefinition(
                        span,
                        path.last(),
                        parameters,
                        manifest,
                        new TypeDefinition.Abstract(),
                        isPrivate,
                        constraints,
                        List.of()),
                removes);
    }

    private TypeDefinition definition(
            Span start,
            List<Attribute> leading,
            List<TypeDefinition.TypeParameter> parameters,
            Name name,
            TokenKind sign) {
        TypeExpr manifest = null;
        TypeDefinition.Representation representation = new TypeDefinition.Abstract();
        boolean isPrivate = false;
        if (tokens.accept(sign)) {
            isPrivate = tokens.accept(TokenKind.PRIVATE);
            if (!atRepresentation()) {
                manifest = types.type();
            }
            if (manifest == null || tokens.accept(TokenKind.EQUAL)) {
                isPrivate |= tokens.accept(TokenKind.PRIVATE);
                representation = representation();
            }
        }
        List<TypeDefinition.Constraint> constraints = constraints();
        Span span = tokens.from(start);
        return new TypeDefinition(
                span,
                name,
                parameters,
                manifest,
                representation,
                isPrivate,
                constraints,
                attributes.ofDefinition(leading, start));
    }

    private List<TypeDefinition.Constraint> constraints() {
        List<TypeDefinition.Constraint> constraints = new ArrayList<>();
        while (tokens.accept(TokenKind.CONSTRAINT)) {
            TypeExpr left = types.type();
            tokens.expect(TokenKind.EQUAL);
            TypeExpr right = types.type();
            constraints.add(new TypeDefinition.Constraint(tokens.from(left.span()), left, right));
        }
        return constraints;
    }

    private List<TypeDefinition.TypeParameter> parameters() {
        if (tokens.at(TokenKind.LEFT_PAREN)) {
            Token open = tokens.advance();
            List<TypeDefinition.TypeParameter> parameters = new ArrayList<>();
            do {
                parameters.add(parameter());
            } while (tokens.accept(TokenKind.COMMA));
            tokens.close(TokenKind.RIGHT_PAREN, open);
            return parameters;
        }
        boolean present = atVariance() || tokens.at(TokenKind.QUOTE) || tokens.at(TokenKind.UNDERSCORE);
        return present ? List.of(parameter()) : List.of();
    }

    private TypeDefinition.TypeParameter parameter() {
        StringBuilder marks = new StringBuilder();
        while (atVariance()) {
            marks.append(tokens.advance().text());
        }
        Name name = tokens.at(TokenKind.UNDERSCORE) ? tokens.advance().name() : types.variable();
        return new TypeDefinition.TypeParameter(
                name, marks.indexOf("+") >= 0, marks.indexOf("-") >= 0, marks.indexOf("!") >= 0);
    }

    private boolean atVariance() {
        return tokens.at(TokenKind.PLUS)
                || tokens.at(TokenKind.MINUS)
                || tokens.at(TokenKind.PREFIX_OP)
                || tokens.at(TokenKind.ADD_OP);
    }

    private boolean atRepresentation() {
        return tokens.at(TokenKind.BAR)
                || tokens.at(TokenKind.LEFT_BRACE)
                || tokens.at(TokenKind.DOT_DOT)
                || (names.atConstructor() && !atFunctorPath());
    }

    /** As in {@code Set.Make(String).t} without the {@code Set}. */
    private boolean atFunctorPath() {
        return tokens.peek(1) == TokenKind.LEFT_PAREN && tokens.peek(2) == TokenKind.UPPER_NAME;
    }

    private TypeDefinition.Representation representation() {
        if (tokens.accept(TokenKind.DOT_DOT)) {
            return new TypeDefinition.Extensible();
        }
        if (tokens.at(TokenKind.LEFT_BRACE)) {
            return new TypeDefinition.Fields(fields());
        }
        List<ConstructorDeclaration> constructors = new ArrayList<>();
        boolean empty = tokens.accept(TokenKind.BAR) && !names.atConstructor() && !tokens.at(TokenKind.LOWER_NAME);
        if (!empty) {
            do {
                constructors.add(constructor());
            } while (tokens.accept(TokenKind.BAR));
        }
        return new TypeDefinition.Variant(constructors);
    }

    /** {@code C}, {@code C of a * b}, {@code C : a * b -> t}, or one of those with an inline record. */
    ConstructorDeclaration constructor() {
        Name name = names.constructor();
        if (tokens.at(TokenKind.LEFT_PAREN) || tokens.at(TokenKind.LOWER_NAME) || tokens.at(TokenKind.QUOTE)) {
            throw tokens.unexpected("`of`", "a constructor with arguments is declared as `C of int * string`");
        }
        List<TypeExpr> arguments = List.of();
        List<FieldDeclaration> fields = List.of();
        boolean generalized = tokens.accept(TokenKind.COLON);
        if (generalized || tokens.accept(TokenKind.OF)) {
            if (tokens.at(TokenKind.LEFT_BRACE)) {
                fields = fields();
            } else {
                arguments = types.factors();
            }
        }
        TypeExpr result = null;
        if (generalized && arguments.size() == 1 && !tokens.at(TokenKind.ARROW)) {
            result = arguments.get(0);
            arguments = List.of();
        } else if (generalized) {
            tokens.expect(TokenKind.ARROW);
            result = types.application();
        }
        if (tokens.at(TokenKind.ARROW)) {
            throw tokens.unexpected(
                    "the end of the constructor", "put a function type in parentheses: `C of (int -> int)`");
        }
        Span span = tokens.from(name.span());
        attributes.all(TokenKind.ATTRIBUTE);
        return new ConstructorDeclaration(span, name, arguments, fields, result, null);
    }

    private List<FieldDeclaration> fields() {
        Token open = tokens.advance();
        List<FieldDeclaration> fields = new ArrayList<>(List.of(field()));
        while (tokens.accept(TokenKind.SEMI)) {
            attributes.all(TokenKind.ATTRIBUTE);
            if (tokens.at(TokenKind.RIGHT_BRACE)) {
                break;
            }
            fields.add(field());
        }
        tokens.close(TokenKind.RIGHT_BRACE, open);
        return fields;
    }

    private FieldDeclaration field() {
        Span start = tokens.span();
        boolean mutable = tokens.accept(TokenKind.MUTABLE);
        Name name = tokens.expect(TokenKind.LOWER_NAME, "the name of a field").name();
        tokens.expect(TokenKind.COLON);
        List<Name> quantified = types.quantifier();
        TypeExpr type = types.type();
        return new FieldDeclaration(tokens.from(start), name, mutable, quantified, type);
    }
}
