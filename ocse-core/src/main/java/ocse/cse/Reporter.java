package ocse.cse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ocse.cases.Question;
import ocse.cases.Scale;
import ocse.cases.Scales;
import ocse.collections.KeySet;
import ocse.ir.Atom;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Var;

/** Puts the pass's steps into the terms of a {@link CseListener}. */
final class Reporter {
    private final CseListener listener;
    private final Expressions expressions;
    private final Scales scales;
    private final Map<Integer, Question> asked = new HashMap<>();

    Reporter(CseListener listener, Expressions expressions, Scales scales) {
        this.listener = listener;
        this.expressions = expressions;
        this.scales = scales;
    }

    CseListener listener() {
        return listener;
    }

    /** Notes how a term's subject is tested, so that its keys can be turned back into cases. */
    void note(Term term) {
        Question question = Question.of(term, scales);
        if (question != null && question.subject() instanceof Var) {
            asked.put(expressions.subject(question), question);
        }
    }

    void forwarded(Arrivals.Group group, Label from, Label to) {
        for (Arrivals.Edge edge : Arrivals.of(group).edges()) {
            if (edge.source() != null) {
                listener.forwarded(edge.source().label, edge.slot(), from, to, describe(edge.facts()));
            }
        }
    }

    CseListener.Knowledge describe(Facts facts) {
        Map<Expr, List<Atom>> available = new LinkedHashMap<>();
        facts.available().forEach((number, values) -> {
            if (expressions.isCurrent(number, facts)) {
                available.put((Expr) expressions.numbered(number), values);
            }
        });
        List<CseListener.Known> values = new ArrayList<>();
        facts.possible().forEach((subject, keys) -> {
            Question question = asked.get(subject);
            if (question != null) {
                describe(question, keys).ifPresent(values::add);
            } else if (subject % 2 == 1
                    && keys.isSingle()
                    && expressions.numbered(subject / 2) instanceof Test.Is test) {
                values.add(new CseListener.Known(test.subject(), List.of(test.which()), keys.first() == 1));
            }
        });
        return new CseListener.Knowledge(available, values);
    }

    private static Optional<CseListener.Known> describe(Question question, KeySet keys) {
        KeySet domain = question.scale().domain();
        List<Scale.Route<Boolean>> routes = new ArrayList<>();
        KeySet rest = domain;
        for (KeySet.Interval inside : keys.within(domain.first(), domain.last()).intervals()) {
            routes.add(new Scale.Route<>(inside.low(), inside.high(), true));
            rest = rest.without(inside.low(), inside.high());
        }
        for (KeySet.Interval outside : rest.intervals()) {
            routes.add(new Scale.Route<>(outside.low(), outside.high(), false));
        }
        Scale.Choice<Boolean> choice = question.scale().choose(routes);
        return choice.cases().isEmpty()
                ? Optional.empty()
                : Optional.of(new CseListener.Known(question.subject(), choice.cases(), choice.otherwise()));
    }
}
