package ocse.testing;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Var;

/** Writes the control flow of one function: statements, and the ways in which a block can end. */
final class RandomBlocks {
    private final RandomPrograms program;
    private final Dice dice;
    private final Code code;
    private final boolean pure;
    private final int budget;
    private final RandomValues values;
    private final RandomMatches matches;

    /** Once the function has {@code budget} conts, it gets no more loops, matches or other compound forms. */
    RandomBlocks(RandomPrograms program, Dice dice, Code code, boolean pure, int budget) {
        this.program = program;
        this.dice = dice;
        this.code = code;
        this.pure = pure;
        this.budget = budget;
        values = new RandomValues(program, dice, code, pure);
        matches = new RandomMatches(program, dice, code, values, pure);
    }

    RandomValues values() {
        return values;
    }

    /** Some statements, and then an end that passes values of these sorts to the label. */
    void block(int depth, Label next, List<Sort> sorts) {
        code.scoped(() -> {
            statements(depth, dice.below(3));
            finish(depth, next, sorts);
        });
    }

    void statements(int depth, int count) {
        for (int i = 0; i < count; i++) {
            if (depth > 0 && code.size() < budget && dice.below(5) < 3) {
                compound(depth - 1);
            } else if (pure || dice.oneIn(2)) {
                Sort sort = dice.oneIn(8) ? Sort.FLOAT : dice.sort();
                Var value = values.fresh(sort);
                if (!pure && dice.oneIn(2)) {
                    observe(sort, value);
                }
            } else {
                effect();
            }
        }
    }

    /** Puts something of a value into the trace. */
    void observe(Sort sort, Atom value) {
        code.perform(RandomValues.operation("trace", values.digest(sort, value)));
    }

    /** A write, a look at a value, or a write between two looks at what may be the same object. */
    private void effect() {
        Sort sort = dice.pick(List.of(Sort.REF, Sort.REF, Sort.REF, Sort.ARRAY, Sort.TREE, dice.sort()));
        Atom watched = values.atom(sort);
        if (dice.oneIn(2)) {
            observe(sort, watched);
        }
        for (int writes = dice.below(3); writes > 0; writes--) {
            matches.mutate(sort, dice.oneIn(2) ? watched : values.atom(sort));
        }
        if (dice.oneIn(2)) {
            observe(sort, watched);
        }
    }

    private void compound(int depth) {
        switch (dice.below(pure ? 1 : 9)) {
            case 1 -> loop(depth, 1);
            case 2 -> loop(depth, dice.between(1, 2));
            case 3 -> {
                Label after = code.label();
                code.scoped(() -> {
                    code.require(values.test(), true, after);
                    code.require(values.test(), true, after);
                    code.raise(values.fresh(Sort.EXN));
                });
                code.start(after);
            }
            default -> {
                Label join = code.label();
                List<Sort> sorts = dice.sorts(dice.oneIn(4) ? 0 : 1, dice.between(1, 3));
                code.scoped(() -> choose(depth, join, sorts));
                List<Var> joined = code.start(join, sorts);
                for (int i = 0; i < sorts.size() && !pure; i++) {
                    if (!dice.oneIn(4)) {
                        observe(sorts.get(i), joined.get(i));
                    }
                }
            }
        }
    }

    private void finish(int depth, Label next, List<Sort> sorts) {
        if (depth > 0 && code.size() < budget && dice.oneIn(next.equals(code.tail()) ? 2 : 5)) {
            choose(depth - 1, next, sorts);
        } else if (sorts.size() == 1 && dice.oneIn(2)) {
            code.end(next, values.expr(sorts.get(0)));
        } else {
            code.end(Term.jump(next, values.atoms(sorts)));
        }
    }

    /** Splits control, so that several paths pass values to the label. */
    private void choose(int depth, Label next, List<Sort> sorts) {
        boolean hasConstants = sorts.stream().allMatch(sort -> sort.compareTo(Sort.EXN) <= 0);
        Runnable arm = () -> block(depth, next, sorts);
        int kind = dice.below(pure ? 9 : 13);
        if (kind <= 3 && sorts.equals(List.of(Sort.INT)) && dice.oneIn(2)) {
            new RandomTables(dice, code, values, pure).match(next);
        } else if (kind <= 1 && hasConstants) {
            matches.match(constantArm(next, sorts));
        } else if (kind <= 4) {
            matches.match(() -> clauseBody(depth, next, sorts));
        } else if (kind == 5) {
            select(arm);
        } else if (kind == 6 && !sorts.isEmpty()) {
            passCommonArgument(next, sorts);
        } else if (kind == 7 && sorts.size() == 1) {
            twoWays(() -> code.end(next, values.expr(sorts.get(0))));
        } else if (kind == 9 || kind == 10) {
            Label handler = code.label();
            code.handledBy(handler, () -> {
                statements(depth, 1);
                Expr division = RandomValues.operation("int.div", values.atom(Sort.INT), values.small(1));
                code.bind(Sort.INT, division);
                statements(depth, 1);
                arm.run();
            });
            code.start(handler, List.of(Sort.EXN));
            arm.run();
        } else if (kind >= 11 && sorts.size() == 1) {
            Signature local = program.localFunction(sorts.get(0));
            twoWays(() -> code.end(next, values.call(local)));
        } else if (kind == 11 && hasConstants) {
            code.end(next, values.lookup(sorts));
        } else {
            twoWays(arm);
        }
    }

