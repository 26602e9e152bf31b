package ocse.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import ocse.ir.Program;
import ocse.ir.Region;
import ocse.testing.Vocabulary;
import org.junit.jupiter.api.Test;

class LoopsTest {
    /** The conts from which a back edge leads to the head without passing it, and the head. */
    private static Set<Integer> body(FlowGraph graph, int head) {
        Set<Integer> body = new HashSet<>(List.of(head));
        Deque<Integer> pending = new ArrayDeque<>();
        IntStream.of(graph.predecessors(head)).filter(source -> source > head).forEach(pending::push);
        while (!pending.isEmpty()) {
            int node = pending.pop();
            if (body.add(node)) {
                IntStream.of(graph.predecessors(node)).forEach(pending::push);
            }
        }
        return body;
    }

    @Test
    void agreesWithTheDefinitionOnRandomGraphs() {
        Random random = new Random(1);
        List<String> steps = List.of("values()", "store ref[0](x, 1)", "store Cell[0](x, 1)", "store Cell[1](x, x)");
        Set<Loops.Loop> seen = new HashSet<>();
        for (int round = 0; round < 300; round++) {
            StringBuilder text = new StringBuilder("function f { start(x): continue n0 values()\n");
            for (int node = 0; node < 12; node++) {
                text.append("n" + node + "(): ")
                        .append(
                                random.nextBoolean()
                                        ? "if x is 0 then n" + (node + 1) + " else n"
                                                + random.nextInt(Math.min(node + 3, 12))
                                        : "continue n" + (node + 1) + " " + steps.get(random.nextInt(steps.size())))
                        .append('\n');
            }
            Program program = Vocabulary.parse(text + "n12(): raise x }");
            FlowGraph graph = FlowGraph.of(program.function("f"));
            ProgramEffects effects = ProgramEffects.of(program);
            Loops loops = Loops.of(graph, effects);
            for (int head :
                    IntStream.range(0, graph.size()).filter(graph::isLoopHead).toArray()) {
                Set<Integer> body = body(graph, head);
                Set<Region> writes = new HashSet<>();
                body.forEach(node -> writes.addAll(effects.of(graph.term(node)).writes()));
                assertThat(loops.at(head))
                        .as(text.toString())
                        .isEqualTo(
                                body.contains(0)
                                        ? new Loops.Loop(false, Set.of(Region.ALL))
                                        : new Loops.Loop(true, writes));
                seen.add(loops.at(head));
            }
        }
        assertThat(seen)
                .as("each set of the three regions, and a loop with two entries")
                .hasSize(9);
    }
}
