package ocse.prepare.calls;

import static ocse.testing.PassAssertions.assertLeavesAlone;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.UnaryOperator;
import ocse.Soup;
import ocse.ir.Program;
import ocse.testing.Vocabulary;
import org.junit.jupiter.api.Test;

class SourceLinesTest {
    /** A call on line 1 of a.ml, of a function on line 7 of some source. */
    private static String call(String source, String primitive) {
        return """
                function f exported source "a.ml" { k0(x): continue return call g(x) @1:1 }
                function g source "%s" { k0(y): continue return prim %s(1, y) @7:1 }
                """.formatted(source, primitive);
    }

    private static String after(UnaryOperator<Program> pass, String text) {
        return Soup.print(pass.apply(Vocabulary.parse(text)).function("f"));
    }

    @Test
    void codeThatMayRaiseStaysInItsSource() {
        assertLeavesAlone(Inline::run, call("b.ml", "int.div"));
        assertLeavesAlone(Contify::run, call("b.ml", "int.div"));
        assertThat(after(Inline::run, call("a.ml", "int.div"))).contains("int.div(1, x) @7:1");
    }

    @Test
    void otherCodeAndThatOfALibraryTakeTheLineOfTheCall() {
        assertThat(after(Inline::run, call("b.ml", "int.add"))).contains("int.add(1, x) @1:1");
        assertThat(after(Inline::run, call("<b.ml>", "int.div"))).contains("int.div(1, x) @1:1");
        assertThat(after(Contify::run, call("<b.ml>", "int.div"))).contains("int.div(1, y) @1:1");
    }

    @Test
    void callsOfALibraryOnTwoLinesDoNotShareItsCode() {
        assertLeavesAlone(Contify::run, """
                function f exported source "a.ml" {
                  k0(x): if x is 0 then k1 else k2
                  k1(): continue return call g(0) @1:1
                  k2(): continue return call g(x) @2:1
                }
                function g source "<b.ml>" { k0(y): continue return prim int.div(1, y) @7:1 }
                """);
    }
}
