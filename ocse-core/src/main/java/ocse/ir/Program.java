package ocse.ir;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Functions, with the data types and primitives that they use.
 *
 * @param functions by name, in the order given
 */
public record Program(List<DataType> types, List<Primitive> primitives, Map<String, Function> functions) {
    public Program {
        types = List.copyOf(types);
        primitives = List.copyOf(primitives);
        functions = Collections.unmodifiableMap(new LinkedHashMap<>(functions));
    }

    public static Program of(List<DataType> types, List<Primitive> primitives, Collection<Function> functions) {
        Map<String, Function> byName = new LinkedHashMap<>();
        for (Function function : functions) {
            if (byName.put(function.name(), function) != null) {
                throw new IllegalArgumentException("two functions are named " + function.name());
            }
        }
        return new Program(types, primitives, byName);
    }

    public Function function(String name) {
        Function function = functions.get(name);
        if (function == null) {
            throw new IllegalArgumentException("no function is named " + name);
        }
        return function;
    }

    public Program withFunctions(Collection<Function> others) {
        return of(types, primitives, others);
    }

    /** Rewrites each function. A failure comes out as a {@link FunctionFailure}. */
    public Program mapFunctions(UnaryOperator<Function> rewrite) {
        List<Function> rewritten = new ArrayList<>(functions.size());
        for (Function function : functions.values()) {
            try {
                rewritten.add(rewrite.apply(function));
            } catch (RuntimeException failure) {
                throw new FunctionFailure(function.name(), failure);
            }
        }
        return withFunctions(rewritten);
    }
}
