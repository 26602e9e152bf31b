package matchc.bench.contender;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import matchc.api.Compilation;
import matchc.api.CompilerBug;
import matchc.api.Matchc;
import matchc.api.Message;
import matchc.api.Options;
import matchc.api.Source;
import matchc.backend.Backend;
import matchc.backend.Classes;
import matchc.bench.count.Naive;
import matchc.bench.source.JavaSource;
import matchc.bench.source.MlSource;
import matchc.bench.source.ScalaSource;
import matchc.bench.workload.ListMatch;
import matchc.bench.workload.Subject;
import matchc.bench.workload.WholeProgram;
import matchc.bench.workload.Workload;
import ocse.Pipeline;

/**
 * Compiles subjects. What a peer makes is kept under a hash of its sources, its command and its version. What matchc
 * makes is never reused, since the compiler may have changed. Different builds may run at once.
 */
public final class Builder {
    /** Holds a finished compilation's log, so a directory without it was interrupted. */
    private static final String BUILT = "built.log";

    private static final String REFUSED = "too-large.log";

    /** javac and Scala recurse as deep as a match is long. */
    private static final String LARGE_STACK = "-Xss64m";

    private final Path work;
    private final Peers peers;

    public Builder(Path work, Peers peers) {
        this.work = work;
        this.peers = peers;
    }

    /** Only ocamlopt and matchc's levels can build a whole program. */
    public Build build(Subject subject, Contender contender) throws IOException, InterruptedException {
        WholeProgram grammar = subject instanceof WholeProgram program && program.hasGrammar() ? program : null;
        if (peers.lacks(contender) || (grammar != null && peers.lacks(Contender.OCAMLOPT))) {
            return new Build.None(Missing.ABSENT, "");
        }
        Path own = work.resolve("matchc").resolve(contender + "-" + subject.name());
        String generated = grammar == null ? "" : Grammars.modules(grammar, own);
        return switch (contender) {
            case CLASSIC -> classic(subject, Folders.holding(own, Map.of()));
            case O2_RECORDS -> onJavaRecords(javaFiles(subject, "rules.ml"), own);
            case JAVA -> java(subject);
            case SCALA -> scala((Workload) subject);
            case OCAMLOPT -> ocamlopt(subject, generated);
            default ->
                matchc(
                        Folders.holding(own, Map.of("bench.ml", generated + MlSource.library(subject))),
                        "bench.ml",
                        contender.options());
        };
    }

    /** The command that compiles Java files in their directory. */
    public static List<String> javac(String... files) {
        return Stream.concat(Stream.of(Command.jdkTool("javac"), "-J" + LARGE_STACK, "-cp", "."), Stream.of(files))
                .toList();
    }

    private static Build matchc(Path directory, String file, Options options) throws IOException {
        try {
            Compilation compilation = Matchc.compile(List.of(Source.file(directory.resolve(file))), options);
            if (!compilation.succeeded()) {
                String log =
                        compilation.messages().stream().map(Message::toString).collect(joining());
                return new Build.None(Missing.FAILS, log);
            }
            compilation.writeTo(directory);
            return new Build.Jvm(List.of(directory));
        } catch (CompilerBug bug) {
            return new Build.None(Missing.FAILS, bug.toString());
        }
    }

