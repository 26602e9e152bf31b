package ocse.dce;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ocse.analysis.FlowGraph;
import ocse.analysis.ProgramEffects;
import ocse.collections.IntMap;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Region;
import ocse.ir.Term;
import ocse.ir.Var;

/**
 * Finds the stores after which every path stores to the same field of the same variable again, before anything may
 * read that region, raise, return or go round a loop.
 */
final class OverwrittenStores {
    private final Map<Region, Integer> regions = new HashMap<>();

    private OverwrittenStores() {}

    static BitSet in(FlowGraph graph, ProgramEffects effects) {
        return new OverwrittenStores().find(graph, effects);
    }

    private BitSet find(FlowGraph graph, ProgramEffects effects) {
        BitSet overwritten = new BitSet();
        // For each cont, by region, the objects that are certain to be overwritten.
        List<IntMap<IntMap<Var>>> before = new ArrayList<>(Collections.nCopies(graph.size(), IntMap.empty()));
        for (int node = graph.size() - 1; node >= 0; node--) {
            IntMap<IntMap<Var>> doomed = after(graph.successors(node), before);
            if (graph.term(node) instanceof Term.Continue step
                    && step.expr() instanceof Expr.Store store
                    && store.object() instanceof Var object) {
                int fresh = regions.size();
                int region = regions.computeIfAbsent(store.constructor().region(store.index()), unused -> fresh);
                IntMap<Var> objects = Objects.requireNonNullElse(doomed.get(region), IntMap.empty());
                overwritten.set(node, objects.contains(object.id()));
                doomed = objects.contains(object.id()) ? doomed : doomed.put(region, objects.put(object.id(), object));
            } else if (!doomed.isEmpty()) {
                doomed = unseenBy(effects.of(graph.term(node)), doomed);
            }
            before.set(node, doomed);
        }
        return overwritten;
    }

    /** The target of a back edge has not been visited, so it promises nothing. */
    private static IntMap<IntMap<Var>> after(int[] successors, List<IntMap<IntMap<Var>>> before) {
        IntMap<IntMap<Var>> doomed = successors.length == 0 ? IntMap.empty() : before.get(successors[0]);
        for (int i = 1; i < successors.length && !doomed.isEmpty(); i++) {
            doomed = doomed.intersect(
                    before.get(successors[i]), (left, right) -> left.intersect(right, (object, same) -> object));
        }
        return doomed;
    }

    private IntMap<IntMap<Var>> unseenBy(Effects effects, IntMap<IntMap<Var>> doomed) {
        if (effects.mayRaise() || effects.reads().contains(Region.ALL)) {
            return IntMap.empty();
        }
        IntMap<IntMap<Var>> unseen = doomed;
        for (Region read : effects.reads()) {
            Integer region = regions.get(read);
            unseen = region == null ? unseen : unseen.remove(region);
        }
        return unseen;
    }
}
