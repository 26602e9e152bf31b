package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.frontend.expand.declare.CharArrays;
import matchc.frontend.expand.declare.DataTypes;
import matchc.frontend.expand.declare.Global;
import matchc.frontend.expand.declare.Primitives;
import matchc.frontend.expand.lift.Definitions;
import matchc.frontend.expand.lift.FunctionValue;
import matchc.frontend.expand.lift.Lambda;
import matchc.frontend.expand.lift.Meaning;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Terms;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.JavaCase;
import matchc.frontend.types.Named;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type.Arrow;
import matchc.target.Attribute;
import matchc.target.Builtin;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Header;
import ocse.ir.Label;
import ocse.ir.Type;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/** One function while it is being expanded: its code, and the values of the ML variables in scope. */
final class Body {
    final Context context;
    final DataTypes types;
    final Primitives primitives;
    final Definitions definitions;
    final Code code;
    final String name;

    /** What the names of the functions inside this one start with. */
    final String prefix;

    /** The parameters, if Java can call this function. */
    List<Var> fromJava = List.of();

    /** The tails of Java's lists that the pattern being matched names, and that have not been made yet. */
    final List<JavaPatterns.Tail> tails = new ArrayList<>();

    private final Map<Named, Atom> locals = new HashMap<>();

    Body(Context context, Header header, String prefix) {
        this(context, header, prefix, false);
    }

    private Body(Context context, Header header, String prefix, boolean meetsBoxes) {
        this.context = context;
        this.types = context.types;
        this.primitives = context.primitives;
        this.definitions = context.definitions;
        this.code = new Code(header, primitives, meetsBoxes);
        this.name = header.name();
        this.prefix = prefix;
    }

    /** Adds the code of a lifted function to the program. */
    static void expand(Context context, Lambda lambda) {
        TypedExpr.Function last = lambda.levels().get(lambda.arity() - 1);
        String source = lambda.span().file().name();
        Header declared = new Header(
                lambda.name(),
                context.types.annotation(arrow(last.type()).result()),
                Attribute.NAME.isIn(lambda.attributes()),
                lambda.inlining(),
                context.modules.owner(lambda.span()) != null ? source : "<" + source + ">",
                lambda.attributes());
        Bridge bridge = declared.exported() ? Bridge.of(context, lambda.levels()) : null;
        Header header = bridge != null ? Bridge.behind(declared) : declared;
        context.definitions.survey(lambda);
        TypedExpr.Function function = lambda.levels().get(0);
        Body body = new Body(context, header, lambda.prefix(), context.boxSources.reach(function));
        List<Var> parameters = new ArrayList<>();
        for (Named captured : lambda.captured()) {
            Var parameter = captured instanceof Binder binder
                    ? body.variable(binder)
                    : body.code.variable(
                            captured.name(),
                            captured instanceof FunctionValue value ? new FunctionValues(body).type(value) : Type.ANY);
            body.bind(captured, parameter);
            parameters.add(parameter);
        }
        for (TypedExpr.Function level : lambda.levels()) {
            String name = level.cases().size() == 1
                    ? Patterns.name(level.cases().get(0).pattern())
                    : "";
            Type type = context.types.annotation(arrow(level.type()).parameter());
            boolean mayBeBox = context.boxSources.isCallback(function);
            parameters.add(mayBeBox ? body.code.boxes.variable(name, type) : body.code.variable(name, type));
        }
        body.code.enter(body.code.entry(), parameters);
        body.fromJava = declared.exported() ? parameters : List.of();
        for (Var parameter : body.fromJava) {
            if (context.charArrays.needsMark(parameter.type())) {
                body.code.hold(CharArrays.mark(body.primitives, parameter));
            }
        }
        if (context.boxSources.isGuarded(function)) {
            body.code.perform(body.primitives.operation(Builtin.MAY_RAISE));
        }
        new Matches(body)
                .function(lambda.levels(), parameters.subList(lambda.captured().size(), parameters.size()));
        body.finish();
        if (bridge != null) {
            bridge.add(context, declared, parameters);
        }
    }

    /** Under the equations of a GADT, which are gone by now, a function may have any type. */
    static Arrow arrow(matchc.frontend.types.Type functionType) {
        return functionType.expanded() instanceof Arrow arrow ? arrow : new Arrow(Terms.unknown(), Terms.unknown());
    }

    void finish() {
        context.functions.put(name, code.build());
    }

    Type type(TypedExpr expression) {
        return types.annotation(expression.type());
    }

    Var variable(Binder binder) {
        Type type = types.annotation(binder.type());
        return context.boxed.contains(binder)
                ? code.boxes.variable(binder.name(), type)
                : code.variable(binder.name(), type);
    }

