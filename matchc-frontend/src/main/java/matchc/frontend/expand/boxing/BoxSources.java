package matchc.frontend.expand.boxing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Case;
import matchc.frontend.typed.External;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.Subexpressions;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedModule;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.typed.TypedProgram;
import matchc.frontend.types.Crossing;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.Named;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;

/**
 * Finds the top-level definitions that can meet one of Java's boxes. They read a component or call a
 * method that gives one, or name such a definition whose type lets a box through. Only what a definition names counts, so
 * the rest of the program is compiled as if Java were not there.
 */
public final class BoxSources {
    private final Set<Statement> statements = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<TypedExpr> functions = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<TypedExpr> callbacks = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<TypedExpr> guarded = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Named> passingOn = new HashSet<>();
    private final boolean onlyPolymorphic;

    /** The values of the module {@code Java}, which move elements between Java's containers and ML's as they are. */
    private final Set<Named> conversions = new HashSet<>();

    public BoxSources(TypedProgram program) {
        this(program, false);
    }

    /** Finds only those that get a box at a type variable. The others widen a number before they put it into ML's data. */
    static BoxSources polymorphic(TypedProgram program) {
        return new BoxSources(program, true);
    }

    private BoxSources(TypedProgram program, boolean onlyPolymorphic) {
        this.onlyPolymorphic = onlyPolymorphic;
        for (TypedModule module : program.modules()) {
            if (module.library() && module.name().equals("Java")) {
                module.items()
                        .forEach(item -> conversions.addAll(item.statement().declared()));
            }
            for (Item item : module.library() ? List.<Item>of() : module.items()) {
                survey(item.statement());
            }
        }
    }

    public boolean reach(Statement topLevel) {
        return statements.contains(topLevel);
    }

    public boolean reach(TypedExpr.Function function) {
        return functions.contains(function);
    }

    /** Notes a function that such a definition makes only as a value. Whatever applies it may hand it a box. */
    public void addCallback(TypedExpr.Function function) {
        functions.add(function);
        callbacks.add(function);
    }

    public boolean isCallback(TypedExpr.Function function) {
        return callbacks.contains(function);
    }

    /** Notes a function that is made of a handler's body. */
    public void addGuarded(TypedExpr.Function function) {
        functions.add(function);
        guarded.add(function);
    }

    public boolean isGuarded(TypedExpr.Function function) {
        return guarded.contains(function);
    }

    private void survey(Statement statement) {
        List<TypedExpr> inner = new ArrayList<>();
        boolean reached = readsBox(statement);
        Deque<TypedExpr> pending = new ArrayDeque<>(statement.expressions());
        while (!pending.isEmpty()) {
            TypedExpr expression = pending.removeLast();
            reached = reached || isSource(expression);
            if (expression instanceof TypedExpr.Function) {
                inner.add(expression);
            }
            pending.addAll(Subexpressions.of(expression));
        }
        if (reached) {
            statements.add(statement);
            functions.addAll(inner);
            for (Named declared : statement.declared()) {
                if (declared instanceof Binder binder && letsBoxesThrough(binder.type())) {
                    passingOn.add(binder);
                }
            }
        }
    }

    private boolean isSource(TypedExpr expression) {
        if (expression instanceof TypedExpr.Variable variable) {
            return passingOn.contains(variable.binder())
                    || (conversions.contains(variable.binder()) && mayHoldBox(variable.type()));
        }
        if (expression instanceof TypedExpr.Primitive primitive) {
            return givesBox(primitive.external()) || (converts(primitive.external()) && mayHoldBox(primitive.type()));
        }
        if (expression instanceof TypedExpr.Block block) {
            return block.statements().stream().anyMatch(this::readsBox);
        }
        if (expression instanceof TypedExpr.Function function) {
            return readsBox(function.cases());
        }
        if (expression instanceof TypedExpr.Try attempt) {
            return readsBox(attempt.handlers());
        }
        return expression instanceof TypedExpr.Match match && readsBox(match.cases());
    }

    /** Whether Java passes values to ML within a container, or as the arguments of a function. */
    private boolean converts(External external) {
        JavaMethod method = external.javaMethod();
        return method == null
                ? conversions.contains(external)
                : method.result().crossing() != Crossing.Plain.SAME
                        || method.parameters().stream()
                                .anyMatch(place -> place.crossing() instanceof Crossing.Function);
    }

    private static boolean mayHoldBox(Type type) {
        Type meaning = type.expanded();
        return isScalar(meaning)
                || meaning instanceof Type.Variable
                || meaning.parts().stream().anyMatch(BoxSources::mayHoldBox);
    }

    private boolean givesBox(External external) {
        JavaMethod method = external.javaMethod();
        Type result = external.type();
        for (int i = 0; i < external.arity(); i++) {
            result = ((Type.Arrow) result.expanded()).result();
        }
        return method != null && mayBeBox(method.result().descriptor(), result);
    }

    private boolean readsBox(Statement statement) {
        return statement instanceof Statement.Let let
                && let.bindings().stream().anyMatch(binding -> readsBox(binding.pattern()));
    }

    private boolean readsBox(List<Case> cases) {
        return cases.stream().anyMatch(clause -> readsBox(clause.pattern()));
    }

    private boolean readsBox(TypedPattern whole) {
        Deque<TypedPattern> pending = new ArrayDeque<>(List.of(whole));
        while (!pending.isEmpty()) {
            TypedPattern pattern = pending.removeLast();
            List<JavaMethod.Place> reads = Containers.reads(pattern);
            for (int i = 0; i < reads.size(); i++) {
                TypedPattern part = pattern.parts().get(i);
                if (!(part instanceof TypedPattern.Any) && mayBeBox(reads.get(i).descriptor(), part.type())) {
                    return true;
                }
            }
            pending.addAll(pattern.parts());
        }
        return false;
    }

    private boolean mayBeBox(String descriptor, Type type) {
        if (descriptor.startsWith("Lmatchc/runtime/")) {
            return mayHoldBox(type);
        }
        return descriptor.startsWith("L")
                && ((isScalar(type) && !onlyPolymorphic) || type.expanded() instanceof Type.Variable);
    }

    private static boolean isScalar(Type type) {
        return type.is(Predefined.INT)
                || type.is(Predefined.FLOAT)
                || type.is(Predefined.CHAR)
                || type.is(Predefined.BOOL);
    }

    /** Scalars are passed unboxed, and what is inside Java's objects can be had only by naming a source again. */
    private static boolean letsBoxesThrough(Type type) {
        Type rest = type.expanded();
        while (rest instanceof Type.Arrow arrow && isClosed(arrow.parameter())) {
            rest = arrow.result().expanded();
        }
        return !isClosed(rest);
    }

    private static boolean isClosed(Type type) {
        return isScalar(type)
                || type.is(Predefined.STRING)
                || type.is(Predefined.UNIT)
                || (type.expanded() instanceof Type.Constructed use
                        && use.declaration().javaClass() != null);
    }
}
