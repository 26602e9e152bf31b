package matchc.frontend.expand;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchc.frontend.Frontend;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.source.SourceFile;
import ocse.Soup;
import ocse.Verifier;
import ocse.ir.Function;
import ocse.ir.Header;
import ocse.ir.Primitive;
import ocse.ir.Program;
import org.junit.jupiter.api.Test;

class ExpanderTest {
    private static Expansion expand(SourceFile... files) {
        Outcome<Expansion> outcome = new Frontend((phase, time) -> {}).expand(List.of(files));
        assertThat(outcome.value()).as("%s", outcome.diagnostics()).isPresent();
        Verifier.require(outcome.value().get().program());
        return outcome.value().get();
    }

    private static Program program(String source) {
        return expand(new SourceFile("t.ml", source)).program();
    }

    /** The conts of {@code T.f}, without their positions. */
    private static String code(String source) {
        return Soup.print(program(source).function("T.f"))
                .lines()
                .filter(line -> line.startsWith("  "))
                .map(line -> line.strip().replaceAll(" @\\d+:\\d+$", "") + "\n")
                .collect(Collectors.joining());
    }

    private static List<String> primitives(String source) {
        return program(source).primitives().stream().map(Primitive::name).toList();
    }

    private static String repeat(int count, String separator, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
    }

    @Test
    void everyClauseRepeatsItsTestsAndLoads() {
        assertThat(code("let f = function Some (Some 1) -> 10 | Some (Some 2) -> 20 | _ -> 0"))
                .isEqualTo("""
                        k0(v0: option): if v0 is Some then k1 else k6
                        k1(): continue k2 load Some[0](v0)
                        k2(v1: option): if v1 is Some then k3 else k6
                        k3(): continue k4 load Some[0](v1)
                        k4(v2: int): if v2 is 1 then k5 else k6
                        k5(): continue return values(10)
                        k6(): if v0 is Some then k7 else k12
                        k7(): continue k8 load Some[0](v0)
                        k8(v3: option): if v3 is Some then k9 else k12
                        k9(): continue k10 load Some[0](v3)
                        k10(v4: int): if v4 is 2 then k11 else k12
                        k11(): continue return values(20)
                        k12(): continue return values(0)
                        """);
    }

    @Test
    void aWildcardLoadsNothingAndALoneConstructorNeedsNoTest() {
        assertThat(code("type t = Only of int * char\nlet f (Only (_, c)) = c")).isEqualTo("""
                        k0(v0: T.t): continue k1 load T.t.Only[1](v0)
                        k1(c: char): continue return values(c)
                        """);
    }

    @Test
    void aProductOfOrPatternsGrowsLinearly() {
        IntFunction<Integer> size =
                width -> program("let f = function " + repeat(width, ", ", i -> "(0 | 1)") + " -> 1 | _ -> 0")
                        .function("T.f")
                        .conts()
                        .size();
        assertThat(size.apply(12) - size.apply(8)).isEqualTo(size.apply(8) - size.apply(4));
    }

    @Test
    void conditionsAreBranches() {
        assertThat(code("let f a b = if a < 1 && not (b = 'x') then 1 else 2")).isEqualTo("""
                        k0(a: int, b: char): if lt(a, 1) then k1 else k3
                        k1(): if eq(b, 'x') then k3 else k2
                        k2(): continue return values(1)
                        k3(): continue return values(2)
                        """);
    }

    @Test
    void theRightOperandOfOrIsInTailPosition() {
        assertThat(code("let rec f n = n = 0 || f (n - 1)")).contains("continue return call T.f(");
    }

    @Test
    void callsInATryHaveAHandlerAndRaisingThereIsAJump() {
        assertThat(code("let f g = try if g () then raise Exit else 1 with _ -> 2"))
                .contains(" catch k")
                .doesNotContain("raise");
    }

    @Test
    void aLocalFunctionTakesWhatItCapturesFirst() {
        Program program = program("let f k = let add x = x +. k in let twice y = add (add y) in twice 1.");
        assertThat(program.function("T.f.twice").parameters())
                .extracting(parameter -> parameter.name() + ":" + parameter.type())
                .containsExactly("k:float", "y:float");
    }

