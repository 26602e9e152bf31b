package matchc.backend.lower;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.Layouts;
import matchc.backend.layout.Lowered;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.layout.Synthetic;
import matchc.target.Standard;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Constructor;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Type;
import ocse.ir.Var;

/**
 * Passes values in one array wherever there are too many for a method: to a function or a constructor with more than
 * 255 slots of parameters, and to a function value that is given more arguments than it has a method for.
 *
 * <pre>
 * before:  call f (a1, .., a300)
 * after:   p = new array 300; p[0] = a1; ..; call f (p)
 * </pre>
 */
public final class PackArguments {
    private static final Type FUNCTION = Standard.FUNCTION.annotation();

    private final Program program;
    private final Set<String> wide = new HashSet<>();

    private PackArguments(Program program) {
        this.program = program;
        for (Function function : program.functions().values()) {
            if (Layouts.isTooWide(function)) {
                wide.add(function.name());
            }
        }
    }

    public static Program run(Program program) {
        return NewPrimitives.declare(program, program.mapFunctions(new PackArguments(program)::rewrite));
    }

    /** Makes a cont take one array in place of its parameters. */
    public static void unpack(FunctionBuilder builder, Label label) {
        Cont cont = builder.cont(label);
        Var pack = builder.variable("arguments", Synthetic.PACK);
        Steps steps = new Steps(builder, label, List.of(pack), cont.position());
        for (int index = 0; index < cont.parameters().size(); index++) {
            steps.get(pack, index, cont.parameters().get(index));
        }
        steps.end(cont.term());
    }

    private Function rewrite(Function function) {
        FunctionBuilder builder = null;
        for (Map.Entry<Label, Cont> entry : function.conts().entrySet()) {
            Cont cont = entry.getValue();
            if (cont.term() instanceof Term.Continue step && isWide(step.expr())) {
                builder = builder == null ? FunctionBuilder.editing(function) : builder;
                Steps steps = new Steps(builder, entry.getKey(), cont.parameters(), cont.position());
                steps.end(new Term.Continue(step.next(), packed(step.expr(), steps), step.handler()));
            }
        }
        if (wide.contains(function.name())) {
            builder = builder == null ? FunctionBuilder.editing(function) : builder;
            unpack(builder, function.entry());
        }
        return builder == null ? function : builder.build();
    }

    private boolean isWide(Expr expr) {
        if (expr instanceof Expr.Construct construct) {
            return Layouts.isTooWide(construct.constructor());
        }
        return (expr instanceof Expr.Call call && wide.contains(call.function()))
                || (expr instanceof Expr.Closure closure && wide.contains(closure.function()))
                || (expr instanceof Expr.Apply apply && apply.arguments().size() > RuntimeTypes.MAX_DIRECT_ARGUMENTS);
    }

    private Expr packed(Expr expr, Steps steps) {
        if (expr instanceof Expr.Construct construct) {
            Constructor constructor = construct.constructor();
            Lowered packed = new Lowered(Lowered.Kind.CONSTRUCT_PACKED, constructor.tag(), constructor.type());
            return Steps.operation(packed.primitive(), steps.pack(expr.operands()));
        }
        if (expr instanceof Expr.Call call) {
            return new Expr.Call(call.function(), List.of(steps.pack(expr.operands())));
        }
        if (expr instanceof Expr.Apply apply) {
            return applyAll(apply.callee(), apply.arguments(), steps);
        }
        String function = ((Expr.Closure) expr).function();
        Method spread =
                Method.of(RuntimeTypes.CLOSURE, "spread", RuntimeTypes.CLOSURE, RuntimeTypes.CLOSURE, JvmType.INT);
        Var onArray = steps.bind(FUNCTION, new Expr.Closure(function, List.of()));
        Constant arity = Constant.of(program.function(function).parameters().size());
        Var curried = steps.bind(FUNCTION, Steps.operation(Synthetic.call(spread, FUNCTION), onArray, arity));
        return applyAll(curried, expr.operands(), steps);
    }

    private static Expr applyAll(Atom callee, List<Atom> arguments, Steps steps) {
        Method method =
                Method.of(RuntimeTypes.CLOSURE, "applyAll", JvmType.OBJECT, RuntimeTypes.CLOSURE, JvmType.OBJECTS);
        return Steps.operation(Synthetic.call(method, Type.ANY), callee, steps.pack(arguments));
    }
}
