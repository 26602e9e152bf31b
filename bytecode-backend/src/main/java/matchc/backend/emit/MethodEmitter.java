package matchc.backend.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.jvm.Target;
import matchc.backend.layout.EnumConstants;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.layout.VarTypes;
import matchc.backend.link.Linker;
import matchc.target.Representation;
import matchc.target.Standard;
import ocse.analysis.FlowGraph;
import ocse.collections.IntMap;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;
import org.objectweb.asm.Opcodes;

/**
 * Writes one function as the code of one method, whatever its graph. Conts are laid out in reverse post-order. The
 * operand stack is empty between them, so a frame follows from the live variables alone and no class is ever loaded.
 */
final class MethodEmitter {
    private static final Method CAUGHT =
            Method.of(RuntimeTypes.EXCEPTION, "caught", JvmType.THROWABLE, JvmType.THROWABLE);

    private static final Method RAISED =
            Method.of(RuntimeTypes.EXCEPTION, "raised", JvmType.THROWABLE, JvmType.THROWABLE);
    private static final Method COPY = Method.of(RuntimeTypes.EXCEPTION, "mlCopy", RuntimeTypes.EXCEPTION);
    private static final Method NOTE_RAISE = Method.of(RuntimeTypes.EXCEPTION, "mlNoteRaise", JvmType.VOID);
    private static final Method REQUIRE_MADE =
            Method.of(RuntimeTypes.ENUMS, "requireMade", JvmType.VOID, JvmType.OBJECT);

    private static final JvmType STACK_OVERFLOW_ERROR = JvmType.ofClass("java/lang/StackOverflowError");
    private static final JvmField STACK_OVERFLOW =
            new JvmField(RuntimeTypes.STACK_OVERFLOW, "INSTANCE", RuntimeTypes.STACK_OVERFLOW);

    /** The ways into a handler. That of an overflow makes no call, for which there may be no stack left. */
    private record Catch(Target overflow, Target other) {}

    private final Linker linker;
    private final Code code;

    /** Whether the code is for debuggers and tools of coverage: it shows its variables, and every line has instructions. */
    private final boolean debuggable;

    private final Scopes scopes;
    private final FlowGraph graph;
    private final VarTypes types;
    private final Trees trees;
    private final Locals locals;
    private final Operands operands;
    private final Target[] targets;

    /** For each node, where a jump to it really goes: past the conts that need no code. */
    private final int[] destinations;

    /** For each node that an edge has led to, the casts that all such edges have made. */
    private final Map<Integer, IntMap<JvmType>> arrivals = new HashMap<>();

    /** For each handler's node, the code that receives what the JVM throws. */
    private final Map<Integer, Catch> catches = new LinkedHashMap<>();

    private int current;

    private MethodEmitter(Linker linker, Function function, Code code, boolean debuggable) {
        this.linker = linker;
        this.code = code;
        this.debuggable = debuggable;
        graph = FlowGraph.of(function);
        scopes = debuggable ? Scopes.of(graph) : Scopes.none();
        types = new VarTypes(graph, linker.program.functions(), linker.layouts, linker.members);
        trees = new Trees(graph, scopes);
        locals = new Locals(graph, types, trees, scopes);
        operands = new Operands(code, linker, graph, types, trees, locals);
        targets = new Target[graph.size()];
        destinations = new int[graph.size()];
        for (int node = graph.size() - 1; node >= 0; node--) {
            targets[node] = new Target();
            int next = debuggable ? -1 : skippedTo(node);
            destinations[node] = next < 0 ? node : next > node ? destinations[next] : next;
        }
    }

    /** Adds the function's instructions to the code. */
    static void emit(Linker linker, Function function, Code code, boolean debuggable) {
        new MethodEmitter(linker, function, code, debuggable).emitConts();
    }

    /** Where to jump to get to a cont from the present point. */
    Target edge(Label label) {
        int node = destinations[graph.node(label)];
        arrive(node, operands.narrowed);
        return targets[node];
    }

    /** Places a target within the present cont's code. */
    void mark(Target target) {
        if (code.mark(target)) {
            code.frame(locals.frameAt(current, operands.narrowed));
        }
    }

