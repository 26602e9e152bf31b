package matchc.backend.split;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import matchc.backend.layout.Layouts;
import matchc.backend.layout.Members;
import matchc.backend.layout.VarTypes;
import matchc.backend.lower.Steps;
import matchc.target.Attribute;
import ocse.analysis.FlowGraph;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Header;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Type;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Splits a function of any shape into parts of about a given size. A jump forward into another part becomes a call
 * whose result is returned. Such calls never form a cycle, so they take a bounded stack and allocate nothing.
 *
 * <p>A jump back to a loop head in another part cannot be a call. It leaves the head's number and its arguments in the
 * thread's {@code Transfer} and returns; the part that holds the head looks there after each call, and jumps. The
 * function finds the {@code Transfer} once, and passes it last to the parts that need it.
 *
 * <pre>
 * before:  loop(i): .. arm: jump loop(j)
 * after:   loop(i): .. r = call part(..); if pending is loop then jump loop(take 0) else return r
 *          part:    .. put 0 j; pending = loop; return anything
 * </pre>
 *
 * Leaves undone: it knows nothing of which paths are hot.
 */
public final class Outliner {
    /** After the prefix, the name of the part that re-enters irreducible loops. Its size has no bound. */
    public static final String RESUMER = "resume";

    private final Function function;
    private final FlowGraph graph;
    private final Partition partition;
    private final VarTypes types;
    private final String prefix;
    private final Transfers transfers;
    private final List<Function> parts = new ArrayList<>();

    /** For each part, the loop heads that it may return to. Its callers are built after it. */
    private final Map<Integer, BitSet> pendingAfter = new HashMap<>();

    private final BitSet takesTransfer = new BitSet();
    private final Set<Integer> resumedHeads = new TreeSet<>();
    private boolean jumpsBack;

    private Outliner(Function function, Program program, Layouts layouts, Members members, int budget, String prefix) {
        this.function = SplitSwitches.run(Spill.run(function), budget);
        this.prefix = prefix;
        graph = FlowGraph.of(this.function);
        partition = new Partition(graph, budget);
        types = new VarTypes(graph, program.functions(), layouts, members);
        transfers = new Transfers(layouts);
    }

    /**
     * The outcome of splitting.
     *
     * @param functions the function, with the header and parameters that it had, and then its parts
     * @param jumpsBack whether a loop spans parts. If none does, each is a function like any other and can be split again.
     */
    public record Parts(List<Function> functions, boolean jumpsBack) {}

    /** Takes last what the names of the parts begin with. */
    public static Parts split(
            Function function, Program program, Layouts layouts, Members members, int budget, String prefix) {
        return new Outliner(function, program, layouts, members, budget, prefix).build();
    }

    private Parts build() {
        for (int node = graph.size() - 1; node >= 0; node--) {
            if (node == 0 || partition.isCut(node)) {
                parts.add(new Part(node).build());
            }
        }
        Collections.reverse(parts);
        if (!resumedHeads.isEmpty()) {
            parts.add(resumer());
        }
        return new Parts(parts, jumpsBack);
    }

    /** The function that takes a pending jump to a resumed head, by calling that head's part. */
    private Function resumer() {
        FunctionBuilder builder = new FunctionBuilder(header(prefix + RESUMER));
        Steps entry = new Steps(builder, builder.entry(), List.of(), Position.NONE);
        Var transfer = Transfers.variable(builder);
        transfers.find(entry, transfer);
        List<Term.Switch.Arm> arms = new ArrayList<>();
        for (int head : resumedHeads) {
            arms.add(new Term.Switch.Arm(Case.of(head), builder.label()));
            Steps steps = new Steps(builder, arms.get(arms.size() - 1).target(), List.of(), Position.NONE);
            List<Atom> arguments = transfers.take(steps, transfer, annotations(inputsOf(head)));
            if (takesTransfer.get(head)) {
                arguments.add(transfer);
            }
            steps.end(new Term.Continue(builder.tail(), new Expr.Call(nameOf(head), arguments)));
        }
        Label last = arms.remove(arms.size() - 1).target();
        entry.end(new Term.Switch(transfers.pending(entry, transfer), arms, last));
        return builder.build();
    }

