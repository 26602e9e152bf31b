package matchc.backend.lower;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.backend.layout.Layouts;
import matchc.backend.layout.Shape;
import matchc.backend.layout.SharedValue;
import matchc.backend.layout.Synthetic;
import matchc.target.Attribute;
import matchc.target.Comparison;
import ocse.analysis.FlowGraph;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Constructor;
import ocse.ir.Cont;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Field;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Primitive;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Takes the immutable values that are made of constants alone out of the code, to be built once.
 *
 * <pre>
 * before:  a = new Num(0); b = new Some(a); return b
 * after:   b = shared:1; return b                       where 0 is Num(0), and 1 is Some(value 0)
 * </pre>
 *
 * Leaves undone: a top level's code outside its loops, which runs only once; exceptions, which may carry a trace; and
 * the outer part of a value that is too large for one group. Nothing is shared in a program that compares data by
 * identity, since it could tell: a record that {@code make "x"} builds is a new one at each call, also once inlined.
 */
public final class ShareValues {
    /** One method stores the fields of a group, in at most 16 bytes each, and must stay under the JIT's limit. */
    private static final int FIELDS_PER_GROUP = 480;

    private static final Primitive SAME = Comparison.SAME.primitive();
    private static final Set<Type> NEVER_DATA = Set.of(Type.INT, Type.CHAR, Type.BOOL, Type.FLOAT, Type.STRING);

    private final Layouts layouts;
    private final List<SharedValue> values = new ArrayList<>();
    private int group;
    private int fieldsInGroup;

    /** The program, and the values that its primitives {@link Synthetic#SHARED} give. */
    public record Outcome(Program program, List<SharedValue> values) {}

    private ShareValues(Layouts layouts) {
        this.layouts = layouts;
    }

    public static Outcome run(Program program, Layouts layouts) {
        if (comparesIdentities(program)) {
            return new Outcome(program, List.of());
        }
        ShareValues pass = new ShareValues(layouts);
        List<Function> functions = new ArrayList<>();
        for (Function function : program.functions().values()) {
            functions.add(pass.hasConstantData(function) ? pass.rewrite(FlowGraph.of(function)) : function);
        }
        return new Outcome(program.withFunctions(functions), pass.values);
    }

