package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.Namespace;
import matchc.frontend.scope.Signature;
import matchc.frontend.scope.Slot;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.ModuleExpr;
import matchc.frontend.syntax.Step;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Constructor;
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
        BlockChecker checker = new BlockChecker(inference, block, env);
        for (Step step : block.steps()) {
            try {
                checker.env = step.accept(checker);
            } catch (TypeBudget.Exceeded exceeded) {
                throw exceeded.at(step.span());
            }
        }
        TypedExpr result = inference.check(block.result(), checker.env, expected);
        while (solver.level() > level) {
            solver.leave();
        }
        return checker.statements.isEmpty()
                ? result
                : new TypedExpr.Block(checker.statements, result, expected.type(), block.span());
    }

    @Override
    public Environment visitEvaluate(Step.Evaluate step) {
        statements.add(new Statement.Evaluate(inference.infer(step.expr(), env)));
        return env;
    }

    @Override
    public Environment visitLet(Step.Let step) {
        LetChecker let = new LetChecker(inference, env);
        statements.add(
                step.recursive()
                        ? let.recursive(step.bindings())
                        : let.local(
                                step.bindings(), step.span().to(block.result().span())));
        return env.withValues(let.binders());
    }

    @Override
    public Environment visitOpen(Step.Open step) {
        return env.open(module(step.module(), inference.modulePath()));
    }

    @Override
    public Environment visitLetModule(Step.LetModule step) {
        String name = step.name().text();
        return env.with(
                Namespace.MODULES, name, module(step.module(), StructureChecker.nested(inference.modulePath(), name)));
    }

    private Signature module(ModuleExpr module, List<String> path) {
        if (module instanceof ModuleExpr.Structure) {
            // The rest of the block is one level deeper, which keeps the module's types inside it.
            inference.solver().enter();
        }
        List<Slot> slots = new ArrayList<>();
        TypeVariables outer = inference.typeVariables();
        Signature signature = StructureChecker.local(inference, module, env, path, slots);
        inference.setTypeVariables(outer);
        for (Slot slot : slots) {
            statements.add(slot.force());
        }
        return signature;
    }

    @Override
    public Environment visitLetException(Step.LetException step) {
        Constructor exception = new DeclarationChecker(inference, List.of()).exception(step.constructor(), env);
        statements.add(new Statement.DeclareException(exception));
        return env.with(Namespace.CONSTRUCTORS, exception.name(), exception);
    }
}
