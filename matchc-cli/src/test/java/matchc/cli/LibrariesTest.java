package matchc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;
import matchc.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles against what an earlier command wrote. {@code app.expected} is what OCaml prints with the others as a .cma. */
class LibrariesTest extends CommandFixture {
    private static final String SOURCES = "src/test/resources/libraries/";

    private String succeed(String line) {
        Result result = matchc(line);
        assertThat(result.err()).isEmpty();
        assertThat(result.status()).isZero();
        return result.out();
    }

    private String refused(String line) {
        Result result = matchc(line);
        assertThat(result.status()).as(result.err()).isEqualTo(ExitStatus.ERRORS);
        assertThat(result.err()).containsOnlyOnce("error[");
        return result.err();
    }

    private String path(String... entries) {
        return Stream.of(entries)
                .map(entry -> directory.resolve(entry).toString())
                .collect(Collectors.joining(File.pathSeparator));
    }

    private String java(int status, String classPath, String main) throws Exception {
        return Processes.output(
                Processes.command(
                        Processes.JAVA, "-XX:TieredStopAtLevel=1", "-Dmatchc.stack=1", "-cp", classPath, main),
                status);
    }

    /** Writes a file and compiles it to a directory of its module's name. */
    private void library(String name, String text, String options) throws IOException {
        write(name + ".ml", text);
        succeed(("./" + name + ".ml -d ./" + name + " " + options).strip());
    }

    private void edit(String file, UnaryOperator<String> change) throws IOException {
        write(file, change.apply(Files.readString(directory.resolve(file))));
    }

