package ocse.testing;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Var;

/** Writes a wide match on one or two small ints, nearly all of whose arms differ only in their constants. */
final class RandomTables {
    private static final int CLAUSES = 12;

    private final Dice dice;
    private final Code code;
    private final RandomValues values;
    private final boolean pure;

    RandomTables(Dice dice, Code code, RandomValues values, boolean pure) {
        this.dice = dice;
        this.code = code;
        this.values = values;
        this.pure = pure;
    }

    /** The arms pass one int to the label. */
    void match(Label next) {
        int width = dice.oneIn(2) ? 3 : CLAUSES;
        Var row = values.small(3);
        Var column = values.small(width == 3 ? 3 : 15);
        Atom shared = values.atom(Sort.INT);
        List<UnaryOperator<Atom>> steps =
                Stream.generate(this::step).limit(dice.below(4)).toList();
        for (int clause = 0; clause < CLAUSES; clause++) {
            Label failure = code.label();
            if (width == 3) {
                code.require(new Test.Is(row, Case.of(clause / width)), true, failure);
            }
            code.require(new Test.Is(column, Case.of(clause % width)), true, failure);
            code.scoped(() -> {
                Atom result = steps.isEmpty() || dice.oneIn(20) ? dice.constant(Sort.INT) : shared;
                for (UnaryOperator<Atom> step : steps) {
                    result = step.apply(result);
                }
                code.end(Term.jump(next, result));
            });
            code.start(failure);
        }
        code.end(Term.jump(next, dice.oneIn(2) ? shared : dice.constant(Sort.INT)));
    }

    /** One step of every arm, from an int to an int. Each use of it picks its constant afresh, or all use one. */
    private UnaryOperator<Atom> step() {
        Constant fixed = dice.constant(Sort.INT);
        Supplier<Atom> constant = dice.oneIn(4) ? () -> fixed : () -> dice.constant(Sort.INT);
        int kind = dice.below(pure ? 2 : 5);
        if (kind == 2) {
            return value -> {
                code.perform(RandomValues.operation("trace", constant.get()));
                return value;
            };
        }
        if (kind == 3) {
            Atom cell = values.atom(Sort.REF);
            return value -> {
                code.perform(new Expr.Store(Vocabulary.constructor("ref"), 0, cell, constant.get()));
                return value;
            };
        }
        String primitive = kind == 4 ? "int.div" : dice.pick("int.add", "int.mul", "int.xor");
        return value -> code.operate(Sort.INT, primitive, value, constant.get());
    }
}
