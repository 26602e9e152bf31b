package matchc.explain.outline;

import java.util.HashMap;
import java.util.Map;
import ocse.analysis.ProgramEffects;
import ocse.ir.DataType;
import ocse.ir.Program;
import ocse.ir.Type;

/** A whole program at some point, with what is worked out once for all its functions. */
public record Snapshot(Program program, ProgramEffects effects, Map<Type, DataType> types) {
    public static Snapshot of(Program program) {
        Map<Type, DataType> types = new HashMap<>();
        program.types().forEach(type -> types.put(type.type(), type));
        return new Snapshot(program, ProgramEffects.of(program), types);
    }
}
