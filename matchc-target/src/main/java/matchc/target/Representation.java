package matchc.target;

import ocse.ir.Type;

/** What an annotation says about how a value is held. */
public sealed interface Representation
        permits Standard, Representation.Tuple, Representation.JavaClass, Representation.Declared {

    /** The annotation that stands for this in the IR. */
    Type annotation();

    <R> R accept(Visitor<R> visitor);

    static Representation of(Type annotation) {
        String name = annotation.name();
        Standard standard = Standard.named(name);
        if (standard != null) {
            return standard;
        }
        if (name.startsWith(JavaClass.PREFIX)) {
            return new JavaClass(name.substring(JavaClass.PREFIX.length()));
        }
        int width = Spelling.numberAfter(Tuple.PREFIX, name);
        return width >= 2 ? new Tuple(width) : new Declared(annotation);
    }

    /** Whether an annotation that is no scalar's may yet describe a box, as Java's {@code Object} or {@code Number} do. */
    static boolean mayBeScalar(Type annotation) {
        return annotation.equals(Type.ANY)
                || (of(annotation) instanceof JavaClass java && java.name().startsWith("java/lang/"));
    }

    /** A tuple of two or more values. */
    record Tuple(int width) implements Representation {
        private static final String PREFIX = "tuple";

        @Override
        public Type annotation() {
            return new Type(PREFIX + width);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.tuple(this);
        }
    }

    /**
     * An object that ML does not look into: one of Java's, or a value of an abstract type that the runtime implements.
     *
     * @param name the internal name of a class, such as {@code demo/Expr}, or the descriptor of an array type
     */
    record JavaClass(String name) implements Representation {
        private static final String PREFIX = "java:";

        public boolean isArray() {
            return name.startsWith("[");
        }

        @Override
        public Type annotation() {
            return new Type(PREFIX + name);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.javaClass(this);
        }
    }

    /** A variant or a record that the program lists among its data types. It may be one of Java's. */
    record Declared(Type annotation) implements Representation {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.declared(this);
        }
    }

    /** Code that handles every representation. */
    interface Visitor<R> {
        R standard(Standard standard);

        R tuple(Tuple tuple);

        R javaClass(JavaClass javaClass);

        R declared(Declared declared);
    }
}
