package matchc.frontend.expand;

import java.util.List;
import java.util.function.BiConsumer;
import matchc.frontend.expand.lift.Meaning;
import matchc.frontend.source.Span;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.JavaParts;
import matchc.frontend.types.Predefined;
import matchc.target.Builtin;
import matchc.target.Comparison;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Role;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;

/**
 * Matches one value against one pattern, from left to right. On success control goes on with the variables bound. Any
 * test that fails goes to the same label, and nothing is remembered of it.
 */
final class Patterns implements TypedPattern.Visitor<Patterns> {
    private final Body body;
    private final Code code;
    private final Atom subject;

    /** Whether the subject came from Java and may be null. */
    private final boolean nullable;

    private final Label failure;

    private Patterns(Body body, Atom subject, boolean nullable, Label failure) {
        this.nullable = nullable;
        this.body = body;
        this.code = body.code;
        this.subject = subject;
        this.failure = failure;
    }

    static void match(Body body, TypedPattern pattern, Atom subject, Label failure) {
        match(body, pattern, subject, body.code.boxes.isBox(subject), failure);
    }

    static void match(Body body, TypedPattern pattern, Atom subject, boolean nullable, Label failure) {
        Span outer = body.code.at(pattern.span());
        if (nullable && JavaPatterns.needsValue(pattern)) {
            body.code.boxes.requirePresent(subject, failure);
        }
        pattern.accept(new Patterns(body, subject, nullable, failure));
        body.code.at(outer);
    }

    /** The name that a pattern gives to the whole value, or nothing. */
    static String name(TypedPattern pattern) {
        if (pattern instanceof TypedPattern.Variable variable) {
            return variable.binder().name();
        }
        return pattern instanceof TypedPattern.Alias alias ? alias.binder().name() : "";
    }

    /** Whether a pattern neither looks at its value nor names it. */
    static boolean ignores(TypedPattern pattern) {
        return pattern instanceof TypedPattern.Any
                || (pattern instanceof TypedPattern.Construct unit && unit.constructor() == Predefined.UNIT_VALUE);
    }

    private Patterns require(ocse.ir.Case which) {
        code.require(new Test.Is(subject, which), failure);
        return this;
    }

    private void part(TypedPattern pattern, Expr load) {
        if (!ignores(pattern)) {
            match(body, pattern, compute(pattern, load), failure);
        }
    }

    private Var compute(TypedPattern pattern, Expr load) {
        Span outer = code.at(pattern.span());
        Var value = code.compute(load, name(pattern), body.types.annotation(pattern.type()));
        code.at(outer);
        return value;
    }

    private Patterns parts(List<TypedPattern> patterns, ocse.ir.Constructor constructor) {
        int first = constructor.fields().size() - patterns.size();
        for (int i = 0; i < patterns.size(); i++) {
            part(patterns.get(i), new Expr.Load(constructor, first + i, subject));
        }
        return this;
    }

    @Override
    public Patterns any(TypedPattern.Any pattern) {
        return this;
    }

    @Override
    public Patterns variable(TypedPattern.Variable pattern) {
        body.bind(pattern.binder(), subject);
        return this;
    }

    @Override
    public Patterns alias(TypedPattern.Alias pattern) {
        match(body, pattern.pattern(), subject, nullable, failure);
        body.bind(pattern.binder(), subject);
        return this;
    }

    @Override
    public Patterns constant(TypedPattern.Constant pattern) {
        Constant value = Meaning.Fixed.of(pattern.value()).value();
        if (value instanceof Constant.Ordinal ordinal) {
            return require(ocse.ir.Case.of(ordinal));
        }
        if (value instanceof Constant.Text text) {
            return require(new ocse.ir.Case.Text(text.value()));
        }
        Comparison equal = new Comparison(Comparison.Domain.FLOAT, Role.Comparison.EQ);
        code.require(new Test.Holds(body.primitives.of(equal), List.of(subject, value)), failure);
        return this;
    }

    @Override
    public Patterns charRange(TypedPattern.CharRange pattern) {
        return require(new ocse.ir.Case.Range(Constant.Ordinal.Kind.CHAR, pattern.low(), pattern.high()));
    }

    @Override
    public Patterns tuple(TypedPattern.Tuple pattern) {
        return parts(pattern.elements(), body.types.tuple(pattern.elements().size()));
    }