    private void emitConts() {
        VariableTable variables = new VariableTable(code, types, locals);
        arrive(0, IntMap.empty());
        for (int node = 0; node < graph.size(); node++) {
            if (graph.isLoopHead(node)) {
                // Edges that are yet to be written may have made none of the casts.
                arrive(node, IntMap.empty());
                targets[node].expectJump();
            }
            IntMap<JvmType> narrowed = arrivals.get(node);
            if (narrowed != null) {
                operands.narrowed = narrowed;
                current = node;
                mark(targets[node]);
                variables.show(targets[node], scopes.at(node));
                emitTree();
            }
        }
        variables.close();
        for (Map.Entry<Integer, Catch> entry : catches.entrySet()) {
            emitCatch(entry.getKey(), entry.getValue());
        }
    }

    /** Writes the present cont, and those after it up to the one whose operands they compute. */
    private void emitTree() {
        int root = current;
        code.line(graph.cont(current).position().line());
        if (current == 0) {
            linker.topLevels.guard(code, graph.function());
        }
        for (; trees.isNested(root); root = graph.successors(root)[0]) {
            checkEnums(graph.term(root));
        }
        checkEnums(graph.term(root));
        current = root;
        code.line(graph.cont(root).position().line());
        emit(graph.term(root));
    }

    /**
     * An enum's initializer may have called this code, and then some of its constants are null. The JIT drops the check.
     * It also initializes the enum before the class of a table does, which would hold a lock of its own meanwhile.
     */
    private void checkEnums(Term term) {
        for (JvmField constant : EnumConstants.lastIn(term, linker.layouts)) {
            Target made = new Target();
            code.getStatic(constant);
            code.jumpIf(Opcodes.IFNONNULL, made);
            boolean tests = term instanceof Term.Switch
                    || (term instanceof Term.Branch branch && branch.test() instanceof Test.Is);
            if (tests && term.operands().get(0) instanceof Var subject && locals.has(subject)) {
                code.load(types.of(subject), locals.slot(subject));
            } else {
                code.pushDefault(JvmType.OBJECT);
            }
            code.invokeStatic(REQUIRE_MADE);
            mark(made);
        }
    }

    private void emit(Term term) {
        if (term instanceof Term.Continue step) {
            proceed(step);
        } else if (term instanceof Term.Branch branch) {

            code.jumpIf(new Tests(operands).condition(branch.test()), edge(branch.yes()));
            code.goTo(edge(branch.no()));
        } else if (term instanceof Term.Switch select) {
            new Switches(this, operands, select).emit();
        } else {
            raise(((Term.Raise) term).exception());
        }
    }

    private void proceed(Term.Continue step) {
        int next = graph.node(step.next());
        Expr expr = step.expr();
        if (debuggable && expr instanceof Expr.Values) {
            code.occupyLine();
            if (next >= 0
                    && step.operands().size() == 1
                    && isConstantException(step.operands().get(0))) {
                operands.push(step.operands().get(0), JvmType.THROWABLE);
                code.invokeVirtual(NOTE_RAISE);
            }
        }
        Target start = new Target();
        int sizeBefore = 0;
        Label handler = step.handler();
        if (handler != null) {
            code.mark(start);
            sizeBefore = code.size();
        }
        List<Var> pushed = List.of();
        if (next < 0) {
            operands.evaluate(
                    expr, graph.function().header().result(), code.method().result());
        } else {
            pushed = pushValues(expr, graph.cont(next).parameters());
        }
        if (handler != null && code.size() > sizeBefore) {
            Target end = new Target();
            code.mark(end);
            Catch entries = catchFor(graph.node(handler));
            code.handle(start, end, entries.overflow(), STACK_OVERFLOW_ERROR);
            code.handle(start, end, entries.other(), null);
        }
        if (next < 0) {
            code.returnValue();
            return;
        }
        // All the values are on the stack before any is stored, which makes the moves parallel.
        for (int index = pushed.size() - 1; index >= 0; index--) {
            code.store(types.of(pushed.get(index)), locals.slot(pushed.get(index)));
        }
        code.goTo(edge(step.next()));
    }

