package matchc.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import matchc.api.Compilation;
import matchc.api.Matchc;
import matchc.api.Options;
import matchc.api.Source;
import matchc.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a program's stored output cannot show: input, errors, the exit status, and where the library is not OCaml's. */
class LibraryTest {
    private static Compilation compile(String text) {
        Compilation compilation = Matchc.compile(List.of(Source.of("demo.ml", text)), Options.defaults());
        assertThat(compilation.messages()).isEmpty();
        return compilation;
    }

    private static Run run(String text, String input, String... arguments) throws Exception {
        Compilation compilation = compile(text);
        return Run.of(input, () -> compilation.run("demo", List.of(arguments)));
    }

    @Test
    void readsStandardInput() throws Exception {
        String text = """
                let n = read_int ()
                let x = read_float ()
                let none = read_int_opt () = None && read_float_opt () = None
                let () = Printf.printf "%d %g %b\\n" n x none
                let () = try while true do print_endline (read_line ()) done with End_of_file -> prerr_int 0
                """;
        assertThat(run(text, "12\n1.5\nx\ny\nnaïve 🐫\n\nlast"))
                .isEqualTo(new Run(0, "12 1.5 true\nnaïve 🐫\n\nlast\n", "0"));
    }

    @Test
    void ignoresTheLocale() throws Exception {
        Compilation compilation = compile("""
                let () = Printf.printf "%.1f %E %d %G %s" 1.5 1e3 1234 infinity (String.uppercase_ascii "i")
                let () = print_float (float_of_string "INFINITY")
                """);
        Locale locale = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
        try {
            assertThat(Run.of("", () -> compilation.run("demo", List.of())).output())
                    .isEqualTo("1.5 1.000000E+03 1234 INF Iinf");
        } finally {
            Locale.setDefault(locale);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            raise Not_found                          | Not_found
            failwith "no"                            | Failure("no")
            raise (Match_failure ("m.ml", 1, 2))     | Match_failure("m.ml", 1, 2)
            raise Stack_overflow                     | Stack_overflow
            at_exit (fun () -> raise Exit); 0        | Stdlib.Exit
            """)
    void reportsAnUncaughtExceptionAfterFlushing(String expression, String message) throws Exception {
        String text =
                "let () = at_exit (fun () -> print_string \" end\"); print_string \"start\"; prerr_string \"> \"\n"
                        + "let _ = " + expression;
        assertThat(run(text, "")).isEqualTo(new Run(2, "start end", "> Fatal error: exception " + message + "\n"));
    }

    @Test
    void hasArgumentsAndAnExitStatus() throws Exception {
        String text = "let () = Array.iter (Printf.eprintf \"[%s]\") Sys.argv; exit Sys.int_size";
        assertThat(run(text, "", "a b", "")).isEqualTo(new Run(64, "", "[demo][a b][]"));
    }

    @Test
    void takesLabelledParametersByPosition() throws Exception {
        String text = """
                let () = List.iter print_int
                  [ Option.value (Some 1) 0; Option.value None 2; Option.fold 3 succ None; Option.fold 0 succ (Some 3);
                    Result.value (Ok 5) 0; Result.value (Error "") 6; Result.fold succ pred (Ok 6);
                    Result.fold succ pred (Error 9) ]
                let protect finally work =
                  print_string (try Fun.protect finally work with e -> Printexc.to_string e)
                let () =
                  protect (fun () -> print_string " finally ") (fun () -> "done");
                  protect (fun () -> print_string " finally ") (fun () -> raise Not_found);
                  protect (fun () -> print_char ' '; raise Exit) (fun () -> "lost")
                """;
        assertThat(run(text, "").output())
                .isEqualTo("12345678 finally done finally Not_found Fun.Finally_raised: Stdlib.Exit");
    }

    @Test
    void printsAtOnceAndNeedsLittleStackWhenJavaCalls() throws Exception {
        Compilation compilation = compile("""
                let sum n =
                  let list = List.init n Fun.id in
                  let doubled = List.sort compare (List.map2 ( + ) list list) @ List.concat [ List.map succ list ] in
                  print_int (List.fold_right ( + ) doubled 0)
                """);
        Method sum = compilation
                .load(ClassLoader.getPlatformClassLoader())
                .loadClass("Demo")
                .getMethod("sum", long.class);
        Run run = Run.of("", () -> {
            sum.invoke(null, 100_000L);
            return 0;
        });
        assertThat(run.output()).isEqualTo(Long.toString(99_999L * 100_000 + 100_000L * 100_001 / 2));
    }
}
