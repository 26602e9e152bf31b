package matchc.runtime;

/** ML's {@code ()}, where it must be an object. */
public final class Unit extends Data {
    public static final Unit VALUE = new Unit();

    private Unit() {}

    @Override
    public String mlName() {
        return "()";
    }
}
