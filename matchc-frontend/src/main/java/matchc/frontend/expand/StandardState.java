package matchc.frontend.expand;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import matchc.frontend.expand.declare.Global;
import matchc.frontend.expand.lift.Meaning;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Named;
import matchc.frontend.types.Predefined;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Type;

/**
 * Keeps one copy of each top-level value of the standard library that has an identity, such as {@code Format.std_formatter},
 * among programs that were compiled apart. A program reads the global of a library that has the value. If none has, it makes
 * the value, and takes in its place what another program may have given to the runtime's {@code SharedState}.
 */
final class StandardState {
    private static final String FIRST =
            "lib/SharedState.first(Ljava/lang/Object;Ljava/lang/String;Ljava/lang/Object;)Ljava/lang/Object;";

    private final Context context;
    private final Set<Binder> shared = new HashSet<>();

    StandardState(Context context) {
        this.context = context;
    }

    /** Tells whether a library has all that a statement of the standard library defines. */
    boolean importAll(Statement statement) {
        boolean all = !statement.declared().isEmpty();
        for (Named declared : statement.declared()) {
            if (declared instanceof Binder binder
                    && context.definitions.meaning(binder) instanceof Meaning.Stored stored
                    && hasIdentity(stored.global())
                    && !comesFromRuntime(statement)) {
                boolean imported = context.links.linkStandard(stored.global());
                all &= imported;
                if (!imported && !context.links.isModular()) {
                    shared.add(binder);
                }
            } else {
                all = false;
            }
        }
        return all;
    }

    private static boolean hasIdentity(Global global) {
        return !global.type().isScalar() && !List.of(Type.STRING, Type.UNIT).contains(global.type());
    }

    /** As {@code stdout} does, which is one value anyway. */
    private static boolean comesFromRuntime(Statement statement) {
        return statement.expressions().get(0) instanceof TypedExpr.Apply call
                && call.function() instanceof TypedExpr.Primitive
                && call.arguments().get(0).type().is(Predefined.UNIT);
    }

    /** What to store in a global, given the value of its definition. */
    Atom toStore(Body body, Binder binder, Global global, Atom value) {
        if (!shared.contains(binder)) {
            return value;
        }
        Atom name = new Constant.Text((context.exact ? "exact " : "") + global.name());
        Atom caller = new Constant.Nullary(context.types.marker());
        Expr first = body.primitives.method(FIRST, global.type(), Effects.UNKNOWN, List.of(caller, name, value));
        return body.code.hold(first);
    }
}
