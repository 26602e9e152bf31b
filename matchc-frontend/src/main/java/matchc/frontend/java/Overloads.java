package matchc.frontend.java;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.diagnostic.Suggestions;
import matchc.frontend.java.Candidates.Candidate;
import matchc.frontend.source.Span;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.JavaParts;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypePrinter;
import matchc.target.Access;
import org.jspecify.annotations.Nullable;

/** Chooses the method, the constructor or the field that an {@code external} means. */
record Overloads(ClassFinder finder, Accessibility accessibility, MlTypes types, JavaClass owner, Span span) {
    /** A candidate that has the type. Those of a lower {@code rank} come first, whatever their qualities. */
    private record Applicable(Candidate candidate, JavaMethod method, int rank, List<Fit.Quality> qualities) {
        boolean isAsGoodAs(Applicable other) {
            return IntStream.range(0, qualities.size())
                    .allMatch(i -> qualities.get(i).compareTo(other.qualities.get(i)) <= 0);
        }
    }

    /**
     * The one member that fits every parameter at least as well as any other does. If none takes all the parameters, it is
     * one that takes the first ones and gives a function.
     *
     * @param written the Java parameter list that the target spells out, such as {@code (int, String)}, or null
     */
    JavaMethod choose(String name, @Nullable String written, List<Type> parameters, Type result) {
        String path = owner.canonicalName() + "." + name;
        List<Candidate> all = new Candidates(finder, owner).named(name);
        List<Candidate> spelled = all.stream()
                .filter(candidate -> written == null || spells(written, candidate))
                .toList();
        List<Applicable> applicable = new ArrayList<>();
        Type rest = result;
        for (int arity = parameters.size(); arity > 0 && applicable.isEmpty(); arity--) {
            for (Candidate candidate : spelled) {
                if (arity == parameters.size() || candidate.seen().result() instanceof JavaType.ClassType) {
                    applicable.addAll(fits(candidate, parameters.subList(0, arity), rest));
                }
            }
            rest = new Type.Arrow(parameters.get(arity - 1), rest);
        }
        List<Applicable> allowed =
                applicable.stream().filter(each -> allows(each.candidate())).toList();
        if (!allowed.isEmpty()) {
            Applicable best = best(allowed, path);
            accessibility.noteUse(best.candidate());
            return best.method();
        }
        for (Applicable each : applicable) {
            accessibility.require(
                    each.candidate().declarer(), each.candidate().declared().access(), path, span);
        }
        refuseMissingReceiver(spelled, parameters, result, path);
        throw new Rejection(noneFits(name, all));
    }

    private boolean allows(Candidate candidate) {
        return accessibility.allows(candidate.declarer(), candidate.declared().access());
    }

    /** Reports a member of an object that would have the type of the {@code external}, if that began with the object. */
    private void refuseMissingReceiver(List<Candidate> candidates, List<Type> parameters, Type result, String path) {
        List<Type> withReceiver = new ArrayList<>(List.of(types.of(owner.generic(), Map.of(), span)));
        withReceiver.addAll(parameters);
        for (Candidate candidate : candidates) {
            if (allows(candidate)
                    && candidate.call().access().hasReceiver()
                    && !fits(candidate, withReceiver, result).isEmpty()) {
                throw new Rejection(new JavaError.NotStatic(
                        span, path + (candidate.isField() ? "" : candidate.parameterList()), typeOf(candidate)));
            }
        }
    }

