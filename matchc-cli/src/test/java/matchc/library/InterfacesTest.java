package matchc.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import matchc.api.Matchc;
import matchc.api.Options;
import matchc.api.Source;
import matchc.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds each module of the library to the signature that OCaml 4.13 gives its namesake. */
class InterfacesTest {
    /** These have no namesake, or only the part of it that the manual lists. */
    private static final List<String> PARTIAL = List.of("Ephemeron", "Java", "Obj", "Unix");

    /** The names that a module leaves out. Those such as {@code __LINE__} exist only where they are used. */
    private static final Map<String, String> LEFT_OUT = Map.of(
            "Stdlib", "__\\w+__|[A-Z]\\w*|format6",
            "Pervasives", "__\\w+__|format6",
            "Gc", "Memprof",
            "Int32", "format",
            "Int64", "format",
            "Nativeint", "format",
            "Stream", "dump",
            "Sys", "Immediate64");

    private static final Pattern ITEM = Pattern.compile(
            "(?:val|external|exception|module type|module|type) (?:(?:\\(.*?\\)|\\W?'\\w+) (?!:))?(\\S+).*");

    @Test
    void everyItemIsThereWithItsType(@TempDir Path directory) throws Exception {
        assumeTrue(Processes.hasOcaml(), "OCaml 4.13 is not installed");
        List<String> modules = modules();
        StringBuilder includes = new StringBuilder();
        modules.forEach(module -> includes.append("module X_" + module + " = struct include " + module + " end\n"));
        Path file = Files.writeString(directory.resolve("all.ml"), includes);
        String printed = Processes.output(Processes.command("ocamlc", "-w", "-a", "-alert", "-all", "-i", file), 0);

        String[] signatures = printed.split("(?m)^module X_\\w+ :\\s+sig\\s", -1);
        assertThat(signatures).hasSize(modules.size() + 1);
        List<String> checks = new ArrayList<>();
        for (int i = 0; i < modules.size(); i++) {
            checks.addAll(checks(modules.get(i), signatures[i + 1].replaceFirst("end\\s*$", "")));
        }
        assertThat(checks).hasSizeGreaterThan(1800);
        Source source = Source.of("checks.ml", String.join("\n", checks));
        assertThat(Matchc.check(List.of(source), Options.defaults()).messages()).isEmpty();
    }

    /** For each item of a signature, a definition that compiles if the module has it. */
    private static List<String> checks(String module, String signature) {
        List<String> checks = new ArrayList<>();
        for (String printed : signature.split("\\n {4}(?=[a-z])(?!and )", -1)) {
            String item = printed.strip().replaceAll("\\s+", " ");
            Matcher name = ITEM.matcher(item);
            assertThat(name.matches()).as(item).isTrue();
            if (!name.group(1).matches(LEFT_OUT.getOrDefault(module, ""))) {
                String plain = item.replaceAll(" = \"[^\"]*\"( \"[^\"]*\")?( \\[@@\\w+])*", "")
                        .replace("external ", "val ")
                        .replaceFirst("^type (?!nonrec|.* and )", "type nonrec ")
                        .replace("CamlinternalLazy.t", "lazy_t");
                checks.add("let _ = let module _ : sig open %s %s end = %1$s in ()".formatted(module, plain));
            }
        }
        return checks;
    }

    private static List<String> modules() throws IOException {
        try (Stream<Path> files = Files.list(ExternalsTest.LIBRARY)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString().replace(".ml", ""))
                    .map(name -> Character.toUpperCase(name.charAt(0)) + name.substring(1))
                    .filter(module -> !PARTIAL.contains(module))
                    .sorted()
                    .toList();
        }
    }
}
