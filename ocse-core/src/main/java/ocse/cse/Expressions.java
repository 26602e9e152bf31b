package ocse.cse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ocse.analysis.ProgramEffects;
import ocse.cases.Question;
import ocse.cases.Scale;
import ocse.ir.Atom;
import ocse.ir.Expr;
import ocse.ir.Primitive;
import ocse.ir.Region;
import ocse.ir.Role;
import ocse.ir.Test;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the expressions of a function, and says which are available and what evaluating one adds to the facts.
 * Besides its own values, an expression may tell those of others, which Guile calls fabricated expressions: an
 * allocation tells its fields, and a store tells the next load.
 */
final class Expressions {
    private final ProgramEffects effects;
    private final Map<String, Primitive> primitives;
    private final boolean fabricates;
    private final Map<Key, Integer> numbers = new HashMap<>();
    private final List<Object> numbered = new ArrayList<>();
    private final Map<Region, Integer> regions = new HashMap<>();
    private final @Nullable Scale[] firstScales;

    /** An expression or a test, and the time of the last write that it can see. */
    private record Key(Object what, int time) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && time == key.time && what.equals(key.what);
        }

        @Override
        public int hashCode() {
            return what.hashCode() + 65599 * time;
        }
    }

    Expressions(ProgramEffects effects, Map<String, Primitive> primitives, boolean fabricates, int varLimit) {
        firstScales = new Scale[varLimit];
        this.effects = effects;
        this.primitives = primitives;
        this.fabricates = fabricates;
    }

    /** The values that an expression is known to give, or null. */
    @Nullable
    List<Atom> values(Expr expr, Facts facts) {
        return isReusable(expr) ? facts.available().get(number(expr, facts)) : null;
    }

    boolean isReusable(Expr expr) {
        return !(expr instanceof Expr.Values) && effects.of(expr).isReusable();
    }

    int number(Expr expr, Facts facts) {
        return number(new Key(expr, lastWrite(effects.of(expr).reads(), facts.memory())));
    }

    int number(Test.Is test) {
        return number(new Key(test, 0));
    }

    /**
     * The number under which the keys of a question's variable are filed. Keys mean nothing on another scale, and a
     * value may be asked about the constructors of several open types. The first scale has an even number of its own.
     */
    int subject(Question question) {
        Var variable = (Var) question.subject();
        if (firstScales[variable.id()] == null) {
            firstScales[variable.id()] = question.scale();
        }
        return firstScales[variable.id()] == question.scale()
                ? 2 * variable.id()
                : subject(number(new Key(List.of(variable, question.scale()), 0)));
    }

    /** The odd number under which the outcome of a numbered test is filed. */
    static int subject(int test) {
        return 2 * test + 1;
    }

    /** The expression or test that has a number. */
    Object numbered(int number) {
        return numbered.get(number);
    }

    /** Whether what has this number can see the memory of these facts. */
    boolean isCurrent(int number, Facts facts) {
        return !(numbered(number) instanceof Expr expr) || number(expr, facts) == number;
    }

    /** The facts once these regions may have been written. */
    Facts afterWrites(Set<Region> writes, Facts facts, int time) {
        if (writes.isEmpty()) {
            return facts;
        }
        if (writes.contains(Region.ALL)) {
            return facts.withMemory(Memory.overwritten(time));
        }
        Memory memory = facts.memory();
        for (Region region : writes) {
            memory = memory.write(number(region), time);
        }
        return facts.withMemory(memory);
    }

    /** The facts once an expression, whose writes they already show, has given these values. */
    Facts afterResults(Expr expr, List<Var> results, Facts facts) {
        if (isReusable(expr)) {
            return tell(facts, expr, List.copyOf(results));
        }
        return fabricates ? fabricate(expr, results, facts) : facts;
    }

    private Facts fabricate(Expr expr, List<Var> results, Facts facts) {
        List<Atom> operands = expr.operands();
        if (expr instanceof Expr.Construct construct) {
            Facts told = facts;
            for (int index = 0; index < operands.size(); index++) {
                Expr.Load load = new Expr.Load(construct.constructor(), index, results.get(0));
                told = load.field().mutable() ? tell(told, load, List.of(operands.get(index))) : told;
            }
            return told;
        }
        if (expr instanceof Expr.Store store) {
            return tell(
                    facts, new Expr.Load(store.constructor(), store.index(), store.object()), List.of(store.value()));
        }
        if (expr instanceof Expr.Operation operation && operation.primitive().role() instanceof Role.StoreOf role) {
            Primitive load = primitives.get(role.load());
            int last = operands.size() - 1;
            if (load != null && load.arity() == last && load.results().size() == 1) {
                return tell(facts, new Expr.Operation(load, operands.subList(0, last)), List.of(operands.get(last)));
            }
        }
        return facts;
    }

    private Facts tell(Facts facts, Expr expr, List<Atom> values) {
        return facts.withValues(number(expr, facts), values);
    }

    private int lastWrite(Set<Region> reads, Memory memory) {
        int time = 0;
        for (Region region : reads) {
            time = Math.max(time, region.equals(Region.ALL) ? memory.latest() : memory.lastWrite(number(region)));
        }
        return time;
    }

    private int number(Region region) {
        Integer known = regions.putIfAbsent(region, regions.size());
        return known == null ? regions.size() - 1 : known;
    }

    private int number(Key key) {
        Integer known = numbers.putIfAbsent(key, numbered.size());
        if (known != null) {
            return known;
        }
        numbered.add(key.what());
        return numbered.size() - 1;
    }
}
