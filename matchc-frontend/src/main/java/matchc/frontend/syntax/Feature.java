package matchc.frontend.syntax;

/** The parts of OCaml that are recognised and refused. */
public enum Feature {
    OBJECTS("objects and classes", "use a record of functions, or a first-class module"),

    PACKED_BUILT_IN_TYPES(
            "first-class modules that pass off a predefined or Java type as a new variant or record",
            "write `type t = u = ...` in the module type"),
    PACKED_INLINE_RECORDS(
            "first-class modules that declare an exception with a mutable inline record",
            "give the exception a record type of its own"),
    ABSTRACT_PACKAGES("first-class modules of an abstract module type", "give the module type a definition"),
    BIGARRAYS("Bigarray accesses", "use an array and `a.(i)`"),
    EXTENSIONS("extension nodes (ppx)", "the only extension is the type `[%java \"package.Class\"]`"),
    DIRECTIVES("toplevel directives", "name all the source files in one command");

    private final String description;
    private final String alternative;

    Feature(String description, String alternative) {
        this.description = description;
        this.alternative = alternative;
    }

    /** The feature's name, in the plural. */
    public String description() {
        return description;
    }

    /** What to write instead. */
    public String alternative() {
        return alternative;
    }
}
