package matchc.frontend.coverage;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Case;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.ModuleStatement;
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
    record Site(Kind kind, Span span, List<Case> cases, List<String> modulePath) {}

    private final List<Site> sites = new ArrayList<>();

    private Matches() {}

    static List<Site> in(TypedModule module) {
        Matches matches = new Matches();
        for (Item item : module.items()) {
            matches.add(item.statement(), item.modulePath());
        }
        return matches.sites;
    }

    private void add(Statement statement, List<String> modulePath) {
        if (statement instanceof ModuleStatement module) {
            module.items().forEach(item -> add(item.statement(), item.modulePath()));
            return;
        }
        if (statement instanceof Statement.Let let) {
            for (Statement.Binding binding : let.bindings()) {
                Case clause = new Case(
                        binding.pattern(),
                        null,
                        binding.value(),
                        binding.pattern().span(),
                        binding.context());
                sites.add(new Site(Kind.BINDING, binding.failureSpan(), List.of(clause), modulePath));
            }
        }
        List<TypedExpr> pending = new ArrayList<>(statement.expressions());
        while (!pending.isEmpty()) {
            pending.addAll(add(pending.remove(pending.size() - 1), modulePath));
        }
    }

    /** Gives the parts of the expression that are still to be searched. */
    private List<TypedExpr> add(TypedExpr expression, List<String> modulePath) {
        if (expression instanceof TypedExpr.Function function) {
            sites.add(new Site(Kind.FUNCTION, function.span(), function.cases(), modulePath));
        } else if (expression instanceof TypedExpr.Match match) {
            sites.add(new Site(Kind.MATCH, match.span(), match.cases(), modulePath));
        } else if (expression instanceof TypedExpr.Try attempt) {
            sites.add(new Site(Kind.HANDLERS, attempt.span(), attempt.handlers(), modulePath));
        } else if (expression instanceof TypedExpr.Block block) {
            for (Statement statement : block.statements()) {
                add(statement, modulePath);
            }
            return List.of(block.result());
        }
        return Subexpressions.of(expression);
    }
}
