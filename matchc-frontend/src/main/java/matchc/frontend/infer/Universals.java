package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Component;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.Namespace;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Name;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.types.TypeMapping;
import matchc.frontend.unify.Solver;

/**
 * Types that an annotation says are arbitrary: {@code (type a)}, {@code 'a. t} and {@code type a. t}. While the code that
 * must work for all of them is checked they are rigid variables, one level deeper than everything outside.
 */
final class Universals {
    private Universals() {}

    /** The declaration by which a name, as a type constructor, means a variable. */
    static Component named(Name name, Type variable) {
        TypeDeclaration declaration = new TypeDeclaration(name.text(), List.of(), List.of(), name.span());
        declaration.define(new Definition.Abbreviation(variable));
        return Component.of(Namespace.TYPES, name.text(), declaration);
    }

    static Environment named(Environment env, List<Name> names, List<? extends Type> variables) {
        Environment inner = env;
        for (int i = 0; i < names.size(); i++) {
            inner = inner.with(named(names.get(i), variables.get(i)));
        }
        return inner;
    }

    /** The variables of a quantifier once its type is read. With {@code [> `A ] as 'a} one has become a variant type. */
    static List<Type.Variable> resolved(List<Type.Variable> quantified, Span annotation) {
        List<Type.Variable> variables = new ArrayList<>();
        for (Type.Variable each : quantified) {
            if (!(each.resolved() instanceof Type.Variable variable) || variables.contains(variable)) {
                throw TypeError.Misplaced.What.NOT_UNIVERSAL.at(annotation);
            }
            variable.setLevel(Type.Variable.GENERIC);
            variables.add(variable);
        }
        return variables;
    }

    /** Whether a variable is one of some, or a variant type that mentions one and so cannot be shared with the outside. */
    static boolean dependsOn(Type.Variable variable, List<Type.Variable> quantified) {
        return quantified.contains(variable)
                || (variable.row() != null && !Collections.disjoint(Type.variables(List.of(variable)), quantified));
    }

    /** A type with fresh unknowns in place of some variables. */
    static Type instantiate(Solver solver, Type type, List<Type.Variable> quantified) {
        return quantified.isEmpty()
                ? type
                : new TypeMapping() {
                    @Override
                    protected Type variable(Type.Variable variable) {
                        return dependsOn(variable, quantified)
                                ? renew(variable, solver.level())
                                : super.variable(variable);
                    }
                }.apply(type);
    }

    /** Requires that neither the value restriction nor the type {@code outside} has caught a rigid variable. */
    static void requireGeneral(Inference inference, List<Type.Variable> rigid, Type outside, TypedExpr value) {
        Solver solver = inference.solver();
        for (Type.Variable variable : rigid) {
            boolean restricted = variable.level() <= solver.level();
            if (restricted || solver.variablesOf(outside).contains(variable)) {
                throw new Rejection(new TypeError.NotGeneral(
                        value.span(), inference.printer().print(variable), restricted));
            }
        }
        for (Type.Variable variable : rigid) {
            // A locally abstract type stays one, since the check of matches must know that it could be any type.
            if (!variable.isRefinable()) {
                variable.setRigidName(null);
            }
        }
    }
}
