package matchc.bench.workload;

import static matchc.bench.workload.Pattern.ANY;
import static matchc.bench.workload.Pattern.built;
import static matchc.bench.workload.Pattern.literal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The families of workloads. Those that are drawn at random depend on their seed alone. */
public final class Workloads {
    /** The seed of every workload that is timed. */
    public static final long SEED = 1;

    /** Enough for the constants in every family's clauses, and one more. */
    private static final int SMALL_INTS = 4;

    private Workloads() {}

    /** The matches on which the compilers are compared: eight with distinct arms, and one that can be a table. */
    public static List<Workload> suite(long seed) {
        return List.of(
                boxes(64),
                boxes(512),
                balance(),
                machine(),
                protocol(seed),
                rewrite(50, seed),
                rewrite(200, seed),
                rewrite(800, seed),
                protocol(seed).table());
    }

    /** The paper's figure 1: an integer in two boxes. */
    public static Workload boxes(int size) {
        List<Variant> types = List.of(variant("inner", "Hole", "Cell int"), variant("outer", "Empty", "Box inner"));
        List<List<Pattern>> clauses = IntStream.rangeClosed(1, size)
                .mapToObj(i -> List.of(built("Box", built("Cell", literal(i)))))
                .toList();
        return new Workload("boxes" + size, types, List.of("outer"), clauses, size + 2, Arms.DISTINCT);
    }

    /** The four rotations of a red-black tree. */
    public static Workload balance() {
        List<Variant> types = List.of(variant("color", "R", "B"), variant("tree", "E", "T color tree int tree"));
        Pattern leansLeft = red(red(ANY, ANY), ANY);
        Pattern leansRight = red(ANY, red(ANY, ANY));
        List<List<Pattern>> clauses = List.of(
                List.of(built("B"), leansLeft, ANY),
                List.of(built("B"), leansRight, ANY),
                List.of(built("B"), ANY, leansLeft),
                List.of(built("B"), ANY, leansRight));
        return new Workload("balance", types, List.of("color", "tree", "tree"), clauses, SMALL_INTS, Arms.DISTINCT);
    }

    private static Pattern red(Pattern left, Pattern right) {
        return built("T", built("R"), left, ANY, right);
    }

    /** One step of a stack machine over accumulator, stack and code. The telling column comes last. */
    public static Workload machine() {
        List<Variant> types = List.of(
                variant("value", "Num int", "Clo int"),
                variant("slot", "Val value", "Env int", "Ret int"),
                variant("stack", "Bottom", "On slot stack"),
                variant(
                        "op",
                        "Ldi int",
                        "Push",
                        "Arith int",
                        "Test int",
                        "Extend",
                        "Search int",
                        "Pushenv",
                        "Popenv",
                        "Mkclo int",
                        "Mkrec int",
                        "Apply"),
                variant("code", "Done", "Then op code"));
        Pattern number = built("Num", ANY);
        List<List<Pattern>> clauses = List.of(
                List.of(ANY, ANY, next("Ldi", ANY)),
                List.of(ANY, ANY, next("Push")),
                List.of(number, top(built("Val", number)), next("Arith", ANY)),
                List.of(built("Num", literal(0)), ANY, next("Test", ANY)),
                List.of(number, ANY, next("Test", ANY)),
                List.of(ANY, ANY, next("Extend")),
                List.of(ANY, ANY, next("Search", ANY)),
                List.of(ANY, ANY, next("Pushenv")),
                List.of(ANY, top(built("Env", ANY)), next("Popenv")),
                List.of(ANY, ANY, next("Mkclo", ANY)),
                List.of(ANY, ANY, next("Mkrec", ANY)),
                List.of(built("Clo", ANY), top(built("Val", ANY)), next("Apply")),
                List.of(ANY, built("On", built("Ret", ANY), top(built("Env", ANY))), built("Done")),
                List.of(ANY, built("Bottom"), built("Done")));
        return new Workload("machine", types, List.of("value", "stack", "code"), clauses, SMALL_INTS, Arms.DISTINCT);
    }

    private static Pattern next(String op, Pattern... operands) {
        return built("Then", built(op, operands), ANY);
    }

    private static Pattern top(Pattern slot) {
        return built("On", slot, ANY);
    }

    /** A transition table over 16 states and 16 events, with three any-state rows in between. */
    public static Workload protocol(long seed) {
        int size = 16;
        int anyStateEvents = 3;
        double density = 0.45;
        Random random = new Random(seed);
        List<List<Pattern>> clauses = new ArrayList<>();
        for (int state = 0; state < size; state++) {
            for (int event = anyStateEvents; event < size; event++) {
                if (random.nextDouble() < density) {
                    clauses.add(List.of(built("S" + state), built("V" + event)));
                }
            }
        }
        for (int event = 0; event < anyStateEvents; event++) {
            clauses.add(List.of(ANY, built("V" + event)));
        }
        Collections.shuffle(clauses, random);
        List<Variant> types = List.of(numbered("state", "S", size), numbered("event", "V", size));
        return new Workload("protocol", types, List.of("state", "event"), clauses, SMALL_INTS, Arms.DISTINCT);
    }

    /** At most 800 peephole rules over an expression tree, in no helpful order. */
    public static Workload rewrite(int size, long seed) {
        List<List<Pattern>> clauses =
                new RewriteRules(seed).draw(size).stream().map(List::of).toList();
        return new Workload(
                "rewrite" + size, List.of(RewriteRules.EXPR), List.of("expr"), clauses, SMALL_INTS, Arms.DISTINCT);
    }

    /** Distinct rules on opcode, mode and operand, shuffled, so that each failed test skips many clauses. */
    public static Workload opcodes(int size, long seed) {
        int width = Math.max(SMALL_INTS, size / 8);
        List<List<Pattern>> all = new ArrayList<>();
        for (int opcode = 0; opcode < width; opcode++) {
            for (int mode = 0; mode < SMALL_INTS; mode++) {
                for (int operand = 0; operand < SMALL_INTS; operand++) {
                    all.add(List.of(built("Insn", literal(opcode), literal(mode), literal(operand))));
                }
            }
        }
        Collections.shuffle(all, new Random(seed));
        List<Variant> types = List.of(variant("insn", "Nop", "Insn int int int"));
        return new Workload("opcodes" + size, types, List.of("insn"), all.subList(0, size), width, Arms.DISTINCT);
    }

    private static Variant numbered(String name, String prefix, int count) {
        return variant(name, IntStream.range(0, count).mapToObj(i -> prefix + i).toArray(String[]::new));
    }

    /** A type whose constructors are each written as a name and the types of its fields, with spaces between. */
    static Variant variant(String name, String... constructors) {
        return new Variant(
                name,
                Stream.of(constructors)
                        .map(text -> List.of(text.split(" ", -1)))
                        .map(words -> new Variant.Constructor(words.get(0), words.subList(1, words.size())))
                        .toList());
    }
}
