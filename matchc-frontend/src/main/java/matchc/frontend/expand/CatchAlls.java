package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import matchc.frontend.expand.lift.Lambda;
import matchc.frontend.expand.lift.Meaning;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Case;
import matchc.frontend.typed.Subexpressions;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type.Arrow;
import matchc.frontend.types.Type.Constructed;
import matchc.frontend.types.TypeDeclaration;
import matchc.target.MethodName;
import matchc.target.Representation;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Effects;
import ocse.ir.Type;

/**
 * Expands the body of a handler that takes any exception, and so also what a null from Java raises. ML's own data is read,
 * and its polymorphic contents are unboxed, by steps that have no handler, since pure ML would pay for one. This class
 * covers those steps where a null is near.
 */
final class CatchAlls {
    /** It is given ML's own data, which does not pass to Java by that. */
    static final MethodName REQUIRE_NON_NULL =
            new MethodName("java/util/Objects", "requireNonNull", "(Ljava/lang/Object;)Ljava/lang/Object;");

    private final Body body;
    private final Boxes boxes;

    CatchAlls(Body body) {
        this.body = body;
        this.boxes = body.code.boxes;
    }

    /** Evaluates an expression whose exceptions are matched against these patterns. */
    Atom value(TypedExpr expression, List<TypedPattern> caught) {
        if (caught.stream().noneMatch(CatchAlls::takesAny) || (!boxes.areExpected() && body.fromJava.isEmpty())) {
            return body.value(expression);
        }
        List<TypedExpr> parts = parts(expression);
        if (boxes.areExpected() && parts.stream().anyMatch(this::callsFunction)) {
            return apart(expression);
        }
        boolean expected = boxes.areExpected();
        for (Atom data : dataFromJava(parts)) {
            body.code.hold(
                    body.primitives.staticMethod(REQUIRE_NON_NULL, false, Type.ANY, Effects.MAY_RAISE, List.of(data)));
            boxes.expect(true);
        }
        Atom value = boxes.unboxed(body.value(expression));
        boxes.expect(expected);
        return value;
    }

    /**
     * Code that meets Java's boxes may hand a null one, in a list for instance, to a function that expects none. So the body
     * becomes a function of its own. That is never inlined, and the handler on its call covers all that it does.
     */
    private Atom apart(TypedExpr expression) {
        Span span = expression.span();
        Case only = new Case(new TypedPattern.Any(Predefined.UNIT.of(), span), null, expression, span);
        TypedExpr.Function function =
                new TypedExpr.Function(List.of(only), new Arrow(Predefined.UNIT.of(), expression.type()), span);
        body.context.boxSources.addGuarded(function);
        Lambda lambda = body.definitions.apart(function, "try", body.prefix);
        return body.code.compute(
                new Applications(body).call(lambda, List.of(Constant.UNIT)), "", body.type(expression));
    }

    /** The lists, variants, records and tuples of ML that Java may have passed to this function, and that are named here. */
    private Set<Atom> dataFromJava(List<TypedExpr> parts) {
        Set<Atom> data = new LinkedHashSet<>();
        for (TypedExpr part : parts) {
            if (part instanceof TypedExpr.Variable use && body.isFromJava(use.binder()) && isData(use.binder())) {
                data.add(body.local(use.binder()));
            }
        }
        return data;
    }

    private boolean isData(Binder binder) {
        Type annotation = body.types.annotation(binder.type());
        if (binder.type().expanded() instanceof Constructed use) {
            TypeDeclaration declaration = use.declaration();
            boolean hasParts = !declaration.constructors().isEmpty()
                    || !declaration.fields().isEmpty();
            return hasParts && declaration.javaClass() == null && !annotation.isScalar();
        }
        return Representation.of(annotation) instanceof Representation.Tuple;
    }

    private static boolean takesAny(TypedPattern pattern) {
        if (pattern instanceof TypedPattern.Alias || pattern instanceof TypedPattern.Or) {
            return pattern.parts().stream().anyMatch(CatchAlls::takesAny);
        }
        return pattern instanceof TypedPattern.Any
                || pattern instanceof TypedPattern.Variable
                || (pattern instanceof TypedPattern.Construct named
                        && named.constructor().java() != null);
    }

    private boolean callsFunction(TypedExpr expression) {
        return expression instanceof TypedExpr.Apply call
                && !(body.definitions.meaning(call.function()) instanceof Meaning.Foreign foreign
                        && foreign.calledArgument() < 0);
    }

    private static List<TypedExpr> parts(TypedExpr whole) {
        List<TypedExpr> parts = new ArrayList<>(List.of(whole));
        for (int next = 0; next < parts.size(); next++) {
            parts.addAll(Subexpressions.of(parts.get(next)));
        }
        return parts;
    }
}
