package ocse.prepare.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ocse.analysis.CommonArguments.Analysis;
import ocse.analysis.FlowGraph;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Field;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Position;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Var;
import ocse.rewrite.RepairSsa;

/**
 * Replaces each object that does not escape ({@link LocalObjects}) by one variable for each field. An allocation binds
 * those variables, a load reads one, a store binds one again, and a test of the constructor is decided. Single
 * definition is then restored, which gives loops, joins and handlers the parameters they need.
 *
 * <pre>
 * before:  k0(x): continue k1 new ref(x)            after:  k0(x): continue k1 values()
 *          k1(r): if x is 0 then k2 else k3                 k1(): if x is 0 then k2 else k4
 *          k2(): continue k3 store ref[0](r, 1)             k2(): continue k3 values(1)
 *          k3(): continue return load ref[0](r)             k4(): continue k3 values(x)
 *                                                           k3(contents): continue return values(contents)
 * </pre>
 *
 * Leaves undone: objects that escape on only some paths, joins where different constructors meet, and
 * mutable objects beyond the {@link JoinBudget}.
 */
public final class ReplaceScalars {
    /** An object that is held in a local one is found a round later. Tuples are rarely nested deeper than this. */
    private static final int MAX_ROUNDS = 4;

    private final FlowGraph graph;
    private final Map<Var, LocalObjects.Shape> local;
    private final Map<Var, List<Var>> fields = new HashMap<>();
    private final FunctionBuilder out;

    private ReplaceScalars(FlowGraph graph, Map<Var, LocalObjects.Shape> local) {
        this.graph = graph;
        this.local = local;
        out = FunctionBuilder.replacing(graph.function());
        local.forEach((object, shape) -> {
            List<Var> variables = new ArrayList<>();
            for (Field field : shape.constructor().fields()) {
                // A cell is known by its own name, and the parts of anything larger by theirs.
                String name = shape.types().size() == 1 ? object.name() : field.name();
                variables.add(out.variable(name, shape.types().get(variables.size())));
            }
            fields.put(object, variables);
        });
    }

    public static Program run(Program program) {
        return program.mapFunctions(ReplaceScalars::run);
    }

    private static Function run(Function original) {
        if (!allocates(original)) {
            return original;
        }
        Function result = original;
        // A copy of a mutable object would look like a second variable of its web.
        Function function = LoopEntries.copy(CommonArg.run(original, Analysis.DOMINATOR));
        for (int round = 0; round < MAX_ROUNDS; round++) {
            FlowGraph graph = FlowGraph.of(function);
            Map<Var, LocalObjects.Shape> local = LocalObjects.in(graph);
            JoinBudget.exceeding(graph, local.keySet()).forEach(local::remove);
            if (local.isEmpty()) {
                break;
            }
            Function replaced = new ReplaceScalars(graph, local).replace();
            function = CommonArg.run(RepairSsa.run(replaced), Analysis.DOMINATOR);
            result = function;
        }
        return result;
    }

    private static boolean allocates(Function function) {
        for (Cont cont : function.conts().values()) {
            if (cont.term() instanceof Term.Continue step
                    && step.expr() instanceof Expr.Construct
                    && !step.next().equals(function.tail())) {
                return true;
            }
        }
        return false;
    }

    private Function replace() {
        for (int node = 0; node < graph.size(); node++) {
            Cont cont = graph.cont(node);
            List<Var> parameters = new ArrayList<>();
            for (Var parameter : cont.parameters()) {
                parameters.addAll(fields.getOrDefault(parameter, List.of(parameter)));
            }
            Term term =
                    cont.term() instanceof Term.Continue step ? rewrite(step, cont.position()) : decide(cont.term());
            out.define(graph.label(node), new Cont(parameters, term, cont.position()));
        }
        return out.build();
    }

    private Term rewrite(Term.Continue step, Position position) {
        if (step.expr() instanceof Expr.Load load && load.object() instanceof Var object && isLocal(object)) {
            return Term.jump(step.next(), fieldsOf(object).get(load.index()));
        }
        if (step.expr() instanceof Expr.Store store && store.object() instanceof Var object && isLocal(object)) {
            Cont rebinding = new Cont(List.of(fieldsOf(object).get(store.index())), Term.jump(step.next()), position);
            return Term.jump(out.add(rebinding), store.value());
        }
        int next = graph.node(step.next());
        List<Var> results = next < 0 ? List.of() : graph.cont(next).parameters();
        if (results.stream().noneMatch(this::isLocal)) {
            return step;
        }
        if (step.expr() instanceof Expr.Construct) {
            return Term.jump(step.next(), step.operands());
        }
        List<Atom> arguments = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            Atom argument = step.operands().get(i);
            if (!isLocal(results.get(i))) {
                arguments.add(argument);
            } else if (argument instanceof Var object) {
                arguments.addAll(fieldsOf(object));
            } else {
                fieldsOf(results.get(i)).forEach(field -> arguments.add(new Constant.Undefined(field.type())));
            }
        }
        return Term.jump(step.next(), arguments);
    }

    private Term decide(Term term) {
        List<Atom> operands = term.operands();
        LocalObjects.Shape shape =
                !operands.isEmpty() && operands.get(0) instanceof Var subject ? local.get(subject) : null;
        if (shape == null) {
            return term;
        }
        Case actual = new Case.Tag(shape.constructor());
        if (term instanceof Term.Branch branch) {
            return Term.jump(((Test.Is) branch.test()).which().equals(actual) ? branch.yes() : branch.no());
        }
        Term.Switch select = (Term.Switch) term;
        for (Term.Switch.Arm arm : select.arms()) {
            if (arm.which().equals(actual)) {
                return Term.jump(arm.target());
            }
        }
        return Term.jump(select.otherwise());
    }

    private boolean isLocal(Var variable) {
        return fields.containsKey(variable);
    }

    private List<Var> fieldsOf(Var object) {
        return Objects.requireNonNull(fields.get(object));
    }
}
