package matchc.backend.lower;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.backend.jvm.JvmType;
import matchc.backend.layout.Layouts;
import matchc.backend.layout.Lowered;
import matchc.backend.layout.RuntimeTypes;
import matchc.target.Attribute;
import matchc.target.Comparison;
import matchc.target.Operator;
import ocse.analysis.FlowGraph;
import ocse.analysis.Loops;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Constructor;
import ocse.ir.Cont;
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
 * after:   b = shared.get:1(); return b
 * and the function of a {@link SharedGroup}:
 *          a = new Num(0); shared.set:0(a); b = new Some(a); shared.set:1(b)
 * </pre>
 *
 * Leaves undone: a top level's code outside its loops, which runs only once; thrown exceptions, which may carry a trace; and
 * the outer part of a value that is too large for one group. Nothing is shared in a program that compares data by
 * identity or lets Java do so, since it could tell: a record that {@code make "x"} builds is a new one at each call, also once inlined.
 */
final class ShareValues {
    private static final Primitive SAME = Comparison.SAME.primitive();
    private static final Set<Type> NEVER_DATA = Set.of(Type.INT, Type.CHAR, Type.BOOL, Type.FLOAT, Type.STRING);

    private final List<Function> builders = new ArrayList<>();
    private SharedGroup group = new SharedGroup(0);
    private int values;

    private ShareValues() {}

    static Program run(Program program) {
        if (comparesIdentities(program)) {
            return program;
        }
        ShareValues pass = new ShareValues();
        List<Function> functions =
                new ArrayList<>(program.mapFunctions(pass::rewrite).functions().values());
        pass.closeGroup();
        functions.addAll(pass.builders);
        return NewPrimitives.declare(program, program.withFunctions(functions));
    }

