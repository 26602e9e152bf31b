package matchc.backend.layout;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.target.Attribute;
import matchc.target.GenericType;
import matchc.target.Operator;
import matchc.target.Representation;
import matchc.target.Symbol;
import ocse.ir.Function;
import ocse.ir.Primitive;
import ocse.ir.Program;
import ocse.ir.Type;
import org.jspecify.annotations.Nullable;

/** The method of each function, and the field and the accessor of each global. */
public final class Members {
    /** Globals in one class. Each takes a few entries of its constant pool. */
    private static final int GLOBALS_PER_CLASS = 10_000;

    /**
     * A top-level value.
     *
     * @param accessor the public method that gives it, if it has a name in one of the user's modules
     */
    public record Global(
            Primitive getter, JvmField field, @Nullable Method accessor) {}

    private final Homes homes;
    private final Layouts layouts;
    private final Map<String, Method> methods = new HashMap<>();
    private final Map<String, Global> globals = new LinkedHashMap<>();
    private final Map<String, Global> imported = new HashMap<>();

    public Members(Program program, Homes homes, Layouts layouts) {
        this.homes = homes;
        this.layouts = layouts;
        // Public names that need no respelling are claimed first, so that nothing else takes them.
        Map<Primitive, Method> accessors = new HashMap<>();
        for (boolean plain : new boolean[] {true, false}) {
            for (Function function : program.functions().values()) {
                String name = publicName(function.header().attributes());
                if (name != null && Scope.isPlain(name) == plain) {
                    declare(function, name);
                }
            }
            for (Primitive primitive : program.primitives()) {
                String name = Operator.of(primitive) instanceof Operator.GetGlobal
                        ? publicName(primitive.attributes())
                        : null;
                if (name != null && Scope.isPlain(name) == plain) {
                    Home home = homes.of(primitive.attributes());
                    JvmType type = layouts.storedTypeOf(seenByJava(primitive));
                    accessors.put(primitive, Method.of(home.type(), home.claimMethod(name), type));
                }
            }
        }
        // Entries come next, so that their names are the same at every level.
        for (boolean entries : new boolean[] {true, false}) {
            for (Function function : program.functions().values()) {
                if (isEntry(function) == entries && !methods.containsKey(function.name())) {
                    declare(function);
                }
            }
        }
        declareGlobals(program, accessors);
    }

    /** A global that is declared as one of Java's arrays is held as one of ML's, and has that class in its accessor. */
    private static Type seenByJava(Primitive getter) {
        for (GenericType type : Attribute.GENERIC.in(getter.attributes(), List.of())) {
            if (type instanceof GenericType.Applied applied
                    && Representation.of(applied.annotation()) instanceof Representation.JavaClass) {
                return applied.annotation();
            }
        }
        return getter.results().get(0);
    }

    /** Whether Java's code is meant to call a function. */
    public static boolean isPublic(Function function) {
        return function.header().exported() && publicName(function.header().attributes()) != null;
    }

    /** Whether a function is there for the ML of other compilations to call, in place of one that converts for Java. */
    public static boolean isEntry(Function function) {
        return function.header().exported()
                && Attribute.SYNTHETIC.isIn(function.header().attributes());
    }

    /** Gives a method to a function that Java's code does not call. */
    public void declare(Function function) {
        String prefix = homes.of(function.header().attributes()).module() + ".";
        String name = function.name();
        declare(function, name.startsWith(prefix) ? name.substring(prefix.length()) : name);
    }

    public Method methodOf(String function) {
        return Objects.requireNonNull(methods.get(function), function);
    }

    public Global global(String name) {
        return Objects.requireNonNull(globals.getOrDefault(name, imported.get(name)), name);
    }

    /** Those that the program itself defines. */
    public List<Global> globals() {
        return List.copyOf(globals.values());
    }

    private static @Nullable String publicName(Map<String, String> attributes) {
        return Attribute.MODULE.isIn(attributes) ? Attribute.NAME.in(attributes) : null;
    }

    private void declare(Function function, String name) {
        Home home = homes.of(function.header().attributes());
        List<JvmType> parameters = layouts.parameterTypes(function);
        JvmType result = layouts.typeOf(function.header().result());
        methods.put(function.name(), new Method(home.type(), home.claimMethod(name), parameters, result));
    }

    private void declareGlobals(Program program, Map<Primitive, Method> accessors) {
        Scope names = Scope.ofMembers("");
        JvmType owner = JvmType.OBJECT;
        for (Primitive primitive : program.primitives()) {
            if (Operator.of(primitive) instanceof Operator.GetGlobal get) {
                String address = homes.linkage().imported().get(new Symbol(Symbol.Kind.GLOBAL, get.global()));
                if (address != null) {
                    imported.put(get.global(), new Global(primitive, Addresses.global(address), null));
                    continue;
                }
                if (globals.size() % GLOBALS_PER_CLASS == 0) {
                    owner = homes.library().claimHelper("Globals");
                }
                String name = get.global();
                JvmType type = layouts.storedTypeOf(primitive.results().get(0));
                globals.put(
                        name,
                        new Global(primitive, new JvmField(owner, names.claim(name), type), accessors.get(primitive)));
            }
        }
    }
}
