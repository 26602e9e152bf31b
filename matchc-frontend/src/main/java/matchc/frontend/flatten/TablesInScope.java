package matchc.frontend.flatten;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Binder;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/** The {@link MemberTable}s that the code being copied can name, each under the flat type that it serves. */
final class TablesInScope {
    private record Entry(TypeDeclaration flat, Binder variable) {}

    private final PackedTypes packed;
    private List<Entry> entries = new ArrayList<>();

    TablesInScope(PackedTypes packed) {
        this.packed = packed;
    }

    void bind(TypeDeclaration flat, Binder variable) {
        entries.add(new Entry(flat, variable));
    }

    /** Copies a block or a clause, at whose end the tables that it binds go out of scope. */
    <T> T nested(Supplier<T> copy) {
        int outer = entries.size();
        T result = copy.get();
        entries.subList(outer, entries.size()).clear();
        return result;
    }

    /** Copies code that cannot call a function to build a value. */
    <T> T hidden(Supplier<T> copy) {
        List<Entry> outer = entries;
        entries = new ArrayList<>();
        T result = copy.get();
        entries = outer;
        return result;
    }

    /** The table for a flat type, or null if its class is known. If none is in scope, this flattening is not the last. */
    @Nullable
    MemberTable find(TypeDeclaration flat, Span span) {
        TypeDeclaration declared = packed.behindOpaque(flat);
        if (declared == null) {
            return null;
        }
        for (int i = entries.size() - 1; i >= 0; i--) {
            if (entries.get(i).flat == flat) {
                return new MemberTable(declared, entries.get(i).variable);
            }
        }
        packed.mergeShapeOf(declared);
        return new MemberTable(declared, new Binder("missing", MemberTable.tableType(), span));
    }
}
