package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.Namespace;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Pattern;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Row;
import matchc.frontend.types.Type;
import matchc.frontend.unify.Clash;
import matchc.frontend.unify.Expected;
import matchc.frontend.unify.Mismatch;
import matchc.frontend.unify.Rows;
import org.jspecify.annotations.Nullable;

/** Checks the tags of polymorphic variants, in expressions and in patterns. */
final class Tags {
    private Tags() {}

    static TypedExpr construct(Inference inference, Expr.Tag expr, Environment env, Expected expected) {
        String name = expr.tag().text();
        Row known = expected.type().tags();
        Row.Tag tag = known == null ? null : known.tags().get(name);
        TypedExpr argument = null;
        Type type = null;
        if (expr.argument() != null) {
            type = tag != null && tag.required() && !tag.constant()
                    ? tag.arguments().get(0)
                    : inference.solver().fresh();
            argument = Arguments.check(inference, expr.argument(), env, expected.part(type));
        }
        inference.require(expr.span(), single(inference, name, Row.Tag.of(true, type)), expected);
        return new TypedExpr.Construct(
                Predefined.tag(name, argument != null),
                argument == null ? List.of() : List.of(argument),
                expected.type(),
                expr.span());
    }

    private static Type single(Inference inference, String name, Row.Tag tag) {
        Row row = new Row(false);
        row.put(name, tag);
        return row.asType(inference.solver().level());
    }

    /**
     * Requires the matched type to allow a tag, with an argument of a type or without one. Whether it must also have that
     * tag is for {@link VariantBounds} to say.
     */
    static void allow(Inference inference, String name, @Nullable Type argument, Expected matched, Span span) {
        Type pattern = single(inference, name, Row.Tag.of(false, argument));
        Type shown = single(inference, name, Row.Tag.of(true, argument));
        inference.require(span, pattern, matched, Mismatch.Subject.PATTERN);
        Row row = Objects.requireNonNull(matched.type().tags());
        Row.Tag tag = row.tags().get(name);
        if (tag == null && matched.type().expanded() instanceof Type.Variable variant && !Rows.isFixed(variant)) {
            // The type has already ruled the tag out, so the pattern is only unused.
            return;
        }
        if (tag == null || (argument == null ? !tag.arguments().isEmpty() : tag.constant())) {
            inference.reject(
                    new Clash(tag == null ? Clash.Kind.EXTRA_TAG : Clash.Kind.TAG_ARITY, shown, matched.type(), name),
                    span,
                    shown,
                    matched,
                    Mismatch.Subject.PATTERN);
        } else if (argument != null) {
            for (Type other : tag.arguments()) {
                inference.require(span, argument, Expected.of(other), Mismatch.Subject.PATTERN);
            }
            if (tag.arguments().size() > 1) {
                row.put(name, Row.Tag.of(tag.required(), argument));
            }
        }
    }

    /** {@code #t}, as a choice among the tags of {@code t}. */
    static TypedPattern allOf(Inference inference, Pattern.TagsOf pattern, Environment env, Expected matched) {
        Span span = pattern.span();
        Row row = inference
                .solver()
                .freshInstance(inference.names().find(Namespace.TYPES, pattern.type(), env))
                .expanded()
                .row();
        if (row == null || !row.isExact() || row.tags().isEmpty()) {
            throw TypeError.Misplaced.What.NOT_A_VARIANT.at(pattern.type().span());
        }
        List<TypedPattern> alternatives = new ArrayList<>();
        row.tags().forEach((name, tag) -> {
            allow(inference, name, tag.constant() ? null : tag.arguments().get(0), matched, span);
            List<TypedPattern> arguments = tag.constant()
                    ? List.of()
                    : List.of(new TypedPattern.Any(tag.arguments().get(0), span));
            alternatives.add(new TypedPattern.Construct(
                    Predefined.tag(name, !tag.constant()),
                    arguments,
                    matched.type().expanded(),
                    span));
        });
        return alternatives.size() == 1 ? alternatives.get(0) : new TypedPattern.Or(alternatives, matched.type(), span);
    }
}
