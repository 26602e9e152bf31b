package matchc.frontend.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.java.JavaPaths;
import matchc.frontend.lex.Lexer;
import matchc.frontend.lex.Token;
import matchc.frontend.lex.TokenKind;
import matchc.frontend.parse.Parser;
import matchc.frontend.source.SourceFile;
import matchc.frontend.syntax.SyntaxTree;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Checks the sources that an installed OCaml 4.13 keeps beside its library, each against the installed interfaces. Three things
 * are adjusted: the aliases at the end of {@code Stdlib} are cut, since they make a cycle of files; {@code format6} is matchc's own,
 * which a literal has; and what declares classes is left out.
 */
class InstalledSourcesTest {
    private static final Linking AS_OCAML = new Linking(List.of("Stdlib"), false);
    private static final String FORMATS = "camlinternalFormatBasics.mli";
    private static final Pattern FORMAT6 = Pattern.compile("and \\(([^)]*)\\) format6 =\\s+Format of [^*]*\\* string");

    /** The sources that take a format apart, and so need OCaml's own {@code format6}, which no literal has here. */
    private static final List<String> FORMAT_READERS = List.of(
            "camlinternalFormat.ml", "camlinternalFormatBasics.ml", "format.ml", "printf.ml", "scanf.ml", "stdlib.ml");

    private static final Map<String, SyntaxTree> trees = new TreeMap<>();
    private static final Map<String, String> unparsed = new TreeMap<>();

    @BeforeAll
    static void parseAll() throws IOException, InterruptedException {
        assumeTrue(ocamlc("-version").startsWith("4.13."), "OCaml is of another version");
        Path library = Path.of(ocamlc("-where"));
        try (Stream<Path> files = Files.walk(library, 2)) {
            for (Path file : files.filter(
                            path -> path.toString().matches(".*/(ocaml|compiler-libs|ocamldoc|threads)/\\w+\\.mli?"))
                    .toList()) {
                String name = file.getFileName().toString();
                String text = Files.readString(file, StandardCharsets.ISO_8859_1);
                Outcome<SyntaxTree> parsed =
                        Parser.parse(new SourceFile(name, text.split("\\(\\*MODULE_ALIASES", -1)[0]));
                parsed.value()
                        .ifPresentOrElse(
                                tree -> trees.put(name, tree),
                                () -> unparsed.put(
                                        name, parsed.diagnostics().get(0).message()));
            }
        }
        assumeTrue(trees.containsKey("list.ml") && trees.containsKey("types.mli"), "the sources are not installed");
    }

    private static String ocamlc(String option) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder("ocamlc", option).start();
        } catch (IOException missing) {
            return abort("ocamlc is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return output.strip();
    }

    @Test
    void onlyObjectsDoNotParse() {
        assertThat(unparsed.values()).containsOnly("objects and classes are not supported");
    }

    @Test
    void allInterfacesAreAccepted() {
        List<SyntaxTree> interfaces = trees.values().stream()
                .filter(tree -> SyntaxTree.isInterface(tree.file()))
                .toList();
        assertThat(interfaces).hasSizeGreaterThan(300);
        assertThat(errors(interfaces)).allMatch(InstalledSourcesTest::namesWhatIsNotInstalled);
    }

    @Test
    void eachImplementationHasItsInterface() {
        List<String> refused = new ArrayList<>();
        trees.forEach((name, tree) -> {
            List<Diagnostic> errors = name.endsWith(".ml") ? errors(withInterfaces(tree)) : List.of();
            if (!errors.stream()
                    .allMatch(error -> namesWhatIsNotInstalled(error)
                            || (FORMAT_READERS.contains(name)
                                    && error.span().text().startsWith("\"")))) {
                refused.add(name);
            }
        });
        // OCaml refuses these too, unless it is given -nolabels.
        assertThat(refused)
                .containsExactly(
                        "arrayLabels.ml",
                        "bytesLabels.ml",
                        "float.ml",
                        "listLabels.ml",
                        "moreLabels.ml",
                        "stringLabels.ml");
    }

    /** Whether an error is about a module whose interface is not there, or declares classes. */
    private static boolean namesWhatIsNotInstalled(Diagnostic error) {
        return List.of("Arch", "Bigarray", "Branch_relaxation_intf", "CamlinternalOO")
                .contains(error.span().text());
    }

    /** An implementation, and the interfaces that it names, directly or not. */
    private static List<SyntaxTree> withInterfaces(SyntaxTree implementation) {
        String name = implementation.file().name();
        List<SyntaxTree> program = new ArrayList<>(List.of(implementation));
        Set<String> wanted = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(List.of(name + "i", "stdlib.mli"));
        pending.addAll(named(implementation));
        for (String next = pending.poll(); next != null; next = pending.poll()) {
            SyntaxTree tree = trees.get(next);
            if (tree != null && wanted.add(next)) {
                program.add(next.equals(FORMATS) && !FORMAT_READERS.contains(name) ? withOwnFormats(tree) : tree);
                pending.addAll(named(tree));
            }
        }
        return program;
    }

    /** The interface that each capitalized name of a file would have. */
    private static List<String> named(SyntaxTree tree) {
        List<String> files = new ArrayList<>();
        Lexer lexer = new Lexer(tree.file());
        for (Token token = lexer.next(); token.kind() != TokenKind.END_OF_FILE; token = lexer.next()) {
            if (token.kind() == TokenKind.UPPER_NAME) {
                files.add(Character.toLowerCase(token.text().charAt(0))
                        + token.text().substring(1) + ".mli");
            }
        }
        return files;
    }

    private static SyntaxTree withOwnFormats(SyntaxTree formats) {
        String text = FORMAT6.matcher(formats.file().text()).replaceFirst("and ($1) own = ($1) format6");
        return Parser.parse(new SourceFile(
                        FORMATS,
                        text + "type nonrec ('a, 'b, 'c, 'd, 'e, 'f) format6 = ('a, 'b, 'c, 'd, 'e, 'f) format6"))
                .value()
                .orElseThrow();
    }

    private static List<Diagnostic> errors(List<SyntaxTree> program) {
        return ProgramChecker.check(program, JavaPaths.NONE, AS_OCAML).diagnostics();
    }
}
