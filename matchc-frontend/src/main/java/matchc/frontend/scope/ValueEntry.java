package matchc.frontend.scope;

import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.typed.Value;
import matchc.frontend.types.Named;

/** What the name of a value stands for in an environment. */
public sealed interface ValueEntry {
    /** The value, which is checked first if it has not been yet. */
    Value value();

    /** Whether this is the given value. Checks nothing. */
    boolean is(Named declared);

    /** A value whose definition has been checked. */
    record Checked(Value value) implements ValueEntry {
        @Override
        public boolean is(Named declared) {
            return value == declared;
        }
    }

    /** A value of the library, whose definition is checked when something names it. */
    record Deferred(Slot slot, String name) implements ValueEntry {
        @Override
        public Value value() {
            for (Named declared : slot.force().declared()) {
                if (declared instanceof Value value && value.name().equals(name)) {
                    return value;
                }
            }
            throw new IllegalStateException("the definition of " + name + " does not declare it");
        }

        @Override
        public boolean is(Named declared) {
            return slot.statement() != null && value() == declared;
        }
    }

    /** A value whose definition was refused. Whatever uses it is dropped too, with no message of its own. */
    record Refused() implements ValueEntry {
        @Override
        public Value value() {
            throw Rejection.alreadyReported();
        }

        @Override
        public boolean is(Named declared) {
            return false;
        }
    }
}
