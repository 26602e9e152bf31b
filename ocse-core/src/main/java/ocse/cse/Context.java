package ocse.cse;

import java.util.HashMap;
import java.util.Map;
import ocse.analysis.ProgramEffects;
import ocse.cases.Scales;
import ocse.ir.Primitive;
import ocse.ir.Program;

/** What the functions of one program share while it is rewritten. */
record Context(
        Program program, Variant variant, ProgramEffects effects, Scales scales, Map<String, Primitive> primitives) {
    static Context of(Program program, Variant variant) {
        Map<String, Primitive> primitives = new HashMap<>();
        for (Primitive primitive : program.primitives()) {
            primitives.put(primitive.name(), primitive);
        }
        return new Context(program, variant, ProgramEffects.of(program), new Scales(program), primitives);
    }
}
