package matchc.frontend.java;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A name in a Java source must mean what it means to javac. */
class NameResolutionTest {
    @TempDir
    Path root;

    @Test
    void thisProjectReadsAsJavacCompiledIt() throws IOException {
        List<Path> modules = List.of(Path.of("."), Path.of("../ocse-core"));
        Agreement agreement = Agreement.of(
                modules.stream().map(module -> module.resolve("src/main/java")).toList(),
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(Path::of)
                        .toList(),
                List.of());
        assertThat(agreement.differences).isEmpty();
        assertThat(agreement.classes).isGreaterThan(400);
    }

    /** Each class here has a name that two declarations could answer to. */
    @Test
    void shadowingHidingAndAccessFollowJavac() throws IOException {
        JavaTree tree = new JavaTree(root);
        tree.writeAll("src", resource("library.txt"));
        Path sources = tree.writeAll("src", resource("users.txt"));
        Path classes = tree.compile("src", "classes");
        Agreement fromSources = Agreement.of(List.of(sources), List.of(), List.of(classes));
        assertThat(fromSources.differences).isEmpty();
        assertThat(fromSources.classes).isGreaterThan(50);

        Path users = tree.writeAll("users", resource("users.txt"));
        assertThat(Agreement.of(List.of(users), List.of(classes), List.of()).differences)
                .isEmpty();
    }

    @Test
    void aDifferenceIsNoticed() throws IOException {
        JavaTree tree = new JavaTree(root);
        tree.write("src/A.java", "import java.util.Date; record A(Date day) {}");
        Path classes = tree.compile("src", "classes");
        tree.write("src/A.java", "import java.sql.Date; record A(Date day) {}");
        assertThat(Agreement.of(List.of(root.resolve("src")), List.of(), List.of(classes)).differences)
                .anyMatch(line -> line.matches("A, component day: .*java/sql/Date.*java/util/Date.*"));
    }

    @Test
    void aSourceComesBeforeItsEarlierClassFileWhateverItsFileIsCalled() throws IOException {
        JavaTree tree = new JavaTree(root);
        tree.write("src/demo/Main.java", "package demo; class Main {} enum Sign { OLD }");
        Path classes = tree.compile("src", "classes");
        tree.write("src/demo/Main.java", "package demo; class Main {} enum Sign { NEW }");
        try (ClassFinder finder =
                new ClassFinder(new JavaPaths(List.of(root.resolve("src")), List.of(classes), null, ""))) {
            assertThat(Objects.requireNonNull(finder.findCanonical("demo.Sign")).enumConstants())
                    .containsExactly("NEW");
        }
    }

    /** Java 17 cannot compile these, so the expected classes come from JLS 7.5.5 and 6.4.1. */
    @Test
    void aModuleImportTakesWhatTheModulePassesOn() throws IOException {
        JavaTree tree = new JavaTree(root);
        tree.writeAll("lib", """
                --- module-info.java
                module lib { exports lib.open; exports lib.ours to app; exports lib.theirs to java.sql; }
                --- lib/open/Open.java
                package lib.open; public class Open {}
                --- lib/ours/Shared.java
                package lib.ours; public class Shared {}
                --- lib/theirs/Path.java
                package lib.theirs; public class Path {}
                """);
        tree.compile("lib", "lib-classes");
        tree.write("plain/auto/Found.java", "package auto; public class Found {}");
        tree.compile("plain", "plain-classes");
        List<Path> classPath = List.of(
                tree.jar("lib.jar", "lib-classes", ""),
                tree.jar("plain.jar", "plain-classes", "Automatic-Module-Name: some.name"));
        Path sources = tree.writeAll("app", """
                --- module-info.java
                module app { requires transitive lib; requires java.desktop; exports app.api; }
                --- app/api/Api.java
                package app.api; public class Api {}
                --- app/Row.java
                package app;
                import module app;
                import module some.name;
                import module java.sql;
                import module java.se;
                import java.util.*;
                record Row(Api a, Open b, Shared c, Found d, Logger e, Path f, Date g) {}
                """);
        try (ClassFinder finder = new ClassFinder(new JavaPaths(List.of(sources), classPath, null, ""))) {
            assertThat(Objects.requireNonNull(finder.find("app/Row")).components())
                    .extracting(component -> component.type().descriptor())
                    .containsExactly(
                            "Lapp/api/Api;",
                            "Llib/open/Open;",
                            "Llib/ours/Shared;",
                            "Lauto/Found;",
                            "Ljava/util/logging/Logger;",
                            "Ljava/nio/file/Path;",
                            "Ljava/util/Date;");
        }
    }

    private static String resource(String name) throws IOException {
        return Files.readString(Path.of("src/test/resources/java-names", name));
    }
}
