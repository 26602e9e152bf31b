package matchc.frontend.types;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** A declared type. It is created first and defined afterwards, since types are recursive. */
public final class TypeDeclaration implements Named {
    private final String name;
    private final List<String> modulePath;
    private List<Type.Variable> parameters;
    private @Nullable List<Type> constrained;
    private final @Nullable Span span;
    private Definition definition = new Definition.Abstract();
    private @Nullable Type shortcut;
    private List<Variance> variances;
    private @Nullable String runtimeClass;
    private @Nullable String javaClass;
    private @Nullable JavaParts javaParts;
    private String whyOpaque = "it is not sealed, a record or an enum";
    private boolean isPrivate;
    private boolean repeatsMembers;
    private boolean holdsTags;
    private boolean isMerged;
    private boolean isTuple;
    private boolean markedUnboxed;
    private boolean markedImmediate;
    private Set<Integer> injective = Set.of();
    private @Nullable ModulePath home;
    private @Nullable TypeDeclaration source;
    private @Nullable Type assumed;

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

    /** The variables that a use gives types to. Under a {@code constraint} they are those of {@link #written()}. */
    public List<Type.Variable> parameters() {
        return parameters;
    }

    /** The parameters as a program sees them: with {@code constraint 'a = 'b * 'c}, the one type {@code 'b * 'c}. */
    public List<Type> written() {
        return constrained != null ? constrained : List.<Type>copyOf(parameters);
    }

    public boolean isConstrained() {
        return constrained != null;
    }

    public void constrain(List<Type> newWritten) {
        constrained = List.copyOf(newWritten);
        parameters = List.copyOf(Type.variables(newWritten));
        variances = Collections.nCopies(parameters.size(), Variance.INVARIANT);
    }

    /** The module that declares it; null for a predefined type, one of Java's and a locally abstract one. */
    public @Nullable ModulePath home() {
        return home;
    }

    public void setHome(ModulePath module) {
        home = module;
    }

    /** The declaration of which a substitution made this copy, or null. */
    public @Nullable TypeDeclaration source() {
        return source;
    }

    /** An undefined type in another module, with the parameters and marks of this one as {@code mapping} gives them. */
    public TypeDeclaration copyInto(ModulePath module, TypeMapping mapping) {
        TypeDeclaration copy = new TypeDeclaration(name, module.names(), parameters, span);
        if (constrained != null) {
            copy.constrain(mapping.apply(constrained));
        }
        copy.home = module;
        copy.source = this;
        copy.variances = variances;
        copy.injective = injective;
        copy.isPrivate = isPrivate;
        copy.markedUnboxed = markedUnboxed;
        copy.markedImmediate = markedImmediate;
        copy.repeatsMembers = repeatsMembers;
        return copy;
    }

    /** Another name for this type in a module, which offers the same constructors or fields. */
    public TypeDeclaration aliasIn(ModulePath module) {
        TypeDeclaration alias = copyInto(module, new TypeMapping() {});
        alias.define(new Definition.Abbreviation(generic()));
        alias.repeatsMembers = offersMembers();
        alias.isPrivate &= alias.repeatsMembers;
        return alias;
    }

    /** Whether it says how its values are made, itself or as {@code type t = M.t = A | B} does. */
    public boolean offersMembers() {
        return repeatsMembers
                || definition instanceof Definition.Variant
                || definition instanceof Definition.Fields
                || definition instanceof Definition.Extensible;
    }

    public void setRepeatsMembers(boolean repeats) {
        repeatsMembers = repeats;
    }

    /** Whether two uses of this type, which is no abbreviation, are equal only if their arguments at an index are. */
    public boolean isInjective(int index) {
        return home == null || offersMembers() || definition instanceof Definition.Packed || injective.contains(index);
    }

    public void setInjective(Set<Integer> indices) {
        injective = Set.copyOf(indices);
    }

    @Nullable
    Type assumed() {
        return assumed;
    }

    void assume(@Nullable Type meaning) {
        assumed = meaning;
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
        shortcut = null;
    }

    /**
     * The meaning of this abbreviation, past the other abbreviations at its root, so that a chain of them is followed
     * once. A meaning that would be dear to copy for each use, since it may hold a parameter many times, stays as written.
     */
    Type shortcut(Definition.Abbreviation own) {
        if (shortcut == null) {
            Type end = own.meaning().unabbreviated();
            boolean shallow = true;
            for (Type part : end.parts()) {
                shallow &= part.parts().isEmpty() && part.row() == null;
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
        javaParts = new JavaParts();
    }

    /** Only one of Java's types has these. */
    public JavaParts javaParts() {
        return Objects.requireNonNull(javaParts, name);
    }

    /** What a record pattern can name: the fields of a record, or the properties of one of Java's types. */
    public List<Field> labels() {
        return javaParts == null ? fields() : javaParts.properties();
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

    /** Whether it has {@code [@@unboxed]}, which is checked as in OCaml but changes nothing at run time. */
    public boolean isMarkedUnboxed() {
        return markedUnboxed;
    }

    /** The same for {@code [@@immediate]}. */
    public boolean isMarkedImmediate() {
        return markedImmediate;
    }

    public void setMarks(boolean unboxed, boolean immediate) {
        markedUnboxed = unboxed;
        markedImmediate = immediate;
    }

    /** Whether it is the variant that flattening makes of all the program's polymorphic tags. */
    public boolean holdsTags() {
        return holdsTags;
    }

    public void setHoldsTags() {
        holdsTags = true;
    }

    /** Whether flattening made it stand for several types of one shape, so that its fields can hold anything. */
    public boolean isMerged() {
        return isMerged;
    }

    public void setMerged(boolean merged) {
        isMerged = merged;
    }

    /** Whether it is a record without a class of its own: a tuple at run time, or a {@code ref} if it has one field. */
    public boolean isTuple() {
        return isTuple;
    }

    public void setTuple(boolean tuple) {
        isTuple = tuple;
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
