package ocse.switches;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Type;
import ocse.ir.Var;

/**
 * Turns a nest of switches into a lookup and one switch, so that there is one jump to mispredict where there were two or
 * three. This is for a back end to call.
 *
 * <pre>
 * before:  k: switch x: A -> p, B -> q        after:  k: continue t lookup(x: A, B; y: C, D) [0, 1, 2, 3]
 *          p: switch y: C -> a, D -> b                t(way): switch way: 0 -> a, 1 -> b, 2 -> c, else d
 *          q: switch y: C -> c, D -> d
 * </pre>
 *
 * Leaves undone: a subject that is loaded or computed between the switches.
 */
public final class FuseSwitches {
    /** HotSpot makes comparisons of a switch with fewer targets, and then the lookup only adds to them. */
    private static final int MIN_TARGETS = 10;

    /** More arms would not fit one method, and a switch that is split takes two jumps again. */
    private static final int MAX_TARGETS = 300;

    private FuseSwitches() {}

    public static Program run(Program program) {
        return Grids.rewrite(program, FuseSwitches::fuse);
    }

    private static boolean fuse(Label root, Grid grid, Function function, FunctionBuilder out) {
        Map<Label, Constant.Ordinal> ways = new LinkedHashMap<>();
        List<List<Constant>> cells = new ArrayList<>();
        for (Label target : grid.cells()) {
            ways.putIfAbsent(target, Constant.of(ways.size()));
            cells.add(List.of(ways.get(target)));
        }
        if (grid.axes().size() < 2 || ways.size() < MIN_TARGETS || ways.size() > MAX_TARGETS) {
            return false;
        }
        List<Term.Switch.Arm> arms = new ArrayList<>();
        ways.forEach((target, way) -> arms.add(new Term.Switch.Arm(Case.of(way), target)));
        Label last = arms.remove(arms.size() - 1).target();
        Cont nest = function.cont(root);
        Var way = out.variable("way", Type.INT);
        Label jump = out.add(new Cont(List.of(way), new Term.Switch(way, arms, last), nest.position()));
        out.define(root, nest.withTerm(new Term.Continue(jump, new Expr.Lookup(grid.axes(), cells))));
        return true;
    }
}
