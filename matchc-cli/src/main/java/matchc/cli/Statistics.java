package matchc.cli;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Program;
import ocse.ir.Term;

/** {@code --stats}: a table of the time of each pass and the size of the program that it left. */
final class Statistics {
    private static final double NANOS_PER_MILLISECOND = 1e6;

    private final StringBuilder table = new StringBuilder();
    private long totalNanos;

    Statistics() {
        row("pass", "ms", "functions", "conts", "branches", "switches", "tables", "loads");
    }

    void passEnded(String pass, long nanos, Optional<Program> program) {
        totalNanos += nanos;
        if (program.isEmpty()) {
            row(pass, milliseconds(nanos));
            return;
        }
        int conts = 0;
        int branches = 0;
        int switches = 0;
        int tables = 0;
        int loads = 0;
        for (Function function : program.get().functions().values()) {
            conts += function.conts().size();
            for (Cont cont : function.conts().values()) {
                branches += cont.term() instanceof Term.Branch ? 1 : 0;
                switches += cont.term() instanceof Term.Switch ? 1 : 0;
                if (cont.term() instanceof Term.Continue step) {
                    tables += step.expr() instanceof Expr.Lookup ? 1 : 0;
                    loads += step.expr() instanceof Expr.Load ? 1 : 0;
                }
            }
        }
        row(pass, milliseconds(nanos), program.get().functions().size(), conts, branches, switches, tables, loads);
    }

    /** The table with its total, and the size of the classes if there are any. */
    String finish(Map<String, byte[]> classes) {
        row("total", milliseconds(totalNanos));
        long bytes = 0;
        for (byte[] file : classes.values()) {
            bytes += file.length;
        }
        return table + (classes.isEmpty() ? "" : classes.size() + " classes, " + bytes + " bytes\n");
    }

    private void row(String pass, Object... cells) {
        table.append(String.format(Locale.ROOT, "%-20s", pass));
        for (Object cell : cells) {
            table.append(String.format(Locale.ROOT, " %9s", cell));
        }
        table.append('\n');
    }

    private static String milliseconds(long nanos) {
        return String.format(Locale.ROOT, "%.1f", nanos / NANOS_PER_MILLISECOND);
    }
}
