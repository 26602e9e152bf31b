package matchc.backend.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import matchc.target.Attribute;
import matchc.target.Standard;
import ocse.ir.Atom;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Type;
import ocse.ir.Var;
import ocse.rewrite.UnusedFunctions;

/**
 * A closure gets its numbers in boxes. Where its function would box one of them again, the closure is given a {@linkplain
 * Variants variant} that passes on the box which it got. Parser combinators hand their position on in this way.
 *
 * <pre>
 * before:  closure bind(p)        bind(p, at: int):  apply(p, at)
 * after:   closure bind$box(p)    bind$box(p, box):  at: int = box; apply(p, box)
 * </pre>
 *
 * Leaves undone: a number that the closure captures, or passes to a known function.
 */
final class KeepBoxes {
    /** The most conts of a function that is copied. In a larger one, a box is a small part of the work. */
    private static final int MAX_SIZE = 60;

    private record Use(String function, int captured) {}

    private final Program program;
    private final Map<Use, String> chosen = new HashMap<>();
    private final List<Function> variants = new ArrayList<>();

    private KeepBoxes(Program program) {
        this.program = program;
    }

    static Program run(Program program) {
        KeepBoxes pass = new KeepBoxes(program);
        List<Function> functions = new ArrayList<>();
        for (Function function : program.functions().values()) {
            functions.add(pass.redirect(function));
        }
        for (int index = 0; index < pass.variants.size(); index++) {
            functions.add(pass.redirect(pass.variants.get(index)));
        }
        return pass.variants.isEmpty() ? program : UnusedFunctions.drop(program.withFunctions(functions));
    }

    private Function redirect(Function function) {
        FunctionBuilder out = FunctionBuilder.editing(function);
        function.conts().forEach((label, cont) -> {
            if (cont.term() instanceof Term.Continue step && step.expr() instanceof Expr.Closure closure) {
                String name = chosen.computeIfAbsent(
                        new Use(closure.function(), closure.operands().size()), this::choose);
                if (!name.equals(closure.function())) {
                    Expr redirected = new Expr.Closure(name, closure.operands());
                    out.define(label, cont.withTerm(new Term.Continue(step.next(), redirected, step.handler())));
                }
            }
        });
        return out.build();
    }

    private String choose(Use use) {
        Function function = program.function(use.function());
        if (function.conts().size() > MAX_SIZE) {
            return use.function();
        }
        Set<Atom> boxed = new HashSet<>();
        for (Cont cont : function.conts().values()) {
            if (cont.term() instanceof Term.Continue step) {
                mapBoxed(step.expr(), atom -> {
                    boxed.add(atom);
                    return atom;
                });
            }
        }
        List<Var> numbers = function.parameters().stream()
                .skip(use.captured())
                .filter(each -> boxed.contains(each)
                        && (each.type().equals(Type.INT) || each.type().equals(Type.FLOAT)))
                .toList();
        if (numbers.isEmpty()) {
            return use.function();
        }
        String name = use.function() + "$box" + use.captured();
        variants.add(withBoxes(Variants.copy(function, name, function.header().result()), numbers));
        return name;
    }

    private static Function withBoxes(Function function, List<Var> numbers) {
        FunctionBuilder out = FunctionBuilder.editing(function);
        Map<Atom, Var> boxes = new HashMap<>();
        numbers.forEach(number -> boxes.put(number, out.variable(number.name(), Type.ANY)));
        function.conts().forEach((label, cont) -> {
            if (cont.term() instanceof Term.Continue step) {
                Expr expr = mapBoxed(step.expr(), atom -> boxes.containsKey(atom) ? boxes.get(atom) : atom);
                out.define(label, cont.withTerm(new Term.Continue(step.next(), expr, step.handler())));
            }
        });
        Cont entry = out.cont(out.entry());
        Label body = out.add(entry.withParameters(numbers));
        List<Var> parameters = entry.parameters().stream()
                .map(parameter -> boxes.getOrDefault(parameter, parameter))
                .toList();
        List<Var> opened = numbers.stream().map(boxes::get).toList();
        out.define(out.entry(), new Cont(parameters, Term.jump(body, opened), entry.position()));
        return out.build();
    }

    /** Renames the operands that an expression takes in a box. */
    private static Expr mapBoxed(Expr expr, UnaryOperator<Atom> rename) {
        if (expr instanceof Expr.Construct construct
                && Attribute.CLASS.in(construct.constructor().attributes()) == null
                && !construct.constructor().type().equals(Standard.REF.annotation())) {
            List<Atom> operands = new ArrayList<>(construct.operands());
            for (int index = 0; index < operands.size(); index++) {
                if (construct.constructor().fields().get(index).type().equals(Type.ANY)) {
                    operands.set(index, rename.apply(operands.get(index)));
                }
            }
            return new Expr.Construct(construct.constructor(), operands);
        }
        return expr instanceof Expr.Apply ? expr.mapOperands(rename) : expr;
    }
}