    private static boolean comparesIdentities(Program program) {
        for (Function function : program.functions().values()) {
            for (Cont cont : function.conts().values()) {
                if ((isSame(cont.term()) && mayAllBeData(cont.term().operands())) || showsJavaData(cont.term())) {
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

    /** Whether a term passes what may be ML's data to a method of Java's that is not pure and takes any object. */
    private static boolean showsJavaData(Term term) {
        return term instanceof Term.Continue step
                && step.expr() instanceof Expr.Operation operation
                && !operation.primitive().effects().writes().isEmpty()
                && Operator.of(operation.primitive()) instanceof Operator.Call call
                && !call.method().isConstructor()
                && !call.method().owner().startsWith(RuntimeTypes.PREFIX)
                && call.method()
                                .descriptor()
                                .lastIndexOf(
                                        JvmType.OBJECT.descriptor(),
                                        call.method().descriptor().indexOf(')'))
                        >= 0
                && operation.operands().stream().anyMatch(operand -> mayAllBeData(List.of(operand)));
    }

    private static boolean mayAllBeData(List<Atom> operands) {
        for (Atom operand : operands) {
            if (!(operand instanceof Var variable) || NEVER_DATA.contains(variable.type())) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasConstantData(Function function) {
        for (Cont cont : function.conts().values()) {
            if (asShared(function, cont.term(), Map.of()) != null) {
                return true;
            }
        }
        return false;
    }

    private Function rewrite(Function function) {
        if (!hasConstantData(function)) {
            return function;
        }
        // Functions share a group, since each costs a class, as long as that leaves the next one enough room.
        if (group.isHalfFull()) {
            closeGroup();
        }
        FlowGraph graph = FlowGraph.of(function);
        Map<Integer, Integer> numbers = findValues(graph);
        Set<Atom> used = new HashSet<>();
        for (int node = 0; node < graph.size(); node++) {
            used.addAll(numbers.containsKey(node) ? List.of() : graph.term(node).operands());
        }
        FunctionBuilder builder = FunctionBuilder.editing(function);
        for (Map.Entry<Integer, Integer> found : numbers.entrySet()) {
            int node = found.getKey();
            Term.Continue step = (Term.Continue) graph.term(node);
            Type type = ((Expr.Construct) step.expr()).constructor().type();
            Var bound = boundBy(graph, node);
            Expr expr = bound == null || used.contains(bound)
                    ? Steps.operation(new Lowered(Lowered.Kind.GET_SHARED, found.getValue(), type).primitive())
                    : new Expr.Values(List.of(new Constant.Undefined(type)));
            builder.define(
                    graph.label(node), graph.cont(node).withTerm(new Term.Continue(step.next(), expr, step.handler())));
        }
        return builder.build();
    }

    private void closeGroup() {
        if (!group.isEmpty()) {
            builders.add(group.finish());
            group = new SharedGroup(builders.size());
        }
    }

    /** Adds a function's values to the groups, and gives the number of each by the node that builds it. */
    private Map<Integer, Integer> findValues(FlowGraph graph) {
        BitSet repeated = repeatedNodes(graph);
        Map<Atom, Atom> inGroup = new HashMap<>();
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        for (int node = repeated.nextSetBit(0); node >= 0; node = repeated.nextSetBit(node + 1)) {
            Expr.Construct value = asShared(graph.function(), graph.term(node), inGroup);
            if (value != null && !group.hasRoomFor(value)) {
                // A group that needed the one before it would start a chain of initializers as long as the program.
                closeGroup();
                inGroup.clear();
                value = asShared(graph.function(), graph.term(node), inGroup);
            }
            if (value != null && !feedsAnException(graph, node)) {
                Atom shared = group.add(values, value);
                Var bound = boundBy(graph, node);
                if (bound != null) {
                    inGroup.put(bound, shared);
                }
                numbers.put(node, values++);
            }
        }
        return numbers;
    }

    /** How a group would build the value of a term, given the group's name for each variable that it has; or null. */
    private static Expr.@Nullable Construct asShared(Function function, Term term, Map<Atom, Atom> inGroup) {
        if (!(term instanceof Term.Continue step)
                || !(step.expr() instanceof Expr.Construct construct)
                || construct.operands().isEmpty()
                || !(isPlainData(construct.constructor()) || isFailure(function, step))) {
            return null;
        }
        List<Atom> operands = new ArrayList<>();
        for (Atom operand : construct.operands()) {
            Atom shared = operand instanceof Constant constant && isPlain(constant) ? constant : inGroup.get(operand);
            if (shared == null) {
                return null;
            }
            operands.add(shared);
        }
        return new Expr.Construct(construct.constructor(), operands);
    }

    /** Whether a step makes an exception only to return it as a failure. If that is ever thrown, then as a copy. */
    private static boolean isFailure(Function function, Term.Continue step) {
        Cont next = function.conts().get(step.next());
        return next != null
                && next.term() instanceof Term.Continue onward
                && onward.expr() instanceof Expr.Operation operation
                && operation.primitive().equals(ReturnFailures.FAIL)
                && operation.operands().equals(next.parameters())
                && step.expr() instanceof Expr.Construct construct
                && construct.constructor().fields().stream().noneMatch(Field::mutable)
                && !Layouts.isTooWide(construct.constructor());
    }

    /** An enum constant of Java's is not: its class may do anything when it is initialized. */
    private static boolean isPlain(Constant constant) {
        return constant instanceof Constant.Nullary nullary
                ? isPlainData(nullary.constructor())
                : !(constant instanceof Constant.Undefined);
    }

    private static boolean isPlainData(Constructor constructor) {
        for (Field field : constructor.fields()) {
            if (field.mutable()) {
                return false;
            }
        }
        return !constructor.isOpen() && !Layouts.isTooWide(constructor);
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

    /** All the nodes that may run more than once. */
    private static BitSet repeatedNodes(FlowGraph graph) {
        BitSet repeated = Loops.members(graph);
        if (!Attribute.INIT.isIn(graph.function().header().attributes())) {
            repeated.set(0, graph.size());
        }
        return repeated;
    }
}
