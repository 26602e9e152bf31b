package ocse.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Constructor;
import ocse.ir.Expr;
import ocse.ir.Test;
import ocse.ir.Var;

/** Writes straight-line code that computes a value of a given sort. */
final class RandomValues {
    private final RandomPrograms program;
    private final Dice dice;
    private final Code code;
    private final boolean pure;

    RandomValues(RandomPrograms program, Dice dice, Code code, boolean pure) {
        this.program = program;
        this.dice = dice;
        this.code = code;
        this.pure = pure;
    }

    /** A variable in scope if there is one, and now and then a constant. */
    Atom atom(Sort sort) {
        boolean hasConstants = sort.compareTo(Sort.EXN) <= 0;
        Optional<Var> known = code.variable(sort);
        if (known.isPresent() && !(hasConstants && dice.oneIn(6))) {
            return known.get();
        }
        return hasConstants ? dice.constant(sort) : fresh(sort);
    }

    List<Atom> atoms(List<Sort> sorts) {
        return sorts.stream().map(this::atom).toList();
    }

    Var fresh(Sort sort) {
        return code.bind(sort, expr(sort));
    }

    /** An int from 0 to {@code mask}. */
    Var small(long mask) {
        return code.operate(Sort.INT, "int.and", atom(Sort.INT), Constant.of(mask));
    }

    Expr expr(Sort sort) {
        boolean isSimple = sort.compareTo(Sort.STRING) <= 0;
        if (isSimple && dice.oneIn(14)) {
            return dice.oneIn(2) ? new Expr.Literal(dice.constant(sort)) : lookup(List.of(sort));
        }
        if (code.variable(sort).isPresent() && dice.oneIn(12)) {
            return pure || dice.oneIn(2) ? Expr.values(atom(sort)) : operation("opaque", atom(sort));
        }
        List<Signature> callees = program.callable(callee -> callee.result() == sort && (callee.pure() || !pure));
        if (!callees.isEmpty() && (isSimple || sort == Sort.TREE || dice.oneIn(2)) && dice.oneIn(4)) {
            return call(dice.pick(callees));
        }
        return switch (sort) {
            case INT -> integer();
            case BOOL -> predicate();
            case CHAR -> operation("char.of.int", code.operate(Sort.INT, "int.add", small(3), Constant.of('a')));
            case FLOAT ->
                dice.oneIn(3)
                        ? operation("float.of.int", atom(Sort.INT))
                        : operation(dice.pick("float.add", "float.mul", "float.div"), atom(sort), atom(sort));
            case STRING -> lookup(List.of(sort));
            case TREE -> dice.oneIn(2) ? new Expr.Call("grow", List.of(atom(Sort.INT))) : construct(sort);
            case EXN, REF, PAIR -> construct(sort);
            case ARRAY -> operation("array.of.3", atom(Sort.INT), atom(Sort.INT), atom(Sort.INT));
            case FUN -> closure();
        };
    }

    Expr.Call call(Signature callee) {
        return new Expr.Call(callee.name(), arguments(callee, 0));
    }

    Test test() {
        return switch (dice.below(4)) {
            case 0 -> new Test.Is(atom(Sort.BOOL), Case.of(Constant.of(dice.oneIn(2))));
            case 1 -> {
                Sort sort = dice.oneIn(2) ? Sort.INT : Sort.TREE;
                yield new Test.Is(atom(sort), dice.which(sort));
            }
            default -> {
                Expr.Operation predicate = predicate();
                yield new Test.Holds(predicate.primitive(), predicate.operands());
            }
        };
    }

    Expr lookup(List<Sort> results) {
        List<Expr.Lookup.Axis> axes = new ArrayList<>();
        int size = 1;
        for (int count = dice.between(1, 2); count > 0; count--) {
            Sort sort = dice.pick(List.of(Sort.INT, Sort.INT, Sort.CHAR, Sort.BOOL, Sort.TREE));
            List<Case> cases = dice.disjointCases(sort, 3);
            axes.add(new Expr.Lookup.Axis(atom(sort), cases));
            size *= cases.size() + 1;
        }
        Supplier<List<Constant>> cell =
                () -> results.stream().map(dice::constant).toList();
        return new Expr.Lookup(axes, Stream.generate(cell).limit(size).toList());
    }

