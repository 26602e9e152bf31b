package matchc.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.spi.ToolProvider;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompileMojoTest {
    private static final String RULES = "src/main/ml/demo/rules.ml";
    private static final String JAVAC_STATUS = "target/maven-status/maven-compiler-plugin/compile/default-compile/";

    private final CompileMojo goal = new CompileMojo();
    private final List<String> log = new ArrayList<>();

    @TempDir
    Path project;

    private Path classes;

    @BeforeEach
    void configure() throws IOException {
        classes = project.resolve("target/classes");
        goal.sourceDirectory = project.resolve("src/main/ml").toFile();
        goal.outputDirectory = classes.toFile();
        goal.statusDirectory = project.resolve("target/maven-status").toFile();
        goal.javaRoots = List.of(project.resolve("src/main/java").toString());
        goal.classPath = List.of(classes.toString());
        goal.compilerJars = List.of();
        goal.executionId = "default";
        goal.version = "1.0";
        goal.level = 2;
        goal.setLog(new SystemStreamLog() {
            @Override
            public void info(CharSequence text) {
                log.add("info " + text);
            }

            @Override
            public void warn(CharSequence text) {
                log.add("warn " + text);
            }

            @Override
            public void error(CharSequence text) {
                log.add("error " + text);
            }
        });
        write(RULES, "let double x = 2 * x");
    }

    private Path write(String name, String text) throws IOException {
        Path file = project.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Runs the goal, and says whether it had work to do. */
    private boolean compiles() throws Exception {
        log.clear();
        goal.execute();
        return log.get(0).startsWith("info Compiling");
    }

    private void assertCompilesOnce() throws Exception {
        assertThat(List.of(compiles(), compiles())).containsExactly(true, false);
    }

    @Test
    void aFolderIsAPackageUnlessOneIsNamed() throws Exception {
        write("src/main/ml/a/b/other.ml", "let one = 1");
        goal.execute();
        assertThat(classes.resolve("demo/Rules.class")).exists();
        assertThat(classes.resolve("a/b/Other.class")).exists();

        write("src/main/ml/a/b/other.ml", "let two = Rules.double 1");
        goal.packageName = "all";
        goal.execute();
        assertThat(classes.resolve("all/Other.class")).exists();
        assertThat(classes.resolve("demo/Rules.class")).doesNotExist();
    }

    @Test
    void compilesAgainAfterEachKindOfChangeAndOnlyThen() throws Exception {
        assertCompilesOnce();
        Files.setLastModifiedTime(project.resolve(RULES), FileTime.fromMillis(0));
        write("target/classes/demo/Main.class", "javac's");
        assertThat(compiles()).isFalse();

        write(RULES, "let double x = x + x");
        assertCompilesOnce();
        write("src/main/java/demo/Main.java", "package demo; class Main {}");
        assertCompilesOnce();
        goal.classPath = List.of(write("library.jar", "one").toString());
        assertCompilesOnce();
        write("library.jar", "another");
        assertCompilesOnce();
        goal.level = 1;
        assertCompilesOnce();
        goal.splitBudget = 1.5;
        assertCompilesOnce();
        goal.warnError = true;
        assertCompilesOnce();
        goal.encoding = "ISO-8859-1";
        assertCompilesOnce();
        goal.javacRelease = "17";
        assertCompilesOnce();
        goal.version = "1.1";
        assertCompilesOnce();
        Files.delete(classes.resolve("demo/Rules.class"));
        assertCompilesOnce();
        assertThat(classes.resolve("demo/Rules.class")).exists();
    }

    @Test
    void seesADependencyAndItsChanges() throws Exception {
        Path library = project.resolve("library");
        goal.classPath = List.of(library.toString());
        write(RULES, "type t = [%java \"lib.Light\"]\nlet go = function RED -> false | GREEN -> true");
        javac(write("Light.java", "package lib; public enum Light { RED, GREEN }"), library);
        goal.execute();
        assertThat(log).noneMatch(line -> line.startsWith("warn"));

        javac(write("Light.java", "package lib; public enum Light { RED, AMBER, GREEN }"), library);
        goal.execute();
        assertThat(log).anyMatch(line -> line.startsWith("warn") && line.contains("AMBER"));
    }

    private static void javac(Path source, Path directory) {
        String[] arguments = {"-proc:none", "-d", directory.toString(), source.toString()};
        assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    @Test
    void removesTheClassesOfDeletedFilesAndNoOthers() throws Exception {
        Path shapes = write("src/main/ml/demo/shapes.ml", "type t = Dot | Line of int");
        Path foreign = write("target/classes/demo/Foreign.class", "another tool's");
        goal.execute();
        assertThat(classes.resolve("demo/Shapes$t$Line.class")).exists();

        Files.delete(shapes);
        goal.execute();
        assertThat(Folders.find(classes, ".class"))
                .noneMatch(file -> file.toString().contains("Shapes"));

        Files.delete(project.resolve(RULES));
        Path overwritten = write("target/classes/demo/Rules.class", "another tool's now");
        goal.execute();
        assertThat(Folders.find(classes, ".class")).containsExactly(foreign, overwritten);
    }

    @Test
    void anExecutionLeavesTheRuntimeThatAnotherNeeds() throws Exception {
        goal.execute();
        List<Path> first = Folders.find(classes, ".class");
        goal.executionId = "second";
        goal.sourceDirectory = project.resolve("more").toFile();
        Path more = write("more/more.ml", "let one = 1");
        goal.execute();
        Files.delete(more);
        goal.execute();
        assertThat(Folders.find(classes, ".class")).isEqualTo(first);
    }

    /** Runs the goal as one build would, once for each name, on the ML in the directory of that name. */
    private void build(String... executions) throws Exception {
        goal.setPluginContext(new HashMap<>());
        for (String execution : executions) {
            goal.executionId = execution;
            goal.sourceDirectory = project.resolve(execution).toFile();
            goal.execute();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"process-sources", "compile", "process-test-sources", "package"})
    void javacsClassesStayAndAreCompiledAgain(String phase) throws Exception {
        Path source = write("src/main/java/demo/Main.java", "package demo; class Main {}");
        Path compiled = write("target/classes/demo/Main.class", "javac's");
        Path inputs = write(JAVAC_STATUS + "inputFiles.lst", source + "\n");
        goal.phase = phase;
        goal.execute();
        assertThat(compiled).hasContent("javac's");
        assertThat(Files.readAllLines(inputs)).startsWith(source.toString()).hasSizeGreaterThan(1);
        assertThat(Files.getLastModifiedTime(compiled).compareTo(Files.getLastModifiedTime(source)) < 0)
                .isEqualTo(phase.equals("process-sources"));
        assertThat(log.stream().anyMatch(line -> line.contains("testCompile"))).isEqualTo(phase.contains("test"));
    }

    @Test
    void anotherToolsClassIsNotOverwrittenUnlessItsSourceIsGone() throws Exception {
        Path foreign = write("target/classes/demo/Rules.class", "another tool's");
        assertThatThrownBy(goal::execute).hasMessageContaining(foreign + ", which another tool has written");

        write(JAVAC_STATUS + "createdFiles.lst", "demo/Rules.class\n");
        Path source = write("src/main/java/demo/Main.java", "package demo; class Main {} class Rules {}");
        assertThatThrownBy(goal::execute).hasMessageContaining("another tool has written");
        assertThat(foreign).hasContent("another tool's");

        Files.delete(source);
        goal.execute();
        byte[] compiled = Files.readAllBytes(foreign);
        assertThat(compiled).startsWith(0xCA, 0xFE);
        write("target/classes/demo/Rules.class", "instrumented");
        goal.execute();
        assertThat(foreign).hasBinaryContent(compiled);
    }

    @Test
    void twoExecutionsMayNotGiveOneClass() throws Exception {
        write("a.b/rules.ml", "let one = 1");
        write("a_b/other.ml", "let two = 2");
        build("a.b", "a_b");
        log.clear();
        build("a.b", "a_b");
        assertThat(log).containsOnly("info The ML classes are up to date");

        byte[] first = Files.readAllBytes(classes.resolve("Rules.class"));
        write("a_b/rules.ml", "let two = 2");
        assertThatThrownBy(() -> build("a.b", "a_b")).hasMessageContaining("both give Rules.class");
        assertThat(classes.resolve("Rules.class")).hasBinaryContent(first);
    }

    @Test
    void aFileMayMoveBetweenExecutionsAndAnExecutionMayBeRenamed() throws Exception {
        Path first = write("first/rules.ml", "let one = 1");
        Path second = Files.createDirectory(project.resolve("second")).resolve("rules.ml");
        build("first", "second");
        Files.move(first, second);
        build("first", "second");
        assertThat(classes.resolve("Rules.class")).exists();
        Files.move(second, first);
        build("first", "second");
        assertThat(classes.resolve("Rules.class")).exists();

        Path renamed = write("renamed/rules.ml", "let one = 2 let two = 3");
        build("renamed");
        Files.delete(renamed);
        build("renamed");
        assertThat(classes.resolve("Rules.class")).doesNotExist();
    }

    @Test
    void theReleaseIsThatOfJavacAsFarAsItCanBe() throws Exception {
        goal.javacRelease = "11";
        goal.execute();
        assertThat(log).anyMatch(line -> line.startsWith("warn") && line.contains("release 11"));

        Plugin javac = new Plugin();
        javac.setArtifactId("maven-compiler-plugin");
        javac.setConfiguration(Xpp3DomBuilder.build(new StringReader("<c><release>8</release></c>")));
        goal.plugins = List.of(javac);
        assertThat(compiles()).isTrue();
        assertThat(log).anyMatch(line -> line.contains("release 8"));

        PluginExecution execution = new PluginExecution();
        execution.setId("default-compile");
        execution.setConfiguration(Xpp3DomBuilder.build(new StringReader("<c><release>99</release></c>")));
        javac.addExecution(execution);
        javac.flushExecutionMap();
        assertThat(compiles()).isTrue();
        assertThat(log).noneMatch(line -> line.startsWith("warn"));

        goal.release = 99;
        assertThatThrownBy(goal::execute).hasMessageContaining("cannot compile for release 99");
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_21)
    void theReleaseHidesLaterMethods() throws Exception {
        write(RULES, "external clamp : int -> int -> int -> int = \"java.lang.Math.clamp\"");
        goal.execute();
        goal.javacRelease = "17";
        assertThatThrownBy(goal::execute).hasMessageContaining("java-missing-method");
    }

    @Test
    void anErrorHasItsPositionAndLeavesTheEarlierClasses() throws Exception {
        goal.execute();
        byte[] earlier = Files.readAllBytes(classes.resolve("demo/Rules.class"));
        write(RULES, "let double x = x + x");
        Path wrong = write("src/main/ml/other/wrong.ml", "\nlet x = missing");
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(goal::execute)
                    .isInstanceOf(MojoFailureException.class)
                    .hasMessageContaining(wrong + ":2:9: error[");
        }
        assertThat(log).anyMatch(line -> line.startsWith("error") && line.contains("^^^^^^^"));
        assertThat(classes.resolve("demo/Rules.class")).hasBinaryContent(earlier);
    }

    @Test
    void aWarningFailsTheBuildOnlyWhenAsked() throws Exception {
        String position = write(RULES, "let f = function 0 -> 1") + ":1:9: warning[non-exhaustive]";
        goal.execute();
        assertThat(log).anyMatch(line -> line.startsWith("warn " + position));
        goal.warnError = true;
        assertThatThrownBy(goal::execute).hasMessageContaining(position);
    }

    @Test
    void theClassesDoNotDependOnWhereTheProjectIs() throws Exception {
        String canFail = "let f = function 0 -> 1";
        write(RULES, canFail);
        goal.execute();
        byte[] here = Files.readAllBytes(classes.resolve("demo/Rules.class"));
        write("elsewhere/demo/rules.ml", canFail);
        goal.sourceDirectory = project.resolve("elsewhere").toFile();
        assertThat(compiles()).isTrue();
        assertThat(classes.resolve("demo/Rules.class")).hasBinaryContent(here);
    }

    @Test
    void leavesOutTheRuntimeIfTheProjectDependsOnIt() throws Exception {
        goal.execute();
        assertThat(Folders.find(classes.resolve("matchc"), ".class")).isNotEmpty();
        goal.classPath = List.of(write("matchc-runtime-1.0.jar", "").toString());
        goal.execute();
        assertThat(Folders.find(classes.resolve("matchc"), ".class")).isEmpty();
        goal.version = "2.0";
        assertThatThrownBy(goal::execute).hasMessageContaining("needs matchc-runtime 2.0");
    }

    @Test
    void refusesWhatCannotWork() throws IOException {
        Path clash = write("src/main/java/demo/Rules.java", "package demo; class Rules {}");
        assertThatThrownBy(goal::execute).hasMessageContaining(clash + " and an ML file both give");
        write("src/main/ml/my-rules/a.ml", "");
        assertThatThrownBy(goal::execute).hasMessageContaining("`my-rules` cannot be the name of a Java package");
        goal.encoding = "Klingon";
        assertThatThrownBy(goal::execute).hasMessageContaining("no encoding is called `Klingon`");
        goal.level = 3;
        assertThatThrownBy(goal::execute).hasMessageContaining("the levels are 0, 1 and 2");
        assertThat(classes).doesNotExist();
    }
}