    private Header header(String name) {
        Header whole = function.header();
        String module = Attribute.MODULE.in(whole.attributes());
        Map<String, String> attributes = module == null ? Map.of() : Attribute.MODULE.of(module);
        return new Header(name, whole.result(), false, Header.Inlining.NEVER, whole.source(), attributes);
    }

    private String nameOf(int cut) {
        return prefix + cut;
    }

    /** What a cut's part takes: the variables that are live there, then the cont's own parameters. */
    private List<Var> inputsOf(int cut) {
        List<Var> inputs = new ArrayList<>(partition.liveBefore(cut));
        inputs.addAll(graph.cont(cut).parameters());
        return inputs;
    }

    private List<Type> annotations(List<Var> variables) {
        List<Type> annotations = new ArrayList<>();
        for (Var variable : variables) {
            annotations.add(types.annotationOf(variable));
        }
        return annotations;
    }

    /** Builds one part, with labels and variables numbered afresh so that analyses of it are as small as it is. */
    private final class Part {
        private final int cut;
        private final FunctionBuilder builder;
        private final Map<Integer, Label> labels = new LinkedHashMap<>();
        private final Map<Integer, Label> exits = new LinkedHashMap<>();
        private final Map<Var, Var> variables = new HashMap<>();
        private final BitSet members = new BitSet();
        private final BitSet pending = new BitSet();

        /**
         * Where calls return to, by the heads that they may jump to. Calls with different heads cannot share that code:
         * one made outside an inner loop would seem to enter it without its variables.
         */
        private final Map<BitSet, Label> afterCalls = new LinkedHashMap<>();

        private @Nullable Var transfer;

        Part(int cut) {
            this.cut = cut;
            builder = new FunctionBuilder(cut == 0 ? function.header() : header(nameOf(cut)));
        }

        Function build() {
            collect();
            for (Map.Entry<Integer, Label> member : labels.entrySet()) {
                Cont cont = graph.cont(member.getKey());
                Term term =
                        cont.term().mapOperands(this::rename).mapSuccessors(label -> target(member.getKey(), label));
                builder.define(member.getValue(), new Cont(renamed(cont.parameters()), term, cont.position()));
            }
            for (Map.Entry<Integer, Label> exit : exits.entrySet()) {
                if (exit.getKey() > 0) {
                    call(exit.getKey(), exit.getValue());
                } else {
                    jumpBack(-exit.getKey(), exit.getValue());
                }
            }
            for (Map.Entry<BitSet, Label> afterCall : afterCalls.entrySet()) {
                catchPending(afterCall.getValue(), afterCall.getKey());
            }
            defineEntry();
            pendingAfter.put(cut, pending);
            return builder.build();
        }

        private void defineEntry() {
            Cont cont = builder.cont(labelOf(cut));
            if (cut != 0) {
                List<Var> passed = copies(graph.cont(cut).parameters());
                List<Var> parameters = renamed(partition.liveBefore(cut));
                parameters.addAll(passed);
                if (transfer != null) {
                    parameters.add(transfer);
                    takesTransfer.set(cut);
                }
                builder.define(builder.entry(), new Cont(parameters, Term.jump(labelOf(cut), passed), cont.position()));
            } else if (transfer != null) {
                Steps steps = new Steps(builder, builder.entry(), cont.parameters(), cont.position());
                transfers.find(steps, transfer);
                steps.end(cont.term());
            }
        }

        private Var transfer() {
            if (transfer == null) {
                transfer = Transfers.variable(builder);
            }
            return transfer;
        }

        private void collect() {
            labels.put(cut, cut == 0 ? builder.entry() : builder.label());
            Deque<Integer> unvisited = new ArrayDeque<>(List.of(cut));
            while (!unvisited.isEmpty()) {
                int node = unvisited.remove();
                members.set(node);
                for (int next : graph.successors(node)) {
                    if (next > node && !partition.isCut(next) && !labels.containsKey(next)) {
                        labels.put(next, builder.label());
                        unvisited.add(next);
                    }
                }
            }
        }

        private Label labelOf(int member) {
            return Objects.requireNonNull(labels.get(member));
        }

