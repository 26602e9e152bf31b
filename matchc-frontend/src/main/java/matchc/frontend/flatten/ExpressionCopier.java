package matchc.frontend.flatten;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.frontend.infer.Packing;
import matchc.frontend.infer.TypeError;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.Namespace;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Case;
import matchc.frontend.typed.External;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.Terms;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.typed.Value;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Field;
import matchc.frontend.types.ModulePath;
import matchc.frontend.types.Named;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/** Copies expressions for a scope, with each name replaced by the copy of the definition that it comes to. */
final class ExpressionCopier implements TypedExpr.Visitor<TypedExpr> {
    private final Shared shared;
    private final Scope scope;
    private final FlatTypes types;
    private final PatternCopier patterns;

    ExpressionCopier(Shared shared, Scope scope) {
        this.shared = shared;
        this.scope = scope;
        this.types = scope.types;
        this.patterns = new PatternCopier(shared, scope, this);
    }

    TypedExpr copy(TypedExpr expression) {
        shared.growth.grow(scope);
        return expression.accept(this);
    }

    TypedPattern copy(TypedPattern pattern) {
        return pattern.accept(patterns);
    }

    private List<TypedExpr> copy(List<TypedExpr> expressions) {
        List<TypedExpr> copies = new ArrayList<>(expressions.size());
        for (TypedExpr expression : expressions) {
            copies.add(copy(expression));
        }
        return copies;
    }

    private List<Case> cases(List<Case> cases) {
        List<Case> copies = new ArrayList<>(cases.size());
        for (Case clause : cases) {
            copies.add(shared.tables.nested(() -> new Case(
                    copy(clause.pattern()),
                    clause.guard() == null ? null : copy(clause.guard()),
                    copy(clause.body()),
                    clause.span())));
        }
        return copies;
    }

    private Type type(TypedExpr expression) {
        return types.apply(expression.type());
    }

    /** The copy of a value or an extension constructor, which has a {@code home} if it is named through a signature. */
    Named use(Named declared, @Nullable ModulePath home, Span span) {
        if (home == null) {
            return shared.copyOf(declared, scope);
        }
        Named copy = shared.member(
                home,
                declared instanceof Constructor ? Namespace.CONSTRUCTORS : Namespace.VALUES,
                declared.name(),
                scope);
        if (copy == null && shared.links) {
            throw TypeError.Misplaced.What.NO_IMPLEMENTATION.at(span);
        }
        RecursiveGroup group = copy != null && shared.undefined.contains(copy) ? shared.awaited.get(copy) : null;
        return copy == null ? declared : group == null ? copy : group.forward(copy, span);
    }

    @Override
    public TypedExpr constant(TypedExpr.Constant expression) {
        return expression;
    }

    @Override
    public TypedExpr formatString(TypedExpr.FormatString expression) {
        return new TypedExpr.FormatString(expression.format(), type(expression), expression.span());
    }

    @Override
    public TypedExpr variable(TypedExpr.Variable expression) {
        ModulePath home = expression.binder().home();
        Span itself = home == null ? null : shared.resolver.selfDefinition(MlModule.of(home), scope);
        if (itself != null) {
            return RecursiveGroup.blank(expression.binder(), itself);
        }
        Named value = use(expression.binder(), home, expression.span());
        if (value instanceof External external
                && external.shortCircuits()
                && home != null
                && Objects.requireNonNull(MlModule.of(home)
                                        .find(
                                                Namespace.VALUES,
                                                expression.binder().name()))
                                .primitive()
                        == null) {
            // A signature has made the operator a plain function.
            Type.Arrow first = (Type.Arrow) external.type().expanded();
            return Terms.forwarding(
                    external, List.of(first, (Type.Arrow) first.result().expanded()), expression.span());
        }
        return value instanceof External external
                ? new TypedExpr.Primitive(external, type(expression), expression.span())
                : new TypedExpr.Variable((Binder) value, type(expression), expression.span());
    }

    @Override
    public TypedExpr primitive(TypedExpr.Primitive expression) {
        TypeDeclaration served = Packing.tableOf(expression.external());
        if (served != null) {
            MemberTable table = types.table(served, expression.span());
            return table != null
                    ? table.whole(expression.span())
                    : MemberTable.of(types.representation(served), expression.span());
        }
        return new TypedExpr.Primitive(
                (External) shared.copyOf(expression.external(), scope), type(expression), expression.span());
    }

    @Override
    public TypedExpr function(TypedExpr.Function expression) {
        return new TypedExpr.Function(cases(expression.cases()), type(expression), expression.span());
    }

    @Override
    public TypedExpr apply(TypedExpr.Apply expression) {
        return new TypedExpr.Apply(
                copy(expression.function()), copy(expression.arguments()), type(expression), expression.span());
    }

    @Override
    public TypedExpr block(TypedExpr.Block expression) {
        return shared.tables.nested(() -> copyBlock(expression));
    }

    private TypedExpr copyBlock(TypedExpr.Block expression) {
        List<Item> items = new ArrayList<>();
        StatementCopier copier = new StatementCopier(shared, scope, false, items);
        for (Statement statement : expression.statements()) {
            copier.copy(statement, List.of());
        }
        List<Statement> statements = new ArrayList<>(items.size());
        for (Item item : items) {
            statements.add(item.statement());
        }
        TypedExpr result = copy(expression.result());
        // An empty block has only changed a type.
        return statements.isEmpty()
                ? result
                : new TypedExpr.Block(statements, result, type(expression), expression.span());
    }