    @Override
    public Patterns construct(TypedPattern.Construct pattern) {
        Constructor source = pattern.constructor();
        if (source == Predefined.UNIT_VALUE) {
            return this;
        }
        if (source.owner() == Predefined.BOOL) {
            return require(ocse.ir.Case.of(Constant.of(source == Predefined.TRUE)));
        }
        if (source.java() != null) {
            new JavaPatterns(body, subject, failure).construct(pattern);
            return this;
        }
        ocse.ir.Constructor constructor = body.types.constructor(source);
        if (source == Predefined.CONS) {
            return cells(pattern, constructor);
        }
        if (constructor.span() != 1) {
            require(new ocse.ir.Case.Tag(constructor));
        }

        if (body.types.isLocal(source)) {
            Var stamp = code.compute(new Expr.Load(constructor, 0, subject), "stamp", Type.ANY);
            code.require(
                    new Test.Holds(body.primitives.of(Comparison.SAME), List.of(stamp, body.local(source))), failure);
        }
        if (source.inlineRecord() != null) {
            match(body, pattern.arguments().get(0), subject, failure);
            return this;
        }
        return parts(pattern.arguments(), constructor);
    }

    /** Follows the cells of a list pattern in a loop, since it may have a million. */
    private Patterns cells(TypedPattern.Construct first, ocse.ir.Constructor cons) {
        Patterns here = this;
        TypedPattern.Construct cell = first;
        while (true) {
            here.require(new ocse.ir.Case.Tag(cons));
            if (!(cell.arguments().get(1) instanceof TypedPattern.Construct next)
                    || next.constructor() != Predefined.CONS) {
                return here.parts(cell.arguments(), cons);
            }
            here.part(cell.arguments().get(0), new Expr.Load(cons, 0, here.subject));
            here = new Patterns(body, compute(next, new Expr.Load(cons, 1, here.subject)), false, failure);
            code.at(next.span());
            cell = next;
        }
    }

    @Override
    public Patterns fields(TypedPattern.Fields pattern) {
        if (pattern.declaration().javaClass() != null) {
            new JavaPatterns(body, subject, failure).present().properties(pattern);
            return this;
        }
        ocse.ir.Constructor holder = body.types.holder(pattern.declaration());
        for (TypedPattern.FieldPattern field : pattern.fields()) {
            part(field.pattern(), new Expr.Load(holder, body.types.index(field.field()), subject));
        }
        return this;
    }

    @Override
    public Patterns array(TypedPattern.Array pattern) {
        JavaParts.Element java = JavaParts.elementOf(pattern.type());
        if (java != null) {
            new JavaPatterns(body, subject, failure).array(pattern, java);
            return this;
        }
        List<TypedPattern> elements = pattern.elements();
        Var length = code.compute(body.primitives.operation(Builtin.ARRAY_SIZE, subject), "length", Type.INT);
        code.require(new Test.Is(length, ocse.ir.Case.of(elements.size())), failure);
        for (int i = 0; i < elements.size(); i++) {
            Constant index = Constant.of(i);
            Expr filled = new FilledArrays(body)
                    .get(subject, index, body.types.annotation(elements.get(i).type()));
            part(
                    elements.get(i),
                    filled != null ? filled : body.primitives.operation(Builtin.ARRAY_PEEK, subject, index));
        }
        return this;
    }

    @Override
    public Patterns or(TypedPattern.Or pattern) {
        alternatives(body, pattern, failure, (alternative, next) -> match(body, alternative, subject, nullable, next));
        return this;
    }

    /** Takes last the way to match one alternative, and go to a label if it fails. */
    static void alternatives(Body body, TypedPattern.Or pattern, Label failure, BiConsumer<TypedPattern, Label> match) {
        Join join = new Join(body, pattern.binders());
        List<TypedPattern> alternatives = pattern.alternatives();
        int earlierTails = body.tails.size();
        for (int i = 0; i < alternatives.size(); i++) {
            boolean last = i == alternatives.size() - 1;
            Label next = last ? failure : body.code.label();
            match.accept(alternatives.get(i), next);
            for (JavaPatterns.Tail tail : JavaPatterns.takeTails(body, earlierTails)) {
                tail.bind(body);
            }
            join.jump();
            if (!last) {
                body.code.enter(next);
            }
        }
        join.enter();
    }

    @Override
    public Patterns lazy(TypedPattern.Lazy pattern) {
        match(body, pattern.forced(), compute(pattern.forced(), new Lazies(body).force(subject)), failure);
        return this;
    }

    @Override
    public Patterns view(TypedPattern.View pattern) {
        Expr call = new Expr.Apply(body.value(pattern.function()), List.of(subject));
        match(body, pattern.result(), compute(pattern.result(), call), failure);
        return this;
    }

    @Override
    public Patterns raised(TypedPattern.Raised pattern) {
        throw new IllegalStateException("an exception pattern inside a value pattern at " + pattern.span());
    }
}
