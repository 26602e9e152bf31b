package matchc.backend.lower;

import java.util.List;
import matchc.backend.layout.Synthetic;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Primitive;
import ocse.ir.Term;
import ocse.ir.Type;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/** Builds a straight run of conts, from a given label on. */
public final class Steps {
    private final FunctionBuilder builder;
    private final Position position;
    private Label label;
    private List<Var> parameters;

    public Steps(FunctionBuilder builder, Label start, List<Var> parameters, Position position) {
        this.builder = builder;
        this.position = position;
        this.parameters = parameters;
        label = start;
    }

    /** Evaluates an expression that gives one value. */
    public Var bind(Type type, Expr expr) {
        return bind(type, expr, null);
    }

    public Var bind(Type type, Expr expr, @Nullable Label handler) {
        Var variable = builder.variable("", type);
        bind(List.of(variable), expr, handler);
        return variable;
    }

    /** Evaluates an expression into new variables of the same types as some others. */
    List<Var> bindLike(List<Var> models, Expr expr, @Nullable Label handler) {
        List<Var> variables = models.stream()
                .map(model -> builder.variable(model.name(), model.type()))
                .toList();
        bind(variables, expr, handler);
        return variables;
    }

    public void bind(List<Var> variables, Expr expr) {
        bind(variables, expr, null);
    }

    private void bind(List<Var> variables, Expr expr, @Nullable Label handler) {
        Label next = builder.label();
        end(new Term.Continue(next, expr, handler));
        label = next;
        parameters = variables;
    }

    public void run(Primitive primitive, Atom... operands) {
        bind(List.of(), operation(primitive, operands));
    }

    public void end(Term term) {
        builder.define(label, new Cont(parameters, term, position));
    }

    public Var newPack(int size) {
        return bind(Synthetic.PACK, operation(Synthetic.PACK_NEW, Constant.of(size), Constant.UNIT));
    }

    /** Makes an array of the values, one step for each. */
    public Var pack(List<Atom> values) {
        Var pack = newPack(values.size());
        for (int index = 0; index < values.size(); index++) {
            put(pack, index, values.get(index));
        }
        return pack;
    }

    public void put(Var pack, int index, Atom value) {
        run(Synthetic.PACK_SET, pack, Constant.of(index), value);
    }

    public void get(Var pack, int index, Var variable) {
        bind(List.of(variable), operation(Synthetic.PACK_GET, pack, Constant.of(index)));
    }

    public static Expr operation(Primitive primitive, Atom... operands) {
        return new Expr.Operation(primitive, List.of(operands));
    }
}
