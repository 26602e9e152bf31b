package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import matchc.frontend.expand.boxing.Containers;
import matchc.frontend.types.Boxing;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Field;
import matchc.frontend.types.JavaCase;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.TypeDeclaration;
import matchc.target.Standard;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Header;
import ocse.ir.Label;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Gives a value the boxes that a Java type asks for. A container is converted by a function that is written for its type,
 * and that copies only the parts which change.
 */
final class Converters {
    private static final String OBJECT = "Ljava/lang/Object;";
    private static final String SIGNATURE = "(" + OBJECT + "Lmatchc/runtime/Closure;)" + OBJECT;

    private final Body body;
    private final Code code;

    Converters(Body body) {
        this.body = body;
        this.code = body.code;
    }

    /** The value with these boxes, which must be {@linkplain Containers convertible}. */
    Atom convert(Atom value, Boxing wanted) {
        if (wanted instanceof Boxing.Box box) {
            Expr conversion = wanted.isNarrow()
                    ? code.boxes.convert("as" + box.simpleName(), Effects.MAY_RAISE, value)
                    : code.boxes.convert("widen", Effects.NONE, value);
            return code.hold(conversion);
        }
        return wanted.boxes().isEmpty() ? value : code.hold(new Expr.Call(function(wanted), List.of(value)));
    }

    private String function(Boxing wanted) {
        return generated(
                body.context, wanted, 1, (converter, values) -> new Converters(converter).copy(values.get(0), wanted));
    }

    /** The name of a function of the library with the given code, which is written once for each key. */
    static String generated(Context context, Object key, int arity, BiFunction<Body, List<Var>, Atom> result) {
        String name = context.converters.get(key);
        if (name == null) {
            name = Predefined.STDLIB + (key instanceof Boxing ? ".$rebox" : ".$cross") + context.converters.size();
            context.converters.put(key, name);
            Body converter = new Body(context, Header.internal(name, Type.ANY), name);
            List<Var> values = new ArrayList<>();
            while (values.size() < arity) {
                values.add(converter.code.variable("value", Type.ANY));
            }
            converter.code.enter(converter.code.entry(), values);
            converter.code.deliver(result.apply(converter, values), converter.code.returning());
            converter.finish();
        }
        return name;
    }

    private Atom copy(Atom value, Boxing wanted) {
        if (wanted instanceof Boxing.Tuple tuple) {
            ocse.ir.Constructor constructor = body.types.tuple(tuple.elements().size());
            List<Atom> elements = new ArrayList<>();
            for (Boxing element : tuple.elements()) {
                elements.add(convert(code.hold(new Expr.Load(constructor, elements.size(), value)), element));
            }
            return body.construct(constructor, elements);
        }
        if (!(wanted instanceof Boxing.Generic generic)) {
            return convert(value, wanted);
        }
        List<String> methods = Containers.methods(generic);
        if (methods.isEmpty()) {
            returnIfData(value, generic);
        }
        Atom copy = value;
        for (int i = 0; i < methods.size(); i++) {
            Boxing element = generic.arguments().get(i);
            if (!element.boxes().isEmpty()) {
                Var convert = code.compute(
                        new Expr.Closure(function(element), List.of()), "", Standard.FUNCTION.annotation());
                String target = "lib/JavaContainers." + methods.get(i) + SIGNATURE;
                copy = code.hold(body.primitives.method(target, Type.ANY, Effects.UNKNOWN, List.of(copy, convert)));
            }
        }
        return copy;
    }

    /** Returns the converted value if it is of a constructor that holds numbers, and goes on if not. */
    private void returnIfData(Atom value, Boxing.Generic wanted) {
        TypeDeclaration type = wanted.declaration();
        if (!type.fields().isEmpty()) {
            List<Boxing> fields =
                    Containers.varying(type.fields().stream().map(Field::type).toList(), wanted);
            returnIfMadeBy(body.types.holder(type), null, value, fields);
        }
        for (Constructor constructor : type.constructors()) {
            if (constructor.java() instanceof JavaCase.RecordClass record) {
                returnIfMadeBy(
                        body.types.constructor(constructor), constructor, value, Containers.varying(record, wanted));
            } else if (constructor.java() == null) {
                List<Boxing> fields = Containers.varying(constructor.storedTypes(), wanted);
                returnIfMadeBy(body.types.constructor(constructor), null, value, fields);
            }
        }
    }

    /** Takes the constructor in the IR and, if it is a record of Java's, in the source. */
    private void returnIfMadeBy(
            ocse.ir.Constructor maker, @Nullable Constructor record, Atom value, List<Boxing> wanted) {
        if (wanted.stream().allMatch(component -> component.boxes().isEmpty())) {
            return;
        }

        Label otherwise = code.label();
        Label changed = code.label();
        code.require(new Test.Is(value, new Case.Tag(maker)), otherwise);
        List<Atom> before = new ArrayList<>();
        List<Atom> after = new ArrayList<>();
        for (Boxing component : wanted) {
            int index = before.size();
            Expr read = record == null
                    ? new Expr.Load(maker, index, value)
                    : JavaPatterns.component(body, record, index, value);
            Var old = code.hold(read);
            before.add(old);
            after.add(convert(old, component));
        }
        for (int i = 0; i < before.size(); i++) {
            if (!before.get(i).equals(after.get(i))) {
                requireIdentical(before.get(i), after.get(i), changed);
            }
        }
        code.deliver(value, code.returning());
        code.enter(changed);
        code.deliver(
                record == null ? new Expr.Construct(maker, after) : new JavaInterop(body).build(record, after),
                Type.ANY,
                code.returning());
        code.enter(otherwise);
    }

    /** ML's own {@code ==} would take two boxes of one number for the same. */
    private void requireIdentical(Atom left, Atom right, Label otherwise) {
        String target = "Primitives.identical(" + OBJECT + OBJECT + ")Z";
        Expr.Operation test = body.primitives.method(target, Type.BOOL, Effects.NONE, List.of(left, right));
        code.require(new Test.Holds(test.primitive(), test.operands()), otherwise);
    }
}
