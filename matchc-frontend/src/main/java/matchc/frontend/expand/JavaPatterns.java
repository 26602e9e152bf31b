package matchc.frontend.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import matchc.frontend.expand.declare.JavaDataTypes;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Literal;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.JavaCase;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.JavaParts;
import matchc.target.Access;
import matchc.target.Builtin;
import matchc.target.JavaLists;
import matchc.target.MethodName;
import matchc.target.Operator;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Region;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;

/**
 * Matches one of Java's objects where it lies. A run of {@code ::} asks for the size of the list and then for its elements
 * by index, so the passes make one switch of the clauses' sizes.
 *
 * <pre>
 * source:  a :: b :: rest
 * soup:    l is not null;  n = List.size(l);  n &gt;= 2;  a = List.get(l, 0);  b = List.get(l, 1);  rest = drop(l, 2)
 * </pre>
 */
record JavaPatterns(Body body, Atom subject, Label failure) {

    /** A getter is trusted to have no effects, and to give the same until something is written. */
    private static final Effects GETTER = Effects.reading(Region.ALL).and(Effects.MAY_RAISE);

    /**
     * A variable for what follows some elements. It needs an object, which is made only once the clause is known to
     * fit.
     */
    record Tail(Binder binder, Atom list, int offset) {
        void bind(Body body) {
            body.bind(binder, drop(body, list, offset, binder.name(), body.types.annotation(binder.type())));
        }
    }

    /** Removes and gives the tails that wait, but for so many first ones. */
    static List<Tail> takeTails(Body body, int kept) {
        List<Tail> waiting = body.tails.subList(kept, body.tails.size());
        List<Tail> taken = new ArrayList<>(waiting);
        waiting.clear();
        return taken;
    }

    private static Var drop(Body body, Atom list, int offset, String name, Type type) {

        return body.code.compute(
                body.primitives.member(
                        JavaLists.DROP,
                        type,
                        Effects.reading(Region.ALL).and(Effects.ALLOCATES),
                        List.of(list, Constant.of(offset))),
                name,
                type);
    }

    /** Whether matching a null against this pattern's root would fail in the wrong way. */
    static boolean needsValue(TypedPattern pattern) {
        if (pattern instanceof TypedPattern.Construct construct) {
            return construct.constructor().java() == null;
        }
        if (pattern instanceof TypedPattern.Constant constant) {
            return !(constant.value() instanceof Literal.Text);
        }
        if (pattern instanceof TypedPattern.Fields record) {
            return record.declaration().javaClass() == null;
        }
        return !(pattern instanceof TypedPattern.Any
                || pattern instanceof TypedPattern.Variable
                || pattern instanceof TypedPattern.Alias
                || pattern instanceof TypedPattern.Or
                || pattern instanceof TypedPattern.Array);
    }

    /** Goes on if the subject is not null. */
    JavaPatterns present() {
        Label next = body.code.label();
        body.code.branch(new Test.Holds(body.primitives.of(Builtin.IS_NULL), List.of(subject)), failure, next);
        body.code.enter(next);
        return this;
    }

    void construct(TypedPattern.Construct pattern) {
        Constructor constructor = pattern.constructor();
        JavaCase java = Objects.requireNonNull(constructor.java());
        if (java instanceof JavaCase.Container container) {
            present().container(pattern, container);
        } else if (java instanceof JavaCase.Thrown
                || constructor.owner().javaParts().overlaps(constructor)) {
            instance(pattern, java);
        } else {
            body.code.require(new Test.Is(subject, new Case.Tag(body.types.constructor(constructor))), failure);
            for (int i = 0; i < pattern.arguments().size(); i++) {
                TypedPattern part = pattern.arguments().get(i);
                if (java instanceof JavaCase.View) {
                    object(part, component(body, constructor, 0, subject));
                } else if (!Patterns.ignores(part)) {
                    part(
                            part,
                            component(body, constructor, i, subject),
                            java.components().get(i).descriptor());
                }
            }
        }
    }

    /** Reading a component is a load, which the passes may move or drop, only if its accessor cannot raise. */
    static Expr component(Body body, Constructor constructor, int index, Atom subject) {
        Expr.Load load = new Expr.Load(body.types.constructor(constructor), index, subject);
        if (constructor.java() instanceof JavaCase.RecordClass record
                && !record.components().get(index).plainAccessor()) {
            JavaCase.Component component = record.components().get(index);
            MethodName accessor =
                    new MethodName(record.className(), component.accessor(), "()" + component.descriptor());
            return body.primitives.accessor(accessor, load.field().type(), subject);
        }
        return load;
    }

    /** A class that may share values with another has no tag, since the passes take tags to exclude each other. */
    private void instance(TypedPattern.Construct pattern, JavaCase java) {
        Operator.Call test = new Operator.Call(
                new MethodName(java.className(), "instanceof", "(" + JavaMethod.OBJECT + ")Z"),
                false,
                Access.INSTANCE_OF);
        Expr.Operation holds = body.primitives.member(test, Type.BOOL, Effects.NONE, List.of(subject));
        body.code.require(new Test.Holds(holds.primitive(), holds.operands()), failure);
        for (TypedPattern part : pattern.arguments()) {
            if (java instanceof JavaCase.Thrown thrown && thrown.holdsMessage()) {
                Expr message = body.primitives.method(
                        "lib/JavaValues.message(Ljava/lang/Throwable;)Ljava/lang/String;",
                        Type.STRING,
                        GETTER,
                        List.of(subject));
                Patterns.match(
                        body,
                        part,
                        TextBoundary.fromJava(body, body.code.compute(message, Patterns.name(part), Type.STRING)),
                        failure);
            } else {
                object(part, new JavaInterop(body).upcast(subject, annotation(part)));
            }
        }
    }

