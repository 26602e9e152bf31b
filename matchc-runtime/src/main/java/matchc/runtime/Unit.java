package matchc.runtime;

/** ML's {@code ()}, where it must be an object. */
@SuppressWarnings("serial") // As in Data.
public final class Unit extends Data {
    public static final Unit VALUE = new Unit();

    private Unit() {}

    @Override
    protected Object readResolve() {
        return VALUE;
    }

    @Override
    public String mlName() {
        return "()";
    }
}
