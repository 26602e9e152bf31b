package ocse.analysis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import ocse.ir.Region;

/**
 * What can happen between reaching a loop head and coming back to it. With this, one forward pass can tell which
 * facts hold on the back edges before it has seen them.
 *
 * @param isReducible whether every path to the back edges leads through the head; if not, no fact is safe
 * @param writes the regions that the loop may write
 */
public record Loop(boolean isReducible, Set<Region> writes) {
    public static Loop at(int head, FlowGraph graph, ProgramEffects effects) {
        Set<Region> writes = new TreeSet<>(effects.of(graph.term(head)).writes());
        Set<Integer> seen = new HashSet<>(List.of(head));
        Deque<Integer> pending = new ArrayDeque<>();
        for (int source : graph.predecessors(head)) {
            if (source > head && seen.add(source)) {
                pending.push(source);
            }
        }
        while (!pending.isEmpty()) {
            int node = pending.pop();
            if (node < head) {
                return new Loop(false, Set.of(Region.ALL));
            }
            writes.addAll(effects.of(graph.term(node)).writes());
            for (int source : graph.predecessors(node)) {
                if (seen.add(source)) {
                    pending.push(source);
                }
            }
        }
        return new Loop(true, writes);
    }
}
