package ocse.ir;

import org.jspecify.annotations.Nullable;

/**
 * A variable, bound by exactly one cont of its function.
 *
 * @param id what tells variables apart; small, since analyses index arrays by it
 * @param name a hint for people, or empty
 * @param type an annotation that is true of every value the variable takes
 */
public record Var(int id, String name, Type type) implements Atom {
    public Var {
        if (id < 0) {
            throw new IllegalArgumentException("negative variable " + id);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Var variable && id == variable.id;
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public String toString() {
        return name.isEmpty() ? "v" + id : name;
    }
}
