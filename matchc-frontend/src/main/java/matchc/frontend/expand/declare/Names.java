package matchc.frontend.expand.declare;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out names that are readable and distinct. No ML name ends in a dollar sign and a number. */
public final class Names {
    private final Map<String, Integer> uses = new HashMap<>();
    private final Set<String> plain = new HashSet<>();

    /** The name itself the first time, and a numbered one after that. */
    public String fresh(String wanted) {
        return plain.add(wanted) ? wanted : numbered(wanted);
    }

    /** A numbered name, which leaves the plain one to a later definition. */
    public String numbered(String wanted) {
        return wanted + "$" + uses.merge(wanted, 1, Integer::sum);
    }
}
