package matchc.frontend.inclusion;

import java.util.List;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.source.Span;

/**
 * A module that does not have the signature that is asked of it.
 *
 * @param item the component at fault, such as {@code value `M.x`}; empty if it is the module itself
 * @param problem what is wrong with it, as the rest of a sentence
 * @param labels where the signature declares it and where the module defines it
 */
public record SignatureMismatch(Span span, String item, String problem, List<Label> labels) implements Diagnostic {
    public SignatureMismatch {
        labels = List.copyOf(labels);
    }

    @Override
    public String name() {
        return "signature-mismatch";
    }

    @Override
    public String message() {
        return "this module does not match its signature: " + (item.isEmpty() ? "it" : "the " + item) + " " + problem;
    }
}
