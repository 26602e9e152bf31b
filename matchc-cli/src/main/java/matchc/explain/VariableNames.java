package matchc.explain;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import ocse.ir.Atom;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Var;

/** Distinct names for the variables that are shown: the source's where it has one, and otherwise one from the type. */
final class VariableNames {
    private final Map<Var, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();

    /** Variables that would share a name are all numbered, but for the function's parameters. */
    VariableNames(List<Var> parameters, Collection<Var> others) {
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

    /**
     * Takes the names off the fields that patterns look into. Such a name is borrowed from another clause, which bound
     * the same field to a variable, and it would be taken for that of this clause's variable.
     */
    static Function withoutBorrowed(Origin origin, Function function) {
        Set<Atom> inspected = new HashSet<>();
        Set<Atom> loaded = new HashSet<>();
        for (Cont cont : function.conts().values()) {
            if (origin.place(cont.position()).part() == Place.Part.PATTERN
                    && !(cont.term() instanceof Term.Continue step && step.expr() instanceof Expr.Values)) {
                inspected.addAll(cont.term().operands());
            }
            if (cont.term() instanceof Term.Continue step
                    && step.expr() instanceof Expr.Load
                    && origin.place(cont.position()).selects()
                    && !step.next().equals(function.tail())) {
                loaded.addAll(function.cont(step.next()).parameters());
            }
        }
        inspected.retainAll(loaded);
        UnaryOperator<Var> rename =
                variable -> inspected.contains(variable) ? new Var(variable.id(), "", variable.type()) : variable;
        Map<Label, Cont> conts = new LinkedHashMap<>(function.conts());
        conts.replaceAll((label, cont) -> new Cont(
                cont.parameters().stream().map(rename).toList(),
                cont.term().mapOperands(operand -> operand instanceof Var variable ? rename.apply(variable) : operand),
                cont.position()));
        return function.withConts(conts);
    }

    /** Gives a variable the name of another. */
    void share(Var variable, Var namesake) {
        names.put(variable, of(namesake));
    }

    String of(Var variable) {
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