    /** Mostly short, and mostly leaving a mark, so that taking the wrong clause shows. */
    private void clauseBody(int depth, Label next, List<Sort> sorts) {
        if (!pure && !dice.oneIn(3)) {
            observe(Sort.INT, dice.oneIn(3) ? values.atom(Sort.INT) : Constant.of(code.size()));
        }
        if (dice.oneIn(3)) {
            block(depth, next, sorts);
        } else {
            finish(0, next, sorts);
        }
    }

    /** Arms that differ only in constants, which are the result or an operand of it. */
    private Runnable constantArm(Label next, List<Sort> sorts) {
        Atom shared = values.atom(Sort.INT);
        if (sorts.equals(List.of(Sort.INT)) && dice.oneIn(2)) {
            return () -> code.end(next, RandomValues.operation("int.add", shared, dice.constant(Sort.INT)));
        }
        return () -> code.end(Term.jump(next, sorts.stream().map(dice::constant).toList()));
    }

    private void passCommonArgument(Label next, List<Sort> sorts) {
        Atom common = values.atom(sorts.get(0));
        twoWays(() -> {
            statements(0, dice.below(2));
            List<Atom> arguments = new ArrayList<>(List.of(common));
            arguments.addAll(values.atoms(sorts.subList(1, sorts.size())));
            code.end(Term.jump(next, arguments));
        });
    }

    private void twoWays(Runnable arm) {
        Label no = code.label();
        code.require(values.test(), true, no);
        code.scoped(arm);
        code.start(no);
        code.scoped(arm);
    }

    private void select(Runnable arm) {
        Sort sort = dice.pick(List.of(Sort.INT, Sort.INT, Sort.TREE, Sort.TREE, Sort.CHAR, Sort.STRING, Sort.EXN));
        List<Label> targets =
                Stream.generate(code::label).limit(dice.between(2, 4)).toList();
        List<Term.Switch.Arm> arms = dice.disjointCases(sort, 8).stream()
                .map(which -> new Term.Switch.Arm(which, dice.pick(targets)))
                .toList();
        code.end(new Term.Switch(values.atom(sort), arms, targets.get(0)));
        for (Label target : targets) {
            code.start(target);
            arm.run();
        }
    }

    /** A counted loop. With two heads it is irreducible: it is entered at either, and each leads to the other. */
    private void loop(int depth, int headCount) {
        List<Sort> carried = dice.sorts(0, 2);
        List<Sort> withCounter =
                Stream.concat(Stream.of(Sort.INT), carried.stream()).toList();
        List<Label> heads = Stream.generate(code::label).limit(headCount).toList();
        Label exit = code.label();
        List<Atom> initial = new ArrayList<>(List.of(values.small(3)));
        initial.addAll(values.atoms(carried));
        Iterator<Label> entries = heads.iterator();
        Runnable enter = () -> code.end(Term.jump(entries.next(), initial));
        if (headCount == 1) {
            enter.run();
        } else {
            twoWays(enter);
        }
        for (int i = 0; i < headCount; i++) {
            Label head = heads.get(i);
            Label again = heads.get((i + 1) % headCount);
            code.scoped(() -> iteration(depth, code.start(head, withCounter), carried, again, exit));
        }
        List<Var> results = code.start(exit, carried);
        if (!results.isEmpty()) {
            observe(carried.get(0), results.get(0));
        }
    }

    private void iteration(int depth, List<Var> state, List<Sort> carried, Label again, Label exit) {
        Label done = code.label();
        code.require(new Test.Is(state.get(0), Case.of(0)), false, done);
        code.scoped(() -> {
            Var remaining = code.operate(Sort.INT, "int.sub", state.get(0), Constant.of(1));
            statements(depth, dice.between(1, 3));
            Runnable repeat = () -> {
                List<Atom> arguments = new ArrayList<>(List.of(remaining));
                for (int i = 0; i < carried.size(); i++) {
                    arguments.add(dice.oneIn(3) ? state.get(i + 1) : values.fresh(carried.get(i)));
                }
                code.end(Term.jump(again, arguments));
            };
            if (code.size() < budget && dice.oneIn(4)) {
                matches.match(repeat);
            } else {
                repeat.run();
            }
        });
        code.start(done);
        code.end(Term.jump(exit, state.subList(1, state.size())));
    }
}
