package matchc.frontend.types;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The right-hand side of a type declaration. */
public sealed interface Definition {
    /** A type with no visible structure: {@code int}, {@code 'a array}, {@code type t}. */
    record Abstract() implements Definition {}

    /** Another name for a type. {@code type t = M.t = A | B} is one too: its constructors are those of {@code M.t}. */
    record Abbreviation(Type meaning) implements Definition {}

    /** A variant, with its constructors in the order of their tags. */
    record Variant(List<Constructor> constructors) implements Definition {
        public Variant {
            constructors = List.copyOf(constructors);
        }
    }

    /**
     * A record.
     *
     * @param inlinedIn for an inline record its constructor, whose value is the very same object; otherwise null
     */
    record Fields(List<Field> fields, @Nullable Constructor inlinedIn) implements Definition {
        public Fields {
            fields = List.copyOf(fields);
        }
    }

    /** {@code exn} or {@code type t = ..}, whose constructors are declared one by one. */
    record Extensible() implements Definition {}

    /** {@code private t}: an abstract type that a coercion can turn into its {@code meaning}. */
    record PrivateAbbreviation(Type meaning) implements Definition {
        /** Whether it is as {@code private [> `A ]}: some one variant type within those bounds. */
        public boolean isRow() {
            return meaning.resolved().row() != null
                    && !Objects.requireNonNull(meaning.resolved().row()).isExact();
        }
    }

    /** {@code (module S with type t = ... and type M.u = ...)}. The arguments are the types given to {@code names}. */
    record Packed(Named moduleType, List<String> names) implements Definition {
        public Packed {
            names = List.copyOf(names);
        }
    }
}
