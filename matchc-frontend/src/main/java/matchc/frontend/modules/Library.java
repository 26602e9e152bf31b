package matchc.frontend.modules;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import matchc.frontend.scope.Modules;
import matchc.frontend.source.SourceFile;
import matchc.frontend.types.Predefined;
import org.jspecify.annotations.Nullable;

/** The source of the standard library, which is among the compiler's resources. */
final class Library {
    private static final String DIRECTORY = "/matchc/frontend/library/";

    /** The modules that only the library may name. */
    static final List<String> INTERNAL =
            List.of("Directive", "FloatArray", "FloatArrayLabels", "MapTree", "PrettyPrinter", "Scanner", "SetTree");

    private Library() {}

    /** The source of a module, or null if the library has none of that name. For an exact program, each comment that begins with that word is code. */
    static @Nullable SourceFile source(String module, boolean exact) {
        String file = Character.toLowerCase(module.charAt(0)) + module.substring(1) + ".ml";
        // On some file systems `LIST` would find a file too.
        String folder = INTERNAL.contains(module) ? "internal/" : "";
        if (folder.isEmpty() && !module.equals(Predefined.STDLIB) && !Modules.STANDARD.contains(module)) {
            return null;
        }
        try (InputStream stream = Library.class.getResourceAsStream(DIRECTORY + folder + file)) {
            if (stream == null) {
                return null;
            }
            String text = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
            return new SourceFile(file, exact ? text.replaceAll("(?s)\\(\\*exact(\\s.*?)\\*\\)", "$1") : text);
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot read the library's " + file, failure);
        }
    }

    /** The names of all its modules. */
    static List<String> modules() {
        List<String> modules = new ArrayList<>(List.of(Predefined.STDLIB));
        for (String module : Modules.STANDARD) {
            if (source(module, false) != null) {
                modules.add(module);
            }
        }
        return modules;
    }
}
