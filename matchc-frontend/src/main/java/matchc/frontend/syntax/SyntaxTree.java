package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.SourceFile;

/**
 * One parsed file. Warning attributes are gathered here, outer before inner and otherwise in source order, so no later
 * tree has to carry them.
 */
public record SyntaxTree(SourceFile file, List<Item> items, List<WarningSetting> warningSettings) {
    public SyntaxTree {
        items = List.copyOf(items);
        warningSettings = List.copyOf(warningSettings);
    }
}
