package ocse.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import ocse.Interpreter;
import ocse.Soup;
import ocse.Verifier;
import ocse.analysis.Dominators;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RandomProgramsTest {
    private static final int SEEDS = 100;

    @Test
    void programsAreWellFormedAndEndAndRunMuchOfTheirCode() {
        long conts = 0;
        Set<String> executed = new HashSet<>();
        Map<String, Integer> endings = new TreeMap<>();
        for (long seed = 0; seed < SEEDS; seed++) {
            Program program = Verifier.require(RandomPrograms.generate(seed));
            conts += program.function(RandomPrograms.MAIN).conts().size();
            String prefix = seed + ":";
            Interpreter interpreter = Vocabulary.interpreter(program, new ArrayList<>())
                    .withObserver((function, label) -> {
                        if (function.name().equals(RandomPrograms.MAIN)) {
                            executed.add(prefix + label);
                        }
                    });
            for (List<Long> input : RandomPrograms.inputs(seed)) {
                Interpreter.Run run = interpreter.call(RandomPrograms.MAIN, input.toArray());
                endings.merge(run.outcome().getClass().getSimpleName(), 1, Integer::sum);
            }
        }
        assertThat(endings).containsOnlyKeys("Returned", "Raised");
        assertThat(endings.get("Returned")).isGreaterThan(2 * endings.get("Raised"));
        assertThat(executed.size()).isGreaterThan((int) conts * 2 / 5);
    }

    @Test
    void programsSurviveTheTextForm() {
        PassAssertions.seeds(40).forEach(seed -> {
            Program program = RandomPrograms.generate(seed);
            String text = Soup.print(program);
            Program parsed = Soup.parse(text).orThrow();
            assertThat(Soup.print(parsed)).isEqualTo(text).isEqualTo(Soup.print(RandomPrograms.generate(seed)));
            List<Long> input = RandomPrograms.inputs(seed).get(0);
            assertThat(Behaviour.of(parsed, input)).isEqualTo(Behaviour.of(program, input));
        });
    }

    @Test
    void aPassThatDropsStoresIsCaughtWithASmallProgram() {
        UnaryOperator<Program> faulty = program -> mapTerms(program, RandomProgramsTest::dropStore);

        assertThatThrownBy(() -> PassAssertions.assertPreservesBehaviour(faulty, 30, 0))
                .hasMessageContaining("became")
                .satisfies(failure -> assertThat(failure.getMessage().lines()).hasSizeLessThan(80));
    }

    /** Faults of the kinds that passes have, and the least percentage of the programs that must show each. */
    static Stream<Arguments> faults() {
        UnaryOperator<Term> dropsStores = RandomProgramsTest::dropStore;
        UnaryOperator<Term> dropsHandlers =
                term -> term instanceof Term.Continue step ? new Term.Continue(step.next(), step.expr()) : term;
        UnaryOperator<Term> widensRanges = term -> term instanceof Term.Branch branch
                        && branch.test() instanceof ocse.ir.Test.Is is
                        && is.which().equals(Case.of(1))
                ? new Term.Branch(
                        new ocse.ir.Test.Is(is.subject(), new Case.Range(Constant.Ordinal.Kind.INT, 1, 2)),
                        branch.yes(),
                        branch.no())
                : term;
        UnaryOperator<Term> mergesZeros =
                term -> term.mapOperands(atom -> atom.equals(new Constant.Real(-0.0)) ? new Constant.Real(0.0) : atom);
        return Stream.of(
                Arguments.of(dropsStores, 30),
                Arguments.of(dropsHandlers, 2),
                Arguments.of(widensRanges, 5),
                Arguments.of(mergesZeros, 2));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void faultsShow(UnaryOperator<Term> fault, int percentage) {
        long showing = LongStream.range(0, SEEDS)
                .filter(seed -> {
                    Program program = RandomPrograms.generate(seed);
                    Program damaged = mapTerms(program, fault);
                    return RandomPrograms.inputs(seed).stream()
                            .anyMatch(input -> !Behaviour.of(program, input).equals(Behaviour.of(damaged, input)));
                })
                .count();
        assertThat(showing * 100 / SEEDS).isGreaterThanOrEqualTo(percentage);
    }

    private static Term dropStore(Term term) {
        return term instanceof Term.Continue step && step.expr().arity() == 0 ? Term.jump(step.next()) : term;
    }

    private static Program mapTerms(Program program, UnaryOperator<Term> rewrite) {
        return program.mapFunctions(function -> {
            Map<Label, Cont> conts = new LinkedHashMap<>(function.conts());
            conts.replaceAll((label, cont) -> cont.withTerm(rewrite.apply(cont.term())));
            return function.withConts(conts);
        });
    }

    @Test
    void aPassThatDoesNothingIsCaught() {
        assertThatThrownBy(() -> PassAssertions.assertPreservesBehaviour(program -> program, 3, 0.1))
                .hasMessageContaining("share");
    }

    @Test
    void someLoopsHaveTwoEntries() {
        PassAssertions.assertProvokedInAFunction("an irreducible loop", (program, graph) -> {
            Dominators dominators = Dominators.of(graph);
            return IntStream.range(0, graph.size()).anyMatch(node -> IntStream.of(graph.predecessors(node))
                    .anyMatch(source -> source >= node && !dominators.dominates(node, source)));
        });
    }
}
