package matchc.backend.layout;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.backend.jvm.JvmType;
import matchc.target.Builtin;
import matchc.target.Operator;
import matchc.target.Representation;
import matchc.target.Standard;
import ocse.analysis.FlowGraph;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Type;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * The annotation that decides how each variable of a function is held. It differs from the variable's own in two
 * cases. One annotated {@code any} takes the type of all that flows into it, if that is one type. And a scalar that
 * arrives in a box stays in it, if it would be boxed again.
 */
public final class VarTypes {
    private final Layouts layouts;
    private final Members members;
    private final Map<String, Function> functions;
    private final FlowGraph graph;
    private final @Nullable Type[] types;

    public VarTypes(FlowGraph graph, Map<String, Function> functions, Layouts layouts, Members members) {
        this.layouts = layouts;
        this.members = members;
        this.functions = functions;
        this.graph = graph;
        types = new Type[graph.function().varLimit()];
        BitSet open = annotate();
        keepBoxes();
        for (boolean changed = !open.isEmpty(); changed; ) {
            changed = false;
            for (int node = 0; node < graph.size(); node++) {
                changed |= graph.term(node) instanceof Term.Continue step && flow(step, open);
            }
        }
    }

    public Type annotationOf(Atom atom) {
        Type type = known(atom);
        // A variable that only undefined values reach needs no slot, just as unit does not.
        return type != null ? type : atom instanceof Var ? Type.UNIT : atom.type();
    }

    public JvmType of(Atom atom) {
        return layouts.typeOf(annotationOf(atom));
    }

    /** The array annotation for elements with this one. */
    public static Type arrayOf(Type element) {
        return Representation.mayBeScalar(element)
                ? Type.ANY
                : Standard.arrayOf(element).annotation();
    }

    private BitSet annotate() {
        BitSet open = new BitSet();
        for (int node = 0; node < graph.size(); node++) {
            for (Var parameter : graph.cont(node).parameters()) {
                if (node > 0 && parameter.type().equals(Type.ANY)) {
                    open.set(parameter.id());
                } else {
                    types[parameter.id()] = parameter.type();
                }
            }
        }
        return open;
    }

    /** What is known so far: null for a variable that nothing has reached, and for a value that is never looked at. */
    private @Nullable Type known(Atom atom) {
        if (atom instanceof Var variable) {
            return types[variable.id()];
        }
        return atom instanceof Constant.Undefined ? null : atom.type();
    }

    private boolean flow(Term.Continue step, BitSet open) {
        boolean changed = false;
        Label handler = step.handler();
        if (handler != null && graph.node(handler) >= 0) {
            changed = join(graph.function().cont(handler).parameters().get(0), Standard.EXCEPTION.annotation(), open);
        }
        int next = graph.node(step.next());
        List<Var> parameters = next < 0 ? List.of() : graph.cont(next).parameters();
        for (int index = 0; index < parameters.size(); index++) {
            if (open.get(parameters.get(index).id())) {
                changed |= join(parameters.get(index), resultOf(step.expr(), index), open);
            }
        }
        return changed;
    }

    private boolean join(Var variable, @Nullable Type incoming, BitSet open) {
        Type before = types[variable.id()];
        if (incoming == null || !open.get(variable.id())) {
            return false;
        }
        types[variable.id()] = before == null ? incoming : before.join(incoming);
        return !Objects.equals(before, types[variable.id()]);
    }

    private @Nullable Type resultOf(Expr expr, int index) {
        if (expr instanceof Expr.Values values) {
            return known(values.operands().get(index));
        } else if (expr instanceof Expr.Literal literal) {
            return known(literal.value());
        } else if (expr instanceof Expr.Construct construct) {
            return construct.constructor().type();
        } else if (expr instanceof Expr.Load load) {
            return load.field().type();
        } else if (expr instanceof Expr.Call call) {
            Function callee = functions.get(call.function());
            return callee == null ? Type.ANY : callee.header().result();
        } else if (expr instanceof Expr.Closure) {
            return Standard.FUNCTION.annotation();
        } else if (expr instanceof Expr.Operation operation) {
            return resultOf(operation);
        } else if (expr instanceof Expr.Lookup lookup) {
            Type joined = null;
            for (List<Constant> cell : lookup.cells()) {
                Type type = known(cell.get(index));
                joined = type == null ? joined : joined == null ? type : joined.join(type);
            }
            return joined;
        }
        return Type.ANY;
    }

    private Type resultOf(Expr.Operation operation) {
        Operator operator = Operator.of(operation.primitive());
        if (operator == Builtin.ARRAY_GET || operator == Builtin.ARRAY_PEEK) {
            Standard element =
                    Standard.elementOf(annotationOf(operation.operands().get(0)));
            if (element != Standard.ANY) {
                return element.annotation();
            }
        }
        return operation.primitive().results().get(0);
    }

    private void keepBoxes() {
        BitSet boxedAgain = new BitSet();
        for (int node = 0; node < graph.size(); node++) {
            if (graph.term(node) instanceof Term.Continue step) {
                List<Atom> operands = step.operands();
                for (int index = 0; index < operands.size(); index++) {
                    if (operands.get(index) instanceof Var variable
                            && isWorthABox(variable)
                            && boxes(step.expr(), index)) {
                        boxedAgain.set(variable.id());
                    }
                }
            }
        }
        for (int node = 1; node < graph.size(); node++) {
            int[] sources = graph.predecessors(node);
            List<Var> parameters = graph.cont(node).parameters();
            if (sources.length == 1 && parameters.size() == 1 && graph.term(sources[0]) instanceof Term.Continue step) {
                Var variable = parameters.get(0);

                if (boxedAgain.get(variable.id()) && givesBox(step.expr())) {
                    types[variable.id()] = Type.ANY;
                }
            }
        }
    }

    /** Boxing the other scalars allocates nothing, or seldom does. */
    private static boolean isWorthABox(Var variable) {
        return variable.type().equals(Type.INT) || variable.type().equals(Type.FLOAT);
    }

    private boolean boxes(Expr expr, int operand) {
        if (expr instanceof Expr.Construct construct) {
            Shape shape = layouts.shapeOf(construct.constructor());
            return shape.kind() == Shape.Kind.FIELDS
                    && shape.fields().get(operand).type().isReference();
        }
        if (expr instanceof Expr.Call call) {
            return members.methodOf(call.function()).parameters().get(operand).isReference();
        }
        return expr instanceof Expr.Apply;
    }

    private boolean givesBox(Expr expr) {
        if (expr instanceof Expr.Load load) {
            Shape shape = layouts.shapeOf(load.constructor());
            return shape.kind() != Shape.Kind.REF
                    && shape.fields().get(load.index()).type().isReference();
        }
        if (expr instanceof Expr.Call call) {
            return members.methodOf(call.function()).result().isReference();
        }
        return expr instanceof Expr.Apply;
    }
}
