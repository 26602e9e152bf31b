package matchc.frontend.types;

import java.util.List;

/** What a constructor of a Java type is in Java. Classes have their internal names, such as {@code demo/Expr$Lit}. */
public sealed interface JavaCase {
    /** The class of the values that the constructor matches. */
    String className();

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

    /** Any other class that a sealed type permits. The constructor's one argument is the object itself. */
    record View(String className) implements JavaCase {}

    /**
     * A component of a record: the name of its accessor, and the descriptor of its type.
     *
     * @param plainAccessor whether the accessor is known to do nothing but return its field
     */
    record Component(String accessor, String descriptor, boolean plainAccessor, Boxing boxing) {}
}
