package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.Names;
import matchc.frontend.scope.Namespace;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.ModuleExpr;
import matchc.frontend.syntax.Step;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Predefined;
import matchc.frontend.unify.Expected;
import matchc.frontend.unify.Solver;
import matchc.frontend.unify.TypeBudget;

/** Checks a run of {@code let ... in} and {@code e;} in a loop. The items of a local module join the run. */
final class BlockChecker implements Step.Visitor<Environment> {
    private final Inference inference;
    private final Expr.Block block;
    private final List<Statement> statements = new ArrayList<>();
    private Environment env;

    private BlockChecker(Inference inference, Expr.Block block, Environment env) {
        this.inference = inference;
        this.block = block;
        this.env = env;
    }

    static TypedExpr check(Inference inference, Expr.Block block, Environment env, Expected expected) {
        Solver solver = inference.solver();
        int level = solver.level();
        int mark = solver.mark();
        try {
            return new BlockChecker(inference, block, env).check(expected);
        } finally {
            solver.restore(level, mark);
        }
    }

    private TypedExpr check(Expected expected) {
        for (Step step : block.steps()) {
            try {
                env = step.accept(this);
            } catch (TypeBudget.Exceeded exceeded) {
                throw exceeded.at(step.span());
            }
        }
        TypedExpr result = inference.check(block.result(), env, expected);
        return statements.isEmpty() ? result : new TypedExpr.Block(statements, result, expected.type(), block.span());
    }

    @Override
    public Environment visitEvaluate(Step.Evaluate step) {
        statements.add(new Statement.Evaluate(inference.infer(step.expr(), env)));
        return env;
    }

    @Override
    public Environment visitLet(Step.Let step) {
        LetChecker let = new LetChecker(inference, env, true);
        statements.add(
                step.recursive()
                        ? let.recursive(step.bindings())
                        : let.local(
                                step.bindings(), step.span().to(block.result().span())));
        return let.enter();
    }

    @Override
    public Environment visitOpen(Step.Open step) {
        MlModule module = module(step.module(), inference.modulePath());
        Names.requireStructure(module, step.module().span());
        return env.open(module);
    }

    @Override
    public Environment visitLetModule(Step.LetModule step) {
        String name = step.name().text();
        return env.with(Namespace.MODULES, name, module(step.module(), MlModule.nested(inference.modulePath(), name)));
    }

    private MlModule module(ModuleExpr module, List<String> path) {
        if (!(module instanceof ModuleExpr.Named)) {
            // The rest of the block is one level deeper, which keeps the module's types inside it.
            inference.solver().enter();
        }
        return ModuleChecker.local(inference, module, env, path, statements);
    }

    @Override
    public Environment visitLetException(Step.LetException step) {
        Constructor exception = new DeclarationChecker(inference.file(), MlModule.root(List.of(), 0, env.library()))
                .extension(step.constructor(), Predefined.EXN, List.of(), env);
        statements.add(new Statement.DeclareException(exception));
        return env.with(Namespace.CONSTRUCTORS, exception.name(), exception);
    }
}
