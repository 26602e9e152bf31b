package ocse.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import ocse.Soup;
import ocse.Verifier;
import ocse.analysis.FlowGraph;
import ocse.ir.Program;

/**
 * Holds passes to the interpreter on random programs. {@code -Docse.seeds=N} raises the number of programs in every
 * such test, and {@code -Docse.firstSeed=N} picks other programs.
 */
public final class PassAssertions {
    private static final int SURVEYED = 100;
    private static final int SEVERAL = 3;

    private PassAssertions() {}

    /** The seeds of a test that wants at least {@code count} of them. */
    public static LongStream seeds(int count) {
        long first = Long.getLong("ocse.firstSeed", 0);
        return LongStream.range(first, first + Math.max(count, Long.getLong("ocse.seeds", 0)));
    }

    /**
     * Asserts for each seed that the pass gives a well-formed program with the same result, exception and order of
     * effects, and that it changes at least {@code share} of the programs. A failure shows a shrunk program.
     */
    public static void assertPreservesBehaviour(UnaryOperator<Program> pass, int count, double share) {
        assertPreservesBehaviour(UnaryOperator.identity(), pass, count, share);
    }

    /** The same for a pass that has something to do only after others, which {@code prepare} runs. */
    public static void assertPreservesBehaviour(
            UnaryOperator<Program> prepare, UnaryOperator<Program> pass, int count, double share) {
        long[] seeds = seeds(count).toArray();
        int changed = 0;
        for (long seed : seeds) {
            Program program = prepare.apply(RandomPrograms.generate(seed));
            Trial trial = check(seed, program, pass);
            changed += differ(program, trial.output) ? 1 : 0;
        }
        assertThat((double) changed / seeds.length)
                .as("the share of programs that the pass changed")
                .isGreaterThanOrEqualTo(share);
    }

    /** Asserts of one seed's program that each pass gives a well-formed program with the same behaviour. */
    public static void assertAllPreserveBehaviour(long seed, List<UnaryOperator<Program>> passes) {
        Program program = RandomPrograms.generate(seed);
        passes.forEach(pass -> check(seed, program, pass));
    }

    /** Asserts that several of the first random programs have a rare trait, so that agreeing on them says something. */
    public static void assertProvoked(String trait, Predicate<Program> has) {
        assertThat(LongStream.range(0, SURVEYED)
                        .mapToObj(RandomPrograms::generate)
                        .filter(has)
                        .limit(SEVERAL))
                .as("programs with " + trait)
                .hasSize(SEVERAL);
    }

    /** The same for a trait of any one function. */
    public static void assertProvokedInAFunction(String trait, BiPredicate<Program, FlowGraph> has) {
        assertProvoked(trait, program -> program.functions().values().stream()
                .anyMatch(function -> has.test(program, FlowGraph.of(function))));
    }

    private static Trial check(long seed, Program program, UnaryOperator<Program> pass) {
        Trial trial = Trial.of(program, pass, RandomPrograms.inputs(seed));
        if (!trial.fault.isEmpty()) {
            Program small = Shrinker.shrink(
                    program, each -> !Trial.of(each, pass, trial.witness).fault.isEmpty());
            Trial shrunk = Trial.of(small, pass, trial.witness);
            fail(
                    "seed %d: %s%nbefore:%n%s%nafter:%n%s",
                    seed, shrunk.fault, functions(small), functions(shrunk.output));
        }
        return trial;
    }

    /** Asserts that a pass turns some functions, written in the {@link Vocabulary}, into others. */
    public static void assertRewrites(UnaryOperator<Program> pass, String before, String after) {
        Program output = Verifier.require(pass.apply(Vocabulary.parse(before)));
        assertThat(functions(output)).isEqualTo(functions(Vocabulary.parse(after)));
    }

    /** Asserts that a pass gives back the very same functions. */
    public static void assertLeavesAlone(UnaryOperator<Program> pass, String functions) {
        Program input = Vocabulary.parse(functions);
        Program output = pass.apply(input);
        assertThat(functions(output)).isEqualTo(functions(input));
        input.functions()
                .forEach((name, function) -> assertThat(output.function(name)).isSameAs(function));
    }

    private static boolean differ(Program before, Program after) {
        return !before.functions().equals(after.functions())
                && !functions(before).equals(functions(after));
    }

    private static String functions(Program program) {
        return program.functions().values().stream().map(Soup::print).collect(Collectors.joining());
    }

    /** One run of a pass, and what is wrong with its output: nothing if the text is empty. */
    private record Trial(Program output, String fault, List<List<Long>> witness) {
        Trial(Program output, String fault) {
            this(output, fault, List.of());
        }

        static Trial of(Program program, UnaryOperator<Program> pass, List<List<Long>> inputs) {
            Program output;
            try {
                output = pass.apply(program);
            } catch (RuntimeException crash) {
                Throwable cause = crash.getCause() == null ? crash : crash.getCause();
                List<StackTraceElement> frames =
                        Stream.of(cause.getStackTrace()).limit(6).toList();
                return new Trial(program.withFunctions(List.of()), "the pass throws " + crash + " at " + frames);
            }
            List<Verifier.Violation> violations = Verifier.check(output);
            if (!violations.isEmpty()) {
                return new Trial(output, "the output is ill-formed: " + violations.get(0));
            }
            for (List<Long> input : inputs) {
                Behaviour expected = Behaviour.of(program, input);
                Behaviour actual = expected.isDefined() ? Behaviour.of(output, input) : expected;
                if (!actual.equals(expected)) {
                    return new Trial(output, "on " + input + ", " + expected + " became " + actual, List.of(input));
                }
            }
            return new Trial(output, "");
        }
    }
}
