package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Case;
import matchc.frontend.typed.ModuleStatement;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Named;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a {@code let rec} that would read one of its values before it exists. It follows Reynaud, Scherer and Yallop,
 * "A Practical Mode System for Recursive Definitions", as OCaml does: a value whose shape is evident may store the
 * group's variables or use them later, and any other value may not mention them.
 */
final class RecursiveValues implements TypedExpr.Visitor<List<RecursiveValues.Part>> {
    /** What evaluating an expression does with a variable, from the most harmless on. */
    enum Use {
        DELAYED,
        STORED,
        RETURNED,
        INSPECTED;

        /** The use of a variable that is used as {@code inner} by a part that is used like this. */
        Use compose(Use inner) {
            return this == DELAYED || this == INSPECTED || inner == RETURNED ? this : inner;
        }

        Use max(@Nullable Use other) {
            return other != null && other.compareTo(this) > 0 ? other : this;
        }
    }

    /** A part of an expression, how the whole uses it, and the variables that name its value. */
    record Part(TypedExpr expr, Use use, List<Binder> names) {}

    private final Map<Binder, Use> uses = new LinkedHashMap<>();
    private final Map<Binder, Span> places = new HashMap<>();

    private RecursiveValues() {}

    static void check(List<Statement.RecursiveBinding> group) {
        Set<Binder> members = new HashSet<>();
        for (Statement.RecursiveBinding binding : group) {
            members.add(binding.binder());
        }
        for (Statement.RecursiveBinding binding : group) {
            if (binding.value() instanceof TypedExpr.Function) {
                continue;
            }
            RecursiveValues analysis = new RecursiveValues();
            analysis.walk(binding.value(), Use.RETURNED);
            boolean evident = hasEvidentShape(binding.value(), new HashSet<>());
            for (Map.Entry<Binder, Use> use : analysis.uses.entrySet()) {
                if (members.contains(use.getKey())
                        && (!evident || use.getValue().compareTo(Use.STORED) > 0)) {
                    throw new Rejection(new TypeError.IllFoundedRecursion(
                            binding.value().span(),
                            use.getKey().name(),
                            Objects.requireNonNull(analysis.places.get(use.getKey()))));
                }
            }
        }
    }

    private static boolean hasEvidentShape(TypedExpr expr, Set<Binder> evident) {
        if (expr instanceof TypedExpr.Block block) {
            for (Statement statement : block.statements()) {
                for (Part part : parts(statement)) {
                    if (part.use() == Use.STORED && hasEvidentShape(part.expr(), evident)) {
                        evident.addAll(part.names());
                    }
                }
            }
            return hasEvidentShape(block.result(), evident);
        }
        if (expr instanceof TypedExpr.Variable variable) {
            return evident.contains(variable.binder());
        }
        if (expr instanceof TypedExpr.Construct construct
                && construct.constructor().java() != null) {
            return false;
        }
        return isNewRef(expr)
                || !(expr instanceof TypedExpr.Apply
                        || expr instanceof TypedExpr.Match
                        || expr instanceof TypedExpr.If
                        || expr instanceof TypedExpr.Try
                        || expr instanceof TypedExpr.GetField
                        || expr instanceof TypedExpr.Assert
                        || expr instanceof TypedExpr.Primitive);
    }

    private static boolean isNewRef(TypedExpr expr) {
        return expr instanceof TypedExpr.Apply apply
                && apply.function() instanceof TypedExpr.Primitive primitive
                && primitive.external().name().equals("ref");
    }

    /** Parts come last first, so that the uses of a variable are known before its definition is reached. */
    private void walk(TypedExpr expr, Use use) {
        if (expr instanceof TypedExpr.Variable variable) {
            Use earlier = uses.get(variable.binder());
            if (use.max(earlier) != earlier) {
                uses.put(variable.binder(), use);
                places.put(variable.binder(), variable.span());
            }
        }
        List<Part> parts = expr.accept(this);
        for (int i = parts.size() - 1; i >= 0; i--) {
            Part part = parts.get(i);
            Use strongest = use.compose(part.use());
            for (Binder name : part.names()) {
                strongest = strongest.max(uses.get(name));
            }
            walk(part.expr(), strongest);
        }
    }

    private static List<Part> all(List<TypedExpr> exprs, Use use) {
        List<Part> parts = new ArrayList<>();
        for (TypedExpr expr : exprs) {
            parts.add(new Part(expr, use, List.of()));
        }
        return parts;
    }

    private static List<Part> parts(Statement statement) {
        List<Part> parts = new ArrayList<>();
        if (statement instanceof Statement.Let let) {
            for (Statement.Binding binding : let.bindings()) {
                parts.add(matched(binding.value(), List.of(binding.pattern())));
            }
            return parts;
        }
        if (statement instanceof ModuleStatement) {
            // A functor's body may run, on any application that follows.
            return all(statement.expressions(), Use.INSPECTED);
        }
        // The members of an inner group reach one another, so each counts as used wherever any is.
        List<Binder> names = new ArrayList<>();
        for (Named declared : statement.declared()) {
            if (declared instanceof Binder binder) {
                names.add(binder);
            }
        }
        for (TypedExpr value : statement.expressions()) {
            parts.add(new Part(value, Use.STORED, names));
        }
        return parts;
    }

    private static Part matched(TypedExpr value, List<TypedPattern> patterns) {
        List<Binder> names = new ArrayList<>();
        Use use = Use.STORED;
        for (TypedPattern pattern : patterns) {
            names.addAll(pattern.binders());
            if (!(pattern instanceof TypedPattern.Variable || pattern instanceof TypedPattern.Any)) {
                use = Use.INSPECTED;
            }
        }
        return new Part(value, use, names);
    }

