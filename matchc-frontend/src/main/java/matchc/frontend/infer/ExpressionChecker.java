package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Environment;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Extent;
import matchc.frontend.syntax.Literal;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Path;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Format;
import matchc.frontend.typed.Terms;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.unify.Expected;
import matchc.frontend.unify.Expected.Reason;
import matchc.frontend.unify.Mismatch.Subject;
import matchc.frontend.unify.Solver;
import matchc.frontend.unify.Subtyping;
import org.jspecify.annotations.Nullable;

/**
 * Checks one expression against the type that its context expects. The order in which parts are visited is OCaml's,
 * because what is known by then chooses among constructors and fields, and makes a string a format.
 */
final class ExpressionChecker implements Expr.Visitor<TypedExpr> {
    private final Inference inference;
    private final Solver solver;
    private final Environment env;
    private final Expected expected;

    ExpressionChecker(Inference inference, Environment env, Expected expected) {
        this.inference = inference;
        this.solver = inference.solver();
        this.env = env;
        this.expected = expected;
    }

    private TypedExpr conform(TypedExpr typed) {
        inference.require(typed.span(), typed.type(), expected);
        return typed;
    }

    private TypedExpr check(Expr expr, TypeDeclaration type, Reason reason) {
        return inference.check(expr, env, Expected.of(type.of(), reason));
    }

    @Override
    public TypedExpr visitConstant(Expr.Constant expr) {
        Literal literal = expr.literal();
        if (literal instanceof Literal.Text text && expected.type().is(Predefined.FORMAT6)) {
            Format format = FormatParser.parse(text.value(), expr.span());
            Type type = FormatTypes.of(format, solver);
            int takes = FormatTypes.arity(type);
            int given = FormatTypes.arity(expected.type());
            if (given > takes && solver.unify(type, expected.type()) != null) {
                throw new Rejection(new TypeError.WrongArity(
                        expr.span(),
                        "format",
                        expr.span().text().lines().findFirst().orElse(""),
                        takes,
                        given,
                        null));
            }
            return conform(new TypedExpr.FormatString(format, type, expr.span()));
        }
        return conform(new TypedExpr.Constant(literal, Predefined.typeOf(literal), expr.span()));
    }

    @Override
    public TypedExpr visitVariable(Expr.Variable expr) {
        TypedExpr variable = Variables.use(inference, expr, env);
        if (RecordChecker.isInlineRecord(variable.type())) {
            throw TypeError.Misplaced.What.INLINE_RECORD.at(expr.span());
        }
        return conform(variable);
    }

    @Override
    public TypedExpr visitBlock(Expr.Block expr) {
        return BlockChecker.check(inference, expr, env, expected);
    }

    @Override
    public TypedExpr visitFun(Expr.Fun expr) {
        return inference.functions().inFunction(expr, () -> new CaseChecker(inference, env).fun(expr, expected));
    }

    @Override
    public TypedExpr visitFunction(Expr.Function expr) {
        return inference.functions().inFunction(expr, () -> new CaseChecker(inference, env).function(expr, expected));
    }

    @Override
    public TypedExpr visitMatch(Expr.Match expr) {
        return new CaseChecker(inference, env).match(expr, expected);
    }

    @Override
    public TypedExpr visitTry(Expr.Try expr) {
        return new CaseChecker(inference, env).tryWith(expr, expected);
    }

    @Override
    public TypedExpr visitAbstractTypes(Expr.AbstractTypes expr) {
        solver.enter();
        List<Type.Variable> variables = new ArrayList<>();
        for (Name name : expr.types()) {
            variables.add(solver.abstractType(name.text()));
        }
        TypedExpr body = inference.infer(expr.body(), Universals.named(env, expr.types(), variables));
        solver.leave();
        inference.file().budget().require(body.type(), expr.span());
        Type type = Universals.instantiate(solver, body.type(), variables);
        solver.keepMonomorphic(type);
        return conform(Terms.retyped(body, type));
    }

    @Override
    public TypedExpr visitApply(Expr.Apply expr) {
        return conform(ApplicationChecker.check(inference, expr, env));
    }

    @Override
    public TypedExpr visitTuple(Expr.Tuple expr) {
        Type.Tuple type = inference.requireTuple(expr.span(), expr.elements().size(), expected, Subject.EXPRESSION);
        List<TypedExpr> elements = new ArrayList<>();
        for (int i = 0; i < expr.elements().size(); i++) {
            elements.add(inference.check(
                    expr.elements().get(i), env, expected.part(type.elements().get(i))));
        }
        return new TypedExpr.Tuple(elements, type, expr.span());
    }

    @Override
    public TypedExpr visitConstruct(Expr.Construct expr) {
        return construct(expr.constructor(), expr.argument(), expr.span());
    }