    @Test
    void knownFunctionsAreCalledDirectly() {
        assertThat(code("let g a b = a + b\nlet h = g\nlet f x = x |> h 1 |> (g @@ 2)"))
                .containsSubsequence("call T.g(1, x)", "call T.g(2, ")
                .doesNotContain("apply", "closure");
    }

    @Test
    void theLastDefinitionOfANameKeepsIt() {
        Program program = program("let f x = x + 1\nlet[@inline never] f x = f x");
        assertThat(program.function("T.f").header())
                .extracting(Header::exported, Header::inlining)
                .containsExactly(true, Header.Inlining.NEVER);
        assertThat(program.function("T.f$1").header().exported()).isFalse();
    }

    @Test
    void comparisonsAndDivisionsAreSpecialised() {
        assertThat(primitives("""
                        let f a b c = (compare a 1, max b 1., c = "s", a / 2, a mod 3)
                        let g l = l = []
                        """))
                .containsExactlyInAnyOrder("lt", "gt", "float.ge", "string.eq", "int.div.nonzero", "int.mod.nonzero");
        assertThat(primitives("let f a b = (a = b, 1 / 0)")).containsExactlyInAnyOrder("poly.eq", "int.div");
    }

    @Test
    void onlyWhatMayHoldACharArrayIsOrderedAsOne() {
        String types = "type a = A of b and b = B of a | C of c and c = char array\n";
        assertThat(primitives(types + "let f (x : a) y = compare x y")).containsExactly("generic.compare");
        assertThat(primitives(types + "let f (x : a) (y : int list) = compare y y"))
                .containsExactly("poly.compare");
        assertThat(primitives("let f x y = compare x y")).containsExactly("generic.compare");
    }

    @Test
    void bytesAreMarkedOnlyIfGenericCodeMayCompareThem() {
        String program = "let before a b = a < b\nlet made = Bytes.create 1\n";
        assertThat(primitives(program + "let b = made < made")).doesNotContain("CharArrays.mark");
        assertThat(primitives(program + "let b = before made made")).contains("CharArrays.mark");
    }

    @Test
    void onlyTheLibraryCodeThatIsReachedIsExpanded() {
        assertThat(program("let () = Printf.printf \"%d\\n\" (List.length [1])")
                        .functions()
                        .keySet())
                .contains("Stdlib.List.length")
                .noneMatch(name -> name.contains("Printf") || name.contains("List.map"));
    }

    @Test
    void longFlatCodeTakesNoDeepStack() {
        int length = 20_000;
        Program program = program("let l () = [" + repeat(length, "; ", Integer::toString) + "]\n"
                + "let a () = [|" + repeat(length, "; ", Integer::toString) + "|]\n"
                + "let s r = " + repeat(length, "; ", i -> "r := " + i) + "\n"
                + "let c x = " + repeat(length, " else ", i -> "if x = " + i + " then 1") + " else 0");
        for (String name : List.of("T.l", "T.a", "T.s", "T.c")) {
            assertThat(program.function(name).conts()).hasSizeBetween(length, 2 * length + 2);
        }
    }

    @Test
    void modulesStartAfterThoseTheyNeed() {
        Program program = expand(new SourceFile("b.ml", "let y = A.x + 1"), new SourceFile("a.ml", "let x = 1"))
                .program();
        assertThat(program.function("A.$init").header().attributes()).containsEntry("init", "1");
        assertThat(program.function("B.$init").header().attributes())
                .containsEntry("init", "2")
                .containsEntry("needs", "A");
    }

    @Test
    void exportedFunctionsCarryTheirGenericTypes() {
        Function function =
                program("type 'a t = A of 'a\nlet f (A x) l = (x, 1) :: l").function("T.f");
        assertThat(function.header().attributes())
                .containsEntry("generic", "T.t<'a> list<tuple2<'a,int>> list<tuple2<'a,int>>");
    }

    @Test
    void matchesAreListedWithTheirClauses() {
        List<String> found = new ArrayList<>();
        for (Expansion.MatchSite site : expand(
                        new SourceFile("t.ml", "let f l = match List.rev l with [] -> 0 | _ -> 1"))
                .matches()) {
            for (Expansion.Clause clause : site.clauses()) {
                found.add(site.function() + " " + clause.pattern().text() + " "
                        + clause.body().text());
            }
        }
        assertThat(found).containsExactly("T.f [] 0", "T.f _ 1");
    }
}
