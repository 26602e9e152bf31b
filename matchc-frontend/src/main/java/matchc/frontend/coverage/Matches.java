package matchc.frontend.coverage;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Case;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.Subexpressions;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedModule;

/** Finds every place in a module where a value meets patterns. */
final class Matches {
    enum Kind {
        MATCH,
        FUNCTION,
        HANDLERS,
        BINDING
    }

    /** Some clauses, and where a value that they miss is reported. */
    record Site(Kind kind, Span span, List<Case> cases) {}

    private final List<Site> sites = new ArrayList<>();

    private Matches() {}

    static List<Site> in(TypedModule module) {
        Matches matches = new Matches();
        List<TypedExpr> pending = new ArrayList<>();
        for (Item item : module.items()) {
            matches.addBindings(item.statement());
            pending.addAll(item.statement().expressions());
        }
        while (!pending.isEmpty()) {
            TypedExpr expression = pending.remove(pending.size() - 1);
            matches.add(expression);
            pending.addAll(Subexpressions.of(expression));
        }
        return matches.sites;
    }

    private void add(TypedExpr expression) {
        if (expression instanceof TypedExpr.Function function) {
            sites.add(new Site(Kind.FUNCTION, function.span(), function.cases()));
        } else if (expression instanceof TypedExpr.Match match) {
            sites.add(new Site(Kind.MATCH, match.span(), match.cases()));
        } else if (expression instanceof TypedExpr.Try attempt) {
            sites.add(new Site(Kind.HANDLERS, attempt.span(), attempt.handlers()));
        } else if (expression instanceof TypedExpr.Block block) {
            for (Statement statement : block.statements()) {
                addBindings(statement);
            }
        }
    }

    private void addBindings(Statement statement) {
        if (statement instanceof Statement.Let let) {
            for (Statement.Binding binding : let.bindings()) {
                Case clause = new Case(
                        binding.pattern(),
                        null,
                        binding.value(),
                        binding.pattern().span());
                sites.add(new Site(Kind.BINDING, binding.failureSpan(), List.of(clause)));
            }
        }
    }
}
