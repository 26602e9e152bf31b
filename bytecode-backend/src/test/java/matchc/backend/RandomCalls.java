package matchc.backend;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ocse.ir.Program;
import ocse.testing.RandomPrograms;
import ocse.testing.Vocabulary;

/**
 * Programs whose functions do little but call each other: directly or through closures, with too few or too many
 * arguments, by way of higher-order functions, in tail position or not, and under handlers. The first argument counts down to a return or a raise.
 */
final class RandomCalls {
    private static final int FUNCTIONS = 4;

    /** A result type, two values of it, and the conts that turn the result {@code r} into an int. */
    private record Sort(String type, List<String> values, String toInt) {}

    private static final String BY_TEST =
            "if r is %s then yes else no  yes(): continue return values(1)" + "  no(): continue return values(2)";

    private static final List<Sort> SORTS = List.of(
            new Sort("int", List.of("7", "-9223372036854775808"), "continue return values(r)"),
            new Sort("bool", List.of("true", "false"), BY_TEST.formatted("true")),
            new Sort("Gen.tree", List.of("#Leaf", "#Stub"), BY_TEST.formatted("Leaf")),
            new Sort("float", List.of("1.5", "nan"), "continue return prim bits(r)"),
            new Sort("unit", List.of("()", "()"), "continue return values(0)"));

    private final Random random;
    private final Sort sort;
    private final int[] arities;
    private final StringBuilder text = new StringBuilder();
    private int names;

    private RandomCalls(long seed) {
        random = new Random(seed * 7919);
        sort = pick(SORTS);
        arities = random.ints(FUNCTIONS, 1, 8).toArray();
    }

    static Program generate(long seed) {
        return new RandomCalls(seed).program();
    }

    private Program program() {
        for (int function = 0; function < FUNCTIONS; function++) {
            function(function);
        }
        text.append("""
                function %s -> int exported [module="Gen", name="main"] {
                  start(a: int, b: int, c: int): continue go prim int.and(a, 7)
                  go(m: int): continue done call f0(%s)
                  done(r: %s): %s }
                """.formatted(RandomPrograms.MAIN, String.join(", ", arguments(0)), sort.type(), sort.toInt()));
        text.append("""
                function relay -> %1$s [module="Gen"] { start(h: fun, x: int): continue return apply(h, x) }
                function descend -> %1$s [module="Gen"] {
                  start(h: fun, n: int, x: int): if n is 0 then bottom else down
                  bottom(): continue return apply(h, x)
                  down(): continue back call descend(h, 0, x)
                  back(r: %1$s): continue traced prim trace(x)
                  traced(u: unit): continue return values(r) }
                """.formatted(sort.type()));
        return Vocabulary.parse(text.toString());
    }

    private void function(int number) {
        String parameters = IntStream.range(0, arities[number])
                .mapToObj(index -> "p" + index + ": int")
                .collect(Collectors.joining(", "));
        text.append("""
                function get%1$d -> fun [module="Gen"] { start(u: int): continue return closure f%1$d() }
                function f%1$d -> %2$s [module="Gen"] {
                  start(%3$s): continue mixed prim int.mul(p%4$d, %5$d)
                  mixed(t: int): continue traced prim trace(t)
                  traced(u: unit): if p0 is 0 then base else less
                  base(): %6$s
                  less(): continue choose prim int.sub(p0, 1)
                  choose(m: int): if even(m) then left else right
                """.formatted(number, sort.type(), parameters, arities[number] - 1, number + 2, ending()));
        arm("left");
        arm("right");
        text.append("}\n");
    }

    private String ending() {
        return pick(List.of("raise #Not_found", "raise #Exit", returning(), returning()));
    }

    private String returning() {
        return "continue return values(" + pick(sort.values()) + ")";
    }

    private void arm(String label) {
        String handler = random.nextInt(3) == 0 ? name() : "";
        String after = random.nextBoolean() ? name() : "return";
        call(label, after, handler.isEmpty() ? "" : " catch " + handler);
        if (!after.equals("return")) {
            text.append(
                    "%1$s(%1$sr: %2$s): continue %1$sn prim trace(m)  %1$sn(%1$su: unit): continue return values(%1$sr)\n"
                            .formatted(after, sort.type()));
        }
        if (!handler.isEmpty()) {
            text.append("%1$s(%1$se: exn): if %1$se is Not_found then %1$sy else %1$sn  %1$sn(): raise %1$se\n"
                    .formatted(handler));
            if (random.nextBoolean()) {
                call(handler + "y", "return", "");
            } else {
                text.append(handler + "y(): " + ending() + "\n");
            }
        }
    }

    private void call(String label, String next, String handler) {
        int callee = random.nextInt(FUNCTIONS);
        List<String> arguments = arguments(callee);
        String function = name();
        int split = random.nextInt(arguments.size());
        String first = String.join(", ", arguments.subList(0, split));
        String rest = String.join(", ", arguments.subList(split, arguments.size()));
        String all = String.join(", ", arguments);
        String last = arguments.get(arguments.size() - 1);
        String lacksOne =
                "closure f" + callee + "(" + String.join(", ", arguments.subList(0, arguments.size() - 1)) + ")";
        int kind = random.nextInt(8);
        if (kind >= 6) {
            text.append("%s(): continue %s %s  %2$s(%2$sc: fun): continue %s call descend(%2$sc, 1, %s)%s\n"
                    .formatted(label, function, lacksOne, next, last, handler));
            return;
        }
        List<String> steps =
                switch (kind) {
                    case 3 -> List.of(lacksOne, "closure relay(F)", "apply(F, " + last + ")");
                    case 0 -> List.of("closure f" + callee + "(" + first + ")", "apply(F, " + rest + ")");
                    case 1 -> List.of("closure get" + callee + "()", "apply(F, 0, " + all + ")");
                    case 2 ->
                        List.of(
                                "closure get" + callee + "()",
                                "apply(F, 0" + (split > 0 ? ", " : "") + first + ")",
                                "apply(F, " + rest + ")");
                    default -> List.of("call f" + callee + "(" + all + ")");
                };
        String head = label + "()";
        for (String step : steps.subList(0, steps.size() - 1)) {
            String made = name();
            text.append("%1$s: continue %2$s %3$s  %2$s(%2$sc: fun): continue %2$so prim opaque(%2$sc)\n"
                    .formatted(head, made, step.replace("F", function)));
            function = made + "f";
            head = made + "o(" + function + ": fun)";
        }
        text.append(head + ": continue " + next + " "
                + steps.get(steps.size() - 1).replace("F", function) + handler + "\n");
    }

    private List<String> arguments(int callee) {
        List<String> arguments = new ArrayList<>(List.of("m"));
        random.ints(arities[callee] - 1, 1, 100).forEach(value -> arguments.add(Integer.toString(value)));
        return arguments;
    }

    private String name() {
        return "n" + names++;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
