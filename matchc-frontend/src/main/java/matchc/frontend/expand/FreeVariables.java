package matchc.frontend.expand;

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
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Named;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables and exceptions that an expression names and does not declare, in order of appearance. A variable
 * that is used otherwise than by calling it is also reported as a {@link FunctionValue}.
 */
final class FreeVariables {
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
    FreeVariables(Predicate<Named> matters, boolean looksIntoDelayed, Function<TypedExpr, @Nullable Meaning> meanings) {
        this.meanings = meanings;
        this.matters = matters;
        this.looksIntoDelayed = looksIntoDelayed;
    }

    Set<Named> of(TypedExpr expression) {
        Walk walk = new Walk();
        expression.accept(walk);
        return walk.free();
    }

    /** Looks through a statement for the sake of {@link #isUsedAsValue}. */
    void survey(Statement statement) {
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
    private final class Walk implements TypedExpr.Visitor<Walk> {
        private final Set<Named> used = new LinkedHashSet<>();
        private final Set<Named> declared = new HashSet<>();

        Set<Named> free() {
            used.removeIf(name -> declared.contains(name instanceof FunctionValue value ? value.function() : name));
            return used;
        }

        private Walk use(@Nullable Named name) {
            if (name != null && matters.test(name)) {
                used.add(name);
            }
            return this;
        }

        private Walk all(List<TypedExpr> expressions) {
            for (TypedExpr expression : expressions) {
                expression.accept(this);
            }
            return this;
        }

        private Walk optional(@Nullable TypedExpr expression) {
            return expression == null ? this : expression.accept(this);
        }

        Walk cases(List<Case> cases) {
            for (Case clause : cases) {
                pattern(clause.pattern());
                optional(clause.guard());
                clause.body().accept(this);
            }
            return this;
        }

        void statement(Statement statement) {
            declared.addAll(statement.declared());
            if (statement instanceof Statement.Let let) {
                for (Statement.Binding binding : let.bindings()) {
                    pattern(binding.pattern());
                    binding.value().accept(this);
                }
            } else if (statement instanceof Statement.LetRec group) {
                for (Statement.RecursiveBinding binding : group.bindings()) {
                    binding.value().accept(this);
                }
            } else if (statement instanceof Statement.Evaluate evaluate) {
                evaluate.expression().accept(this);
            }
        }

        private void pattern(TypedPattern pattern) {
            if (pattern instanceof TypedPattern.Variable variable) {
                declared.add(variable.binder());
            } else if (pattern instanceof TypedPattern.Alias alias) {
                declared.add(alias.binder());
            } else if (pattern instanceof TypedPattern.Construct construct) {
                use(construct.constructor());
            }
            for (TypedPattern part : pattern.parts()) {
                pattern(part);
            }
        }

        @Override
        public Walk constant(TypedExpr.Constant expression) {
            return this;
        }

        @Override
        public Walk formatString(TypedExpr.FormatString expression) {
            return this;
        }

        @Override
        public Walk variable(TypedExpr.Variable expression) {
            Binder binder = expression.binder();
            if (matters.test(binder)) {
                used.add(binder);
                used.add(new FunctionValue(binder));
                usedAsValues.add(binder);
            }
            return this;
        }

        @Override
        public Walk primitive(TypedExpr.Primitive expression) {
            return this;
        }

        @Override
        public Walk function(TypedExpr.Function expression) {
            if (looksIntoDelayed) {
                used.addAll(ofFunction(expression));
            }
            return this;
        }

        @Override
        public Walk apply(TypedExpr.Apply expression) {
            List<TypedExpr> arguments = expression.arguments();
            int piped = Applications.pipedFunction(meanings.apply(expression.function()), arguments);
            callee(expression.function());
            for (int i = 0; i < arguments.size(); i++) {
                if (i == piped) {
                    callee(arguments.get(i));
                } else {
                    arguments.get(i).accept(this);
                }
            }
            return this;
        }

        private void callee(TypedExpr function) {
            if (function instanceof TypedExpr.Variable variable) {
                use(variable.binder());
            } else {
                function.accept(this);
            }
        }

        @Override
        public Walk block(TypedExpr.Block expression) {
            for (Statement statement : expression.statements()) {
                statement(statement);
            }
            return expression.result().accept(this);
        }

        @Override
        public Walk conditional(TypedExpr.If expression) {
            for (TypedExpr.Branch branch : expression.branches()) {
                branch.condition().accept(this);
                branch.body().accept(this);
            }
            return expression.otherwise().accept(this);
        }

        @Override
        public Walk match(TypedExpr.Match expression) {
            return expression.scrutinee().accept(this).cases(expression.cases());
        }

        @Override
        public Walk tryWith(TypedExpr.Try expression) {
            return expression.body().accept(this).cases(expression.handlers());
        }

        @Override
        public Walk tuple(TypedExpr.Tuple expression) {
            return all(expression.elements());
        }

        @Override
        public Walk construct(TypedExpr.Construct expression) {
            return use(expression.constructor()).all(expression.arguments());
        }

        @Override
        public Walk newList(TypedExpr.NewList expression) {
            return all(expression.elements()).optional(expression.tail());
        }

        @Override
        public Walk newArray(TypedExpr.NewArray expression) {
            return all(expression.elements());
        }

        @Override
        public Walk newRecord(TypedExpr.NewRecord expression) {
            for (TypedExpr.FieldValue field : expression.fields()) {
                field.value().accept(this);
            }
            return use(expression.declaration().inlinedIn()).optional(expression.base());
        }

        @Override
        public Walk getField(TypedExpr.GetField expression) {
            return expression.record().accept(this);
        }

        @Override
        public Walk setField(TypedExpr.SetField expression) {
            return all(List.of(expression.record(), expression.value()));
        }

        @Override
        public Walk whileLoop(TypedExpr.While expression) {
            return all(List.of(expression.condition(), expression.body()));
        }

        @Override
        public Walk forLoop(TypedExpr.For expression) {
            declared.add(expression.index());
            return all(List.of(expression.first(), expression.last(), expression.body()));
        }

        @Override
        public Walk assertion(TypedExpr.Assert expression) {
            return expression.condition().accept(this);
        }

        @Override
        public Walk lazy(TypedExpr.Lazy expression) {
            return looksIntoDelayed || Lazies.isReady(expression)
                    ? expression.body().accept(this)
                    : this;
        }

        @Override
        public Walk unreachable(TypedExpr.Unreachable expression) {
            return this;
        }
    }
}
