package matchc.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds what each module may know. It reads the main sources of the whole checkout, so it also sees the modules that
 * are built after this one. A module's POM cannot say as much, since dependencies are transitive.
 */
class ArchitectureTest {
    private static final Path CHECKOUT = Path.of("..");

    /** Allowed everywhere. The annotations are not needed at run time. */
    private static final String COMMON = "java.** org.jspecify.**";

    /** What the files under a module, or under a path in its sources, may name: a package, or a tree of them. */
    private static final Map<String, String> RULES = Map.ofEntries(
            Map.entry("ocse-core", "ocse.**"),
            Map.entry("matchc-runtime", "matchc.runtime.**"),
            Map.entry("matchc-runtime/matchc/runtime/lib/ClassWaits.java", "javax.management"),
            Map.entry("matchc-target", "matchc.target ocse.ir ocse.dispatch"),
            Map.entry("matchc-frontend", "matchc.frontend.** matchc.target ocse.**"),
            Map.entry("matchc-frontend/matchc/frontend/java", "com.github.javaparser.**"),
            Map.entry("matchc-frontend/matchc/frontend/java/CompiledClass.java", "org.objectweb.asm.**"),
            Map.entry("matchc-frontend/matchc/frontend/java/PlainAccessor.java", "org.objectweb.asm.**"),
            Map.entry("matchc-frontend/matchc/frontend/java/Signatures.java", "org.objectweb.asm.**"),
            Map.entry(
                    "bytecode-backend",
                    "matchc.backend.** matchc.target matchc.runtime.** ocse.** org.objectweb.asm.**"),
            Map.entry("matchc-api", "matchc.api matchc.host matchc.frontend.** matchc.backend ocse.**"),
            Map.entry(
                    "matchc-explain",
                    "matchc.explain.** matchc.target matchc.frontend.** matchc.backend ocse.** org.eclipse.elk.**"),
            Map.entry(
                    "matchc-cli",
                    "matchc.cli matchc.api matchc.host matchc.explain.** matchc.frontend.** matchc.backend ocse.** picocli"),
            Map.entry("matchc-maven-plugin", "matchc.maven matchc.api org.apache.maven.**"),
            Map.entry("matchc-maven-plugin/matchc/maven/Release.java", "org.codehaus.plexus.util.xml"),
            Map.entry(
                    "benchmarks",
                    "matchc.bench.** matchc.api ocse ocse.ir org.openjdk.jmh.** picocli com.sun.management"),
            // These three need a phase by itself: the naive IR, or the back end with an option that users do not have.
            Map.entry("benchmarks/matchc/bench/count/Naive.java", "matchc.frontend.**"),
            Map.entry("benchmarks/matchc/bench/contender/Builder.java", "matchc.backend"),
            Map.entry("benchmarks/matchc/bench/suite/CompilerFigures.java", "matchc.backend"));

    private static final Pattern NOT_CODE = Pattern.compile(
            "//[^\n]*+|/\\*.*?\\*/|\"\"\".*?\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)++'", Pattern.DOTALL);
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?([a-z0-9_.]+)\\.[A-Z*]");
    private static final Pattern QUALIFIED =
            Pattern.compile("(?<![\\w.])((?:ocse|matchc|picocli|org|com|javax|sun|jdk)(?:\\.[a-z0-9_]+)*)\\.[A-Z]");

    @Test
    void eachModuleKnowsOnlyWhatItMay() throws IOException {
        List<String> modules = Pattern.compile("<module>(.*)</module>")
                .matcher(Files.readString(CHECKOUT.resolve("pom.xml")))
                .results()
                .map(module -> module.group(1))
                .toList();
        assertThat(modules).contains("ocse-core").allMatch(RULES::containsKey);
        List<String> breaches = new ArrayList<>();
        for (String module : modules) {
            Path root = CHECKOUT.resolve(module).resolve("src/main/java");
            try (Stream<Path> tree = Files.walk(root)) {
                for (Path file :
                        tree.filter(path -> path.toString().endsWith(".java")).toList()) {
                    String name =
                            module + "/" + root.relativize(file).toString().replace('\\', '/');
                    breaches(name, Files.readString(file)).forEach(used -> breaches.add(name + " uses " + used));
                }
            }
        }
        assertThat(breaches).isEmpty();
    }

    @Test
    void aBreachIsFoundInImportsAndInCodeButNotInText() {
        String source = """
                import static org.objectweb.asm.Opcodes.NOP;
                import ocse.ir.Program;
                // matchc.cli.Main
                class Pass { char quote = '"'; matchc.frontend.Frontend front; String name = "matchc.api.Matchc"; }
                """;
        assertThat(breaches("ocse-core/ocse/Pass.java", source))
                .containsExactly("org.objectweb.asm", "matchc.frontend");
        assertThat(breaches("bytecode-backend/matchc/backend/Pass.java", source))
                .containsExactly("matchc.frontend");
    }

    private static List<String> breaches(String file, String source) {
        List<String> allowed = new ArrayList<>(List.of(COMMON.split(" ")));
        RULES.forEach((place, packages) -> {
            if ((file + "/").startsWith(place + "/")) {
                allowed.addAll(List.of(packages.split(" ")));
            }
        });
        String code = NOT_CODE.matcher(source).replaceAll(" ");
        Stream<MatchResult> uses = Stream.concat(
                IMPORT.matcher(code).results(), QUALIFIED.matcher(code).results());
        return uses.map(use -> use.group(1))
                .distinct()
                .filter(used -> allowed.stream().noneMatch(rule -> covers(rule, used)))
                .toList();
    }

    private static boolean covers(String rule, String used) {
        return rule.endsWith(".**") ? (used + ".").startsWith(rule.replace("**", "")) : used.equals(rule);
    }
}