    /** Gives the parameters whose values it has left on the stack. */
    private List<Var> pushValues(Expr expr, List<Var> parameters) {
        List<Var> pushed = new ArrayList<>();
        if (expr instanceof Expr.Values values) {
            for (int index = 0; index < parameters.size(); index++) {
                Var parameter = parameters.get(index);
                if (!locals.isInPlace(values.operands().get(index), parameter)) {
                    operands.push(values.operands().get(index), slotType(parameter));
                    pushed.add(parameter);
                }
            }
        } else if (expr instanceof Expr.Lookup lookup && parameters.size() != 1) {
            pushCell(lookup, parameters);
            pushed.addAll(parameters);
        } else if (parameters.isEmpty()) {
            operands.evaluate(expr, Type.UNIT, JvmType.VOID);
        } else {
            operands.evaluate(expr, types.annotationOf(parameters.get(0)), slotType(parameters.get(0)));
            pushed.add(parameters.get(0));
        }
        for (int index = pushed.size() - 1; index >= 0; index--) {
            if (!locals.has(pushed.get(index))) {
                pushed.remove(index);
            }
        }
        return pushed;
    }

    /** Reads each column of a table, keeping the index on top of the stack. */
    private void pushCell(Expr.Lookup lookup, List<Var> parameters) {
        Lookups table = new Lookups(operands, lookup);
        table.pushIndex();
        for (int column = 0; column < parameters.size(); column++) {
            JvmType type = slotType(parameters.get(column));
            if (!type.isVoid()) {
                code.op(Opcodes.DUP);
                operands.conversions.convert(table.read(column), type);
                code.op(type.slots() == 2 ? Opcodes.DUP2_X1 : Opcodes.DUP_X1);
                code.pop(type);
            }
        }
        code.pop(JvmType.INT);
    }

    private void raise(Atom exception) {
        operands.push(exception, JvmType.THROWABLE);
        if (isConstantException(exception)) {
            code.invokeVirtual(COPY);
        } else if (!(operands.nested(exception) instanceof Expr.Construct made)
                || made.operands().isEmpty()) {
            code.invokeStatic(RAISED);
        }
        code.op(Opcodes.ATHROW);
    }

    private static boolean isConstantException(Atom atom) {
        return atom instanceof Constant.Nullary constant && Representation.of(constant.type()) == Standard.EXCEPTION;
    }

    private Catch catchFor(int handler) {
        Catch entries = catches.get(handler);
        if (entries == null) {
            entries = new Catch(new Target(), new Target());
            catches.put(handler, entries);
            arrive(handler, IntMap.empty());
            targets[handler].expectJump();
        }
        return entries;
    }

    private void emitCatch(int handler, Catch entries) {
        code.mark(entries.overflow());
        code.line(graph.cont(handler).position().line());
        code.frame(locals.frameBefore(handler), JvmType.THROWABLE);
        code.pop(JvmType.THROWABLE);
        code.getStatic(STACK_OVERFLOW);
        enterHandler(handler);
        code.mark(entries.other());
        code.frame(locals.frameBefore(handler), JvmType.THROWABLE);
        code.invokeStatic(CAUGHT);
        enterHandler(handler);
    }

    private void enterHandler(int handler) {
        Var parameter = graph.cont(handler).parameters().get(0);
        operands.conversions.convert(JvmType.THROWABLE, slotType(parameter));
        code.store(slotType(parameter), locals.slot(parameter));
        code.goTo(targets[handler]);
    }

    private JvmType slotType(Var variable) {
        return locals.has(variable) ? types.of(variable) : JvmType.VOID;
    }

    private void arrive(int node, IntMap<JvmType> narrowed) {
        IntMap<JvmType> earlier = arrivals.get(node);
        arrivals.put(
                node,
                earlier == null
                        ? narrowed
                        : earlier.intersect(narrowed, (left, right) -> left.equals(right) ? left : null));
    }

    /** The node that this one jumps to without any code, or -1. */
    private int skippedTo(int node) {
        if (!(graph.term(node) instanceof Term.Continue step)
                || !(step.expr() instanceof Expr.Values values)
                || graph.node(step.next()) < 0
                || graph.isLoopHead(node)
                || trees.isNested(node)) {
            return -1;
        }
        List<Var> parameters = graph.cont(graph.node(step.next())).parameters();
        for (int index = 0; index < parameters.size(); index++) {
            if (!locals.isInPlace(values.operands().get(index), parameters.get(index))) {
                return -1;
            }
        }
        return graph.node(step.next());
    }
}
