package ocse.prepare.values;

import java.util.List;
import java.util.Optional;
import ocse.analysis.FlowGraph;
import ocse.analysis.Terms;
import ocse.cases.Cases;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Takes edges past a join that only hands its parameters on, or only branches on its one parameter. Inlining a
 * predicate leaves such joins, and they would hide its tests from online CSE.
 *
 * <pre>
 * before:  a: continue j (false)                after:  a: continue no ()
 *          b: continue j lt(x, y)                       b: if lt(x, y) then yes else no
 *          j(t): if t is true then yes else no
 * </pre>
 *
 * A jump with a constant exception to a handler that only passes it on becomes the raise, which keeps its position.
 *
 * <p>Leaves undone: a join whose parameters are used anywhere else.
 */
public final class ThreadJumps {
    /** Bounds the work for each jump. Few exceptions pass more clauses of handlers in one function. */
    private static final int MAX_HANDLER_TESTS = 32;

    private final FlowGraph graph;
    private final int[] uses;
    private final FunctionBuilder out;

    private ThreadJumps(Function function) {
        graph = FlowGraph.of(function);
        uses = Terms.uses(graph);
        out = FunctionBuilder.editing(function);
    }

    public static Program run(Program program) {
        return program.mapFunctions(function -> new ThreadJumps(function).rewrite());
    }

    private Function rewrite() {
        // Backwards, so that the target has been threaded already and one step is enough.
        for (int node = graph.size() - 1; node >= 0; node--) {
            if (graph.term(node) instanceof Term.Continue step) {
                Term threaded = thread(node, step);
                if (threaded != step) {
                    out.define(graph.label(node), graph.cont(node).withTerm(threaded));
                }
            }
        }
        return out.build();
    }

    private Term thread(int node, Term.Continue step) {
        int target = graph.node(step.next());
        if (target <= node || graph.isLoopHead(target)) {
            return step;
        }
        Cont join = out.cont(step.next());
        if (passedTo(join, step.expr()) instanceof Constant.Nullary exception
                && exception.constructor().isOpen()
                && isPassedOn(exception, join)) {
            return new Term.Raise(exception);
        }
        if (!join.term().operands().equals(join.parameters())
                || !join.parameters().stream().allMatch(parameter -> uses[parameter.id()] == 1)) {
            return step;
        }
        if (join.term() instanceof Term.Continue onward && onward.expr() instanceof Expr.Values) {
            return new Term.Continue(onward.next(), step.expr(), step.handler());
        }
        if (!(join.term() instanceof Term.Branch branch && branch.test() instanceof Test.Is test)) {
            return step;
        }
        if (step.expr() instanceof Expr.Operation operation
                && operation.primitive().isPredicate()
                && test.which().equals(Case.TRUE)) {
            return new Term.Branch(
                    new Test.Holds(operation.primitive(), operation.operands()), branch.yes(), branch.no());
        }
        Atom passed = passedAtom(step.expr());
        if (passed instanceof Constant constant) {
            return Cases.lies(constant, test.which())
                    .<Term>map(holds -> Term.jump(holds ? branch.yes() : branch.no()))
                    .orElse(step);
        }
        return passed == null ? step : branch.mapOperands(parameter -> passed);
    }

    /** What a jump hands to a cont. If that was its only argument ever, the cont's test may have it in place. */
    private static @Nullable Atom passedTo(Cont join, Expr expr) {
        if (expr.arity() == 1) {
            return passedAtom(expr);
        }
        return expr instanceof Expr.Values
                        && join.term() instanceof Term.Branch branch
                        && branch.test() instanceof Test.Is test
                        && expr.arity() == 0
                ? test.subject()
                : null;
    }

    /** Whether a cont that is given this constant raises it, after nothing but tests of it. */
    private boolean isPassedOn(Constant exception, Cont handler) {
        Cont cont = handler;
        List<Var> holder = cont.parameters();
        for (int steps = 0; steps < MAX_HANDLER_TESTS; steps++) {
            List<Atom> operands = cont.term().operands();
            if (!operands.equals(List.of(exception)) && (holder.isEmpty() || !operands.equals(holder))) {
                return false;
            }
            if (cont.term() instanceof Term.Branch branch && branch.test() instanceof Test.Is test) {
                Optional<Boolean> holds = Cases.lies(exception, test.which());
                if (holds.isEmpty()) {
                    return false;
                }
                cont = out.cont(holds.get() ? branch.yes() : branch.no());
            } else if (cont.term() instanceof Term.Continue step
                    && step.expr() instanceof Expr.Values
                    && graph.node(step.next()) >= 0) {
                cont = out.cont(step.next());
                holder = cont.parameters();
            } else {
                return cont.term() instanceof Term.Raise;
            }
        }
        return false;
    }

    private static @Nullable Atom passedAtom(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return literal.value();
        }
        return expr instanceof Expr.Values values ? values.operands().get(0) : null;
    }
}
