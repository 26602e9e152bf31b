package matchc.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import ocse.Soup;
import ocse.ir.Program;

/**
 * {@code --dump}: prints the IR after chosen passes, each under a comment that names the pass. A pass that runs more
 * than once is shown after its last run, so that one name gives one program that {@code matchc opt} can read.
 */
final class Dump {
    static final String EXPAND = "expand";
    static final String FINAL = "final";
    static final String ALL = "all";

    /** In a level, splitting happens inside online CSE, so its name means that pass. */
    private static final String SPLITTING = "split-joins";

    private static final String ONLINE_CSE = "online-cse";

    private final List<String> wanted;
    private final List<String> passes;
    private final int optimizerPasses;
    private final PrintStream out;
    private int ended;

    /** Takes all the passes that will leave a program, in order: those up to {@link #FINAL}, and the back end's. */
    Dump(List<String> wanted, List<String> optimizer, List<String> backEnd, PrintStream out) throws UsageError {
        passes = new ArrayList<>(optimizer);
        passes.addAll(backEnd);
        optimizerPasses = optimizer.size();
        Set<String> known = new LinkedHashSet<>(passes);
        known.addAll(List.of(FINAL, ALL));
        this.wanted = new ArrayList<>(wanted);
        if (!known.contains(SPLITTING) && known.contains(ONLINE_CSE)) {
            Collections.replaceAll(this.wanted, SPLITTING, ONLINE_CSE);
        }
        for (String name : this.wanted) {
            if (!known.contains(name)) {
                throw new UsageError(
                        "no pass called `" + name + "` runs here; --dump takes " + String.join(", ", known));
            }
        }
        this.out = out;
    }

    void passEnded(String pass, Program program) {
        boolean lastOfItsName = passes.lastIndexOf(pass) == ended++;
        if (wanted.contains(ALL)
                || (lastOfItsName && wanted.contains(pass))
                || (ended == optimizerPasses && wanted.contains(FINAL))) {
            out.print("// after " + pass + "\n" + Soup.print(program));
        }
    }
}
