package matchc.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import matchc.api.Source;
import matchc.testing.Processes;
import matchc.testing.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What one file and its standard output cannot show. */
class WholeProgramTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void filesInAnyOrderShareTypesExceptionsAndState(int level) {
        List<Source> files = List.of(
                Source.of("main.ml", """
                        open Quiet
                        let () = print_string "main "
                        let () = List.iter Store.add [Shape.Square 2; Shape.Dot]
                        let () = try Store.add (Shape.Square (-1)) with Shape.Negative _ as e ->
                          Printf.printf "%d %s" !Store.total (Printexc.to_string e)
                        """),
                Source.of("store.ml", """
                        let total = print_string "store "; ref Shape.start
                        let add shape = total := !total + Shape.area shape
                        """),
                Source.of("quiet.ml", "let () = print_string \"quiet \""),
                Source.of("shape.ml", """
                        type t = Dot | Square of int
                        exception Negative of int
                        let start = print_string "shape "; 100
                        let area = function Square n when n < 0 -> raise (Negative n) | Square n -> n * n | Dot -> 0
                        """));
        assertThat(Compiled.of(files, level).output())
                .containsOnlyOnce("quiet ")
                .containsOnlyOnce("shape ")
                .containsSubsequence("shape ", "store ")
                .endsWith("main 104 Shape.Negative(-1)");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void anUncaughtExceptionEndsTheProgramWithStatus2(int level) {
        Run run = Compiled.of("t.ml", """
                        let f = function 1 -> print_string "one"
                        let () = f (read_int ()); f (read_int ()); print_string "never"
                        """, level).run("1\n2\n");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.output()).isEqualTo("one");
        assertThat(run.errors()).startsWith("Fatal error: exception ").contains("t.ml");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void noHandlerCatchesExit(int level) {
        assertThat(Compiled.of("t.ml", "let () = try print_int 1; exit 3 with _ -> print_int 2", level)
                        .run(""))
                .isEqualTo(new Run(3, "1", ""));
    }

    /** It runs without the JIT. Once HotSpot has compiled the function, the innermost few handlers are passed over. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void anOverflowReachesEveryHandler(int level, @TempDir Path classes) throws Exception {
        Path source = Path.of("src/test/resources/overflow/overflow_reaches_every_handler.ml");
        Compiled.of("t.ml", Files.readString(source), level).compilation().writeTo(classes);
        ProcessBuilder java = Processes.command(Processes.JAVA, "-Xint", "-Dmatchc.stack=4", "-cp", classes, "T");
        assertThat(Processes.output(java, 0))
                .isEqualTo(Files.readString(source.resolveSibling("overflow_reaches_every_handler.expected")));
    }

    /** OCaml 4.13 is unsound here, so this is matchc's own rule. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void laterClausesSeeWhatAGuardHasStored(int level) {
        assertThat(Compiled.of("t.ml", """
                                type cell = { mutable load : int option }
                                let f c = match c with
                                  | { load = None } -> "none"
                                  | { load = Some 1 } when (c.load <- Some 5; false) -> "never"
                                  | { load = Some 2 } when (c.load <- None; false) -> "never"
                                  | { load = Some n } -> string_of_int n
                                let show n = print_string (try f { load = Some n } with Match_failure _ -> "!")
                                let () = List.iter show [1; 2; 3]
                                """, level).output()).isEqualTo("5!3");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void functionsAreNamedAsOcamlcNamesThem(int level) {
        assertThat(Compiled.of("t.ml", """
        let say = Printf.printf "%s "
        module M = struct
          let f a b = let g () = say __FUNCTION__ in g (); let y = say __FUNCTION__ in List.iter (fun _ -> say __FUNCTION__) [y]
        end
        let () = M.f 1 2; say __FUNCTION__
        """, level).output()).isEqualTo("T.M.f.g T.M.f T.M.f.(fun) T ");
    }
}
