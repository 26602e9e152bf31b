package matchc.frontend.parse;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.lex.Token;
import matchc.frontend.lex.TokenKind;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Attribute;
import matchc.frontend.syntax.ConstructorDeclaration;
import matchc.frontend.syntax.Feature;
import matchc.frontend.syntax.FieldDeclaration;
import matchc.frontend.syntax.Item;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.TypeDefinition;
import matchc.frontend.syntax.TypeExpr;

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

    /** {@code type a = ... and b = ...} */
    Item typeGroup() {
        Span start = tokens.advance().span();
        List<Attribute> leading = attributes.afterKeyword();
        boolean recursive = !tokens.accept(TokenKind.NONREC);
        List<TypeDefinition> declarations = new ArrayList<>(List.of(declaration(start, leading)));
        while (tokens.at(TokenKind.AND)) {
            declarations.add(declaration(tokens.advance().span(), attributes.afterKeyword()));
        }
        return new Item.Types(tokens.from(start), recursive, declarations);
    }

    private TypeDefinition declaration(Span start, List<Attribute> leading) {
        List<Name> parameters = parameters();
        boolean qualified = !names.qualifiers().isEmpty();
        Name name = tokens.expect(TokenKind.LOWER_NAME, "the name of a type, in lower case")
                .name();
        if (qualified || tokens.atOperator("+=")) {
            throw tokens.unsupported(Feature.EXTENSIBLE_VARIANTS);
        }
        TypeExpr manifest = null;
        TypeDefinition.Representation representation = new TypeDefinition.Abstract();
        boolean isPrivate = false;
        if (tokens.accept(TokenKind.EQUAL)) {
            isPrivate = tokens.accept(TokenKind.PRIVATE);
            if (!atRepresentation()) {
                manifest = types.type();
            }
            if (manifest == null || tokens.accept(TokenKind.EQUAL)) {
                isPrivate |= tokens.accept(TokenKind.PRIVATE);
                representation = representation();
            }
        }
        tokens.refuse(TokenKind.CONSTRAINT, Feature.TYPE_CONSTRAINTS);
        Span span = tokens.from(start);
        return new TypeDefinition(
                span, name, parameters, manifest, representation, isPrivate, attributes.ofDefinition(leading, start));
    }

    private List<Name> parameters() {
        if (tokens.at(TokenKind.LEFT_PAREN)) {
            Token open = tokens.advance();
            List<Name> parameters = new ArrayList<>();
            do {
                parameters.add(parameter());
            } while (tokens.accept(TokenKind.COMMA));
            tokens.close(TokenKind.RIGHT_PAREN, open);
            return parameters;
        }
        boolean present = atVariance() || tokens.at(TokenKind.QUOTE) || tokens.at(TokenKind.UNDERSCORE);
        return present ? List.of(parameter()) : List.of();
    }

    private Name parameter() {
        while (atVariance()) {
            tokens.advance();
        }
        return tokens.at(TokenKind.UNDERSCORE) ? tokens.advance().name() : types.variable();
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
                || names.atConstructor();
    }

    private TypeDefinition.Representation representation() {
        tokens.refuse(TokenKind.DOT_DOT, Feature.EXTENSIBLE_VARIANTS);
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

    /** {@code C}, {@code C of a * b} or a constructor with an inline record. */
    ConstructorDeclaration constructor() {
        Name name = names.constructor();
        tokens.refuse(TokenKind.COLON, Feature.GADTS);
        if (tokens.at(TokenKind.LEFT_PAREN) && tokens.peek(1) == TokenKind.UPPER_NAME) {
            throw tokens.unsupported(Feature.FUNCTORS);
        } else if (tokens.at(TokenKind.LEFT_PAREN) || tokens.at(TokenKind.LOWER_NAME) || tokens.at(TokenKind.QUOTE)) {
            throw tokens.unexpected("`of`", "a constructor with arguments is declared as `C of int * string`");
        }
        List<TypeExpr> arguments = List.of();
        List<FieldDeclaration> fields = List.of();
        if (tokens.accept(TokenKind.OF)) {
            if (tokens.at(TokenKind.LEFT_BRACE)) {
                fields = fields();
            } else {
                arguments = types.factors();
            }
        }
        if (tokens.at(TokenKind.ARROW)) {
            throw tokens.unexpected(
                    "the end of the constructor", "put a function type in parentheses: `C of (int -> int)`");
        }
        Span span = tokens.from(name.span());
        attributes.all(TokenKind.ATTRIBUTE);
        return new ConstructorDeclaration(span, name, arguments, fields);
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
