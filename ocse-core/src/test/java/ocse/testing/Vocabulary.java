package ocse.testing;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import ocse.Interpreter;
import ocse.Interpreter.Data;
import ocse.Soup;
import ocse.ir.Constant;
import ocse.ir.Constructor;
import ocse.ir.Function;
import ocse.ir.Primitive;
import ocse.ir.Program;

/** The types and primitives of the random programs, named as the front end names them, and what they mean. */
public final class Vocabulary {
    /** The declarations, as the start of a text. */
    public static final String PRELUDE = """
            soup 1
            type Gen.tree [module="Gen", name="tree"]
              = Leaf [name="Leaf"] | Stub [name="Stub"] | One(inner: Gen.tree) [name="One"] | Num(n: int) [name="Num"]
              | Two(left: Gen.tree, right: Gen.tree) [name="Two"] | Sym(letter: char, word: string) [name="Sym"]
              | Cell(mutable count: int, mutable held: Gen.tree) [name="Cell"]
            type ref = ref(mutable contents)
            type tuple2 = tuple2(first, second)
            type exn open = Not_found | Exit | Division_by_zero | Failure(message: string)
              | Invalid_argument(message: string)
              | Gen.Oops(code: int, culprit: Gen.tree) [module="Gen", name="Oops", printed="Gen.Oops"]
            primitive int.add/2 -> int
            primitive int.sub/2 -> int
            primitive int.mul/2 -> int
            primitive int.and/2 -> int
            primitive int.xor/2 -> int
            primitive int.asr/2 -> int
            primitive int.div/2 -> int raises
            primitive eq/2 -> bool compares eq
            primitive ne/2 -> bool compares ne
            primitive lt/2 -> bool compares lt
            primitive le/2 -> bool compares le
            primitive gt/2 -> bool compares gt
            primitive ge/2 -> bool compares ge
            primitive string.eq/2 -> bool compares eq
            primitive string.ne/2 -> bool compares ne
            primitive string.length/1 -> int
            primitive float.add/2 -> float
            primitive float.mul/2 -> float
            primitive float.div/2 -> float
            primitive float.eq/2 -> bool
            primitive float.lt/2 -> bool
            primitive float.ge/2 -> bool
            primitive float.of.int/1 -> float
            primitive int.of.char/1 -> int
            primitive char.of.int/1 -> char
            primitive same/2 -> bool
            primitive array.of.3/3 -> any allocates
            primitive array.get/2 -> any reads(array) raises
            primitive array.peek/2 -> any reads(array)
            primitive array.set/3 writes(array) raises stores array.get
            primitive opaque/1 -> any reads(*) writes(*) allocates raises
            primitive trace/1 -> unit writes(io) [method="ocse/testing/Host.trace(J)V"]
            primitive traced/0 -> int reads(io) [method="ocse/testing/Host.traced()J"]
            primitive traced.odd/0 -> bool reads(io) [method="ocse/testing/Host.tracedOdd()Z"]
            primitive even/1 -> bool [method="ocse/testing/Host.isEven(J)Z"]
            primitive bits/1 -> int [method="ocse/testing/Host.bits(D)J"]
            """;

    private static final Program DECLARED = Soup.parse(PRELUDE).orThrow();

    private Vocabulary() {}

    /** A program of these declarations and the functions in the text. */
    public static Program parse(String functions) {
        return Soup.parse(PRELUDE + functions).orThrow();
    }

    public static Program program(Collection<Function> functions) {
        return DECLARED.withFunctions(functions);
    }

    public static Primitive primitive(String name) {
        return DECLARED.primitives().stream()
                .filter(primitive -> primitive.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static Constructor constructor(String name) {
        return DECLARED.types().stream()
                .flatMap(type -> type.constructors().stream())
                .filter(constructor -> constructor.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static List<Constructor> constructors(Sort sort) {
        return DECLARED.types().stream()
                .filter(type -> type.type().equals(sort.type()))
                .flatMap(type -> type.constructors().stream())
                .toList();
    }

    /** An interpreter that knows these primitives, and whose {@code trace} adds to the list. */
    public static Interpreter interpreter(Program program, List<Long> trace) {
        Interpreter interpreter = Interpreter.of(program);
        Map<String, Interpreter.Implementation> meanings = new HashMap<>();
        addArithmetic(meanings);
        addMemory(meanings, trace);
        for (Map.Entry<String, Interpreter.Implementation> meaning : meanings.entrySet()) {
            interpreter = interpreter.withPrimitive(meaning.getKey(), meaning.getValue());
        }
        return interpreter;
    }

    private static void addArithmetic(Map<String, Interpreter.Implementation> meanings) {
        meanings.put("int.add", onInts((a, b) -> a + b));
        meanings.put("int.sub", onInts((a, b) -> a - b));
        meanings.put("int.mul", onInts((a, b) -> a * b));
        meanings.put("int.and", onInts((a, b) -> a & b));
        meanings.put("int.xor", onInts((a, b) -> a ^ b));
        meanings.put("int.asr", onInts((a, b) -> a >> b));
        meanings.put("int.div", onInts(Vocabulary::divide));
        meanings.put("string.length", in -> (long) ((String) in.get(0)).length());
        meanings.put("float.add", in -> (double) in.get(0) + (double) in.get(1));
        meanings.put("float.mul", in -> (double) in.get(0) * (double) in.get(1));
        meanings.put("float.div", in -> (double) in.get(0) / (double) in.get(1));
        meanings.put("float.eq", in -> (double) in.get(0) == (double) in.get(1));
        meanings.put("float.lt", in -> (double) in.get(0) < (double) in.get(1));
        meanings.put("float.ge", in -> (double) in.get(0) >= (double) in.get(1));
        meanings.put("float.of.int", in -> ((Long) in.get(0)).doubleValue());
        meanings.put("int.of.char", in -> (long) (char) in.get(0));
        meanings.put("char.of.int", in -> (char) (long) in.get(0));
        meanings.put("even", in -> Host.isEven((long) in.get(0)));
        meanings.put("bits", in -> Host.bits((double) in.get(0)));
    }

    private static void addMemory(Map<String, Interpreter.Implementation> meanings, List<Long> trace) {
        meanings.put("same", in -> in.get(0).equals(in.get(1)));
        meanings.put("array.of.3", List::toArray);
        meanings.put("array.get", in -> ((Object[]) in.get(0))[index(in)]);
        meanings.put("array.peek", in -> ((Object[]) in.get(0))[index(in)]);
        meanings.put("array.set", in -> ((Object[]) in.get(0))[index(in)] = in.get(2));
        meanings.put("opaque", in -> in.get(0));
        meanings.put("trace", in -> {
            trace.add((Long) in.get(0));
            return Constant.UNIT;
        });
        meanings.put("traced", in -> (long) trace.size());
        meanings.put("traced.odd", in -> trace.size() % 2 == 1);
    }

    private static Interpreter.Implementation onInts(LongBinaryOperator operator) {
        return in -> operator.applyAsLong((long) in.get(0), (long) in.get(1));
    }

    private static long divide(long dividend, long divisor) {
        if (divisor == 0) {
            throw new Interpreter.Raise(new Data(constructor("Division_by_zero")));
        }
        return dividend / divisor;
    }

    private static int index(List<Object> operands) {
        long index = (long) operands.get(1);
        if (index < 0 || index >= ((Object[]) operands.get(0)).length) {
            throw new Interpreter.Raise(new Data(constructor("Invalid_argument"), "index out of bounds"));
        }
        return (int) index;
    }
}
