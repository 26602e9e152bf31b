package matchc.frontend.infer;

import matchc.frontend.typed.Literal;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;

/** Constants and their types. */
final class Literals implements matchc.frontend.syntax.Literal.Visitor<Literal> {
    private Literals() {}

    static Literal of(matchc.frontend.syntax.Literal written) {
        return written.accept(new Literals());
    }

    static Type typeOf(Literal literal) {
        if (literal instanceof Literal.Int) {
            return Predefined.INT.of();
        }
        if (literal instanceof Literal.Char) {
            return Predefined.CHAR.of();
        }
        return literal instanceof Literal.Real ? Predefined.FLOAT.of() : Predefined.STRING.of();
    }

    @Override
    public Literal visitOfInt(matchc.frontend.syntax.Literal.OfInt literal) {
        return new Literal.Int(literal.value());
    }

    @Override
    public Literal visitOfFloat(matchc.frontend.syntax.Literal.OfFloat literal) {
        return new Literal.Real(literal.value());
    }

    @Override
    public Literal visitOfChar(matchc.frontend.syntax.Literal.OfChar literal) {
        return new Literal.Char(literal.value());
    }

    @Override
    public Literal visitOfString(matchc.frontend.syntax.Literal.OfString literal) {
        return new Literal.Text(literal.value());
    }
}