        /** Exits are keyed by their target's node: as it is for a call, and negated for a jump back. */
        private Label target(int source, Label label) {
            int node = graph.node(label);
            if (node < 0) {
                return builder.tail();
            }
            if (labels.containsKey(node)) {
                return labelOf(node);
            }
            return exits.computeIfAbsent(node > source ? node : -node, unused -> builder.label());
        }

        private void call(int callee, Label label) {
            List<Var> parameters = copies(graph.cont(callee).parameters());
            List<Atom> arguments = new ArrayList<>(renamed(partition.liveBefore(callee)));
            arguments.addAll(parameters);
            if (takesTransfer.get(callee)) {
                arguments.add(transfer());
            }
            BitSet heads = Objects.requireNonNull(pendingAfter.get(callee));
            BitSet handled = (BitSet) heads.clone();
            if (cut != 0) {
                handled.and(members);
                pending.or(heads);
                pending.andNot(members);
            }
            Label next =
                    handled.isEmpty() ? builder.tail() : afterCalls.computeIfAbsent(handled, unused -> builder.label());
            Term term = new Term.Continue(next, new Expr.Call(nameOf(callee), arguments));
            builder.define(label, new Cont(parameters, term, graph.cont(callee).position()));
        }

        private void jumpBack(int head, Label label) {
            List<Var> parameters = copies(graph.cont(head).parameters());
            List<Var> carried = renamed(partition.isResumed(head) ? partition.liveBefore(head) : List.of());
            carried.addAll(parameters);
            Steps steps = new Steps(builder, label, parameters, Position.NONE);
            transfers.put(steps, transfer(), head, carried);
            jumpsBack = true;
            steps.end(Term.jump(
                    builder.tail(), new Constant.Undefined(function.header().result())));
            pending.set(head);
            if (partition.isResumed(head)) {
                resumedHeads.add(head);
            }
        }

        private void catchPending(Label afterCall, BitSet heads) {
            Var result = builder.variable("", function.header().result());
            Steps steps = new Steps(builder, afterCall, List.of(result), Position.NONE);
            Var head = transfers.pending(steps, transfer());
            Label otherwise = builder.add(List.of(), Term.jump(builder.tail(), result));
            List<Term.Switch.Arm> arms = new ArrayList<>();
            for (int target = heads.nextSetBit(0); target >= 0; target = heads.nextSetBit(target + 1)) {
                if (labels.containsKey(target)) {
                    arms.add(new Term.Switch.Arm(Case.of(target), takeJump(target)));
                }
            }
            if (cut == 0 && !resumedHeads.isEmpty()) {
                arms.add(new Term.Switch.Arm(Case.of(Transfers.NONE), otherwise));
                otherwise = builder.add(
                        List.of(), new Term.Continue(afterCall, new Expr.Call(prefix + RESUMER, List.of())));
            }
            steps.end(new Term.Switch(head, arms, otherwise));
        }

        private Label takeJump(int head) {
            Label label = builder.label();
            Steps steps = new Steps(builder, label, List.of(), Position.NONE);
            int skipped = partition.isResumed(head) ? partition.liveBefore(head).size() : 0;
            List<Var> carried = partition.isResumed(head)
                    ? inputsOf(head)
                    : graph.cont(head).parameters();
            List<Atom> values = transfers.take(steps, transfer(), annotations(carried));
            steps.end(Term.jump(labelOf(head), values.subList(skipped, values.size())));
            return label;
        }

        private Atom rename(Atom atom) {
            return atom instanceof Var variable ? variables.computeIfAbsent(variable, this::copy) : atom;
        }

        private Var copy(Var variable) {
            return builder.variable(variable.name(), types.annotationOf(variable));
        }

        private List<Var> renamed(List<Var> originals) {
            List<Var> renamed = new ArrayList<>();
            for (Var original : originals) {
                renamed.add((Var) rename(original));
            }
            return renamed;
        }

        private List<Var> copies(List<Var> originals) {
            List<Var> copies = new ArrayList<>();
            for (Var original : originals) {
                copies.add(copy(original));
            }
            return copies;
        }
    }
}
