package matchc.frontend.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.diagnostic.Renderer;
import matchc.frontend.java.JavaPaths;
import matchc.frontend.modules.ProgramChecker;
import matchc.frontend.parse.Parser;
import matchc.frontend.source.SourceFile;
import matchc.frontend.syntax.SyntaxTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoverageTest {
    private static final String TYPES =
            "type t = A | B of t * t | C of { n : int; b : bool } type r = { x : bool; y : t } type e = |\n";

    static List<Diagnostic> problems(String text) {
        List<SyntaxTree> trees = List.of(required(Parser.parse(new SourceFile("t.ml", text))));
        return Coverage.check(required(ProgramChecker.check(trees, JavaPaths.NONE)), trees);
    }

    private static <T> T required(Outcome<T> outcome) {
        return outcome.value()
                .orElseThrow(() ->
                        new AssertionError(Renderer.render(outcome.diagnostics().get(0))));
    }

    private static String join(int count, String separator, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            None -> 0 | Some (0 | 1) -> 1               ==> Some 2
            A | C _ | B (A, _) | B (C _, _) -> 0        ==> B (B (_, _), _)
            A | B _ | C { b = true } -> 0               ==> C { b = false; _ }
            { x = true } | { y = A | C _ } -> 0         ==> { x = false; y = B (_, _) }
            [] | [_] | [] :: _ -> 0                     ==> (_ :: _) :: _ :: _
            [||] | [|_; _|] -> 0                        ==> [|_|]
            '\\001' .. '\\255' -> 0                     ==> '\\000'
            'a' .. 'y' -> 0                             ==> 'z'
            "" -> 0                                     ==> "*"
            -0. -> 0                                    ==> 1.0
            lazy (Some _), _ -> 0                       ==> (lazy None, _)
            Not_found -> 0                              ==> _
            x when x -> 0                               ==> _
            """)
    void givesAMissingValue(String clauses, String missing) {
        assertThat(problems(TYPES + "let f = function " + clauses))
                .singleElement()
                .isInstanceOfSatisfying(MatchProblem.NonExhaustive.class, problem -> assertThat(problem.missing())
                        .isEqualTo(missing));
    }

    /** The positions are those that ocamlc 4.13 gives. */
    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            let f x = (match x with A -> 0) ==> non-exhaustive@11
            let f x = begin match x with A -> 0 end ==> non-exhaustive@11
            let f a (Some b) [c] = a ==> non-exhaustive@9 non-exhaustive@18
            let f = fun (Some b) -> b ==> non-exhaustive@9
            let Some x = None ==> non-exhaustive@5
            let f o = let Some x = o in x ==> non-exhaustive@11
            let f o = let (1, x) = o in x ==> non-exhaustive@15
            let f o = let Some x = o and y = 1 in x ==> non-exhaustive@15
            let f v = let (1 | 1 | _) = v in 0 ==>
            let f v = let (A | A | _) = v in 0 ==> unused-alternative@20
            let f = function _ -> 0 | (A) -> 1 ==> unused-clause@27
            let f g = function A when g -> 0 | A -> 1 | A when g -> 2 | _ -> 3 ==> unused-clause@45
            let f = function '\\000' .. '\\255' -> 0 | _ -> 1 ==> unused-clause@42
            let f = function 'a' .. 'm' -> 0 | 'c' .. 'z' | 'd' .. 'f' -> 1 | _ -> 2 ==> unused-alternative@49
            let f = function 0. -> 0 | -0. -> 1 | _ -> 2 ==> unused-clause@28
            let f = function 1 | 2 -> 0 | 1 | 2 | 3 | 1 | 2 -> 1 | _ -> 2 ==> unused-alternative@31 unused-alternative@43 unused-alternative@47
            let f = function (true | true), (1 | 1) -> 0 | _ -> 1 ==> unused-alternative@26 unused-alternative@38
            let f g = try g () with Not_found -> 0 | Not_found -> 1 | _ -> 2 | Failure _ -> 3 ==> unused-clause@42 unused-clause@68
            let f g = match g () with true -> 0 | exception _ -> 1 | exception Not_found -> 2 ==> non-exhaustive@11 unused-clause@68
            let f g = match g () with _ -> 0 | true | exception Not_found -> 1 ==> unused-clause@36
            let f g = match g () with _ -> 0 | exception _ -> 1 | true | exception Not_found -> 2 ==> unused-clause@55 unused-clause@72
            let f : e option -> int = function None -> 0 ==>
            let f : e option -> int = function None -> 0 | Some _ -> . ==>
            let f : e option -> int = function None -> 0 | _ -> . ==>
            let f : (e * int) ref option -> int = function None -> 0 ==>
            let f : int option -> int = function None -> 0 let g : e option -> int = function None -> 0 ==> non-exhaustive@29
            let (Some x : int option) = None ==> non-exhaustive@6
            [@@@warning "-8"] module M = struct [@@@warning "+8"] let f [x] = x [@@warning "-11"] end let g [x] = x ==> non-exhaustive@61
            let f = function None -> 0 | Some _ -> . ==> false-refutation@30
            let f x = match[@warning "-8"] x with A -> 0 | A -> 1 ==> unused-clause@48
            let f x = (match x with A -> 0 | A -> 1) [@warning "-4..11"] ==>
            let f x = succ ((match x with A -> 0) [@warning "-8"]) ==>
            let f x = (match[@warning "-8"] x with A -> 0) ==>
            let[@warning "-8"] f = function A -> 0 [@@warning "+8"] ==>
            let f = function A -> 0 [@@ocaml.warning "-partial-match"] ==>
            let f o = let[@warning "-8"] Some x = o in match x with A -> 0 ==> non-exhaustive@44
            let f (Some x) = x [@@@warning "-a"] let g (Some x) = x let[@warning "+8"] h [x] = x ==> non-exhaustive@7 non-exhaustive@78
            module M = struct [@@@warning "-p"] let f [x] = x end let g [x] = x ==> non-exhaustive@61
            """)
    void fallsWhereOcamlDoes(String source, String expected) {
        String found = problems(TYPES + source).stream()
                .map(problem -> problem.name() + "@" + problem.span().column())
                .collect(Collectors.joining(" "));
        assertThat(found).isEqualTo(expected == null ? "" : expected);
    }

    @Test
    void tellsWhenAGuardMayMatch() {
        assertThat(problems("let f g = function None -> 0 | Some _ when g -> 1")
                        .get(0)
                        .notes())
                .hasSize(1);
        assertThat(problems("let f g = function None when g -> 0 | None -> 1")
                        .get(0)
                        .notes())
                .isEmpty();
    }

    @Test
    void aWildcardIsNeitherNeededNorUnusedAfterAllOfAJavaType() {
        String match =
                "type style = [%java \"java.time.format.FormatStyle\"] let f = function FULL | LONG | MEDIUM -> 0";
        assertThat(problems(match)).singleElement().isInstanceOf(MatchProblem.NonExhaustive.class);
        assertThat(problems(match + " | SHORT -> 1")).isEmpty();
        assertThat(problems(match + " | SHORT -> 1 | _ -> 2")).isEmpty();
        assertThat(problems(match + " | _ -> 1 | SHORT -> 2"))
                .singleElement()
                .isInstanceOf(MatchProblem.UnusedClause.class);
    }

    @Test
    void longMatchesStayWithinTheBudget() {
        String type = "type op = " + join(2000, " | ", tag -> "C" + tag + " of int");
        String clauses = join(
                10_000,
                " | ",
                row -> "C" + row % 2000 + " (" + row + " | -1), " + (row % 3 == 0 ? "_" : row) + " -> 0");
        List<Diagnostic> problems = problems(type + " let f = function " + clauses + " | C7 2007, 1 -> 1");
        assertThat(problems)
                .hasAtLeastOneElementOfType(MatchProblem.NonExhaustive.class)
                .noneMatch(MatchProblem.TooComplex.class::isInstance);
        assertThat(problems.get(problems.size() - 1)).isInstanceOf(MatchProblem.UnusedClause.class);
    }

    @Test
    void anUnusedClausePointsAtTheNameThatTakesEverything() {
        Diagnostic unused =
                problems("let zero = 0 let f = function zero -> 1 | _ -> 2").get(0);
        assertThat(unused.labels()).extracting(label -> label.span().column()).containsExactly(31);
        assertThat(unused.hints()).singleElement().asString().contains("`when`");
        assertThat(problems("let f = function true -> 0 | false -> 1 | _ -> 2")
                        .get(0)
                        .labels())
                .isEmpty();
    }

    /** Searching each field again at each level would take 500 to the fifth steps. */
    @Test
    void recordsOfRecordsAreSearchedOnceForAnEmptyType() {
        String record = "type t = {" + join(500, ";", field -> "f" + field + " : t") + "}";
        assertThat(problems(record + " let f : t option -> int = function None -> 0"))
                .singleElement()
                .isInstanceOf(MatchProblem.NonExhaustive.class);
    }

    @Test
    void givesUpOnShapesThatWouldFillTheHeap() {
        int fields = 5000;
        String record = "type t = {" + join(fields, ";", field -> "f" + field + " : int") + "}";
        assertThat(problems(record + " let f = function " + join(fields, "|", field -> "{ f" + field + " = 0 } -> 0")))
                .singleElement()
                .isInstanceOf(MatchProblem.TooComplex.class);
    }

    @Test
    void aProductOfOrPatternsIsNotMultipliedOut() {
        String product = join(40, ", ", column -> "(true | false)");
        assertThat(problems("let f = function " + product + " -> 0 | _ -> 1"))
                .singleElement()
                .isInstanceOf(MatchProblem.UnusedClause.class);
    }

    /** That 11 pigeons do not fit in 10 holes makes this match exhaustive, and no short search can show it. */
    @Test
    void saysWhenItGivesUp() {
        int holes = 10;
        int columns = holes * (holes + 1);
        StringBuilder clauses = new StringBuilder();
        for (int pigeon = 0; pigeon <= holes; pigeon++) {
            int homeless = pigeon;
            clauses.append(" | ").append(join(columns, ",", at -> at / holes == homeless ? "false" : "_"));
        }
        for (int first = 0; first < columns; first++) {
            for (int second = first + holes; second < columns; second += holes) {
                List<Integer> sharing = List.of(first, second);
                clauses.append(" -> 0 | ").append(join(columns, ",", at -> sharing.contains(at) ? "true" : "_"));
            }
        }
        assertThat(problems("let f = function" + clauses + " -> 0"))
                .singleElement()
                .isInstanceOf(MatchProblem.TooComplex.class);
    }
}
