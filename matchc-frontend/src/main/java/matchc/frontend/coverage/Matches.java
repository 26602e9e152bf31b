package matchc.frontend.coverage;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Case;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedModule;
import org.jspecify.annotations.Nullable;

/** Finds every place in a module where a value meets patterns. Each visit returns the expressions directly inside. */
final class Matches implements TypedExpr.Visitor<List<TypedExpr>> {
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
            matches.statement(item.statement(), pending);
        }
        while (!pending.isEmpty()) {
            pending.addAll(pending.remove(pending.size() - 1).accept(matches));
        }
        return matches.sites;
    }

    private void statement(Statement statement, List<TypedExpr> inside) {
        if (statement instanceof Statement.Let let) {
            for (Statement.Binding binding : let.bindings()) {
                Case clause = new Case(
                        binding.pattern(),
                        null,
                        binding.value(),
                        binding.pattern().span());
                inside.addAll(site(Kind.BINDING, binding.failureSpan(), List.of(clause), null));
            }
        } else if (statement instanceof Statement.LetRec group) {
            for (Statement.RecursiveBinding binding : group.bindings()) {
                inside.add(binding.value());
            }
        } else if (statement instanceof Statement.Evaluate evaluate) {
            inside.add(evaluate.expression());
        }
    }

    private List<TypedExpr> site(Kind kind, Span span, List<Case> cases, @Nullable TypedExpr subject) {
        sites.add(new Site(kind, span, cases));
        List<TypedExpr> inside = with(List.of(), subject);
        for (Case clause : cases) {
            inside.add(clause.body());
            if (clause.guard() != null) {
                inside.add(clause.guard());
            }
        }
        return inside;
    }

    private static List<TypedExpr> with(List<TypedExpr> some, @Nullable TypedExpr another) {
        List<TypedExpr> all = new ArrayList<>(some);
        if (another != null) {
            all.add(another);
        }
        return all;
    }

    @Override
    public List<TypedExpr> constant(TypedExpr.Constant expression) {
        return List.of();
    }

    @Override
    public List<TypedExpr> formatString(TypedExpr.FormatString expression) {
        return List.of();
    }

    @Override
    public List<TypedExpr> variable(TypedExpr.Variable expression) {
        return List.of();
    }

    @Override
    public List<TypedExpr> primitive(TypedExpr.Primitive expression) {
        return List.of();
    }

    @Override
    public List<TypedExpr> function(TypedExpr.Function expression) {
        return site(Kind.FUNCTION, expression.span(), expression.cases(), null);
    }

    @Override
    public List<TypedExpr> apply(TypedExpr.Apply expression) {
        return with(expression.arguments(), expression.function());
    }

    @Override
    public List<TypedExpr> block(TypedExpr.Block expression) {
        List<TypedExpr> inside = with(List.of(), expression.result());
        for (Statement statement : expression.statements()) {
            statement(statement, inside);
        }
        return inside;
    }

    @Override
    public List<TypedExpr> conditional(TypedExpr.If expression) {
        List<TypedExpr> inside = with(List.of(), expression.otherwise());
        for (TypedExpr.Branch branch : expression.branches()) {
            inside.add(branch.condition());
            inside.add(branch.body());
        }
        return inside;
    }

    @Override
    public List<TypedExpr> match(TypedExpr.Match expression) {
        return site(Kind.MATCH, expression.span(), expression.cases(), expression.scrutinee());
    }

    @Override
    public List<TypedExpr> tryWith(TypedExpr.Try expression) {
        return site(Kind.HANDLERS, expression.span(), expression.handlers(), expression.body());
    }

    @Override
    public List<TypedExpr> tuple(TypedExpr.Tuple expression) {
        return expression.elements();
    }

    @Override
    public List<TypedExpr> construct(TypedExpr.Construct expression) {
        return expression.arguments();
    }

    @Override
    public List<TypedExpr> newList(TypedExpr.NewList expression) {
        return with(expression.elements(), expression.tail());
    }

    @Override
    public List<TypedExpr> newArray(TypedExpr.NewArray expression) {
        return expression.elements();
    }

    @Override
    public List<TypedExpr> newRecord(TypedExpr.NewRecord expression) {
        List<TypedExpr> inside = with(List.of(), expression.base());
        for (TypedExpr.FieldValue field : expression.fields()) {
            inside.add(field.value());
        }
        return inside;
    }

    @Override
    public List<TypedExpr> getField(TypedExpr.GetField expression) {
        return List.of(expression.record());
    }

    @Override
    public List<TypedExpr> setField(TypedExpr.SetField expression) {
        return List.of(expression.record(), expression.value());
    }

    @Override
    public List<TypedExpr> whileLoop(TypedExpr.While expression) {
        return List.of(expression.condition(), expression.body());
    }

    @Override
    public List<TypedExpr> forLoop(TypedExpr.For expression) {
        return List.of(expression.first(), expression.last(), expression.body());
    }

    @Override
    public List<TypedExpr> assertion(TypedExpr.Assert expression) {
        return List.of(expression.condition());
    }

    @Override
    public List<TypedExpr> lazy(TypedExpr.Lazy expression) {
        return List.of(expression.body());
    }

    @Override
    public List<TypedExpr> unreachable(TypedExpr.Unreachable expression) {
        return List.of();
    }
}
