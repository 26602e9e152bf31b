package matchc.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds a copy of examples/maven with a real Maven, through the edits that its owner might make. */
class ExampleIT {
    private static final Path CHECKOUT = Path.of("..");
    private static final Path EXAMPLE = CHECKOUT.resolve("examples/maven");
    private static final String VERSION = System.getProperty("matchc.version");
    private static final List<String> MODULES = List.of(
            "ocse-core",
            "matchc-runtime",
            "matchc-target",
            "matchc-frontend",
            "bytecode-backend",
            "matchc-api",
            "matchc-maven-plugin");

    @TempDir
    Path repository;

    @TempDir
    Path project;

    /** JUnit would remove them too, but with a warning for each. */
    @AfterEach
    void removeLinks() throws IOException {
        try (DirectoryStream<Path> links = Files.newDirectoryStream(repository, Files::isSymbolicLink)) {
            for (Path link : links) {
                Files.delete(link);
            }
        }
    }

    private void copyExample() throws IOException {
        stageRepository();
        copy(EXAMPLE.resolve("pom.xml"), project.resolve("pom.xml"));
        for (Path file : Folders.find(EXAMPLE.resolve("src"), "")) {
            copy(file, project.resolve(EXAMPLE.relativize(file)));
        }
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(project.resolve(name).getParent());
        Files.writeString(project.resolve(name), text);
    }

    @Test
    void theExampleBuildsAndFollowsItsSources() throws Exception {
        copyExample();
        Path javaHelper = project.resolve("src/main/java/demo/Helper.java");
        Files.writeString(javaHelper, "package demo; class Helper { static long one() { return 1; } }");
        Files.writeString(
                project.resolve("src/main/java/demo/Caller.java"),
                "package demo; class Caller { long one = Helper.one(); }");

        assertThat(maven(0, "package")).contains("Tests run: 3, Failures: 0").doesNotContain("warning[");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        assertThat(run(0, List.of(java, "-jar", "target/simplifier-1.0.jar")).strip())
                .isEqualTo("(3 + -2) * (x + 0) = x");

        Path main = project.resolve("target/classes/demo/Main.class");
        FileTime compiled = Files.getLastModifiedTime(main);
        assertThat(maven(0, "compile")).contains("The ML classes are up to date");
        assertThat(Files.getLastModifiedTime(main)).isEqualTo(compiled);

        // A class moves from Java to ML, and the compiler plugin's clean-up must spare it.
        Files.delete(javaHelper);
        Path mlHelper = Files.writeString(project.resolve("src/main/ml/demo/helper.ml"), "let one () = 1");
        maven(0, "compile");
        assertThat(project.resolve("target/classes/demo/Helper.class")).exists();

        // Only the ML changes, and javac must see that the call is now wrong.
        Files.writeString(mlHelper, "let two () = 2");
        assertThat(maven(1, "compile")).contains("Caller.java:[1,");
    }

