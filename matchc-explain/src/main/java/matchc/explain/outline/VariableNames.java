package matchc.explain.outline;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import matchc.explain.source.Prose;
import ocse.ir.Var;

/** Distinct names for the variables that are shown: the source's where it has one, and otherwise one from the type. */
public final class VariableNames {
    private final Map<Var, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();

    /** Variables that would share a name are all numbered, but for the function's parameters. */
    public VariableNames(List<Var> parameters, Collection<Var> others) {
        parameters.forEach(this::of);
        Map<String, Integer> sharing = new HashMap<>();
        others.forEach(variable -> sharing.merge(stem(variable), 1, Integer::sum));
        sharing.forEach((stem, count) -> {
            if (count > 1) {
                taken.add(stem);
            }
        });
        others.forEach(this::of);
    }

    /** Gives a variable the name of another. */
    public void share(Var variable, Var namesake) {
        names.put(variable, of(namesake));
    }

    public String of(Var variable) {
        String name = names.get(variable);
        if (name == null) {
            String stem = stem(variable);
            name = stem;
            while (!taken.add(name)) {
                name = stem + "_" + lastNumber.merge(stem, 1, Integer::sum);
            }
            names.put(variable, name);
        }
        return name;
    }

    private static String stem(Var variable) {
        if (!variable.name().isEmpty()) {
            return Prose.printable(variable.name());
        }
        String type = variable.type().name().replaceAll("\\$\\d+$", "").replaceAll("^.*[./$]|\\d+$", "");
        return switch (type) {
            case "int" -> "n";
            case "char", "string", "float", "bool" -> type.substring(0, 1);
            case "any", "unit", "fun", "" -> "v";
            default -> type.endsWith("[]") ? "array" : Prose.printable(type.toLowerCase(Locale.ROOT));
        };
    }
}
