package ocse;

import static ocse.testing.PassAssertions.assertPreservesBehaviour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import ocse.ir.FunctionBuilder;
import ocse.ir.Header;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Type;
import ocse.testing.PassAssertions;
import ocse.testing.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds every pass and every pipeline to the interpreter. Each share is how often the generator must provoke it. */
class PassesTest {
    private static final int SEEDS = 60;

    private static UnaryOperator<Program> passes(String names) {
        Pipeline pipeline = Pipeline.of(List.of());
        for (String name : names.split(" ", -1)) {
            pipeline =
                    name.isEmpty() ? pipeline : pipeline.then(Passes.named(name).orElseThrow());
        }
        return pipeline::run;
    }

    @ParameterizedTest
    @CsvSource({
        "'', classic-cse, 0.8",
        "classic-cse, branch-cse, 0.3",
        "branch-cse, online-cse, 0.8",
        "'', online-cse, 0.8",
        "'', online-cse-no-context, 0.8",
        "'', online-cse-no-recalculation, 0.8",
        "'', online-cse-no-elision, 0.8",
        "'', online-cse-no-constants, 0.8",
        "'', direct-calls, 0.3",
        "'', split-joins, 0.8",
        "simplify, split-joins, 0.8",
        "simplify online-cse form-switches, split-joins, 0.5",
        "online-cse, form-switches, 0.3",
        "online-cse form-switches, merge-arms, 0.05",
        "online-cse form-switches merge-arms, tabulate, 0.01",
        "online-cse form-switches, lower-switches, 0.2"
    })
    void aPassKeepsTheMeaning(String before, String pass, double share) {
        assertPreservesBehaviour(passes(before), passes(pass), SEEDS, share);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aPipelineKeepsTheMeaning(int level) {
        assertPreservesBehaviour(Pipeline.level(level).verifying()::run, SEEDS, 0.9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.7})
    void aTinyBudgetKeepsTheMeaning(double budget) {
        assertPreservesBehaviour(Pipeline.level(2).replacing(Passes.splitJoins(budget))::run, SEEDS, 0.9);
    }

    @ParameterizedTest
    @MethodSource("ocse.Passes#extensions")
    void level2KeepsTheMeaningWithoutAnExtension(String extension) {
        assertPreservesBehaviour(Pipeline.level(2).without(extension).verifying()::run, SEEDS / 2, 0.9);
    }

    @Test
    void everyPassOfAPipelineHasItsOwnName() {
        assertThat(Passes.all()).extracting(Pass::name).doesNotHaveDuplicates();
        assertThat(Pipeline.level(2).passes())
                .allMatch(pass -> Passes.named(pass.name()).isPresent());
    }

    @Test
    void aFailureNamesThePassAndTheFunction() {
        Program program = Vocabulary.parse("function f { k0(x): continue return values(x) }");
        Pass crashing = new Pass(
                "crash",
                "",
                each -> each.mapFunctions(function -> {
                    throw new IllegalStateException("oops");
                }));
        Pass emptying = new Pass("empty", "", each -> each.mapFunctions(function -> function.withConts(Map.of())));
        assertThatThrownBy(() -> Pipeline.of(List.of(crashing)).run(program))
                .hasMessageContainingAll("pass crash", "function f", "oops");
        assertThatThrownBy(() -> Pipeline.of(List.of(emptying)).verifying().run(program))
                .hasMessageContainingAll("pass empty", "function f", "entry-and-exit");
    }

    @Test
    void aFailureOnAnIllFormedProgramNamesTheBrokenRule() {
        FunctionBuilder code = new FunctionBuilder(Header.exported("f", Type.ANY));
        code.define(code.entry(), List.of(), Term.jump(code.label("lost")));
        Program program = Vocabulary.program(List.of(code.build()));
        assertThatThrownBy(() -> Pipeline.level(2).run(program))
                .isInstanceOf(PassFailure.class)
                .hasMessageContainingAll("input is ill-formed", "defined-label", "lost");
    }

    @Test
    void directCallsRewritesOnlyTheFunctionsThatMakeClosures() {
        String others = """
                function add { k0(a, b): continue return prim int.add(a, b) }
                function g { k0(x): continue k1 const 1  k1(unused): continue return values(x) }
                """;
        PassAssertions.assertRewrites(
                passes("direct-calls"),
                others + "function f { k0(x): continue k1 closure add(1)  k1(c): continue return apply(c, x) }",
                others + "function f { k0(x): continue return call add(1, x) }");
    }
}
