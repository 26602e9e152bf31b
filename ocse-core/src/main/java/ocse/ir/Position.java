package ocse.ir;

/** A place in the source of a function, counted from 1. */
public record Position(int line, int column) {
    public static final Position NONE = new Position(0, 0);

    public boolean isKnown() {
        return line > 0;
    }
}
