package ocse.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Header;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;

/**
 * Makes a well-formed, well-typed program that terminates from each seed. Its function {@code main} takes three ints,
 * returns an int or raises, and shows its effects by tracing ints; {@link Behaviour} runs it.
 */
public final class RandomPrograms {
    public static final String MAIN = "main";

    /** Ends the nesting of local functions in each other. */
    private static final int MAX_FUNCTIONS = 16;

    /** What every program may call. {@code grow} makes trees that no pass can foresee. */
    private static final Program LIBRARY = Vocabulary.parse("""
            function mix -> int {
              k0(a: int, b: int): continue k1 prim int.mul(a, 3)
              k1(c: int): continue return prim int.xor(c, b)
            }
            function curry -> fun { k0(a: int): continue return closure mix(a) }
            function iterate -> int {
              k0(times: int, f: fun, x: int): if times is 0 then k1 else k2
              k1(): continue return values(x)
              k2(): continue k3 apply(f, x)
              k3(y: int): continue k4 prim int.sub(times, 1)
              k4(fewer: int): continue return call iterate(fewer, f, y)
            }
            function grow -> Gen.tree inline never {
              k0(n: int): continue k1 prim int.and(n, 7)
              k1(kind: int): continue k2 prim int.asr(n, 3)
              k2(rest: int): continue k3 prim int.and(rest, 3)
              k3(few: int): continue k4 lookup(few [0, 1, 2]) [(#Leaf), (#Stub), (#Leaf), (#Stub)]
              k4(end: Gen.tree): continue k5 new Num(few)
              k5(number: Gen.tree): continue k6 new One(end)
              k6(one: Gen.tree): continue k7 new Cell(few, end)
              k7(cell: Gen.tree): switch rest [0 -> k8, 1 -> k9, 2 -> k10] else k11
              k8(): continue k12 values(end)
              k9(): continue k12 values(one)
              k10(): continue k12 values(cell)
              k11(): continue k12 values(number)
              k12(child: Gen.tree): switch kind [0 -> k13, 1 -> k14, 2 -> k15, 3 -> k16, 4 -> k17] else k19
              k13(): continue return new Cell(few, child)
              k14(): continue return new One(child)
              k15(): continue return new Two(child, number)
              k16(): continue return values(end)
              k17(): continue k18 lookup(few [0, 1, 2]) [('a', "a"), ('b', "Aa"), ('c', "BB"), ('a', "")]
              k18(letter: char, word: string): continue return new Sym(letter, word)
              k19(): continue return values(child)
            }
            function weigh -> int {
              k0(t: Gen.tree): switch t [Num -> k1, Cell -> k2] else k3
              k1(): continue return load Num[0](t)
              k2(): continue return load Cell[0](t)
              k3(): continue return lookup(t [Leaf, Stub, One, Two]) [(10), (11), (12), (13), (14)]
            }
            function poke -> unit {
              k0(t: Gen.tree, n: int): if t is Cell then k1 else k2
              k1(): continue k2 store Cell[0](t, n)
              k2(): continue return values(())
            }
            """);

    private final Dice dice;
    private final List<Function> functions = new ArrayList<>(LIBRARY.functions().values());
    private final List<Signature> callable = new ArrayList<>();
    private int named;

    private RandomPrograms(long seed) {
        dice = new Dice(seed);
        callable.add(new Signature("mix", List.of(Sort.INT, Sort.INT), Sort.INT, true, false));
    }

    public static Program generate(long seed) {
        return new RandomPrograms(seed).program();
    }

    /** The arguments of {@code main} with which to run the program of a seed. */
    public static List<List<Long>> inputs(long seed) {
        Dice dice = new Dice(~seed);
        Supplier<Long> argument = () -> dice.oneIn(3) ? dice.below(40) : dice.integer();
        return Stream.generate(() -> Stream.generate(argument).limit(3).toList())
                .limit(16)
                .toList();
    }

    /** Functions that are complete, so that calling them makes no cycle. */
    List<Signature> callable(Predicate<Signature> wanted) {
        return callable.stream().filter(wanted).toList();
    }

    /** A function that only the caller of this method will call. */
    Signature localFunction(Sort result) {
        return dice.oneIn(2) ? recursiveGroup(result).get(0) : plainFunction(dice.sorts(0, 3), result, false);
    }

