package matchc.frontend.expand.declare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;

/** Spells the types of one declaration with their arguments, as in {@code list<tuple2<int,'a>>}, for Java's generics. */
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

    /** The names of a declaration's parameters, separated by spaces. Its fields then use the same ones. */
    public String parameters(TypeDeclaration declaration) {
        List<String> names = new ArrayList<>();
        for (Type.Variable parameter : declaration.parameters()) {
            names.add(name(parameter));
        }
        return String.join(" ", names);
    }

    /** The types of a function's first parameters and of what it then returns, separated by spaces. */
    public String function(Type type, int arity) {
        StringBuilder text = new StringBuilder();
        Type rest = type;
        for (int i = 0; i < arity; i++) {
            Type.Arrow arrow = (Type.Arrow) rest.expanded();
            text.append(value(arrow.parameter())).append(' ');
            rest = arrow.result();
        }
        return text.append(value(rest)).toString();
    }

    private String value(Type type) {
        parts = 0;
        return spell(type);
    }

    /** The type of a field; a variable that is no parameter of the declaration is {@code any}. */
    public String field(Type type) {
        closed = true;
        return value(type);
    }

    private String spell(Type type) {
        Type meaning = type.expanded();
        if (++parts > MAX_PARTS) {
            return "any";
        }
        if (meaning instanceof Type.Variable variable) {
            return variables.containsKey(variable) || (variable.isGeneric() && !closed) ? "'" + name(variable) : "any";
        }
        List<String> arguments = new ArrayList<>();
        for (Type argument : arguments(meaning)) {
            arguments.add(spell(argument));
        }
        String annotation = types.annotation(meaning).name();
        return arguments.isEmpty() ? annotation : annotation + "<" + String.join(",", arguments) + ">";
    }

    private static List<Type> arguments(Type type) {
        if (type instanceof Type.Constructed use) {
            TypeDeclaration declaration = use.declaration();
            boolean data = !declaration.constructors().isEmpty()
                    || !declaration.fields().isEmpty();
            return data ? use.arguments() : List.of();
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
