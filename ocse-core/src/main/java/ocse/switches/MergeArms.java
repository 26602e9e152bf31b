package ocse.switches;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ocse.analysis.FlowGraph;
import ocse.analysis.Liveness;
import ocse.analysis.ProgramEffects;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Primitive;
import ocse.ir.Program;
import ocse.ir.Role;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Makes arms that differ only in their constants share their code, and passes the constants to it. The arms become
 * jumps with constants, which {@link Tabulate} can turn into a table, so that no jump is left to mispredict.
 *
 * <pre>
 * before:  a: continue tail add(x, 1)        after:  a: continue s (1)
 *          b: continue tail add(x, 2)                b: continue s (2)
 *          ...                                       s(c): continue tail add(x, c)
 * </pre>
 *
 * Shared code has the lines of one arm. So if it raises, and the arms stand on different lines, a handler runs the arm's
 * own code from its start, which raises again at the right line. Arms that could not be run twice are merged only with
 * those on their own line.
 *
 * <p>Leaves undone: arms that branch or call, long arms, and shapes that only a few arms have, where the constants are
 * worth more to a later compiler than the space.
 */
public final class MergeArms {
    /** Fewer arms than this are told apart by a few well-predicted comparisons, and keep their constants. */
    private static final int MIN_ARMS = 8;

    /** Beside an arm longer than this, the jump to it costs little. */
    private static final int MAX_LENGTH = 24;

    /** Each constant that differs is a parameter of the shared code, and a load from a table. */
    private static final int MAX_PARAMETERS = 4;

    private final FlowGraph graph;
    private final ProgramEffects effects;
    private final FunctionBuilder out;
    private final int firstHole;
    private @Nullable Liveness liveness;

    /**
     * A run of conts that only the first can enter.
     *
     * @param shape its terms without their labels, and with its own variables and constants renamed by position
     */
    private record Arm(List<Integer> nodes, List<Object> shape, List<Constant> constants) {}

    private MergeArms(Function function, ProgramEffects effects) {
        this.effects = effects;
        graph = FlowGraph.of(function);
        out = FunctionBuilder.editing(function);
        firstHole = function.varLimit();
    }

    public static Program run(Program program) {
        ProgramEffects effects = ProgramEffects.of(program);
        return program.mapFunctions(function ->
                function.conts().size() <= MIN_ARMS ? function : new MergeArms(function, effects).rewrite());
    }

    private Function rewrite() {
        Map<List<Object>, List<Arm>> byShape = new LinkedHashMap<>();
        for (int node = 1; node < graph.size(); node++) {
            Arm arm = isSwitchedTo(node) ? read(node) : null;
            if (arm != null) {
                byShape.computeIfAbsent(arm.shape(), unused -> new ArrayList<>())
                        .add(arm);
            }
        }
        for (List<Arm> alike : byShape.values()) {
            if (alike.size() >= MIN_ARMS) {
                merge(alike.stream().filter(this::keepsItsVariables).toList());
            }
        }
        return out.build();
    }

    /** Whether a cont is chosen by its case, and not by a guard or a comparison of two variables. */
    private boolean isSwitchedTo(int node) {
        for (int source : graph.predecessors(node)) {
            Term term = graph.term(source);
            if (term instanceof Term.Switch
                    || (term instanceof Term.Branch branch && branch.test() instanceof Test.Is)) {
                return !graph.isLoopHead(node);
            }
        }
        return false;
    }

