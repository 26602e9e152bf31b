package matchc.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchc.api.Source;
import org.junit.jupiter.api.Test;

/** Modules and polymorphic variants leave no cost in the classes. */
class ModulesAndTagsTest {
    @Test
    void aMatchOnAHundredTagsIsOneSwitch() {
        String clauses = IntStream.range(0, 100)
                .mapToObj(i -> " | `T" + i + (i % 2 == 0 ? " -> a lxor " + i : " n -> a * n + " + i))
                .collect(Collectors.joining());
        Compiled compiled = Compiled.of(
                "t.ml",
                "let f x a = match x with" + clauses
                        + "\nlet () = List.iter (fun x -> print_int (f x 1)) [`T98; `T7 2]",
                2);
        assertThat(compiled.javap("T", "f"))
                .filteredOn(line -> line.matches(".*(switch|: if|instanceof).*"))
                .singleElement()
                .asString()
                .contains("tableswitch");
        assertThat(compiled.output()).isEqualTo("999");
    }

    @Test
    void anAppliedFunctorIsPlainCodeThatJavaCanCall() throws ReflectiveOperationException {
        Compiled compiled = Compiled.of("t.ml", """
        module Power (R : sig type t val one : t val mul : t -> t -> t end) = struct
          let power x n = let r = ref R.one in for _ = 1 to n do r := R.mul !r x done; !r
        end
        module Ints = Power (Int)
        module Floats = Power (Float)
        """, 2);
        assertThat(compiled.javap("T", "Ints_power"))
                .anyMatch(line -> line.contains("lmul"))
                .noneMatch(line -> line.matches(".*(: new |valueOf|invoke(virtual|interface)).*"));
        Class<?> module =
                compiled.compilation().load(getClass().getClassLoader()).loadClass("T");
        assertThat(module.getMethod("Ints_power", long.class, long.class).invoke(null, 3L, 4L))
                .isEqualTo(81L);
        assertThat(module.getMethod("Floats_power", double.class, long.class).invoke(null, 0.5, 2L))
                .isEqualTo(0.25);
    }

    @Test
    void functorsThatDoubleTheirCodeAreCompiledOnce() {
        String levels = IntStream.range(0, 18)
                .mapToObj(i -> "module F%d (X : S) = F%d (F%d (X))\n".formatted(i + 1, i, i))
                .collect(Collectors.joining());
        Compiled compiled = Compiled.of("t.ml", """
        module type S = sig val n : int end
        module F0 (X : S) = struct let n = X.n + 1 end
        %smodule M = F18 (struct let n = 0 end)
        let () = print_int M.n
        """.formatted(levels), 1);
        assertThat(compiled.output()).isEqualTo(String.valueOf(1 << 18));
        assertThat(compiled.compilation().classes().values().stream()
                        .mapToInt(bytes -> bytes.length)
                        .sum())
                .isLessThan(200_000);
    }

    @Test
    void anInterfaceHidesWhatItLeavesOutAndMayStandAlone() {
        List<Source> files = List.of(
                Source.of("main.ml", "open Sizes let () = print_int (abs (size Shape.Dot))"),
                Source.of("shape.mli", "type t = Dot | Line"),
                Source.of("sizes.mli", "val size : Shape.t -> int"),
                Source.of("sizes.ml", "let abs _ = 0 let size = function Shape.Dot -> -5 | Line -> abs 1"));
        assertThat(Compiled.of(files, 2).output()).isEqualTo("5");
    }
}
