package ocse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the packages in layers, so that they form no cycle and no pass depends on another stage. */
class PackagesTest {
    /** A package may use only those of the layers before its own. */
    private static final List<Set<String>> LAYERS = List.of(
            Set.of("ocse.cancel", "ocse.collections"),
            Set.of("ocse.ir"),
            Set.of("ocse.analysis", "ocse.cases"),
            Set.of("ocse.rewrite", "ocse.text"),
            Set.of(
                    "ocse.prepare.calls",
                    "ocse.prepare.values",
                    "ocse.cse",
                    "ocse.dce",
                    "ocse.switches",
                    "ocse.dispatch"),
            Set.of("ocse"));

    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/");
    private static final Pattern CLASS = Pattern.compile("\\b(ocse(?:\\.[a-z]+)*)\\.[A-Z]\\w*");

    @Test
    void eachPackageUsesOnlyThoseBelowIt() throws IOException {
        Path root = Path.of("src/main/java");
        List<String> upward = new ArrayList<>();
        try (Stream<Path> tree = Files.walk(root)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                String user = root.relativize(file.getParent()).toString().replaceAll("[/\\\\]", ".");
                assertThat(layer(user)).as("the layer of " + user).isNotNegative();
                CLASS.matcher(COMMENT.matcher(Files.readString(file)).replaceAll(""))
                        .results()
                        .filter(used -> !used.group(1).equals(user) && layer(used.group(1)) >= layer(user))
                        .forEach(used -> upward.add(user + " uses " + used.group()));
            }
        }
        assertThat(upward).isEmpty();
    }

    private static int layer(String name) {
        int layer = LAYERS.size() - 1;
        while (layer >= 0 && !LAYERS.get(layer).contains(name)) {
            layer--;
        }
        return layer;
    }
}
