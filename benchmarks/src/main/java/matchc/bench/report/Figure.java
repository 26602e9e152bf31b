package matchc.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import matchc.bench.contender.Missing;

/** A measurement, or the reason that there is none. */
public sealed interface Figure {
    /** A number. */
    record Measured(double value) implements Figure {}

    /** No number. */
    record Lacking(Missing reason) implements Figure {}

    /** Whole from 100 up, with three digits from 1 up, and with two decimals below. */
    static String format(double value) {
        double rounded = BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
        return String.format(Locale.ROOT, rounded >= 100 ? "%,.0f" : rounded >= 10 ? "%.1f" : "%.2f", value);
    }
}
