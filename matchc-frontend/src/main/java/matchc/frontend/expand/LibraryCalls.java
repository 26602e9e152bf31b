package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.frontend.expand.lift.Lambda;
import matchc.frontend.typed.TypedExpr;
import matchc.target.Attribute;
import matchc.target.MethodName;
import ocse.ir.Atom;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Header;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Type;
import ocse.ir.Var;

/**
 * The two ends of a call from one compilation to another. A function of a library becomes a stub that calls its method. A
 * function of the program whose public method converts values for Java gets a second entry, which converts nothing.
 */
final class LibraryCalls {
    private static final String ENTRY = "$ml";

    private final Context context;
    private final List<Function> stubs = new ArrayList<>();

    LibraryCalls(Context context) {
        this.context = context;
    }

    /** Makes a stub for a function, unless it must be expanded from its source. */
    boolean addStub(Lambda lambda) {
        String address = context.links.methodOf(lambda);
        // A library that does not know of disguised arrays counts on the classes of those that it is given.
        if (address == null || context.disguises.fillsArrays()) {
            return false;
        }
        Type result = context.types.annotation(
                Body.arrow(lambda.levels().get(lambda.arity() - 1).type()).result());
        String source = "<" + lambda.span().file().name() + ">";
        FunctionBuilder out = new FunctionBuilder(
                new Header(lambda.name(), result, false, Header.Inlining.ALWAYS, source, Attribute.SYNTHETIC.alone()));
        List<Var> parameters = new ArrayList<>();
        for (TypedExpr.Function level : lambda.levels()) {
            parameters.add(out.variable(
                    "", context.types.annotation(Body.arrow(level.type()).parameter())));
        }
        List<Atom> operands = new ArrayList<>(parameters);
        operands.removeIf(operand -> operand.type().equals(Type.UNIT));
        MethodName method = MethodName.parse(address);
        // They differ if the arguments come in an array, or if this program has made a weak type variable `unit`.
        if (operands.size() != parameterCount(method)) {
            return false;
        }
        Expr call = context.primitives.staticMethod(method, false, result, Effects.UNKNOWN, operands);
        out.define(out.entry(), parameters, new Term.Continue(out.tail(), call));
        stubs.add(out.build());
        return true;
    }

    private static int parameterCount(MethodName method) {
        String parameters = method.descriptor().substring(1, method.descriptor().indexOf(')'));
        return parameters.replaceAll("L[^;]*;", "L").replace("[", "").length();
    }

    /** Adds the stubs and the entries, which come last since nothing that passes through them is to be converted. */
    Program finish(Program program) {
        List<Function> functions = new ArrayList<>(program.functions().values());
        for (Function function : program.functions().values()) {
            String name = function.name();
            if (Attribute.MODULE.isIn(function.header().attributes())
                    && !function.header().exported()
                    && context.links.offerThrough(name, name + ENTRY)) {
                functions.add(entry(function));
            }
        }
        functions.addAll(stubs);
        return program.withFunctions(functions);
    }

    private static Function entry(Function function) {
        Header header = function.header();
        Map<String, String> attributes = new HashMap<>(header.attributes());
        Attribute.SYNTHETIC.put(attributes);
        FunctionBuilder out = new FunctionBuilder(new Header(
                header.name() + ENTRY, header.result(), true, Header.Inlining.NEVER, header.source(), attributes));
        List<Var> parameters = new ArrayList<>();
        for (Var parameter : function.parameters()) {
            parameters.add(out.variable(parameter.name(), parameter.type()));
        }
        Expr call = new Expr.Call(header.name(), List.copyOf(parameters));
        out.define(out.entry(), parameters, new Term.Continue(out.tail(), call));
        return out.build();
    }
}
