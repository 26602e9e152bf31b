package matchc.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import matchc.backend.lower.Lowering;
import matchc.runtime.Bounce;
import ocse.Pipeline;
import ocse.Soup;
import ocse.ir.Program;
import ocse.testing.Behaviour;
import ocse.testing.Host;
import ocse.testing.PassAssertions;
import ocse.testing.RandomPrograms;
import ocse.testing.Shrinker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the classes to the interpreter. */
class RandomProgramsTest {
    @Test
    void naiveProgramsBehaveAsInterpreted() {
        PassAssertions.seeds(100).forEach(seed -> check(seed, RandomPrograms.generate(seed), Compiled.JIT_LIMIT));
    }

    @Test
    void optimizedProgramsBehaveAsInterpreted() {
        PassAssertions.seeds(60).forEach(seed -> check(seed, optimized(seed), Compiled.JIT_LIMIT));
    }

    @Test
    void outlinedProgramsBehaveAsInterpreted() {
        PassAssertions.seeds(100)
                .forEach(seed -> check(
                        seed,
                        seed % 2 == 0 ? optimized(seed) : RandomPrograms.generate(seed),
                        30 + (int) (seed % 7) * 40));
    }

    /** With these limits every tail call to a closure bounces, and recursion goes to the heap at once or after a call. */
    @ParameterizedTest
    @CsvSource({"true, 0", "true, 1", "false, 1"})
    void programsThatSpareTheStackBehaveAsInterpreted(boolean optimizes, int depth) {
        Pipeline lowering = Lowering.of(optimizes, false)
                .replacing(Lowering.heapRecursion(optimizes, depth))
                .replacing(Lowering.bounceTailCalls(optimizes, Bounce.MAX_DEPTH + 1))
                .verifying();
        StringBuilder seen = new StringBuilder();
        PassAssertions.seeds(90).map(seed -> seed + 1000L * depth).forEach(seed -> {
            Program naive = seed % 5 == 0 ? RandomPrograms.generate(seed) : RandomCalls.generate(seed);
            Program program = Pipeline.level(seed % 2 == 0 ? 2 : 0).run(naive);
            lowering.run(program).functions().keySet().forEach(seen::append);
            check(seed, program, each -> new Compiled(Backend.emit(lowering.run(each), Backend.Options.at(1, ""))));
        });
        assertThat(seen).contains("$tail", "$heap");
        for (String variant : List.of("$try", "relay$box", "descend$2")) {
            assertThat(seen.indexOf(variant) >= 0).as(variant).isEqualTo(optimizes);
        }
    }

    @Test
    void loweredProgramsAreWellFormed() {
        Pipeline lowering = Backend.Options.at(2, "").lowering().verifying();
        assertThat(PassAssertions.seeds(40).mapToObj(seed -> Soup.print(lowering.run(optimized(seed)))))
                .allSatisfy(text ->
                        assertThat(Soup.print(Soup.parse(text).orThrow())).isEqualTo(text))
                .anyMatch(text -> text.contains("shared.set"));
    }

    @Test
    void aTinyLimitProvokesJumpsBackAndIrreducibleLoops() {
        List<String> listings = PassAssertions.seeds(40)
                .mapToObj(seed ->
                        Compiled.compile(RandomPrograms.generate(seed), "", 60).listing(RandomPrograms.MAIN))
                .toList();
        assertThat(listings).anyMatch(listing -> listing.contains("Transfer.put"));
        assertThat(listings).anyMatch(listing -> listing.contains("resume"));
    }

    @Test
    void theSameProgramGivesTheSameBytes() {
        for (long seed = 0; seed < 10; seed++) {
            Map<String, byte[]> first =
                    Compiled.compile(optimized(seed), "demo", 200).files();
            assertThat(Compiled.compile(optimized(seed), "demo", 200).files()).containsExactlyEntriesOf(first);
        }
    }

    private static Program optimized(long seed) {
        return Pipeline.level(2).run(RandomPrograms.generate(seed));
    }

    private static void check(long seed, Program program, int limit) {
        check(seed, program, each -> new Compiled(each, limit));
    }

    private static void check(long seed, Program program, Function<Program, Compiled> compiler) {
        if (!difference(seed, program, compiler).isEmpty()) {
            Program small = Shrinker.shrink(
                    program, each -> !difference(seed, each, compiler).isEmpty());
            throw new AssertionError(
                    "seed " + seed + ": " + difference(seed, small, compiler) + "\n" + Soup.print(small));
        }
    }

    private static String difference(long seed, Program program, Function<Program, Compiled> compiler) {
        Compiled compiled = compiler.apply(program);
        for (List<Long> input : RandomPrograms.inputs(seed)) {
            Behaviour expected = Behaviour.of(program, input);
            if (expected.isDefined()) {
                Host.takeTrace();
                String ending = ending(compiled.call("Gen", "main", input.toArray()));
                List<Long> trace = Host.takeTrace();
                if (!ending.equals(expected.ending()) || !trace.equals(expected.trace())) {
                    return input + " " + ending + " " + trace + ", but expected " + expected;
                }
            }
        }
        return "";
    }

    private static String ending(Object result) {
        if (!(result instanceof Throwable thrown)) {
            return "returns " + result;
        }
        // The message is the constructor, and then its arguments.
        return "raises "
                + String.valueOf(thrown.getMessage()).replaceFirst(" .*", "").replaceFirst("^Stdlib\\.", "");
    }
}
