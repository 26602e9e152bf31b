package matchc.frontend.types;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies types. A subclass says what becomes of variables and of declared types. Cycles and shared rows are kept. */
public abstract class TypeMapping {
    private @Nullable IdentityHashMap<Type.Variable, Type.Variable> copies;

    public Type apply(Type unresolved) {
        Type type = unresolved.resolved();
        if (type instanceof Type.Variable variable) {
            return variable(variable);
        }
        if (type instanceof Type.Constructed use) {
            return constructed(use, apply(use.arguments()));
        }
        return type.withParts(apply(type.parts()));
    }

    public final List<Type> apply(List<? extends Type> types) {
        if (types.isEmpty()) {
            return List.of();
        }
        List<Type> mapped = new ArrayList<>(types.size());
        for (Type type : types) {
            mapped.add(apply(type));
        }
        return mapped;
    }

    /** The image of a variable. An unknown stays itself, and an exact variant type is copied like any other type. */
    protected Type variable(Type.Variable variable) {
        return variable.isExactRow() ? renew(variable, variable.level()) : variable;
    }

    /** The image of a declared type, given those of its arguments. */
    protected Type constructed(Type.Constructed use, List<Type> arguments) {
        return arguments.isEmpty() ? use : use.withParts(arguments);
    }

    /** The one new variable that this mapping has for a variable, with the image of its row if it has one. */
    protected final Type.Variable renew(Type.Variable variable, int level) {
        if (copies == null) {
            copies = new IdentityHashMap<>(4);
        }
        Type.Variable copy = copies.get(variable);
        if (copy == null) {
            copy = new Type.Variable(level);
            copies.put(variable, copy);
            Row row = variable.row();
            if (row != null) {
                Row copied = new Row(row.isClosed());
                row.tags()
                        .forEach((name, tag) ->
                                copied.put(name, new Row.Tag(tag.required(), tag.constant(), apply(tag.arguments()))));
                copy.setRow(copied);
            }
        }
        return copy;
    }
}
