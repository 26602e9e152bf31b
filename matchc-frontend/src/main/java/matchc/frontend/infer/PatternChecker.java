package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Component;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.Namespace;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Extent;
import matchc.frontend.syntax.Literal;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Path;
import matchc.frontend.syntax.Pattern;
import matchc.frontend.syntax.TypeExpr;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Field;
import matchc.frontend.types.JavaParts;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.unify.Expected;
import matchc.frontend.unify.Expected.Reason;
import matchc.frontend.unify.Mismatch.Subject;
import matchc.frontend.unify.Solver;
import org.jspecify.annotations.Nullable;

/** Checks the patterns of one clause or of one {@code let}, and gathers the variables that they bind. */
final class PatternChecker implements Pattern.Visitor<TypedPattern> {
    private final Inference inference;
    private final Solver solver;
    private final PatternScope scope;
    private final PatternVariables variables;
    private Environment env;
    private boolean hasTags;

    /** What the pattern being visited must match. Each visit reads it before it checks a part. */
    private Expected expected = Expected.of(Predefined.UNIT.of());

    /** The annotations of patterns, which an alias around them keeps. */
    private final IdentityHashMap<TypedPattern, Type> annotated = new IdentityHashMap<>(0);

    /** The pattern that takes each module apart, which the alternatives of an or-pattern share. */
    private final Map<Binder, TypedPattern> unpacked = new HashMap<>(0);

    PatternChecker(Inference inference, Environment env) {
        this.inference = inference;
        this.solver = inference.solver();
        this.env = env;
        this.scope = new PatternScope(inference);
        this.variables = new PatternVariables(inference);
    }

    Collection<Binder> binders() {
        return variables.all();
    }

    /** Makes the variables polymorphic in whatever is deeper than the current level. */
    void generalize() {
        for (Binder binder : variables.all()) {
            solver.generalize(binder.type());
        }
    }

    PatternScope scope() {
        return scope;
    }

    boolean hasTags() {
        return hasTags;
    }

    /** The environment of the code that the patterns govern. {@link Solver#restore} ends their scope. */
    Environment enter(Environment outer) {
        return scope.enter(outer.withValues(variables.all()));
    }

    /** Checks the whole pattern of a clause, which if it {@code mayCatch} may be {@code exception p}. */
    TypedPattern clause(Pattern pattern, Expected type, boolean mayCatch) {
        int level = solver.level();
        int mark = solver.mark();
        solver.enter();
        try {
            TypedPattern typed = mayCatch ? checkValueOrException(pattern, type) : check(pattern, type);
            scope.suspend(mark);
            return typed;
        } finally {
            solver.restore(level, mark);
        }
    }

    /** Checks a pattern that has no other clauses beside it. */
    TypedPattern alone(Pattern pattern, Expected type) {
        TypedPattern typed = clause(pattern, type, false);
        if (hasTags) {
            VariantBounds.settle(List.of(typed));
        }
        return typed;
    }

    private TypedPattern check(Pattern pattern, Expected type) {
        expected = type;
        return pattern.accept(this);
    }

    /** Checks the pattern of a clause of {@code match}, whose alternatives may be {@code exception p}. */
    private TypedPattern checkValueOrException(Pattern pattern, Expected type) {
        if (pattern instanceof Pattern.Raised raised) {
            Type exn = Predefined.EXN.of();
            return new TypedPattern.Raised(
                    check(raised.pattern(), Expected.of(exn, Reason.HANDLER)), exn, raised.span());
        }
        if (pattern instanceof Pattern.Open open) {
            return opened(open, () -> checkValueOrException(open.pattern(), type));
        }
        if (pattern instanceof Pattern.Constraint constraint) {
            return constrained(constraint, type, true);
        }
        return pattern instanceof Pattern.Or or ? alternatives(or, type, true) : check(pattern, type);
    }

    @Override
    public TypedPattern visitRaised(Pattern.Raised pattern) {
        throw TypeError.Misplaced.What.EXCEPTION_PATTERN.at(pattern.span());
    }

    @Override
    public TypedPattern visitAny(Pattern.Any pattern) {
        return new TypedPattern.Any(expected.type(), pattern.span());
    }

    @Override
    public TypedPattern visitVariable(Pattern.Variable pattern) {
        return new TypedPattern.Variable(
                variables.bind(pattern.name(), expected.type()), expected.type(), pattern.span());
    }

