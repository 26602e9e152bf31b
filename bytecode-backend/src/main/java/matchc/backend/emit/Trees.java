package matchc.backend.emit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import ocse.analysis.FlowGraph;
import ocse.ir.Atom;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Var;

/**
 * Finds the variables that need no local. One that is used once, by the step right after the one that computes it,
 * stays on the operand stack: its expression is written as an operand. Expressions still run in the same order.
 *
 * <pre>
 * a = load 0 x; b = int.add a 1; f y b     gives     f(y, int.add(load 0 x, 1))
 * </pre>
 */
final class Trees {
    /** Bounds the recursion of the emitter, and the operand stack. */
    private static final int MAX_DEPTH = 12;

    private final FlowGraph graph;
    private final Scopes scopes;
    private final int[] uses;
    private final int[] definitions;
    private final BitSet nested = new BitSet();

    Trees(FlowGraph graph, Scopes scopes) {
        this.scopes = scopes;
        this.graph = graph;
        uses = new int[graph.function().varLimit()];
        definitions = new int[uses.length];
        Arrays.fill(definitions, -1);
        for (int node = 0; node < graph.size(); node++) {
            for (Atom operand : graph.term(node).operands()) {
                if (operand instanceof Var variable) {
                    uses[variable.id()]++;
                }
            }
        }
        int[] firsts = new int[graph.size()];
        int[] depths = new int[graph.size()];
        for (int node = 0; node < graph.size(); node++) {
            firsts[node] = node;
            // A switch reads its subject more than once.
            List<Atom> operands = graph.term(node) instanceof Term.Switch
                    ? List.of()
                    : graph.term(node).operands();
            for (int index = operands.size() - 1; index >= 0; index--) {
                int source = sourceOf(operands.get(index), firsts[node], node);
                if (source >= 0 && depths[source] < MAX_DEPTH) {
                    definitions[((Var) operands.get(index)).id()] = source;
                    nested.set(source);
                    firsts[node] = firsts[source];
                    depths[node] = Math.max(depths[node], depths[source] + 1);
                }
            }
        }
    }

    /** The node whose expression stands in for a variable, or -1. */
    int definition(Var variable) {
        return definitions[variable.id()];
    }

    /** Whether a node's expression is written as an operand of a later one. */
    boolean isNested(int node) {
        return nested.get(node);
    }

    boolean needsLocal(Var variable) {
        return scopes.shows(variable) || (uses[variable.id()] > 0 && definition(variable) < 0);
    }

    int uses(Var variable) {
        return uses[variable.id()];
    }

    /** The node that computes an operand just before {@code first}, where the code of {@code user} begins, or -1. */
    private int sourceOf(Atom operand, int first, int user) {
        List<Var> bound = graph.cont(first).parameters();
        int[] sources = graph.predecessors(first);
        if (bound.size() != 1 || !bound.get(0).equals(operand) || uses(bound.get(0)) != 1 || sources.length != 1) {
            return -1;
        }
        if (scopes.shows(bound.get(0))) {
            return -1;
        }
        Label handler = graph.term(user) instanceof Term.Continue step ? step.handler() : null;
        return graph.term(sources[0]) instanceof Term.Continue step
                        && step.next().equals(graph.label(first))
                        && Objects.equals(step.handler(), handler)
                ? sources[0]
                : -1;
    }
}
