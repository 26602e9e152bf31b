package ocse.cases;

import java.util.Optional;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Type;

/** What a case says of a value. */
public final class Cases {
    private Cases() {}

    /** The type of the values that a case is about. */
    public static Type type(Case which) {
        if (which instanceof Case.Range range) {
            return new Constant.Ordinal(range.kind(), range.low()).type();
        }
        return which instanceof Case.Tag tag ? tag.constructor().type() : Type.STRING;
    }

    /** Whether a constant lies in a case; empty if it is not of the case's kind, as happens only in dead code. */
    public static Optional<Boolean> lies(Constant constant, Case which) {
        if (constant instanceof Constant.Ordinal ordinal && which instanceof Case.Range range) {
            return Optional.of(range.low() <= ordinal.value() && ordinal.value() <= range.high());
        }
        if (constant instanceof Constant.Text text && which instanceof Case.Text other) {
            return Optional.of(text.value().equals(other.value()));
        }
        if (constant instanceof Constant.Nullary nullary && which instanceof Case.Tag tag) {
            return Optional.of(nullary.constructor().equals(tag.constructor()));
        }
        return Optional.empty();
    }
}
