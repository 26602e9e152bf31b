package matchc.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ocse.Passes;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's figure 1 on its way through figures 2, 3 and 4 to a {@code tableswitch}. */
class BoxesTest {
    private static final String DISPATCH = "Boxes.dispatch";

    private static String source(int n) {
        return "type 'a box = Empty | Box of 'a\n"
                + each(n, "let[@inline never] f_# () = print_string \"#;\"\n")
                + "let[@inline never] other () = print_string \"-;\"\n"
                + "let dispatch x = match x with\n"
                + each(n, "  | Box (Box #) -> f_# ()\n")
                + "  | _ -> other ()\n"
                + "let () = for i = 0 to " + (n + 1) + " do dispatch (Box (Box i)) done\n"
                + "let () = List.iter dispatch [Empty; Box Empty; Box (Box 4294967297)]\n";
    }

    private static String each(int n, String template) {
        return IntStream.rangeClosed(1, n)
                .mapToObj(i -> template.replace("#", Integer.toString(i)))
                .collect(Collectors.joining());
    }

    private static Program naive(int n) {
        return Compiled.of("boxes.ml", source(n), 0).expanded();
    }

    private static Program after(String pass, Program program) {
        return Passes.named(pass).orElseThrow().run(program);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 64, 256})
    void expansionGivesFigure2(int n) {
        Function function = naive(n).function(DISPATCH);
        Label clause = function.entry();
        for (int i = 1; i <= n; i++) {
            Boxes boxes = Boxes.at(function, clause);
            Term.Branch compare = (Term.Branch) function.cont(boxes.next()).term();
            assertThat(compare.test()).isEqualTo(new Test.Is(boxes.content(), Case.of(i)));
            assertThat(callee(function, compare.yes())).isEqualTo("Boxes.f_" + i);
            assertThat(boxes.failures()).containsOnly(compare.no());
            clause = compare.no();
        }
        assertThat(callee(function, clause)).isEqualTo("Boxes.other");
        assertThat(function.conts()).hasSize(6 * n + 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 64, 256})
    void oneRunOfOnlineCseGivesFigure3(int n) {
        Function function = after("online-cse", naive(n)).function(DISPATCH);
        Boxes boxes = Boxes.at(function, function.entry());
        Label next = boxes.next();
        for (int i = 1; i <= n; i++) {
            Term.Branch compare = (Term.Branch) function.cont(next).term();
            assertThat(compare.test()).isEqualTo(new Test.Is(boxes.content(), Case.of(i)));
            assertThat(callee(function, compare.yes())).isEqualTo("Boxes.f_" + i);
            next = compare.no();
        }
        assertThat(callee(function, next)).isEqualTo("Boxes.other");
        assertThat(boxes.failures()).containsOnly(next);
        assertThat(function.conts()).hasSize(2 * n + 5);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 64, 256})
    void switchFormationGivesFigure4(int n) {
        Function function =
                after("form-switches", after("online-cse", naive(n))).function(DISPATCH);
        Boxes boxes = Boxes.at(function, function.entry());
        Term.Switch select = (Term.Switch) function.cont(boxes.next()).term();
        assertThat(select.subject()).isEqualTo(boxes.content());
        assertThat(select.arms()).hasSize(n);
        for (int i = 1; i <= n; i++) {
            assertThat(select.arms().get(i - 1).which()).isEqualTo(Case.of(i));
            assertThat(callee(function, select.arms().get(i - 1).target())).isEqualTo("Boxes.f_" + i);
        }
        assertThat(boxes.failures()).containsOnly(select.otherwise());
        assertThat(function.conts()).hasSize(n + 6);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 64, 256})
    void javapShowsTheChainAndThenOneTableswitch(int n) {
        for (int level = 0; level <= 2; level++) {
            Compiled compiled = Compiled.of("boxes.ml", source(n), level);
            List<String> code = compiled.javap("Boxes", "dispatch");
            long boxTests = code.stream()
                    .filter(line -> line.matches(".*(instanceof|if_acmp|getfield.*tag).*"))
                    .count();
            long switches =
                    code.stream().filter(line -> line.contains("tableswitch")).count();
            assertThat(boxTests).as("box tests at -O%d", level).isEqualTo(level == 0 ? 2L * n : 2);
            assertThat(switches).as("switches at -O%d", level).isEqualTo(level == 0 ? 0 : 1);
            assertThat(compiled.output()).isEqualTo("-;" + each(n, "#;") + "-;-;-;-;");
        }
    }

    private static String callee(Function function, Label label) {
        Term.Continue call = (Term.Continue) function.cont(label).term();
        assertThat(call.next()).isEqualTo(function.tail());
        return ((Expr.Call) call.expr()).function();
    }

    /** The conts for {@code Box? x and Box? (y := Unbox x)} and {@code z := Unbox y}, and where they lead. */
    private record Boxes(Atom content, Label next, List<Label> failures) {
        static Boxes at(Function function, Label start) {
            Atom value = function.parameters().get(0);
            Label next = start;
            List<Label> failures = new ArrayList<>();
            for (int depth = 0; depth < 2; depth++) {
                Term.Branch branch = (Term.Branch) function.cont(next).term();
                Term.Continue unbox =
                        (Term.Continue) function.cont(branch.yes()).term();
                Expr.Load load = (Expr.Load) unbox.expr();
                assertThat(load.constructor().name()).isEqualTo("Boxes.box.Box");
                assertThat(load.object()).isEqualTo(value);
                assertThat(branch.test()).isEqualTo(new Test.Is(value, new Case.Tag(load.constructor())));
                failures.add(branch.no());
                next = unbox.next();
                value = function.cont(next).parameters().get(0);
            }
            return new Boxes(value, next, failures);
        }
    }
}
