package matchc.explain;

import static matchc.explain.Explanations.code;
import static matchc.explain.Explanations.first;
import static matchc.explain.Explanations.ml;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import matchc.explain.outline.Node;
import matchc.explain.outline.Outline;
import matchc.frontend.source.SourceFile;
import ocse.Passes;
import ocse.Pipeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReductionTest {
    private static final String BOXES = """
            type 'a box = Empty | Box of 'a
            let show n = print_endline (string_of_int n)
            let dispatch x = match x with
              | Box (Box 1) -> show 1
              | Box (Box 2) -> show 2
              | Box (Box 3) -> show 3
              | _ -> ()
            """;

    @Test
    void theBoxesReadAsFigures2To4() {
        Reduction boxes = first(ml(BOXES, 1));
        assertThat(code(boxes, Stage.NAIVE)).isEqualTo("""
                if      x is Box and (box_1 := x.0) is Box and box_1.0 = 1: return show 1
                else if x is Box and (box_2 := x.0) is Box and box_2.0 = 2: return show 2
                else if x is Box and (box_3 := x.0) is Box and box_3.0 = 3: return show 3
                else: return ()
                """).isEqualTo(code(boxes, Stage.CLASSIC));
        assertThat(code(boxes, Stage.ONLINE)).isEqualTo("""
                if x is Box and (box := x.0) is Box:
                  n := box.0
                  if      n = 1: return show 1
                  else if n = 2: return show 2
                  else if n = 3: return show 3
                return ()
                """);
        assertThat(code(boxes, Stage.FINAL)).isEqualTo("""
                if x is Box and (box := x.0) is Box:
                  switch box.0:
                    1: return show 1
                    2: return show 2
                    3: return show 3
                return ()
                """);
    }

    @Test
    void atTheDefaultLevelOnlineCseItselfMakesTheTree() {
        Reduction boxes = first(ml(BOXES));
        assertThat(code(boxes, Stage.ONLINE)).isEqualTo(code(first(ml(BOXES, 1)), Stage.FINAL));
    }

    @Test
    void countsThreeTestsAClauseAndThenOne() {
        Reduction boxes = first(ml(BOXES, 1));
        assertThat(boxes.outline(Stage.NAIVE).cost()).isEqualTo(new Outline.Cost(9, 6, 9));
        assertThat(boxes.outline(Stage.CLASSIC).cost()).isEqualTo(new Outline.Cost(9, 6, 9));
        assertThat(boxes.outline(Stage.ONLINE).cost()).isEqualTo(new Outline.Cost(5, 2, 5));
        assertThat(boxes.outline(Stage.FINAL).cost()).isEqualTo(new Outline.Cost(5, 2, 3));
        assertThat(boxes.codeBytes(Stage.FINAL).orElseThrow())
                .isLessThan(boxes.codeBytes(Stage.NAIVE).orElseThrow());
        assertThat(boxes.notes()).isEmpty();
    }

    @Test
    void constantArmsEndAsATable() {
        Reduction boxes = first(ml("""
                type 'a box = Empty | Box of 'a
                let name x = match x with
                  | Box (Box 1) -> "one" | Box (Box 2) -> "two" | Box (Box 3) -> "three" | _ -> "many"
                """));
        assertThat(boxes.shownStages()).endsWith(Stage.MERGED);
        assertThat(code(boxes, Stage.MERGED)).contains("table[box.0] of {\"one\"; \"two\";");
        assertThat(first(ml(BOXES)).shownStages()).endsWith(Stage.FINAL);
    }

    @Test
    void functionsThatTheCompilerWouldMergeOrMoveAreShownByThemselves() {
        Explanation explanation = ml("""
                let rec even l = match l with [] -> true | _ :: rest -> odd rest
                and odd l = match l with [] -> false | _ :: rest -> even rest
                let length l =
                  let rec count n l = match l with [] -> n | _ :: rest -> count (n + 1) rest in
                  count 0 l
                """);
        assertThat(explanation.reductions().stream().map(each -> code(each, Stage.FINAL)))
                .containsExactly(
                        "if l is []: return true\nelse: return odd rest\n",
                        "if l is []: return false\nelse: return even rest\n",
                        "if l is []: return n\nelse: return count (n + 1) rest\n");
    }

    @Test
    void aHandWrittenChainIsExplainedWhenItIsNamed() {
        SourceFile file = new SourceFile("test.ml", "let f g x = if x = 1 then g 5 else if x = 2 then g 6 else 0\n");
        assertThat(ml(file, null, Pipeline.level(2)).functions()).isEmpty();
        assertThat(code(first(ml(file, "f", Pipeline.level(2))), Stage.FINAL)).isEqualTo("""
                switch x:
                  1: return g(5)
                  2: return g(6)
                  else: return 0
                """);
    }

    @Test
    void namesTheGuardThatMayChangeAField() {
        Reduction reduction = first(ml("""
                type cell = { mutable state : int }
                let f check c = match c with
                  | { state = 0 } when check c -> "a"
                  | { state = 1 } -> "b"
                  | _ -> "c"
                """));
        assertThat(reduction.notes())
                .containsExactly("The guard of clause 1 (line 3), `when check c`, has effects that force a test to"
                        + " be repeated in clause 2: it may change `c.state`.");
    }

    @Test
    void namesTheGuardThatCannotBeCopiedButNotAPureOne() {
        String text = """
                let big n = %s n > 3
                let f x y = match x, y with
                  | 1, 0 -> 1
                  | _, n when big n -> 2
                  | 1, _ -> 3
                  | _ -> 4
                """;
        assertThat(first(ml(text.formatted("print_int n;"))).notes())
                .singleElement()
                .asString()
                .contains("clause 2 (line 4), `when big n`", "repeated in clause 3:", "forget `x`.");
        assertThat(first(ml(text.formatted(""))).notes()).isEmpty();
    }

    @Test
    void saysWhenTheBudgetRanOut() {
        SourceFile file = new SourceFile("test.ml", Explanations.rules(100));
        assertThat(first(ml(file, null, Pipeline.level(2).replacing(Passes.splitJoins(0.1))))
                        .notes())
                .singleElement()
                .asString()
                .startsWith("The splitting budget ran out");
        assertThat(first(ml(file, null, Pipeline.level(2))).notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "examples/red_black.ml",
                "examples/stack_machine.ml",
                "examples/simplifier.ml",
                "examples/json.ml"
            })
    void everyArmOfAnExampleIsStillItsSourceInTheFinalTree(String path) {
        for (Reduction reduction : Explanations.file(path).reductions()) {
            List<Node> naive = reduction.outline(Stage.NAIVE).nodes();
            List<String> arms = naive.stream()
                    .filter(node -> node.kind() == Node.Kind.ARM && node.edges().isEmpty())
                    .map(Node::text)
                    .toList();
            assertThat(reduction.outline(Stage.FINAL).nodes().stream().map(Node::text))
                    .as(reduction.origin().name())
                    .containsAll(arms);
        }
    }
}
