package matchc.frontend.scope;

import java.util.List;
import matchc.frontend.source.Span;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;

/** Java's declarations as the type checker sees them. Each method throws a {@link Rejection} if it cannot answer. */
public interface JavaWorld {
    /**
     * The one ML type of the class with this name.
     *
     * @param opaque whether the program says that it will not match on the type
     */
    TypeDeclaration type(String className, boolean opaque, Span span);

    /** The static method that {@code target} names and that has these types. */
    JavaMethod method(String target, List<Type> parameters, Type result, Span span);

    /** Requires every value of the first type to be one of the second. */
    void requireSubtype(Type from, Type to, Span span);
}
