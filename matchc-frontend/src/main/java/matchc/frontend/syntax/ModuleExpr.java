package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.Span;

/** What a module name can stand for. */
public sealed interface ModuleExpr {
    Span span();

    <R> R accept(Visitor<R> visitor);

    /** One method for each form. */
    interface Visitor<R> {
        R visitNamed(Named module);

        R visitStructure(Structure module);
    }

    /** Another module. */
    record Named(Span span, Path path) implements ModuleExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitNamed(this);
        }
    }

    /** {@code struct items end} */
    record Structure(Span span, List<Item> items) implements ModuleExpr {
        public Structure {
            items = List.copyOf(items);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitStructure(this);
        }
    }
}
