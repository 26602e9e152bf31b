package matchc.mixed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import matchc.api.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Java's containers, members, open hierarchies, exceptions and lambdas: at every level, from classes, and under {@code
 * --exact}.
 */
class JavaAsWrittenTest {
    private static final Options VERIFIED = Options.defaults().withVerify(true);

    private static MixedProgram everyWay(String name, Path scratch) throws IOException {
        return new MixedProgram(name, scratch, VERIFIED).alsoFromClasses(VERIFIED.withExact(true));
    }

    @Test
    void listsOptionalsAndArraysHaveTheSyntaxOfMl(@TempDir Path scratch) throws IOException {
        MixedProgram program = new MixedProgram("containers", scratch, VERIFIED);
        assertThat(program.outcomes("arrayValue")).containsOnly("default");
        program.alsoFromClasses(VERIFIED.withExact(true));
        assertThat(program.outcomes("arrayParameter"))
                .startsWith("1", "1", "1")
                .last()
                .asString()
                .contains("only as a string of its own");
        assertThat(program.outcomes("sample"))
                .containsOnly(
                        "[Sum[v=6.5], Field[owner=Optional[this], name=x], Sum[v=0], And[parts=[]], 3, call, name]");
        assertThat(program.outcomes("matches"))
                .containsOnly(
                        "[none, zero, twice, one and 2, long, 7, null first, 3, 42, 8, b, c,d, 5, 4, no count, t, 9]");
        assertThat(program.outcomes("nulls")).containsOnly("[other]");
        long sum = 300_000L * 300_001 / 2;
        assertThat(program.outcomes("walks")).containsOnly("[" + sum + ", " + sum + ", " + sum + "]");
        assertThat(program.outcomes("growing")).containsOnly(Integer.toString(4 + 3 + 2 + 1));
        assertThat(program.outcomes("builds"))
                .containsOnly("[1, 2] [1, 2, 9] [3] [[Optional[1], Optional.empty], []]1 [[4, 5]] [[6]] [[7]] [[[8]]]"
                        + " [Maybe[count=OptionalInt[3], type=Optional.empty]] 1[a]2.0b [[1]] [1, 2]");
        assertThat(program.outcomes("overflows")).allMatch(outcome -> outcome.contains("does not fit Java's int"));
        assertThat(program.outcomes("signatures")).containsOnly("[a, 0, 5, 3, [2, 2]]");
        assertThat(program.outcomes("converts")).containsOnly("a true");
    }

    @Test
    void aGenericArrayThatIsOnlyHandedOnStaysAsItIs(@TempDir Path scratch) throws IOException {
        MixedProgram program = new MixedProgram("opaque", scratch, VERIFIED);
        assertThat(program.outcomes("sameArrays")).containsOnly("[true, true, true, true, true]");
        assertThat(program.outcomes("glue")).containsOnly("[3, true]");
        assertThat(program.outcomes("erasures")).containsOnly("[true, true, 2]");
    }

    @Test
    void overloadsAndConstructorsKeepTheirPlainMeanings(@TempDir Path scratch) throws IOException {
        MixedProgram program = new MixedProgram("names", scratch, VERIFIED);
        assertThat(program.outcomes("overloads")).containsOnly("Object Object Object Object Object[]");
        assertThat(program.outcomes("constructors")).containsOnly("method");
        assertThat(program.outcomes("closures")).containsOnly("[a!, []]");
    }

    @Test
    void externalsBindEveryKindOfMember(@TempDir Path scratch) throws IOException {
        assertThat(everyWay("members", scratch).outcomes("uses")).containsOnly("e12e12 e=3 Eb e+b");
    }

    @Test
    void classesAndExceptionsAreMatchedInOrder(@TempDir Path scratch) throws IOException {
        MixedProgram program = everyWay("cases", scratch);
        assertThat(program.outcomes("cases"))
                .containsOnly("[the macro, n(), f.x, marked, marked(other), h(1,red), red, the macro, other, other]");
        assertThat(program.outcomes("sealedInJdk")).containsOnly("[one, 2, 3, s, 0.5, class, other, one]notifynew");
        assertThat(program.outcomes("exceptions"))
                .containsOnly(
                        "[[fine, missing, early, known, bad, bad], IllegalStateException, -1, FileNotFoundException, mine,"
                                + " EOFException]");
    }

    @Test
    void lambdasPassBothWays(@TempDir Path scratch) throws IOException {
        MixedProgram program = everyWay("lambdas", scratch);
        assertThat(program.outcomes("fromJava"))
                .containsOnly("[[1; 0; 3], 1, 3, 4, 9, 2, 103, 2, [4, end], 1b0.5, true]");
        assertThat(program.outcomes("toJava")).containsOnly("[15.5, [2, 4], false, 3]");
    }
}
