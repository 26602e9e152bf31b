package matchc.frontend.scope;

import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.External;
import matchc.frontend.typed.Value;
import matchc.frontend.types.Named;
import matchc.frontend.types.TypeMapping;
import org.jspecify.annotations.Nullable;

/** What the name of a value stands for in an environment. */
public sealed interface ValueEntry {
    /** The value, which is checked first if it has not been yet. */
    Value value();

    /** Whether {@link #value} has nothing left to check. */
    default boolean isChecked() {
        return true;
    }

    /** Whether this is the given value. Checks nothing. */
    boolean is(Named declared);

    /** What it is written to name if it is an {@code external}; otherwise null. */
    default @Nullable String primitive() {
        return value() instanceof External external ? external.target() : null;
    }

    /** Whether the library defines it, in its own way. It then counts as whatever {@code external} it is in OCaml. */
    default boolean isStandard() {
        return false;
    }

    /** The value of this name that a module is said to have, whose type is worked out from a model when it is needed. */
    final class Member implements ValueEntry {
        private final String name;
        private final MlModule home;
        private final ValueEntry model;
        private final TypeMapping mapping;
        private @Nullable Binder binder;

        public Member(String name, MlModule home, ValueEntry model, TypeMapping mapping) {
            this.name = name;
            this.home = home;
            this.model = model;
            this.mapping = mapping;
        }

        @Override
        public Value value() {
            if (binder == null) {
                binder = new Binder(
                        name, mapping.apply(model.value().type()), model.value().span(), home);
            }
            return binder;
        }

        @Override
        public boolean is(Named declared) {
            return binder == declared;
        }

        @Override
        public boolean isChecked() {
            return model.isChecked();
        }

        @Override
        public @Nullable String primitive() {
            return model.primitive();
        }

        @Override
        public boolean isStandard() {
            return model.isStandard();
        }
    }

    /** A value whose definition has been checked. */
    record Checked(Value value, @Nullable String primitive) implements ValueEntry {
        public Checked(Value value) {
            this(value, null);
        }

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
            return isChecked() && value() == declared;
        }

        @Override
        public boolean isChecked() {
            return slot.statement() != null;
        }

        @Override
        public boolean isStandard() {
            return true;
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
