package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import matchc.frontend.expand.declare.DataTypes;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Case;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Named;
import matchc.frontend.types.Predefined;
import ocse.ir.Atom;
import ocse.ir.Label;
import ocse.ir.Var;

/** Expands clauses into the chain of figure 2: each makes all its own tests and loads, and fails to the next. */
final class Matches {
    private final Body body;
    private final Code code;

    Matches(Body body) {
        this.body = body;
        this.code = body.code;
    }

    /** Matches the arguments of a function and returns the value of its body. */
    void function(List<TypedExpr.Function> levels, List<Var> arguments) {
        int last = levels.size() - 1;
        for (int i = 0; i < last; i++) {
            code.at(levels.get(i).span());
            bind(
                    levels.get(i).cases().get(0).pattern(),
                    arguments.get(i),
                    levels.get(i).span());
        }
        TypedExpr.Function function = levels.get(last);
        code.at(function.span());
        if (function.cases().size() > 1) {
            note(function.span(), function.cases());
        }
        clauses(function.cases(), arguments.get(last), code.returning());
        failAt(function.span());
    }

    /** Goes on with the variables of a pattern bound, or raises {@code Match_failure}. */
    void bind(TypedPattern pattern, Atom value, Span failureSpan) {
        Label failure = code.label();
        Patterns.match(body, pattern, value, failure);
        JavaPatterns.takeTails(body, 0).forEach(tail -> tail.bind(body));
        if (code.isTargeted(failure)) {
            Label success = code.label();
            code.jump(success);
            code.enter(failure);
            failAt(failureSpan);
            code.enter(success);
        }
    }

    void match(TypedExpr.Match match, Destination destination) {
        note(match.span(), match.cases());
        for (Case clause : match.cases()) {
            if (clause.exceptionPart().isPresent()) {
                matchOrHandle(match, destination);
                return;
            }
        }
        clauses(match.cases(), scrutinee(match.scrutinee()), destination);
        failAt(match.span());
    }

    /** Evaluates what is matched. Here alone, {@code ocamlc} goes through a tuple from left to right. */
    Atom scrutinee(TypedExpr scrutinee) {
        if (!(scrutinee instanceof TypedExpr.Tuple tuple)) {
            return body.value(scrutinee);
        }
        List<Atom> elements = new ArrayList<>();
        for (TypedExpr element : tuple.elements()) {
            elements.add(body.value(element));
        }
        return body.construct(body.types.tuple(elements.size()), elements);
    }

    void tryWith(TypedExpr.Try attempt, Destination destination) {
        note(attempt.span(), attempt.handlers());
        Label handler = code.label();
        code.deliver(
                guarded(
                        attempt.body(),
                        attempt.handlers().stream().map(Case::pattern).toList(),
                        handler),
                destination);
        Var exception = code.variable("exn", DataTypes.EXN);
        code.enter(handler, exception);
        clauses(attempt.handlers(), exception, destination);
        code.raise(exception);
    }

    private Atom guarded(TypedExpr expression, List<TypedPattern> caught, Label handler) {
        Label outer = code.handleWith(handler);
        Atom value = new CatchAlls(body).value(expression, caught);
        code.handleWith(outer);
        return value;
    }

    /** Leaves open the cont that is reached when no clause fits. */
    private void clauses(List<Case> cases, Atom subject, Destination destination) {
        for (Case clause : cases) {
            Label next = test(clause, clause.pattern(), subject);
            body.send(clause.body(), destination);
            code.enter(next);
        }
    }

    /** Goes on if the pattern and the clause's guard fit, and gives the label that is reached if they do not. */
    private Label test(Case clause, TypedPattern pattern, Atom subject) {
        Label next = code.label();
        Patterns.match(body, pattern, subject, next);
        List<JavaPatterns.Tail> tails = JavaPatterns.takeTails(body, 0);
        if (clause.guard() != null) {
            List<Named> inGuard = tails.isEmpty() ? List.of() : body.definitions.captures(clause.guard());
            tails.stream().filter(tail -> inGuard.contains(tail.binder())).forEach(tail -> tail.bind(body));
            tails.removeIf(tail -> inGuard.contains(tail.binder()));
            body.require(clause.guard(), next);
        }
        tails.forEach(tail -> tail.bind(body));
        return next;
    }

    /** Two chains, for a value and for an exception. Each body stands once, at a join, since both may lead to it. */
    private void matchOrHandle(TypedExpr.Match match, Destination destination) {
        Label handler = code.label();
        List<Case> cases = match.cases();
        List<TypedPattern> caught = cases.stream()
                .flatMap(clause -> clause.exceptionPart().stream())
                .toList();
        Atom value = guarded(match.scrutinee(), caught, handler);
        List<Join> arms = new ArrayList<>();
        for (Case clause : cases) {
            Join arm = new Join(body, clause.pattern().binders());
            arms.add(arm);
            tryPart(clause, clause.valuePart(), value, arm);
        }
        failAt(match.span());
        Var exception = code.variable("exn", DataTypes.EXN);
        code.enter(handler, exception);
        for (int i = 0; i < cases.size(); i++) {
            tryPart(cases.get(i), cases.get(i).exceptionPart(), exception, arms.get(i));
        }
        code.raise(exception);
        for (int i = 0; i < cases.size(); i++) {
            arms.get(i).enter();
            body.send(cases.get(i).body(), destination);
        }
    }

    private void tryPart(Case clause, Optional<TypedPattern> part, Atom subject, Join arm) {
        if (part.isPresent()) {
            Label next = test(clause, part.get(), subject);
            arm.jump();
            code.enter(next);
        }
    }

    private void failAt(Span span) {
        if (!code.abandonIfUnreached()) {
            body.raiseAt(Predefined.MATCH_FAILURE, span);
        }
    }

    private void note(Span span, List<Case> cases) {
        if (body.context.modules.owner(span) != null) {
            List<Expansion.Clause> clauses = new ArrayList<>();
            for (Case clause : cases) {
                clauses.add(new Expansion.Clause(
                        clause.span(), clause.pattern().span(), clause.body().span()));
            }
            body.context.matches.add(new Expansion.MatchSite(body.name, span, clauses));
        }
    }
}
