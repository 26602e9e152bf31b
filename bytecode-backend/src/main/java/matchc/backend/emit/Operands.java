package matchc.backend.emit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmType;
import matchc.backend.layout.Conversions;
import matchc.backend.layout.VarTypes;
import matchc.backend.link.Constants;
import matchc.backend.link.Linker;
import ocse.analysis.FlowGraph;
import ocse.collections.IntMap;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Constructor;
import ocse.ir.Expr;
import ocse.ir.Term;
import ocse.ir.Type;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Pushes the operands of one function, converted to what each use wants. A variable that is cast and used again is
 * stored back in its slot, so that later uses on the same path need no cast.
 */
final class Operands {
    final Code code;
    final Linker linker;
    final VarTypes types;
    final Conversions conversions;

    final Locals locals;
    private final FlowGraph graph;
    private final Trees trees;

    /** For each variable and class, how many steps want the one as the other. */
    private final Map<List<Object>, Integer> demand = new HashMap<>();

    /** The narrower class that some variables have in their slots at this point, by id. */
    IntMap<JvmType> narrowed = IntMap.empty();

    Operands(Code code, Linker linker, FlowGraph graph, VarTypes types, Trees trees, Locals locals) {
        this.code = code;
        this.linker = linker;
        this.graph = graph;
        this.types = types;
        this.trees = trees;
        this.locals = locals;
        conversions = new Conversions(code, linker.layouts);
        for (int node = 0; node < graph.size(); node++) {
            if (graph.term(node) instanceof Term.Continue step) {
                if (step.expr() instanceof Expr.Load load) {
                    countDemand(load.object(), load.constructor());
                } else if (step.expr() instanceof Expr.Store store) {
                    countDemand(store.object(), store.constructor());
                }
            }
        }
    }

    void push(Atom atom, JvmType wanted) {
        if (atom instanceof Constant constant) {
            Constants.push(code, linker, constant, wanted);
            return;
        }
        Var variable = (Var) atom;
        int definition = trees.definition(variable);
        if (definition >= 0) {
            int outerLine = code.line();
            code.line(graph.cont(definition).position().line());
            JvmType type = types.of(variable).isVoid() ? JvmType.VOID : wanted;
            evaluate(((Term.Continue) graph.term(definition)).expr(), types.annotationOf(variable), type);
            conversions.convert(type, wanted);
            code.line(outerLine);
        } else if (!wanted.isVoid()) {
            load(variable, wanted);
        }
    }

    void push(List<Atom> atoms, List<JvmType> wanted) {
        for (int index = 0; index < atoms.size(); index++) {
            push(atoms.get(index), wanted.get(index));
        }
    }

    /** Pushes a value as the reference that it is or, failing that, in a box. */
    void pushObject(Atom atom) {
        push(atom, JvmType.OBJECT);
    }

    /**
     * Runs an expression that gives at most one value.
     *
     * @param annotation what is known of that value
     */
    void evaluate(Expr expr, Type annotation, JvmType wanted) {
        conversions.convert(expr.accept(new Expressions(this, annotation, wanted)), wanted);
    }

    /** The expression that will be evaluated in place of an operand, if any. */
    @Nullable
    Expr nested(Atom atom) {
        int definition = atom instanceof Var variable ? trees.definition(variable) : -1;
        return definition < 0 ? null : ((Term.Continue) graph.term(definition)).expr();
    }

    private void load(Var variable, JvmType wanted) {
        JvmType declared = types.of(variable);
        JvmType narrower = narrowed.get(variable.id());
        code.load(declared, locals.slot(variable));
        if (narrower != null && linker.layouts.isSubtype(narrower, wanted)) {
            return;
        }
        conversions.convert(declared, wanted);
        if (!wanted.equals(declared) && linker.layouts.isSubtype(wanted, declared) && isWantedAgain(variable, wanted)) {
            code.op(Opcodes.DUP);
            code.store(wanted, locals.slot(variable));
            narrowed = narrowed.put(variable.id(), wanted);
        }
    }

    private boolean isWantedAgain(Var variable, JvmType wanted) {
        Integer steps = demand.get(List.of(variable, wanted));
        return steps == null ? trees.uses(variable) > 2 : steps > 1;
    }

    private void countDemand(Atom object, Constructor constructor) {
        if (object instanceof Var) {
            List<Object> key =
                    List.of(object, linker.layouts.shapeOf(constructor).type());
            demand.put(key, demand.getOrDefault(key, 0) + 1);
        }
    }
}
