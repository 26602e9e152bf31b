package matchc.backend.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.target.Attribute;
import ocse.analysis.EntryPoints;
import ocse.analysis.Terms;
import ocse.ir.Atom;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Header;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Type;
import ocse.ir.Var;

/**
 * For the passes that change how functions call each other. A function's code moves to a <em>variant</em> with the new
 * convention, and the function becomes a <em>wrapper</em> that calls it, so that Java and closures see no change.
 */
final class Variants {
    private Variants() {}

    /** The header of a variant, which Java does not see. */
    static Header header(Function original, String name, Type result) {
        Header header = original.header();
        Map<String, String> attributes = new HashMap<>();
        String module = Attribute.MODULE.in(header.attributes());
        if (module != null) {
            Attribute.MODULE.put(attributes, module);
        }
        for (Attribute.Flag flag : List.of(Attribute.FAILS, Attribute.SYNTHETIC)) {
            if (flag.isIn(header.attributes())) {
                flag.put(attributes);
            }
        }
        Attribute.VARIANT_OF.put(attributes, Attribute.VARIANT_OF.in(header.attributes(), header.name()));
        return new Header(name, result, false, header.inlining(), header.source(), attributes);
    }

    /** A function's code under a variant's header. What it computes in order to return keeps its annotation. */
    static Function copy(Function original, String name, Type result) {
        FunctionBuilder out = FunctionBuilder.editing(original);
        Type before = original.header().result();
        original.conts().forEach((label, cont) -> {
            if (!result.equals(before)
                    && cont.term() instanceof Term.Continue step
                    && step.next().equals(original.tail())
                    && (step.expr() instanceof Expr.Load || step.expr() instanceof Expr.Operation)) {
                Var value = out.variable("", before);
                Label done = out.add(new Cont(List.of(value), Term.jump(out.tail(), value), cont.position()));
                out.define(label, cont.withTerm(new Term.Continue(done, step.expr(), step.handler())));
            }
        });
        return withHeader(out.build(), header(original, name, result));
    }

    /** A function that only calls another, with its own parameters and then some more arguments. */
    static Function wrapper(Function original, String callee, List<Atom> more, boolean hasLine) {
        FunctionBuilder out = FunctionBuilder.replacing(original);
        Term call = new Term.Continue(out.tail(), new Expr.Call(callee, append(original.parameters(), more)));
        Position position = hasLine ? original.cont(original.entry()).position() : Position.NONE;
        out.define(out.entry(), new Cont(original.parameters(), call, position));
        return out.build();
    }

    static Function withAttributes(Function function, Map<String, String> more) {
        Header header = function.header();
        Map<String, String> attributes = new HashMap<>(header.attributes());
        attributes.putAll(more);
        return withHeader(
                function,
                new Header(
                        header.name(),
                        header.result(),
                        header.exported(),
                        header.inlining(),
                        header.source(),
                        attributes));
    }

    private static Function withHeader(Function function, Header header) {
        return new Function(header, function.entry(), function.tail(), function.conts());
    }

    static <T> List<T> append(List<? extends T> first, List<? extends T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    /** The program with other functions, less the wrappers that are no longer used. */
    static Program finish(Program original, List<Function> functions, Set<String> wrappers) {
        Set<String> unused = new HashSet<>(wrappers);
        unused.removeAll(EntryPoints.of(original));
        for (Function function : functions) {
            for (Cont cont : function.conts().values()) {
                unused.remove(Terms.functionNamed(cont.term()));
            }
        }
        List<Function> kept = new ArrayList<>(functions);
        kept.removeIf(function -> unused.contains(function.name()));
        return NewPrimitives.declare(original, original.withFunctions(kept));
    }

    /** The functions of which a program makes closures. */
    static Set<String> closures(Program program) {
        Set<String> names = new HashSet<>();
        for (Function function : program.functions().values()) {
            for (Cont cont : function.conts().values()) {
                if (cont.term() instanceof Term.Continue step && step.expr() instanceof Expr.Closure closure) {
                    names.add(closure.function());
                }
            }
        }
        return names;
    }
}