    @Override
    public TypedExpr conditional(TypedExpr.If expression) {
        List<TypedExpr.Branch> branches = new ArrayList<>();
        for (TypedExpr.Branch branch : expression.branches()) {
            branches.add(new TypedExpr.Branch(copy(branch.condition()), copy(branch.body())));
        }
        return new TypedExpr.If(branches, copy(expression.otherwise()), type(expression), expression.span());
    }

    @Override
    public TypedExpr match(TypedExpr.Match expression) {
        return new TypedExpr.Match(
                copy(expression.scrutinee()), cases(expression.cases()), type(expression), expression.span());
    }

    @Override
    public TypedExpr tryWith(TypedExpr.Try expression) {
        return new TypedExpr.Try(
                copy(expression.body()), cases(expression.handlers()), type(expression), expression.span());
    }

    @Override
    public TypedExpr tuple(TypedExpr.Tuple expression) {
        return new TypedExpr.Tuple(copy(expression.elements()), type(expression), expression.span());
    }

    @Override
    public TypedExpr construct(TypedExpr.Construct expression) {
        Constructor constructor = expression.constructor();
        Span span = expression.span();
        List<TypedExpr> arguments = copy(expression.arguments());
        MemberTable table = types.table(constructor, span);
        if (table != null) {
            return table.construct(constructor, arguments, type(expression), span);
        }
        Named copy = constructor.isPolymorphic()
                ? shared.tags.use(
                        constructor, arguments.stream().map(TypedExpr::type).toList(), expression.type(), span)
                : constructor(constructor, span);
        return copy instanceof Constructor known
                ? new TypedExpr.Construct(known, arguments, type(expression), span)
                : new TypedExpr.Apply(
                        Terms.primitive("%fst", span, Terms.use((Value) copy, span)),
                        List.of(Terms.gathered(arguments, span)),
                        type(expression),
                        span);
    }

    /** The copy of a constructor. For one that a first-class module holds, the pair of functions that apply it and test for it. */
    Named constructor(Constructor constructor, Span span) {
        return constructor.isException() ? use(constructor, constructor.home(), span) : types.constructor(constructor);
    }

    @Override
    public TypedExpr newList(TypedExpr.NewList expression) {
        return new TypedExpr.NewList(
                copy(expression.elements()), copy(expression.tail()), type(expression), expression.span());
    }

    @Override
    public TypedExpr newArray(TypedExpr.NewArray expression) {
        return new TypedExpr.NewArray(copy(expression.elements()), type(expression), expression.span());
    }

    @Override
    public TypedExpr newRecord(TypedExpr.NewRecord expression) {
        MemberTable table = types.table(expression.declaration(), expression.span());
        if (table != null) {
            return newRecord(expression, table);
        }
        List<TypedExpr.FieldValue> fields = new ArrayList<>();
        for (TypedExpr.FieldValue field : expression.fields()) {
            fields.add(new TypedExpr.FieldValue(types.field(field.field()), copy(field.value())));
        }
        return new TypedExpr.NewRecord(
                types.representation(expression.declaration()),
                expression.base() == null ? null : copy(expression.base()),
                fields,
                type(expression),
                expression.span());
    }

    private TypedExpr newRecord(TypedExpr.NewRecord expression, MemberTable table) {
        Span span = expression.span();
        List<Statement> statements = new ArrayList<>();
        TypedExpr base = expression.base() == null ? null : Terms.named(copy(expression.base()), statements);
        Map<Integer, TypedExpr> given = new HashMap<>();
        for (TypedExpr.FieldValue field : expression.fields()) {
            given.put(field.field().index(), copy(field.value()));
        }
        List<TypedExpr> values = new ArrayList<>();
        for (Field field : expression.declaration().fields()) {
            TypedExpr value = given.get(field.index());
            values.add(value != null ? value : table.get(Objects.requireNonNull(base), field, Terms.unknown(), span));
        }
        return Terms.block(statements, table.make(expression.declaration(), values, type(expression), span));
    }

    @Override
    public TypedExpr getField(TypedExpr.GetField expression) {
        MemberTable table = types.table(expression.field().owner(), expression.span());
        if (table != null) {
            return table.get(copy(expression.record()), expression.field(), type(expression), expression.span());
        }
        return new TypedExpr.GetField(
                copy(expression.record()), types.field(expression.field()), type(expression), expression.span());
    }

    @Override
    public TypedExpr setField(TypedExpr.SetField expression) {
        MemberTable table = types.table(expression.field().owner(), expression.span());
        if (table != null) {
            return table.set(
                    copy(expression.record()), expression.field(), copy(expression.value()), expression.span());
        }
        return new TypedExpr.SetField(
                copy(expression.record()),
                types.field(expression.field()),
                copy(expression.value()),
                expression.type(),
                expression.span());
    }

    @Override
    public TypedExpr whileLoop(TypedExpr.While expression) {
        return new TypedExpr.While(
                copy(expression.condition()), copy(expression.body()), expression.type(), expression.span());
    }

    @Override
    public TypedExpr forLoop(TypedExpr.For expression) {
        return new TypedExpr.For(
                (Binder) shared.define(expression.index(), scope),
                copy(expression.first()),
                copy(expression.last()),
                expression.upward(),
                copy(expression.body()),
                expression.type(),
                expression.span());
    }

    @Override
    public TypedExpr assertion(TypedExpr.Assert expression) {
        return new TypedExpr.Assert(copy(expression.condition()), type(expression), expression.span());
    }

    @Override
    public TypedExpr lazy(TypedExpr.Lazy expression) {
        return new TypedExpr.Lazy(copy(expression.body()), type(expression), expression.span());
    }

    @Override
    public TypedExpr unreachable(TypedExpr.Unreachable expression) {
        return new TypedExpr.Unreachable(type(expression), expression.span());
    }
}
