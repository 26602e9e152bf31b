package matchc.frontend.parse;

import matchc.frontend.source.Span;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Pattern;

/** Stretches a node's span over its parentheses, since OCaml places warnings and {@code Match_failure} there. */
final class Widen {
    private Widen() {}

    static Expr expr(Expr expr, Span span) {
        return expr.accept(new OfExpr(span));
    }

    static Pattern pattern(Pattern pattern, Span span) {
        return pattern.accept(new OfPattern(span));
    }

    private record OfExpr(Span span) implements Expr.Visitor<Expr> {
        @Override
        public Expr visitConstant(Expr.Constant expr) {
            return new Expr.Constant(span, expr.literal());
        }

        @Override
        public Expr visitVariable(Expr.Variable expr) {
            return new Expr.Variable(span, expr.path());
        }

        @Override
        public Expr visitBlock(Expr.Block expr) {
            return new Expr.Block(span, expr.steps(), expr.result());
        }

        @Override
        public Expr visitFun(Expr.Fun expr) {
            return new Expr.Fun(span, expr.parameters(), expr.body());
        }

        @Override
        public Expr visitFunction(Expr.Function expr) {
            return new Expr.Function(span, expr.cases());
        }

        @Override
        public Expr visitAbstractTypes(Expr.AbstractTypes expr) {
            return new Expr.AbstractTypes(span, expr.types(), expr.body());
        }

        @Override
        public Expr visitApply(Expr.Apply expr) {
            return new Expr.Apply(span, expr.function(), expr.arguments());
        }

        @Override
        public Expr visitMatch(Expr.Match expr) {
            return new Expr.Match(span, expr.scrutinee(), expr.cases());
        }

        @Override
        public Expr visitTry(Expr.Try expr) {
            return new Expr.Try(span, expr.body(), expr.handlers());
        }

        @Override
        public Expr visitTuple(Expr.Tuple expr) {
            return new Expr.Tuple(span, expr.elements());
        }

        @Override
        public Expr visitConstruct(Expr.Construct expr) {
            return new Expr.Construct(span, expr.constructor(), expr.argument());
        }

        @Override
        public Expr visitListOf(Expr.ListOf expr) {
            return new Expr.ListOf(span, expr.elements(), expr.tail());
        }

        @Override
        public Expr visitArrayOf(Expr.ArrayOf expr) {
            return new Expr.ArrayOf(span, expr.elements());
        }

        @Override
        public Expr visitRecordOf(Expr.RecordOf expr) {
            return new Expr.RecordOf(span, expr.base(), expr.fields());
        }

        @Override
        public Expr visitGetField(Expr.GetField expr) {
            return new Expr.GetField(span, expr.record(), expr.field());
        }

        @Override
        public Expr visitSetField(Expr.SetField expr) {
            return new Expr.SetField(span, expr.record(), expr.field(), expr.value());
        }

        @Override
        public Expr visitIf(Expr.If expr) {
            return new Expr.If(span, expr.branches(), expr.otherwise());
        }

        @Override
        public Expr visitWhile(Expr.While expr) {
            return new Expr.While(span, expr.condition(), expr.body());
        }

        @Override
        public Expr visitFor(Expr.For expr) {
            return new Expr.For(span, expr.index(), expr.first(), expr.upward(), expr.last(), expr.body());
        }

        @Override
        public Expr visitConstraint(Expr.Constraint expr) {
            return new Expr.Constraint(span, expr.expr(), expr.type());
        }

        @Override
        public Expr visitAssert(Expr.Assert expr) {
            return new Expr.Assert(span, expr.condition());
        }

        @Override
        public Expr visitLazy(Expr.Lazy expr) {
            return new Expr.Lazy(span, expr.body());
        }
    }

    private record OfPattern(Span span) implements Pattern.Visitor<Pattern> {
        @Override
        public Pattern visitAny(Pattern.Any pattern) {
            return new Pattern.Any(span);
        }

        @Override
        public Pattern visitVariable(Pattern.Variable pattern) {
            return new Pattern.Variable(span, pattern.name());
        }

        @Override
        public Pattern visitAlias(Pattern.Alias pattern) {
            return new Pattern.Alias(span, pattern.pattern(), pattern.name());
        }

        @Override
        public Pattern visitConstant(Pattern.Constant pattern) {
            return new Pattern.Constant(span, pattern.literal());
        }

        @Override
        public Pattern visitCharRange(Pattern.CharRange pattern) {
            return new Pattern.CharRange(span, pattern.first(), pattern.last());
        }

        @Override
        public Pattern visitTuple(Pattern.Tuple pattern) {
            return new Pattern.Tuple(span, pattern.elements());
        }

        @Override
        public Pattern visitConstruct(Pattern.Construct pattern) {
            return new Pattern.Construct(span, pattern.constructor(), pattern.argument());
        }

        @Override
        public Pattern visitListOf(Pattern.ListOf pattern) {
            return new Pattern.ListOf(span, pattern.elements(), pattern.tail());
        }

        @Override
        public Pattern visitArrayOf(Pattern.ArrayOf pattern) {
            return new Pattern.ArrayOf(span, pattern.elements());
        }

        @Override
        public Pattern visitRecordOf(Pattern.RecordOf pattern) {
            return new Pattern.RecordOf(span, pattern.fields());
        }

        @Override
        public Pattern visitOr(Pattern.Or pattern) {
            return new Pattern.Or(span, pattern.alternatives());
        }

        @Override
        public Pattern visitConstraint(Pattern.Constraint pattern) {
            return new Pattern.Constraint(span, pattern.pattern(), pattern.type());
        }

        @Override
        public Pattern visitLazy(Pattern.Lazy pattern) {
            return new Pattern.Lazy(span, pattern.pattern());
        }

        @Override
        public Pattern visitRaised(Pattern.Raised pattern) {
            return new Pattern.Raised(span, pattern.pattern());
        }

        @Override
        public Pattern visitOpen(Pattern.Open pattern) {
            return new Pattern.Open(span, pattern.module(), pattern.pattern());
        }
    }
}
