package matchc.frontend.infer;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.NameError;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Pattern;
import matchc.frontend.typed.Binder;
import matchc.frontend.types.Type;
import matchc.frontend.unify.Expected;
import matchc.frontend.unify.Mismatch;

/** The variables that some patterns bind: each once, and the same ones at the same types in every alternative of an or-pattern. */
final class PatternVariables {
    private final Inference inference;
    private Map<String, Binder> bound = new LinkedHashMap<>();

    /** The variables of the first alternative, while a later one is being checked. */
    private Map<String, Binder> shared = Map.of();

    PatternVariables(Inference inference) {
        this.inference = inference;
    }

    Collection<Binder> all() {
        return bound.values();
    }

    Binder bind(Name name, Type type) {
        Binder binder = shared.get(name.text());
        if (binder == null) {
            binder = new Binder(name.text(), type, name.span());
        } else {
            Expected first = Expected.of(binder.type(), Expected.Reason.OTHER_ALTERNATIVE, binder.span());
            inference.require(name.span(), type, first, Mismatch.Subject.VARIABLE);
        }
        add(binder, name.span());
        return binder;
    }

    private void add(Binder binder, Span span) {
        Binder earlier = bound.put(binder.name(), binder);
        if (earlier != null) {
            throw new Rejection(new NameError.Duplicate(span, "variable", binder.name(), earlier.span()));
        }
    }

    /** Runs the check of each alternative, and then binds the variables that they share. */
    void inAlternatives(List<Pattern> alternatives, Consumer<Pattern> check) {
        Map<String, Binder> outerBound = bound;
        Map<String, Binder> outerShared = shared;
        for (int i = 0; i < alternatives.size(); i++) {
            bound = new LinkedHashMap<>();
            check.accept(alternatives.get(i));
            if (i == 0) {
                shared = bound;
            } else {
                requireAll(shared, bound, alternatives.get(i));
                requireAll(bound, shared, alternatives.get(0));
            }
        }
        bound = outerBound;
        for (Binder binder : shared.values()) {
            add(binder, binder.span());
        }
        shared = outerShared;
    }

    private static void requireAll(Map<String, Binder> needed, Map<String, Binder> present, Pattern alternative) {
        for (Binder binder : needed.values()) {
            if (!present.containsKey(binder.name())) {
                throw new Rejection(new TypeError.UnevenAlternatives(alternative.span(), binder.name(), binder.span()));
            }
        }
    }
}
