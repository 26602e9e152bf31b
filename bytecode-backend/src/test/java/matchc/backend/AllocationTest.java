package matchc.backend;

import static matchc.backend.Texts.F;
import static matchc.backend.Texts.each;
import static matchc.backend.Texts.lines;
import static matchc.backend.Texts.program;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** How objects are made, and which are made only once. */
class AllocationTest {
    private static final String TYPES = """
            type t [module="M"] = Nil | Num(`0`: int) | Some(`0`) | Pair(`0`: t, `1`: t) | Cell(mutable n: int)
            type exn open = Failure(text: string)""";

    private static Compiled compile(String functions) {
        return new Compiled(program(TYPES, functions), Compiled.JIT_LIMIT);
    }

    @Test
    void nothingIsComputedBetweenAnAllocationAndItsConstructor() {
        Compiled compiled = compile("function f -> t " + F + """
                 { start(x: int, rest): continue a new Some(x)
                  a(boxed: t): continue return new Pair(boxed, rest) }""");
        assertThat(compiled.classes.listing("f"))
                .containsSubsequence("Long.valueOf", "NEW M$t$Some", "<init>", "CHECKCAST", "NEW M$t$Pair", "<init>");
        assertThat(compiled.call("M", "f", 5L, null)).hasToString("Pair (Some (5), null)");
    }

    @Test
    void dataMadeOfConstantsIsBuiltOnce() {
        Compiled compiled = compile("function f -> t " + F + """
                 { start(): continue a new Num(0)
                  a(zero: t): continue return new Some(zero) }""");
        assertThat(compiled.classes.listing("f")).containsOnlyOnce("GETSTATIC").doesNotContain("NEW");
        assertThat(compiled.call("M", "f")).hasToString("Some (Num (0))").isSameAs(compiled.call("M", "f"));
    }

    @Test
    void whatCanChangeIsBuiltEachTimeAndSoIsWhatHoldsIt() {
        Compiled compiled = compile("function f -> t " + F + """
                 { start(): continue a new Cell(0)
                  a(cell: t): continue b new Num(1)
                  b(one: t): continue return new Pair(cell, one) }""");
        assertThat(compiled.classes.listing("f"))
                .contains("NEW M$t$Cell", "NEW M$t$Pair")
                .doesNotContain("NEW M$t$Num");
    }

    @Test
    void aValueThatDependsOnThePathIsNoConstant() {
        Compiled compiled = compile("function f -> t " + F + """
                 { start(x: int): if x is 0 then zero else one
                  zero(): continue join new Num(0)
                  one(): continue join new Num(1)
                  join(n: t): continue return new Some(n) }""");
        assertThat(compiled.call("M", "f", 0L)).hasToString("Some (Num (0))");
        assertThat(compiled.call("M", "f", 1L)).hasToString("Some (Num (1))");
    }

    @Test
    void anExceptionIsBuiltEachTime() {
        Compiled compiled = compile("function f -> exn " + F + " { start(): continue return new Failure(\"no\") }");
        assertThat(compiled.call("M", "f")).isNotSameAs(compiled.call("M", "f"));
    }

    @Test
    void aTopLevelSharesOnlyWhatItsLoopsBuild() {
        Compiled compiled = compile("""
                function top -> t exported [module="M", init="1"] {
                  start(): continue a new Num(1)
                  a(first: t): continue loop values(3, first)
                  loop(n: int, last: t): if n is 0 then done else turn
                  turn(): continue b new Some(2)
                  b(next: t): continue c prim int.add(n, -1)
                  c(m: int): continue loop values(m, next)
                  done(): continue return values(last) }""");
        assertThat(compiled.classes.listing("top")).contains("NEW M$t$Num").doesNotContain("NEW M$t$Some");
    }

    @Test
    void aFunctionsValuesFillAsManyClassesAsTheyNeed() {
        Compiled compiled = compile("function f -> t " + F + " { start(x: int): switch x ["
                + each(1500, ", ", i -> i + " -> a" + i) + "] else a0\n"
                + lines(1500, "a#(): continue return new Some(1000#)") + "}");
        assertThat(compiled.classes.listing("f")).doesNotContain("NEW");
        assertThat(compiled.call("M", "f", 1499L)).hasToString("Some (10001499)");
        assertThat(compiled.methodSizes()).allMatch(size -> size < Compiled.JIT_LIMIT);
    }

    @Test
    void moreConstantDataThanOneClassHolds() {
        String chain = lines(1000, "s#(x#: t): continue s@ new Some(x#)");
        Compiled compiled = compile(each(
                3,
                "\n",
                i -> "function f" + i + " -> t exported [module=\"M\", name=\"f" + i
                        + "\"] { start(): continue s0 new Num(" + i + ")\n" + chain
                        + "s1000(y: t): continue return values(y) }"));
        assertThat(compiled.call("M", "f2")).isEqualTo(compiled.call("M", "f2")).isNotEqualTo(compiled.call("M", "f1"));
        assertThat(compiled.classes.files()).containsKey("M$$Library$$Values_3");
        assertThat(compiled.methodSizes()).allMatch(size -> size < Compiled.JIT_LIMIT);
    }
}