    @Override
    public TypedPattern visitAlias(Pattern.Alias pattern) {
        TypedPattern inner = check(pattern.pattern(), expected);
        Type type = new AliasTypes(solver, annotated).of(inner);
        return new TypedPattern.Alias(inner, variables.bind(pattern.name(), type), inner.type(), pattern.span());
    }

    @Override
    public TypedPattern visitConstant(Pattern.Constant pattern) {
        Literal literal = pattern.literal();
        Type type = Predefined.typeOf(literal);
        inference.require(pattern.span(), type, expected, Subject.PATTERN);
        return new TypedPattern.Constant(literal, type, pattern.span());
    }

    @Override
    public TypedPattern visitCharRange(Pattern.CharRange pattern) {
        Type type = inference.requireInstance(pattern.span(), Predefined.CHAR, expected, Subject.PATTERN);
        return new TypedPattern.CharRange(pattern.first(), pattern.last(), type, pattern.span());
    }

    @Override
    public TypedPattern visitTuple(Pattern.Tuple pattern) {
        Expected whole = expected;
        Type.Tuple type =
                inference.requireTuple(pattern.span(), pattern.elements().size(), whole, Subject.PATTERN);
        List<TypedPattern> elements = new ArrayList<>();
        for (int i = 0; i < pattern.elements().size(); i++) {
            elements.add(
                    check(pattern.elements().get(i), whole.part(type.elements().get(i))));
        }
        return new TypedPattern.Tuple(elements, type, pattern.span());
    }

    @Override
    public TypedPattern visitConstruct(Pattern.Construct pattern) {
        Expected whole = expected;
        Path path = pattern.constructor();
        Constructor constructor = inference.names().constructor(path, env, whole.type());
        int arity = constructor.arguments().size();
        Pattern.Constraint naming = !pattern.existentials().isEmpty()
                ? naming(pattern, constructor)
                : (arity > 1 && pattern.argument() instanceof Pattern.Constraint all) ? all : null;
        List<Pattern> written = arguments(
                naming == null ? JavaLabels.positional(constructor, pattern.argument()) : naming.pattern(), arity);
        if (written.size() != arity) {
            throw new Rejection(new TypeError.WrongArity(
                    pattern.span(), "constructor", path.text(), arity, written.size(), constructor.span()));
        }
        Type.Constructed type = inference.requireInstance(pattern.span(), constructor.owner(), whole, Subject.PATTERN);
        List<Type.Variable> existentials = new ArrayList<>(0);
        List<Type> refined = constructor.result() == null
                ? JavaSyntax.components(inference, constructor, type)
                : scope.open(constructor, type, pattern.span(), existentials);
        if (naming != null) {
            nameExistentials(
                    pattern.existentials(),
                    naming.type(),
                    existentials,
                    refined != null
                            ? refined
                            : constructor.arguments().stream()
                                    .map(type::specialize)
                                    .toList());
        }
        List<TypedPattern> arguments = new ArrayList<>();
        for (int i = 0; i < arity; i++) {
            arguments.add(check(
                    written.get(i),
                    refined == null
                            ? whole.argument(constructor, i, type, path.span())
                            : Expected.of(refined.get(i), Reason.CONSTRUCTOR_ARGUMENT, path.span())));
        }
        return new TypedPattern.Construct(constructor, arguments, type, pattern.span());
    }

    /** The annotated argument that {@code C (type a) (p : t)} must have. */
    private static Pattern.Constraint naming(Pattern.Construct pattern, Constructor constructor) {
        if (constructor.result() != null && pattern.argument() instanceof Pattern.Constraint constraint) {
            return constraint;
        }
        throw TypeError.Misplaced.What.EXISTENTIAL_NAMES.at(pattern.span());
    }

