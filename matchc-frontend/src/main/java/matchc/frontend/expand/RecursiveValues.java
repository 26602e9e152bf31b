package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import matchc.frontend.expand.declare.DataTypes;
import matchc.frontend.expand.lift.FreeVariables;
import matchc.frontend.expand.lift.FunctionValue;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Named;
import matchc.frontend.types.Predefined;
import matchc.target.Builtin;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Header;
import ocse.ir.Type;
import ocse.ir.Var;

/**
 * Defines the values of a {@code let rec}. One that is no function and is needed before it is complete gets a stand-in
 * of the same shape first, which is filled in afterwards.
 */
final class RecursiveValues {
    private final Body body;
    private final Code code;
    private final boolean topLevel;

    /** A value that exists already, and the code that makes it equal to the finished one. */
    private record StandIn(Atom value, Consumer<Atom> fill) {}

    RecursiveValues(Body body, boolean topLevel) {
        this.body = body;
        this.code = body.code;
        this.topLevel = topLevel;
    }

    void define(Statement.LetRec group) {
        Set<Named> members = new HashSet<>(group.declared());
        FreeVariables anywhere = new FreeVariables(members::contains, true, body.definitions::meaning);
        FreeVariables atOnce = new FreeVariables(members::contains, false, body.definitions::meaning);
        List<Statement.RecursiveBinding> dependent = new ArrayList<>();
        List<Binder> functions = new ArrayList<>();
        for (Statement.RecursiveBinding binding : group.bindings()) {
            if (binding.value() instanceof TypedExpr.Function) {
                functions.add(binding.binder());
                continue;
            }
            if (anywhere.of(binding.value()).isEmpty()) {
                body.define(
                        binding.binder(),
                        body.value(binding.value(), binding.binder().name()));
            } else {
                dependent.add(binding);
            }
        }
        Set<Named> needed = new HashSet<>();
        Map<Binder, StandIn> standIns = new HashMap<>();
        for (Statement.RecursiveBinding binding : dependent) {
            // A function reads a global when it runs, but captures a local variable when it is made.
            needed.addAll(topLevel ? atOnce.of(binding.value()) : body.definitions.captures(binding.value()));
            if (needed.contains(binding.binder())) {
                StandIn standIn = standIn(binding.value(), new HashMap<>());
                standIns.put(binding.binder(), standIn);
                body.define(binding.binder(), standIn.value());
            }
        }
        List<FunctionValue> unmade = body.definitions.functionValues(functions);
        for (Statement.RecursiveBinding binding : dependent) {
            // The closures wait for their first use, since only then has all that they capture a value or a stand-in.
            if (!unmade.isEmpty() && !Collections.disjoint(unmade, body.definitions.captures(binding.value()))) {
                new FunctionValues(body).define(unmade);
                unmade = List.of();
            }
            Atom value = body.value(binding.value(), binding.binder().name());
            StandIn standIn = standIns.get(binding.binder());
            if (standIn == null) {
                body.define(binding.binder(), value);
            } else {
                standIn.fill().accept(value);
            }
        }
        new FunctionValues(body).define(unmade);
    }

    /** A stand-in for an expression's value; {@code named} holds the definitions that lead up to it. */
    private StandIn standIn(TypedExpr expression, Map<Binder, TypedExpr> named) {
        if (expression instanceof TypedExpr.Block block) {
            for (Statement statement : block.statements()) {
                noteDefinitions(statement, named);
            }
            return standIn(block.result(), named);
        }
        TypedExpr definition = expression instanceof TypedExpr.Variable use ? named.remove(use.binder()) : null;
        if (definition != null) {
            return standIn(definition, named);
        }
        Type type = body.type(expression);
        if (type.equals(DataTypes.CLOSURE) || type.equals(DataTypes.LAZY)) {
            return forwarder(type);
        }
        if (expression instanceof TypedExpr.NewArray array) {
            return array(array);
        }
        Atom constant = expression instanceof TypedExpr.Variable ? null : body.ready(expression);
        if (constant != null || type.equals(Type.UNIT)) {
            return new StandIn(constant != null ? constant : Constant.UNIT, finished -> {});
        }
        return block(constructor(expression));
    }

