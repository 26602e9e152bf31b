package ocse.dispatch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import ocse.ir.Cont;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Primitive;
import ocse.ir.Program;
import ocse.ir.Region;
import ocse.ir.Role;
import ocse.ir.Term;

/**
 * Instruments a program to count, for each function, its calls and its dispatches. A branch or a switch is one
 * dispatch, and a table lookup is one for each axis.
 *
 * <pre>
 * before:  k1(x): if x is 0 then a else b
 * after:   k1(x): continue k2 count.call:f()    k2: continue k3 count.dispatch:f()    k3: if x is 0 then a else b
 * </pre>
 *
 * It runs after every other pass, since the counters are writes that would hold them back. Leaves undone: the counters
 * are primitives, which the back end must supply.
 */
public final class CountDispatches {
    /** Followed by the name of a function, these two name the primitives that add one to its counters. */
    public static final String CALL = "count.call:";

    public static final String DISPATCH = "count.dispatch:";

    private static final Effects COUNTS = Effects.writing(new Region("counters"));

    private CountDispatches() {}

    public static Program run(Program program) {
        List<Primitive> primitives = new ArrayList<>(program.primitives());
        List<Function> functions = new ArrayList<>();
        for (Function function : program.functions().values()) {
            Primitive call = counter(CALL + function.name());
            Primitive dispatch = counter(DISPATCH + function.name());
            primitives.add(call);
            primitives.add(dispatch);
            functions.add(instrument(function, call, dispatch));
        }
        return Program.of(program.types(), primitives, functions);
    }

    private static Primitive counter(String name) {
        return new Primitive(name, 0, List.of(), COUNTS, Role.PLAIN, Map.of());
    }

    private static Function instrument(Function function, Primitive call, Primitive dispatch) {
        FunctionBuilder out = FunctionBuilder.replacing(function);
        function.conts().forEach((label, cont) -> {
            List<Primitive> counters = new ArrayList<>(Collections.nCopies(dispatches(cont.term()), dispatch));
            if (label.equals(function.entry())) {
                counters.add(call);
            }
            Term term = cont.term();
            for (Primitive counter : counters) {
                Label next = out.add(new Cont(List.of(), term, cont.position()));
                term = new Term.Continue(next, new Expr.Operation(counter, List.of()));
            }
            out.define(label, cont.withTerm(term));
        });
        return out.build();
    }

    private static int dispatches(Term term) {
        if (term instanceof Term.Continue step) {
            return step.expr() instanceof Expr.Lookup lookup ? lookup.axes().size() : 0;
        }
        return term instanceof Term.Raise ? 0 : 1;
    }
}
