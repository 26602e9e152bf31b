package ocse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import ocse.ir.Program;
import ocse.testing.Vocabulary;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Shapes on which a pass that recursed would overflow the stack, and one that was quadratic would not end in time. */
class LargeProgramsTest {
    /** {@code -Docse.size=N} raises it. */
    private static final int SIZE = Integer.getInteger("ocse.size", 3000);

    private static final String MAIN = "function main exported { k0(x: int): ";

    /** Each program's {@code main} gives the number after its name for 1. In the repeated part, # counts from 0. */
    static Stream<Arguments> programs() {
        return Stream.of(
                Arguments.of(
                        "updates of one ref under one handler",
                        SIZE,
                        MAIN + "continue k1 new ref(0)  k1(r): continue a0 values()",
                        """
                        a#(): if x is 0 then a@ else b#  b#(): continue c# load ref[0](r)
                        c#(v#: int): continue d# prim int.div(x, x) catch caught
                        d#(q#: int): continue e# prim int.add(v#, q#)  e#(w#: int): continue a@ store ref[0](r, w#)
                        """,
                        "a#(): continue return load ref[0](r)  caught(e): continue return load ref[0](r) }"),
                Arguments.of(
                        "many refs",
                        2,
                        MAIN + "continue a0 values(x)",
                        """
                        a#(v#: int): continue b# new ref(v#)  b#(r#): if x is 0 then d# else c#
                        c#(): continue d# store ref[0](r#, 2)  d#(): continue a@ load ref[0](r#)
                        """,
                        "a#(v#: int): continue return values(v#) }"),
                Arguments.of(
                        "many loops",
                        1,
                        MAIN + "continue a0 new tuple2(x, x)",
                        """
                        a#(p#): continue h# values(p#, x)  h#(q#, i#: int): if i# is 0 then b# else c#
                        c#(): continue h# values(q#, 0)  b#(): continue a@ values(q#)
                        """,
                        "a#(p#): continue return load tuple2[0](p#) }"),
                Arguments.of(
                        "dead branches that feed each other",
                        1,
                        MAIN + "continue a0 values(x)",
                        "a#(v#): if v# is 0 then b# else c#  b#(): continue a@ const 1  c#(): continue a@ const 0\n",
                        "a#(v#): continue return values(x) }"),
                Arguments.of(
                        "loops that all lie in each other",
                        1,
                        MAIN + "continue a0 values()  b0(): raise #Exit",
                        "a#(): if traced.odd() then b# else a@  b@(): continue a# values()\n",
                        "a#(): continue return values(x) }"),
                Arguments.of(
                        "a chain of calls",
                        SIZE + 1,
                        MAIN + "continue return call f0(x) }",
                        "function f# { k0(n: int): continue k1 call f@(n)  k1(m: int): continue return prim int.add(m, 1) }\n",
                        "function f# { k0(n: int): continue return values(n) }"),
                Arguments.of(
                        "a cycle of tail calls",
                        SIZE + 1,
                        MAIN + "continue return call f0(x) }",
                        "function f# exported { k0(n: int): continue k1 prim int.add(n, 1)  k1(m: int): continue return call f@(m) }\n",
                        """
                        function f# { k0(n: int): if n is 0 then k1 else k2
                          k1(): continue return call f0(n)  k2(): continue return values(n) }
                        """));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("programs")
    void everyPassCopes(String shape, long result, String first, String repeated, String last) {
        StringBuilder text = new StringBuilder(first).append('\n');
        for (int i = 0; i <= SIZE; i++) {
            text.append((i < SIZE ? repeated : last)
                    .replace("#", Integer.toString(i))
                    .replace("@", Integer.toString(i + 1)));
        }
        Program program = Pipeline.level(2).run(Vocabulary.parse(text.toString()));
        assertThat(Vocabulary.interpreter(Verifier.require(program), List.of())
                        .call("main", 1L)
                        .outcome())
                .as(shape)
                .isEqualTo(new Interpreter.Returned(result));
    }
}
