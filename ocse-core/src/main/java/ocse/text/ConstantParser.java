package ocse.text;

import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Constructor;
import ocse.ir.Type;
import ocse.text.Token.Kind;

/** Reads constants and cases. */
final class ConstantParser {
    private final Tokens tokens;
    private final DeclarationParser declarations;

    ConstantParser(Tokens tokens, DeclarationParser declarations) {
        this.tokens = tokens;
        this.declarations = declarations;
    }

    /** Reads a constant, or reports that {@code what} was expected. */
    Constant constant(String what) {
        Kind kind = tokens.peek().kind();
        if (kind == Kind.STRING) {
            return new Constant.Text(tokens.string());
        }
        if (kind == Kind.FLOAT) {
            return new Constant.Real(Double.parseDouble(tokens.next().text()));
        }
        if (tokens.peek().is("inf") || tokens.peek().is("-inf")) {
            return new Constant.Real(tokens.next().is("inf") ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
        }
        if (tokens.accept("nan")) {
            return new Constant.Real(tokens.accept("(") ? nanByBits() : Double.NaN);
        }
        if (tokens.accept("#")) {
            return nullary(tokens.name("a constructor"));
        }
        if (tokens.accept("(")) {
            tokens.expect(")");
            return Constant.UNIT;
        }
        return tokens.accept("undefined") ? undefined() : ordinal(what);
    }

    Case which() {
        if (tokens.peek().isName()) {
            return new Case.Tag(declarations.constructor(tokens.next()));
        }
        if (tokens.peek().kind() == Kind.STRING) {
            return new Case.Text(tokens.string());
        }
        Constant.Ordinal low = ordinal("a constructor, an integer, a char, a string, true or false");
        if (!tokens.accept("..")) {
            return Case.of(low);
        }
        Token end = tokens.peek();
        Constant.Ordinal high = ordinal("the end of the range");
        if (high.kind() != low.kind() || high.value() < low.value()) {
            throw Mistake.syntax("a range must end at or above its start, with a value of the same type", end);
        }
        return new Case.Range(low.kind(), low.value(), high.value());
    }

    private Constant.Ordinal ordinal(String what) {
        Token token = tokens.peek();
        if (token.kind() == Kind.INTEGER) {
            return Constant.of(tokens.integer());
        }
        if (token.kind() == Kind.CHAR) {
            return Constant.ofChar(tokens.next().text().charAt(0));
        }
        if (token.is("true") || token.is("false")) {
            return Constant.of(tokens.next().is("true"));
        }
        throw tokens.expected(what);
    }

    private double nanByBits() {
        Token bits = tokens.peek();
        double value = Double.longBitsToDouble(tokens.integer());
        if (!Double.isNaN(value)) {
            throw Mistake.syntax("these are not the bits of a NaN", bits);
        }
        tokens.expect(")");
        return value;
    }

    private Constant undefined() {
        if (!tokens.accept("(")) {
            return new Constant.Undefined(Type.ANY);
        }
        Type type = tokens.type();
        tokens.expect(")");
        return new Constant.Undefined(type);
    }

    private Constant nullary(Token name) {
        Constructor constructor = declarations.constructor(name);
        if (!constructor.fields().isEmpty()) {
            throw new Mistake(
                    Mistake.Kind.CONSTANT_WITH_FIELDS, constructor + " has fields, so it is no constant", name);
        }
        return new Constant.Nullary(constructor);
    }
}
