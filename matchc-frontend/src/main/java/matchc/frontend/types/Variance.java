package matchc.frontend.types;

/** Where a type parameter may occur in the values of its type. */
public enum Variance {
    UNUSED,
    COVARIANT,
    CONTRAVARIANT,
    INVARIANT;

    /** The variance of a parameter that occurs in both ways. */
    public Variance join(Variance other) {
        if (this == other || other == UNUSED) {
            return this;
        }
        return this == UNUSED ? other : INVARIANT;
    }

    /** Whether a parameter of this variance may be said to have the {@code promised} one. */
    public boolean fits(Variance promised) {
        return join(promised) == promised;
    }

    /** The variance of an {@code inner} position inside a position of this variance. */
    public Variance compose(Variance inner) {
        if (this == UNUSED || inner == UNUSED) {
            return UNUSED;
        }
        if (this == INVARIANT || inner == INVARIANT) {
            return INVARIANT;
        }
        return this == inner ? COVARIANT : CONTRAVARIANT;
    }
}
