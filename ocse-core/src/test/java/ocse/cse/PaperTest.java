package ocse.cse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import ocse.Passes;
import ocse.Pipeline;
import ocse.Soup;
import ocse.ir.Function;
import ocse.ir.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's argument, on the programs in {@code examples/soup}. */
class PaperTest {
    private static final String FIGURE_3 = """
            function figure12 -> int exported {
              A1(x): if x is Box then B1 else A3
              B1(): continue C1 load Box[0](x)
              C1(y1): if y1 is Box then D1 else A3
              D1(): continue E1 load Box[0](y1)
              E1(z1): if z1 is 1 then F1 else E2
              F1(): continue return prim f1()
              E2(): if z1 is 2 then F2 else A3
              F2(): continue return prim f2()
              A3(): continue return values(0)
            }
            """;

    private static Program figure(String name) throws IOException {
        return Soup.parse(Files.readString(Path.of("../examples/soup", name + ".soup")))
                .orThrow();
    }

    private static Function after(String figure, String... passes) throws IOException {
        Pipeline pipeline = Pipeline.of(
                Stream.of(passes).map(name -> Passes.named(name).orElseThrow()).toList());
        return pipeline.verifying().run(figure(figure)).function(figure);
    }

    private static long count(Function function, String text) {
        return Soup.print(function).lines().filter(line -> line.contains(text)).count();
    }

    @Test
    void classicCseTurnsFigure8IntoFigure9() throws IOException {
        assertThat(Soup.print(after("figure8", "classic-cse"))).isEqualTo("""
                function figure8 exported {
                  L(): continue M const 42
                  M(a): continue K values(a)
                  K(b): continue return values(a)
                }
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"classic-cse", "branch-cse"})
    void aBaselineLeavesFigure12AsItIs(String pass) throws IOException {
        assertThat(Soup.print(after("figure12", pass))).isEqualTo(Soup.print(after("figure12")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"online-cse", "online-cse-no-constants"})
    void onlineCseTurnsFigure16IntoFigure17(String pass) throws IOException {
        assertThat(Soup.print(after("figure16", pass)))
                .contains(
                        "A1(x): if x is Box then B1 else A3",
                        "C1(y1): if y1 is Box then D1 else B2",
                        "E1(z1): if z1 is 1 then F1 else B2")
                .doesNotContain("A2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"online-cse", "online-cse-no-constants"})
    void oneRunTurnsFigure12IntoFigure3(String pass) throws IOException {
        assertThat(Soup.print(after("figure12", pass))).isEqualTo(FIGURE_3);
    }

    @Test
    void switchFormationGivesFigure4() throws IOException {
        assertThat(Soup.print(after("figure12", "online-cse", "form-switches")))
                .contains("E1(z1): switch z1 [1 -> F1, 2 -> F2] else A3")
                .doesNotContain("E2");
    }

    @Test
    void withoutContextNothingFolds() throws IOException {
        assertThat(Soup.print(after("figure12", "online-cse-no-context"))).isEqualTo(Soup.print(after("figure12")));
    }

    @Test
    void withoutRecalculationTheEdgesMoveButNoLoadIsShared() throws IOException {
        Function result = after("figure12", "online-cse-no-recalculation");
        assertThat(count(result, "if x is Box")).isEqualTo(1);
        assertThat(count(result, " load ")).isEqualTo(4);
    }

    @Test
    void withoutElisionAParameterHidesTheInnerTestFromTheEdges() throws IOException {
        Function result = after("figure12", "online-cse-no-elision");
        assertThat(count(result, "load Box[0](x)")).isEqualTo(1);
        assertThat(count(result, "if y1 is Box")).isEqualTo(2);
    }

    @Test
    void onlineCseAsksAgainAfterAWildcardRowAndSplittingDoesNot() throws IOException {
        assertThat(count(after("wildcard", "online-cse"), "if x is")).isEqualTo(2);
        Function split = after("wildcard", "split-joins", "online-cse");
        assertThat(count(split, "switch x [1 -> ")).isEqualTo(1);
        assertThat(count(split, "if x is")).isZero();
        assertThat(count(split, "values(2)")).isEqualTo(1);
    }
}