    /** No option of the driver selects classic CSE, so this calls the back end itself. */
    private static Build classic(Subject subject, Path directory) throws IOException {
        Pipeline pipeline = Contender.CLASSIC.pipeline();
        Classes classes =
                Backend.compile(pipeline.run(Naive.expand(MlSource.library(subject))), Backend.Options.at(1, ""));
        Map<String, byte[]> files = new TreeMap<>(classes.files());
        files.putAll(classes.runtime());
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = directory.resolve(file.getKey() + ".class");
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue());
        }
        return new Build.Jvm(List.of(directory));
    }

    private static Build onJavaRecords(Map<String, String> files, Path directory)
            throws IOException, InterruptedException {
        Folders.holding(directory, files);
        Build rules =
                matchc(directory, "rules.ml", Contender.O2_RECORDS.options().withSourcePath(List.of(directory)));
        if (rules instanceof Build.None) {
            return rules;
        }
        Command javac = Command.run(directory, javac(sources(files)));
        return javac.succeeded() ? rules : Build.None.refused(javac.output());
    }

    private Build java(Subject subject) throws IOException, InterruptedException {
        Map<String, String> files = javaFiles(subject, "Rules.java");
        List<String> command = javac(sources(files));
        Path directory = cache(Contender.JAVA, subject, files, command);
        return once(directory, files, command, new Build.Jvm(List.of(directory)));
    }

    private static String[] sources(Map<String, String> files) {
        return files.keySet().stream()
                .filter(file -> file.endsWith(".java"))
                .sorted()
                .toArray(String[]::new);
    }

    /** The Java of a subject, with its rules in the language of the named file. */
    private static Map<String, String> javaFiles(Subject subject, String rulesFile) {
        if (subject instanceof ListMatch match) {
            return match.files(rulesFile);
        }
        Workload workload = (Workload) subject;
        String rules =
                rulesFile.endsWith(".ml") ? MlSource.onJavaRecords(workload) : JavaSource.patternSwitch(workload);
        return Map.of(
                "data/Model.java",
                JavaSource.model(workload),
                "Bench.java",
                JavaSource.harness(workload),
                rulesFile,
                rules);
    }

    private Build scala(Workload workload) throws IOException, InterruptedException {
        Map<String, String> files = Map.of("Bench.scala", ScalaSource.harness(workload));
        List<String> compiler = List.of("dotty.tools.dotc.Main", "-usejavacp", "-nowarn", "Bench.scala");
        Path directory = cache(Contender.SCALA, workload, files, compiler);
        String jars = peers.scalaJars().stream().map(Path::toString).collect(joining(File.pathSeparator));
        Stream<String> jvm = Stream.of(
                Command.jdkTool("java"), LARGE_STACK, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", jars);
        List<Path> classPath =
                Stream.concat(Stream.of(directory), peers.scalaJars().stream()).toList();
        return once(directory, files, Stream.concat(jvm, compiler.stream()).toList(), new Build.Jvm(classPath));
    }

    private Build ocamlopt(Subject subject, String generated) throws IOException, InterruptedException {
        Map<String, String> files = Map.of("bench.ml", generated + MlSource.selfTiming(subject));
        List<String> command = List.of("ocamlopt", "-w", "-a", "-I", "+unix", "unix.cmxa", "bench.ml", "-o", "bench");
        Path directory = cache(Contender.OCAMLOPT, subject, files, command);
        return once(directory, files, command, new Build.Native(directory.resolve("bench")));
    }

    private Path cache(Contender peer, Subject subject, Map<String, String> files, List<String> command) {
        String identity = peers.versions().get(peer) + command + new TreeMap<>(files);
        UUID hash = UUID.nameUUIDFromBytes(identity.getBytes(UTF_8));
        return work.resolve("peers").resolve(peer + "-" + subject.name() + "-" + hash);
    }

    /** Compiles unless the outcome is known. A failure other than "too large" may be the machine's, and is tried again. */
    private static Build once(Path directory, Map<String, String> files, List<String> command, Build success)
            throws IOException, InterruptedException {
        if (Files.exists(directory.resolve(BUILT))) {
            return success;
        }
        if (Files.exists(directory.resolve(REFUSED))) {
            return Build.None.refused(Files.readString(directory.resolve(REFUSED)));
        }
        Command compiler = Command.run(Folders.holding(directory, files), command);
        if (compiler.succeeded()) {
            Files.writeString(directory.resolve(BUILT), compiler.output());
            return success;
        }
        Build.None refusal = Build.None.refused(compiler.output());
        if (refusal.reason() == Missing.TOO_LARGE) {
            Files.writeString(directory.resolve(REFUSED), compiler.output());
        }
        return refusal;
    }
}