    /** Matches the one argument of a case, which is never null. */
    private void object(TypedPattern part, Expr read) {
        if (Patterns.ignores(part)) {
            return;
        }
        Atom value = body.code.compute(read, Patterns.name(part), annotation(part));

        TypedPattern inner = part;
        for (; inner instanceof TypedPattern.Alias alias; inner = alias.pattern()) {
            body.bind(alias.binder(), value);
        }
        if (inner instanceof TypedPattern.Fields record) {
            new JavaPatterns(body, value, failure).properties(record);
        } else {
            Patterns.match(body, inner, value, false, failure);
        }
    }

    private Type annotation(TypedPattern part) {
        return body.types.annotation(part.type());
    }

    /** Matches what Java gives under a descriptor. */
    private void part(TypedPattern part, Expr read, String descriptor) {
        Span outer = body.code.at(part.span());
        Atom value = new JavaCrossings(body).read(read, Patterns.name(part), descriptor, part.type());
        body.code.at(outer);
        Patterns.match(body, part, value, descriptor.length() > 1, failure);
    }

    private void part(TypedPattern part, Operator.Call getter, String descriptor, Effects effects, Atom... operands) {
        if (!Patterns.ignores(part)) {
            Type type = JavaDataTypes.isBoxed(descriptor, annotation(part)) ? Type.ANY : annotation(part);
            part(part, body.primitives.member(getter, type, effects, List.of(operands)), descriptor);
        }
    }

    void properties(TypedPattern.Fields pattern) {
        for (TypedPattern.FieldPattern field : pattern.fields()) {
            JavaMethod getter = pattern.declaration().javaParts().getter(field.field());
            part(field.pattern(), getter.call(), getter.result().descriptor(), GETTER, subject);
        }
    }

    void array(TypedPattern.Array pattern, JavaParts.Element element) {
        Expr size = body.primitives.member(
                JavaMethod.ofArrays("size", "I", JavaMethod.OBJECT).call(), Type.INT, Effects.NONE, List.of(subject));
        body.code.require(
                new Test.Is(
                        body.code.compute(size, "length", Type.INT),
                        Case.of(pattern.elements().size())),
                failure);
        JavaMethod getter = element.getter();
        for (int i = 0; i < pattern.elements().size(); i++) {
            part(
                    pattern.elements().get(i),
                    getter.call(),
                    getter.result().descriptor(),
                    Effects.reading(Region.ALL),
                    subject,
                    Constant.of(i));
        }
    }

    private void container(TypedPattern.Construct pattern, JavaCase.Container java) {
        if (java.form() == JavaCase.Form.NIL || java.form() == JavaCase.Form.CONS) {
            cells(pattern, 0);
            return;
        }
        Expr isPresent = body.primitives.member(
                virtual(java.className(), "isPresent", "()Z"), Type.BOOL, Effects.NONE, List.of(subject));
        Constant.Ordinal wanted = Constant.of(java.form() == JavaCase.Form.SOME);
        body.code.require(new Test.Is(body.code.compute(isPresent, "", Type.BOOL), Case.of(wanted)), failure);
        for (JavaCase.Component value : java.components()) {
            part(
                    pattern.arguments().get(0),
                    virtual(java.className(), value.accessor(), "()" + value.descriptor()),
                    value.descriptor(),
                    Effects.NONE,
                    subject);
        }
    }

    private static Operator.Call virtual(String owner, String name, String descriptor) {
        return new Operator.Call(new MethodName(owner, name, descriptor), false, Access.VIRTUAL);
    }

    private static boolean is(TypedPattern pattern, JavaCase.Form form) {
        return pattern instanceof TypedPattern.Construct construct
                && construct.constructor().java() instanceof JavaCase.Container java
                && java.form() == form;
    }

    /** Matches the list from an index on. It is not null, and has at least so many elements. */
    private void cells(TypedPattern pattern, int offset) {
        List<TypedPattern> elements = new ArrayList<>();
        TypedPattern rest = pattern;
        for (; is(rest, JavaCase.Form.CONS); rest = rest.parts().get(1)) {
            elements.add(rest.parts().get(0));
        }
        int end = offset + elements.size();
        boolean closed = is(rest, JavaCase.Form.NIL);
        Var size = body.code.compute(
                body.primitives.member(JavaLists.SIZE, Type.INT, GETTER, List.of(subject)), "size", Type.INT);
        body.code.require(
                new Test.Is(size, new Case.Range(Constant.Ordinal.Kind.INT, end, closed ? end : Long.MAX_VALUE)),
                failure);
        for (int i = 0; i < elements.size(); i++) {
            part(elements.get(i), JavaLists.GET, JavaMethod.OBJECT, GETTER, subject, Constant.of(offset + i));
        }
        if (!closed) {
            tail(rest, end);
        }
    }

    private void tail(TypedPattern pattern, int offset) {
        if (pattern instanceof TypedPattern.Variable variable) {
            body.tails.add(new Tail(variable.binder(), subject, offset));
        } else if (pattern instanceof TypedPattern.Alias alias) {
            tail(alias.pattern(), offset);
            body.tails.add(new Tail(alias.binder(), subject, offset));
        } else if (pattern instanceof TypedPattern.Or or) {
            Patterns.alternatives(body, or, failure, (alternative, next) -> new JavaPatterns(body, subject, next)
                    .tail(alternative, offset));
        } else if (is(pattern, JavaCase.Form.NIL) || is(pattern, JavaCase.Form.CONS)) {
            cells(pattern, offset);
        } else if (!Patterns.ignores(pattern)) {
            Patterns.match(body, pattern, drop(body, subject, offset, "", annotation(pattern)), failure);
        }
    }
}
