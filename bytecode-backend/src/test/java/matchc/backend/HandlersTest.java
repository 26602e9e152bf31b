package matchc.backend;

import static matchc.backend.Texts.F;
import static matchc.backend.Texts.program;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import ocse.ir.Program;
import org.junit.jupiter.api.Test;

/** What is done for a handler that may run on a full stack. */
class HandlersTest {
    private static final Program PROGRAM = program("""
            type exn open = Not_found | Stack_overflow
            type t [module="M"] = OnOverflow | OnNotFound | Elsewhere""", "function f -> t " + F + """
             { start(x: int): continue return call f(x) catch caught
              caught(e: exn): if e is Not_found then absent else other
              absent(): continue return values(#OnNotFound)
              other(): continue return call recover() }
            function recover -> t [module="M"] { start(): continue return values(#OnOverflow) }
            function unrelated -> t [module="M"] { start(): continue return values(#Elsewhere) }""");

    @Test
    void theTopLevelLoadsWhatAnOverflowLeadsToAndNoMore() {
        byte[] runner =
                Compiled.compile(PROGRAM, "", Compiled.JIT_LIMIT).files().get("M$$TopLevel");
        assertThat(new String(runner, StandardCharsets.ISO_8859_1))
                .contains("M$t$OnOverflow")
                .doesNotContain("M$t$OnNotFound", "M$t$Elsewhere");
    }

    @Test
    void anOverflowEntersItsHandlerWithoutACall() {
        assertThat(Compiled.compile(PROGRAM, "", Compiled.JIT_LIMIT).listing("f"))
                .contains("java/lang/StackOverflowError")
                .containsPattern("POP\\s+GETSTATIC matchc/runtime/MlException\\$StackOverflow");
    }

    @Test
    void whereALoopSpansMethodsEveryHandlerAsksTheRuntime() {
        Program looping = program(
                "type exn open = Stack_overflow",
                "function f -> int " + F + " { start(x: int): continue return call f(x) catch caught\n"
                        + " caught(e: exn): continue return values(0) }\n"
                        + "function spin -> int { start(n: int): continue s0 values(n)\n"
                        + Texts.lines(100, "s#(x#: int): continue s@ prim int.add(x#, 1000)")
                        + "s100(y: int): continue s0 values(y) }");
        Classes classes = Compiled.compile(looping, "", 200);
        assertThat(classes.listing("spin")).contains("Transfer.put");
        assertThat(classes.listing("f")).contains("MlException.caught").doesNotContain("java/lang/StackOverflowError");
    }
}
