package matchc.frontend.typed;

import java.util.Set;
import matchc.frontend.source.Span;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.Type;
import org.jspecify.annotations.Nullable;

/** An {@code external} declaration, equal only to itself. */
public final class External implements Value {
    /** The attribute of a primitive of OCaml's that matchc lacks. No program can write it. */
    public static final String MISSING = "%missing";

    private final String name;
    private final Type type;
    private final int arity;
    private final String target;
    private final @Nullable JavaMethod javaMethod;
    private final Set<String> attributes;
    private final Span span;

    /** Declares {@code external name : type = target}. */
    public External(
            String name,
            Type type,
            int arity,
            String target,
            @Nullable JavaMethod javaMethod,
            Set<String> attributes,
            Span span) {
        this.name = name;
        this.type = type;
        this.arity = arity;
        this.target = target;
        this.javaMethod = javaMethod;
        this.attributes = Set.copyOf(attributes);
        this.span = span;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Type type() {
        return type;
    }

    /** The number of arrows written in the type. */
    public int arity() {
        return arity;
    }

    /** The string after {@code =}. */
    public String target() {
        return target;
    }

    /** The method that a user's {@code external} calls; null for the library's and for {@code %identity}. */
    public @Nullable JavaMethod javaMethod() {
        return javaMethod;
    }

    /** Whether it names a function of C, which the JVM cannot call, or a primitive of OCaml's that matchc lacks. */
    public boolean isMissing() {
        return isNameInC(target) || attributes.contains(MISSING);
    }

    /** Whether a target is a bare name, as neither a primitive's nor a method's is. */
    public static boolean isNameInC(String target) {
        for (int index = 0; index < target.length(); index++) {
            if (!Character.isJavaIdentifierPart(target.charAt(index))) {
                return false;
            }
        }
        return !target.isEmpty();
    }

    /** Whether it is {@code &&} or {@code ||}, which may skip the second operand when they are given both at once. */
    public boolean shortCircuits() {
        return target.equals("%and") || target.equals("%or");
    }

    /** Whether it is marked {@code [@@pure]}. */
    public boolean pure() {
        return attributes.contains("pure");
    }

    /** The names of its attributes, in no fixed order. */
    public Set<String> attributes() {
        return attributes;
    }

    @Override
    public Span span() {
        return span;
    }

    @Override
    public String toString() {
        return name;
    }
}
