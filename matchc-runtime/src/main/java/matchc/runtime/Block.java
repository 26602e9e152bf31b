package matchc.runtime;

/**
 * A variant, record, tuple or exception, as generic code such as {@code compare} sees it. The prefix keeps these
 * methods apart from the accessors of fields.
 */
public interface Block {
    /** The constructor's name, or empty for a record or a tuple. For an exception, the name that OCaml prints. */
    String mlName();

    /**
     * OCaml's number for the constructor: those without fields are counted from 0, and so are the others. OCaml orders
     * all of the first kind before the second. Exceptions are numbered in one sequence, and a polymorphic tag has the hash of its name.
     */
    int mlTag();

    /** How many fields the value has. */
    int mlSize();

    /** A field, counted from 0 and boxed. */
    Object mlField(int index);

    /** The names of a record's fields, separated by spaces. Empty if the fields have no names. */
    default String mlLabels() {
        return "";
    }
}
