package matchc.frontend.modules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.infer.Checking;
import matchc.frontend.java.JavaPaths;
import matchc.frontend.parse.Parser;
import matchc.frontend.scope.NameError;
import matchc.frontend.source.SourceFile;
import matchc.frontend.syntax.Binding;
import matchc.frontend.syntax.Item;
import matchc.frontend.syntax.ModuleExpr;
import matchc.frontend.syntax.Pattern;
import matchc.frontend.typed.TypedModule;
import matchc.frontend.typed.TypedProgram;
import matchc.frontend.types.Named;
import org.junit.jupiter.api.Test;

class ProgramCheckerTest {
    private static Outcome<TypedProgram> check(String... namesAndTexts) {
        return Checking.check(
                JavaPaths.NONE,
                IntStream.range(0, namesAndTexts.length / 2)
                        .mapToObj(i -> new SourceFile(namesAndTexts[2 * i], namesAndTexts[2 * i + 1]))
                        .toArray(SourceFile[]::new));
    }

    private static List<TypedModule> modules(Outcome<TypedProgram> outcome) {
        Checking.accepted(outcome);
        return outcome.value().orElseThrow().modules();
    }

    @Test
    void filesComeAfterThoseTheyName() {
        List<TypedModule> modules = modules(
                check("main.ml", "open Lib let y = x", "lib.ml", "let x = Base.A", "src/base.ml", "type t = A"));
        assertThat(modules).extracting(TypedModule::name).containsExactly("Stdlib", "Base", "Lib", "Main");
        assertThat(modules.get(3).needs()).containsExactly("Lib");
    }

    @Test
    void aCycleIsOneLocatedError() {
        ModuleError.Cycle cycle = Checking.error(
                check("a.ml", "let x = B.x", "b.ml", "let x = C.x", "c.ml", "\nlet x = A.x let y = A.x"),
                ModuleError.Cycle.class);
        assertThat(cycle.modules()).containsExactly("A", "B", "C");
        assertThat(cycle.span()).hasToString("c.ml:2:9");
        assertThat(cycle.labels()).extracting(label -> label.span().toString()).containsExactly("a.ml:1:9", "b.ml:1:9");
    }

    @Test
    void twoFilesCannotGiveOneModule() {
        assertThat(Checking.error(check("x/a.ml", "", "y/a.ml", ""), ModuleError.SameModule.class)
                        .otherFile())
                .isEqualTo("x/a.ml");
    }

    @Test
    void aFileHidesALibraryModuleFromOthersOnly() {
        Outcome<TypedProgram> outcome = check(
                "main.ml", "let a = List.length let b = Stdlib.List.length let c = String.concat",
                "list.ml", "let length = List.length [1]");
        assertThat(Checking.types(Checking.accepted(outcome)))
                .isEqualTo("a : int; b : 'a list -> int; c : string -> string list -> string");
    }

    @Test
    void onlyWhatIsNamedOfTheLibraryIsLoaded() {
        List<TypedModule> modules = modules(check("t.ml", "let n = List.length []"));
        assertThat(modules).extracting(TypedModule::name).doesNotContain("Hashtbl", "Printf");
        assertThat(modules.stream()
                        .filter(module -> module.name().equals("List"))
                        .flatMap(module -> module.items().stream())
                        .flatMap(item -> item.statement().declared().stream())
                        .map(Named::name))
                .contains("length")
                .doesNotContain("map");
    }

    @Test
    void theWholeLibraryIsWellTyped() {
        List<String> paths = new ArrayList<>();
        Library.modules().forEach(module -> addValues(module, itemsOf(module), paths));
        paths.removeIf(path -> path.contains("( __"));
        assertThat(paths).contains("List.( map )", "Stdlib.( + )");
        Checking.accepted(check("t.ml", ";; " + String.join(" ;; ", paths)));
    }

    private static List<Item> itemsOf(String module) {
        return Parser.parse(Library.source(module, false)).value().orElseThrow().items();
    }

    /** A value of the library is checked when a program names it. */
    private static void addValues(String module, List<Item> items, List<String> paths) {
        for (Item item : items) {
            if (item instanceof Item.External external) {
                paths.add(module + ".( " + external.name().text() + " )");
            } else if (item instanceof Item.Let let) {
                for (Binding binding : let.bindings()) {
                    Pattern pattern =
                            binding.pattern() instanceof Pattern.Constraint typed ? typed.pattern() : binding.pattern();
                    if (pattern instanceof Pattern.Variable variable) {
                        paths.add(module + ".( " + variable.name().text() + " )");
                    }
                }
            } else if (item instanceof Item.DefineModule inner
                    && inner.module() instanceof ModuleExpr.Structure structure) {
                addValues(module + "." + inner.name().text(), structure.items(), paths);
            }
        }
    }

    @Test
    void theLibraryKeepsItsPrivateNames() {
        List<String> paths = new ArrayList<>();
        addValues("Stdlib", itemsOf("Stdlib"), paths);
        String name = paths.stream()
                .filter(path -> path.contains("( __"))
                .findFirst()
                .orElseThrow()
                .split(" ", -1)[1];
        for (String use : List.of(name, "Stdlib." + name, "let module M = struct include Stdlib end in M." + name)) {
            assertThat(Checking.error(check("t.ml", "let x = " + use), NameError.Unbound.class)
                            .suggestions())
                    .noneMatch(suggestion -> suggestion.contains("__"));
        }
    }

    @Test
    void anyFileNameGivesAModuleName() {
        assertThat(Stream.of("dir.x/rules.ml", "my-rules.ml", "2048.ml", "a.b.ml", "C:\\src\\Foo.ml")
                        .map(ModuleNames::of))
                .containsExactly("Rules", "My_rules", "M2048", "A", "Foo");
    }
}
