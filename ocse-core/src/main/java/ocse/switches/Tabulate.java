package ocse.switches;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;

/**
 * Turns a dense switch whose arms only yield constants into a table of values, and a nest of such switches into a
 * table of several dimensions. No jump is left to mispredict.
 *
 * <pre>
 * before:  k: switch x: 1 -> a, 2 -> b, 3 -> c, else d       after:  k: continue t lookup(x: 1, 2, 3) [10, 20, 30, 0]
 *          a: continue j (10)   b: continue j (20)  ...              t(v): continue j (v)
 * </pre>
 *
 * Leaves undone: sparse switches, strings and open types.
 */
public final class Tabulate {
    /** A switch with fewer different outcomes than this is a comparison or two, which become conditional moves. */
    private static final int MIN_ROWS = 3;

    /** With escapes a table costs a branch as well, so it must replace more. */
    private static final int MIN_ROWS_WITH_ESCAPES = 4;

    /** With more escapes than one for this many rows, the jump to them is as hard to predict as the switch was. */
    private static final int ROWS_PER_ESCAPE = 3;

    private Tabulate() {}

    public static Program run(Program program) {
        return run(program, false);
    }

    /**
     * Also takes switches of which a few arms do something else. The table then tells which arm it is as well, and a
     * branch on that follows, much as a bounds check goes with a jump table. This is for a back end to call.
     */
    public static Program runWithEscapes(Program program) {
        return run(program, true);
    }

    private static Program run(Program program, boolean allowsEscapes) {
        return Grids.rewrite(
                program, (root, grid, function, out) -> tabulate(root, grid, function, out, allowsEscapes));
    }

    private static boolean tabulate(
            Label root, Grid grid, Function function, FunctionBuilder out, boolean allowsEscapes) {
        Set<Label> targets = new LinkedHashSet<>(grid.cells());
        Map<Term, Map<Label, List<Atom>>> byForm = new LinkedHashMap<>();
        for (Label target : targets) {
            if (function.cont(target).term() instanceof Term.Continue step && step.expr() instanceof Expr.Values) {
                Term form =
                        step.mapOperands(atom -> atom instanceof Constant ? new Constant.Undefined(atom.type()) : atom);
                byForm.computeIfAbsent(form, unused -> new LinkedHashMap<>()).put(target, step.operands());
            }
        }
        Map<Label, List<Atom>> rows = Map.of();
        for (Map<Label, List<Atom>> alike : byForm.values()) {
            rows = alike.size() > rows.size() ? alike : rows;
        }
        List<Label> escapes = new ArrayList<>(targets);
        escapes.removeIf(rows::containsKey);
        boolean worthIt = escapes.isEmpty()
                ? rows.size() >= MIN_ROWS
                : allowsEscapes && rows.size() >= Math.max(MIN_ROWS_WITH_ESCAPES, ROWS_PER_ESCAPE * escapes.size());
        if (worthIt) {
            write(root, grid, rows, escapes, function, out);
        }
        return worthIt;
    }

    private static void write(
            Label root,
            Grid grid,
            Map<Label, List<Atom>> rows,
            List<Label> escapes,
            Function function,
            FunctionBuilder out) {
        Map.Entry<Label, List<Atom>> model = rows.entrySet().iterator().next();
        List<Atom> arguments = new ArrayList<>(model.getValue());
        List<Integer> columns = new ArrayList<>();
        List<Var> results = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            int column = i;
            if (rows.values().stream()
                    .anyMatch(row -> !row.get(column).equals(model.getValue().get(column)))) {
                columns.add(column);
                results.add(out.variable("", arguments.get(column).type()));
                arguments.set(column, results.get(results.size() - 1));
            }
        }
        Position position = function.cont(root).position();
        Term onward =
                Term.jump(function.cont(model.getKey()).term().successors().get(0), arguments);
        Map<Label, Integer> ways = new HashMap<>();
        if (!escapes.isEmpty()) {
            Var way = out.variable("way", Type.INT);
            results.add(way);
            List<Term.Switch.Arm> arms = new ArrayList<>();
            for (Label escape : escapes) {
                arms.add(new Term.Switch.Arm(Case.of(arms.size() + 1L), escape));
                ways.put(escape, arms.size());
            }
            Label escaping = arms.remove(arms.size() - 1).target();
            if (!arms.isEmpty()) {
                escaping = out.add(new Cont(List.of(), new Term.Switch(way, arms, escaping), position));
            }
            onward = new Term.Branch(
                    new Test.Is(way, Case.of(0)), out.add(new Cont(List.of(), onward, position)), escaping);
        }
        List<List<Constant>> cells = new ArrayList<>();
        for (Label target : grid.cells()) {
            List<Constant> cell = new ArrayList<>();
            for (int column : columns) {
                cell.add((Constant) rows.getOrDefault(target, model.getValue()).get(column));
            }
            if (!escapes.isEmpty()) {
                cell.add(Constant.of(ways.getOrDefault(target, 0)));
            }
            cells.add(cell);
        }
        Term lookup = results.isEmpty()
                ? onward
                : new Term.Continue(out.add(new Cont(results, onward, position)), new Expr.Lookup(grid.axes(), cells));
        out.define(root, function.cont(root).withTerm(lookup));
    }
}
