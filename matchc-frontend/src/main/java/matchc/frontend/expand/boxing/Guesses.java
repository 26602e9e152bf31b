package matchc.frontend.expand.boxing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Boxing;
import matchc.frontend.types.Crossing;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.Named;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import org.jspecify.annotations.Nullable;

/**
 * Finds the numbers that go to a type variable of a Java method in ML's own box, beside a container whose boxes are not
 * known. A polymorphic function that passes its argument so makes the guess for those who use it at a number.
 *
 * <pre>
 * static &lt;T&gt; boolean has(List&lt;T&gt; list, T item)     let mem l x = has l x     mem l 3
 * </pre>
 */
final class Guesses {
    record Guess(Span span, Boxing.Generic container) {}

    private final List<Guess> found = new ArrayList<>();

    /** The containers beside which a value of a type variable has been passed, in the order of the source. */
    private final List<Boxing.Generic> deferred = new ArrayList<>();

    private final Map<Binder, Boxing.Generic> deferring = new HashMap<>();

    List<Guess> found() {
        return found;
    }

    /**
     * An argument goes to a variable of the method which nothing has bound: itself, or what it holds or returns if it
     * crosses so.
     */
    void noteArgument(TypedExpr argument, Crossing crossing, String variable, JavaMethod method) {
        Boxing.Generic container = container(method, variable);
        if (container != null) {
            Type passed = argument.type().expanded();
            while (crossing instanceof Crossing.Function && passed instanceof Type.Arrow arrow) {
                passed = arrow.result().expanded();
            }
            note(
                    argument.span(),
                    crossing instanceof Crossing.Elements && passed.is(Predefined.OPTION)
                            ? passed.parts().get(0)
                            : passed,
                    container);
        }
    }

    /** An {@code external} is used as a value, so nothing binds the method's variables. */
    void noteValue(TypedExpr.Primitive use, JavaMethod method) {
        for (Boxing parameter : method.parameterBoxings()) {
            Boxing.Generic container =
                    parameter instanceof Boxing.Variable variable ? container(method, variable.name()) : null;
            if (container != null) {
                noteInstance(use, use.external().type(), container);
                return;
            }
        }
    }

    void noteUse(TypedExpr.Variable use) {
        Boxing.Generic container = deferring.get(use.binder());
        if (container != null) {
            noteInstance(use, use.binder().type(), container);
        }
    }

    /** To be taken before a definition is visited, and passed to {@link #noteDefinition} afterwards. */
    int mark() {
        return deferred.size();
    }

    void noteDefinition(Statement definition, int mark) {
        for (Named name : deferred.size() > mark ? definition.declared() : List.<Named>of()) {
            if (name instanceof Binder binder) {
                deferring.put(binder, deferred.get(mark));
            }
        }
    }

    /** Looks at what a use passes for the parameters whose declared type is a variable. */
    private void noteInstance(TypedExpr use, Type scheme, Boxing.Generic container) {
        int before = found.size();
        Type general = scheme.expanded();
        Type instance = use.type().expanded();
        while (found.size() == before
                && general instanceof Type.Arrow declared
                && instance instanceof Type.Arrow used) {
            if (declared.parameter().expanded() instanceof Type.Variable) {
                note(use.span(), used.parameter(), container);
            }
            general = declared.result().expanded();
            instance = used.result().expanded();
        }
    }

    private void note(Span span, Type passed, Boxing.Generic container) {
        if (passed.is(Predefined.INT) || passed.is(Predefined.FLOAT)) {
            found.add(new Guess(span, container));
        } else if (passed.expanded() instanceof Type.Variable) {
            deferred.add(container);
        }
    }

    /** The first class among a method's parameters that has the variable as an argument, or null. */
    static Boxing.@Nullable Generic container(JavaMethod method, String variable) {
        for (Boxing parameter : method.parameterBoxings()) {
            Boxing.Generic container = container(parameter, variable);
            if (container != null) {
                return container;
            }
        }
        return null;
    }

    private static Boxing.@Nullable Generic container(Boxing boxing, String variable) {
        if (boxing instanceof Boxing.Generic generic) {
            for (Boxing argument : generic.arguments()) {
                Boxing.Generic inner =
                        argument.equals(new Boxing.Variable(variable)) ? generic : container(argument, variable);
                if (inner != null) {
                    return inner;
                }
            }
        }
        return null;
    }
}
