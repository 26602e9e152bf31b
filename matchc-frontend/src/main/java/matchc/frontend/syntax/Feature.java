package matchc.frontend.syntax;

/** The parts of OCaml that are recognised and refused. */
public enum Feature {
    FUNCTORS("functors", "pass the functions as arguments or in a record"),
    SIGNATURES("signatures (module types)", "remove the signature; a module exports all that it defines"),
    RECURSIVE_MODULES("recursive modules", "use `type ... and` and `let rec ... and` within one module"),
    FIRST_CLASS_MODULES("first-class modules", "use a record of functions"),
    OBJECTS("objects and classes", "use a record of functions"),
    COERCIONS("coercions (`:>`)", "write a plain annotation, `(e : t)`"),
    LABELS("labelled arguments (labels)", "pass the argument by position"),
    OPTIONAL_ARGUMENTS("optional arguments (labels)", "pass an `option` by position"),
    GADTS("GADTs", "declare the constructor as `Name of arguments`"),
    POLYMORPHIC_VARIANTS("polymorphic variants", "declare an ordinary variant type"),
    EXTENSIBLE_VARIANTS("extensible variants", "list the constructors in one declaration, or use exceptions"),
    TYPE_CONSTRAINTS("`constraint` clauses", "write the type in place of the parameter"),
    SIZED_INTEGERS("int32, int64 and nativeint literals", "drop the suffix; `int` has 64 bits"),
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
