package ocse.testing;

import java.util.stream.Stream;
import ocse.ir.Constructor;
import ocse.ir.Type;

/** The types of the random programs. */
enum Sort {
    INT("int"),
    BOOL("bool"),
    CHAR("char"),
    FLOAT("float"),
    STRING("string"),
    TREE("Gen.tree"),
    EXN("exn"),
    /** Holds an int. */
    REF("ref"),
    /** An int and a tree. */
    PAIR("tuple2"),
    /** Of three ints. */
    ARRAY("int[]"),
    /** From int to int. */
    FUN("fun");

    private final String annotation;

    Sort(String annotation) {
        this.annotation = annotation;
    }

    Type type() {
        return new Type(annotation);
    }

    static Sort of(Constructor constructor, int index) {
        Type type = constructor.fields().get(index).type();
        if (type.equals(Type.ANY)) {
            return index == 0 ? INT : TREE;
        }
        return Stream.of(values())
                .filter(sort -> sort.type().equals(type))
                .findFirst()
                .orElseThrow();
    }
}
