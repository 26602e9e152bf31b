package matchc.frontend.modules;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import matchc.frontend.scope.Modules;
import matchc.frontend.source.SourceFile;
import matchc.frontend.types.Predefined;
import org.jspecify.annotations.Nullable;

/** The source of the standard library, which is among the compiler's resources. */
final class Library {
    private static final String DIRECTORY = "/matchc/frontend/library/";

    private Library() {}

    /** The source of a module, or null if the library has none of that name. */
    static @Nullable SourceFile source(String module) {
        String file = Character.toLowerCase(module.charAt(0)) + module.substring(1) + ".ml";
        // The files are named in lower case; on some file systems `LIST` would find one too.
        if (!file.equals(file.toLowerCase(Locale.ROOT))) {
            return null;
        }
        try (InputStream stream = Library.class.getResourceAsStream(DIRECTORY + file)) {
            return stream == null
                    ? null
                    : new SourceFile(file, new String(stream.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot read the library's " + file, failure);
        }
    }

    /** The names of all its modules. */
    static List<String> modules() {
        List<String> modules = new ArrayList<>(List.of(Predefined.STDLIB));
        for (String module : Modules.STANDARD) {
            if (source(module) != null) {
                modules.add(module);
            }
        }
        return modules;
    }
}
