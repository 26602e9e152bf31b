package matchc.frontend.infer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchc.frontend.unify.Mismatch;
import matchc.frontend.unify.TypeTooLarge;
import org.junit.jupiter.api.Test;

class TypeLimitsTest {
    private static final int LONG = 20_000;

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.rangeClosed(1, count).mapToObj(line).collect(Collectors.joining("\n", "\n", "\n"));
    }

    private static void refused(String source) {
        assertThat(Checking.error(Checking.check(source), TypeTooLarge.class).limit())
                .isEqualTo(TypeTooLarge.Limit.SIZE);
    }

    @Test
    void aTypeThatDoublesFortyTimesIsRefused() {
        refused("let x0 = 1" + lines(40, i -> "let x" + i + " = (x" + (i - 1) + ", x" + (i - 1) + ")"));
        refused("let f x0 =" + lines(40, i -> "let x" + i + " = (x" + (i - 1) + ", x" + (i - 1) + ") in") + "()");
        refused("let f0 x = (x, x)" + lines(40, i -> "let f" + i + " x = f" + (i - 1) + " (f" + (i - 1) + " x)"));
        refused("type t0 = int" + lines(40, i -> "type t" + i + " = t" + (i - 1) + " * t" + (i - 1)));
        refused("type 'a d = 'a * 'a let f (x : int" + " d".repeat(40) + ") = x");
        refused("let id x = x let n = " + "id ".repeat(40) + "1");
    }

    @Test
    void anAbbreviationThatTakesTwoToTheFortyStepsToWriteOutIsFollowedOnce() {
        String source = "type 'a t0 = 'a" + lines(40, i -> "type 'a t" + i + " = 'a t" + (i - 1) + " t" + (i - 1))
                + "let f (x : int t40) = succ x";
        assertThat(Checking.types(Checking.accepted(Checking.check(source)))).isEqualTo("f : int t40 -> int");
    }

    @Test
    void aDoublingTypeIsRefusedWhicheverEndComesFirst() {
        refused("type t = int" + lines(40, i -> "and 'a t" + i + " = ('a * 'a) t" + (i + 1)) + "and 'a t41 = 'a list");
    }

    @Test
    void varianceCrossesALargeGroupInAnyOrder() {
        int count = 5000;
        String group = "type 'a t0 = Z of 'a ref"
                + lines(
                        count,
                        i -> "and 'a t" + i + " = N" + i + " | C" + i + " of 'a t" + (i * 7 % (count + 1)) + " * 'a t"
                                + (i - 1));
        String uses = " let f (_ : int t" + count + ") (_ : char t" + count + ") = () let v = Fun.id N" + count
                + " let () = f v v";
        Checking.error(Checking.check(group + uses), Mismatch.class);
        Checking.accepted(Checking.check(group.replace(" ref", "") + uses));
    }

    @Test
    void aRecordIsFoundAmongThousandsThatShareAField() {
        String source =
                lines(5000, i -> "type t" + i + " = { id : int; f" + i + " : int }") + "let v = { id = 1; f7 = 2 }";
        assertThat(Checking.types(Checking.accepted(Checking.check(source)))).isEqualTo("v : t7");
    }

    @Test
    void aModuleMayBeOpenedAnyNumberOfTimes() {
        String source = "module M = struct let y = 1 end" + lines(100, i -> "let y = 'y' open M") + "let z = succ y";
        assertThat(Checking.types(Checking.accepted(Checking.check(source)))).isEqualTo("y : char; z : int");
    }

    @Test
    void includingAModuleTwiceDoesNotDoubleIt() {
        String source = "module M0 = struct let x = 1 end"
                + lines(40, i -> "module M" + i + " = struct include M" + (i - 1) + " include M" + (i - 1) + " end")
                + "let z = M40.x";
        assertThat(Checking.types(Checking.accepted(Checking.check(source)))).endsWith("z : int");
    }

    @Test
    void longFlatCodeNeedsNoDeepStack() {
        String source = "let l = [" + lines(LONG, i -> i + ";") + "]"
                + " let s x =" + lines(LONG, i -> "print_int x;") + "()"
                + " let c x0 =" + lines(LONG, i -> "let x" + i + " = x" + (i - 1) + " in") + "x" + LONG
                + " let i x =" + lines(LONG, i -> "if x = " + i + " then 'a' else") + "'b'"
                + " type t =" + lines(2_000, i -> "| C" + i)
                + " let m = function" + lines(10_000, i -> "| C" + (i % 2_000 + 1) + ", " + i + " -> 1.");
        assertThat(Checking.types(Checking.accepted(Checking.check(source))))
                .isEqualTo("l : int list; s : int -> unit; c : 'a -> 'a; i : int -> char; m : t * int -> float");
    }
}
