package matchc.frontend.java;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A type in a Java declaration, with its names resolved. */
sealed interface JavaType {

    /** The descriptor of its erasure. */
    String descriptor();

    /** The type as Java writes it, with simple names. */
    String display();

    /** The type with some of its variables replaced. */
    default JavaType substitute(Map<String, JavaType> replacements) {
        return this;
    }

    /** A primitive type or {@code void}. */
    enum Primitive implements JavaType {
        BOOLEAN("Z"),
        CHAR("C"),
        BYTE("B"),
        SHORT("S"),
        INT("I"),
        LONG("J"),
        FLOAT("F"),
        DOUBLE("D"),
        VOID("V");

        private final String descriptor;

        Primitive(String descriptor) {
            this.descriptor = descriptor;
        }

        /** The one with this keyword or descriptor, or null. */
        static @Nullable Primitive of(String text) {
            for (Primitive primitive : values()) {
                if (primitive.descriptor.equals(text) || primitive.display().equals(text)) {
                    return primitive;
                }
            }
            return null;
        }

        @Override
        public String descriptor() {
            return descriptor;
        }

        @Override
        public String display() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A class by its internal name. A raw type has no arguments. */
    record ClassType(String name, List<JavaType> arguments) implements JavaType {
        static final ClassType OBJECT = new ClassType("java/lang/Object", List.of());

        static ClassType of(String name, JavaType... arguments) {
            return new ClassType(name, List.of(arguments));
        }

        /** {@code Object} if the type is raw. */
        JavaType argument(int index) {
            return index < arguments.size() ? arguments.get(index) : OBJECT;
        }

        @Override
        public String descriptor() {
            return "L" + name + ";";
        }

        @Override
        public String display() {
            StringJoiner list = new StringJoiner(", ", "<", ">").setEmptyValue("");
            arguments.forEach(argument -> list.add(argument.display()));
            return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('$')) + 1) + list;
        }

        @Override
        public ClassType substitute(Map<String, JavaType> replacements) {
            return new ClassType(
                    name,
                    arguments.stream()
                            .map(argument -> argument.substitute(replacements))
                            .toList());
        }
    }

    /** An array. */
    record ArrayType(JavaType element) implements JavaType {
        @Override
        public String descriptor() {
            return "[" + element.descriptor();
        }

        @Override
        public String display() {
            return element.display() + "[]";
        }

        @Override
        public JavaType substitute(Map<String, JavaType> replacements) {
            return new ArrayType(element.substitute(replacements));
        }
    }

    /** A type variable, with the internal name of the class that it is erased to. */
    record Variable(String name, String erasure) implements JavaType {
        @Override
        public String descriptor() {
            return "L" + erasure + ";";
        }

        @Override
        public String display() {
            return name;
        }

        @Override
        public JavaType substitute(Map<String, JavaType> replacements) {
            return replacements.getOrDefault(name, this);
        }
    }

    /** {@code ? extends bound}, or {@code ? super lower}. A wildcard with no upper bound has {@code Object}. */
    record Wildcard(JavaType bound, @Nullable JavaType lower) implements JavaType {
        @Override
        public String descriptor() {
            return bound.descriptor();
        }

        @Override
        public String display() {
            if (lower != null) {
                return "? super " + lower.display();
            }
            return bound.equals(ClassType.OBJECT) ? "?" : "? extends " + bound.display();
        }

        @Override
        public JavaType substitute(Map<String, JavaType> replacements) {
            return new Wildcard(bound.substitute(replacements), lower == null ? null : lower.substitute(replacements));
        }
    }
}
