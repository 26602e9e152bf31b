package matchc.frontend.expand.lift;

import java.util.List;
import matchc.frontend.expand.declare.Global;
import matchc.frontend.syntax.Literal;
import matchc.frontend.typed.External;
import ocse.ir.Constant;

/** What is known at compile time about a variable. One without a meaning is a variable of the IR. */
public sealed interface Meaning permits Lambda, Meaning.Fixed, Meaning.Stored, Meaning.Foreign {
    /** A literal. */
    record Fixed(Constant value) implements Meaning {
        public static Fixed of(Literal literal) {
            return new Fixed(constant(literal));
        }

        private static Constant constant(Literal literal) {
            if (literal instanceof Literal.Int number) {
                return Constant.of(number.value());
            }
            if (literal instanceof Literal.Char character) {
                return Constant.ofChar(character.value());
            }
            if (literal instanceof Literal.Real real) {
                return new Constant.Real(real.value());
            }
            return new Constant.Text(((Literal.Text) literal).value());
        }
    }

    /** A top-level value that is computed when its module starts. */
    record Stored(Global global) implements Meaning {}

    /** Another name for an {@code external}. */
    record Foreign(External external) implements Meaning {
        /** Which of the first two arguments is called on the other, for {@code @@} and {@code |>}; otherwise -1. */
        public int calledArgument() {
            return List.of("%apply", "%revapply").indexOf(external.target());
        }

        public boolean shortCircuits() {
            return external.shortCircuits();
        }
    }
}
