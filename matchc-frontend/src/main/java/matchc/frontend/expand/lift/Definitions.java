package matchc.frontend.expand.lift;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.frontend.expand.declare.DataTypes;
import matchc.frontend.expand.declare.GenericTypes;
import matchc.frontend.expand.declare.Global;
import matchc.frontend.expand.declare.Modules;
import matchc.frontend.expand.declare.Names;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Hints;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Named;
import matchc.target.Attribute;
import ocse.ir.Header;
import ocse.ir.Type;
import org.jspecify.annotations.Nullable;

/** Gives variables their meanings, lifts functions, and keeps the queue of those that the program reaches. */
public final class Definitions {
    private final Modules modules;
    private final DataTypes types;
    private final Names names = new Names();
    private final Map<Binder, Meaning> meanings = new HashMap<>();
    private final Map<Binder, Global> globals = new HashMap<>();
    private final Set<Named> topLevel = new HashSet<>();
    private final Set<Named> readGlobals = new HashSet<>();
    private final FreeVariables freeVariables = new FreeVariables(this::needsCapture, true, this::meaning);

    /** The closures that are made once, by the name of their lifted function. */
    private final Map<String, FunctionValue> functionValues = new HashMap<>();

    private final Set<FunctionValue> inCells = new HashSet<>();
    private final IdentityHashMap<TypedExpr, Lambda> anonymous = new IdentityHashMap<>();
    private final Set<String> reached = new HashSet<>();
    private final Deque<Lambda> pending = new ArrayDeque<>();

    public Definitions(Modules modules, DataTypes types) {
        this.modules = modules;
        this.types = types;
    }

    private boolean needsCapture(Named name) {
        return name instanceof Constructor constructor ? types.isLocal(constructor) : !topLevel.contains(name);
    }

    @Nullable
    public Meaning meaning(Binder binder) {
        return meanings.get(binder);
    }

    /** What an expression stands for, if it is a literal, an {@code external} or a name for a known thing. */
    @Nullable
    public Meaning meaning(TypedExpr expression) {
        if (expression instanceof TypedExpr.Variable variable) {
            return meanings.get(variable.binder());
        }
        if (expression instanceof TypedExpr.Constant constant) {
            return Meaning.Fixed.of(constant.value());
        }
        return expression instanceof TypedExpr.Primitive primitive ? new Meaning.Foreign(primitive.external()) : null;
    }

    /** The meaning that a variable takes over from its value. Under another name, {@code &&} is strict. */
    private @Nullable Meaning inherited(TypedExpr value) {
        Meaning meaning = meaning(value);
        boolean shortCircuits = meaning instanceof Meaning.Foreign foreign && foreign.shortCircuits();
        return shortCircuits || meaning instanceof Meaning.Stored ? null : meaning;
    }

    /** Gives a meaning to each variable of a top-level item. */
    public void declare(Item item) {
        Statement statement = item.statement();
        topLevel.addAll(statement.declared());
        if (statement instanceof Statement.Let let) {
            for (Statement.Binding binding : let.bindings()) {
                boolean whole = binding.pattern() instanceof TypedPattern.Variable;
                for (Binder binder : binding.pattern().binders()) {
                    declare(item, binder, whole ? binding.value() : null, binding.hints());
                }
            }
        } else if (statement instanceof Statement.LetRec group) {
            for (Statement.RecursiveBinding binding : group.bindings()) {
                TypedExpr value = binding.value();
                declare(item, binding.binder(), value instanceof TypedExpr.Function ? value : null, binding.hints());
            }
        }
    }

    private void declare(Item item, Binder binder, @Nullable TypedExpr value, Hints hints) {
        String wanted = modules.qualified(item.modulePath(), binder.name(), binder.span());
        boolean shadowed = item.isShadowed(binder);
        String name = shadowed ? names.numbered(wanted) : names.fresh(wanted);
        // The copy of a functor's function stays with the file that its lines are in.
        Map<String, String> attributes =
                modules.attributes(value instanceof TypedExpr.Function ? value.span() : binder.span());
        boolean exported = !shadowed && !attributes.isEmpty();
        if (exported) {
            Attribute.NAME.put(attributes, Modules.inner(item.modulePath(), binder.name()));
        }
        if (value instanceof TypedExpr.Function function) {
            List<TypedExpr.Function> levels = function.levels();
            if (exported) {
                Attribute.GENERIC.put(attributes, new GenericTypes(types).function(binder.type(), levels));
            }
            Lambda lambda = new Lambda(name, levels, List.of(), name, inlining(hints), attributes);
            meanings.put(binder, lambda);
            if (!attributes.isEmpty()) {
                reach(lambda);
            }
            return;
        }
        if (exported) {
            Attribute.GENERIC.put(attributes, List.of(new GenericTypes(types).field(binder.type())));
        }
        Meaning inherited = value == null ? null : inherited(value);
        Type type = inherited == null || exported ? types.annotation(binder.type()) : Type.ANY;
        Global global = new Global(name, type, attributes);
        meanings.put(binder, inherited == null ? new Meaning.Stored(global) : inherited);
        if (inherited == null || exported) {
            globals.put(binder, global);
        }
    }

    /** Where a top-level variable is stored. An exported one is stored even if its uses know its meaning. */
    public @Nullable Global global(Binder binder) {
        return globals.get(binder);
    }

    public void noteRead(Binder global) {
        readGlobals.add(global);
    }

    public boolean isRead(Named global) {
        return readGlobals.contains(global);
    }

