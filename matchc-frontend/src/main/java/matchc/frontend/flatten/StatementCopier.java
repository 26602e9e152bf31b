package matchc.frontend.flatten;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import matchc.frontend.infer.TypeError;
import matchc.frontend.scope.MlModule;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.External;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.ModuleStatement;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Named;
import matchc.frontend.types.Row;
import matchc.frontend.types.TypeDeclaration;

/** Copies statements for a scope into a list. An application of a functor becomes the statements of its body. */
final class StatementCopier implements Statement.Visitor<List<Statement>> {
    final Shared shared;
    final Scope scope;
    final boolean topLevel;
    private final List<Item> out;
    private final ExpressionCopier expressions;

    StatementCopier(Shared shared, Scope scope, boolean topLevel, List<Item> out) {
        this.shared = shared;
        this.scope = scope;
        this.topLevel = topLevel;
        this.out = out;
        this.expressions = new ExpressionCopier(shared, scope);
    }

    void copy(List<Item> items) {
        for (Item item : items) {
            copy(item.statement(), scope.rename(item.modulePath()));
        }
    }

    void copy(Statement statement, List<String> modulePath) {
        shared.growth.grow(scope);
        for (Statement copy : statement.accept(this)) {
            out.add(new Item(copy, modulePath));
        }
    }

    @Override
    public List<Statement> let(Statement.Let statement) {
        List<Statement.Binding> bindings = new ArrayList<>();
        for (Statement.Binding binding : statement.bindings()) {
            TypedExpr value = expressions.copy(binding.value());
            TypedPattern pattern = expressions.copy(binding.pattern());
            if (pattern instanceof TypedPattern.Variable variable) {
                note(variable.binder(), value);
            }
            bindings.add(new Statement.Binding(pattern, value, binding.hints(), binding.failureSpan()));
        }
        return List.of(new Statement.Let(bindings));
    }

    @Override
    public List<Statement> letRec(Statement.LetRec statement) {
        for (Named declared : statement.declared()) {
            shared.define(declared, scope);
        }
        List<Statement.RecursiveBinding> bindings = new ArrayList<>();
        for (Statement.RecursiveBinding binding : statement.bindings()) {
            Binder binder = (Binder) shared.define(binding.binder(), scope);
            TypedExpr value = binding.value() instanceof TypedExpr.Function || binding.value() instanceof TypedExpr.Lazy
                    ? expressions.copy(binding.value())
                    : shared.tables.hidden(() -> expressions.copy(binding.value()));
            note(binder, value);
            bindings.add(new Statement.RecursiveBinding(binder, value, binding.hints()));
        }
        return List.of(new Statement.LetRec(bindings));
    }

    private void note(Binder binder, TypedExpr value) {
        if (topLevel && value instanceof TypedExpr.Function function) {
            shared.functions.put(binder, function);
        }
    }

    @Override
    public List<Statement> evaluate(Statement.Evaluate statement) {
        return List.of(new Statement.Evaluate(expressions.copy(statement.expression())));
    }

    @Override
    public List<Statement> declareTypes(Statement.DeclareTypes statement) {
        List<TypeDeclaration> types = new ArrayList<>();
        for (TypeDeclaration type : statement.types()) {
            Row row = type.generic().unabbreviated().row();
            if (row != null) {
                shared.tags.declare(row);
            }
            types.add(scope.types.declaration(type));
        }
        return List.of(new Statement.DeclareTypes(types));
    }

    @Override
    public List<Statement> declareException(Statement.DeclareException statement) {
        return List.of(new Statement.DeclareException((Constructor) shared.define(statement.exception(), scope)));
    }

    @Override
    public List<Statement> declareExternal(Statement.DeclareExternal statement) {
        return List.of(new Statement.DeclareExternal((External) shared.define(statement.external(), scope)));
    }

    @Override
    public List<Statement> module(ModuleStatement statement) {
        if (statement instanceof ModuleStatement.ApplyFunctor application) {
            apply(application);
        } else if (statement instanceof ModuleStatement.DefineRecursive group) {
            out.addAll(new RecursiveGroup(this, group).items());
        } else if (statement instanceof ModuleStatement.PackTypes types) {
            shared.packed.add(types, scope);
        } else if (statement instanceof ModuleStatement.DefineFunctor definition) {
            Growth.Compiled compiled = shared.growth.compiled(MlModule.of(definition.functor()));
            return compiled == null ? List.of() : compiled.definition().accept(this);
        }
        return List.of();
    }

    private void apply(ModuleStatement.ApplyFunctor application) {
        Scope inner = shared.resolver.application(MlModule.of(application.result()), scope);
        if (inner != null) {
            new StatementCopier(shared, inner, topLevel, out)
                    .copy(Objects.requireNonNull(inner.functor).module().body());
        } else if (shared.links) {
            throw TypeError.Misplaced.What.NO_IMPLEMENTATION.at(application.span());
        }
    }
}
