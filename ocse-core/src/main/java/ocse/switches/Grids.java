package ocse.switches;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ocse.analysis.UndefinedVariables;
import ocse.cases.Cases;
import ocse.cases.Question;
import ocse.cases.Scales;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Term;
import org.jspecify.annotations.Nullable;

/**
 * Offers each {@link Grid} of a program to a pass, from the outermost switch inwards. A table looks at all its subjects,
 * even where the nest did not. So an inner subject that some arm ignores must be annotated with the type of its cases, and
 * must never be undefined.
 */
final class Grids {
    /** What a pass does with a grid. */
    interface Rewriter {
        /** Gives the root a new term, or declines. Then it is offered the grid with one axis less. */
        boolean rewrite(Label root, Grid grid, Function function, FunctionBuilder out);
    }

    private final Program program;
    private final Scales scales;
    private final Rewriter rewriter;
    private @Nullable UndefinedVariables undefined;

    private Grids(Program program, Rewriter rewriter) {
        this.program = program;
        scales = new Scales(program);
        this.rewriter = rewriter;
    }

    static Program rewrite(Program program, Rewriter rewriter) {
        return program.mapFunctions(new Grids(program, rewriter)::rewrite);
    }

    private Function rewrite(Function function) {
        if (function.conts().values().stream().noneMatch(cont -> cont.term() instanceof Term.Switch)) {
            return function;
        }
        FunctionBuilder out = FunctionBuilder.editing(function);
        Set<Label> seen = new HashSet<>(List.of(function.entry(), function.tail()));
        Deque<Label> pending = new ArrayDeque<>(List.of(function.entry()));
        while (!pending.isEmpty()) {
            Label label = pending.pop();
            if (function.conts().containsKey(label) && function.cont(label).term() instanceof Term.Switch) {
                for (Grid grid : Grid.at(label, function, scales, question -> isHarmless(question, function))) {
                    if (rewriter.rewrite(label, grid, function, out)) {
                        break;
                    }
                }
            }
            for (Label next : out.cont(label).term().successors()) {
                if (seen.add(next)) {
                    pending.push(next);
                }
            }
        }
        return out.build();
    }

    /** Whether the subject is sure to have a key on the question's scale, whichever path was taken. */
    private boolean isHarmless(Question question, Function function) {
        if (undefined == null) {
            undefined = UndefinedVariables.of(program);
        }
        return question.subject().type().equals(Cases.type(question.cases().get(0)))
                && !undefined.mayBeUndefined(question.subject(), function);
    }
}
