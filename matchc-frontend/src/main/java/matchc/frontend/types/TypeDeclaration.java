package matchc.frontend.types;

import java.util.Collections;
import java.util.List;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** A declared type. It is created first and defined afterwards, since types are recursive. */
public final class TypeDeclaration implements Named {
    private final String name;
    private final List<String> modulePath;
    private final List<Type.Variable> parameters;
    private final @Nullable Span span;
    private Definition definition = new Definition.Abstract();
    private @Nullable Type shortcut;
    private List<Variance> variances;
    private @Nullable String runtimeClass;
    private @Nullable String javaClass;
    private String whyOpaque = "it is not sealed, a record or an enum";
    private boolean isPrivate;

    /** Declares an abstract type that is invariant in its generic {@code parameters}. */
    public TypeDeclaration(String name, List<String> modulePath, List<Type.Variable> parameters, @Nullable Span span) {
        this.name = name;
        this.modulePath = List.copyOf(modulePath);
        this.parameters = List.copyOf(parameters);
        this.span = span;
        this.variances = Collections.nCopies(parameters.size(), Variance.INVARIANT);
    }

    @Override
    public String name() {
        return name;
    }

    /** The enclosing modules, starting with the file's; empty for a predefined type. */
    public List<String> modulePath() {
        return modulePath;
    }

    public List<Type.Variable> parameters() {
        return parameters;
    }

    /** Where it is declared; null for a predefined type. */
    public @Nullable Span span() {
        return span;
    }

    public Definition definition() {
        return definition;
    }

    public void define(Definition newDefinition) {
        definition = newDefinition;
    }

    /**
     * The meaning of this abbreviation, past the other abbreviations at its root, so that a chain of them is followed
     * once. A meaning that would be dear to copy for each use, since it may hold a parameter many times, stays as written.
     */
    Type shortcut(Definition.Abbreviation own) {
        if (shortcut == null) {
            Type end = own.meaning().expanded();
            boolean shallow = true;
            for (Type part : end.parts()) {
                shallow &= part.parts().isEmpty();
            }
            shortcut = shallow || parameters.isEmpty() ? end : own.meaning();
        }
        return shortcut;
    }

    /** The variance of each parameter. */
    public List<Variance> variances() {
        return variances;
    }

    public void setVariances(List<Variance> newVariances) {
        variances = List.copyOf(newVariances);
    }

    /** The internal name of the class that implements an abstract type of the library, or null. */
    public @Nullable String runtimeClass() {
        return runtimeClass;
    }

    public void setRuntimeClass(@Nullable String internalName) {
        runtimeClass = internalName;
    }

    /**
     * For one of Java's types the internal name of its class, or the descriptor of an array; otherwise null. Its values
     * include null and subtypes that are added later, which match no constructor.
     */
    public @Nullable String javaClass() {
        return javaClass;
    }

    public void setJavaClass(String internalName) {
        javaClass = internalName;
    }

    /** For one of Java's types that has no constructors, the reason, as a clause for a message. */
    public String whyOpaque() {
        return whyOpaque;
    }

    public void setWhyOpaque(String reason) {
        whyOpaque = reason;
    }

    /** Whether its values can be matched but not built or changed. An inline record is as its variant is. */
    public boolean isPrivate() {
        Constructor constructor = inlinedIn();
        return constructor == null ? isPrivate : constructor.owner().isPrivate();
    }

    public void setPrivate(boolean newPrivate) {
        isPrivate = newPrivate;
    }

    /** The constructors of a variant; none for any other type. */
    public List<Constructor> constructors() {
        return definition instanceof Definition.Variant variant ? variant.constructors() : List.of();
    }

    /** The fields of a record; none for any other type. */
    public List<Field> fields() {
        return definition instanceof Definition.Fields record ? record.fields() : List.of();
    }

    /** The constructor whose inline record this is, or null. */
    public @Nullable Constructor inlinedIn() {
        return definition instanceof Definition.Fields record ? record.inlinedIn() : null;
    }

    /** This type applied to arguments. */
    public Type.Constructed of(Type... arguments) {
        return new Type.Constructed(this, List.of(arguments));
    }

    /** This type applied to its own parameters. */
    public Type.Constructed generic() {
        return new Type.Constructed(this, List.<Type>copyOf(parameters));
    }

    @Override
    public String toString() {
        return name;
    }
}
