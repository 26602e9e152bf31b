package matchc.frontend.flatten;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import matchc.frontend.infer.Packing;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Terms;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.typed.Value;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Named;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;

/** Copies patterns for a scope, and defines the copies of their variables. */
final class PatternCopier implements TypedPattern.Visitor<TypedPattern> {
    private final Shared shared;
    private final Scope scope;
    private final ExpressionCopier expressions;

    PatternCopier(Shared shared, Scope scope, ExpressionCopier expressions) {
        this.shared = shared;
        this.scope = scope;
        this.expressions = expressions;
    }

    private List<TypedPattern> parts(TypedPattern pattern) {
        List<TypedPattern> copies = new ArrayList<>();
        for (TypedPattern part : pattern.parts()) {
            shared.growth.grow(scope);
            copies.add(part.accept(this));
        }
        return copies;
    }

    private Type type(TypedPattern pattern) {
        return scope.types.apply(pattern.type());
    }

    @Override
    public TypedPattern any(TypedPattern.Any pattern) {
        return new TypedPattern.Any(type(pattern), pattern.span());
    }

    @Override
    public TypedPattern variable(TypedPattern.Variable pattern) {
        Binder copy = (Binder) shared.define(pattern.binder(), scope);
        TypeDeclaration served = Packing.tableOf(pattern.binder());
        if (served != null) {
            shared.tables.bind(scope.types.representation(served), copy);
            return Terms.binding(copy);
        }
        return new TypedPattern.Variable(copy, type(pattern), pattern.span());
    }

    @Override
    public TypedPattern alias(TypedPattern.Alias pattern) {
        return new TypedPattern.Alias(
                pattern.pattern().accept(this),
                (Binder) shared.define(pattern.binder(), scope),
                type(pattern),
                pattern.span());
    }

    @Override
    public TypedPattern constant(TypedPattern.Constant pattern) {
        return pattern;
    }

    @Override
    public TypedPattern charRange(TypedPattern.CharRange pattern) {
        return pattern;
    }

    @Override
    public TypedPattern tuple(TypedPattern.Tuple pattern) {
        return new TypedPattern.Tuple(parts(pattern), type(pattern), pattern.span());
    }

    @Override
    public TypedPattern construct(TypedPattern.Construct pattern) {
        Constructor constructor = pattern.constructor();
        if (constructor == Predefined.CONS) {
            return cells(pattern);
        }
        Span span = pattern.span();
        List<TypedPattern> arguments = parts(pattern);
        MemberTable table = scope.types.table(constructor, span);
        if (table != null) {
            return table.match(constructor, arguments, type(pattern), span);
        }
        Named copy = constructor.isPolymorphic()
                ? shared.tags.use(
                        constructor, arguments.stream().map(TypedPattern::type).toList(), pattern.type(), span)
                : expressions.constructor(constructor, span);
        if (copy instanceof Constructor known) {
            return new TypedPattern.Construct(known, arguments, type(pattern), span);
        }
        TypedPattern found = new TypedPattern.Construct(
                Predefined.SOME, List.of(Terms.scattered(arguments, span)), Terms.unknown(), span);
        return new TypedPattern.View(
                Terms.primitive("%snd", span, Terms.use((Value) copy, span)), found, type(pattern), span);
    }

    /** Follows the cells of a list pattern in a loop, since it may have a million. */
    private TypedPattern cells(TypedPattern.Construct first) {
        List<TypedPattern> cells = new ArrayList<>();
        TypedPattern rest = first;
        for (;
                rest instanceof TypedPattern.Construct cell && cell.constructor() == Predefined.CONS;
                rest = cell.arguments().get(1)) {
            cells.add(cell);
        }
        TypedPattern list = rest.accept(this);
        for (int i = cells.size() - 1; i >= 0; i--) {
            TypedPattern cell = cells.get(i);
            list = new TypedPattern.Construct(
                    Predefined.CONS, List.of(cell.parts().get(0).accept(this), list), type(cell), cell.span());
        }
        return list;
    }

    @Override
    public TypedPattern fields(TypedPattern.Fields pattern) {
        MemberTable table = scope.types.table(pattern.declaration(), pattern.span());
        if (table != null) {
            List<TypedPattern> all = new ArrayList<>(Collections.nCopies(
                    pattern.declaration().fields().size(), new TypedPattern.Any(Terms.unknown(), pattern.span())));
            for (TypedPattern.FieldPattern field : pattern.fields()) {
                all.set(field.field().index(), field.pattern().accept(this));
            }
            return table.match(pattern.declaration(), all, type(pattern), pattern.span());
        }
        List<TypedPattern.FieldPattern> fields = new ArrayList<>();
        for (TypedPattern.FieldPattern field : pattern.fields()) {
            fields.add(new TypedPattern.FieldPattern(
                    scope.types.field(field.field()), field.pattern().accept(this)));
        }
        return new TypedPattern.Fields(
                scope.types.representation(pattern.declaration()), fields, type(pattern), pattern.span());
    }

    @Override
    public TypedPattern array(TypedPattern.Array pattern) {
        return new TypedPattern.Array(parts(pattern), type(pattern), pattern.span());
    }

    @Override
    public TypedPattern or(TypedPattern.Or pattern) {
        return new TypedPattern.Or(parts(pattern), type(pattern), pattern.span());
    }

    @Override
    public TypedPattern lazy(TypedPattern.Lazy pattern) {
        return new TypedPattern.Lazy(pattern.forced().accept(this), type(pattern), pattern.span());
    }

    @Override
    public TypedPattern raised(TypedPattern.Raised pattern) {
        return new TypedPattern.Raised(pattern.exception().accept(this), pattern.type(), pattern.span());
    }
}
