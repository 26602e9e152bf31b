package ocse.cse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ocse.cases.Scale;
import ocse.collections.KeySet;
import ocse.ir.Atom;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Var;

/** Puts the edits of the graph into the terms of a {@link CseListener}. */
final class Reporter implements Observer {
    private final CseListener listener;
    private final Equiv equiv;

    Reporter(CseListener listener, Equiv equiv) {
        this.listener = listener;
        this.equiv = equiv;
    }

    @Override
    public void began(Visit visit) {
        listener.visiting(visit.label, visit.parameters, visit.term, describe(visit.preds.meet()));
    }

    @Override
    public void pruned(Visit visit) {
        listener.pruned(visit.label);
    }

    @Override
    public void forwarded(Visit from, Preds.Bundle edges, Label target) {
        for (Preds.Edge edge : Preds.of(List.of(edges)).edges()) {
            listener.forwarded(describe(edge), from.label, target, describe(edge.facts()));
        }
    }

    @Override
    public void rewritten(Visit visit, Term before) {
        if (!visit.term.equals(before)) {
            listener.rewritten(visit.label, before, visit.term, describe(visit.preds.meet()));
        }
    }

    @Override
    public void substituted(Var parameter, Atom value) {
        listener.substituted(parameter, value);
    }

    @Override
    public void elided(Visit jump, Label successor) {
        listener.elided(jump.label, successor, jump.parameters, jump.isPinned);
    }

    @Override
    public void copied(Visit original, Visit copy) {
        List<CseListener.Edge> edges =
                copy.preds.edges().stream().map(Reporter::describe).toList();
        listener.copied(original.label, copy.label, edges, describe(copy.preds.meet()));
    }

    @Override
    public void merged(Visit copy, Label equal) {
        listener.merged(copy.label, equal);
    }

    @Override
    public void inserted(Visit step, Label before, Visit visit) {
        Term.Continue term = (Term.Continue) step.term;
        listener.inserted(
                step.label,
                before,
                new Term.Continue(visit.label, term.expr(), term.handler()),
                visit.parameters.get(0));
    }

    private static CseListener.Edge describe(Preds.Edge edge) {
        return new CseListener.Edge(requireNonNull(edge.source()).label, edge.slot());
    }

    private CseListener.Knowledge describe(Facts facts) {
        Map<Expr, List<Atom>> available = new LinkedHashMap<>();
        facts.avail().forEach((number, values) -> available.put((Expr) equiv.numbered(number), values));
        List<CseListener.Known> values = new ArrayList<>();
        facts.bool().forEach((number, keys) -> {
            if (equiv.numbered(number) instanceof Equiv.Subject subject) {
                describe(subject, keys).ifPresent(values::add);
            } else if (keys.isSingle() && equiv.numbered(number) instanceof Test.Is test) {
                values.add(new CseListener.Known(test.subject(), List.of(test.which()), keys.first() == 0));
            }
        });
        return new CseListener.Knowledge(available, values);
    }

    private static Optional<CseListener.Known> describe(Equiv.Subject subject, KeySet keys) {
        List<Scale.Route<Boolean>> routes = new ArrayList<>();
        KeySet rest = subject.scale().domain();
        for (KeySet.Interval inside : keys.intervals()) {
            routes.add(new Scale.Route<>(inside.low(), inside.high(), true));
            rest = rest.without(inside.low(), inside.high());
        }
        for (KeySet.Interval outside : rest.intervals()) {
            routes.add(new Scale.Route<>(outside.low(), outside.high(), false));
        }
        Scale.Choice<Boolean> choice = subject.scale().choose(routes);
        return choice.cases().isEmpty()
                ? Optional.empty()
                : Optional.of(new CseListener.Known(subject.atom(), choice.cases(), choice.otherwise()));
    }
}
