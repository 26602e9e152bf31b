package matchc.backend.emit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.Target;
import matchc.backend.layout.Scope;
import matchc.backend.layout.VarTypes;
import ocse.collections.IntMap;
import ocse.ir.Var;

/** Writes a method's {@code LocalVariableTable}: an entry for each stretch of code over which a variable is shown. */
final class VariableTable {
    private record Start(Target target, int offset) {}

    private final Code code;
    private final VarTypes types;
    private final Locals locals;
    private final Map<Var, Start> open = new LinkedHashMap<>();

    VariableTable(Code code, VarTypes types, Locals locals) {
        this.code = code;
        this.types = types;
        this.locals = locals;
    }

    /** Says which variables are shown from a target on, which has just been marked. */
    void show(Target here, IntMap<Var> shown) {
        for (Var variable : List.copyOf(open.keySet())) {
            Start start = shown.contains(variable.id()) ? null : open.remove(variable);
            if (start != null && start.offset() < code.size()) {
                String name = Scope.ofMembers("").claim(variable.name());
                code.variable(name, types.of(variable), locals.slot(variable), start.target(), here);
            }
        }
        for (Var variable : shown.values()) {
            if (locals.has(variable) && !open.containsKey(variable)) {
                open.put(variable, new Start(here, code.size()));
            }
        }
    }

    /** Ends all stretches after the code so far. */
    void close() {
        if (!open.isEmpty()) {
            Target end = new Target();
            code.mark(end);
            show(end, IntMap.empty());
        }
    }
}
