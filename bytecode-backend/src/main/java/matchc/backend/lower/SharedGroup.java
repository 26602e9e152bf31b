package matchc.backend.lower;

import java.util.List;
import matchc.backend.layout.Lowered;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Header;
import ocse.ir.Position;
import ocse.ir.Term;
import ocse.ir.Type;
import ocse.ir.Var;

/** Shared values that are built together and refer only to each other, and the function that builds them. */
public final class SharedGroup {
    /** No name from ML begins with a dollar sign. */
    private static final String NAME = "$values";

    /** One method stores the fields of a group, in at most 16 bytes each, and must stay under the JIT's limit. */
    private static final int MAX_FIELDS = 480;

    private final FunctionBuilder builder;
    private final Steps steps;
    private int fields;

    SharedGroup(int number) {
        builder = new FunctionBuilder(Header.exported(NAME + number, Type.UNIT));
        steps = new Steps(builder, builder.entry(), List.of(), Position.NONE);
    }

    /** Whether a function is that of a group. Nothing calls it: it is to run before one of its values is first read. */
    public static boolean isBuilder(Function function) {
        return function.name().startsWith(NAME);
    }

    boolean isEmpty() {
        return fields == 0;
    }

    boolean hasRoomFor(Expr.Construct value) {
        return fields + value.operands().size() <= MAX_FIELDS;
    }

    boolean isHalfFull() {
        return fields > MAX_FIELDS / 2;
    }

    /** Adds a value whose operands are constants or earlier results of this method. */
    Atom add(int number, Expr.Construct value) {
        Type type = value.constructor().type();
        Var variable = steps.bind(type, value);
        steps.run(new Lowered(Lowered.Kind.SET_SHARED, number, type).primitive(), variable);
        fields += value.operands().size();
        return variable;
    }

    Function finish() {
        steps.end(Term.jump(builder.tail(), List.<Atom>of(Constant.UNIT)));
        return builder.build();
    }
}
