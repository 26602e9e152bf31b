package matchc.frontend.typed;

import matchc.frontend.source.Span;
import matchc.frontend.types.Named;
import matchc.frontend.types.Type;

/** What the name of a value resolves to. */
public sealed interface Value extends Named permits Binder, External {
    /** The type scheme. A use has an instance of it. */
    Type type();

    /** Where the name is declared. */
    Span span();
}