    @ParameterizedTest
    @CsvSource({"-O2, -O2", "-O0 --no-runtime, -O2", "-O1 --exact, -O0 --exact"})
    void aDiamondOfLibrariesMeansWhatItDoesInOcaml(String ofLibraries, String ofProgram) throws Exception {
        succeed(SOURCES + "base --package base --jar ./base.jar --verify " + ofLibraries);
        succeed(SOURCES + "left --package left -d ./left --class-path ./base.jar --verify " + ofLibraries);
        succeed(SOURCES + "right --jar ./right.jar --class-path ./base.jar --verify " + ofLibraries);
        // The manifest of the last names the base.
        String libraries = path("left", "right.jar");
        succeed(SOURCES + "app --package app --jar ./app.jar --class-path " + libraries + " --verify " + ofProgram);

        String expected = Files.readString(Path.of(SOURCES + "app.expected"));
        assertThat(java(0, path("app.jar"), "app.App")).isEqualTo(expected);
        assertThat(succeed("run " + SOURCES + "app --class-path " + libraries + " " + ofProgram))
                .isEqualTo(expected);
        try (ZipFile jar = new ZipFile(directory.resolve("app.jar").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .allMatch(name -> name.matches("(app/App|matchc/runtime/|META-INF/).*"));
        }
    }

    @Test
    void aFunctionIsCalledAndNotCopied() throws IOException {
        write("main.ml", "let () = print_string (Lib.secret 1)");
        for (String option : List.of("-O2", "--exact")) {
            library("lib", "let secret n = if n > 0 then \"only in the library\" else \"\"", option);
            assertThat(succeed("./main.ml --class-path ./lib -d ./main --dump expand " + option))
                    .contains("Lib.secret")
                    .doesNotContain("only in the library");
        }
    }

    @Test
    void aLibraryKeepsItsOwnTypingOfGenericArrays() throws Exception {
        write("Bag.java", "public record Bag<T>(T[] items) {}");
        String bag = "type 'a bag = [%java \"Bag\"] ";
        String options = "--verify --source-path " + directory;
        library("hands", bag + "let items (Bag a) = a let bag a = Bag a", options);
        library("looks", bag + "let sum (Bag a) = Array.fold_left (+) 0 a", options);
        write("main.ml", bag + "let () = print_int (Looks.sum (Hands.bag (Hands.items (Bag [| 1; 2 |]))))");
        succeed("./main.ml -d ./main --class-path " + path("hands", "looks") + " " + options);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-d", path("main"), path("Bag.java")))
                .isZero();
        assertThat(java(0, path("main", "hands", "looks"), "Main")).isEqualTo("3");
    }

    @Test
    void modulesOfOneNameDoNotMeet() throws IOException {
        write("util.ml", "type t = A of int let v = A 1 let get (A n) = n");
        library("one", "let v = Util.get Util.v", "./util.ml --package one");
        write("util.ml", "type t = B of string let v = B \"2\"");
        library("two", "let (Util.B v) = Util.v", "./util.ml --package two");
        write("util.ml", "type t = C let v = 3");
        write("main.ml", "let () = Printf.printf \"%d %s %d\" One.v Two.v Util.v");
        assertThat(succeed("run ./util.ml ./main.ml --class-path " + path("one", "two")))
                .isEqualTo("1 2 3");
    }

    @Test
    void onlyALibraryInTheSamePackageHidesAStandardModule() throws IOException {
        library("stack", "let length _ = 7 let create () = ()", "--package demo");
        write("main.ml", "let () = print_int (Stack.length (Stack.create ()))");
        assertThat(succeed("run ./main.ml --class-path ./stack")).isEqualTo("0");
        assertThat(succeed("run ./main.ml --class-path ./stack --package demo")).isEqualTo("7");
    }

    @Test
    void aLibraryCanBeOpenedEverywhereAndKeepsWhatItOpened() throws IOException {
        library("lib", "let twice text = concat \"\" [text; text]", "--open String");
        write("main.ml", "let () = print_string (twice \"ab\")");
        assertThat(succeed("run ./main.ml --class-path ./lib --open Lib")).isEqualTo("abab");
    }

    @Test
    void aClientMayBeCompiledAgainIntoItsLibrarysDirectory() throws Exception {
        library("lib", "let n = ref 1", "");
        for (int step : List.of(1, 2)) {
            write("main.ml", "let () = print_int (!Lib.n + " + step + ")");
            succeed("./main.ml --class-path ./lib -d ./lib");
            assertThat(java(0, path("lib"), "Main")).isEqualTo(Integer.toString(1 + step));
        }
        write("other.ml", "");
        succeed("./lib.ml ./other.ml -d ./lib");
        assertThat(directory.resolve("lib/META-INF/matchc").toFile().list())
                .containsExactlyInAnyOrder("Main.mlib", "Other.mlib");
        succeed("./lib.ml -d ./lib --no-library");
        assertThat(directory.resolve("lib/META-INF/matchc").toFile().list()).containsExactly("Main.mlib");
    }

    @Test
    void aStaleLibraryIsRefusedWhenCompilingAndWhenRunning() throws Exception {
        library("base", "let n = 1", "");
        library("mid", "let () = print_int Base.n", "--class-path ./base");
        write("main.ml", "open Mid let x = Mid.y");
        assertThat(refused("./main.ml -d ./out --class-path ./mid"))
                .contains("main.ml:1:6: error[missing-library]", "needs `Base`");

        succeed("./base.ml -d ./base -O0");
        assertThat(java(0, path("mid", "base"), "Mid")).isEqualTo("1");

        library("base", "let n = 2", "");
        assertThat(refused("./main.ml -d ./out --class-path " + path("mid", "base")))
                .contains("error[stale-library]", "another build of `Base`");
        assertThat(java(2, path("mid", "base"), "Mid")).contains("Mid was compiled against another build of Base");
        assertThat(directory.resolve("out")).doesNotExist();
    }

    @Test
    void aLibraryThatDoesNotFitIsRefused() throws IOException {
        library("lib", "let n = 1", "");
        write("main.ml", "let x = Lib.n\nlet y = Lib.n");
        String compile = "check ./main.ml --class-path ./lib";
        assertThat(refused(compile + " --exact")).contains("error[incompatible-library]", "without `--exact`");

        String file = "lib/META-INF/matchc/Lib.mlib";
        String whole = Files.readString(directory.resolve(file));
        edit(file, text -> text.replace("matchc-library\t1", "matchc-library\t2"));
        assertThat(refused(compile)).contains("error[foreign-library]", "has version 2");
        for (String damaged : List.of(whole.replace("n = 1", "n = 2"), whole.substring(0, 80), "", "PK")) {
            write(file, damaged);
            assertThat(refused(compile)).contains("error[foreign-library]", "Lib.mlib", "damaged");
        }

        library("lib", "let n = 2", "");
        write(file, whole);
        assertThat(refused(compile)).contains("error[stale-library]", "comes from another compilation");
        Files.delete(directory.resolve("lib/Lib$$Library$$TopLevel.class"));
        assertThat(refused(compile)).contains("error[stale-library]", "lacks its class `Lib`");
    }

    @Test
    void twoClassesOfOneNameOrForOneTypeAreRefused() throws IOException {
        write("main.ml", "let x = Base.n");
        library("base", "let n = 1 module F (X : sig end) = struct type t = A end module X = struct end", "./main.ml");
        assertThat(refused("check ./main.ml --class-path ./base")).contains("has the class `Main`", "--package");

        library("one", "module M = Base.F (Base.X)", "--class-path ./base");
        library("two", "module M = Base.F (Base.X) let f M.A = ()", "--class-path ./base");
        write("both.ml", "let () = Two.f One.M.A");
        assertThat(refused("./both.ml -d ./out --class-path " + path("base", "one", "two")))
                .contains("error[incompatible-library]", "has one class in");
    }

    /** Neither library that defines the types knows the other, and {@code main.expected} is what OCaml prints. */
    @ParameterizedTest
    @CsvSource({"-O2, -O0", "-O0, -O2"})
    void firstClassModulesPassBetweenLibrariesWhateverClassesTheirTypesHave(String ofLibraries, String ofProgram)
            throws IOException {
        String sources = SOURCES + "packed/";
        succeed(sources + "sigs --package sigs -d ./sigs --verify " + ofLibraries);
        succeed(sources + "plain --package plain -d ./plain --verify " + ofLibraries);
        succeed(sources + "user -d ./user --class-path ./sigs --verify " + ofLibraries);
        String libraries = path("sigs", "plain", "user");
        assertThat(succeed("run " + sources + "main --verify --class-path " + libraries + " " + ofProgram))
                .isEqualTo(Files.readString(Path.of(sources + "main.expected")));
    }

    @Test
    void aFunctorsTypeThatDependsOnAPackedModuleNeedsOneClass() throws IOException {
        String lib = """
                module type T = sig type t val x : t end
                module Wrap (X : T) = struct type t = W of X.t let v = W X.x end
                module Other (X : T) = struct type t = W of X.t end
                module One = struct type t = int let x = 1 end
                module Unrelated = Other (One)
                module type S = sig module X : T val v : Wrap(X).t val show : X.t -> string end
                let show (module M : S) = let module A = Wrap (M.X) in let (A.W x) = M.v in print_string (M.show x)
                module Wrapped = Wrap (One)
                """;
        String one = "let one = (module struct module X = One let v = Wrapped.v let show = string_of_int end : S)\n";
        String main = """
                module Two = struct type t = string let x = "2" end
                let two = (module struct module X = Two include Wrap (Two) let show = Fun.id end : S)
                let () = show one; show two""";
        library("lib", lib + one, "");
        write("main.ml", "open Lib\n" + main);
        assertThat(succeed("run ./main.ml --class-path ./lib")).isEqualTo("12");

        library("lib", lib, "");
        write("main.ml", "open Lib\n" + one + main);
        assertThat(refused("run ./main.ml --class-path ./lib"))
                .contains("error[incompatible-library]", "needs one class for `Lib.Wrapped.t`");
    }

    @Test
    void packagePrivateJavaCanBeCalledButNotCopied() throws IOException {
        Files.createDirectories(directory.resolve("java/demo"));
        write("java/demo/Help.java", "package demo; public class Help { static long seven() { return 7; } }");
        String[] javac = {"-d", path("lib"), path("java/demo/Help.java")};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac))
                .isZero();
        library("lib", """
                external seven : unit -> int = "demo.Help.seven"
                exception Bad [@@java "java.lang.NumberFormatException"]
                let called () = seven ()
                module Copied () = struct let n = seven () end""", "--package demo --class-path ./lib");
        write("main.ml", "let () = print_int (Lib.called ())");
        assertThat(succeed("run ./main.ml --class-path ./lib")).isEqualTo("7");
        write("main.ml", "module M = Lib.Copied () let () = print_int M.n");
        assertThat(succeed("run ./main.ml --class-path ./lib --package demo")).isEqualTo("7");
        assertThat(refused("run ./main.ml --class-path ./lib"))
                .contains("error[incompatible-library]", "`demo.Help.seven`, which only the package `demo` may use");

        Files.delete(directory.resolve("lib/demo/Help.class"));
        assertThat(refused("run ./main.ml --class-path ./lib"))
                .contains("does not compile here", "lib.ml:1", "demo.Help");
    }

    @Test
    void anInterfaceHidesAndALibrarysWarningsAreNotRepeated() throws IOException {
        write("lib.ml", "type t = int let first (x :: _) = x let one = first [1]");
        write("lib.mli", "type t val one : t");
        assertThat(matchc("./lib.ml -d ./lib").err()).contains("warning[non-exhaustive]");
        write("main.ml", "let x = Lib.one");
        succeed("check ./main.ml --class-path ./lib --warn-error");
        write("main.ml", "let x = Lib.one + 1");
        assertThat(refused("check ./main.ml --class-path ./lib")).contains("error[type-mismatch]");
        write("main.ml", "let x = Lib.first");
        assertThat(refused("check ./main.ml --class-path ./lib")).contains("error[unbound-value]");
    }
}
