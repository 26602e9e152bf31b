package matchc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import matchc.testing.Processes;
import org.junit.jupiter.api.Test;

/** The options that say which Java a program may use. */
class JavaOptionsTest extends CommandFixture {
    private void writeProgramAndLibrary() throws IOException {
        write("app.ml", """
                type mode = [%java "lib.Mode"]
                external mode : string -> mode = "lib.Mode.valueOf"
                let () = match mode "PLAIN" with PLAIN -> print_string "plain" | _ -> ()""");
        write("Mode.java", "package lib; public enum Mode { PLAIN, VECTOR }");
        tool("javac", "-proc:none", "-d", path("classes"), path("Mode.java"));
        Files.createDirectories(directory.resolve("app/jars"));
        tool("jar", "cf", path("app/jars/my lib+.jar"), "-C", path("classes"), ".");
    }

    private String path(String name) {
        return directory.resolve(name).toString();
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    private String runJar(String name) throws Exception {
        return Processes.output(Processes.command(Processes.JAVA, "-jar", path(name)), 0);
    }

    private String classPathOf(String name) throws IOException {
        try (JarFile jar = new JarFile(path(name))) {
            return jar.getManifest().getMainAttributes().getValue("Class-Path");
        }
    }

    @Test
    void aProgramRunsWithAWildcardOrAManifest() throws IOException {
        writeProgramAndLibrary();
        write("manifest.txt", "Class-Path: classes/\n");
        tool("jar", "cfm", path("pathing.jar"), path("manifest.txt"));
        assertThat(matchc("run ./app.ml -cp ./app/jars/*")).isEqualTo(new Result(0, "plain", ""));
        assertThat(matchc("run ./app.ml -cp ./pathing.jar")).isEqualTo(new Result(0, "plain", ""));
    }

    @Test
    void aJarFindsTheLibrariesBesideItWhereverTheyAreMoved() throws Exception {
        writeProgramAndLibrary();
        for (int build = 0; build < 2; build++) {
            assertThat(matchc("./app.ml -cp ./app/jars/*" + File.pathSeparator + path("app/*") + " --jar ./app/app.jar")
                            .status())
                    .isZero();
            assertThat(classPathOf("app/app.jar")).isEqualTo("jars/my%20lib%2B.jar");
        }
        Files.move(directory.resolve("app"), directory.resolve("moved"));
        assertThat(runJar("moved/app.jar")).isEqualTo("plain");
    }

    @Test
    void aJarFindsClassesElsewhereByTheKindOfNameThatWasGiven() throws Exception {
        writeProgramAndLibrary();
        matchc("./app.ml -cp ./classes --jar ./app/absolute.jar");
        Files.move(directory.resolve("app/absolute.jar"), directory.resolve("absolute.jar"));
        assertThat(runJar("absolute.jar")).isEqualTo("plain");

        Path relative =
                Path.of("").toRealPath().relativize(directory.toRealPath().resolve("classes"));
        matchc("./app.ml -cp " + relative + " --jar ./app/relative.jar");
        assertThat(classPathOf("app/relative.jar")).isEqualTo("../classes/");
    }

    @Test
    void aReleaseThatCannotBeHonouredIsRefused() throws IOException {
        write("digits.ml", DIGITS);
        assertThat(matchc("run ./digits.ml --release 17")).isEqualTo(new Result(0, "three\n", ""));
        for (String release : new String[] {"11", "99", "latest"}) {
            Result result = matchc("check ./digits.ml --release " + release);
            assertThat(result.status()).isEqualTo(ExitStatus.USAGE);
            assertThat(result.err()).contains(release);
        }
    }

    @Test
    void aReleaseHidesLaterMethods() throws IOException {
        assumeTrue(Runtime.version().feature() >= 21);
        write("clamp.ml", "external clamp : int -> int -> int -> int = \"java.lang.Math.clamp\"");
        assertThat(matchc("check ./clamp.ml --release 21").status()).isZero();
        assertThat(matchc("check ./clamp.ml --release 17").err()).contains("java-missing-method", "release 17");
    }
}
