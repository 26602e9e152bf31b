package matchc.backend.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.target.Attribute;
import matchc.target.Standard;
import matchc.target.StandardException;
import ocse.analysis.CallGraph;
import ocse.analysis.FlowGraph;
import ocse.analysis.Loops;
import ocse.analysis.Terms;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Constructor;
import ocse.ir.DataType;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Finds the functions that an exception leaves on its way to a handler that expects it and may run many times. All
 * closures count as one function. The answers are estimates, which decide speed and never meaning.
 */
final class FailureFlow {
    /** These are bugs, unless a handler names them. */
    private static final Set<String> BUGS = Set.of(
            StandardException.MATCH_FAILURE.constructor(),
            StandardException.ASSERT_FAILURE.constructor(),
            StandardException.INVALID_ARGUMENT.constructor());

    /** A function, or all closures. Its sets hold the tags of exceptions. */
    private static final class Node {
        final List<Node> callers = new ArrayList<>();
        final List<Node> callees = new ArrayList<>();
        final BitSet raised = new BitSet();
        final BitSet expected = new BitSet();
        boolean isCalled;
        boolean isRepeated;

        void calls(Node callee) {
            callees.add(callee);
            callee.callers.add(this);
        }
    }

    private final Map<String, Node> functions = new HashMap<>();
    private final Node closures = new Node();
    private final BitSet allButBugs = new BitSet();

    FailureFlow(Program program) {
        for (DataType type : program.types()) {
            for (Constructor constructor : type.constructors()) {
                if (isException(constructor) && !BUGS.contains(constructor.name())) {
                    allButBugs.set(constructor.tag());
                }
            }
        }
        for (String function : Variants.closures(program)) {
            closures.calls(node(function));
            node(function).isRepeated = true;
        }
        CallGraph calls = CallGraph.of(program);
        for (int group = calls.bottomUp().size() - 1; group >= 0; group--) {
            for (Function function : calls.bottomUp().get(group)) {
                Node node = node(function.name());
                node.isRepeated |= calls.isRecursive(function.name()) || (!node.isCalled && !isMain(function));
                survey(FlowGraph.of(function), node);
            }
        }
        spread();
    }

    /** Whether a function is worth raising by returning. */
    boolean fails(String function) {
        return fails(node(function));
    }

    boolean closuresFail() {
        return fails(closures);
    }

    private static boolean fails(Node node) {
        return node.raised.intersects(node.expected);
    }

    private Node node(String function) {
        return functions.computeIfAbsent(function, unused -> new Node());
    }

    /** Java may call any other function many times. */
    private static boolean isMain(Function function) {
        return Attribute.INIT.isIn(function.header().attributes())
                || function.parameters().stream()
                        .allMatch(parameter -> parameter.type().equals(Type.UNIT));
    }

    private void survey(FlowGraph graph, Node function) {
        BitSet inLoops = Loops.members(graph);
        BitSet handled = exceptionsOf(graph, function.raised);
        for (int node = 0; node < graph.size(); node++) {
            if (graph.term(node) instanceof Term.Continue step) {
                Node callee = step.expr() instanceof Expr.Call call
                        ? node(call.function())
                        : step.expr() instanceof Expr.Apply ? closures : null;
                if (callee != null) {
                    boolean isRepeated = function.isRepeated || inLoops.get(node);
                    function.calls(callee);
                    callee.isCalled = true;
                    callee.isRepeated |= isRepeated;
                    if (isRepeated && step.handler() != null) {
                        callee.expected.or(handled);
                    }
                }
            }
        }
    }

    /** Adds what a function's own code raises to a set, and gives what its handlers expect. */
    private BitSet exceptionsOf(FlowGraph graph, BitSet raised) {
        BitSet made = new BitSet();
        BitSet tested = new BitSet();
        Map<Atom, @Nullable Expr> definitions = new HashMap<>();
        Set<Atom> raisedValues = new HashSet<>();
        for (int node = 0; node < graph.size(); node++) {
            Term term = graph.term(node);
            for (Var parameter : graph.cont(node).parameters()) {
                if (node > 0 && !parameter.type().isScalar()) {
                    definitions.put(parameter, Terms.definition(graph, node));
                }
            }
            for (Atom operand : term.operands()) {
                if (operand instanceof Constant.Nullary constant) {
                    add(made, constant.constructor());
                }
            }
            if (term instanceof Term.Continue step && step.expr() instanceof Expr.Construct construct) {
                add(made, construct.constructor());
            } else if (term instanceof Term.Branch branch && branch.test() instanceof Test.Is test) {
                add(tested, test.which());
            } else if (term instanceof Term.Switch select) {
                select.arms().forEach(arm -> add(tested, arm.which()));
            } else if (term instanceof Term.Raise raise) {
                raisedValues.add(raise.exception());
                raised.or(made);
            }
        }
        boolean passesOn = false;
        for (Atom value : raisedValues) {
            Expr definition = definitions.get(value);
            if (definition == null && definitions.containsKey(value)) {
                passesOn = true; // the parameter of a handler or of a join
            } else if (convertsException(definition)) {
                passesOn = true;
            } else if (value instanceof Var && !(definition instanceof Expr.Construct)) {
                raised.or(allButBugs);
            }
        }
        if (!passesOn) {
            tested.or(allButBugs);
        }
        return tested;
    }

    /** Under {@code --exact}, each function that Java may call does this to whatever leaves it. */
    private static boolean convertsException(@Nullable Expr definition) {
        return definition instanceof Expr.Operation operation
                && operation.operands().size() == 1
                && operation.operands().get(0).type().equals(Standard.EXCEPTION.annotation());
    }

    private static void add(BitSet tags, Case which) {
        if (which instanceof Case.Tag tag) {
            add(tags, tag.constructor());
        }
    }

    private static void add(BitSet tags, Constructor constructor) {
        if (isException(constructor)) {
            tags.set(constructor.tag());
        }
    }

    private static boolean isException(Constructor constructor) {
        return constructor.type().equals(Standard.EXCEPTION.annotation());
    }

    /** What is raised goes up to the callers, and what is expected goes down to the callees. */
    private void spread() {
        Deque<Node> pending = new ArrayDeque<>(functions.values());
        pending.add(closures);
        while (!pending.isEmpty()) {
            Node node = pending.remove();
            for (Node caller : node.callers) {
                if (addAll(caller.raised, node.raised)) {
                    pending.add(caller);
                }
            }
            for (Node callee : node.callees) {
                if (addAll(callee.expected, node.expected)) {
                    pending.add(callee);
                }
            }
        }
    }

    private static boolean addAll(BitSet set, BitSet more) {
        int before = set.cardinality();
        set.or(more);
        return set.cardinality() > before;
    }
}
