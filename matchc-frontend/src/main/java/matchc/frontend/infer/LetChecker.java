package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.scope.Environment;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Attribute;
import matchc.frontend.syntax.Binding;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Pattern;
import matchc.frontend.syntax.TypeScheme;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Hints;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.unify.Clash;
import matchc.frontend.unify.Expected;
import matchc.frontend.unify.Expected.Reason;
import matchc.frontend.unify.Skolems;
import matchc.frontend.unify.Solver;
import org.jspecify.annotations.Nullable;

/** Checks one {@code let} or {@code let rec}, with all its {@code and}s, and generalizes what it binds. */
final class LetChecker {
    private final Inference inference;
    private final Solver solver;
    private final Environment env;
    private final PatternChecker patterns;
    private final boolean local;

    /** A checker for a {@code let} of a module, or a {@code local} one. */
    LetChecker(Inference inference, Environment env, boolean local) {
        this.local = local;
        this.inference = inference;
        this.solver = inference.solver();
        this.env = env;
        this.patterns = new PatternChecker(inference, env);
    }

    /** The environment of what follows a local {@code let}. {@link Solver#restore} ends its scope. */
    Environment enter() {
        return patterns.enter(env);
    }

    /**
     * A binding whose pattern has been checked.
     *
     * @param quantified the generic variables of an explicitly polymorphic annotation
     * @param early its value, if that had to be checked first
     */
    private record Head(
            Binding binding,
            TypedPattern pattern,
            List<Type.Variable> quantified,
            @Nullable TypedExpr early) {}

    /** A checked value, with the rigid variables that stood for the quantified ones in it. */
    private record Body(TypedExpr value, List<Type.Variable> rigid) {}

    /**
     * A {@code let ... in} that spans {@code whole}. OCaml takes one with a constructor in its only pattern for a
     * {@code match}: the value's type chooses the constructor, and a failure is reported at the {@code let}.
     */
    Statement local(List<Binding> bindings, Span whole) {
        Binding binding = bindings.get(0);
        if (bindings.size() > 1 || !binding.attributes().isEmpty() || !Patterns.hasConstructor(binding.pattern())) {
            return plain(bindings);
        }
        solver.enter();
        // No type can be learnt from the value that would change `()`, and an error reads better at the value.
        Expected valueType = Patterns.isUnit(binding.pattern())
                ? Expected.of(
                        Predefined.UNIT.of(), Reason.PATTERN, binding.pattern().span())
                : Expected.of(solver.fresh());
        TypedExpr value = inference.check(binding.value(), env, valueType);
        TypedPattern pattern =
                patterns.alone(binding.pattern(), Expected.of(value.type(), Reason.SCRUTINEE, value.span()));
        solver.leave();
        ValueRestriction.apply(inference, value);
        patterns.generalize();
        return new Statement.Let(List.of(new Statement.Binding(pattern, value, Hints.NONE, whole, solver.equations())));
    }

    Statement plain(List<Binding> bindings) {
        solver.enter();
        List<Head> heads = bindings.stream()
                .map(binding -> Patterns.unpacksUnknown(
                                binding.pattern() instanceof Pattern.Constraint whole
                                        ? whole.pattern()
                                        : binding.pattern())
                        ? valueFirst(binding)
                        : head(binding))
                .toList();
        patterns.scope().requirePlain(bindings.get(0).pattern().span(), local);
        List<Body> bodies = new ArrayList<>();
        for (Head head : heads) {
            Name name = Patterns.soleVariable(head.binding().pattern());
            if (name != null) {
                inference.beingDefined().push(name);
            }
            bodies.add(body(head, env));
            if (name != null) {
                inference.beingDefined().pop();
            }
        }
        solver.leave();
        generalize(heads, bodies);
        List<Statement.Binding> checked = new ArrayList<>();
        for (int i = 0; i < heads.size(); i++) {
            Binding binding = bindings.get(i);
            checked.add(new Statement.Binding(
                    heads.get(i).pattern(),
                    bodies.get(i).value(),
                    hints(binding),
                    heads.get(i).pattern().span(),
                    solver.equations()));
        }
        return new Statement.Let(checked);
    }

    Statement recursive(List<Binding> bindings) {
        solver.enter();
        List<Head> heads = bindings.stream().map(this::head).toList();
        for (Head head : heads) {
            if (!(head.pattern() instanceof TypedPattern.Variable)) {
                throw TypeError.Misplaced.What.RECURSIVE_PATTERN.at(
                        head.pattern().span());
            }
            if (head.binding().scheme() == null) {
                // If the outline is wrong, checking the value will say so, and more exactly.
                Clash unused = solver.unify(
                        Outline.of(inference, head.binding().value(), env),
                        head.pattern().type());
            }
        }
        Environment inner = env.withValues(patterns.binders());
        List<Body> bodies = new ArrayList<>();
        List<Statement.RecursiveBinding> checked = new ArrayList<>();
        for (Head head : heads) {
            Body body = body(head, inner);
            bodies.add(body);
            Binder binder = ((TypedPattern.Variable) head.pattern()).binder();
            checked.add(new Statement.RecursiveBinding(binder, body.value(), hints(head.binding())));
        }
        solver.leave();
        RecursiveValues.check(checked);
        generalize(heads, bodies);
        return new Statement.LetRec(checked);
    }

