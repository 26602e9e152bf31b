package ocse;

import java.util.Map;
import ocse.ir.Constructor;
import ocse.ir.Function;
import ocse.ir.Primitive;

/** What a program declares, by name. */
record Declarations(
        Map<String, Constructor> constructors, Map<String, Primitive> primitives, Map<String, Function> functions) {}
