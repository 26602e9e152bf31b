package matchc.backend;

import static matchc.backend.Texts.program;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import ocse.ir.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code docs/classes.md} promises. */
class JavaViewTest {
    private static final Program PROGRAM = program("""
            type tree [module="Rules", name="tree", parameters="a"] = Leaf
              | Node(`0`: tree [generic="tree<'a>"], `1` [generic="'a"], `2`: int) | NODE | `Node'`
            type point [module="Rules", name="point", record=""] = point(class: float, mutable hashCode: int)
            type ref = ref(mutable contents)
            primitive `global.get:runs`/0 -> ref [module="Base", name="runs"]
            primitive `global.set:runs`/1 writes(*)
            primitive `count.call:Base.bump`/0 writes(*)
            primitive `count.dispatch:Base.bump`/0 writes(*)
            primitive exit/1 -> any writes(*) raises [method="matchc/runtime/Launcher.exit(J)Ljava/lang/Object;"]""", """
            function baseInit -> unit exported [module="Base", init="1"] {
              start(): continue k new ref(0)
              k(r: ref): continue done prim `global.set:runs`(r)
              done(): continue return values(()) }
            function bump -> int exported [module="Base", name="bump"] {
              start(u: unit): continue counted prim `count.call:Base.bump`()
              counted(): continue a prim `global.get:runs`()
              a(r: ref): continue b load ref[0](r)
              b(n: int): continue c prim int.add(n, 1)
              c(m: int): continue d store ref[0](r, m)
              d(): continue return values(m) }
            function rulesInit -> unit exported [module="Rules", init="2", needs="Base"] {
              start(): continue k call bump(())
              k(n: int): continue return values(()) }
            function next -> int exported [module="Rules", name="next"] { start(): continue return call bump(()) }
            function single -> tree exported source "src/rules.ml" [module="Rules", name="new", generic="'a unit tree<'a>"] {
              start(x, u: unit): continue return new Node(#Leaf, x, 1) }
            function quitInit -> unit exported [module="Quit", init="3", needs="Rules"] {
              start(): continue k call next()
              k(n: int): continue stop prim int.add(n, 40)
              stop(status: int): continue return prim exit(status) catch caught
              caught(e: exn): continue return values(()) }
            """);

    private final Compiled compiled = new Compiled(PROGRAM, Compiled.JIT_LIMIT);

    @Test
    void aVariantIsASealedClassWithAMemberForEachConstructor() {
        Class<?> tree = compiled.load("Rules$tree");
        assertThat(tree.getCanonicalName()).isEqualTo("Rules.tree");
        assertThat(Modifier.isAbstract(tree.getModifiers())).isTrue();
        assertThat(Arrays.stream(tree.getPermittedSubclasses()).map(Class::getSimpleName))
                .containsExactly("Leaf", "Node", "NODE_2", "Node_prime");
        assertThat(compiled.classes.files().keySet().stream().map(name -> name.toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates();
    }

    @Test
    void valuesAreEqualByContentAndPrintAsInMl() {
        Object one = compiled.call("Rules", "new_", "a");
        assertThat(one)
                .isEqualTo(compiled.call("Rules", "new_", "a"))
                .hasSameHashCodeAs(compiled.call("Rules", "new_", "a"))
                .isNotEqualTo(compiled.call("Rules", "new_", "b"))
                .hasToString("Node (Leaf, \"a\", 1)");
    }

    @Test
    void fieldsAndFunctionsHaveTheirTypes() throws ReflectiveOperationException {
        assertThat(compiled.load("Rules").getMethod("new_", Object.class).toGenericString())
                .isEqualTo("public static <A> Rules$tree<A> Rules.new_(A)");
        assertThat(compiled.load("Rules$tree$Node").getMethod("item1").getGenericReturnType())
                .hasToString("Rules$tree<A>");
        assertThat(compiled.load("Rules$tree$Leaf").getMethod("instance").getGenericReturnType())
                .hasToString("Rules$tree$Leaf<A>");
        Object point = compiled.load("Rules$point")
                .getConstructor(double.class, long.class)
                .newInstance(0.5, 3L);
        assertThat(point.getClass().getMethod("class_").invoke(point)).isEqualTo(0.5);
        assertThat(point).hasToString("{class = 0.5; hashCode = 3}");
    }

    @Test
    void theFirstCallFromAnyThreadRunsTheTopLevelsOnce() {
        assertThat(IntStream.range(0, 8)
                        .parallel()
                        .mapToObj(i -> compiled.call("Base", "runs"))
                        .map(System::identityHashCode)
                        .distinct())
                .hasSize(1);
        assertThat(compiled.call("Rules", "next")).isEqualTo(2L);
        assertThat(compiled.call("Rules", "next")).isEqualTo(3L);
        assertThat(compiled.classes.listing("single")).doesNotContain("ensure");
    }

    @Test
    void eachRunStartsAfreshAndNoHandlerStopsAnExit() {
        assertThat(compiled.classes.run("quit", List.of(), getClass().getClassLoader()))
                .isEqualTo(42);
        assertThat(compiled.classes.run("quit", List.of(), getClass().getClassLoader()))
                .isEqualTo(42);
    }

    @Test
    void theClassesRunWithNothingElseAndPrintTheirCounts(@TempDir Path directory)
            throws IOException, InterruptedException {
        Classes classes = Backend.compile(PROGRAM, new Backend.Options("demo.ml", true, true));
        for (Map<String, byte[]> files : List.of(classes.files(), classes.runtime())) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path path = directory.resolve(file.getKey() + ".class");
                Files.createDirectories(path.getParent());
                Files.write(path, file.getValue());
            }
        }
        String launcher =
                Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(launcher, "-cp", directory.toString(), "demo.ml.Quit").start();
        assertThat(process.getErrorStream())
                .asString(StandardCharsets.UTF_8)
                .endsWith("Base.bump calls=2 dispatches=0\n");
        assertThat(process.waitFor()).isEqualTo(42);
    }
}
