package matchc.bench.workload;

import java.util.List;

/** A variant type, with its constructors in the order of their tags. */
public record Variant(String name, List<Constructor> constructors) {
    /** The name of the one type that is no variant. */
    public static final String INT = "int";

    public Variant {
        constructors = List.copyOf(constructors);
    }

    /**
     * One constructor.
     *
     * @param name unique in the workload
     * @param fields the names of their types
     */
    public record Constructor(String name, List<String> fields) {
        public Constructor {
            fields = List.copyOf(fields);
        }
    }

    public int tag(String constructor) {
        for (int tag = 0; tag < constructors.size(); tag++) {
            if (constructors.get(tag).name().equals(constructor)) {
                return tag;
            }
        }
        throw new IllegalArgumentException(name + " has no constructor " + constructor);
    }

    public List<String> fields(String constructor) {
        return constructors.get(tag(constructor)).fields();
    }
}
