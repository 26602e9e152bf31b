package matchc.frontend.types;

/** Something that a program declares under a name. Two are equal only if they are the same declaration. */
public interface Named {
    /** The name as written, without its modules. */
    String name();
}