    private Program program() {
        for (int count = dice.below(5); count > 0; count--) {
            switch (dice.below(6)) {
                case 0, 1 -> callable.addAll(recursiveGroup(dice.sort()));
                case 2 -> callable.add(plainFunction(List.of(dice.sort()), Sort.BOOL, !dice.oneIn(4)));
                case 3 -> callable.add(plainFunction(List.of(dice.sort(), Sort.INT), Sort.INT, dice.oneIn(3)));
                default -> callable.add(plainFunction(dice.sorts(0, 3), dice.sort(), dice.oneIn(3)));
            }
        }
        Map<String, String> attributes = Map.of("module", "Gen", "name", MAIN);
        Code code = new Code(new Header(MAIN, Type.INT, true, Header.Inlining.IF_SMALL, "gen.ml", attributes), dice);
        code.start(code.entry(), List.of(Sort.INT, Sort.INT, Sort.INT));
        RandomBlocks blocks = new RandomBlocks(this, dice, code, false, dice.between(50, 180));
        List<Sort> kept = Stream.of(Sort.REF, Sort.REF, Sort.ARRAY, Sort.TREE, Sort.TREE)
                .filter(sort -> dice.oneIn(2))
                .toList();
        List<Var> state = kept.stream().map(blocks.values()::fresh).toList();
        blocks.statements(3, dice.between(4, 8));
        for (Signature callee : callable(each -> dice.oneIn(2))) {
            blocks.observe(
                    callee.result(), code.bind(callee.result(), blocks.values().call(callee)));
        }
        for (int i = 0; i < kept.size(); i++) {
            blocks.observe(kept.get(i), state.get(i));
        }
        blocks.block(2, code.tail(), List.of(Sort.INT));
        functions.add(code.finish());
        return Vocabulary.program(functions);
    }

    private Signature plainFunction(List<Sort> parameters, Sort result, boolean pure) {
        Signature signature = new Signature("f" + named++, parameters, result, pure, false);
        Code code = open(signature);
        code.start(code.entry(), parameters);
        new RandomBlocks(this, dice, code, pure, budget()).block(2, code.tail(), List.of(result));
        functions.add(code.finish());
        return signature;
    }

    /** Functions that call each other with a counter that falls, mostly by tail calls. */
    private List<Signature> recursiveGroup(Sort result) {
        List<Signature> group = new ArrayList<>();
        for (int count = dice.between(1, dice.between(1, 3)); count > 0; count--) {
            List<Sort> parameters = new ArrayList<>(List.of(Sort.INT));
            parameters.addAll(dice.sorts(0, 3));
            group.add(new Signature("f" + named++, parameters, result, false, true));
        }
        for (int i = 0; i < group.size(); i++) {
            Code code = open(group.get(i));
            Var counter = code.start(code.entry(), group.get(i).parameters()).get(0);
            RandomBlocks blocks = new RandomBlocks(this, dice, code, false, budget());
            Label base = code.label();
            code.require(new Test.Is(counter, Case.of(0)), false, base);
            Signature following = group.get((i + 1) % group.size());
            code.scoped(() -> {
                Var less = code.operate(Sort.INT, "int.sub", counter, Constant.of(1));
                blocks.statements(1, dice.below(3));
                Label other = code.label();
                if (dice.oneIn(3)) {
                    code.require(blocks.values().test(), true, other);
                }
                code.scoped(() -> recur(code, blocks, following, less));
                code.start(other);
                recur(code, blocks, dice.pick(group), less);
            });
            code.start(base);
            blocks.block(1, code.tail(), List.of(result));
            functions.add(code.finish());
        }
        return group;
    }

    private void recur(Code code, RandomBlocks blocks, Signature callee, Var counter) {
        List<Atom> arguments = new ArrayList<>(List.of(counter));
        arguments.addAll(blocks.values()
                .atoms(callee.parameters().subList(1, callee.parameters().size())));
        Expr call = new Expr.Call(callee.name(), arguments);
        switch (dice.below(10)) {
            case 0 -> {
                code.bind(callee.result(), call);
                blocks.block(0, code.tail(), List.of(callee.result()));
            }
            case 1 -> {
                Label handler = code.label();
                code.handledBy(handler, () -> code.end(code.tail(), call));
                code.start(handler, List.of(Sort.EXN));
                blocks.block(0, code.tail(), List.of(callee.result()));
            }
            case 2 -> code.end(Term.jump(code.tail(), code.bind(callee.result(), call)));
            default -> code.end(code.tail(), call);
        }
    }

    private int budget() {
        return named > MAX_FUNCTIONS || dice.oneIn(3) ? 0 : dice.between(5, 40);
    }

    private Code open(Signature signature) {
        Header.Inlining inlining =
                dice.oneIn(4) ? dice.pick(List.of(Header.Inlining.values())) : Header.Inlining.IF_SMALL;
        boolean exported = dice.oneIn(8);
        Map<String, String> attributes =
                exported ? Map.of("module", "Gen", "name", signature.name()) : Map.of("module", "Gen");
        String source = dice.oneIn(6) ? "other.ml" : "gen.ml";
        return new Code(
                new Header(signature.name(), signature.result().type(), exported, inlining, source, attributes), dice);
    }
}
