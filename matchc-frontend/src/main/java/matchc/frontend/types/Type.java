package matchc.frontend.types;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchc.frontend.syntax.ArgumentLabel;
import org.jspecify.annotations.Nullable;

/**
 * An ML type. Inference solves variables in place, so look at a type through {@link #expanded()} or a visitor.
 *
 * <p>A variable that is still there afterwards stands for any type. A type scheme is a type with generic variables.
 */
public sealed interface Type {
    /** Visits this type as {@link #expanded()} gives it. */
    <R> R accept(Visitor<R> visitor);

    /** This type with the solved variables at its root followed. Abbreviations keep their names. */
    default Type resolved() {
        return this;
    }

    /** This type with the solved variables and the abbreviations at its root replaced by what they stand for. */
    default Type unabbreviated() {
        Type type = resolved();
        while (type instanceof Constructed use
                && use.declaration().definition() instanceof Definition.Abbreviation abbreviation) {
            type = use.specialize(use.declaration().shortcut(abbreviation)).resolved();
        }
        return type;
    }

    /** The same, and also past each {@link Equation} that is in force. */
    default Type expanded() {
        Type type = unabbreviated();
        for (Type meaning = type.assumed(); meaning != null; meaning = type.assumed()) {
            type = meaning.unabbreviated();
        }
        return type;
    }

    /** What an {@link Equation} in force says that this very type is, or null. */
    default @Nullable Type assumed() {
        return null;
    }

    /** The tags of a polymorphic variant type; null for any other. */
    default @Nullable Row row() {
        return null;
    }

    /** For a private row type the variant type that it is known to be, to which no tag can be added; otherwise this type. */
    default Type asVariant() {
        return this;
    }

    /** The tags of whatever this type stands for, even if they are private; null if it is no polymorphic variant. */
    default @Nullable Row tags() {
        return expanded().asVariant().row();
    }

    /** Whether this is the declared type, with any arguments. */
    default boolean is(TypeDeclaration declaration) {
        return expanded() instanceof Constructed use && use.declaration() == declaration;
    }

    /** The types directly inside this one. A variable has none, even if it is solved. */
    List<Type> parts();

    /** A type of the same form with other parts. */
    Type withParts(List<Type> parts);

    /** How the part at an index occurs in the values of this type. */
    default Variance varianceOfPart(int index) {
        return Variance.COVARIANT;
    }

    /** A copy with some variables replaced. */
    default Type substitute(Map<Variable, Type> replacements) {
        return new TypeMapping() {
            @Override
            protected Type variable(Variable variable) {
                Type replacement = replacements.get(variable);
                return replacement != null ? replacement : super.variable(variable);
            }
        }.apply(this);
    }

    /** Whether two types that are not variables have the same form at the root. Neither is expanded. */
    static boolean sameShape(Type one, Type other) {
        if (one instanceof Constructed left) {
            return other instanceof Constructed right && left.declaration() == right.declaration();
        }
        if (one instanceof Tuple left) {
            return other instanceof Tuple right
                    && left.elements().size() == right.elements().size();
        }
        return one instanceof Arrow left
                && other instanceof Arrow right
                && left.label().agreesWith(right.label());
    }

    /** Whether two lists of types are equal as they stand, up to abbreviations. */
    static boolean same(List<Type> these, List<Type> those) {
        if (these.size() != those.size()) {
            return false;
        }
        for (int i = 0; i < these.size(); i++) {
            Type one = these.get(i).expanded();
            Type other = those.get(i).expanded();
            boolean sameRoot = one instanceof Variable ? one.equals(other) : sameShape(one, other);
            if (!sameRoot || !same(one.parts(), other.parts())) {
                return false;
            }
        }
        return true;
    }

    /** The unknowns of some types, from left to right, each once. Those in the tags of variant types are among them. */
    static Set<Variable> variables(List<? extends Type> types) {
        Set<Variable> found = new LinkedHashSet<>();
        for (Type type : types) {
            collectVariables(type, found);
        }
        found.removeIf(Variable::isExactRow);
        return found;
    }

    private static void collectVariables(Type unresolved, Set<Variable> found) {
        Type type = unresolved.resolved();
        if (!(type instanceof Variable variable) || found.add(variable)) {
            Row row = type.row();
            for (Type part : row == null ? type.parts() : row.arguments()) {
                collectVariables(part, found);
            }
        }
    }

    /** One method for each form of type. */
    interface Visitor<R> {
        R variable(Variable type);

        R arrow(Arrow type);

        R tuple(Tuple type);

        R constructed(Constructed type);
    }

    /** {@code label:parameter -> result}. The type of an optional parameter is an {@code option}. */
    record Arrow(ArgumentLabel label, Type parameter, Type result) implements Type {
        public Arrow(Type parameter, Type result) {
            this(ArgumentLabel.NONE, parameter, result);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.arrow(this);
        }

        @Override
        public List<Type> parts() {
            return List.of(parameter, result);
        }

        @Override
        public Type withParts(List<Type> parts) {
            return new Arrow(label, parts.get(0), parts.get(1));
        }

        @Override
        public Variance varianceOfPart(int index) {
            return index == 0 ? Variance.CONTRAVARIANT : Variance.COVARIANT;
        }
    }

