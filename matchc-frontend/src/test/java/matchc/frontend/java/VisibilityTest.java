package matchc.frontend.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.infer.Checking;
import matchc.frontend.scope.NameError;
import matchc.frontend.source.SourceFile;
import matchc.frontend.typed.TypedProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which classes of the JDK and of the class path a program sees, and what it is told of the others. */
class VisibilityTest {
    private static final String MODE = "type t = [%java \"lib.Mode\"] let first : t = PLAIN";

    @TempDir
    Path root;

    private static Outcome<TypedProgram> check(String program, Path... classPath) {
        return Checking.check(new JavaPaths(List.of(), List.of(classPath), null, ""), new SourceFile("t.ml", program));
    }

    private static Outcome<TypedProgram> checkFor(int release, String program) {
        return Checking.check(new JavaPaths(List.of(), List.of(), null, "", release), new SourceFile("t.ml", program));
    }

    private JavaTree withMode(String classes, String constant) throws IOException {
        JavaTree tree = new JavaTree(root);
        tree.write("src/lib/Mode.java", "package lib; public enum Mode { " + constant + " }");
        tree.compile("src", classes);
        return tree;
    }

    @Test
    void theJdkShowsWhatItsModulesExport() {
        Checking.accepted(check("type t = [%java \"com.sun.source.tree.Tree.Kind\"] let plus : t = PLUS"));
        Checking.accepted(check("type t = [%java \"sun.misc.Signal\"]"));
        for (String internal : List.of(
                "external booted : unit -> bool = \"jdk.internal.misc.VM.isBooted\"",
                "type t = [%java \"sun.nio.cs.UTF_8\"]")) {
            assertThat(Checking.error(check(internal), JavaError.NotExported.class)
                            .module())
                    .isEqualTo("java.base");
        }
        Checking.error(check("type t = [%java \"jdk.incubator.vector.IntVector\"]"), JavaError.MissingClass.class);
        assertThat(Checking.error(check("type t = [%java \"java.util.stream.Node\"]"), JavaError.Inaccessible.class)
                        .hints())
                .isEmpty();
    }

    /** Users cannot ask for release 11, but it is one that every JDK has a record of. */
    @Test
    void anEarlierReleaseLacksWhatCameLater() {
        assumeTrue(Files.exists(EarlierJdk.archive()));
        String method = "external f : int -> int = \"java.lang.Math.absExact\"";
        String type = "type t = [%java \"java.util.HexFormat\"]";
        Checking.accepted(check(method + type));
        Checking.accepted(checkFor(15, method));
        assertThat(Checking.error(checkFor(11, method), JavaError.MissingMethod.class)
                        .notes())
                .singleElement()
                .asString()
                .contains("release 11");
        Checking.error(checkFor(15, type), JavaError.MissingClass.class);
        Checking.accepted(checkFor(11, "type t = [%java \"java.time.DayOfWeek\"] let last : t = SUNDAY"));
        Checking.accepted(checkFor(11, "type t = [%java \"com.sun.source.tree.Tree.Kind\"] let plus : t = PLUS"));
    }

    @Test
    void aReleaseMustBeOneThatCanBeHonoured() {
        JavaPaths.requireRelease(17);
        assertThatThrownBy(() -> JavaPaths.requireRelease(16)).hasMessageContaining("need Java 17");
        assertThatThrownBy(() -> JavaPaths.requireRelease(JavaPaths.RUNNING_RELEASE + 1))
                .hasMessageContaining("running on Java");
    }

    @Test
    void aWildcardStandsForTheJarsOfADirectory() throws IOException {
        withMode("first", "PLAIN").jar("jars/a.jar", "first", "");
        withMode("second", "OTHER").jar("jars/b.JAR", "second", "");
        new JavaTree(root).write("jars/README", "not a jar");
        assertThat(ClassPath.expand(List.of(root.resolve("jars/*"))))
                .containsExactly(root.resolve("jars/a.jar"), root.resolve("jars/b.JAR"));
        Checking.accepted(check(MODE, root.resolve("jars/*")));
        assertThat(Checking.error(
                                check(MODE, root.resolve("first/*"), root.resolve("gone")),
                                JavaError.MissingClass.class)
                        .notes())
                .containsExactly(
                        "`" + root.resolve("first/*") + "` on the class path matches no jar",
                        "`" + root.resolve("gone") + "` on the class path does not exist");
    }

    @Test
    void aManifestAddsEntriesRightAfterItsJar() throws IOException {
        withMode("later", "OTHER");
        JavaTree tree = withMode("my classes", "PLAIN");
        Path outer = tree.jar("outer.jar", "empty", "Class-Path: gone.jar  odd[name.jar in/inner.jar");
        tree.jar("in/inner.jar", "empty", "Class-Path: ../outer.jar inner.jar ../my%20classes/");
        Checking.accepted(check(MODE, outer, root.resolve("later")));
        Checking.error(check("type t = [%java \"lib.Absent\"]", outer), JavaError.MissingClass.class);
    }

    @Test
    void aMultiReleaseJarGivesTheClassesOfTheRelease() throws IOException {
        JavaTree tree = withMode("classes", "OLD");
        withMode("classes/META-INF/versions/17", "PLAIN");
        List<Path> jar = List.of(tree.jar("lib.jar", "classes", "Multi-Release: true"));
        for (int release : new int[] {16, 17}) {
            try (ClassFinder finder = new ClassFinder(new JavaPaths(List.of(), jar, null, "", release))) {
                assertThat(Objects.requireNonNull(finder.find("lib/Mode")).enumConstants())
                        .containsExactly(release == 17 ? "PLAIN" : "OLD");
            }
        }
    }

    @Test
    void aTypeWithoutConstructorsSaysWhy() throws IOException {
        assertThat(whyOpaque("type t = [%java \"java.lang.constant.ClassDesc\"] let f : t -> int = function A -> 1"))
                .contains("internal to the JDK");
        JavaTree tree = new JavaTree(root);
        tree.write("src/Box.java", """
                public record Box(Hidden hidden, Loose loose, Object plain) {
                    public sealed interface Loose {}
                    public non-sealed interface A extends Loose {}
                    public non-sealed interface B extends Loose {}
                }
                enum Hidden { A }""");
        tree.compile("src", "classes");
        String match = "type t = [%java \"Box\"] let f (Box ";
        assertThat(whyOpaque(match + "(A, _, _)) = 1")).contains("cannot access");
        assertThat(whyOpaque(match + "(_, A _, _)) = 1")).contains("a value can be both");
        assertThat(whyOpaque(match + "(_, _, A)) = 1")).contains("is not sealed");
    }

    private String whyOpaque(String program) {
        JavaPaths paths = new JavaPaths(List.of(), List.of(root.resolve("classes")), null, "other");
        return Checking.error(Checking.check(paths, new SourceFile("t.ml", program)), NameError.NoConstructors.class)
                .reason();
    }

    @Test
    void aMissingReceiverIsNamedAndPrivateMethodsAreNotOffered() {
        String types = "type dec = [%java \"java.math.BigDecimal\"] ";
        assertThat(notStatic(types + "external f : dec -> dec = \"java.math.BigDecimal.add\""))
                .isEqualTo("java.math.BigDecimal.add(BigDecimal)");
        String wrong = types + "external f : string -> dec = \"java.math.BigDecimal.valueOf\"";
        assertThat(Checking.error(check(wrong), JavaError.WrongSignature.class).candidates())
                .hasSize(3);
    }

    private static String notStatic(String program) {
        return Checking.error(check(program), JavaError.NotStatic.class).method();
    }
}