    private @Nullable Arm read(int first) {
        Arm arm = new Arm(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Map<Atom, Atom> own = new HashMap<>();
        boolean hasWritten = false;
        int node = first;
        while (arm.nodes().size() < MAX_LENGTH) {
            arm.nodes().add(node);
            for (Var parameter : graph.cont(node).parameters()) {
                own.put(parameter, new Var(firstHole + 1 + own.size(), "", parameter.type()));
                arm.shape().add(parameter.type());
            }
            Term term = graph.term(node).mapOperands(operand -> {
                if (operand instanceof Constant constant) {
                    arm.constants().add(constant);
                    arm.shape().add(constant.type());
                    return new Var(firstHole, "", constant.type());
                }
                return own.getOrDefault(operand, operand);
            });
            if (!(term instanceof Term.Continue step) || !isCheap(step.expr())) {
                return null;
            }
            arm.shape().add(step.expr());
            arm.shape().add(Optional.ofNullable(step.handler()));
            if ((hasWritten && mayRaise(step)) || makesException(step)) {
                arm.shape().add(lineOf(node));
            }
            hasWritten |= !effects.of(step).writes().isEmpty();
            node = graph.node(step.next());
            if (node < 0 || graph.predecessors(node).length > 1) {
                arm.shape().add(step.next());
                return arm.nodes().size() == 1 && step.expr() instanceof Expr.Values ? null : arm;
            }
        }
        return null;
    }

    /** Whether a mispredicted jump would cost more than an expression. Calls, input and output dwarf it. */
    private static boolean isCheap(Expr expr) {
        if (expr instanceof Expr.Operation operation) {
            Primitive primitive = operation.primitive();
            return primitive.effects().writes().isEmpty() || primitive.role() instanceof Role.StoreOf;
        }
        return !(expr instanceof Expr.Call || expr instanceof Expr.Apply);
    }

    private boolean mayRaise(Term term) {
        return effects.of(term).mayRaise();
    }

    /** An exception's trace is that of the place where it is made. */
    private static boolean makesException(Term.Continue step) {
        return step.expr() instanceof Expr.Construct construct
                && construct.constructor().isOpen();
    }

    private int lineOf(int node) {
        return graph.cont(node).position().line();
    }

    /** Whether no variable that an arm binds is used beyond it. */
    private boolean keepsItsVariables(Arm arm) {
        for (int node : arm.nodes()) {
            for (int successor : graph.successors(node)) {
                if (arm.nodes().contains(successor)) {
                    continue;
                }
                for (int binder : arm.nodes()) {
                    for (Var parameter : graph.cont(binder).parameters()) {
                        if (liveness().before(successor).contains(parameter.id())) {
                            return false;
                        }
                    }
                }
            }
        }
        return true;
    }

    private Liveness liveness() {
        if (liveness == null) {
            liveness = Liveness.of(graph);
        }
        return liveness;
    }

    private void merge(List<Arm> arms) {
        if (arms.size() < MIN_ARMS) {
            return;
        }
        Arm model = arms.get(0);
        // A column holds one constant of every arm. Equal columns share a parameter.
        Map<List<Constant>, Var> parameters = new LinkedHashMap<>();
        Deque<Atom> operands = new ArrayDeque<>();
        for (int i = 0; i < model.constants().size(); i++) {
            int index = i;
            List<Constant> column =
                    arms.stream().map(arm -> arm.constants().get(index)).toList();
            Constant first = column.get(0);
            operands.add(
                    column.stream().allMatch(first::equals)
                            ? first
                            : parameters.computeIfAbsent(column, unused -> out.variable("", first.type())));
        }
        if (parameters.size() > MAX_PARAMETERS) {
            return;
        }
        Label start = copy(arms, operands, parameters);
        out.define(start, out.cont(start).withParameters(List.copyOf(parameters.values())));
        for (int row = 0; row < arms.size(); row++) {
            List<Atom> constants = new ArrayList<>();
            for (List<Constant> column : parameters.keySet()) {
                constants.add(column.get(row));
            }
            int first = arms.get(row).nodes().get(0);
            out.define(graph.label(first), graph.cont(first).withTerm(Term.jump(start, constants)));
        }
    }

    /** Writes the shared code after the first arm, with these operands for its constants. It may add a parameter. */
    private Label copy(List<Arm> arms, Deque<Atom> operands, Map<List<Constant>, Var> parameters) {
        List<Integer> nodes = arms.get(0).nodes();
        Map<Atom, Atom> renamed = new HashMap<>();
        Label start = out.label();
        Label label = start;
        Label retry = null;
        for (int index = 0; index < nodes.size(); index++) {
            Cont cont = graph.cont(nodes.get(index));
            List<Var> bound = cont.parameters().stream().map(out::copy).toList();
            for (int i = 0; i < bound.size(); i++) {
                renamed.put(cont.parameters().get(i), bound.get(i));
            }
            Term.Continue step = (Term.Continue) cont.term()
                    .mapOperands(atom ->
                            atom instanceof Constant ? operands.removeFirst() : renamed.getOrDefault(atom, atom));
            Label handler = step.handler();
            if (mayRaise(step) && linesDiffer(arms, index)) {
                retry = retry != null ? retry : retry(arms, parameters);
                handler = retry;
            }
            Label next = index + 1 < nodes.size() ? out.label() : step.next();
            out.define(label, new Cont(bound, new Term.Continue(next, step.expr(), handler), cont.position()));
            label = next;
        }
        return start;
    }

    private boolean linesDiffer(List<Arm> arms, int index) {
        int line = lineOf(arms.get(0).nodes().get(index));
        return arms.stream().anyMatch(arm -> lineOf(arm.nodes().get(index)) != line);
    }

    /** A handler that goes to the arms' own code, by a parameter that numbers them. */
    private Label retry(List<Arm> arms, Map<List<Constant>, Var> parameters) {
        List<Constant> numbers = new ArrayList<>();
        List<Term.Switch.Arm> cases = new ArrayList<>();
        for (Arm arm : arms) {
            cases.add(new Term.Switch.Arm(
                    Case.of(numbers.size()), out.add(graph.cont(arm.nodes().get(0)))));
            numbers.add(Constant.of(numbers.size()));
        }
        Var number = parameters.computeIfAbsent(numbers, unused -> out.variable("arm", Type.INT));
        Label last = cases.remove(cases.size() - 1).target();
        return out.add(List.of(out.variable("", Type.ANY)), new Term.Switch(number, cases, last));
    }
}
