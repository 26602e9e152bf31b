package ocse.testing;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Constructor;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Var;

/** Writes matches as the paper's figure 2 has them: each clause makes all its own tests and loads. */
final class RandomMatches {
    private static final List<Sort> SUBJECTS = List.of(
            Sort.TREE,
            Sort.TREE,
            Sort.TREE,
            Sort.TREE,
            Sort.INT,
            Sort.INT,
            Sort.CHAR,
            Sort.STRING,
            Sort.BOOL,
            Sort.EXN,
            Sort.PAIR,
            Sort.REF,
            Sort.FLOAT);

    private final RandomPrograms program;
    private final Dice dice;
    private final Code code;
    private final RandomValues values;
    private final boolean pure;

    RandomMatches(RandomPrograms program, Dice dice, Code code, RandomValues values, boolean pure) {
        this.program = program;
        this.dice = dice;
        this.code = code;
        this.values = values;
        this.pure = pure;
    }

    /** Writes a match on some new subjects. The arm is written once for each clause, and must end its cont. */
    void match(Runnable arm) {
        List<Sort> sorts = Stream.generate(() -> dice.pick(SUBJECTS))
                .limit(dice.between(1, dice.between(1, 3)))
                .toList();
        List<Atom> subjects = sorts.stream()
                .<Atom>map(sort ->
                        code.variable(sort).filter(unused -> !dice.oneIn(3)).orElseGet(() -> values.fresh(sort)))
                .toList();
        boolean guarded = dice.oneIn(2);
        for (int clauses = dice.between(2, dice.oneIn(4) ? 12 : 5); clauses > 0; clauses--) {
            Label next = code.label();
            code.scoped(() -> {
                for (int column = 0; column < sorts.size(); column++) {
                    if (sorts.size() == 1 || !dice.oneIn(4)) {
                        pattern(sorts.get(column), subjects.get(column), 2, next);
                    }
                }
                if (guarded && dice.oneIn(2)) {
                    guard(sorts.get(0), subjects.get(0), next);
                }
                arm.run();
            });
            code.start(next);
        }
        if (!pure && dice.oneIn(12)) {
            code.raise(values.atom(Sort.EXN));
        } else {
            arm.run();
        }
    }

    private void pattern(Sort sort, Atom subject, int depth, Label failure) {
        if (depth > 0 && dice.oneIn(8)) {
            alternatives(sort, subject, depth, failure);
        } else if (sort == Sort.FLOAT) {
            code.require(holds("float.eq", subject, dice.constant(sort)), true, failure);
        } else if (Vocabulary.constructors(sort).isEmpty()) {
            literal(sort, subject, failure);
        } else {
            Constructor constructor = ((Case.Tag) dice.which(sort)).constructor();
            if (constructor.span() != 1) {
                code.require(new Test.Is(subject, new Case.Tag(constructor)), true, failure);
            }
            for (int index = 0; index < constructor.fields().size(); index++) {
                if (!dice.oneIn(5)) {
                    Var field = code.load(constructor, index, subject);
                    if (depth > 0 && !dice.oneIn(3)) {
                        pattern(Sort.of(constructor, index), field, depth - 1, failure);
                    }
                }
            }
        }
    }

    /** An or-pattern, whose sides meet at a join that may bind variables. */
    private void alternatives(Sort sort, Atom subject, int depth, Label failure) {
        Label join = code.label();
        Label second = code.label();
        List<Sort> bound = List.of(Sort.INT, Sort.TREE).subList(0, dice.below(3));
        Consumer<Label> side = onFailure -> code.scoped(() -> {
            pattern(sort, subject, depth - 1, onFailure);
            code.end(Term.jump(join, values.atoms(bound)));
        });
        side.accept(second);
        code.start(second);
        side.accept(failure);
        code.start(join, bound);
    }

    /** A test against a constant, as a pattern or as a programmer would write it. */
    private void literal(Sort sort, Atom subject, Label failure) {
        if (!dice.oneIn(4)) {
            code.require(new Test.Is(subject, dice.which(sort)), true, failure);
            return;
        }
        String name = sort == Sort.STRING
                ? dice.pick("string.eq", "string.ne")
                : dice.pick("eq", "eq", "eq", "ne", "lt", "le", "gt", "ge");
        Constant constant = dice.constant(sort);
        Test test = dice.oneIn(4) ? holds(name, constant, subject) : holds(name, subject, constant);
        if (dice.oneIn(3)) {
            test = new Test.Is(code.operate(Sort.BOOL, name, test.operands().toArray(Atom[]::new)), Case.TRUE);
        }
        code.require(test, !name.endsWith("ne"), failure);
    }

    private void guard(Sort sort, Atom subject, Label failure) {
        if (!pure && dice.oneIn(3)) {
            code.perform(RandomValues.operation("trace", Constant.of(code.size())));
        }
        if (!pure && dice.oneIn(2)) {
            mutate(sort, subject);
        }
        List<Signature> predicates =
                program.callable(callee -> callee.result() == Sort.BOOL && (callee.pure() || !pure));
        if (predicates.isEmpty() || dice.oneIn(2)) {
            code.require(values.test(), true, failure);
            return;
        }
        Signature predicate = dice.pick(predicates);
        Expr call = predicate.parameters().equals(List.of(sort)) && !predicate.counted()
                ? new Expr.Call(predicate.name(), List.of(subject))
                : values.call(predicate);
        code.require(new Test.Is(code.bind(Sort.BOOL, call), Case.TRUE), true, failure);
    }

    /** Changes a mutable field or an element of the subject, if it has one. */
    void mutate(Sort sort, Atom subject) {
        if (sort == Sort.REF) {
            code.perform(new Expr.Store(Vocabulary.constructor("ref"), 0, subject, values.atom(Sort.INT)));
        } else if (sort == Sort.ARRAY) {
            code.perform(RandomValues.operation("array.set", subject, values.index(), values.atom(Sort.INT)));
        } else if (sort == Sort.TREE && dice.oneIn(2)) {
            code.perform(new Expr.Call("poke", List.of(subject, values.atom(Sort.INT))));
        } else if (sort == Sort.TREE) {
            Constructor cell = Vocabulary.constructor("Cell");
            int index = dice.below(2);
            Label after = code.label();
            code.require(new Test.Is(subject, new Case.Tag(cell)), true, after);
            code.end(after, new Expr.Store(cell, index, subject, values.atom(Sort.of(cell, index))));
            code.start(after);
        }
    }

    private static Test holds(String predicate, Atom left, Atom right) {
        return new Test.Holds(Vocabulary.primitive(predicate), List.of(left, right));
    }
}
