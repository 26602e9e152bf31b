package matchc.backend.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchc.target.Builtin;
import matchc.target.JavaLists;
import matchc.target.MethodName;
import matchc.target.Operator;
import matchc.target.Representation;
import ocse.analysis.ProgramEffects;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Primitive;
import ocse.ir.Program;
import ocse.ir.Region;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * The tail of one of Java's lists is an object. Where a function only looks into a tail, or hands it to the next turn of a
 * loop, it gets the whole list and an index instead.
 *
 * <pre>
 * before:  k(l):     n = size(l);      x = get(l, 0);      continue k (drop(l, 1))
 * after:   k(l, i):  n = size(l) - i;  x = get(l, i + 0);  continue k (l, i + 1)
 * </pre>
 *
 * Where {@link ListSizes} allows it, a tail also brings its size along, so that a loop asks the list only once. A list that is
 * slow to index is still replaced by its view, for which the index starts anew. Leaves undone: a tail that is
 * stored, returned or passed to a function.
 */
final class IndexTails {
    private static final Type LIST = new Representation.JavaClass(JavaLists.CLASS).annotation();
    private static final Primitive DROP_UNLESS_INDEXED = inRuntime(
            "dropUnlessIndexed(Ljava/util/List;IJ)Ljava/util/List;",
            3,
            LIST,
            Effects.reading(Region.ALL).and(Effects.ALLOCATES));
    private static final Primitive START_IN =
            inRuntime("startIn(Ljava/util/List;Ljava/util/List;J)J", 3, Type.INT, Effects.NONE);
    private static final Primitive SIZE_FROM = inRuntime("sizeFrom(JJ)J", 2, Type.INT, Effects.NONE);

    private static final Atom NOT_KNOWN = Constant.of(-1);
    private static final Case KNOWN = new Case.Range(Constant.Ordinal.Kind.INT, 0, Long.MAX_VALUE);

    private final Function function;
    private final FunctionBuilder out;

    /** The index of each variable that comes to hold a whole list. */
    private final Map<Atom, Var> starts = new HashMap<>();

    /** The size of each of those tails, or {@link #NOT_KNOWN}. Empty if no size is brought along. */
    private final Map<Atom, Var> sizes = new HashMap<>();

    private final Map<Label, Var> sizesBeforeDrops;

    private IndexTails(Function function, Set<Var> tails, Map<Label, Var> sizesBeforeDrops) {
        this.sizesBeforeDrops = sizesBeforeDrops;
        this.function = function;
        this.out = FunctionBuilder.editing(function);
        tails.forEach(tail -> starts.put(tail, out.variable("start", Type.INT)));
        if (!sizesBeforeDrops.isEmpty()) {
            tails.forEach(tail -> sizes.put(tail, out.variable("size", Type.INT)));
        }
    }

    private static Primitive inRuntime(String method, int arity, Type result, Effects effects) {
        MethodName name = MethodName.parse(JavaLists.DROP.method().owner() + "." + method);
        return new Operator.Call(name, false).primitive(name.toString(), arity, List.of(result), effects);
    }

    static Program run(Program program) {
        if (program.primitives().stream().noneMatch(primitive -> JavaLists.DROP.equals(Operator.of(primitive)))) {
            return program;
        }
        ProgramEffects effects = ProgramEffects.of(program);
        return NewPrimitives.declare(program, program.mapFunctions(function -> {
            Set<Var> tails = tailsIn(function);
            return tails.isEmpty()
                    ? function
                    : new IndexTails(function, tails, ListSizes.of(function, effects)).rewrite();
        }));
    }

    static boolean is(Expr expr, Operator.Call call) {
        return expr instanceof Expr.Operation operation && call.equals(Operator.of(operation.primitive()));
    }

    /** Whether the first operand is a list that is only looked into. */
    private static boolean looksInto(Expr expr) {
        return is(expr, JavaLists.SIZE)
                || is(expr, JavaLists.DROP)
                || (is(expr, JavaLists.GET)
                        && expr.operands().get(1) instanceof Constant.Ordinal index
                        && index.value() >= 0);
    }

    /** The variables that a tail flows to, and from which it flows to no other use. */
    private static Set<Var> tailsIn(Function function) {
        Map<Var, List<Var>> targets = new HashMap<>();
        Map<Var, List<Var>> sources = new HashMap<>();
        List<Var> made = new ArrayList<>();
        List<Var> escaping = new ArrayList<>();
        for (Cont cont : function.conts().values()) {
            Term term = cont.term();
            List<Atom> used = term.operands();
            if (term instanceof Term.Continue step) {
                List<Var> next = step.next().equals(function.tail())
                        ? List.of()
                        : function.cont(step.next()).parameters();
                made.addAll(is(step.expr(), JavaLists.DROP) ? next : List.of());
                boolean jumps = step.expr() instanceof Expr.Values && !next.isEmpty();
                for (int index = 0; jumps && index < used.size(); index++) {
                    if (used.get(index) instanceof Var passed) {
                        targets.computeIfAbsent(passed, unused -> new ArrayList<>())
                                .add(next.get(index));
                        sources.computeIfAbsent(next.get(index), unused -> new ArrayList<>())
                                .add(passed);
                    }
                }
                used = jumps ? List.of() : used.subList(looksInto(step.expr()) ? 1 : 0, used.size());
            } else if (term instanceof Term.Branch branch
                    && branch.test() instanceof Test.Holds holds
                    && Operator.of(holds.predicate()) == Builtin.IS_NULL) {
                used = List.of();
            }
            used.stream().filter(Var.class::isInstance).forEach(atom -> escaping.add((Var) atom));
        }
        Set<Var> tails = Reachable.from(made, targets);
        tails.removeAll(Reachable.from(escaping, sources));
        return tails;
    }

