package matchc.frontend.inclusion;

import static org.assertj.core.api.Assertions.assertThat;

import matchc.frontend.infer.Checking;
import matchc.frontend.java.JavaPaths;
import matchc.frontend.source.SourceFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignatureMismatchTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
        val f : int -> int # let f = not # value `f` # has type `bool -> bool`, but should have type `int -> int` # m.mli:1:5 m.ml:1:5
        val r : 'a list ref # let r = ref [] # value `r` # has type `'a list ref`, which is not polymorphic, but should have type `'a list ref` # m.mli:1:5 m.ml:1:5
        val a : int val b : int val c : int # let b = 1 # value `a` # is missing, and so is `c` # m.mli:1:5
        module N : sig end # let x = 1 # module `N` # is missing # m.mli:1:8
        module N : sig type t = int end # module N = struct type t = bool end # type `N.t` # is `bool`, but should be `int` # m.mli:1:21 m.ml:1:24
        type t = A of int * int # type t = A of (int * int) # type `t` # has a constructor `A` that is `A of (int * int)`, but should be `A of int * int` # m.mli:1:6 m.ml:1:6
        type t = A | B # type t = B | A # type `t` # has the constructor `B` where it should have `A` # m.mli:1:6 m.ml:1:6
        type t = { mutable x : int } # type t = { x : int } # type `t` # should have the field `x` mutable # m.mli:1:6 m.ml:1:6
        type +'a t # type 'a t = 'a ref # type `t` # is not covariant in its 1st parameter # m.mli:1:10 m.ml:1:9
        exception E of int # exception E # exception or extension `E` # is `E`, but should be `E of int` # m.mli:1:11 m.ml:1:11
        module type S = sig end # module type S = sig type t end # module type `S` # has another definition: in the signature's, the type `t` is missing # m.mli:1:13 m.ml:1:13
        """)
    void saysWhichItemDiffersHowAndWhere(
            String signature, String structure, String item, String problem, String places) {
        SignatureMismatch error = Checking.error(
                Checking.check(JavaPaths.NONE, new SourceFile("m.mli", signature), new SourceFile("m.ml", structure)),
                SignatureMismatch.class);
        assertThat(error.item()).isEqualTo(item);
        assertThat(error.problem()).isEqualTo(problem);
        assertThat(error.labels()).extracting(label -> label.span().toString()).containsExactly(places.split(" "));
    }
}
