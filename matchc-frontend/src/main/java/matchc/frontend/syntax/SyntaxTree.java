package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.SourceFile;

/**
 * One parsed file: the items of an implementation, or the specifications of an interface.
 *
 * <p>Warning attributes are gathered here, so that no later tree has to carry them. They
 * are sorted by where their regions start, and each comes after those that it overrides.
 */
public record SyntaxTree(
        SourceFile file, List<Item> items, List<Specification> specifications, List<WarningSetting> warningSettings) {
    public SyntaxTree {
        items = List.copyOf(items);
        specifications = List.copyOf(specifications);
        warningSettings = List.copyOf(warningSettings);
    }

    public static boolean isInterface(SourceFile file) {
        return file.name().endsWith(".mli");
    }
}
