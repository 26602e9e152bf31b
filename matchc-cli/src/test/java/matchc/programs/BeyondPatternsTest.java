package matchc.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ocse.Interpreter;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Program;
import ocse.ir.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a general optimizer does for ordinary code, which a compiler of patterns alone would not. */
class BeyondPatternsTest {
    /** The expressions of {@code T.f}. */
    private static List<Expr> expressions(Program program) {
        List<Expr> all = new ArrayList<>();
        for (Cont cont : program.function("T.f").conts().values()) {
            if (cont.term() instanceof Term.Continue step) {
                all.add(step.expr());
            }
        }
        return all;
    }

    /** Checks that {@code f} allocates or calls without the optimizer, does neither with it, and prints the same. */
    private static void assertAllocatesNothing(int level, String source, String expected) {
        Class<?>[] costly = {Expr.Construct.class, Expr.Closure.class, Expr.Call.class, Expr.Apply.class};
        Compiled optimized = Compiled.of("t.ml", source, level);
        assertThat(expressions(optimized.expanded()))
                .anyMatch(expr -> List.of(costly).contains(expr.getClass()));
        assertThat(expressions(optimized.optimized())).doesNotHaveAnyElementsOfTypes(costly);
        assertThat(optimized.javap("T", "f")).noneMatch(line -> line.matches(".*(: new |valueOf).*"));
        assertThat(optimized.output()).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aHandWrittenChainBecomesASwitch(int level) {
        String chain = IntStream.range(0, 20)
                .mapToObj(i -> "if x = " + i + " then " + (i % 2 == 0 ? "print_int " + i : "print_char 'o'") + " else ")
                .collect(Collectors.joining());
        Compiled compiled =
                Compiled.of("t.ml", "let f x = " + chain + "()\nlet () = List.iter f [4; 20; 7; 18]", level);
        assertThat(compiled.optimized().function("T.f").conts().values())
                .extracting(Cont::term)
                .doesNotHaveAnyElementsOfTypes(Term.Branch.class);
        assertThat(compiled.javap("T", "f"))
                .filteredOn(line -> line.contains("tableswitch"))
                .hasSize(1);
        assertThat(compiled.output()).isEqualTo("4o18");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aMatchOnSeveralValuesAllocatesNothing(int level) {
        assertAllocatesNothing(level, """
                let f a b = match a, b with 0, [] -> 1 | n, [] -> n | _, _ :: _ -> -1
                let () = Printf.printf "%d %d %d" (f 0 []) (f 5 []) (f 0 [()])
                """, "1 5 -1");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aLocalTupleAllocatesNothing(int level) {
        assertAllocatesNothing(level, """
                let f a b =
                  let low, high = if a < b then a, b else b, a in
                  let sums = high + low, high - low in
                  fst sums * snd sums
                let () = Printf.printf "%d %d" (f 2 5) (f 4 1)
                """, "21 15");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void localRefsInLoopsAllocateNothing(int level) {
        assertAllocatesNothing(level, """
                let f n =
                  let total = ref 0 in
                  for i = 1 to n do
                    let rest = ref i in
                    while !rest > 0 do total := !total + !rest land 1; rest := !rest lsr 1 done
                  done;
                  !total
                let () = print_int (f 7)
                """, "12");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aLocalRecursiveFunctionIsALoop(int level) {
        assertAllocatesNothing(level, """
                let f n step =
                  let visits = ref 0 in
                  let rec up i sum = incr visits; if i > n then sum else skip (i + step) (sum + i)
                  and skip i sum = up (i + 1) sum in
                  let sum = up 0 0 in
                  sum * 100 + !visits
                let () = print_int (f 9 2)
                """, "1805");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aPurePredicateThatSeveralGuardsCallRunsOnce(int level) {
        String clauses = "n when large n && k = 1 -> 1 | n when large n && k = 2 -> 2 | n when large n -> 3 | _ -> 4";
        assertThat(callsOfLarge("match n with " + clauses, level)).isEqualTo(level == 0 ? 3 : 1);
    }

    @Test
    void splittingKeepsAPredicatesAnswerWhereOtherEdgesDoNotKnowIt() {
        String match = "match k with 1 when large n -> 1 | (1 | 2) when large n -> 2 | _ when large n -> 3 | _ -> 4";
        assertThat(callsOfLarge(match, 0)).isEqualTo(3);
        assertThat(callsOfLarge(match, 2)).isEqualTo(1);
    }

    private static long callsOfLarge(String match, int level) {
        String source = "let[@inline never] large n = n > 100\nlet f n k = " + match;
        Interpreter.Run run =
                Interpreter.of(Compiled.of("t.ml", source, level).optimized()).call("T.f", 5L, 1L);
        assertThat(run.outcome()).isEqualTo(new Interpreter.Returned(4L));
        return run.counts().calls();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void guardsWithEffectsKeepTheirNumberAndOrder(int level) {
        assertThat(Compiled.of("t.ml", """
                                let asked = ref 0
                                let third tag = print_string tag; incr asked; !asked mod 3 = 0
                                let f = function
                                  | Some 1 when third "a" -> "A "
                                  | Some _ when third "a" -> "B "
                                  | None when third "c" -> "C "
                                  | _ when third "a" -> "D "
                                  | _ -> "E "
                                let () = List.iter (fun x -> print_string (f x)) [Some 1; Some 2; None; None; Some 1]
                                """, level).output()).isEqualTo("aaaD aaE cC caE aA ");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void smallFunctionsAreInlinedUnlessTheySayNever(int level) {
        Program program = Compiled.of("t.ml", """
                        let small x = x + 1
                        let[@inline never] marked x = x + 2
                        let after x = x + 3 [@@inline never]
                        let f x = let[@inline never] local y = y + x in small (marked (after (local x)))
                        """, level).optimized();
        assertThat(expressions(program))
                .filteredOn(Expr.Call.class::isInstance)
                .extracting(call -> ((Expr.Call) call).function())
                .containsExactlyInAnyOrder("T.marked", "T.after", "T.f.local");
    }
}
