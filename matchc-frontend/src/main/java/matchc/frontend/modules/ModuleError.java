package matchc.frontend.modules;

import java.util.List;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.source.Span;

/** A mistake in how the files of a program fit together. */
public sealed interface ModuleError extends Diagnostic {
    /**
     * Files that depend on one another.
     *
     * @param modules the modules around the cycle; {@code span} is where the last names the first
     * @param labels where each of the others names the next
     */
    record Cycle(Span span, List<String> modules, List<Label> labels) implements ModuleError {
        public Cycle {
            modules = List.copyOf(modules);
            labels = List.copyOf(labels);
        }

        @Override
        public String name() {
            return "module-cycle";
        }

        @Override
        public String message() {
            return "the files depend on one another in a cycle: " + String.join(" -> ", modules) + " -> "
                    + modules.get(0);
        }

        @Override
        public List<String> hints() {
            return List.of("move what they share into a file of its own");
        }
    }

    /** Two files that give the same module. */
    record SameModule(Span span, String module, String otherFile) implements ModuleError {
        @Override
        public String name() {
            return "duplicate-module";
        }

        @Override
        public String message() {
            return "the module `" + module + "` is already defined by " + otherFile;
        }

        @Override
        public List<String> hints() {
            return List.of("a module is named after its file, so rename one of them");
        }
    }

    /** What should be open in every file is no structure. */
    record NotToOpen(Span span, String path) implements ModuleError {
        @Override
        public String name() {
            return "unbound-module";
        }

        @Override
        public String message() {
            return "there is no module `" + path + "` for `--open` to open";
        }
    }
}
