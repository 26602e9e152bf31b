package matchc.frontend.java;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.frontend.scope.JavaWorld.Coercion;
import matchc.frontend.source.Span;
import matchc.frontend.types.Boxing;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.JavaParts;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.target.JavaLists;
import org.jspecify.annotations.Nullable;

/** The ways to get a value of one of Java's types from a function, from a list or from a value of a subtype. */
record Coercions(ClassFinder finder, Accessibility accessibility, MlTypes types, Span span) {
    @Nullable
    Coercion ofFunction(Type.Constructed wanted) {
        JavaClass owner = types.classOf(wanted.declaration());
        Inheritance.Member method = owner == null ? null : new Inheritance(finder).function(owner.generic());
        if (owner == null || method == null) {
            return null;
        }
        Map<String, Type> variables = MlTypes.variables(owner, wanted);
        variables.replaceAll((name, argument) -> types.lowerBound(argument));
        List<JavaType> parameters = method.seen().parameters();
        Type arrow = types.of(method.seen().result(), variables, span);
        for (int i = parameters.size() - 1; i >= 0; i--) {
            arrow = new Type.Arrow(types.of(parameters.get(i), variables, span), arrow);
        }
        arrow = parameters.isEmpty() ? new Type.Arrow(Predefined.UNIT.of(), arrow) : arrow;
        Crossings crossings = new Crossings(finder, types, new Fit(finder, types, span), span);
        Crossings.Way way = crossings.toJava(arrow, owner.generic());
        return way == null
                ? null
                : new Coercion(
                        arrow,
                        wanted,
                        JavaMethod.identity(
                                crossings.place(owner.generic(), owner.generic(), way.crossing()),
                                types.boxing(owner.generic(), span)));
    }

    /** A supertype of {@code List} takes the list itself. Any other collection needs a constructor that copies one. */
    @Nullable
    Coercion ofList(Type.Constructed wanted) {
        JavaClass owner = types.classOf(wanted.declaration());
        JavaType.ClassType iterable = owner == null ? null : finder.seenAs(owner.generic(), "java/lang/Iterable");
        if (owner == null || iterable == null) {
            return null;
        }
        JavaType.ClassType list = JavaType.ClassType.of(JavaLists.CLASS, iterable.argument(0));
        Type from = types.of(list, MlTypes.variables(owner, wanted), span);
        JavaMethod.Place parameter = new JavaMethod.Place(list.descriptor(), types.boxing(list, span));
        Boxing result = types.boxing(owner.generic(), span);
        if (finder.seenAs(list, owner.name()) != null) {
            return new Coercion(from, wanted, JavaMethod.identity(parameter, result));
        }
        JavaClass maker = owner.name().equals("java/util/Set")
                ? Objects.requireNonNull(finder.find("java/util/LinkedHashSet"))
                : owner;
        for (Candidates.Candidate constructor : new Candidates(finder, maker).named(Candidates.NEW)) {
            if (constructor.declared().descriptor().startsWith("(Ljava/util/Collection;)")
                    && accessibility.allows(maker, constructor.declared().access())) {
                return new Coercion(
                        from,
                        wanted,
                        JavaMethod.unary(
                                constructor.call(),
                                parameter,
                                new JavaMethod.Place(owner.generic().descriptor(), result)));
            }
        }
        return null;
    }

    /** Its result has the type arguments that the value gives to that class. */
    @Nullable
    Coercion ofSubtype(Type from, TypeDeclaration wanted) {
        JavaClass ancestor = wanted == Predefined.EXN ? finder.find("java/lang/Throwable") : types.classOf(wanted);
        List<Type> arguments = ancestor == null || from.is(Predefined.UNIT)
                ? null
                : new Fit(finder, types, span).argumentsAs(from, ancestor.name());
        if (ancestor == null || arguments == null) {
            return null;
        }
        Type.Constructed use = JavaParts.classOf(from);
        JavaClass own = use == null ? null : types.classOf(use.declaration());
        JavaType.ClassType given = own == null ? JavaType.ClassType.OBJECT : own.generic();
        JavaType.ClassType seen =
                Objects.requireNonNullElse(finder.seenAs(given, ancestor.name()), JavaType.ClassType.OBJECT);
        return new Coercion(
                from,
                new Type.Constructed(wanted, arguments),
                JavaMethod.identity(
                        new JavaMethod.Place(JavaMethod.OBJECT, types.boxing(given, span)), types.boxing(seen, span)));
    }
}