    private TypedExpr construct(Path path, @Nullable Expr labelled, Span span) {
        Constructor constructor = inference.names().constructor(path, env, expected.type());
        if (constructor.isPrivate()) {
            throw TypeError.Misplaced.What.PRIVATE_TYPE.at(span);
        }
        JavaSyntax.requireBuildable(constructor, span);
        Expr argument = JavaLabels.positional(constructor, labelled);
        int arity = constructor.arguments().size();
        List<Expr> written = argument == null
                ? List.of()
                : arity != 1 && argument instanceof Expr.Tuple tuple ? tuple.elements() : List.of(argument);
        if (written.size() != arity) {
            throw new Rejection(new TypeError.WrongArity(
                    span, "constructor", path.text(), arity, written.size(), constructor.span()));
        }
        Type.Constructed type = inference.requireInstance(span, constructor.owner(), expected, Subject.EXPRESSION);
        List<Type> instance = constructor.result() == null
                ? JavaSyntax.components(inference, constructor, type)
                : instance(constructor, constructor.result(), span);
        List<TypedExpr> arguments = new ArrayList<>();
        for (int i = 0; i < arity; i++) {
            Expected argumentType = instance == null
                    ? expected.argument(constructor, i, type, path.span())
                    : Expected.of(instance.get(i), Reason.CONSTRUCTOR_ARGUMENT, path.span());
            arguments.add(
                    constructor.inlineRecord() == null
                            ? Arguments.check(inference, written.get(i), env, argumentType)
                            : new RecordChecker(inference, env).inlineRecord(written.get(i), argumentType));
        }
        return new TypedExpr.Construct(constructor, arguments, type, span);
    }

    /** The types of the arguments of a GADT's constructor, where it builds the expected type. */
    private List<Type> instance(Constructor constructor, Type result, Span span) {
        List<Type> scheme = new ArrayList<>(constructor.arguments());
        scheme.add(result);
        List<Type> instance = solver.instantiate(new Type.Tuple(scheme)).parts();
        inference.require(span, instance.get(scheme.size() - 1), expected);
        return instance;
    }

    @Override
    public TypedExpr visitTag(Expr.Tag expr) {
        return Tags.construct(inference, expr, env, expected);
    }

    @Override
    public TypedExpr visitPack(Expr.Pack expr) {
        return new Packages(inference, expr.span()).pack(expr.module(), env, expected.type());
    }

    @Override
    public TypedExpr visitCoerce(Expr.Coerce expr) {
        Type from = expr.from() == null ? solver.fresh() : inference.annotation(expr.from(), env);
        Type to = inference.annotation(expr.to(), env);
        TypedExpr typed = inference.check(expr.expr(), env, Expected.of(from));
        TypedExpr upcast = new JavaSyntax(inference, env)
                .upcast(typed, Expected.of(to, Reason.COERCION, expr.to().span()));
        if (upcast != null) {
            return conform(upcast);
        }
        inference.reject(
                Subtyping.check(solver, from, to),
                expr.span(),
                from,
                Expected.of(to, Reason.COERCION, expr.to().span()),
                Subject.EXPRESSION);
        inference.require(expr.span(), to, expected);
        return Terms.retyped(typed, to);
    }

    @Override
    public TypedExpr visitListOf(Expr.ListOf expr) {
        Path cons = Path.of(new Name(expr.span(), "::"));
        if (inference.names().constructor(cons, env, expected.type()) != Predefined.CONS) {
            return ownList(cons, expr);
        }
        Type.Constructed type = inference.requireInstance(expr.span(), Predefined.LIST, expected, Subject.EXPRESSION);
        Expected tailType = expected.part(type);
        if (Expected.isUnknown(type.arguments().get(0))) {
            tailType = Expected.of(
                    type, Reason.FIRST_ELEMENT, expr.elements().get(0).span());
        }
        List<TypedExpr> elements = elements(expr.elements(), type);
        TypedExpr tail = expr.tail() == null
                ? new TypedExpr.Construct(Predefined.NIL, List.of(), type, expr.span())
                : inference.check(expr.tail(), env, tailType);
        return new TypedExpr.NewList(elements, tail, type, expr.span());
    }

    /** The syntax of lists for a type that declares a {@code (::)} of its own. */
    private TypedExpr ownList(Path cons, Expr.ListOf expr) {
        Span span = expr.span();
        Expr list = expr.tail() != null
                ? expr.tail()
                : new Expr.Construct(Extent.of(span), Path.of(new Name(span, "[]")), null);
        for (int i = expr.elements().size() - 1; i >= 0; i--) {
            list = new Expr.Construct(
                    Extent.of(span),
                    cons,
                    new Expr.Tuple(Extent.of(span), List.of(expr.elements().get(i), list)));
        }
        return list.accept(this);
    }

