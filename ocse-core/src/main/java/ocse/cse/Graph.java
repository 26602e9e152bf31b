package ocse.cse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ocse.analysis.FlowGraph;
import ocse.analysis.Terms;
import ocse.ir.Atom;
import ocse.ir.Cont;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * A function while it is being rewritten: the conts emitted so far (the paper's {@code out}), the edges that lead from
 * them to conts still to be visited, and {@code subst}. Every edit is a method here.
 */
final class Graph {
    private final FlowGraph input;
    private final FunctionBuilder builder;
    private final List<Visit> out = new ArrayList<>();
    private final BitSet emittedLabels = new BitSet();
    private final BitSet copied = new BitSet();
    private final @Nullable Preds[] preds;
    private final @Nullable Atom[] subst;
    private Observer observer = Observer.NONE;

    Graph(FlowGraph input) {
        this.input = input;
        builder = FunctionBuilder.replacing(input.function());
        preds = new Preds[input.size()];
        subst = new Atom[input.function().varLimit()];
    }

    void observe(Observer newObserver) {
        observer = newObserver;
    }

    /** Starts on a cont, with the edges that lead to it by now. */
    Visit take(int node, List<Var> parameters) {
        Visit visit = new Visit(node, input.label(node), parameters, input.term(node), predsAt(node));
        preds[node] = null;
        return visit;
    }

    /** Renames the term of a cont whose parameters are settled. */
    void begin(Visit visit) {
        visit.term = rename(visit.term);
        observer.began(visit);
    }

    void prune(Visit visit) {
        observer.pruned(visit);
    }

    /** Connects the edges into a cont for good. From here on these are its facts. */
    void pin(Visit visit, Facts facts) {
        connect(visit.preds, visit.label);
        visit.preds = Preds.of(List.of(new Preds.Edge(null, 0, facts)));
        visit.isPinned = true;
    }

    void substitute(Var parameter, Atom value) {
        assert subst[parameter.id()] == null : parameter + " is substituted twice";
        subst[parameter.id()] = value;
        observer.substituted(parameter, value);
    }

    Atom rename(Atom operand) {
        Atom replacement = operand instanceof Var variable ? subst[variable.id()] : null;
        return replacement == null ? operand : replacement;
    }

    Term rename(Term term) {
        for (Atom operand : term.operands()) {
            if (operand instanceof Var variable && subst[variable.id()] != null) {
                return term.mapOperands(this::rename);
            }
        }
        return term;
    }

    void rewrite(Visit visit, Term term) {
        Term before = visit.term;
        if (term != before) {
            visit.term = term;
            observer.rewritten(visit, before);
        }
    }

    /** The paper's {@code forward_edge}, for edges that have been taken out of a cont's predecessors. */
    void forward(Visit from, Preds.Bundle edges, Label target) {
        assert from.isBypassable() : "an edge is forwarded past " + from.label;
        observer.forwarded(from, edges, target);
        addEdge(from, edges, target);
    }

    /** The paper's {@code add_edge}. A back edge leads to a pinned cont, so it is connected at once. */
    void addEdge(Visit from, Preds.Bundle edges, Label target) {
        if (input.node(target) > from.node) {
            predsAt(input.node(target)).add(edges);
        } else {
            connect(Preds.of(List.of(edges)), target);
        }
    }

    /** Removes a jump that binds and passes nothing, instead of emitting it. */
    void bypass(Visit jump, Label next) {
        observer.elided(jump, next);
        if (input.node(next) > jump.node) {
            predsAt(input.node(next)).addAll(jump.preds);
        } else {
            connect(jump.preds, next);
        }
    }

    /** Removes a jump that has been emitted. Its only successor takes its place. */
    void elide(Visit jump, Visit successor) {
        assert Terms.arguments(jump.term) != null && !jump.isElided : jump.label + " is no jump";
        observer.elided(jump, successor.label);
        jump.isElided = true;
        takePlace(successor, jump);
    }

    /** Makes a copy of a cont for some of its edges, which have been taken out of its predecessors. */
    Visit copy(Visit original, Preds edges) {
        assert !original.isPinned : original.label + " is pinned";
        Visit copy = new Visit(original.node, builder.label(), original.parameters, original.term, edges);
        copied.set(original.node);
        observer.copied(original, copy);
        return copy;
    }

    /**
     * Emits a step before a cont, which is then entered from that step alone and binds its result.
     *
     * @param origin the cont of the input that the step comes from, whose label it takes if that is free
     * @param after the facts once the step has run
     */
    Visit insertBefore(Visit visit, int origin, Term.Continue term, Var result, Facts after) {
        boolean isFree =
                origin < visit.node && !emittedLabels.get(input.label(origin).id());
        boolean takesLabel = visit.isPinned || origin == visit.node;
        Label label = takesLabel ? visit.label : isFree ? input.label(origin) : builder.label();
        Visit step = new Visit(visit.node, label, List.of(), term, visit.preds);
        Label before = visit.label;
        takePlace(step, visit);
        visit.label = takesLabel ? builder.label() : visit.label;
        visit.isPinned = false;
        visit.parameters = List.of(result);
        visit.preds = Preds.of(List.of(new Preds.Edge(step, 0, after)));
        observer.inserted(step, before, visit);
        emit(step);
        return step;
    }

    /** Adds a cont to the output. A jump keeps the edges into it unconnected, in case it is elided. */
    void emit(Visit visit) {
        assert !emittedLabels.get(visit.label.id()) || visit.isPinned : visit.label + " is emitted twice";
        emittedLabels.set(visit.label.id());
        visit.targets = visit.term.successors().toArray(new Label[0]);
        out.add(visit);
        Preds.Edge entry = visit.preds.sole();
        if (entry != null && entry.source() != null) {
            visit.previousTest = Terms.tests(entry.source().term) > 0 ? entry.source() : entry.source().previousTest;
        }
        if (Terms.arguments(visit.term) == null) {
            connect(visit.preds, visit.label);
            // The facts on the edges are most of the memory.
            visit.preds = new Preds();
        }
    }

    /** The output. Copies of a cont that have come out the same are merged, from the last cont to the first. */
    Function build() {
        out.removeIf(visit -> visit.isElided);
        for (Visit visit : out) {
            connect(visit.preds, visit.label);
        }
        Map<Cont, Label> firstEqual = new HashMap<>();
        Map<Label, Label> merged = new HashMap<>();
        for (int i = out.size() - 1; i >= 0; i--) {
            Visit visit = out.get(i);
            for (int slot = 0; slot < visit.targets.length && !merged.isEmpty(); slot++) {
                visit.targets[slot] = merged.getOrDefault(visit.targets[slot], visit.targets[slot]);
            }
            Cont cont = visit.toCont(input.cont(visit.node));
            Label equal = copied.get(visit.node) && !visit.isPinned ? firstEqual.putIfAbsent(cont, visit.label) : null;
            if (equal == null) {
                builder.define(visit.label, cont);
            } else {
                merged.put(visit.label, equal);
                observer.merged(visit, equal);
            }
        }
        return builder.build();
    }

    private static void takePlace(Visit visit, Visit other) {
        visit.parameters = other.parameters;
        visit.preds = other.preds;
        visit.isPinned = other.isPinned;
        visit.label = other.isPinned ? other.label : visit.label;
    }

    private Preds predsAt(int node) {
        Preds edges = preds[node];
        if (edges == null) {
            edges = new Preds();
            preds[node] = edges;
        }
        return edges;
    }

    private static void connect(Preds edges, Label target) {
        for (Preds.Edge edge : edges.edges()) {
            if (edge.source() != null) {
                edge.source().targets[edge.slot()] = target;
            }
        }
    }
}
