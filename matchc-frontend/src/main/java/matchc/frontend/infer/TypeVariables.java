package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.NameError;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Name;
import matchc.frontend.types.Type;
import org.jspecify.annotations.Nullable;

/** The type variables that a written type may name. */
final class TypeVariables {
    private final Map<String, Type> named = new LinkedHashMap<>();
    private final @Nullable TypeVariables outer;
    private final boolean closed;
    private final int level;

    private TypeVariables(@Nullable TypeVariables outer, boolean closed, int level) {
        this.outer = outer;
        this.closed = closed;
        this.level = level;
    }

    /** For annotations: a new name makes a new variable of the given level. */
    static TypeVariables open(int level) {
        return new TypeVariables(null, false, level);
    }

    /** For declarations: only what is bound may be named. */
    static TypeVariables closed() {
        return new TypeVariables(null, true, Type.Variable.GENERIC);
    }

    /** A scope inside this one, for the variables of {@code 'a 'b. t}. */
    TypeVariables nested() {
        return new TypeVariables(this, closed, level);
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

    boolean isClosed() {
        return closed;
    }

    Type get(String name, Span use) {
        Type known = named.get(name);
        if (known != null) {
            return known;
        }
        if (outer != null) {
            return outer.get(name, use);
        }
        if (closed) {
            throw new Rejection(new NameError.UnboundTypeVariable(use, "'" + name));
        }
        Type.Variable variable = new Type.Variable(level);
        named.put(name, variable);
        return variable;
    }
}
