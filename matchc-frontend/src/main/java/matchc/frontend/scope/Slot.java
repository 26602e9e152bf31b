package matchc.frontend.scope;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.Statement;
import org.jspecify.annotations.Nullable;

/** The place of a statement in its file. That of a library function stays empty until the function is named. */
public final class Slot {
    private final List<String> modulePath;
    private final @Nullable Supplier<Statement> check;
    private @Nullable Statement statement;

    public Slot(List<String> modulePath, Statement statement) {
        this.modulePath = modulePath;
        this.check = null;
        this.statement = statement;
    }

    public Slot(List<String> modulePath, Supplier<Statement> check) {
        this.modulePath = modulePath;
        this.check = check;
    }

    /** The statements of some slots, as items. */
    public static List<Item> items(List<Slot> slots) {
        return slots.stream()
                .map(slot -> new Item(slot.force(), slot.modulePath))
                .toList();
    }

    public List<String> modulePath() {
        return modulePath;
    }

    public @Nullable Statement statement() {
        return statement;
    }

    public Statement force() {
        if (statement == null) {
            statement = Objects.requireNonNull(check).get();
        }
        return statement;
    }
}
