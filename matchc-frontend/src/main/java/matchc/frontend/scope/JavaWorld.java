package matchc.frontend.scope;

import java.util.List;
import matchc.frontend.source.Span;
import matchc.frontend.types.Field;
import matchc.frontend.types.JavaCase;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/** Java's declarations as the type checker sees them. Each method throws a {@link Rejection} if it cannot answer. */
public interface JavaWorld {
    /**
     * The one ML type of the class with this name.
     *
     * @param opaque whether the program says that it will not match on the type
     * @param cases the subclasses that the program lists as its constructors
     */
    TypeDeclaration type(String className, boolean opaque, List<String> cases, Span span);

    /** The types of a record's components in a value of type {@code use}; null if they are those of its constructor. */
    @Nullable
    List<Type> components(JavaCase.RecordClass record, Type.Constructed use);

    /** The member that {@code target} names and that has these types. */
    JavaMethod method(String target, List<Type> parameters, Type result, Span span);

    /** Requires every value of the first type to be one of the second. */
    void requireSubtype(Type from, Type to, Span span);

    /** The getter or the field that a label reads from a value of one of Java's types. */
    Field property(TypeDeclaration owner, String label, Span span);

    /** What an exception with these arguments is, if it stands for a class of Java's. */
    JavaCase.Thrown exception(String className, List<Type> arguments, Span span);

    /** A method that takes a value of one type and gives one of another. */
    record Coercion(Type from, Type to, JavaMethod method) {}

    /** The way from a function to a functional interface; null for any other class. */
    @Nullable
    Coercion ofFunction(Type.Constructed wanted, Span span);

    /** The way from a {@code List} to another collection; null if there is none. */
    @Nullable
    Coercion ofList(Type.Constructed wanted, Span span);

    /** The way from a type to one of its supertypes in Java; null if that is none. */
    @Nullable
    Coercion ofSubtype(Type from, TypeDeclaration wanted, Span span);
}