    /** The head of a binding whose pattern needs the value's type, to know what modules it unpacks. */
    private Head valueFirst(Binding binding) {
        Type annotation = binding.pattern() instanceof Pattern.Constraint constraint
                ? inference.annotation(constraint.type(), env)
                : solver.fresh();
        TypedExpr value = inference.check(binding.value(), env, Expected.of(annotation));
        return new Head(
                binding,
                patterns.alone(binding.pattern(), Expected.of(annotation, Reason.SCRUTINEE, value.span())),
                List.of(),
                value);
    }

    private Head head(Binding binding) {
        TypeScheme scheme = binding.scheme();
        if (env.library() && Attribute.has(binding.attributes(), "positional")) {
            inference.makeLabelsOptional();
        }
        Type type = solver.fresh();
        List<Type.Variable> quantified = List.of();
        if (scheme != null) {
            TypeVariables variables = inference.typeVariables().nested();
            quantified = variables.bindGeneric(scheme.variables());
            type = scheme.locallyAbstract()
                    ? inference.annotation(scheme.type(), Universals.named(env, scheme.variables(), quantified))
                    : TypeReader.read(inference, scheme.type(), env, variables);
            quantified = Universals.resolved(quantified, scheme.span());
            for (Type.Variable variable : solver.variablesOf(type)) {
                if (Universals.dependsOn(variable, quantified)) {
                    variable.setLevel(Type.Variable.GENERIC);
                }
            }
        }
        return new Head(binding, patterns.alone(binding.pattern(), Expected.of(type)), quantified, null);
    }

    private Body body(Head head, Environment scope) {
        Binding binding = head.binding();
        TypeScheme scheme = binding.scheme();
        Type type = head.pattern().type();
        if (scheme == null) {
            Expected expected = binding.pattern() instanceof Pattern.Variable
                    ? Expected.of(type)
                    : Expected.of(type, Reason.PATTERN, binding.pattern().span());
            return new Body(head.early() != null ? head.early() : value(binding, scope, expected), List.of());
        }
        int level = solver.level();
        if (scheme.locallyAbstract()) {
            solver.enter();
        }
        Skolems skolems = new Skolems(solver.level(), Type.Variable::isGeneric);
        List<Type> rigid = skolems.apply(head.quantified());
        for (int i = 0; i < rigid.size(); i++) {
            Type.Variable variable = (Type.Variable) rigid.get(i);
            variable.setRigidName((scheme.locallyAbstract() ? "" : "'")
                    + scheme.variables().get(i).text());
            if (scheme.locallyAbstract()) {
                variable.makeRefinable();
            }
        }
        Environment inner = scheme.locallyAbstract() ? Universals.named(scope, scheme.variables(), rigid) : scope;
        TypedExpr value = value(binding, inner, Expected.of(skolems.apply(type), Reason.ANNOTATION, scheme.span()));
        solver.restore(level, solver.mark());
        return new Body(value, skolems.rigid());
    }

    private TypedExpr value(Binding binding, Environment scope, Expected expected) {
        return inference
                .functions()
                .inBinding(
                        Patterns.soleVariable(binding.pattern()),
                        local,
                        binding.value(),
                        () -> inference.check(binding.value(), scope, expected));
    }

    private void generalize(List<Head> heads, List<Body> bodies) {
        for (Body body : bodies) {
            ValueRestriction.apply(inference, body.value());
        }
        for (int i = 0; i < heads.size(); i++) {
            Body body = bodies.get(i);
            Universals.requireGeneral(
                    inference, body.rigid(), heads.get(i).pattern().type(), body.value());
        }
        patterns.generalize();
    }

    private static Hints hints(Binding binding) {
        List<Attribute> attributes = binding.attributes();
        if (attributes.isEmpty()) {
            return Hints.NONE;
        }
        Hints.Inline inline = Attribute.has(attributes, "inline", "never")
                ? Hints.Inline.NEVER
                : Attribute.has(attributes, "inline", "") || Attribute.has(attributes, "inline", "always")
                        ? Hints.Inline.ALWAYS
                        : Hints.Inline.DEFAULT;
        return new Hints(inline, Attribute.has(attributes, "pure"));
    }
}
