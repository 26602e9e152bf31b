package matchc.frontend.expand.lift;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Case;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.Subexpressions;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Named;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables and exceptions that an expression names and does not declare, in order of appearance. A variable
 * that is used otherwise than by calling it is also reported as a {@link FunctionValue}.
 */
public final class FreeVariables {
    private final Predicate<Named> matters;
    private final boolean looksIntoDelayed;
    private final Function<TypedExpr, @Nullable Meaning> meanings;
    private final Set<Binder> usedAsValues = new HashSet<>();
    private final IdentityHashMap<TypedExpr, Set<Named>> ofFunctions = new IdentityHashMap<>();

    /**
     * Reports the names that {@code matters} accepts.
     *
     * @param looksIntoDelayed whether uses inside functions and {@code lazy} count
     */
    public FreeVariables(
            Predicate<Named> matters, boolean looksIntoDelayed, Function<TypedExpr, @Nullable Meaning> meanings) {
        this.meanings = meanings;
        this.matters = matters;
        this.looksIntoDelayed = looksIntoDelayed;
    }

    public Set<Named> of(TypedExpr expression) {
        Walk walk = new Walk();
        walk.expression(expression);
        return walk.free();
    }

    /** Looks through a statement for the sake of {@link #isUsedAsValue}. */
    public void survey(Statement statement) {
        new Walk().statement(statement);
    }

    /** Whether the code seen so far does more with a variable than to call it. */
    boolean isUsedAsValue(Binder binder) {
        return usedAsValues.contains(binder);
    }

    private Set<Named> ofFunction(TypedExpr.Function function) {
        Set<Named> free = ofFunctions.get(function);
        if (free == null) {
            Walk walk = new Walk();
            walk.cases(function.cases());
            free = walk.free();
            ofFunctions.put(function, free);
        }
        return free;
    }

    /** Each name is declared once in the program, so the free ones are those used less those declared. */
    private final class Walk {
        private final Set<Named> used = new LinkedHashSet<>();
        private final Set<Named> declared = new HashSet<>();

        Set<Named> free() {
            used.removeIf(name -> declared.contains(name instanceof FunctionValue value ? value.function() : name));
            return used;
        }

        private void use(@Nullable Named name) {
            if (name != null && matters.test(name)) {
                used.add(name);
            }
        }

        void expression(TypedExpr expression) {
            if (expression instanceof TypedExpr.Variable variable) {
                useAsValue(variable.binder());
            } else if (expression instanceof TypedExpr.Function function) {
                used.addAll(looksIntoDelayed ? ofFunction(function) : Set.of());
            } else if (expression instanceof TypedExpr.Apply call) {
                call(call);
            } else if (expression instanceof TypedExpr.Block block) {
                for (Statement statement : block.statements()) {
                    statement(statement);
                }
                expression(block.result());
            } else if (expression instanceof TypedExpr.Match match) {
                expression(match.scrutinee());
                cases(match.cases());
            } else if (expression instanceof TypedExpr.Try attempt) {
                expression(attempt.body());
                cases(attempt.handlers());
            } else if (looksIntoDelayed || !(expression instanceof TypedExpr.Lazy lazy) || Delayed.isReady(lazy)) {
                ownNames(expression);
                for (TypedExpr part : Subexpressions.of(expression)) {
                    expression(part);
                }
            }
        }

        private void ownNames(TypedExpr expression) {
            if (expression instanceof TypedExpr.Construct construct) {
                use(construct.constructor());
            } else if (expression instanceof TypedExpr.NewRecord record) {
                use(record.declaration().inlinedIn());
            } else if (expression instanceof TypedExpr.For loop) {
                declared.add(loop.index());
            }
        }

        private void useAsValue(Binder binder) {
            if (matters.test(binder)) {
                used.add(binder);
                used.add(new FunctionValue(binder));
                usedAsValues.add(binder);
            }
        }

        private void call(TypedExpr.Apply call) {
            List<TypedExpr> arguments = call.arguments();
            int piped = arguments.size() >= 2 && meanings.apply(call.function()) instanceof Meaning.Foreign operator
                    ? operator.calledArgument()
                    : -1;
            callee(call.function());
            for (int i = 0; i < arguments.size(); i++) {
                if (i == piped) {
                    callee(arguments.get(i));
                } else {
                    expression(arguments.get(i));
                }
            }
        }

        private void callee(TypedExpr function) {
            if (function instanceof TypedExpr.Variable variable) {
                use(variable.binder());
            } else {
                expression(function);
            }
        }

        void cases(List<Case> cases) {
            for (Case clause : cases) {
                pattern(clause.pattern());
                if (clause.guard() != null) {
                    expression(clause.guard());
                }
                expression(clause.body());
            }
        }

        void statement(Statement statement) {
            declared.addAll(statement.declared());
            if (statement instanceof Statement.Let let) {
                for (Statement.Binding binding : let.bindings()) {
                    pattern(binding.pattern());
                    expression(binding.value());
                }
            } else {
                for (TypedExpr part : statement.expressions()) {
                    expression(part);
                }
            }
        }

        private void pattern(TypedPattern pattern) {
            if (pattern instanceof TypedPattern.Variable variable) {
                declared.add(variable.binder());
            } else if (pattern instanceof TypedPattern.Alias alias) {
                declared.add(alias.binder());
            } else if (pattern instanceof TypedPattern.Construct construct) {
                use(construct.constructor());
            } else if (pattern instanceof TypedPattern.View view) {
                expression(view.function());
            }
            for (TypedPattern part : pattern.parts()) {
                pattern(part);
            }
        }
    }
}
