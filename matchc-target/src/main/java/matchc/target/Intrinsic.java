package matchc.target;

import ocse.ir.Effects;
import ocse.ir.Primitive;
import ocse.ir.Type;
import org.jspecify.annotations.Nullable;

/** An operator whose primitive is the same in every program. The library can name one, as in {@code "%int.add"}. */
public sealed interface Intrinsic extends Operator permits Builtin, Comparison, Intrinsic.ArrayOf {
    Primitive primitive();

    /** The one whose primitive has this name, or null. */
    static @Nullable Intrinsic named(String name) {
        Intrinsic found = Builtin.named(name);
        found = found != null ? found : Comparison.named(name);
        if (found != null) {
            return found;
        }
        int length = Spelling.numberAfter(ArrayOf.PREFIX, name);
        return length < 0 ? null : new ArrayOf(length);
    }

    /** Makes a new array of its operands. */
    record ArrayOf(int length) implements Intrinsic {
        private static final String PREFIX = "array.of.";

        @Override
        public Primitive primitive() {
            return Primitive.of(PREFIX + length, length, Type.ANY, Effects.ALLOCATES);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.arrayOf(this);
        }
    }
}
