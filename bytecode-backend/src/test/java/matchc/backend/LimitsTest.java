package matchc.backend;

import static matchc.backend.Texts.F;
import static matchc.backend.Texts.each;
import static matchc.backend.Texts.lines;
import static matchc.backend.Texts.program;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.Collections;
import java.util.stream.LongStream;
import ocse.ir.Program;
import org.junit.jupiter.api.Test;

/** Programs that pass each of the JVM's limits. */
class LimitsTest {
    private static Compiled outlined(Program program) {
        Compiled compiled = new Compiled(program, Compiled.JIT_LIMIT);
        assertThat(compiled.methodSizes()).allMatch(size -> size < Compiled.JIT_LIMIT);
        return compiled;
    }

    private static Program statements(int count) {
        return program(
                "",
                "function f -> int " + F + " {\n" + lines(count, "s#(x#: int): continue s@ prim int.add(x#, 100#)")
                        + "s" + count + "(y: int): continue return values(y) }");
    }

    private static long sumOfConstants(int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += Long.parseLong("100" + i);
        }
        return sum;
    }

    @Test
    void moreStatementsAndConstantsThanOneClassHolds() {
        Compiled compiled = outlined(statements(35_000));
        assertThat(compiled.call("M", "f", 0L)).isEqualTo(sumOfConstants(35_000));
        assertThat(compiled.classes.files()).containsKey("M$$Code");
    }

    @Test
    void withoutOutliningOnlyTheJvmsLimitSplits() {
        Compiled whole = new Compiled(statements(12_000), Compiled.JVM_LIMIT);
        assertThat(whole.methodSizes()).anyMatch(size -> size > 48_000);
        assertThat(whole.call("M", "f", 0L)).isEqualTo(sumOfConstants(12_000));
        assertThat(new Compiled(statements(17_000), Compiled.JVM_LIMIT).call("M", "f", 0L))
                .isEqualTo(sumOfConstants(17_000));
    }

    @Test
    void longJumpsInAMethodThatIsNotSplit() {
        for (int count : new int[] {2500, 3500}) {
            Program program = program(
                    "",
                    "function f -> int " + F + " { start(x: int): continue c0 values()\n"
                            + lines(count, "c#(): if x is # then a# else c@\n a#(): continue join values(@)")
                            + "c" + count
                            + "(): continue join values(0)\n join(r: int): continue return prim int.mul(r, 2) }");
            assertThat(new Compiled(program, Compiled.JVM_LIMIT).call("M", "f", 7L))
                    .isEqualTo(16L);
        }
    }

    @Test
    void longJumpsInAMethodWithThousandsOfLocals() {
        Program program = program(
                "",
                "function f -> int " + F + " { start(n: int): if n is 0 then none else first\n"
                        + "first(): continue s0 values(n)\n"
                        + lines(3000, "s#(x#: int): continue s@ prim int.add(x#, 1)")
                        + "s3000(last: int): continue u0 values(0)\n"
                        + lines(3000, "u#(y#: int): continue u@ prim int.add(y#, x#)")
                        + "u3000(y: int): if y is 0 then none else some\n some(): continue return values(y)\n"
                        + "none(): continue return values(-1) }");
        Compiled compiled = new Compiled(program, Compiled.JVM_LIMIT);
        assertThat(compiled.methodSizes()).anyMatch(size -> size > Short.MAX_VALUE);
        assertThat(compiled.call("M", "f", 1L)).isEqualTo(3000L * 3001 / 2);
        assertThat(compiled.call("M", "f", 0L)).isEqualTo(-1L);
    }

    @Test
    void aWideSwitchWhoseArmsRejoin() {
        Compiled compiled = outlined(program(
                "",
                "function f -> int " + F + " { start(x: int, y: int): switch x ["
                        + each(5000, ", ", i -> i + " -> a" + i) + "] else none\n"
                        + lines(5000, "a#(): continue join prim int.mul(y, #)")
                        + "none(): continue return values(-1)\n join(r: int): continue return prim int.add(r, y) }"));
        for (long x = 0; x < 5000; x += 7) {
            assertThat(compiled.call("M", "f", x, 3L)).isEqualTo(3 * x + 3);
        }
        assertThat(compiled.call("M", "f", 5000L, 3L)).isEqualTo(-1L);
        assertThat(compiled.call("M", "f", (1L << 32) + 1, 3L)).isEqualTo(-1L);
        assertThat(compiled.methodSizes()).hasSizeLessThan(60);
    }

    @Test
    void aWideSwitchOnStrings() {
        Compiled compiled = outlined(program(
                "",
                "function f -> int " + F + " { start(x: string): switch x ["
                        + each(2000, ", ", i -> "\"w" + i + "\" -> a" + i) + "] else none\n"
                        + lines(2000, "a#(): continue return values(#)") + "none(): continue return values(-1) }"));
        for (long x = 0; x < 2000; x += 3) {
            assertThat(compiled.call("M", "f", "w" + x)).isEqualTo(x);
        }
        assertThat(compiled.call("M", "f", "w")).isEqualTo(-1L);
    }

    @Test
    void aWideSwitchOnConstructors() throws ReflectiveOperationException {
        Compiled compiled = outlined(program(
                "type t [module=\"M\"] = " + each(2000, " | ", i -> "C" + i + "(n: int)"),
                "function f -> int " + F + " { start(x: t): switch x [" + each(1999, ", ", i -> "C" + i + " -> a" + i)
                        + "] else a1999\n"
                        + lines(
                                2000,
                                "a#(): continue b# load C#[0](x)\n b#(n#: int): continue return prim int.add(n#, #)")
                        + "}"));
        for (int tag : new int[] {0, 1, 777, 1998, 1999}) {
            Object value =
                    compiled.load("M$t$C" + tag).getConstructor(long.class).newInstance(5L);
            assertThat(compiled.call("M", "f", value)).isEqualTo(5L + tag);
        }
    }

    @Test
    void aHugeLoopTakesNoStack() {
        Compiled compiled = outlined(program(
                "",
                "function f -> int " + F + """
                 { start(count: int): continue loop values(0, 0, count, "")
                  loop(state: int, sum: int, left: int, word: string): if left is 0 then done else step
                  step(): continue choose prim int.add(left, -1)
                  choose(rest: int): switch state [""" + each(1500, ", ", i -> i + " -> a" + i) + "] else wrap\n"
                        + lines(
                                1500,
                                "a#(): continue b# prim int.add(sum, #)\n b#(s#: int): continue loop values(@, s#, rest, \"#\")")
                        + """
                  wrap(): continue loop values(0, sum, left, word)
                  done(): continue size prim string.length(word)
                  size(n: int): continue return prim int.add(sum, n) }"""));
        assertThat(compiled.call("M", "f", 1_500_000L)).isEqualTo(1000L * (1499 * 1500 / 2) + 4);
        assertThat(compiled.classes.listing("f")).containsOnlyOnce("Transfer.current");
    }

    @Test
    void nestedLoopsThatBothSpanMethods() {
        Program program = program(
                "",
                "function f -> int " + F + """
                 { start(count: int): continue outer values(count, 0)
                  outer(i: int, sum: int): if i is 0 then done else next
                  done(): continue return values(sum)
                  next(): continue choose prim int.add(i, -1)
                  choose(rest: int): if rest is 1 then long else prepare
                  long(): continue a0 values(sum)
                  a60(ya: int): continue outer values(rest, ya)
                  prepare(): continue enter values("four")
                  enter(word: string): continue inner values(2, sum)
                  inner(j: int, part: int): if j is 0 then leave else turn
                  leave(): continue outer values(rest, part)
                  turn(): continue measured prim string.length(word)
                  measured(n: int): continue b0 prim int.add(part, n)
                  b60(yb: int): continue again prim int.add(j, -1)
                  again(k: int): continue inner values(k, yb)
                """ + lines(60, "a#(xa#: int): continue a@ prim int.add(xa#, 1000)")
                        + lines(60, "b#(xb#: int): continue b@ prim int.add(xb#, 2000)") + "}");
        // The inner loop turns twice for i = 3 and for i = 1, and i = 2 takes the long way.
        long expected = 4 * (4 + 60 * 2000) + 60 * 1000;
        // Some of these limits leave both heads in one method, and their bodies in others.
        for (int limit = 100; limit <= 500; limit += 20) {
            assertThat(new Compiled(program, limit).call("M", "f", 3L))
                    .as("limit %d", limit)
                    .isEqualTo(expected);
        }
    }

    @Test
    void aHugeIrreducibleLoopTakesNoStack() {
        Compiled compiled = outlined(program(
                "",
                "function f -> int " + F
                        + " { start(first: int, count: int): switch first [" + each(600, ", ", i -> i + " -> e" + i)
                        + "] else e0\n"
                        + lines(
                                600,
                                "e#(): continue s# values(count)\n s#(n#: int): if n# is 0 then d# else g#\n"
                                        + "d#(): continue return values(#)\n g#(): continue s@ prim int.add(n#, -1)")
                        + "s600(n: int): continue s0 values(n) }"));
        assertThat(compiled.call("M", "f", 17L, 600_005L)).isEqualTo(22L);
    }

    @Test
    void aHandlerCoversCodeInManyMethods() {
        Compiled compiled = outlined(
                program(
                        "type exn open = Division_by_zero",
                        "function f -> int " + F
                                + " { start(x: int): continue s0 values(0)\n"
                                + lines(
                                        3000,
                                        "s#(r#: int): continue t# prim int.add(x, -#)\n t#(d#: int): continue s@ prim int.div(r#, d#) catch h")
                                + "s3000(y: int): continue return values(y)\n h(e: exn): continue return prim int.mul(x, 2) }"));
        assertThat(compiled.call("M", "f", 2500L)).isEqualTo(5000L);
        assertThat(compiled.call("M", "f", -1L)).isEqualTo(0L);
    }

    @Test
    void thousandsOfLiveVariables() {
        Compiled compiled = outlined(program(
                "",
                "function f -> int " + F + " {\n"
                        + lines(5000, "s#(x#: int): continue s@ prim int.add(x#, 1)")
                        + "s5000(last: int): continue u0 values(0)\n"
                        + lines(5000, "u#(y#: int): continue u@ prim int.add(y#, x#)")
                        + "u5000(y: int): continue return values(y) }"));
        assertThat(compiled.call("M", "f", 0L)).isEqualTo(4999L * 5000 / 2);
    }

    @Test
    void aJumpWithThousandsOfValues() {
        Compiled compiled = outlined(program(
                "",
                "function f -> int " + F + " { start(turns: int): continue loop values(turns, "
                        + each(2000, ", ", i -> "" + i) + ")\n loop(n: int, " + each(2000, ", ", i -> "x" + i + ": int")
                        + "): if n is 0 then done else turn\n turn(): continue next prim int.add(n, -1)\n next(m: int): continue loop values(m, "
                        + each(2000, ", ", i -> "x" + (i + 1) % 2000) + ")\n done(): continue return values(x0) }"));
        assertThat(compiled.call("M", "f", 2003L)).isEqualTo(3L);
    }

    @Test
    void moreParametersAndFieldsThanAMethodTakes() {
        String parameters = each(300, ", ", i -> "p" + i + ": int");
        Compiled compiled = outlined(program(
                "type t [module=\"M\", record=\"\"] = t(" + each(300, ", ", i -> "mutable f" + i + ": int") + ")",
                "function make -> t { start(" + parameters + "): continue return new t(" + each(300, ", ", i -> "p" + i)
                        + ") }\n"
                        + "function f -> t " + F + " { start(x: int): continue a call make("
                        + each(300, ", ", i -> "" + i) + ")\n"
                        + "a(direct: t): continue b load t[299](direct)\n"
                        + "b(y: int): continue c closure make(" + each(290, ", ", i -> "x") + ")\n"
                        + "c(g: fun): continue d apply(g, 1, 2, 3, 4, 5, 6, 7)\n d(h): continue e apply(h, 8, 9, 10)\n"
                        + "e(r: t): continue z store t[0](r, y)\n z(): continue return values(r) }"));
        assertThat(compiled.call("M", "f", 5L).toString())
                .startsWith("{f0 = 299; f1 = 5; ")
                .endsWith("f289 = 5; " + each(10, "; ", i -> "f" + (290 + i) + " = " + (i + 1)) + "}");
    }

    @Test
    void aStringLongerThanAConstant() {
        String text = "\u20ac".repeat(50_000);
        Compiled compiled = outlined(
                program("", "function f -> string " + F + " { start(): continue return values(\"" + text + "\") }"));
        assertThat(compiled.call("M", "f")).isEqualTo(text).isSameAs(compiled.call("M", "f"));
    }

    @Test
    void aModuleInheritsThePublicFunctionsThatItCannotHold() throws ReflectiveOperationException {
        Compiled compiled = outlined(program(
                "",
                each(
                        25_000,
                        "\n",
                        i -> "function g" + i + " -> int exported [module=\"M\", name=\"g" + i + "\"] {"
                                + " s(): continue return values(" + i + ") }")));
        Class<?> module = compiled.load("M");
        assertThat(module.getSuperclass()).isNotEqualTo(Object.class);
        for (long i : new long[] {0, 12_000, 24_999}) {
            assertThat(module.getMethod("g" + i).invoke(null)).isEqualTo(i);
        }
    }

    @Test
    void moreNamesOfParametersThanOneClassHolds() throws ReflectiveOperationException {
        String parameters = each(40, ", ", i -> "p" + i + "_#: int");
        Compiled compiled = outlined(program(
                "",
                lines(
                        2000,
                        "function g# -> int exported [module=\"M\", name=\"g#\"] { s(" + parameters
                                + "): continue return values(p39_#) }")));
        Class<?>[] types = Collections.nCopies(40, long.class).toArray(Class<?>[]::new);
        Method last = compiled.load("M").getMethod("g1999", types);
        assertThat(last.getParameters()[39].getName()).isEqualTo("p39_1999");
        assertThat(last.invoke(null, LongStream.range(0, 40).boxed().toArray())).isEqualTo(39L);
    }

    @Test
    void aTypeWithMoreVariablesThanASignatureHoldsIsRaw() {
        Compiled compiled = outlined(program(
                "type t [module=\"M\", parameters=\"" + each(4000, " ", i -> "a" + i)
                        + "\"] = A(`0` [generic=\"'a0\"]) | B",
                "function f -> t " + F + " { start(x): continue return new A(x) }"));
        assertThat(compiled.call("M", "f", "s")).hasToString("A (\"s\")");
        assertThat(compiled.load("M$t$A").getTypeParameters()).isEmpty();
    }

    @Test
    void publicFunctionsStayInTheirClassWhenItsPoolIsFull() {
        Compiled compiled = outlined(program(
                "",
                each(
                        5000,
                        "\n",
                        i -> "function g" + i
                                + " -> int exported [module=\"M\", name=\"g" + i + "\"] {\n"
                                + lines(7, "s#(x#: int): continue s@ prim int.add(x#, 1#" + (10_000 + i) + ")")
                                + "s7(y: int): continue return values(y) }")));
        assertThat(compiled.classes.files()).containsKey("M$$Code");
        assertThat(compiled.call("M", "g4999", 0L)).isEqualTo(7 * 1_014_999L + 21 * 100_000);
    }
}