    @Override
    public TypedExpr visitArrayOf(Expr.ArrayOf expr) {
        Type.Constructed type = inference.requireInstance(expr.span(), Predefined.ARRAY, expected, Subject.EXPRESSION);
        return new TypedExpr.NewArray(elements(expr.elements(), type), type, expr.span());
    }

    private List<TypedExpr> elements(List<Expr> written, Type.Constructed collection) {
        Siblings siblings = new Siblings(expected.part(collection.arguments().get(0)), Reason.FIRST_ELEMENT);
        List<TypedExpr> elements = new ArrayList<>();
        for (Expr element : written) {
            elements.add(siblings.check(inference, element, env));
        }
        return elements;
    }

    @Override
    public TypedExpr visitRecordOf(Expr.RecordOf expr) {
        TypedExpr record = new RecordChecker(inference, env).build(expr, expected);
        if (RecordChecker.isInlineRecord(record.type())) {
            throw TypeError.Misplaced.What.INLINE_RECORD.at(expr.span());
        }
        return record;
    }

    @Override
    public TypedExpr visitGetField(Expr.GetField expr) {
        return conform(new RecordChecker(inference, env).get(expr));
    }

    @Override
    public TypedExpr visitSetField(Expr.SetField expr) {
        return conform(new RecordChecker(inference, env).set(expr));
    }

    @Override
    public TypedExpr visitIf(Expr.If expr) {
        Expr otherwise = expr.otherwise();
        Siblings siblings = new Siblings(expected, Reason.FIRST_BRANCH);
        List<TypedExpr.Branch> branches = new ArrayList<>();
        for (Expr.Branch branch : expr.branches()) {
            TypedExpr condition = check(branch.condition(), Predefined.BOOL, Reason.CONDITION);
            TypedExpr body = otherwise == null
                    ? check(branch.then(), Predefined.UNIT, Reason.MISSING_ELSE)
                    : siblings.check(inference, branch.then(), env);
            branches.add(new TypedExpr.Branch(condition, body));
        }
        if (otherwise != null) {
            return new TypedExpr.If(branches, siblings.check(inference, otherwise, env), expected.type(), expr.span());
        }
        Type unit = Predefined.UNIT.of();
        TypedExpr nothing = new TypedExpr.Construct(Predefined.UNIT_VALUE, List.of(), unit, expr.span());
        return conform(new TypedExpr.If(branches, nothing, unit, expr.span()));
    }

    @Override
    public TypedExpr visitWhile(Expr.While expr) {
        TypedExpr condition = check(expr.condition(), Predefined.BOOL, Reason.CONDITION);
        TypedExpr body = inference.infer(expr.body(), env);
        return conform(new TypedExpr.While(condition, body, Predefined.UNIT.of(), expr.span()));
    }

    @Override
    public TypedExpr visitFor(Expr.For expr) {
        TypedExpr first = check(expr.first(), Predefined.INT, Reason.LOOP_BOUND);
        TypedExpr last = check(expr.last(), Predefined.INT, Reason.LOOP_BOUND);
        Binder index = new Binder(
                expr.index().text(), Predefined.INT.of(), expr.index().span());
        TypedExpr body = inference.infer(expr.body(), env.withValues(List.of(index)));
        return conform(new TypedExpr.For(index, first, last, expr.upward(), body, Predefined.UNIT.of(), expr.span()));
    }

    @Override
    public TypedExpr visitConstraint(Expr.Constraint expr) {
        Type type = inference.annotation(expr.type(), env);
        TypedExpr typed = Arguments.check(
                inference,
                expr.expr(),
                env,
                Expected.of(type, Reason.ANNOTATION, expr.type().span()));
        inference.require(expr.span(), type, expected);
        // Under an equation, the annotation says which of two equal types is meant.
        return solver.mark() == 0 ? typed : Terms.retyped(typed, type);
    }

    @Override
    public TypedExpr visitAssert(Expr.Assert expr) {
        TypedExpr condition = check(expr.condition(), Predefined.BOOL, Reason.CONDITION);
        boolean never = condition instanceof TypedExpr.Construct constant && constant.constructor() == Predefined.FALSE;
        return conform(new TypedExpr.Assert(condition, never ? expected.type() : Predefined.UNIT.of(), expr.span()));
    }

    @Override
    public TypedExpr visitLazy(Expr.Lazy expr) {
        Type.Constructed type = inference.requireInstance(expr.span(), Predefined.LAZY, expected, Subject.EXPRESSION);
        TypedExpr body =
                inference.check(expr.body(), env, expected.part(type.arguments().get(0)));
        return new TypedExpr.Lazy(body, type, expr.span());
    }
}
