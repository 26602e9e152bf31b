package matchc.frontend.expand.declare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.target.GenericType;

/** Gives the types of one declaration with their arguments, for Java's generic signatures. */
public final class GenericTypes {
    /** Types can be exponentially larger than their source. Past this many parts, the rest is left as {@code any}. */
    private static final int MAX_PARTS = 200;

    private static final int LETTERS = 26;

    private final DataTypes types;
    private final Map<Type.Variable, String> variables = new HashMap<>();
    private int parts;
    private boolean closed;

    public GenericTypes(DataTypes types) {
        this.types = types;
    }

    /** The names of a declaration's parameters. Its fields then use the same ones. */
    public List<String> parameters(TypeDeclaration declaration) {
        List<String> names = new ArrayList<>();
        for (Type.Variable parameter : declaration.parameters()) {
            names.add(name(parameter));
        }
        return names;
    }

    /** The types of a function's first parameters and of what it then returns. */
    public List<GenericType> function(Type type, List<TypedExpr.Function> levels) {
        List<GenericType> all = new ArrayList<>();
        Type rest = type;
        for (TypedExpr.Function level : levels) {
            // Only the equation of a GADT may say that the rest is a function.
            Type.Arrow arrow = (Type.Arrow) (rest.expanded() instanceof Type.Arrow ? rest : level.type()).expanded();
            all.add(parameter(arrow.parameter()));
            rest = arrow.result();
        }
        all.add(value(rest));
        return all;
    }

    /** A function has the types of its own parameters and of its result for arguments. */
    private GenericType parameter(Type type) {
        if (!(type.expanded() instanceof Type.Arrow)) {
            return value(type);
        }
        List<GenericType> arguments = new ArrayList<>();
        parts = 0;
        Type rest = type;
        for (; rest.expanded() instanceof Type.Arrow arrow && parts < MAX_PARTS; rest = arrow.result()) {
            arguments.add(translate(arrow.parameter()));
        }
        arguments.add(translate(rest));
        return new GenericType.Applied(DataTypes.CLOSURE, arguments);
    }

    private GenericType value(Type type) {
        parts = 0;
        return translate(type);
    }

    /** The type of a field; a variable that is no parameter of the declaration is {@code any}. */
    public GenericType field(Type type) {
        closed = true;
        return value(type);
    }

    private GenericType translate(Type type) {
        Type meaning = type.expanded();
        if (++parts > MAX_PARTS) {
            return GenericType.ANY;
        }
        if (meaning instanceof Type.Variable variable) {
            return variables.containsKey(variable) || (variable.isGeneric() && !closed)
                    ? new GenericType.Variable(name(variable))
                    : GenericType.ANY;
        }
        List<GenericType> arguments = new ArrayList<>();
        for (Type argument : arguments(meaning)) {
            arguments.add(translate(argument));
        }
        return new GenericType.Applied(types.annotationForJava(type), arguments);
    }

    private static List<Type> arguments(Type type) {
        if (type instanceof Type.Constructed use) {
            TypeDeclaration declaration = use.declaration();
            boolean data = !declaration.constructors().isEmpty()
                    || !declaration.fields().isEmpty();
            return data || declaration.javaClass() != null ? use.arguments() : List.of();
        }
        return type instanceof Type.Tuple tuple ? tuple.elements() : List.of();
    }

    private String name(Type.Variable variable) {
        int index = variables.size();
        String fresh = (char) ('a' + index % LETTERS) + (index < LETTERS ? "" : Integer.toString(index / LETTERS));
        String known = variables.putIfAbsent(variable, fresh);
        return known == null ? fresh : known;
    }
}
