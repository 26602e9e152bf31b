package matchc.runtime.lib;

import matchc.runtime.Block;
import matchc.runtime.Closure;
import matchc.runtime.Data;
import matchc.runtime.MlException;
import matchc.runtime.Option;
import matchc.runtime.Primitives;
import org.jspecify.annotations.Nullable;

/** Exceptions in OCaml's words. */
public final class Exceptions {
    private Exceptions() {}

    public static void register(Closure printer) {
        Program.current().addPrinter(printer);
    }

    /** {@code Printexc.to_string}. */
    public static String toText(Throwable exception) {
        String custom = byPrinters(exception);
        return custom != null ? custom : toDefaultText(exception);
    }

    /** {@code Printexc.to_string_default}. */
    public static String toDefaultText(Throwable exception) {
        if (exception instanceof MlException.MatchFailure failure) {
            return located(failure, 5, "Pattern matching failed");
        }
        if (exception instanceof MlException.AssertFailure failure) {
            return located(failure, 6, "Assertion failed");
        }
        if (exception instanceof MlException.UndefinedRecursiveModule failure) {
            return located(failure, 6, "Undefined recursive module");
        }
        if (exception instanceof MlException.StackOverflow) {
            return "Stack overflow";
        }
        return exception instanceof MlException.OutOfMemory ? "Out of memory" : constructed(exception, true);
    }

    /** What follows "Fatal error: exception". */
    public static String toFatalText(Throwable exception) {
        String custom = byPrinters(exception);
        return custom != null ? custom : constructed(exception, false);
    }

    /** {@code Printexc.use_printers}. */
    public static Option<String> byAnyPrinter(Throwable exception) {
        String text = byPrinters(exception);
        return text == null ? Option.none() : new Option.Some<>(text);
    }

    private static @Nullable String byPrinters(Throwable exception) {
        for (Closure printer : Program.current().printers()) {
            try {
                if (printer.apply1(exception) instanceof Option.Some<?> text) {
                    return (String) text.value;
                }
            } catch (MlException ignored) {
                // A printer that raises has declined.
            }
        }
        if (exception instanceof MlException wrapper && wrapper.mlName().endsWith("Fun.Finally_raised")) {
            return wrapper.mlSize() == 1 && wrapper.mlField(0) instanceof Throwable cause
                    ? "Fun.Finally_raised: " + toText(cause)
                    : null;
        }
        return null;
    }

    /** OCaml does not know where the construct ends, and adds a fixed width. */
    private static String located(MlException.WithPlace exception, int width, String what) {
        Block place = exception.place;
        long column = (Long) place.mlField(2);
        return "File \"" + place.mlField(0) + "\", line " + place.mlField(1) + ", characters " + column + "-"
                + (column + width) + ": " + what;
    }

    private static String constructed(Throwable thrown, boolean escape) {
        if (!(thrown instanceof MlException exception)) {
            return thrown.toString();
        }
        Block fields = exception instanceof MlException.WithPlace placed ? placed.place : exception;
        StringBuilder text = new StringBuilder(Program.current()
                .exceptionNames
                .getOrDefault(exception.getClass().getName(), exception.mlName()));
        for (int index = 0; index < fields.mlSize(); index++) {
            text.append(index == 0 ? "(" : ", ").append(field(Primitives.widen(fields.mlField(index)), escape));
        }
        return text.append(fields.mlSize() > 0 ? ")" : "").toString();
    }

    /** OCaml has no types at run time, so it shows what is an immediate there as a number and a block as nothing. */
    private static String field(@Nullable Object value, boolean escape) {
        if (value instanceof String || value instanceof char[]) {
            String text = value instanceof char[] bytes ? new String(bytes) : (String) value;
            return '"' + (escape ? Escapes.string(text) : text) + '"';
        }
        if (value instanceof Double number) {
            return Numbers.stringOfFloat(number);
        }
        if (value instanceof Character c) {
            return Integer.toString(c);
        }
        if (value instanceof Boolean truth) {
            return truth ? "1" : "0";
        }
        if (value instanceof Data data && data.mlSize() == 0) {
            return Integer.toString(data.mlTag());
        }
        return value instanceof Long ? value.toString() : "_";
    }
}
