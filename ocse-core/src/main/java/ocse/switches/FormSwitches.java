package ocse.switches;

import java.util.HashMap;
import java.util.Map;
import ocse.analysis.FlowGraph;
import ocse.cases.Question;
import ocse.cases.Scale;
import ocse.cases.Scales;
import ocse.collections.RangeMap;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Term;
import org.jspecify.annotations.Nullable;

/**
 * Turns tests of one variable that follow each other into one switch, wherever in the function they are: the step
 * from the paper's figure 3 to its figure 4. Where cases overlap, the test that came first wins.
 *
 * <pre>
 * before:  k1: if z is 1 then a else k2        after:  k1: switch z: 1 -> a, 2 -> b, else c
 *          k2: if z is 2 then b else c
 * </pre>
 *
 * The last constructor of a complete set becomes the default, so it is not tested. Leaves undone: a test that has
 * other ways into it stays where it is.
 */
public final class FormSwitches {
    private final FlowGraph graph;
    private final Scales scales;
    private final @Nullable Question[] questions;
    /** For each test that the one before it will absorb, where each key ends up. */
    private final Map<Integer, RangeMap<Label>> absorbed = new HashMap<>();

    private FormSwitches(Function function, Scales scales) {
        graph = FlowGraph.of(function);
        this.scales = scales;
        questions = new Question[graph.size()];
    }

    public static Program run(Program program) {
        Scales scales = new Scales(program);
        return program.mapFunctions(function -> new FormSwitches(function, scales).rewrite());
    }

    private Function rewrite() {
        for (int node = 0; node < graph.size(); node++) {
            questions[node] = Question.of(graph.term(node), scales);
        }
        FunctionBuilder out = FunctionBuilder.editing(graph.function());
        for (int node = graph.size() - 1; node >= 0; node--) {
            Question question = questions[node];
            if (question == null) {
                continue;
            }
            if (continuesChain(node, question)) {
                absorbed.put(node, targets(node, question));
            } else if (graph.term(node) instanceof Term.Switch || absorbs(node)) {
                out.define(graph.label(node), graph.cont(node).withTerm(merge(node, question)));
            }
        }
        return out.build();
    }

    private boolean continuesChain(int node, Question question) {
        int[] sources = graph.predecessors(node);
        Question before = sources.length == 1 ? questions[sources[0]] : null;
        return before != null && before.subject().equals(question.subject()) && before.scale() == question.scale();
    }

    private boolean absorbs(int node) {
        for (int successor : graph.successors(node)) {
            if (absorbed.containsKey(successor)) {
                return true;
            }
        }
        return false;
    }

    private Term merge(int node, Question question) {
        Scale scale = question.scale();
        Scale.Choice<Label> choice = scale.choose(Scale.routes(targets(node, question), scale.domain()));
        return choice.cases().isEmpty()
                ? Term.jump(choice.otherwise())
                : choice.toTerm(question.subject(), target -> target);
    }

    private RangeMap<Label> targets(int node, Question question) {
        int[] successors = graph.successors(node);
        RangeMap<Label> targets = beyond(successors[successors.length - 1]);
        for (int edge = 0; edge < question.cases().size(); edge++) {
            targets = targets.with(question.low(edge), question.high(edge), beyond(successors[edge]));
        }
        return targets;
    }

    private RangeMap<Label> beyond(int node) {
        RangeMap<Label> targets = absorbed.remove(node);
        return targets == null ? RangeMap.uniform(graph.label(node)) : targets;
    }
}