    /** The error when no member has the type. It lists those that the program may not use only if there are no others. */
    private JavaError noneFits(String name, List<Candidate> candidates) {
        if (candidates.isEmpty() && name.equals(Candidates.NEW)) {
            return new JavaError.NoConstructor(span, owner.canonicalName());
        }
        if (candidates.isEmpty()) {
            Set<String> known = new Inheritance(finder).methodNames(owner);
            known.addAll(new Inheritance(finder).fieldNames(owner));
            return new JavaError.MissingMethod(
                    span,
                    owner.canonicalName(),
                    name,
                    Suggestions.closest(name, known),
                    finder.isInJdk(owner) ? finder.releaseNotes() : List.of());
        }
        List<Candidate> usable = candidates.stream().filter(this::allows).toList();
        return new JavaError.WrongSignature(
                span,
                owner.canonicalName() + "." + name,
                (usable.isEmpty() ? candidates : usable)
                        .stream()
                                .map(candidate -> "`" + candidate.display() + "`, which is `" + typeOf(candidate) + "`")
                                .toList());
    }

    /** Compares without spaces, packages and type arguments. */
    private static boolean spells(String written, Candidate candidate) {
        String noise = "\\s|<[^()]*?>+(?=[,)\\[])|\\w+\\.";
        return !candidate.isField()
                && written.replace("...", "[]")
                        .replaceAll(noise, "")
                        .equals(candidate.parameterList().replaceAll(noise, ""));
    }

    /** A method with varargs may take the array, or its elements. */
    private List<Applicable> fits(Candidate candidate, List<Type> parameters, Type result) {
        List<Applicable> ways = new ArrayList<>();
        fit(candidate, parameters, result, false).ifPresent(ways::add);
        if (candidate.declared().hasVarargs()) {
            fit(candidate, parameters, result, true).ifPresent(ways::add);
        }
        return ways;
    }

    private Optional<Applicable> fit(Candidate candidate, List<Type> written, Type result, boolean spreads) {
        List<Type> parameters =
                written.stream().filter(type -> !type.is(Predefined.UNIT)).toList();
        List<JavaType> declared = candidate.declared().parameters();
        int fixed = declared.size() - (spreads ? 1 : 0);
        if (spreads ? parameters.size() < fixed : parameters.size() != fixed) {
            return Optional.empty();
        }
        Crossings crossings = new Crossings(finder, types, new Fit(finder, types, span), span);
        List<JavaMethod.Place> places = new ArrayList<>();
        List<Fit.Quality> qualities = new ArrayList<>();
        boolean looksInto = false;
        for (int i = 0; i < parameters.size(); i++) {
            JavaType wanted = i < fixed
                    ? candidate.seen().parameters().get(i)
                    : ((JavaType.ArrayType) candidate.seen().parameters().get(fixed)).element();
            Crossings.Way way = crossings.toJava(parameters.get(i), wanted);
            if (way == null) {
                return Optional.empty();
            }
            qualities.add(way.quality());
            looksInto |= looksInto(parameters.get(i), wanted);
            places.add(
                    i < fixed
                            ? crossings.place(
                                    declared.get(i),
                                    new Candidates(finder, owner).boxedAs(candidate, i),
                                    way.crossing())
                            : crossings.place(JavaType.ClassType.OBJECT, wanted, way.crossing()));
        }
        Crossings.Way back = crossings.fromJava(candidate.seen().result(), result);
        if (back == null) {
            return Optional.empty();
        }
        JavaMethod method = new JavaMethod(
                candidate.call(),
                written.size(),
                places,
                crossings.place(candidate.declared().result(), candidate.seen().result(), back.crossing()),
                spreads ? new JavaMethod.Spread(fixed, declared.get(fixed).descriptor()) : null);
        return Optional.of(new Applicable(candidate, method, rank(candidate, method, looksInto), qualities));
    }

    /** Whether a parameter takes one of ML's values at its class in the runtime, or as an array of another class. */
    private static boolean looksInto(Type given, JavaType wanted) {
        if (wanted instanceof JavaType.ClassType use) {
            return use.name().startsWith(MlTypes.RUNTIME);
        }
        return wanted instanceof JavaType.ArrayType
                && given.is(Predefined.ARRAY)
                && !MlTypes.SHARED_ARRAYS.contains(wanted.descriptor())
                && !wanted.descriptor().equals(JavaParts.arrayClass(given));
    }