    private static void noteDefinitions(Statement statement, Map<Binder, TypedExpr> named) {
        if (statement instanceof Statement.Let let) {
            for (Statement.Binding binding : let.bindings()) {
                if (binding.pattern() instanceof TypedPattern.Variable variable) {
                    named.put(variable.binder(), binding.value());
                }
            }
        } else if (statement instanceof Statement.LetRec group) {
            for (Statement.RecursiveBinding binding : group.bindings()) {
                named.put(binding.binder(), binding.value());
            }
        }
    }

    private ocse.ir.Constructor constructor(TypedExpr expression) {
        if (expression instanceof TypedExpr.Construct construct) {
            return body.types.constructor(construct.constructor());
        }
        if (expression instanceof TypedExpr.Tuple tuple) {
            return body.types.tuple(tuple.elements().size());
        }
        if (expression instanceof TypedExpr.NewRecord record) {
            return body.types.holder(record.declaration());
        }
        if (expression instanceof TypedExpr.NewList) {
            return body.types.constructor(Predefined.CONS);
        }
        if (body.type(expression).equals(body.types.ref().type())) {
            return body.types.ref();
        }
        throw new IllegalStateException("the recursive value at " + expression.span() + " has no known shape");
    }

    private StandIn block(ocse.ir.Constructor constructor) {
        body.context.tied.add(constructor.name());
        List<Atom> blanks = new ArrayList<>();
        for (ocse.ir.Field field : constructor.fields()) {
            blanks.add(new Constant.Undefined(field.type()));
        }
        Var block = body.construct(constructor, blanks);
        return new StandIn(block, finished -> {
            for (int i = 0; i < blanks.size(); i++) {
                Var field = code.compute(
                        new Expr.Load(constructor, i, finished),
                        "",
                        blanks.get(i).type());
                code.perform(new Expr.Store(constructor, i, block, field));
            }
        });
    }

    private StandIn array(TypedExpr.NewArray expression) {
        int length = expression.elements().size();
        Type element = length == 0 ? Type.ANY : body.type(expression.elements().get(0));
        Atom blank = element.isScalar() ? new Constant.Undefined(element) : Constant.UNIT;
        Var array = code.compute(
                body.primitives.operation(Builtin.ARRAY_MAKE, Constant.of(length), blank), "", body.type(expression));
        return new StandIn(array, finished -> {
            for (int i = 0; i < length; i++) {
                Var value = code.compute(
                        body.primitives.operation(Builtin.ARRAY_PEEK, finished, Constant.of(i)), "", element);
                code.perform(body.primitives.operation(Builtin.ARRAY_SET, array, Constant.of(i), value));
            }
        });
    }

    /** A function or a lazy value that hands its work to the finished one, which it finds in a cell. */
    private StandIn forwarder(Type type) {
        boolean lazy = type.equals(DataTypes.LAZY);
        ocse.ir.Constructor ref = body.types.ref();
        Var cell = body.construct(ref, List.of(Constant.UNIT));
        Var function = code.compute(new Expr.Closure(forwardingFunction(lazy), List.of(cell)), "", DataTypes.CLOSURE);
        Atom value = lazy ? code.compute(new Lazies(body).ofFunction(function), "", type) : function;
        return new StandIn(value, finished -> code.perform(new Expr.Store(ref, 0, cell, finished)));
    }

    private String forwardingFunction(boolean lazy) {
        String name = Predefined.STDLIB + (lazy ? ".$forceLater" : ".$applyLater");
        if (!body.context.functions.containsKey(name)) {
            Body helper = new Body(body.context, Header.internal(name, Type.ANY), name);
            ocse.ir.Constructor ref = body.types.ref();
            Var cell = helper.code.variable("cell", ref.type());
            Var argument = helper.code.variable("argument", Type.ANY);
            helper.code.enter(helper.code.entry(), cell, argument);
            Var finished = helper.code.compute(new Expr.Load(ref, 0, cell), "finished", Type.ANY);
            Expr work = lazy ? new Lazies(helper).force(finished) : new Expr.Apply(finished, List.of(argument));
            helper.code.deliver(work, Type.ANY, helper.code.returning());
            helper.finish();
        }
        return name;
    }
}