    private static boolean comparesIdentities(Program program) {
        for (Function function : program.functions().values()) {
            for (Cont cont : function.conts().values()) {
                if (isSame(cont.term()) && mayAllBeData(cont.term().operands())) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isSame(Term term) {
        if (term instanceof Term.Branch branch && branch.test() instanceof Test.Holds holds) {
            return holds.predicate().equals(SAME);
        }
        return term instanceof Term.Continue step
                && step.expr() instanceof Expr.Operation operation
                && operation.primitive().equals(SAME);
    }

    private static boolean mayAllBeData(List<Atom> operands) {
        for (Atom operand : operands) {
            if (!(operand instanceof Var variable) || NEVER_DATA.contains(variable.type())) {
                return false;
            }
        }
        return true;
    }

    private boolean hasConstantData(Function function) {
        for (Cont cont : function.conts().values()) {
            if (asShared(cont.term(), Map.of()) != null) {
                return true;
            }
        }
        return false;
    }

    private Function rewrite(FlowGraph graph) {
        // Functions share a group, since each costs a class, as long as that leaves the next one enough room.
        if (fieldsInGroup > FIELDS_PER_GROUP / 2) {
            openGroup();
        }
        Map<Integer, Integer> numbers = findValues(graph);
        Set<Atom> used = new HashSet<>();
        for (int node = 0; node < graph.size(); node++) {
            used.addAll(numbers.containsKey(node) ? List.of() : graph.term(node).operands());
        }
        FunctionBuilder builder = FunctionBuilder.editing(graph.function());
        for (Map.Entry<Integer, Integer> found : numbers.entrySet()) {
            int node = found.getKey();
            Term.Continue step = (Term.Continue) graph.term(node);
            Type type = values.get(found.getValue()).constructor().type();
            Var bound = boundBy(graph, node);
            Expr expr = bound == null || used.contains(bound)
                    ? Steps.operation(Primitive.of(Synthetic.SHARED + found.getValue(), 0, type, Effects.NONE))
                    : new Expr.Values(List.of(new Constant.Undefined(type)));
            builder.define(
                    graph.label(node), graph.cont(node).withTerm(new Term.Continue(step.next(), expr, step.handler())));
        }
        return builder.build();
    }

    private void openGroup() {
        group++;
        fieldsInGroup = 0;
    }

    /** Adds a function's values to the list, and gives the number of each by the node that builds it. */
    private Map<Integer, Integer> findValues(FlowGraph graph) {
        BitSet repeated = repeatedNodes(graph);
        Map<Atom, Integer> known = new HashMap<>();
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        for (int node = repeated.nextSetBit(0); node >= 0; node = repeated.nextSetBit(node + 1)) {
            SharedValue value = asShared(graph.term(node), known);
            if (value != null && fieldsInGroup + value.parts().size() > FIELDS_PER_GROUP) {
                // A group that needed the one before it would start a chain of initializers as long as the program.
                openGroup();
                known.clear();
                value = asShared(graph.term(node), known);
            }
            if (value != null && !feedsAnException(graph, node)) {
                Var bound = boundBy(graph, node);
                if (bound != null) {
                    known.put(bound, values.size());
                }
                numbers.put(node, values.size());
                values.add(value);
                fieldsInGroup += value.parts().size();
            }
        }
        return numbers;
    }

    /** The value that a term builds, if it can be shared, given the numbers of the variables that hold such values. */
    private @Nullable SharedValue asShared(Term term, Map<Atom, Integer> known) {
        if (!(term instanceof Term.Continue step)
                || !(step.expr() instanceof Expr.Construct construct)
                || construct.operands().isEmpty()
                || !isPlainData(construct.constructor())) {
            return null;
        }
        List<SharedValue.Part> parts = new ArrayList<>();
        for (Atom operand : construct.operands()) {
            Integer number = known.get(operand);
            if (number != null) {
                parts.add(new SharedValue.Earlier(number));
            } else if (operand instanceof Constant constant && isPlain(constant)) {
                parts.add(new SharedValue.Plain(constant));
            } else {
                return null;
            }
        }
        return new SharedValue(group, construct.constructor(), parts);
    }

    /** An enum constant of Java's is not: its class may do anything when it is initialized. */
    private boolean isPlain(Constant constant) {
        return constant instanceof Constant.Nullary nullary
                ? isPlainData(nullary.constructor())
                : !(constant instanceof Constant.Undefined);
    }

    private boolean isPlainData(Constructor constructor) {
        for (Field field : constructor.fields()) {
            if (field.mutable()) {
                return false;
            }
        }
        return !constructor.isOpen() && layouts.shapeOf(constructor).kind() == Shape.Kind.FIELDS;
    }

    /** Such as the place of a {@code Match_failure}, which most functions have and never need. */
    private static boolean feedsAnException(FlowGraph graph, int node) {
        int next = graph.node(((Term.Continue) graph.term(node)).next());
        return next >= 0
                && graph.term(next) instanceof Term.Continue step
                && step.expr() instanceof Expr.Construct construct
                && construct.constructor().isOpen();
    }

    /** The variable that always holds what a node builds, or null if the value goes to a join or is returned. */
    private static @Nullable Var boundBy(FlowGraph graph, int node) {
        int next = graph.node(((Term.Continue) graph.term(node)).next());
        return next >= 0 && graph.predecessors(next).length == 1
                ? graph.cont(next).parameters().get(0)
                : null;
    }

    /** All the nodes that may run more than once. In reverse post-order, a loop lies between its head and a jump back. */
    private static BitSet repeatedNodes(FlowGraph graph) {
        BitSet repeated = new BitSet();
        int loopEnd = Attribute.INIT.isIn(graph.function().header().attributes()) ? -1 : graph.size();
        for (int node = 0; node < graph.size(); node++) {
            for (int predecessor : graph.predecessors(node)) {
                loopEnd = predecessor >= node ? Math.max(loopEnd, predecessor) : loopEnd;
            }
            repeated.set(node, node <= loopEnd);
        }
        return repeated;
    }
}
