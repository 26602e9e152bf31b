package matchc.frontend.java;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.diagnostic.Suggestions;
import matchc.frontend.source.Span;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypePrinter;
import org.jspecify.annotations.Nullable;

/** Chooses the static method that an {@code external} means. */
record Overloads(ClassFinder finder, Accessibility accessibility, MlTypes types, Span span) {
    private record Candidate(JavaClass declarer, JavaClass.Method method) {}

    private record Applicable(Candidate candidate, List<Fit.Quality> qualities) {
        boolean isAsGoodAs(Applicable other) {
            return IntStream.range(0, qualities.size())
                    .allMatch(i -> qualities.get(i).compareTo(other.qualities.get(i)) <= 0);
        }
    }

    /**
     * The one method that fits every parameter at least as well as any other does.
     *
     * @param written the Java parameter list that the target spells out, such as {@code (int, String)}, or null
     */
    JavaMethod choose(JavaClass owner, String name, @Nullable String written, List<Type> mlParameters, Type result) {
        String path = owner.canonicalName() + "." + name;
        List<Type> parameters =
                mlParameters.stream().filter(type -> !type.is(Predefined.UNIT)).toList();
        List<Candidate> statics = candidates(owner, name, true);
        List<Applicable> applicable = new ArrayList<>();
        for (Candidate candidate : statics) {
            if (written == null || spells(written, candidate.method())) {
                fit(candidate, parameters, result).ifPresent(applicable::add);
            }
        }
        List<Applicable> allowed =
                applicable.stream().filter(each -> allows(each.candidate())).toList();
        if (allowed.isEmpty()) {
            refuseInstanceMethod(owner, name, parameters, result);
            for (Applicable each : applicable) {
                accessibility.require(
                        each.candidate().declarer(), each.candidate().method().access(), path, span);
            }
            throw new Rejection(noneFits(owner, name, statics));
        }
        Candidate chosen = best(allowed, path);
        return new JavaMethod(
                owner.name(),
                owner.kind() == JavaClass.Kind.INTERFACE,
                name,
                chosen.method().parameters().stream().map(JavaType::descriptor).toList(),
                chosen.method().result().descriptor(),
                chosen.method().parameters().stream()
                        .map(type -> types.boxing(type, span))
                        .toList(),
                types.boxing(chosen.method().result(), span));
    }

    /**
     * The static or the instance methods that a class declares, and those of its supertypes that they do not hide. An
     * interface passes on no static method.
     */
    private List<Candidate> candidates(JavaClass owner, String name, boolean isStatic) {
        List<JavaClass> declarers = new ArrayList<>(List.of(owner));
        for (JavaType.ClassType supertype : finder.ancestors(owner)) {
            JavaClass ancestor = finder.find(supertype.name());
            if (ancestor != null && !(isStatic && ancestor.kind() == JavaClass.Kind.INTERFACE)) {
                declarers.add(ancestor);
            }
        }
        Map<List<String>, Candidate> bySignature = new LinkedHashMap<>();
        for (JavaClass declarer : declarers) {
            for (JavaClass.Method method : declarer.methods(name)) {
                bySignature.putIfAbsent(
                        method.parameters().stream().map(JavaType::descriptor).toList(),
                        new Candidate(declarer, method));
            }
        }
        return bySignature.values().stream()
                .filter(candidate -> candidate.method().isStatic() == isStatic)
                .toList();
    }

    private boolean allows(Candidate candidate) {
        return accessibility.allows(candidate.declarer(), candidate.method().access());
    }

    /** Reports an instance method that has the type of the {@code external}, with or without its receiver. */
    private void refuseInstanceMethod(JavaClass owner, String name, List<Type> parameters, Type result) {
        JavaType receiver = new JavaType.ClassType(owner.name(), List.of());
        boolean hasReceiver = !parameters.isEmpty()
                && new Fit(finder, types, span).parameter(parameters.get(0), receiver) != Fit.Quality.NONE;
        List<Type> arguments = hasReceiver ? parameters.subList(1, parameters.size()) : parameters;
        for (Candidate candidate : candidates(owner, name, false)) {
            if (allows(candidate)
                    && (fit(candidate, arguments, result).isPresent()
                            || fit(candidate, parameters, result).isPresent())) {
                throw new Rejection(new JavaError.NotStatic(
                        span,
                        owner.canonicalName() + "." + name + candidate.method().parameterList()));
            }
        }
    }

    /** The error when no method has the type. It lists methods that the program may not use only if there are no others. */
    private JavaError noneFits(JavaClass owner, String name, List<Candidate> statics) {
        String path = owner.canonicalName() + "." + name;
        List<Candidate> usable = statics.stream().filter(this::allows).toList();
        List<Candidate> others = candidates(owner, name, false);
        if (statics.isEmpty() && others.isEmpty()) {
            return new JavaError.MissingMethod(
                    span,
                    owner.canonicalName(),
                    name,
                    Suggestions.closest(name, owner.methodNames()),
                    finder.isInJdk(owner) ? finder.releaseNotes() : List.of());
        }
        if (statics.isEmpty() || (usable.isEmpty() && others.stream().anyMatch(this::allows))) {
            return new JavaError.NotStatic(span, path);
        }
        return new JavaError.WrongSignature(
                span,
                path,
                (usable.isEmpty() ? statics : usable)
                        .stream().map(this::describe).toList());
    }

    /** Compares without spaces, packages and type arguments. */
    private static boolean spells(String written, JavaClass.Method method) {
        String noise = "\\s|<[^()]*?>+(?=[,)\\[])|\\w+\\.";
        return written.replaceAll(noise, "").equals(method.parameterList().replaceAll(noise, ""));
    }

    private Optional<Applicable> fit(Candidate candidate, List<Type> parameters, Type result) {
        JavaClass.Method method = candidate.method();
        if (method.parameters().size() != parameters.size()) {
            return Optional.empty();
        }
        Fit fit = new Fit(finder, types, span);
        List<Fit.Quality> qualities = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            qualities.add(fit.parameter(parameters.get(i), method.parameters().get(i)));
        }
        return qualities.contains(Fit.Quality.NONE) || !fit.result(method.result(), result)
                ? Optional.empty()
                : Optional.of(new Applicable(candidate, qualities));
    }

    private Candidate best(List<Applicable> applicable, String path) {
        List<Applicable> unbeaten = applicable.stream()
                .filter(one -> applicable.stream().noneMatch(other -> other.isAsGoodAs(one) && !one.isAsGoodAs(other)))
                .toList();
        if (unbeaten.size() > 1) {
            throw new Rejection(new JavaError.AmbiguousOverload(
                    span,
                    path,
                    unbeaten.stream()
                            .map(each -> each.candidate().method().parameterList())
                            .toList()));
        }
        return unbeaten.get(0).candidate();
    }

    /** The Java signature, with an ML type that would fit it. */
    private String describe(Candidate candidate) {
        JavaClass.Method method = candidate.method();
        Type type = types.of(method.result(), Map.of(), span);
        for (int i = method.parameters().size() - 1; i >= 0; i--) {
            type = new Type.Arrow(types.of(method.parameters().get(i), Map.of(), span), type);
        }
        type = method.parameters().isEmpty() ? new Type.Arrow(Predefined.UNIT.of(), type) : type;
        return "`" + method.display() + "`, which is `" + new TypePrinter(List.of()).print(type) + "`";
    }
}
