package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.SourceFile;

/**
 * One parsed file. Warning attributes are gathered here, so that no later tree has to carry them. They
 * are sorted by where their regions start, and each comes after those that it overrides.
 */
public record SyntaxTree(SourceFile file, List<Item> items, List<WarningSetting> warningSettings) {
    public SyntaxTree {
        items = List.copyOf(items);
        warningSettings = List.copyOf(warningSettings);
    }
}