    private void nameExistentials(
            List<Name> names, TypeExpr annotation, List<Type.Variable> existentials, List<Type> arguments) {
        List<Type> unknowns = solver.fresh(names.size());
        Type written = inference.annotation(annotation, Universals.named(env, names, unknowns));
        inference.require(
                annotation.span(),
                written,
                Expected.of(arguments.size() == 1 ? arguments.get(0) : new Type.Tuple(arguments)),
                Subject.TYPE);
        for (int i = 0; i < names.size(); i++) {
            if (!(unknowns.get(i).resolved() instanceof Type.Variable variable) || !existentials.remove(variable)) {
                throw TypeError.Misplaced.What.EXISTENTIAL_NAMES.at(names.get(i).span());
            }
            variable.setRigidName(names.get(i).text());
            Component type = Universals.named(names.get(i), variable);
            scope.addType(type);
            env = env.with(type);
        }
        if (!existentials.isEmpty() && !names.isEmpty()) {
            throw TypeError.Misplaced.What.EXISTENTIAL_NAMES.at(annotation.span());
        }
    }

    @Override
    public TypedPattern visitTag(Pattern.Tag pattern) {
        Expected whole = expected;
        hasTags = true;
        String name = pattern.tag().text();
        Pattern written = pattern.argument();
        Type argument = solver.fresh();
        Tags.allow(inference, name, written == null ? null : argument, whole, pattern.span());
        List<TypedPattern> arguments = written == null ? List.of() : List.of(check(written, whole.part(argument)));
        return new TypedPattern.Construct(
                Predefined.tag(name, written != null), arguments, whole.type().expanded(), pattern.span());
    }

    @Override
    public TypedPattern visitTagsOf(Pattern.TagsOf pattern) {
        hasTags = true;
        return Tags.allOf(inference, pattern, env, expected);
    }

    @Override
    public TypedPattern visitUnpack(Pattern.Unpack pattern) {
        String name = pattern.name().text();
        if (name.equals("_")) {
            return new TypedPattern.Any(expected.type(), pattern.span());
        }
        // As a variable that no expression can name, it must be in every alternative, and have one type.
        Binder variable = variables.bind(pattern.name(), expected.type());
        TypedPattern earlier = unpacked.get(variable);
        if (earlier != null) {
            return earlier;
        }
        MlModule module = inference.localModule(MlModule.nested(inference.modulePath(), name));
        TypedPattern parts = new Packages(inference, pattern.span()).unpack(expected.type(), module);
        TypedPattern typed = new TypedPattern.Alias(parts, variable, expected.type(), pattern.span());
        Component component = Component.of(Namespace.MODULES, name, module);
        scope.addModule(component);
        env = env.with(component);
        annotated.put(typed, expected.type());
        unpacked.put(variable, typed);
        return typed;
    }

    private static List<Pattern> arguments(@Nullable Pattern argument, int arity) {
        if (argument == null) {
            return List.of();
        }
        if (argument instanceof Pattern.Any) {
            return Collections.nCopies(arity, argument);
        }
        return arity != 1 && argument instanceof Pattern.Tuple tuple ? tuple.elements() : List.of(argument);
    }

    @Override
    public TypedPattern visitListOf(Pattern.ListOf pattern) {
        Expected whole = expected;
        Span span = pattern.span();
        Path cons = Path.of(new Name(span, "::"));
        Pattern tail = pattern.tail() != null
                ? pattern.tail()
                : new Pattern.Construct(Extent.of(span), Path.of(new Name(span, "[]")), null);
        List<Pattern> written = pattern.elements();
        if (inference.names().constructor(cons, env, whole.type()) != Predefined.CONS) {
            for (int i = written.size() - 1; i >= 0; i--) {
                tail = new Pattern.Construct(
                        Extent.of(span), cons, new Pattern.Tuple(Extent.of(span), List.of(written.get(i), tail)));
            }
            return check(tail, whole);
        }
        Type.Constructed type = inference.requireInstance(span, Predefined.LIST, whole, Subject.PATTERN);
        List<TypedPattern> elements = elements(written, whole, type);
        TypedPattern list = check(tail, whole.part(type));
        for (int i = elements.size() - 1; i >= 0; i--) {
            Span rest = i == 0 ? span : written.get(i).span().to(span);
            list = new TypedPattern.Construct(Predefined.CONS, List.of(elements.get(i), list), type, rest);
        }
        return list;
    }

    @Override
    public TypedPattern visitArrayOf(Pattern.ArrayOf pattern) {
        Expected whole = expected;
        JavaParts.Element java = JavaParts.elementOf(whole.type());
        if (java != null) {
            return new TypedPattern.Array(
                    elements(pattern.elements(), whole, Predefined.ARRAY.of(java.type())),
                    whole.type(),
                    pattern.span());
        }
        Type.Constructed type = inference.requireInstance(pattern.span(), Predefined.ARRAY, expected, Subject.PATTERN);
        return new TypedPattern.Array(elements(pattern.elements(), expected, type), type, pattern.span());
    }

