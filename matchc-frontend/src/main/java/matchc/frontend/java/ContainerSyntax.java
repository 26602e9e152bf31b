package matchc.frontend.java;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import matchc.frontend.source.Span;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.JavaCase;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.target.JavaLists;

/** Gives Java's lists the constructors {@code []} and {@code ::}, and its optionals {@code None} and {@code Some}. */
record ContainerSyntax(ClassFinder finder, MlTypes types, JavaClass java, TypeDeclaration owner, Span span) {

    static final String OPTIONAL = "java/util/Optional";

    /** The optionals of primitives, by the name that ends those of their class and their getter. */
    private static final Map<String, JavaType> PRIMITIVES =
            Map.of("Int", JavaType.Primitive.INT, "Long", JavaType.Primitive.LONG, "Double", JavaType.Primitive.DOUBLE);

    /** None for any other class. */
    List<Constructor> constructors() {

        if (java.name().startsWith(OPTIONAL)) {
            String suffix = java.name().substring(OPTIONAL.length());
            JavaType element = suffix.isEmpty() ? java.generic().argument(0) : PRIMITIVES.get(suffix);
            return element == null
                    ? List.of()
                    : List.of(
                            make(Predefined.NONE, JavaCase.Form.NONE, "", List.of()),
                            make(
                                    Predefined.SOME,
                                    JavaCase.Form.SOME,
                                    suffix.isEmpty() ? "get" : "getAs" + suffix,
                                    List.of(element)));
        }
        JavaType.ClassType list = finder.seenAs(java.generic(), JavaLists.CLASS);
        return list == null
                ? List.of()
                : List.of(
                        make(Predefined.NIL, JavaCase.Form.NIL, "", List.of()),
                        make(Predefined.CONS, JavaCase.Form.CONS, "get", List.of(list.argument(0), list)));
    }

    private Constructor make(Constructor like, JavaCase.Form form, String getter, List<JavaType> parts) {
        List<Type> arguments = new ArrayList<>();
        List<JavaCase.Component> components = new ArrayList<>();
        for (JavaType part : parts) {
            arguments.add(types.of(part, MlTypes.variables(java, owner.generic()), span));
            components.add(new JavaCase.Component(
                    getter,
                    part instanceof JavaType.Primitive ? part.descriptor() : JavaMethod.OBJECT,
                    false,
                    types.boxing(part, span).substitute(MlTypes.positions(java))));
        }
        return new Constructor(
                like.name(),
                owner,
                like.tag(),
                arguments,
                List.of(),
                span,
                new JavaCase.Container(java.name(), form, components));
    }
}