    /** {@code a * b}, of two elements or more. */
    record Tuple(List<Type> elements) implements Type {
        public Tuple {
            elements = List.copyOf(elements);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.tuple(this);
        }

        @Override
        public List<Type> parts() {
            return elements;
        }

        @Override
        public Type withParts(List<Type> parts) {
            return new Tuple(parts);
        }
    }

    /** A declared type with its arguments, such as {@code int} or {@code 'a list}. */
    record Constructed(TypeDeclaration declaration, List<Type> arguments) implements Type {
        public Constructed {
            arguments = List.copyOf(arguments);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            Type meaning = expanded();
            return meaning instanceof Constructed use ? visitor.constructed(use) : meaning.accept(visitor);
        }

        @Override
        public List<Type> parts() {
            return arguments;
        }

        @Override
        public Type withParts(List<Type> parts) {
            return new Constructed(declaration, parts);
        }

        @Override
        public Variance varianceOfPart(int index) {
            return declaration.variances().get(index);
        }

        @Override
        public @Nullable Type assumed() {
            Type meaning = declaration.assumed();
            return meaning == null ? null : specialize(meaning);
        }

        @Override
        public Type asVariant() {
            if (!(declaration.definition() instanceof Definition.PrivateAbbreviation hidden) || !hidden.isRow()) {
                return this;
            }
            Map<Variable, Type> replacements =
                    new HashMap<>(Map.of((Variable) hidden.meaning().resolved(), this));
            for (int i = 0; i < arguments.size(); i++) {
                replacements.put(declaration.parameters().get(i), arguments.get(i));
            }
            Row declared = Objects.requireNonNull(hidden.meaning().resolved().row());
            Row row = new Row(declared.isClosed());
            declared.tags()
                    .forEach((name, tag) -> row.put(
                            name,
                            new Row.Tag(
                                    tag.required(),
                                    tag.constant(),
                                    tag.arguments().stream()
                                            .map(argument -> argument.substitute(replacements))
                                            .toList())));
            Variable variant = row.asType(0);
            variant.setRigidName(declaration.name());
            return variant;
        }

        /** What a private abbreviation stands for; null for any other type. */
        public @Nullable Type revealed() {
            return declaration.definition() instanceof Definition.PrivateAbbreviation hidden && !hidden.isRow()
                    ? specialize(hidden.meaning())
                    : null;
        }

        /** A type from inside the declaration, such as a field's, with these arguments for the parameters. */
        public Type specialize(Type declared) {
            if (arguments.isEmpty()) {
                return declared;
            }
            IdentityHashMap<Variable, Type> replacements = new IdentityHashMap<>(arguments.size());
            for (int i = 0; i < arguments.size(); i++) {
                replacements.put(declaration.parameters().get(i), arguments.get(i));
            }
            return declared.substitute(replacements);
        }
    }

    /**
     * A type variable. Only inference changes one.
     *
     * <p>A polymorphic variant type is a variable with a {@link Row}. A type can contain itself only through one of these,
     * so a walk over {@link #parts()} always ends.
     */
    final class Variable implements Type {
        /** The level of a variable that each use of its scheme replaces. */
        public static final int GENERIC = Integer.MAX_VALUE;

        private int level;
        private @Nullable Type solution;
        private @Nullable String rigidName;
        private boolean refinable;
        private @Nullable Type assumed;
        private @Nullable Row row;

        /** An unknown type that belongs to the {@code let} at the given depth. */
        public Variable(int level) {
            this.level = level;
        }

        /** The depth of the outermost {@code let} whose environment mentions this variable. */
        public int level() {
            return level;
        }

        public void setLevel(int newLevel) {
            level = newLevel;
        }

        public boolean isGeneric() {
            return level == GENERIC;
        }

        public void solve(Type type) {
            solution = type;
        }

        /** The name of a variable that equals only itself, as inside {@code (type a)}; otherwise null. */
        public @Nullable String rigidName() {
            return rigidName;
        }

        public void setRigidName(@Nullable String name) {
            rigidName = name;
        }

        /** Whether a GADT's constructor may say what this rigid variable is: it is locally abstract or existential. */
        public boolean isRefinable() {
            return refinable;
        }

        public void makeRefinable() {
            refinable = true;
        }

        /** Whether unification may make this variable any type at all. */
        public boolean isUnconstrained() {
            return rigidName == null && row == null;
        }

        /** Whether this is a variant type whose tags are all known, and so no unknown at all. */
        public boolean isExactRow() {
            return row != null && row.isExact();
        }

        @Override
        public @Nullable Type assumed() {
            return assumed;
        }

        void assume(@Nullable Type meaning) {
            assumed = meaning;
        }

        @Override
        public @Nullable Row row() {
            return row;
        }

        public void setRow(Row newRow) {
            row = newRow;
        }

        @Override
        public Type resolved() {
            Type end = this;
            while (end instanceof Variable step && step.solution != null) {
                end = step.solution;
            }
            Type next = this;
            while (next instanceof Variable step && step.solution != null) {
                next = step.solution;
                step.solution = end;
            }
            return end;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return solution == null ? visitor.variable(this) : resolved().accept(visitor);
        }

        @Override
        public List<Type> parts() {
            return List.of();
        }

        @Override
        public Type withParts(List<Type> parts) {
            return this;
        }
    }
}