    /** Gives a variable its value, or a local exception its stamp. */
    void bind(Named declared, Atom value) {
        locals.put(declared, value);
        if (declared instanceof Binder binder && code.boxes.isBox(value)) {
            context.boxed.add(binder);
        }
    }

    /** Gives a variable its value, in a global if it is top-level. */
    void define(Binder binder, Atom value) {
        Global global = definitions.global(binder);
        if (global == null) {
            bind(binder, value);
        } else {
            code.perform(primitives.set(global, context.standardState.toStore(this, binder, global, value)));
        }
    }

    /** Whether a variable stands for a parameter that Java may have passed. */
    boolean isFromJava(Binder binder) {
        return locals.get(binder) instanceof Var value && fromJava.contains(value);
    }

    Atom local(Named declared) {
        Atom value = locals.get(declared);
        if (value == null) {
            throw new IllegalStateException(declared.name() + " has no value in " + name);
        }
        return value;
    }

    /** Ends the open cont with code that sends the expression's value to the destination. */
    void send(TypedExpr expression, Destination destination) {
        Span outer = code.at(expression.span());
        expression.accept(new Expressions(this, destination));
        code.at(outer);
    }

    Atom value(TypedExpr expression) {
        return value(expression, "");
    }

    /** Evaluates an expression and goes on; {@code name} is for the variable that this may take. */
    Atom value(TypedExpr expression, String name) {
        Atom ready = ready(expression);
        if (ready != null) {
            return ready;
        }
        if (expression instanceof TypedExpr.Block block) {
            new Statements(this, false).expand(block.statements());
            return value(block.result(), name);
        }
        Label next = code.label();
        boolean unnamed = name.isEmpty() && expression instanceof TypedExpr.Variable;
        Var result = code.variable(
                unnamed ? ((TypedExpr.Variable) expression).binder().name() : name, type(expression));
        send(expression, new Destination.Pass(next));
        Var bound = code.boxes.isReceiver(next) ? code.boxes.variable(result.name(), result.type()) : result;
        code.enter(next, bound);
        return bound;
    }

    /** The value of an expression that takes no code, or null. */
    @Nullable
    Atom ready(TypedExpr expression) {
        Meaning meaning = definitions.meaning(expression);
        if (meaning instanceof Meaning.Fixed fixed) {
            return fixed.value();
        }
        if (expression instanceof TypedExpr.Variable variable && meaning == null) {
            return local(variable.binder());
        }
        if (expression instanceof TypedExpr.FormatString format) {
            return new Constant.Text(format.format().source());
        }
        if (expression instanceof TypedExpr.Construct construct
                && construct.arguments().isEmpty()) {
            Constructor constructor = construct.constructor();
            if (constructor.owner() == Predefined.BOOL) {
                return Constant.of(constructor == Predefined.TRUE);
            }
            if (constructor == Predefined.UNIT_VALUE) {
                return Constant.UNIT;
            }
            return types.isLocal(constructor)
                            || (constructor.java() != null && !(constructor.java() instanceof JavaCase.EnumConstant))
                    ? null
                    : new Constant.Nullary(types.constructor(constructor));
        }
        return null;
    }

    /** Evaluates operands from right to left, as {@code ocamlc} does. */
    List<Atom> values(List<TypedExpr> operands) {
        Atom[] values = new Atom[operands.size()];
        for (int i = values.length - 1; i >= 0; i--) {
            values[i] = value(operands.get(i));
        }
        return List.of(values);
    }

    /** Evaluates an expression for its effects and goes on. */
    void discard(TypedExpr expression) {
        Label next = code.label();
        send(expression, new Destination.Drop(next));
        code.enter(next);
    }

    /** Goes on if the condition holds. */
    void require(TypedExpr condition, Label otherwise) {
        Label next = code.label();
        send(condition, new Destination.Decide(next, otherwise));
        code.enter(next);
    }

    /** Raises {@code Match_failure} or {@code Assert_failure} for a place. */
    void raiseAt(Constructor exception, Span place) {
        List<Atom> location = List.of(
                new Constant.Text(place.file().literal(place.origin().file())),
                Constant.of(place.origin().line()),
                Constant.of(place.byteColumn()));
        Atom argument = construct(types.tuple(location.size()), location);
        code.raise(construct(types.constructor(exception), List.of(argument)));
    }

    /** Raises one of the exceptions that carry a message. */
    void raise(Constructor exception, String message) {
        code.raise(construct(types.constructor(exception), List.of(new Constant.Text(message))));
    }

    Var construct(ocse.ir.Constructor constructor, List<Atom> fields) {
        return code.compute(new Expr.Construct(constructor, fields), "", constructor.type());
    }
}
