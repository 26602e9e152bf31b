package matchc.frontend.diagnostic;

import java.util.List;
import java.util.Optional;

/** What a phase hands back: its diagnostics, and its result unless one of them is an error. */
public record Outcome<T>(Optional<T> value, List<Diagnostic> diagnostics) {
    public Outcome {
        diagnostics = List.copyOf(diagnostics);
    }

    public static <T> Outcome<T> success(T value) {
        return new Outcome<>(Optional.of(value), List.of());
    }

    public static <T> Outcome<T> success(T value, List<? extends Diagnostic> warnings) {
        return new Outcome<>(Optional.of(value), List.copyOf(warnings));
    }

    public static <T> Outcome<T> failure(Diagnostic error) {
        return new Outcome<>(Optional.empty(), List.of(error));
    }

    public static <T> Outcome<T> failure(List<? extends Diagnostic> diagnostics) {
        return new Outcome<>(Optional.empty(), List.copyOf(diagnostics));
    }
}