    private static List<Part> clauses(Part first, List<Case> cases) {
        List<Part> parts = new ArrayList<>(List.of(first));
        for (Case clause : cases) {
            if (clause.guard() != null) {
                parts.add(new Part(clause.guard(), Use.INSPECTED, List.of()));
            }
            parts.add(new Part(clause.body(), Use.RETURNED, List.of()));
        }
        return parts;
    }

    @Override
    public List<Part> constant(TypedExpr.Constant expression) {
        return List.of();
    }

    @Override
    public List<Part> formatString(TypedExpr.FormatString expression) {
        return List.of();
    }

    @Override
    public List<Part> variable(TypedExpr.Variable expression) {
        return List.of();
    }

    @Override
    public List<Part> primitive(TypedExpr.Primitive expression) {
        return List.of();
    }

    @Override
    public List<Part> unreachable(TypedExpr.Unreachable expression) {
        return List.of();
    }

    @Override
    public List<Part> function(TypedExpr.Function expression) {
        List<TypedExpr> delayed = new ArrayList<>();
        for (Case clause : expression.cases()) {
            if (clause.guard() != null) {
                delayed.add(clause.guard());
            }
            delayed.add(clause.body());
        }
        return all(delayed, Use.DELAYED);
    }

    @Override
    public List<Part> apply(TypedExpr.Apply expression) {
        List<Part> parts = all(expression.arguments(), isNewRef(expression) ? Use.STORED : Use.INSPECTED);
        parts.add(new Part(expression.function(), Use.INSPECTED, List.of()));
        return parts;
    }

    @Override
    public List<Part> block(TypedExpr.Block expression) {
        List<Part> parts = new ArrayList<>();
        for (Statement statement : expression.statements()) {
            parts.addAll(parts(statement));
        }
        parts.add(new Part(expression.result(), Use.RETURNED, List.of()));
        return parts;
    }

    @Override
    public List<Part> conditional(TypedExpr.If expression) {
        List<Part> parts = all(List.of(expression.otherwise()), Use.RETURNED);
        for (TypedExpr.Branch branch : expression.branches()) {
            parts.add(new Part(branch.condition(), Use.INSPECTED, List.of()));
            parts.add(new Part(branch.body(), Use.RETURNED, List.of()));
        }
        return parts;
    }

    @Override
    public List<Part> match(TypedExpr.Match expression) {
        List<TypedPattern> patterns = new ArrayList<>();
        for (Case clause : expression.cases()) {
            patterns.add(clause.pattern());
        }
        return clauses(matched(expression.scrutinee(), patterns), expression.cases());
    }

    @Override
    public List<Part> tryWith(TypedExpr.Try expression) {
        return clauses(new Part(expression.body(), Use.RETURNED, List.of()), expression.handlers());
    }

    @Override
    public List<Part> tuple(TypedExpr.Tuple expression) {
        return all(expression.elements(), Use.STORED);
    }

    @Override
    public List<Part> construct(TypedExpr.Construct expression) {
        if (expression.constructor().java() != null) {
            return all(expression.arguments(), Use.INSPECTED);
        }
        return all(expression.arguments(), expression.constructor().inlineRecord() == null ? Use.STORED : Use.RETURNED);
    }

    @Override
    public List<Part> newList(TypedExpr.NewList expression) {
        List<Part> parts = all(expression.elements(), Use.STORED);
        parts.add(new Part(expression.tail(), Use.STORED, List.of()));
        return parts;
    }

    @Override
    public List<Part> newArray(TypedExpr.NewArray expression) {
        List<TypedExpr> elements = expression.elements();
        return all(elements, elements.isEmpty() ? Use.STORED : storing(elements.get(0)));
    }

    @Override
    public List<Part> newRecord(TypedExpr.NewRecord expression) {
        List<Part> parts = all(expression.base() == null ? List.of() : List.of(expression.base()), Use.INSPECTED);
        for (TypedExpr.FieldValue field : expression.fields()) {
            parts.add(new Part(field.value(), Use.STORED, List.of()));
        }
        return parts;
    }

    /** Making an array looks at an element that may be a float. */
    private static Use storing(TypedExpr element) {
        Type type = element.type().expanded();
        return (type instanceof Type.Variable && type.row() == null) || type.is(Predefined.FLOAT)
                ? Use.INSPECTED
                : Use.STORED;
    }

    @Override
    public List<Part> getField(TypedExpr.GetField expression) {
        return all(List.of(expression.record()), Use.INSPECTED);
    }

    @Override
    public List<Part> setField(TypedExpr.SetField expression) {
        return all(List.of(expression.record(), expression.value()), Use.INSPECTED);
    }

    @Override
    public List<Part> whileLoop(TypedExpr.While expression) {
        return List.of(
                new Part(expression.condition(), Use.INSPECTED, List.of()),
                new Part(expression.body(), Use.STORED, List.of()));
    }

    @Override
    public List<Part> forLoop(TypedExpr.For expression) {
        List<Part> parts = all(List.of(expression.first(), expression.last()), Use.INSPECTED);
        parts.add(new Part(expression.body(), Use.STORED, List.of()));
        return parts;
    }

    @Override
    public List<Part> assertion(TypedExpr.Assert expression) {
        return all(List.of(expression.condition()), Use.INSPECTED);
    }

    @Override
    public List<Part> lazy(TypedExpr.Lazy expression) {
        return all(
                List.of(expression.body()),
                expression.body() instanceof TypedExpr.Variable ? Use.RETURNED : Use.DELAYED);
    }
}
