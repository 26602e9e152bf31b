package ocse.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ocse.collections.EdgeTable;
import ocse.collections.Memo;
import ocse.ir.Constructor;
import ocse.ir.Cont;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Program;
import ocse.ir.Region;
import ocse.ir.Term;
import ocse.ir.Test;

/**
 * The effects of every expression in a program, after Wingo's "Revisiting common subexpression elimination in Guile".
 * A primitive has the effects that its client declares, and applying a function value may do anything. A function has
 * the effects of its code, so a function is inferred to be pure where it is. One with a loop or with recursion may
 * never return, which counts as raising.
 */
public final class ProgramEffects implements Expr.Visitor<Effects> {
    /** A function that touches more regions than this is taken to touch all, which keeps the unions cheap. */
    private static final int MAX_REGIONS = 64;

    private final Map<String, Effects> functions = new HashMap<>();

    private final Map<Constructor, List<Access>> accesses = new HashMap<>();

    /** The effects of reading and of writing one field. They are asked for far too often to be made each time. */
    private record Access(Effects load, Effects store) {}

    private ProgramEffects() {}

    public static ProgramEffects of(Program program) {
        ProgramEffects effects = new ProgramEffects();
        CallGraph calls = CallGraph.of(program);
        for (List<Function> group : calls.bottomUp()) {
            Effects total = calls.isRecursive(group.get(0).name()) ? Effects.MAY_RAISE : Effects.NONE;
            for (Function member : group) {
                effects.functions.put(member.name(), Effects.NONE);
            }
            for (Function member : group) {
                total = effects.addCode(total, member);
            }
            for (Function member : group) {
                effects.functions.put(member.name(), seenByCallers(total, member));
            }
        }
        return effects;
    }

    public Effects of(Expr expr) {
        return expr.accept(this);
    }

    public Effects of(Term term) {
        if (term instanceof Term.Continue step) {
            return of(step.expr());
        }
        if (term instanceof Term.Branch branch && branch.test() instanceof Test.Holds holds) {
            return holds.predicate().effects();
        }
        return term instanceof Term.Raise ? Effects.MAY_RAISE : Effects.NONE;
    }

    /** The effects of calling a function. */
    public Effects ofFunction(String name) {
        return functions.getOrDefault(name, Effects.UNKNOWN);
    }

    private Access access(Constructor constructor, int field) {
        List<Access> fields = accesses.get(constructor);
        if (fields == null) {
            fields = new ArrayList<>();
            for (int index = 0; index < constructor.fields().size(); index++) {
                Region region = constructor.region(index);
                fields.add(new Access(Effects.reading(region), Effects.writing(region)));
            }
            accesses.put(constructor, fields);
        }
        return fields.get(field);
    }

    private Effects addCode(Effects before, Function function) {
        Memo memo = ((EdgeTable.Holder) function.conts()).memo();
        Effects total = widen(before.and(memo.get(function, Effects.class, this::withoutCalls)));
        for (String callee : References.of(function).called()) {
            total = widen(total.and(ofFunction(callee)));
        }
        return total.mayRaise() || !FlowGraph.of(function).hasLoop() ? total : total.and(Effects.MAY_RAISE);
    }

    /** These do not depend on the rest of the program, and so are found once for a function. */
    private Effects withoutCalls(Function function) {
        Effects total = Effects.NONE;
        for (Cont cont : function.conts().values()) {
            if (!(cont.term() instanceof Term.Continue step && step.expr() instanceof Expr.Call)) {
                total = widen(total.and(of(cont.term())));
            }
        }
        return total;
    }

    /** What a function allocates cannot be seen if it stores nothing and returns a scalar. */
    private static Effects seenByCallers(Effects code, Function function) {
        boolean contained =
                code.writes().isEmpty() && function.header().result().isScalar();
        return contained ? new Effects(code.reads(), code.writes(), false, code.mayRaise()) : code;
    }

    private static Effects widen(Effects effects) {
        if (effects.reads().size() <= MAX_REGIONS && effects.writes().size() <= MAX_REGIONS) {
            return effects;
        }
        return new Effects(widen(effects.reads()), widen(effects.writes()), effects.allocates(), effects.mayRaise());
    }

    private static Set<Region> widen(Set<Region> regions) {
        return regions.size() > MAX_REGIONS ? Set.of(Region.ALL) : regions;
    }

    @Override
    public Effects values(Expr.Values expr) {
        return Effects.NONE;
    }

    @Override
    public Effects literal(Expr.Literal expr) {
        return Effects.NONE;
    }

    @Override
    public Effects operation(Expr.Operation expr) {
        return expr.primitive().effects();
    }

    @Override
    public Effects construct(Expr.Construct expr) {
        return Effects.ALLOCATES;
    }

    @Override
    public Effects load(Expr.Load expr) {
        return expr.field().mutable() ? access(expr.constructor(), expr.index()).load() : Effects.NONE;
    }

    @Override
    public Effects store(Expr.Store expr) {
        return access(expr.constructor(), expr.index()).store();
    }

    @Override
    public Effects call(Expr.Call expr) {
        return ofFunction(expr.function());
    }

    @Override
    public Effects closure(Expr.Closure expr) {
        return Effects.ALLOCATES;
    }

    @Override
    public Effects apply(Expr.Apply expr) {
        return Effects.UNKNOWN;
    }

    @Override
    public Effects lookup(Expr.Lookup expr) {
        return Effects.NONE;
    }
}
