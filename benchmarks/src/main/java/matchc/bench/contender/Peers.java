package matchc.bench.contender;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The peers that are installed.
 *
 * @param versions the name and version of each
 * @param scalaJars the Scala compiler and its libraries, or none
 */
public record Peers(Map<Contender, String> versions, List<Path> scalaJars) {
    private static final int JAVA_RELEASE = 25;
    private static final Pattern JAVA_17 = Pattern.compile("version \"(17[.\\d]*)");
    private static final String SCALA_JAR = "scala3-compiler_3-";

    /** Looks for the peers, given the directory of this module. Java's is the JDK that is running. */
    public static Peers find(Path module) throws IOException, InterruptedException {
        Map<Contender, String> versions = new EnumMap<>(Contender.class);
        if (Runtime.version().feature() >= JAVA_RELEASE) {
            versions.put(Contender.JAVA, "javac " + System.getProperty("java.version"));
        }
        List<Path> jars = list(module.resolve("target/scala/dependency"));
        for (Path jar : jars) {
            String name = jar.getFileName().toString();
            if (name.startsWith(SCALA_JAR)) {
                versions.put(Contender.SCALA, name.replace(SCALA_JAR, "Scala ").replace(".jar", ""));
            }
        }
        Matcher java = JAVA_17.matcher(
                Command.run(module, List.of(defaultJava(), "-version")).output());
        if (java.find()) {
            versions.put(Contender.SERIAL_17, "JDK " + java.group(1) + " for whole programs");
        }
        Command ocaml = Command.run(module, List.of("ocamlopt", "-version"));
        if (ocaml.succeeded()) {
            versions.put(Contender.OCAMLOPT, "ocamlopt " + ocaml.output().strip());
        }
        return new Peers(versions, jars);
    }

    /** Has Maven put the Scala compiler where {@link #find} looks. */
    public static void fetchScala(Path module) throws IOException, InterruptedException {
        Command maven =
                Command.run(module.resolve("scala"), List.of("mvn", "-B", "-q", "dependency:copy-dependencies"));
        if (!maven.succeeded()) {
            throw new IOException("Maven could not fetch Scala:\n" + maven.output());
        }
    }

    public boolean lacks(Contender contender) {
        return switch (contender.isSerial17() ? Contender.SERIAL_17 : contender) {
            case SERIAL_17, PLAIN_17 -> !versions.containsKey(Contender.SERIAL_17);
            case SERIAL_25, PLAIN_25 -> !versions.containsKey(Contender.JAVA);
            default -> contender.isPeer() && !versions.containsKey(contender);
        };
    }

    /** The command that starts one of the {@link Contender#JVMS}. */
    public static List<String> java(Contender jvm) {
        String java = jvm.isSerial17() || jvm == Contender.PLAIN_17 ? defaultJava() : Command.jdkTool("java");
        return jvm.isSerial17() || jvm == Contender.SERIAL_25 ? List.of(java, "-XX:+UseSerialGC") : List.of(java);
    }

    private static String defaultJava() {
        String home = System.getenv("JAVA_HOME");
        return home == null || home.isEmpty()
                ? "java"
                : Path.of(home, "bin", "java").toString();
    }

    private static List<Path> list(Path directory) throws IOException {
        if (!Files.isDirectory(directory)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(directory)) {
            return files.sorted().toList();
        }
    }
}