    /** Gives a local variable a meaning if its value has one. */
    public void declareLocal(Binder binder, TypedExpr value, Hints hints, String prefix) {
        if (meanings.containsKey(binder)) {
            return;
        }
        Meaning meaning = value instanceof TypedExpr.Function function
                ? lift(binder.name(), function.levels(), captures(function), hints, prefix)
                : inherited(value);
        if (meaning != null) {
            meanings.put(binder, meaning);
        }
        if (value instanceof TypedExpr.Function && meaning instanceof Lambda lambda) {
            share(binder, lambda);
        }
    }

    /** Lifts the functions of a local {@code let rec}. They all capture the same, so they can call each other. */
    public void declareLocal(Statement.LetRec group, String prefix) {
        Map<Binder, Statement.RecursiveBinding> functions = new LinkedHashMap<>();
        Set<Named> free = new LinkedHashSet<>();
        for (Statement.RecursiveBinding binding : group.bindings()) {
            if (binding.value() instanceof TypedExpr.Function && !meanings.containsKey(binding.binder())) {
                functions.put(binding.binder(), binding);
                free.addAll(freeVariables.of(binding.value()));
            }
        }
        free.removeAll(functions.keySet());
        List<Named> captured = new ArrayList<>(resolve(free));
        for (Binder function : captured.isEmpty() ? Set.<Binder>of() : functions.keySet()) {
            FunctionValue value = new FunctionValue(function);
            if (free.contains(value)) {
                inCells.add(value);
                captured.add(value);
            }
        }
        for (Statement.RecursiveBinding binding : functions.values()) {
            List<TypedExpr.Function> levels = ((TypedExpr.Function) binding.value()).levels();
            Lambda lambda = lift(binding.binder().name(), levels, captured, binding.hints(), prefix);
            meanings.put(binding.binder(), lambda);
            share(binding.binder(), lambda);
        }
    }

    /** A function that captures nothing has one closure anyway, and one that is only called needs none. */
    private void share(Binder binder, Lambda lambda) {
        if (!lambda.captured().isEmpty() && freeVariables.isUsedAsValue(binder)) {
            functionValues.put(lambda.name(), new FunctionValue(binder));
        }
    }

    /** The closure that a variable stands for, if it names a function whose definition makes one. */
    @Nullable
    public FunctionValue functionValue(Binder binder) {
        return meanings.get(binder) instanceof Lambda lambda ? functionValues.get(lambda.name()) : null;
    }

    /** The closures that the definition of these functions must make. */
    public List<FunctionValue> functionValues(List<Binder> functions) {
        List<FunctionValue> values = new ArrayList<>();
        for (Binder function : functions) {
            FunctionValue value = functionValue(function);
            if (value != null) {
                values.add(value);
            }
        }
        return values;
    }

    /** Whether the closure is captured by itself or by another of its {@code let rec}. */
    public boolean isInCell(FunctionValue value) {
        return inCells.contains(value);
    }

    /** Finds which local functions of a top-level statement or function are used as values, before it is expanded. */
    public void survey(Statement statement) {
        freeVariables.survey(statement);
    }

    public void survey(Lambda lambda) {
        freeVariables.of(lambda.levels().get(0));
    }

    /** Lifts a function that is used only as a value. */
    public Lambda anonymous(TypedExpr.Function function, String name, String prefix) {
        Lambda lambda = anonymous.get(function);
        if (lambda == null) {
            lambda = lift(name, Lambda.firstStage(function.levels()), captures(function), Hints.NONE, prefix);
            anonymous.put(function, lambda);
        }
        return lambda;
    }

    /** Lifts a function of one parameter that is never to be inlined. */
    public Lambda apart(TypedExpr.Function function, String name, String prefix) {
        Map<String, String> attributes = modules.attributes(function.span());
        String lifted = names.fresh(prefix + "." + name);
        return new Lambda(lifted, List.of(function), captures(function), prefix, Header.Inlining.NEVER, attributes);
    }

    private Lambda lift(
            String name, List<TypedExpr.Function> levels, List<Named> captured, Hints hints, String prefix) {
        Map<String, String> attributes = modules.attributes(levels.get(0).span());
        return new Lambda(names.fresh(prefix + "." + name), levels, captured, prefix, inlining(hints), attributes);
    }

    private static Header.Inlining inlining(Hints hints) {
        return switch (hints.inline()) {
            case DEFAULT -> Header.Inlining.IF_SMALL;
            case NEVER -> Header.Inlining.NEVER;
            case ALWAYS -> Header.Inlining.ALWAYS;
        };
    }

    /** The run-time values that an expression needs from around it, also for the local functions that it names. */
    public List<Named> captures(TypedExpr expression) {
        return resolve(freeVariables.of(expression));
    }

    private List<Named> resolve(Set<Named> free) {
        Set<Named> captured = new LinkedHashSet<>();
        for (Named name : free) {
            Meaning meaning = name instanceof Binder binder ? meanings.get(binder) : null;
            if (name instanceof FunctionValue use) {
                FunctionValue value = functionValue(use.function());
                if (value != null) {
                    captured.add(value);
                }
            } else if (meaning == null) {
                captured.add(name);
            } else if (meaning instanceof Lambda lambda) {
                captured.addAll(lambda.captured());
            }
        }
        return List.copyOf(captured);
    }

    /** Asks for a function's code, and gives its name. */
    public String reach(Lambda lambda) {
        if (reached.add(lambda.name())) {
            pending.add(lambda);
        }
        return lambda.name();
    }

    /** The next function that is reached and has no code yet. */
    @Nullable
    public Lambda nextPending() {
        return pending.poll();
    }
}
