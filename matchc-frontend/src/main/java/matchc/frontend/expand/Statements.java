package matchc.frontend.expand;

import java.util.List;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Type;

/** Expands the statements of a block or of a file. Each leaves a cont open for the next. */
final class Statements implements Statement.Visitor<Statements> {
    private final Body body;
    private final boolean topLevel;

    Statements(Body body, boolean topLevel) {
        this.body = body;
        this.topLevel = topLevel;
    }

    void expand(List<Statement> statements) {
        for (Statement statement : statements) {
            expand(statement);
        }
    }

    void expand(Statement statement) {
        if (topLevel) {
            body.definitions.survey(statement);
        }
        statement.accept(this);
    }

    @Override
    public Statements let(Statement.Let statement) {
        for (Statement.Binding binding : statement.bindings()) {
            Span outer = body.code.at(binding.pattern().span());
            if (binding.pattern() instanceof TypedPattern.Variable variable) {
                name(variable.binder(), binding);
            } else if (Patterns.ignores(binding.pattern())) {
                body.discard(binding.value());
            } else {
                destructure(binding, statement.bindings().size() == 1);
            }
            body.code.at(outer);
        }
        return this;
    }

    private void name(Binder binder, Statement.Binding binding) {
        body.definitions.declareLocal(binder, binding.value(), binding.hints(), body.prefix);
        if (body.definitions.meaning(binder) == null || body.definitions.global(binder) != null) {
            body.define(binder, body.value(binding.value(), binder.name()));
        } else if (binding.value() instanceof TypedExpr.Function) {
            new FunctionValues(body).define(body.definitions.functionValues(List.of(binder)));
        }
    }

    private void destructure(Statement.Binding binding, boolean alone) {
        Matches matches = new Matches(body);
        TypedPattern pattern = binding.pattern();
        // OCaml reads a local let of one pattern with a constructor in it as a match, and orders a tuple likewise.
        boolean asMatch = alone && !topLevel && hasConstructor(pattern);
        Atom value = asMatch ? matches.scrutinee(binding.value()) : body.value(binding.value(), Patterns.name(pattern));
        matches.bind(pattern, value, binding.failureSpan());
        for (Binder binder : pattern.binders()) {
            body.define(binder, body.local(binder));
        }
    }

    private static boolean hasConstructor(TypedPattern pattern) {
        if (pattern instanceof TypedPattern.Construct) {
            return true;
        }
        for (TypedPattern part : pattern.parts()) {
            if (hasConstructor(part)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Statements letRec(Statement.LetRec statement) {
        body.definitions.declareLocal(statement, body.prefix);
        new RecursiveValues(body, topLevel).define(statement);
        return this;
    }

    @Override
    public Statements evaluate(Statement.Evaluate statement) {
        body.discard(statement.expression());
        return this;
    }

    @Override
    public Statements declareTypes(Statement.DeclareTypes statement) {
        return this;
    }

    @Override
    public Statements declareException(Statement.DeclareException statement) {
        if (body.types.isLocal(statement.exception())) {
            // An array is equal only to itself, in Java too.
            Expr stamp = body.primitives.arrayOf(List.of(Constant.UNIT));
            body.bind(statement.exception(), body.code.compute(stamp, "stamp", Type.ANY));
        }
        return this;
    }

    @Override
    public Statements declareExternal(Statement.DeclareExternal statement) {
        return this;
    }
}