    private Function rewrite() {
        function.conts().forEach((label, cont) -> {
            List<Var> parameters = new ArrayList<>(cont.parameters());
            for (Var parameter : cont.parameters()) {
                parameters.addAll(
                        starts.containsKey(parameter)
                                ? companions(starts.get(parameter), sizes.get(parameter))
                                : List.of());
            }
            Steps steps = new Steps(out, label, parameters, cont.position());
            if (cont.term() instanceof Term.Continue step) {
                Steps rest = unlessSizeIsKnown(step, steps, cont.position());
                rest.end(rewrite(step, sizesBeforeDrops.get(label), rest));
            } else {
                steps.end(cont.term());
            }
        });
        return out.build();
    }

    /** What is passed beside a list. */
    private <T extends Atom> List<T> companions(T start, @Nullable T size) {
        return sizes.isEmpty() ? List.of(start) : List.of(start, Objects.requireNonNull(size));
    }

    /** Answers a read of a size that has been brought along. Gives the steps of the other case. */
    private Steps unlessSizeIsKnown(Term.Continue step, Steps steps, Position position) {
        Var size = is(step.expr(), JavaLists.SIZE)
                ? sizes.get(step.expr().operands().get(0))
                : null;
        if (size == null) {
            return steps;
        }
        Label known = out.label();
        Label unknown = out.label();
        out.define(known, new Cont(List.of(), Term.jump(step.next(), size), position));
        steps.end(new Term.Branch(new Test.Is(size, KNOWN), known, unknown));
        return new Steps(out, unknown, List.of(), position);
    }

    private Atom sizeOf(Atom list) {
        Var size = sizes.get(list);
        return size != null ? size : NOT_KNOWN;
    }

    private Atom startOf(Atom list) {
        Var start = starts.get(list);
        return start != null ? start : Constant.of(0);
    }

    /**
     * Writes the steps that must come first, and gives the last.
     *
     * @param size that of the list whose tail the step takes, if it is known
     */
    private Term rewrite(Term.Continue step, @Nullable Var size, Steps steps) {
        List<Var> next = step.next().equals(function.tail())
                ? List.of()
                : function.cont(step.next()).parameters();
        boolean needsStarts = next.stream().anyMatch(starts::containsKey);
        Expr expr = step.expr();
        if (is(expr, JavaLists.DROP) && needsStarts) {
            Atom list = expr.operands().get(0);
            Var kept = steps.bind(
                    LIST,
                    Steps.operation(DROP_UNLESS_INDEXED, list, expr.operands().get(1), startOf(list)));
            Atom start = steps.bind(Type.INT, Steps.operation(START_IN, kept, list, index(expr, steps)));
            Atom left = size == null
                    ? NOT_KNOWN
                    : steps.bind(
                            Type.INT,
                            Steps.operation(
                                    Builtin.INT_SUB.primitive(),
                                    size,
                                    expr.operands().get(1)));
            List<Atom> tail = new ArrayList<>(List.of(kept));
            tail.addAll(companions(start, left));
            return Term.jump(step.next(), tail);
        }
        Label handler = step.handler();
        if (expr instanceof Expr.Operation read
                && looksInto(read)
                && starts.containsKey(read.operands().get(0))) {
            Atom list = read.operands().get(0);
            boolean isSize = is(read, JavaLists.SIZE);
            expr = isSize
                    ? Steps.operation(SIZE_FROM, steps.bind(Type.INT, read, handler), startOf(list))
                    : Steps.operation(read.primitive(), list, index(read, steps));
            handler = isSize ? null : handler;
        }
        if (!needsStarts) {
            return new Term.Continue(step.next(), expr, handler);
        }
        List<Atom> values =
                new ArrayList<>(expr instanceof Expr.Values ? expr.operands() : steps.bindLike(next, expr, handler));
        for (int index = 0; index < next.size(); index++) {
            values.addAll(
                    starts.containsKey(next.get(index))
                            ? companions(startOf(values.get(index)), sizeOf(values.get(index)))
                            : List.of());
        }
        return Term.jump(step.next(), values);
    }

    /** The second operand of a read, as an index into the whole list. */
    private Atom index(Expr read, Steps steps) {
        return steps.bind(
                Type.INT,
                Steps.operation(
                        Builtin.INT_ADD.primitive(),
                        startOf(read.operands().get(0)),
                        read.operands().get(1)));
    }
}
