package matchc.frontend.expand.declare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchc.frontend.expand.declare.Contents.Content;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.External;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.Subexpressions;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedModule;
import matchc.frontend.typed.TypedProgram;
import matchc.frontend.types.Named;
import matchc.frontend.types.Type;
import matchc.target.Standard;
import ocse.ir.Atom;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Region;
import org.jspecify.annotations.Nullable;

/**
 * Tells a {@code char array} from {@code bytes}. Both are a {@code char[]}, and OCaml orders and hashes them differently.
 *
 * <p>Where the type of a comparison or a hash allows nothing but {@code bytes}, that decides. Anywhere else it is generic:
 * it takes a {@code char[]} for an array unless the runtime has it marked. Marks are slow, so {@code bytes} get them only
 * in a program where they may come to a generic comparison. That saves time, and changes no answer.
 */
public final class CharArrays {
    /** The methods of the runtime that hash, each with its generic twin. */
    private static final Map<String, String> HASHING = Map.of(
            "lib/Hashing.hash", "lib/CharArrays.hash",
            "lib/Hashing.hashWithin", "lib/CharArrays.hashWithin",
            "lib/Table.create", "lib/CharArrays.create");

    private static final Set<String> ORDERING =
            Set.of("%poly.lt", "%poly.le", "%poly.gt", "%poly.ge", "%poly.min", "%poly.max", "%poly.compare");

    private static final Effects MARKING = Effects.writing(new Region("marks"));

    private final TypedProgram program;
    private final Contents contents = new Contents();
    private @Nullable Boolean marks;

    public CharArrays(TypedProgram program) {
        this.program = program;
    }

    /** Whether an {@code external}, used at this type, orders or hashes what may hold a {@code char array}. */
    public boolean mayMeetArrays(External external, Type type) {
        Type subject = subject(external, type);
        return subject != null && !Set.of(Content.BYTES).containsAll(contents.of(List.of(subject)));
    }

    /** The type of what an {@code external} orders or hashes, or null if it does neither. */
    private static @Nullable Type subject(External external, Type type) {
        if (!ORDERING.contains(external.target()) && !HASHING.containsKey(methodName(external))) {
            return null;
        }
        if (!methodName(external).endsWith(".create")) {
            return type;
        }
        Type table = type.expanded();
        while (table instanceof Type.Arrow arrow) {
            table = arrow.result().expanded();
        }
        return table.parts().get(0);
    }

    private static String methodName(External external) {
        return external.target().substring(0, Math.max(0, external.target().indexOf('(')));
    }

    /** The method to call for one that the library names. */
    public String method(External external, Type type) {
        String name = methodName(external);
        return mayMeetArrays(external, type)
                ? HASHING.get(name) + external.target().substring(name.length())
                : external.target();
    }

    /** Whether a value with this annotation must be marked when the library makes it or Java passes it. */
    public boolean needsMark(ocse.ir.Type annotation) {
        if (!annotation.equals(Standard.BYTES.annotation())) {
            return false;
        }
        if (marks == null) {
            marks = usesBytes() && bytesReachGenericCode();
        }
        return marks;
    }

    /** Marks new {@code bytes} if this program needs that, or when a client of it has asked. Gives them. */
    public Expr markNew(Primitives primitives, Atom bytes) {
        return needsMark(Standard.BYTES.annotation())
                ? mark(primitives, bytes)
                : primitives.method(
                        "lib/Chars.markIfAsked([C)[C", Standard.BYTES.annotation(), MARKING, List.of(bytes));
    }

    /** Has libraries mark their {@code bytes}. */
    public static Expr askForMarks(Primitives primitives) {
        return primitives.method("lib/CharArrays.askForMarks()V", ocse.ir.Type.UNIT, Effects.UNKNOWN, List.of());
    }

    /** Marks {@code bytes}, and gives them. Comparisons read all memory, so none is reused across this. */
    public static Expr mark(Primitives primitives, Atom bytes) {
        return primitives.method("lib/CharArrays.mark([C)[C", Standard.BYTES.annotation(), MARKING, List.of(bytes));
    }

    /** What the library makes for the user's code shows in the type of the function that the code names. */
    private boolean usesBytes() {
        List<Type> types = new ArrayList<>();
        for (TypedModule module : program.modules()) {
            for (Item item : module.library() ? List.<Item>of() : module.items()) {
                Subexpressions.all(item.statement()).forEach(expression -> types.add(expression.type()));
            }
        }
        return contents.of(types).contains(Content.BYTES);
    }

    private boolean bytesReachGenericCode() {
        Set<Named> generic = new HashSet<>();
        Set<Named> plain = new HashSet<>();
        for (TypedModule module : program.modules()) {
            for (Item item : module.items()) {
                List<Type> compared = new ArrayList<>();
                List<TypedExpr.Variable> uses = new ArrayList<>();
                for (TypedExpr expression : Subexpressions.all(item.statement())) {
                    if (expression instanceof TypedExpr.Primitive use && mayMeetArrays(use.external(), use.type())) {
                        compared.add(Objects.requireNonNull(subject(use.external(), use.type())));
                    } else if (expression instanceof TypedExpr.Variable use && !plain.contains(use.binder())) {
                        uses.add(use);
                    }
                }
                boolean compares = !compared.isEmpty() || uses.stream().anyMatch(use -> generic.contains(use.binder()));
                (compares ? generic : plain).addAll(item.statement().declared());
                if (compares && mayCompareBytes(item, compared, uses)) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Whether {@code bytes} may be among what a definition compares itself, or has compared by using a polymorphic
     * variable. A type variable that belongs to no such variable may stand for anything.
     */
    private boolean mayCompareBytes(Item item, List<Type> compared, List<TypedExpr.Variable> uses) {
        List<Type> subjects = new ArrayList<>(compared);
        List<Type> schemes = new ArrayList<>();
        for (TypedExpr.Variable use : uses) {
            if (!Contents.variables(List.of(use.binder().type())).isEmpty()) {
                subjects.add(use.type());
                schemes.add(use.binder().type());
            }
        }
        for (Named declared : item.statement().declared()) {
            if (declared instanceof Binder binder) {
                schemes.add(binder.type());
            }
        }
        Set<Content> held = contents.of(subjects);
        return held.contains(Content.BYTES)
                || held.contains(Content.HIDDEN)
                || !Contents.variables(schemes).containsAll(Contents.variables(compared));
    }
}
