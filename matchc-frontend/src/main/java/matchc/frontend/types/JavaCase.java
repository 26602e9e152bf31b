package matchc.frontend.types;

import java.util.List;

/** What a constructor of a Java type is in Java. Classes have their internal names, such as {@code demo/Expr$Lit}. */
public sealed interface JavaCase {
    /** The class of the values that the constructor matches. */
    String className();

    /**
     * Whether a label of ML's spells a name of Java's. Case and underscores do not count, so {@code type_} is {@code
     * type}.
     */
    static boolean isLabelOf(String label, String name) {
        return label.replace("_", "").equalsIgnoreCase(name.replace("_", ""));
    }

    /** Its arguments, as Java has them; none if there is nothing to read but the object itself. */
    default List<Component> components() {
        return List.of();
    }

    /** What {@code []}, {@code ::}, {@code None} or {@code Some} means for one of Java's lists or optionals. */
    record Container(String className, Form form, List<Component> components) implements JavaCase {
        public Container {
            components = List.copyOf(components);
        }
    }

    /** The four constructors that a {@link Container} may stand for. */
    enum Form {
        NIL,
        CONS,
        NONE,
        SOME
    }

    /**
     * An exception that stands for a class of Java's and its subclasses.
     *
     * @param lineage the classes from {@code Throwable} down to this one
     * @param holdsMessage whether its argument is the message. Any other argument is the object itself.
     * @param hasConstructor whether ML can make one from its argument
     */
    record Thrown(String className, List<String> lineage, boolean holdsMessage, boolean hasConstructor)
            implements JavaCase {
        public Thrown {
            lineage = List.copyOf(lineage);
        }
    }

    /** A constant of an enum. */
    record EnumConstant(String className, String name) implements JavaCase {}

    /**
     * A record, whose components are the constructor's arguments.
     *
     * @param plain whether its canonical constructor is known to do nothing but store the components
     */
    record RecordClass(String className, List<Component> components, boolean plain) implements JavaCase {
        public RecordClass {
            components = List.copyOf(components);
        }
    }

    /**
     * Any other class that a sealed type permits or that {@code [@@cases]} lists. The constructor's one argument is
     * the object itself.
     */
    record View(String className, Boxing boxing) implements JavaCase {}

    /**
     * A component of a record: the name of its accessor, and the descriptor of its type.
     *
     * @param plainAccessor whether the accessor is known to do nothing but return its field
     */
    record Component(String accessor, String descriptor, boolean plainAccessor, Boxing boxing) {}
}