    /** An int that says something of a value, for the trace. */
    Atom digest(Sort sort, Atom value) {
        return switch (sort) {
            case INT -> value;
            case CHAR -> code.operate(Sort.INT, "int.of.char", value);
            case FLOAT -> code.operate(Sort.INT, "bits", value);
            case STRING -> code.operate(Sort.INT, "string.length", value);
            case REF -> code.load(Vocabulary.constructor("ref"), 0, value);
            case PAIR -> code.load(Vocabulary.constructor("tuple2"), 0, value);
            case ARRAY -> code.operate(Sort.INT, "array.peek", value, Constant.of(dice.below(3)));
            case TREE -> code.bind(Sort.INT, new Expr.Call("weigh", List.of(value)));
            case FUN -> code.bind(Sort.INT, new Expr.Apply(value, List.of(atom(Sort.INT))));
            case BOOL, EXN -> atom(Sort.INT);
        };
    }

    static Expr.Operation operation(String primitive, Atom... operands) {
        return new Expr.Operation(Vocabulary.primitive(primitive), List.of(operands));
    }

    private Expr integer() {
        return switch (dice.below(pure ? 8 : 14)) {
            case 0 -> new Expr.Load(Vocabulary.constructor("ref"), 0, atom(Sort.REF));
            case 1 -> new Expr.Load(Vocabulary.constructor("tuple2"), 0, atom(Sort.PAIR));
            case 2 -> operation("int.asr", atom(Sort.INT), Constant.of(dice.between(1, 3)));
            case 3, 4 -> operation("int.and", atom(Sort.INT), Constant.of(dice.oneIn(2) ? 3 : 7));
            case 8 -> operation("int.div", atom(Sort.INT), atom(Sort.INT));
            case 9 -> operation("array.get", atom(Sort.ARRAY), index());
            case 10 -> operation("traced");
            case 11 -> new Expr.Apply(atom(Sort.FUN), List.of(atom(Sort.INT)));
            case 12 -> new Expr.Call("iterate", List.of(small(3), atom(Sort.FUN), atom(Sort.INT)));
            case 13 -> overApplication();
            default -> operation(dice.pick("int.add", "int.sub", "int.mul", "int.xor"), atom(Sort.INT), atom(Sort.INT));
        };
    }

    /** Nearly always in bounds. */
    Atom index() {
        return dice.oneIn(4) ? small(3) : Constant.of(dice.below(3));
    }

    private Expr.Operation predicate() {
        return switch (dice.below(10)) {
            case 0 -> operation("even", atom(Sort.INT));
            case 1 -> operation(dice.pick("float.eq", "float.lt", "float.ge"), atom(Sort.FLOAT), atom(Sort.FLOAT));
            case 2 -> operation(dice.pick("string.eq", "string.ne"), atom(Sort.STRING), atom(Sort.STRING));
            case 3 -> dice.oneIn(2) ? operation("same", atom(Sort.REF), atom(Sort.REF)) : operation("traced.odd");
            default -> {
                Sort sort = dice.oneIn(5) ? dice.pick(List.of(Sort.CHAR, Sort.BOOL)) : Sort.INT;
                Atom right = dice.oneIn(2) ? dice.constant(sort) : atom(sort);
                yield operation(dice.pick("eq", "eq", "ne", "lt", "le", "gt", "ge"), atom(sort), right);
            }
        };
    }

    private Expr construct(Sort sort) {
        Constructor constructor = dice.pick(Vocabulary.constructors(sort));
        List<Atom> fields = IntStream.range(0, constructor.fields().size())
                .mapToObj(index -> atom(Sort.of(constructor, index)))
                .toList();
        return fields.isEmpty()
                ? Expr.values(new Constant.Nullary(constructor))
                : new Expr.Construct(constructor, fields);
    }

    private Expr closure() {
        int open = !pure && dice.oneIn(4) ? 2 : 1;
        // No function is passed to the closure, since making that one could go on for ever.
        Signature callee = dice.pick(program.callable(each -> each.result() == Sort.INT
                && each.endsInInts(open)
                && (code.variable(Sort.FUN).isPresent() || !each.parameters().contains(Sort.FUN))));
        Expr closure = new Expr.Closure(callee.name(), arguments(callee, open));
        return open == 1 ? closure : new Expr.Apply(code.bindHidden(Sort.FUN, closure), List.of(atom(Sort.INT)));
    }

    private Expr overApplication() {
        Var curried = code.bindHidden(Sort.FUN, new Expr.Closure("curry", List.of()));
        return new Expr.Apply(curried, List.of(atom(Sort.INT), atom(Sort.INT)));
    }

    private List<Atom> arguments(Signature callee, int open) {
        List<Atom> arguments = new ArrayList<>();
        for (Sort sort : callee.parameters().subList(0, callee.parameters().size() - open)) {
            arguments.add(callee.counted() && arguments.isEmpty() ? small(3) : atom(sort));
        }
        return arguments;
    }
}
