package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import matchc.frontend.expand.declare.DataTypes;
import matchc.frontend.expand.lift.Lambda;
import matchc.frontend.expand.lift.Meaning;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.External;
import matchc.frontend.typed.Terms;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Named;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type.Arrow;
import ocse.ir.Atom;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Type;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/** Expands calls and functions as values. The arguments run from right to left, and then the function. */
final class Applications {
    private final Body body;

    Applications(Body body) {
        this.body = body;
    }

    void apply(TypedExpr function, List<TypedExpr> arguments, Type result, Destination destination) {
        if (function instanceof TypedExpr.Apply inner && !shortCircuits(inner.function())) {
            apply(inner.function(), concat(inner.arguments(), arguments), result, destination);
            return;
        }
        Meaning meaning = body.definitions.meaning(function);
        if (meaning instanceof Meaning.Foreign foreign
                && arguments.size() >= foreign.external().arity()) {
            applyExternal(foreign, function.type(), arguments, result, destination);
            return;
        }
        if (meaning instanceof Lambda lambda && new Formats(body).print(lambda, arguments, destination)) {
            return;
        }
        List<Atom> values = body.values(arguments);
        if (ChosenCalls.isChoice(function) && destination.equals(body.code.returning())) {
            body.send(new ChosenCalls(body, arguments, values).inBranches(function), destination);
            return;
        }
        Lambda known = lambda(function);
        Expr call = known == null ? new Expr.Apply(body.value(function), values) : call(known, values);
        body.code.deliver(call, result, destination);
    }

    /** Such an operator is strict in an operand that it is given later, as in {@code ( || ) a @@ b}. */
    private boolean shortCircuits(TypedExpr function) {
        return body.definitions.meaning(function) instanceof Meaning.Foreign foreign && foreign.shortCircuits();
    }

    private void applyExternal(
            Meaning.Foreign foreign,
            matchc.frontend.types.Type type,
            List<TypedExpr> arguments,
            Type result,
            Destination destination) {
        External external = foreign.external();
        int arity = external.arity();
        List<TypedExpr> rest = arguments.subList(arity, arguments.size());
        int called = foreign.calledArgument();
        if (called >= 0) {
            apply(arguments.get(called), concat(List.of(arguments.get(1 - called)), rest), result, destination);
        } else if (rest.isEmpty()) {
            new Builtins(body, destination).expand(external, type, arguments, result);
        } else {
            List<Atom> later = body.values(rest);
            Label next = body.code.label();
            Var callee = body.code.variable("", DataTypes.CLOSURE);
            new Builtins(body, new Destination.Pass(next))
                    .expand(external, type, arguments.subList(0, arity), DataTypes.CLOSURE);
            body.code.enter(next, callee);
            body.code.deliver(new Expr.Apply(callee, later), result, destination);
        }
    }

    Expr call(Lambda lambda, List<Atom> arguments) {
        Lambda callee = arguments.size() < lambda.arity() ? lambda.staged() : lambda;
        String name = body.definitions.reach(callee);
        int taken = Math.min(callee.arity(), arguments.size());
        List<Atom> operands = new ArrayList<>();
        for (Named captured : callee.captured()) {
            operands.add(body.local(captured));
        }
        boolean callback = body.context.boxSources.isCallback(callee.levels().get(0));
        for (int i = 0; i < taken; i++) {
            Type parameter =
                    callback ? Type.ANY : body.types.annotation(arrow(callee, i).parameter());
            operands.add(body.code.boxes.forParameter(parameter, arguments.get(i)));
        }
        if (taken < callee.arity()) {
            return new Expr.Closure(name, operands);
        }
        if (body.types.annotation(arrow(callee, taken - 1).result()).equals(Type.ANY)) {
            body.code.boxes.notePolymorphicResult(name);
        }
        Expr call = new Expr.Call(name, operands);
        return taken == arguments.size()
                ? call
                : new Expr.Apply(
                        body.code.compute(call, "", DataTypes.CLOSURE), arguments.subList(taken, arguments.size()));
    }

    private static Arrow arrow(Lambda lambda, int level) {
        return Body.arrow(lambda.levels().get(level).type());
    }

    /** The value of a {@code fun}, of an {@code external} or of a name for a known function. */
    Expr closure(TypedExpr function) {
        return call(Objects.requireNonNull(lambda(function)), List.of());
    }

    /** A new closure of a named function. */
    Expr closure(Binder function) {
        return closure(new TypedExpr.Variable(function, function.type(), function.span()));
    }

    private @Nullable Lambda lambda(TypedExpr function) {
        if (function instanceof TypedExpr.Function literal) {
            return anonymous(literal, "fun", body.prefix);
        }
        Meaning meaning = body.definitions.meaning(function);
        if (meaning instanceof Meaning.Foreign foreign) {
            return wrapper(foreign.external(), function.type());
        }
        return meaning instanceof Lambda lambda ? lambda : null;
    }

    private Lambda anonymous(TypedExpr.Function function, String name, String prefix) {
        if (body.code.boxes.areExpected()) {
            body.context.boxSources.addCallback(function);
        }
        return body.definitions.anonymous(function, name, prefix);
    }

    /** The function {@code fun a b -> external a b}, at the type of this use so that comparisons are specialised. */
    private Lambda wrapper(External external, matchc.frontend.types.Type type) {
        List<Arrow> arrows = new ArrayList<>();
        List<Object> key = new ArrayList<>(List.of(external, body.code.boxes.areExpected()));
        matchc.frontend.types.Type result = type;
        while (arrows.size() < external.arity()) {
            Arrow arrow = Body.arrow(result);
            arrows.add(arrow);
            key.add(body.types.annotation(arrow.parameter()));
            result = arrow.result();
        }
        key.add(body.types.annotation(result));
        key.add(body.context.charArrays.mayMeetArrays(external, type));
        Lambda wrapper = body.context.wrappers.get(key);
        if (wrapper == null) {
            String owner = body.context.modules.owner(external.span());
            wrapper = anonymous(
                    (TypedExpr.Function) Terms.forwarding(external, arrows, external.span()),
                    external.name(),
                    owner == null ? Predefined.STDLIB : owner);
            body.context.wrappers.put(key, wrapper);
        }
        return wrapper;
    }

    private static List<TypedExpr> concat(List<TypedExpr> first, List<TypedExpr> second) {
        List<TypedExpr> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
