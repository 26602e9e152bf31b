package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.NameError;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Name;
import matchc.frontend.types.Type;
import org.jspecify.annotations.Nullable;

/** The type variables that a written type may name. A new name makes a new variable. */
final class TypeVariables {
    private final Map<String, Type.Variable> named = new LinkedHashMap<>();
    private final @Nullable TypeVariables outer;
    private final int level;

    /** A variable that nothing declared, with its first use. */
    private record Use(Type variable, String text, Span span) {}

    private final List<Use> undeclared;

    TypeVariables(int level) {
        this(null, level, new ArrayList<>());
    }

    private TypeVariables(@Nullable TypeVariables outer, int level, List<Use> undeclared) {
        this.outer = outer;
        this.level = level;
        this.undeclared = undeclared;
    }

    /** A scope inside this one, for the variables of {@code 'a 'b. t}. */
    TypeVariables nested() {
        return new TypeVariables(this, level, undeclared);
    }

    /** Binds each name to a new generic variable. */
    List<Type.Variable> bindGeneric(List<Name> names) {
        List<Type.Variable> variables = new ArrayList<>();
        for (Name name : names) {
            Type.Variable variable = new Type.Variable(Type.Variable.GENERIC);
            if (!name.text().equals("_") && named.put(name.text(), variable) != null) {
                throw new Rejection(new NameError.Duplicate(name.span(), "type variable", "'" + name.text(), null));
            }
            variables.add(variable);
        }
        return variables;
    }

    Type get(String name, Span use) {
        Type known = named.get(name);
        if (known != null) {
            return known;
        }
        if (outer != null) {
            return outer.get(name, use);
        }
        Type.Variable variable = new Type.Variable(level);
        named.put(name, variable);
        return note(variable, "'" + name, use);
    }

    /**
     * Whether a variable of the whole definition could not stand for a type, which has a variable that is quantified further
     * in. Menhir's parsers give such types the same alias in each function of a {@code let rec}.
     */
    boolean couldNotName(Type type) {
        if (outer != null) {
            return outer.couldNotName(type);
        }
        return level != Type.Variable.GENERIC
                && named.values().stream().noneMatch(Type.Variable::isGeneric)
                && Type.variables(List.of(type)).stream()
                        .anyMatch(variable -> variable.isGeneric() || variable.rigidName() != null);
    }

    /** Notes an unknown that a written type has made: a named one, {@code _} or the rest of an open variant type. */
    Type note(Type variable, String text, Span use) {
        undeclared.add(new Use(variable, text, use));
        return variable;
    }

    /** Refuses the types of a declaration if they have unknowns other than those that it binds. */
    void requireBound(List<Type> types, Collection<Type.Variable> bound) {
        if (undeclared.isEmpty()) {
            return;
        }
        Set<Type.Variable> free = Type.variables(types);
        free.removeIf(variable -> variable.rigidName() != null || bound.contains(variable));
        for (Use use : undeclared) {
            if (use.variable().resolved() instanceof Type.Variable variable && free.contains(variable)) {
                throw new Rejection(new NameError.UnboundTypeVariable(use.span(), use.text()));
            }
        }
    }
}
