package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.Namespace;
import matchc.frontend.syntax.Name;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.types.TypePrinter;
import matchc.frontend.unify.Solver;

/**
 * Types that an annotation says are arbitrary: {@code (type a)}, {@code 'a. t} and {@code type a. t}. While the code that
 * must work for all of them is checked they are rigid variables, one level deeper than everything outside.
 */
final class Universals {
    private Universals() {}

    static List<Type.Variable> rigid(Solver solver, List<Name> names, String prefix) {
        List<Type.Variable> variables = new ArrayList<>();
        for (Name name : names) {
            variables.add(solver.rigid(prefix + name.text()));
        }
        return variables;
    }

    /** The environment in which each name, as a type constructor, means its variable. */
    static Environment named(Solver solver, Environment env, List<Name> names, List<Type.Variable> variables) {
        Environment inner = env;
        for (int i = 0; i < names.size(); i++) {
            Name name = names.get(i);
            TypeDeclaration declaration = new TypeDeclaration(name.text(), List.of(), List.of(), name.span());
            declaration.define(new Definition.Abbreviation(variables.get(i)));
            solver.confine(declaration);
            inner = inner.with(Namespace.TYPES, name.text(), declaration);
        }
        return inner;
    }

    static Map<Type.Variable, Type> pair(List<Type.Variable> variables, List<? extends Type> types) {
        Map<Type.Variable, Type> pairs = new HashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            pairs.put(variables.get(i), types.get(i));
        }
        return pairs;
    }

    /** Turns rigid variables into ordinary ones, at the end of their scope. */
    static void release(List<Type.Variable> variables) {
        for (Type.Variable variable : variables) {
            variable.setRigidName(null);
        }
    }

    /**
     * Requires that neither the value restriction nor the type {@code outside} has caught a variable; releases them.
     */
    static void requireGeneral(Inference inference, List<Type.Variable> rigid, Type outside, TypedExpr value) {
        Solver solver = inference.solver();
        for (Type.Variable variable : rigid) {
            boolean restricted = variable.level() <= solver.level();
            if (restricted || solver.occurs(variable, outside)) {
                TypePrinter printer = inference.printer();
                throw new Rejection(new TypeError.NotGeneral(value.span(), printer.print(variable), restricted));
            }
        }
        release(rigid);
    }
}