    /**
     * Spreading counts most, and then converting. Where those agree, static methods come first and fields last. Among static
     * methods, one that takes ML's values as mere objects comes before one that looks into them.
     */
    private static int rank(Candidate candidate, JavaMethod method, boolean looksInto) {
        boolean converts = method.result().crossing().converts()
                || method.parameters().stream()
                        .anyMatch(place -> place.crossing().converts());
        boolean isStaticMethod = candidate.call().access() == Access.STATIC
                && !candidate.declared().name().equals(JavaClass.CONSTRUCTOR);
        int kind = candidate.isField()
                ? 3
                : candidate.call().access() != Access.STATIC ? 2 : isStaticMethod && looksInto ? 1 : 0;
        return (method.spread() != null ? 8 : 0) + (converts ? 4 : 0) + kind;
    }

    private Applicable best(List<Applicable> applicable, String path) {
        int lowest = applicable.stream().mapToInt(Applicable::rank).min().orElseThrow();
        List<Applicable> first =
                applicable.stream().filter(each -> each.rank() == lowest).toList();
        List<Applicable> unbeaten = unbeaten(unbeaten(first, Applicable::isAsGoodAs), this::isAsSpecificAs);
        if (unbeaten.size() > 1) {
            throw new Rejection(new JavaError.AmbiguousOverload(
                    span,
                    path,
                    unbeaten.stream()
                            .map(each -> each.candidate().parameterList())
                            .toList()));
        }
        return unbeaten.get(0);
    }

    private static List<Applicable> unbeaten(List<Applicable> all, BiPredicate<Applicable, Applicable> matches) {
        return all.stream()
                .filter(one -> all.stream().noneMatch(other -> matches.test(other, one) && !matches.test(one, other)))
                .toList();
    }

    /** Java's own rule, for those that fit equally well: each parameter is of a subclass of the other's. */
    private boolean isAsSpecificAs(Applicable one, Applicable other) {
        List<JavaType> these = one.candidate().declared().parameters();
        List<JavaType> those = other.candidate().declared().parameters();
        return these.size() == those.size()
                && IntStream.range(0, these.size()).allMatch(i -> isSubclass(these.get(i), those.get(i)));
    }

    private boolean isSubclass(JavaType one, JavaType other) {
        if (one instanceof JavaType.ArrayType left && other instanceof JavaType.ArrayType right) {
            return isSubclass(left.element(), right.element());
        }
        return one.descriptor().equals(other.descriptor())
                || (!(one instanceof JavaType.Primitive) && other.descriptor().equals(JavaMethod.OBJECT))
                || (one instanceof JavaType.ClassType use
                        && other instanceof JavaType.ClassType ancestor
                        && finder.seenAs(use, ancestor.name()) != null);
    }

    /** An ML type that would fit a candidate. */
    private String typeOf(Candidate candidate) {
        JavaClass.Method method = candidate.seen();
        Map<String, Type> variables = new HashMap<>();
        for (String name : Stream.concat(owner.typeParameters().stream(), method.typeParameters().stream())
                .toList()) {
            variables.put(name, new Type.Variable(Type.Variable.GENERIC));
        }
        Type type = types.of(method.result(), variables, span);
        for (int i = method.parameters().size() - 1; i >= 0; i--) {
            type = new Type.Arrow(types.of(method.parameters().get(i), variables, span), type);
        }
        return new TypePrinter(List.of())
                .print(withLowerBounds(
                        method.parameters().isEmpty() ? new Type.Arrow(Predefined.UNIT.of(), type) : type));
    }

    /** No program can write a wildcard, but its lower bound fits it. */
    private Type withLowerBounds(Type type) {
        Type bound = types.lowerBound(type);
        return bound.withParts(bound.parts().stream().map(this::withLowerBounds).toList());
    }
}
