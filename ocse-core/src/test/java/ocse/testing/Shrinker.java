package ocse.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import ocse.Verifier;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Type;

/** Makes a program that shows a fault smaller, one edit at a time, for as long as it still shows the fault. */
public final class Shrinker {
    /** Keeps the report of a failure from taking more than some seconds. */
    private static final int MAX_ATTEMPTS = 4000;

    private final Predicate<Program> fails;
    private Program smallest;
    private int attempts;

    private Shrinker(Program program, Predicate<Program> fails) {
        this.fails = fails;
        smallest = program;
    }

    /** The predicate sees only well-formed programs. */
    public static Program shrink(Program program, Predicate<Program> fails) {
        Shrinker shrinker = new Shrinker(program, fails);
        Program before;
        do {
            before = shrinker.smallest;
            shrinker.sweep();
        } while (!shrinker.smallest.equals(before));
        return shrinker.smallest;
    }

    private void sweep() {
        List<String> names = new ArrayList<>(smallest.functions().keySet());
        Collections.reverse(names);
        for (String name : names) {
            List<Function> others = new ArrayList<>(smallest.functions().values());
            others.removeIf(function -> function.name().equals(name));
            if (name.equals(RandomPrograms.MAIN) || !attempt(smallest.withFunctions(others))) {
                List.copyOf(smallest.function(name).conts().keySet()).forEach(label -> simplify(name, label));
            }
        }
    }

    private void simplify(String name, Label label) {
        Function function = smallest.function(name);
        Cont cont = function.conts().get(label);
        if (cont == null) {
            return;
        }
        for (Term simpler : simplerTerms(function, cont.term())) {
            FunctionBuilder edited = FunctionBuilder.editing(function);
            edited.define(label, cont.withTerm(simpler));
            Function replacement = edited.build();
            if (!simpler.equals(cont.term())
                    && attempt(smallest.mapFunctions(each -> each.name().equals(name) ? replacement : each))) {
                return;
            }
        }
    }

    private static List<Term> simplerTerms(Function function, Term term) {
        List<Term> terms = new ArrayList<>();
        if (function.header().result().equals(Type.INT)) {
            terms.add(Term.jump(function.tail(), Constant.of(0)));
        }
        if (!(term instanceof Term.Continue step)) {
            term.successors().stream().distinct().forEach(target -> terms.add(Term.jump(target)));
        } else if (!step.next().equals(function.tail())) {
            // Skipping the step verifies only if nothing uses its values.
            Cont next = function.cont(step.next());
            if (!next.term().successors().contains(step.next())) {
                terms.add(next.term());
            }
            if (next.parameters().stream()
                    .allMatch(parameter -> parameter.type().equals(Type.INT))) {
                terms.add(Term.jump(
                        step.next(), Collections.nCopies(next.parameters().size(), Constant.of(1))));
            }
            terms.add(new Term.Continue(step.next(), step.expr()));
        }
        return terms;
    }

    private boolean attempt(Program candidate) {
        boolean kept = attempts < MAX_ATTEMPTS && Verifier.check(candidate).isEmpty() && stillFails(candidate);
        if (kept) {
            smallest = candidate;
        }
        return kept;
    }

    private boolean stillFails(Program candidate) {
        attempts++;
        return fails.test(candidate);
    }
}