    @Test
    void testsLateExecutionsAndJavadocWorkAsTheManualSays() throws Exception {
        copyExample();
        String manual = Files.readString(CHECKOUT.resolve("docs/java.md"));
        int start = manual.indexOf("<plugin>", manual.indexOf("### Javadoc"));
        String javadoc = manual.substring(start, manual.indexOf("```", start));
        String executions = """
                <execution><id>tests</id><goals><goal>testCompile</goal></goals></execution>
                <execution>
                  <id>late</id><phase>process-classes</phase><goals><goal>compile</goal></goals>
                  <configuration><sourceDirectory>src/late/ml</sourceDirectory></configuration>
                </execution>""";
        write(
                "pom.xml",
                Files.readString(project.resolve("pom.xml"))
                        .replace("</executions>", executions + "</executions>")
                        .replace("</plugins>", javadoc + "</plugins>"));
        write("src/late/ml/late/extra.ml", "let one () = 1");
        write("src/main/ml/demo/util/numbers.ml", "type t = One | Two let one () = One");
        write("src/main/java/demo/Api.java", """
                package demo;
                import demo.util.Numbers;
                public interface Api { Numbers.t number(); }""");
        write("src/test/ml/demo/samples.ml", "type expr = [%java \"demo.Expr\"] let zero () : expr = Lit 0");
        write("src/test/java/demo/Sampler.java", "package demo; class Sampler { Expr zero = Samples.zero(); }");

        maven(0, "package", "javadoc:jar", "-DskipTests");
        try (ZipFile jar =
                new ZipFile(project.resolve("target/simplifier-1.0.jar").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .contains("demo/Main.class", "demo/Rules.class", "late/Extra.class")
                    .doesNotContain("demo/Samples.class");
        }
        assertThat(project.resolve("target/simplifier-1.0-javadoc.jar")).exists();
    }

    private void writeModule(String name, String... dependencies) throws IOException {
        StringBuilder pom = new StringBuilder("<project><modelVersion>4.0.0</modelVersion>"
                + "<parent><groupId>demo</groupId><artifactId>all</artifactId><version>1.0</version></parent>"
                + "<artifactId>" + name + "</artifactId><dependencies>");
        for (String dependency : dependencies) {
            pom.append("<dependency><groupId>demo</groupId><artifactId>" + dependency
                    + "</artifactId><version>1.0</version></dependency>");
        }
        write(name + "/pom.xml", pom + "</dependencies></project>");
    }

    @Test
    void modulesOfOneBuildUseEachOthersMlAndMakeAnImage() throws Exception {
        stageRepository();
        write("pom.xml", """
                <project><modelVersion>4.0.0</modelVersion>
                  <groupId>demo</groupId><artifactId>all</artifactId><version>1.0</version><packaging>pom</packaging>
                  <modules><module>words</module><module>app</module></modules>
                  <properties><maven.compiler.release>17</maven.compiler.release></properties>
                  <dependencies>
                    <dependency><groupId>matchc</groupId><artifactId>matchc-runtime</artifactId><version>VERSION</version></dependency>
                  </dependencies>
                  <build><plugins>
                    <plugin><groupId>matchc</groupId><artifactId>matchc-maven-plugin</artifactId><version>VERSION</version>
                      <executions><execution><goals><goal>compile</goal><goal>testCompile</goal></goals></execution></executions>
                    </plugin>
                    <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
                    <plugin><artifactId>maven-source-plugin</artifactId><version>3.3.1</version></plugin>
                  </plugins></build>
                </project>""".replace("VERSION", VERSION));
        writeModule("words");
        write(
                "words/src/main/java/module-info.java",
                "module words { requires transitive matchc.runtime; exports words; }");
        write("words/src/main/java/words/Word.java", "package words; public record Word(String text) {}");
        write("words/src/main/ml/words/index.ml", """
                type word = [%java "words.Word"]
                module Words = Set.Make (String)
                let seen = ref Words.empty
                let add (Word text) = seen := Words.add text !seen; Format.printf "%s " text""");
        write("words/src/test/ml/words/check.ml", "let count () = Index.Words.cardinal !Index.seen");
        writeModule("app", "words");
        write("app/src/main/java/module-info.java", "module app { requires words; }");
        write("app/src/main/ml/app/main.ml", """
                let () = List.iter (fun text -> Index.add (Word text)) ["b"; "a"; "b"]
                let () = Format.printf "%s@." (String.concat "" (Index.Words.elements !Index.seen))""");

        maven(0, "package", "source:jar-no-fork", "-DskipTests");
        assertThat(project.resolve("words/target/test-classes/words/Check.class"))
                .exists();
        try (ZipFile jar = new ZipFile(
                project.resolve("words/target/words-1.0-sources.jar").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName)).contains("words/index.ml", "words/Word.java");
        }

        Path jdk = Path.of(System.getProperty("java.home"));
        assumeTrue(Files.isDirectory(jdk.resolve("jmods")), "this JDK cannot make an image");
        String modules = String.join(
                File.pathSeparator,
                installed("matchc-runtime", ".jar").toString(),
                "words/target/words-1.0.jar",
                "app/target/app-1.0.jar");
        run(
                0,
                List.of(
                        jdk.resolve("bin/jlink").toString(),
                        "-p",
                        modules,
                        "--add-modules",
                        "app",
                        "--output",
                        "image"));
        assertThat(run(0, List.of(project.resolve("image/bin/java").toString(), "-m", "app/app.Main"))
                        .strip())
                .isEqualTo("b a b ab");
    }

    @Test
    void theManualShowsTheExampleAsItIs() throws IOException {
        String manual = Files.readString(CHECKOUT.resolve("docs/java.md"));
        for (Path file : Folders.find(EXAMPLE.resolve("src/main"), "")) {
            assertThat(manual).contains(Files.readString(file));
        }
    }

    /**
     * Lays out what {@code mvn install} would, without touching the user's own matchc. All other groups are links into
     * the user's repository, which saves downloading them.
     */
    private void stageRepository() throws IOException {
        try (DirectoryStream<Path> groups = Files.newDirectoryStream(Path.of(System.getProperty("local.repository")))) {
            for (Path group : groups) {
                if (Files.isDirectory(group) && !group.endsWith("matchc")) {
                    Files.createSymbolicLink(repository.resolve(group.getFileName()), group);
                }
            }
        } catch (FileSystemException noLinks) {
            System.err.println("Maven will download its plugins again: " + noLinks);
        }
        copy(CHECKOUT.resolve("pom.xml"), installed("matchc-parent", ".pom"));
        for (String module : MODULES) {
            Path home = CHECKOUT.resolve(module);
            copy(home.resolve("pom.xml"), installed(module, ".pom"));
            copy(home.resolve("target/" + module + "-" + VERSION + ".jar"), installed(module, ".jar"));
        }
    }

    private Path installed(String artifact, String extension) {
        return repository.resolve(Path.of("matchc", artifact, VERSION, artifact + "-" + VERSION + extension));
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        Files.copy(from, to);
    }

    private String maven(int status, String... words) throws IOException, InterruptedException {
        Path mvn = Path.of(System.getProperty("maven.home"), "bin", File.separatorChar == '/' ? "mvn" : "mvn.cmd");
        List<String> command = new ArrayList<>(List.of(mvn.toString(), "-B", "-Dmaven.repo.local=" + repository));
        command.addAll(List.of(words));
        if ("offline=true".equals(System.getProperty("maven.settings"))) {
            command.add("--offline");
        }
        return run(status, command);
    }

    private String run(int status, List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(project.toFile()).redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (theirs, ours) -> theirs + " " + ours);
        builder.environment().remove("MAVEN_BASEDIR");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }
}
