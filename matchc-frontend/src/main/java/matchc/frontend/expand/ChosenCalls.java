package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Case;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Type;
import ocse.ir.Atom;

/**
 * Reads the tail call {@code (if c then f else g) x} as {@code if c then f x else g x}, once {@code x} has its value. A
 * call through a closure would take stack, even within a {@code let rec}.
 */
final class ChosenCalls {
    private final List<TypedExpr> arguments = new ArrayList<>();

    ChosenCalls(Body body, List<TypedExpr> written, List<Atom> values) {
        for (int i = 0; i < written.size(); i++) {
            TypedExpr argument = written.get(i);
            Binder binder = new Binder("argument", argument.type(), argument.span());
            body.bind(binder, values.get(i));
            arguments.add(new TypedExpr.Variable(binder, argument.type(), argument.span()));
        }
    }

    static boolean isChoice(TypedExpr function) {
        return function instanceof TypedExpr.If
                || function instanceof TypedExpr.Match
                || function instanceof TypedExpr.Block;
    }

    /** The expression with the call made in each of its tail positions. */
    TypedExpr inBranches(TypedExpr function) {
        Type result = function.type();
        for (int i = 0; i < arguments.size(); i++) {
            result = Body.arrow(result).result();
        }
        return inBranches(function, result);
    }

    private TypedExpr inBranches(TypedExpr function, Type result) {
        if (function instanceof TypedExpr.Block block) {
            return new TypedExpr.Block(block.statements(), inBranches(block.result(), result), result, block.span());
        }
        if (function instanceof TypedExpr.If choice) {
            List<TypedExpr.Branch> branches = new ArrayList<>();
            for (TypedExpr.Branch branch : choice.branches()) {
                branches.add(new TypedExpr.Branch(branch.condition(), inBranches(branch.body(), result)));
            }
            return new TypedExpr.If(branches, inBranches(choice.otherwise(), result), result, choice.span());
        }
        if (function instanceof TypedExpr.Match match) {
            List<Case> cases = new ArrayList<>();
            for (Case clause : match.cases()) {
                cases.add(new Case(clause.pattern(), clause.guard(), inBranches(clause.body(), result), clause.span()));
            }
            return new TypedExpr.Match(match.scrutinee(), cases, result, match.span());
        }
        return new TypedExpr.Apply(function, arguments, result, function.span());
    }
}
