package matchc.backend.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.EnumConstants;
import matchc.backend.layout.Home;
import matchc.backend.layout.Homes;
import matchc.backend.layout.Layouts;
import matchc.backend.layout.RuntimeTypes;
import matchc.target.Operator;
import ocse.analysis.FlowGraph;
import ocse.analysis.Terms;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Test;
import org.jspecify.annotations.Nullable;

/**
 * What the code of a program needs to have been initialized: top-level values, and Java's classes. A function needs what
 * those need that it calls or makes closures of.
 */
final class Dependencies {
    /** A top-level value, which is number {@code count} of those that its module defines, from 1. */
    record Value(Home home, int count, String name) {}

    /** What one function uses directly. */
    private static final class Uses {
        final List<String> functions = new ArrayList<>();
        final List<String> users = new ArrayList<>();
        final List<String> globals = new ArrayList<>();
        final Set<JvmType> classes = new LinkedHashSet<>();
        final Set<JvmType> called = new LinkedHashSet<>();
    }

    private final Map<String, Uses> uses = new HashMap<>();
    private final Map<String, Value> values = new HashMap<>();
    private final Set<String> readers = new HashSet<>();
    private final Set<Home> callingJava = new HashSet<>();
    private final Map<String, List<Value>> lastValues = new HashMap<>();
    private final Map<String, List<JvmType>> firstClasses = new HashMap<>();

    Dependencies(Program program, Homes homes, Layouts layouts) {
        for (String function : program.functions().keySet()) {
            uses.put(function, new Uses());
        }
        Set<String> reachingJava = new HashSet<>();
        for (Function function : program.functions().values()) {
            for (Cont cont : function.conts().values()) {
                note(function.name(), cont.term(), layouts);
            }
        }
        for (String function : program.functions().keySet()) {
            if (!usesOf(function).globals.isEmpty()) {
                spread(function, readers, true);
            }
            if (!usesOf(function).classes.isEmpty() || !usesOf(function).called.isEmpty()) {
                spread(function, reachingJava, true);
            }
        }
        for (Home home : homes.all()) {
            boolean callsJava = false;
            for (Function step : homes.topLevel(home)) {
                callsJava |= reachingJava.contains(step.name());
            }
            for (Home needed : callingJava.isEmpty() ? List.<Home>of() : homes.neededBy(home)) {
                callsJava |= callingJava.contains(needed);
            }
            if (callsJava) {
                callingJava.add(home);
                surveyTopLevel(home, homes.topLevel(home));
                findLastValues(home, program);
            }
        }
    }

    boolean readsGlobals(Function function) {
        return readers.contains(function.name());
    }

    /** Whether Java's code may run, and so call back, before a module's top level has ended. */
    boolean callsJava(Home home) {
        return callingJava.contains(home);
    }

    /** A global's place in its top level, if that {@linkplain #callsJava calls Java}. */
    @Nullable
    Value value(String global) {
        return values.get(global);
    }

    /** For each top level that calls Java, the last of its values that the function may read, if there is one. */
    List<Value> lastValuesReadBy(Function function) {
        return lastValues.getOrDefault(function.name(), List.of());
    }

    /**
     * The classes that a step of a top level may use to define a value, unless an earlier such step may. One whose methods it
     * only calls is listed if no step that is run for its effects follows, so that the top level can stop there.
     */
    List<JvmType> classesFirstUsedBy(Function step) {
        return firstClasses.getOrDefault(step.name(), List.of());
    }

    private Uses usesOf(String function) {
        return Objects.requireNonNull(uses.get(function), function);
    }

    private void note(String function, Term term, Layouts layouts) {
        Uses own = usesOf(function);
        String named = Terms.functionNamed(term);
        if (named != null) {
            own.functions.add(named);
            usesOf(named).users.add(function);
        }
        for (JvmField constant : EnumConstants.lastIn(term, layouts)) {
            own.classes.add(constant.owner());
        }
        Operator operator = operatorOf(term);
        if (operator instanceof Operator.GetGlobal get) {
            own.globals.add(get.global());
        } else if (operator instanceof Operator.Call call) {
            JvmType owner = Method.of(call.method()).owner();
            if (call.access().runsCode() && !owner.name().startsWith(RuntimeTypes.PREFIX)) {
                (call.method().isConstructor() ? own.classes : own.called).add(owner);
            }
        }
    }

    private static @Nullable Operator operatorOf(Term term) {
        if (term instanceof Term.Continue step && step.expr() instanceof Expr.Operation operation) {
            return Operator.of(operation.primitive());
        }
        return term instanceof Term.Branch branch && branch.test() instanceof Test.Holds holds
                ? Operator.of(holds.predicate())
                : null;
    }

    /** Adds a function to a set, with all that use it or all that it uses, and gives those that are new. */
    private List<String> spread(String start, Set<String> reached, boolean toUsers) {
        List<String> added = new ArrayList<>();
        Deque<String> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            String function = pending.remove();
            if (reached.add(function)) {
                added.add(function);
                pending.addAll(toUsers ? usesOf(function).users : usesOf(function).functions);
            }
        }
        return added;
    }

    private void surveyTopLevel(Home home, List<Function> steps) {
        List<Function> definitions = new ArrayList<>();
        int beforeLastEffect = 0;
        int count = 0;
        for (Function step : steps) {
            int before = count;
            FlowGraph graph = FlowGraph.of(step);
            for (int node = 0; node < graph.size(); node++) {
                if (operatorOf(graph.term(node)) instanceof Operator.SetGlobal set
                        && !values.containsKey(set.global())) {
                    values.put(set.global(), new Value(home, ++count, set.global()));
                }
            }
            if (count > before) {
                definitions.add(step);
            } else if (graph.size() > 1 || Terms.arguments(graph.term(0)) == null) {
                beforeLastEffect = definitions.size();
            }
        }
        findFirstClasses(definitions, beforeLastEffect);
    }

    private void findFirstClasses(List<Function> definitions, int beforeLastEffect) {
        Set<String> reached = new HashSet<>();
        Set<JvmType> listed = new HashSet<>();
        for (int index = 0; index < definitions.size(); index++) {
            Set<JvmType> classes = new LinkedHashSet<>();
            for (String function : spread(definitions.get(index).name(), reached, false)) {
                classes.addAll(usesOf(function).classes);
                classes.addAll(index >= beforeLastEffect ? usesOf(function).called : Set.of());
            }
            classes.removeAll(listed);
            listed.addAll(classes);
            firstClasses.put(definitions.get(index).name(), List.copyOf(classes));
        }
    }

    private void findLastValues(Home home, Program program) {
        List<Map.Entry<String, Value>> reads = new ArrayList<>();
        for (String function : program.functions().keySet()) {
            for (String global : usesOf(function).globals) {
                Value value = values.get(global);
                if (value != null && value.home().equals(home)) {
                    reads.add(Map.entry(function, value));
                }
            }
        }
        reads.sort(Comparator.comparingInt(read -> -read.getValue().count()));
        Set<String> settled = new HashSet<>();
        for (Map.Entry<String, Value> read : reads) {
            for (String function : spread(read.getKey(), settled, true)) {
                lastValues
                        .computeIfAbsent(function, unused -> new ArrayList<>())
                        .add(read.getValue());
            }
        }
    }
}
