package matchc.target;

/**
 * How an {@link Operator.Call} uses the member that it names. An object whose member is used is the first operand, and the
 * descriptor does not list it.
 */
public enum Access {
    /** Calls a static method, or a constructor. */
    STATIC,
    /** Calls an instance method. */
    VIRTUAL,
    /** Reads a static field if the descriptor is {@code ()T}, and writes it if that is {@code (T)V}. */
    STATIC_FIELD,
    /** The same for a field of an object. */
    FIELD,
    /** Tests whether its operand is an instance of the owner. */
    INSTANCE_OF,
    /** Gives the {@code Class} of the owner, which may be an array's descriptor. */
    CLASS,
    /** Makes an instance of the owner, an interface, whose one abstract method applies a function. */
    IMPLEMENT;

    /** Whether it may initialize the owner. */
    public boolean runsCode() {
        return this != INSTANCE_OF && this != CLASS && this != IMPLEMENT;
    }

    /** Whether the first operand is an instance of the owner. */
    public boolean hasReceiver() {
        return this == VIRTUAL || this == FIELD;
    }
}
