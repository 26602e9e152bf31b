package ocse.prepare.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ocse.analysis.FlowGraph;
import ocse.analysis.Terms;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Constructor;
import ocse.ir.Expr;
import ocse.ir.Field;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;

/**
 * Finds the allocations that do not escape. Variables that jumps pass to each other form a web. A web is local if all
 * its values are allocated here by one constructor, and are only loaded from, stored to, tested and passed within it.
 * One that is stored to must be a single variable, since two might be the same object.
 */
final class LocalObjects {
    /** Each join of a web gets a parameter for each field, which for wide records costs more than the allocation. */
    private static final int MAX_JOINED_FIELDS = 16;

    /**
     * How the objects of a local web are made.
     *
     * @param types the most precise annotation of what each field holds
     */
    record Shape(Constructor constructor, List<Type> types) {}

    private final FlowGraph graph;
    private final int[] parents;
    private final Map<Integer, Web> webs = new HashMap<>();
    private final BitSet escaping = new BitSet();

    private LocalObjects(FlowGraph graph) {
        this.graph = graph;
        parents = new int[graph.function().varLimit()];
        Arrays.setAll(parents, id -> id);
    }

    /** The variables of all local webs. */
    static Map<Var, Shape> in(FlowGraph graph) {
        return new LocalObjects(graph).find();
    }

    private Map<Var, Shape> find() {
        BitSet joined = new BitSet();
        for (int node = 0; node < graph.size(); node++) {
            link(node, joined);
        }
        graph.cont(0).parameters().forEach(this::escape);
        for (int node = 0; node < graph.size(); node++) {
            visit(graph.term(node));
        }
        Map<Var, Shape> local = new LinkedHashMap<>();
        for (int node = 0; node < graph.size(); node++) {
            for (Var parameter : graph.cont(node).parameters()) {
                int root = root(parameter);
                Web web = webs.get(root);
                if (web != null && !escaping.get(root) && web.isLocal(joined.get(root))) {
                    local.put(parameter, web.shape());
                }
            }
        }
        return local;
    }

    private void link(int node, BitSet joined) {
        List<Atom> arguments = Terms.arguments(graph.term(node));
        if (arguments == null || graph.successors(node).length == 0) {
            return;
        }
        List<Var> parameters = graph.cont(graph.successors(node)[0]).parameters();
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i) instanceof Var argument) {
                int root = root(parameters.get(i));
                parents[root(argument)] = root;
                joined.set(root);
            }
        }
    }

    private void visit(Term term) {
        if (term instanceof Term.Continue step) {
            visit(step);
        } else if (!asksForTags(term)) {
            term.operands().forEach(this::escape);
        }
    }

    private void visit(Term.Continue step) {
        List<Var> results = parametersOf(step.next());
        if (step.handler() != null) {
            parametersOf(step.handler()).forEach(this::escape);
        }
        if (Terms.arguments(step) != null
                && !step.next().equals(graph.function().tail())) {
            for (int i = 0; i < results.size(); i++) {
                if (step.operands().get(i) instanceof Constant constant && !(constant instanceof Constant.Undefined)) {
                    escape(results.get(i));
                }
            }
            return;
        }
        if (step.expr() instanceof Expr.Construct construct && !results.isEmpty()) {
            Web web = webOf(results.get(0), construct.constructor());
            web.isAllocated = true;
            for (int index = 0; index < construct.operands().size(); index++) {
                web.holds(construct.constructor(), index, construct.operands().get(index));
            }
        } else {
            results.forEach(this::escape);
        }
        if (step.expr() instanceof Expr.Load load && load.object() instanceof Var object) {
            webOf(object, load.constructor());
        } else if (step.expr() instanceof Expr.Store store && store.object() instanceof Var object) {
            Web web = webOf(object, store.constructor());
            web.isStoredTo = true;
            web.holds(store.constructor(), store.index(), store.value());
            escape(store.value());
        } else {
            step.operands().forEach(this::escape);
        }
    }

    private static boolean asksForTags(Term term) {
        if (term instanceof Term.Switch select) {
            return select.arms().isEmpty() || select.arms().get(0).which() instanceof Case.Tag;
        }
        return term instanceof Term.Branch branch
                && branch.test() instanceof Test.Is is
                && is.which() instanceof Case.Tag;
    }

    private List<Var> parametersOf(Label label) {
        int node = graph.node(label);
        return node < 0 ? List.of() : graph.cont(node).parameters();
    }

    private Web webOf(Var variable, Constructor constructor) {
        Web web = webs.computeIfAbsent(root(variable), unused -> new Web(constructor));
        if (!web.constructor.equals(constructor)) {
            escape(variable);
        }
        return web;
    }

    private void escape(Atom atom) {
        if (atom instanceof Var variable) {
            escaping.set(root(variable));
        }
    }

    private int root(Var variable) {
        int at = variable.id();
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    private static final class Web {
        final Constructor constructor;
        private final Map<Integer, Type> held = new HashMap<>();
        boolean isAllocated;
        boolean isStoredTo;

        Web(Constructor constructor) {
            this.constructor = constructor;
        }

        void holds(Constructor maker, int index, Atom value) {
            if (maker.equals(constructor) && !(value instanceof Constant.Undefined)) {
                held.merge(index, value.type(), Type::join);
            }
        }

        boolean isLocal(boolean isJoined) {
            return isAllocated
                    && (!isJoined || (!isStoredTo && constructor.fields().size() <= MAX_JOINED_FIELDS));
        }

        Shape shape() {
            List<Type> types = new ArrayList<>();
            for (Field field : constructor.fields()) {
                types.add(field.type().equals(Type.ANY) ? held.getOrDefault(types.size(), Type.ANY) : field.type());
            }
            return new Shape(constructor, types);
        }
    }
}
