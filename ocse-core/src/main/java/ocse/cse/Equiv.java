package ocse.cse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ocse.analysis.ProgramEffects;
import ocse.cases.Scale;
import ocse.collections.IntMap;
import ocse.ir.Atom;
import ocse.ir.Expr;
import ocse.ir.Primitive;
import ocse.ir.Region;
import ocse.ir.Role;
import ocse.ir.Test;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * The paper's {@code equiv}: gives equal expressions, and equal subjects of tests, one number, under which {@link
 * Facts} files what is known of them. It also knows which numbers a write kills.
 */
final class Equiv {
    /** Set in the numbers that a write can kill. It keeps them in a subtree of their own, so a kill skips the rest. */
    private static final int READS_MEMORY = 1 << 30;

    /** A value that tests ask about. Its keys mean nothing on another scale. */
    record Subject(Atom atom, Scale scale) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Subject that && atom.equals(that.atom) && scale == that.scale;
        }

        @Override
        public int hashCode() {
            return atom.hashCode();
        }
    }

    private final ProgramEffects effects;
    private final Map<String, Primitive> primitives;
    private final Map<Object, Integer> numbers = new HashMap<>();
    private final List<Object> numbered = new ArrayList<>();
    private final Map<Region, IntMap<Object>> readers = new HashMap<>();
    private final Map<Atom, Set<Region>> volatileVariables = new HashMap<>();
    private IntMap<Object> allReaders = IntMap.empty();

    Equiv(ProgramEffects effects, Map<String, Primitive> primitives) {
        this.effects = effects;
        this.primitives = primitives;
    }

    boolean isReusable(Expr expr) {
        return !(expr instanceof Expr.Values) && effects.of(expr).isReusable();
    }

    int number(Expr expr) {
        Integer known = numbers.get(expr);
        return known != null ? known : add(expr, reads(expr));
    }

    int number(Subject subject) {
        Integer known = numbers.get(subject);
        return known != null ? known : add(subject, reads(Set.of(), List.of(subject.atom())));
    }

    /** The number of a test's outcome. */
    int number(Test test) {
        if (test instanceof Test.Holds holds) {
            return number(new Expr.Operation(holds.predicate(), holds.operands()));
        }
        Integer known = numbers.get(test);
        return known != null ? known : add(test, reads(Set.of(), test.operands()));
    }

    /** The expression, subject or test that has a number. */
    Object numbered(int number) {
        return numbered.get(number & ~READS_MEMORY);
    }

    /** Whether a write can change the value of the expression that has this number. */
    static boolean readsMemory(int number) {
        return (number & READS_MEMORY) != 0;
    }

    /**
     * Declares that a variable is bound anew wherever its expression is evaluated. If that reads memory, the variable
     * is volatile: a write kills all that is known of it, and of what is computed from it.
     */
    void share(Var variable, Expr expr) {
        Set<Region> reads = reads(expr);
        if (!reads.isEmpty()) {
            volatileVariables.put(variable, reads);
        }
    }

    /** Whether one of the atoms may be bound to another value after a write, so that it must not be kept for later. */
    boolean anyVolatile(List<Atom> atoms) {
        return !reads(Set.of(), atoms).isEmpty();
    }

    /** The paper's {@code kill}: the facts that are left once some regions may have been written. */
    Facts kill(Set<Region> writes, Facts facts) {
        if (writes.isEmpty() || allReaders.isEmpty()) {
            return facts;
        }
        if (writes.contains(Region.ALL)) {
            return facts.without(allReaders);
        }
        Facts left = facts.without(readers.getOrDefault(Region.ALL, IntMap.empty()));
        for (Region region : writes) {
            left = left.without(readers.getOrDefault(region, IntMap.empty()));
        }
        return left;
    }

    /**
     * Adds what Guile calls fabricated expressions: an allocation tells the values of its mutable fields, and a store
     * tells that of the next load.
     */
    Facts fabricate(Expr expr, List<Var> results, Facts facts) {
        if (expr instanceof Expr.Construct construct) {
            Facts told = facts;
            for (int index = 0; index < construct.operands().size(); index++) {
                Expr.Load load = new Expr.Load(construct.constructor(), index, results.get(0));
                told = load.field().mutable()
                        ? tell(told, load, construct.operands().get(index))
                        : told;
            }
            return told;
        }
        if (expr instanceof Expr.Store store) {
            return tell(facts, new Expr.Load(store.constructor(), store.index(), store.object()), store.value());
        }
        if (expr instanceof Expr.Operation operation && operation.primitive().role() instanceof Role.StoreOf role) {
            Primitive load = primitives.get(role.load());
            List<Atom> operands = operation.operands();
            int last = operands.size() - 1;
            if (load != null && load.arity() == last && load.results().size() == 1) {
                return tell(facts, new Expr.Operation(load, operands.subList(0, last)), operands.get(last));
            }
        }
        return facts;
    }

    private Facts tell(Facts facts, Expr expr, Atom value) {
        return anyVolatile(List.of(value)) ? facts : facts.withValues(number(expr), List.of(value));
    }

    private Set<Region> reads(Expr expr) {
        return reads(effects.of(expr).reads(), expr.operands());
    }

    private Set<Region> reads(Set<Region> own, List<Atom> operands) {
        Set<Region> all = own;
        for (int i = 0; i < operands.size() && !volatileVariables.isEmpty(); i++) {
            Set<Region> more = volatileVariables.get(operands.get(i));
            if (more != null && !all.containsAll(more)) {
                all = new HashSet<>(all);
                all.addAll(more);
            }
        }
        return all;
    }

    private int add(Object what, Set<Region> reads) {
        int number = numbered.size() | (reads.isEmpty() ? 0 : READS_MEMORY);
        numbers.put(what, number);
        numbered.add(what);
        for (Region region : reads) {
            readers.put(region, readers.getOrDefault(region, IntMap.empty()).put(number, what));
            allReaders = allReaders.put(number, what);
        }
        return number;
    }
}