    private List<TypedPattern> elements(List<Pattern> written, Expected whole, Type.Constructed collection) {
        Expected element = whole.part(collection.arguments().get(0));
        List<TypedPattern> elements = new ArrayList<>();
        for (Pattern each : written) {
            elements.add(check(each, element));
        }
        return elements;
    }

    @Override
    public TypedPattern visitRecordOf(Pattern.RecordOf pattern) {
        List<Path> paths = new ArrayList<>();
        for (Pattern.Field field : pattern.fields()) {
            paths.add(field.field());
        }
        Type.Constructed java = JavaParts.classOf(expected.type());
        List<Field> fields = java != null
                ? JavaLabels.properties(inference, java, paths)
                : inference.names().fields(paths, env, RecordChecker.recordOf(expected.type()), false);
        TypeDeclaration record = fields.get(0).owner();
        Type.Constructed type = inference.requireInstance(pattern.span(), record, expected, Subject.PATTERN);
        List<TypedPattern.FieldPattern> parts = new ArrayList<>();
        for (int i : RecordChecker.declarationOrder(fields)) {
            Field field = fields.get(i);
            Expected fieldType = Expected.of(
                    RecordChecker.typeOf(solver, field, type),
                    Reason.FIELD,
                    paths.get(i).span());
            parts.add(new TypedPattern.FieldPattern(
                    field, check(pattern.fields().get(i).pattern(), fieldType)));
        }
        return new TypedPattern.Fields(record, parts, type, pattern.span());
    }

    @Override
    public TypedPattern visitOr(Pattern.Or pattern) {
        return alternatives(pattern, expected, false);
    }

    private TypedPattern alternatives(Pattern.Or pattern, Expected type, boolean mayCatch) {
        List<TypedPattern> alternatives = new ArrayList<>();
        variables.inAlternatives(pattern.alternatives(), alternative -> {
            // What an alternative learns from a GADT holds within it alone.
            int mark = solver.mark();
            TypedPattern typed = mayCatch ? checkValueOrException(alternative, type) : check(alternative, type);
            solver.retractTo(mark);
            alternatives.addAll(
                    typed instanceof TypedPattern.Or nested && catches(nested)
                            ? nested.alternatives()
                            : List.of(typed));
        });
        return new TypedPattern.Or(alternatives, type.type(), pattern.span());
    }

    private static boolean catches(TypedPattern.Or pattern) {
        for (TypedPattern alternative : pattern.alternatives()) {
            if (alternative instanceof TypedPattern.Raised) {
                return true;
            }
        }
        return false;
    }

    @Override
    public TypedPattern visitConstraint(Pattern.Constraint pattern) {
        return constrained(pattern, expected, false);
    }

    private TypedPattern constrained(Pattern.Constraint pattern, Expected matched, boolean mayCatch) {
        Type type = inference.annotation(pattern.type(), env);
        inference.require(pattern.span(), type, matched, Subject.PATTERN);
        Expected inner = Expected.of(type, Reason.ANNOTATION, pattern.type().span());
        TypedPattern typed =
                mayCatch ? checkValueOrException(pattern.pattern(), inner) : check(pattern.pattern(), inner);
        annotated.put(typed, type);
        return typed;
    }

    @Override
    public TypedPattern visitLazy(Pattern.Lazy pattern) {
        Type.Constructed type = inference.requireInstance(pattern.span(), Predefined.LAZY, expected, Subject.PATTERN);
        return new TypedPattern.Lazy(
                check(pattern.pattern(), expected.part(type.arguments().get(0))), type, pattern.span());
    }

    @Override
    public TypedPattern visitOpen(Pattern.Open pattern) {
        return opened(pattern, () -> check(pattern.pattern(), expected));
    }

    private TypedPattern opened(Pattern.Open pattern, Supplier<TypedPattern> inner) {
        Environment outer = env;
        env = env.open(inference.names().module(pattern.module(), env));
        TypedPattern typed = inner.get();
        env = outer;
        return typed;
    }
}
