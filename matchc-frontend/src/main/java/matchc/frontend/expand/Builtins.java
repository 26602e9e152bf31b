package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import matchc.frontend.expand.declare.CharArrays;
import matchc.frontend.expand.declare.Primitives;
import matchc.frontend.typed.External;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Predefined;
import matchc.target.Builtin;
import matchc.target.Intrinsic;
import matchc.target.Standard;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Type;
import ocse.ir.Var;

/** Expands an {@code external} that has all its arguments: into branches, loads and stores, a primitive or a method. */
final class Builtins {
    private final Body body;
    private final Code code;
    private final Destination destination;

    Builtins(Body body, Destination destination) {
        this.body = body;
        this.code = body.code;
        this.destination = destination;
    }

    /** Takes the type at which the {@code external} is used. */
    void expand(External external, matchc.frontend.types.Type type, List<TypedExpr> arguments, Type result) {
        String target = external.target();
        switch (target) {
            case "%and" -> {
                body.require(arguments.get(0), code.delivering(Constant.FALSE, destination));
                body.send(arguments.get(1), destination);
            }
            case "%or" -> {
                Label otherwise = code.label();
                Label holds = code.delivering(Constant.TRUE, destination);
                body.send(arguments.get(0), new Destination.Decide(holds, otherwise));
                code.enter(otherwise);
                body.send(arguments.get(1), destination);
            }
            case "%not" -> {
                Destination.Decide decision = code.decision(destination);
                body.send(arguments.get(0), new Destination.Decide(decision.no(), decision.yes()));
            }
            case "%ignore" -> {
                body.discard(arguments.get(0));
                code.deliver(Constant.UNIT, destination);
            }
            case "%identity" -> {
                Atom value = body.value(arguments.get(0));
                if (body.context.modules.isStandard(external.span())) {
                    code.deliver(value, destination);
                } else {
                    code.deliver(new JavaInterop(body).upcast(value, result), result, destination);
                }
            }
            case "%magic" ->
                new Magic(body).expand(arguments.get(0), Body.arrow(type).result(), result, destination);
            case "%raise" -> code.raise(body.value(arguments.get(0)));
            default -> {
                List<Atom> operands = body.values(arguments);
                if (external.javaMethod() != null) {
                    new JavaInterop(body)
                            .call(
                                    external,
                                    passed(external, arguments),
                                    passed(external, operands),
                                    result,
                                    destination);
                } else if (external.isMissing()) {
                    body.raise(
                            Predefined.FAILURE,
                            (target.startsWith("%") ? "the primitive " : "the C function ") + target
                                    + " is not available on the JVM");
                } else if (body.context.exact && external.attributes().contains("wraps")) {
                    code.deliver(wrapping(target.substring(1), operands), result, destination);
                } else if (!target.startsWith("%")) {
                    code.deliver(method(external, type, operands), result, destination);
                } else if (Comparisons.handles(target)) {
                    new Comparisons(
                                    body,
                                    arguments.get(0).type(),
                                    body.context.charArrays.mayMeetArrays(external, type),
                                    operands)
                            .expand(target, destination);
                } else {
                    Expr filled = new FilledArrays(body)
                            .operation(
                                    target, operands, result, arguments.get(0).span());
                    code.deliver(filled != null ? filled : strict(target.substring(1), operands), result, destination);
                }
            }
        }
    }

    private Expr strict(String name, List<Atom> operands) {
        Atom first = operands.get(0);
        return switch (name) {
            case "ref" -> new Expr.Construct(body.types.ref(), operands);
            case "deref" -> new Expr.Load(body.types.ref(), 0, first);
            case "assign" -> new Expr.Store(body.types.ref(), 0, first, operands.get(1));
            case "incr" -> step(first, Builtin.INT_ADD);
            case "decr" -> step(first, Builtin.INT_SUB);
            case "fst" -> new Expr.Load(body.types.tuple(2), 0, first);
            case "snd" -> new Expr.Load(body.types.tuple(2), 1, first);
            default -> intrinsic(Objects.requireNonNull(Intrinsic.named(name), name), operands);
        };
    }

    /** An operation on integers of 63 bits, which are held with their sign extended. */
    private Expr wrapping(String name, List<Atom> operands) {
        List<Atom> own = new ArrayList<>(operands);
        if (Builtin.INT_LSR.equals(Intrinsic.named(name))) {
            own.set(0, integer(body.primitives.operation(Builtin.INT_AND, own.get(0), Constant.of(Long.MAX_VALUE))));
        }
        return wrapped(strict(name, own));
    }

    private Expr wrapped(Expr wide) {
        Var shifted = integer(body.primitives.operation(Builtin.INT_LSL, integer(wide), Constant.of(1)));
        return body.primitives.operation(Builtin.INT_ASR, shifted, Constant.of(1));
    }

    private Var integer(Expr value) {
        return code.compute(value, "", Type.INT);
    }

    private Expr intrinsic(Intrinsic operator, List<Atom> operands) {
        Intrinsic cheapest = operator;
        boolean divides = operator == Builtin.INT_DIV || operator == Builtin.INT_MOD;
        if (divides && operands.get(1) instanceof Constant.Ordinal divisor && divisor.value() != 0) {
            cheapest = operator == Builtin.INT_DIV ? Builtin.INT_DIV_NONZERO : Builtin.INT_MOD_NONZERO;
        }
        return new Expr.Operation(body.primitives.of(cheapest), operands);
    }

    private Expr step(Atom cell, Builtin operation) {
        Var before = integer(new Expr.Load(body.types.ref(), 0, cell));
        Expr after = body.primitives.operation(operation, before, Constant.of(1));
        return new Expr.Store(body.types.ref(), 0, cell, integer(body.context.exact ? wrapped(after) : after));
    }

    /** A parameter that is declared as {@code unit} gives the method no operand. */
    private static <T> List<T> passed(External external, List<T> arguments) {
        List<T> operands = new ArrayList<>();
        matchc.frontend.types.Type declared = external.type();
        for (T argument : arguments) {
            if (!Body.arrow(declared).parameter().is(Predefined.UNIT)) {
                operands.add(argument);
            }
            declared = Body.arrow(declared).result();
        }
        return operands;
    }

    private Expr method(External external, matchc.frontend.types.Type type, List<Atom> arguments) {
        matchc.frontend.types.Type declared = external.type();
        List<Type> parameters = new ArrayList<>();
        List<Atom> operands = new ArrayList<>();
        for (Atom argument : arguments) {
            Type parameter = body.types.annotation(Body.arrow(declared).parameter());
            parameters.add(parameter);
            operands.add(code.boxes.forParameter(parameter, argument));
            declared = Body.arrow(declared).result();
        }
        Type result = body.types.annotation(declared);
        CharArrays charArrays = body.context.charArrays;
        Expr call = code.boxes.taking(body.primitives.method(
                new FilledArrays(body).method(charArrays.method(external, type)),
                result,
                Primitives.effects(external.attributes(), parameters, result),
                passed(external, operands)));
        return result.equals(Standard.BYTES.annotation())
                ? charArrays.markNew(body.primitives, code.compute(call, "", result))
                : call;
    }
}
