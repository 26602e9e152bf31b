package matchc.target;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A key in the attributes of a declaration, which reads and writes its value as a {@code T}. */
public abstract sealed class Attribute<T> {
    /** On a type, an exception, a function or a global: the module of its file. The library's have none. */
    public static final Attribute<String> MODULE = new Text("module");

    /**
     * On the same, and on a constructor: the name in ML with any inner modules, as in {@code M.insert}. A function or a
     * global has one only if it is top-level and not shadowed.
     */
    public static final Attribute<String> NAME = new Text("name");

    /** On a field or a global: its type. On an exported function: those of the parameters, then that of the result. */
    public static final Attribute<List<GenericType>> GENERIC = new Types("generic");

    /** On a type: its variables. */
    public static final Attribute<List<String>> PARAMETERS = new Words("parameters");

    /** On a type that is a record. */
    public static final Flag RECORD = new Flag("record");

    /** On a constructor that is the tag of a polymorphic variant: the number by which OCaml orders and hashes it. */
    public static final Attribute<Integer> HASH = new Rank("hash");

    /** On an exception: the name that {@code Printexc.to_string} shows. */
    public static final Attribute<String> PRINTED = new Text("printed");

    /** On an exception whose first field is a stamp, made each time that its declaration is evaluated. */
    public static final Flag LOCAL = new Flag("local");

    /** On the function that is a module's top level: its rank in the order of initialization. */
    public static final Attribute<Integer> INIT = new Rank("init");

    /** On the same: the modules that it names directly. */
    public static final Attribute<List<String>> NEEDS = new Words("needs");

    /** On a function that a pass has derived from another: the name of that one. */
    public static final Attribute<String> VARIANT_OF = new Text("variant.of");

    /** On a function: its variant for a chain of tail calls, which may return a failure or a bounce. */
    public static final Attribute<String> TAIL_ENTRY = new Text("tail.entry");

    /** On a function that repeats another's code, and that tools of coverage should therefore pass over. */
    public static final Flag SYNTHETIC = new Flag("synthetic");

    /** On a function that may return a failure. */
    public static final Flag FAILS = new Flag("fails");

    /** On a type of Java's and on its constructors: the internal name of the class, or of a constant's enum. */
    public static final Attribute<String> CLASS = new Text("class");

    /** On a constructor that is an enum constant of Java's: its name. */
    public static final Attribute<String> CONSTANT = new Text("constant");

    /** On a constructor of Java's whose one field is the object itself. */
    public static final Flag VIEW = new Flag("view");

    /** On a field of a record of Java's: the method that reads it. */
    public static final Attribute<String> ACCESSOR = new Text("accessor");

    /** On the same: the descriptor of the component. */
    public static final Attribute<String> DESCRIPTOR = new Text("descriptor");

    /** These three hold an {@link Operator.Call}. */
    static final Attribute<MethodName> METHOD = new Method("method");

    static final Flag INTERFACE = new Flag("interface");

    static final Attribute<String> ACCESS = new Text("access");

    /** This one holds an {@link Operator.Accessor}. */
    static final Attribute<MethodName> VIRTUAL = new Method("virtual");

    private final String key;

    private Attribute(String key) {
        this.key = key;
    }

    abstract T read(String text);

    String print(T value) {
        return value.toString();
    }

    public boolean isIn(Map<String, String> attributes) {
        return attributes.containsKey(key);
    }

    /** The value, or null if the attribute is absent. */
    public @Nullable T in(Map<String, String> attributes) {
        String text = attributes.get(key);
        return text == null ? null : read(text);
    }

    public T in(Map<String, String> attributes, T otherwise) {
        T value = in(attributes);
        return value == null ? otherwise : value;
    }

    public void put(Map<String, String> attributes, T value) {
        attributes.put(key, print(value));
    }

    public void remove(Map<String, String> attributes) {
        attributes.remove(key);
    }

    /** Attributes that hold this one alone. */
    public Map<String, String> of(T value) {
        return Map.of(key, print(value));
    }

    /** An attribute that is present or absent, and has no value. */
    public record Flag(String key) {
        public boolean isIn(Map<String, String> attributes) {
            return attributes.containsKey(key);
        }

        public void put(Map<String, String> attributes) {
            attributes.put(key, "");
        }

        /** Attributes that hold this one alone. */
        public Map<String, String> alone() {
            return Map.of(key, "");
        }
    }

    private static final class Text extends Attribute<String> {
        Text(String key) {
            super(key);
        }

        @Override
        String read(String text) {
            return text;
        }
    }

    private static final class Rank extends Attribute<Integer> {
        Rank(String key) {
            super(key);
        }

        @Override
        Integer read(String text) {
            return Integer.valueOf(text);
        }
    }

    private static final class Words extends Attribute<List<String>> {
        Words(String key) {
            super(key);
        }

        @Override
        List<String> read(String text) {
            return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
        }

        @Override
        String print(List<String> words) {
            return String.join(" ", words);
        }
    }

    private static final class Types extends Attribute<List<GenericType>> {
        Types(String key) {
            super(key);
        }

        @Override
        List<GenericType> read(String text) {
            return GenericText.read(text);
        }

        @Override
        String print(List<GenericType> types) {
            return GenericText.print(types);
        }
    }

    private static final class Method extends Attribute<MethodName> {
        Method(String key) {
            super(key);
        }

        @Override
        MethodName read(String text) {
            return MethodName.parse(text);
        }
    }
}
