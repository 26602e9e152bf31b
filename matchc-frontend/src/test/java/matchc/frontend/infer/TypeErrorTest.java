package matchc.frontend.infer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.scope.NameError;
import matchc.frontend.unify.Mismatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeErrorTest {
    private static <E extends Diagnostic> E error(String source, Class<E> kind) {
        return Checking.error(Checking.check(source), kind);
    }

    private static Mismatch mismatch(String source) {
        return error(source, Mismatch.class);
    }

    private static String hint(String source) {
        return String.join("\n", Checking.check(source).diagnostics().get(0).hints());
    }

    @Test
    void aMismatchHasBothTypesAndTheSourceOfTheExpectation() {
        Mismatch error = mismatch("let f (x : int list) = x\nlet y = f [| 1 |]");
        assertThat(error.span().text()).isEqualTo("[| 1 |]");
        assertThat(error.expected()).isEqualTo("int list");
        assertThat(error.found()).isEqualTo("'a array");
        assertThat(error.labels()).singleElement().satisfies(label -> {
            assertThat(label.span().text()).isEqualTo("f");
            assertThat(label.text()).contains("1st argument");
        });
    }

    @Test
    void aLaterBranchPointsAtTheOneThatDecidedTheType() {
        Mismatch error = mismatch("let f = function 0 -> raise Exit | 1 -> \"one\" | _ -> 2");
        assertThat(error.span().text()).isEqualTo("2");
        assertThat(error.labels().get(0).span().text()).isEqualTo("\"one\"");
    }

    @Test
    void notesNameThePartsAtFault() {
        assertThat(mismatch("let f (l : int list) : string list = l").notes()).contains("`int` is not `string`");
        assertThat(mismatch("let f x = x x").notes()).anyMatch(note -> note.contains("infinite"));
        assertThat(mismatch("type t = A let a = A type t = B let b = [B; a]").notes())
                .contains("two different types are called `t`");
    }

    @Test
    void theUsualSlipsGetHints() {
        assertThat(hint("let x = 1.5 + 2.")).contains("`+.`");
        assertThat(hint("let x = 1.5 +. 2")).contains("`2.0`");
        assertThat(hint("let x = \"a\" + \"b\"")).contains("`^`");
        assertThat(hint("let r = ref 0 let x = r + 1")).contains("`!`");
        assertThat(hint("let f x y = x + y let z = f 1 + 2")).contains("1 more argument");
        assertThat(hint("let () = print_newline")).contains("`()`");
        assertThat(hint("let f x = if x then 1")).contains("`else`");
        assertThat(hint("let r = ref 0 let () = !r = 1")).contains("`:=`");
        assertThat(hint("let x = abs -1")).contains("(-1)");
        assertThat(hint("let () = print_string \"a\"\n  print_string \"b\"")).contains("`;`");
        assertThat(hint("let f n = f (n - 1)")).contains("`let rec`");
    }

    @Test
    void habitsFromOtherLanguagesGetHints() {
        assertThat(hint("let f x = x + 1\nprint_int (f 2)")).contains("`let () =`");
        assertThat(hint("let add (x, y) = x + y let z = add 1 2")).contains("takes a tuple");
        assertThat(hint("let a = [| 1 |] let x = a[0]")).contains("`a.(i)`");
        assertThat(hint("let c = \"a\".(0)")).contains("`s.[i]`");
        assertThat(hint("let c = [| 1 |].[0]")).contains("`a.(i)`");
        assertThat(hint("let r = ref 0 let () = r = 1")).contains("`:=`");
        assertThat(hint("let l = [ 1, 2 ] let s = List.map succ l")).contains("`;`");
        assertThat(hint("let l = [ 1 ] @ 2")).contains("`[ x ]`");
        assertThat(hint("type p = { x : int; y : int } let p = { x = 1, y = 2 }"))
                .contains("`;`");
        assertThat(hint("let l = List.map Some [ 1 ]")).contains("`(fun x -> Some x)`");
        assertThat(hint("let f (l : list int) = l")).contains("`int list`");
        assertThat(hint("let a = [| 1 |] let () = a.(0) := 2")).contains("`<-`");
        assertThat(hint("let () = print_int 1 + 2")).contains("`(f a) + b`");
        assertThat(hint("let f x = 0 < x < 10")).contains("`a < b && b < c`");
        assertThat(hint("let r = ref 0 let () = r += 1")).contains("`r := !r + n`");
        assertThat(hint("let n = List.Length []")).contains("`List.length`");
        assertThat(hint("let f x = return x")).contains("last expression");
        assertThat(hint("let x = True")).isEqualTo("did you mean `true`?");
    }

    @Test
    void aClauseThatAnInnerMatchTookIsExplained() {
        assertThat(hint("let f x y = match x with Some _ -> match y with 1 -> 1 | _ -> 2 | None -> 0"))
                .contains("parentheses");
        assertThat(hint("let f x y = match x with Some _ -> if y > 0 then 0 else match y with 1 -> 1 | None -> 0"))
                .contains("parentheses");
        assertThat(hint("let f x = match x with Some _ -> function 1 -> 1 | None -> succ"))
                .contains("parentheses");
        assertThat(hint("let f x y = match x with Some _ -> (match y with 1 -> 1 | None -> 0)"))
                .isEmpty();
    }

    @Test
    void misspeltNamesGetSuggestions() {
        assertThat(error("let length = 1 let x = lenght", NameError.Unbound.class)
                        .suggestions())
                .containsExactly("length");
        assertThat(error("let x = List.lenght", NameError.Unbound.class).suggestions())
                .containsExactly("List.length");
        assertThat(error("let x = Lsit.length", NameError.Unbound.class).suggestions())
                .containsExactly("List");
        assertThat(error("type t = strng", NameError.Unbound.class).suggestions())
                .containsExactly("string");
        assertThat(error("module M = struct type t = Leaf end let x = Leaf", NameError.Unbound.class)
                        .suggestions())
                .containsExactly("M.Leaf");
        assertThat(error("type t = { width : int } let f (r : t) = r.widht", NameError.NotAMember.class)
                        .suggestions())
                .containsExactly("width");
        assertThat(error("let x = zzzzzz", NameError.Unbound.class).suggestions())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", textBlock = """
            let rec even n = odd n let rec odd n = even n ==> unbound-value       ==> 32
            type t = A of u type u = B                    ==> unbound-type        ==> 22
            let x = B type u = A | B                      ==> unbound-constructor ==> 24
            let f r = r.x type u = { x : int }            ==> unbound-field       ==> 26
            let x = M.y module M = struct let y = 1 end   ==> unbound-module      ==> 20
            """)
    void aNameThatIsDefinedFurtherDownIsShownThere(String source, String name, int column) {
        NameError.DefinedLater error = error(source, NameError.DefinedLater.class);
        assertThat(error.name()).isEqualTo(name);
        assertThat(error.definition().column()).isEqualTo(column);
    }

    @Test
    void aMissingStandardModuleIsNamedAsSuch() {
        assertThat(error("let x = Thread.create", NameError.MissingStandardModule.class)
                        .module())
                .isEqualTo("Thread");
    }

    @Test
    void tooManyArgumentsAreCounted() {
        TypeError.TooManyArguments error = error("let x = succ 1 2 3", TypeError.TooManyArguments.class);
        assertThat(error.accepted()).isEqualTo(1);
        assertThat(error.given()).isEqualTo(3);
        assertThat(error.extra().text()).isEqualTo("2");
    }

    @Test
    void eachBrokenDefinitionIsReportedButNotItsUsers() {
        List<Diagnostic> errors = Checking.check("let a = 1 + true\nlet b = a.x\nlet c = b b\nlet d = 'c' ^ \"\"")
                .diagnostics();
        assertThat(errors).extracting(error -> error.span().line()).containsExactly(1, 4);
    }

    @Test
    void tooManyArgumentsForAFormatAreCounted() {
        TypeError.WrongArity error = error("let () = Printf.printf \"%*d\" 1 2 3", TypeError.WrongArity.class);
        assertThat(error.expected()).isEqualTo(2);
        assertThat(error.given()).isEqualTo(3);
    }

    @Test
    void badFormatsNameTheConversion() {
        TypeError.BadFormat error = error("let s = Printf.sprintf \"a %-3z b\"", TypeError.BadFormat.class);
        assertThat(error.conversion()).isEqualTo("%-3z");
        assertThat(error.problem()).isEqualTo(TypeError.BadFormat.Problem.UNKNOWN);
    }
}
