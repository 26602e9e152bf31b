package matchc.frontend.java;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import matchc.frontend.java.Fit.Quality;
import matchc.frontend.source.Span;
import matchc.frontend.types.Crossing;
import matchc.frontend.types.Crossing.Holder;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.JavaParts;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.target.JavaLists;
import matchc.target.MethodName;
import org.jspecify.annotations.Nullable;

/**
 * Finds how a value gets between an ML type and a Java type. It passes as it is if it {@linkplain Fit fits}. Otherwise a
 * list, an option, an array or a function may stand for its counterpart in Java.
 */
record Crossings(ClassFinder finder, MlTypes types, Fit fit, Span span) {
    private static final String ITERABLE = "java/lang/Iterable";

    /** The classes that a copy of a list can be made for. */
    private static final Map<String, Holder> COLLECTIONS = Map.of(
            ITERABLE,
            Holder.LIST,
            "java/util/Collection",
            Holder.LIST,
            "java/util/SequencedCollection",
            Holder.LIST,
            JavaLists.CLASS,
            Holder.LIST,
            "java/util/Set",
            Holder.SET,
            "java/util/HashSet",
            Holder.SET,
            "java/util/LinkedHashSet",
            Holder.SET);

    /** A way to cross, and how good it is. */
    record Way(Crossing crossing, Quality quality) {}

    /** Null if there is none. */
    @Nullable
    Way toJava(Type given, JavaType wanted) {
        return way(given, wanted, true);
    }

    @Nullable
    Way fromJava(JavaType given, Type wanted) {
        return way(wanted, given, false);
    }

    private @Nullable Way way(Type ml, JavaType java, boolean toJava) {
        Way plain = attempt(() -> plain(ml, java, toJava));
        return plain != null ? plain : attempt(() -> converted(ml.expanded(), fit.resolved(java), toJava));
    }

    private @Nullable Way attempt(Supplier<@Nullable Way> search) {
        List<Way> found = new ArrayList<>(1);
        return fit.attempt(() -> {
                    Way way = search.get();
                    return way != null && found.add(way);
                })
                ? found.get(0)
                : null;
    }

    private @Nullable Way plain(Type ml, JavaType java, boolean toJava) {
        Quality quality = toJava ? fit.parameter(ml, java) : fit.result(java, ml) ? Quality.EXACT : Quality.NONE;
        if (quality == Quality.NONE) {
            return null;
        }
        String array = java instanceof JavaType.ArrayType ? java.descriptor() : JavaParts.arrayClass(ml);
        if (array == null || !ml.is(Predefined.ARRAY) || MlTypes.SHARED_ARRAYS.contains(array)) {
            return new Way(Crossing.Plain.SAME, quality);
        }
        Type element = ml.expanded().parts().get(0).expanded();
        boolean holdsObjects = !(element instanceof Type.Variable)
                && Stream.of(Predefined.INT, Predefined.FLOAT, Predefined.CHAR, Predefined.BOOL)
                        .noneMatch(element::is);
        return new Way(new Crossing.Array(array, holdsObjects), quality);
    }

    private @Nullable Way converted(Type ml, JavaType java, boolean toJava) {
        if (ml instanceof Type.Arrow) {
            return java instanceof JavaType.ClassType use ? function(ml, use, toJava) : null;
        }
        if (ml.is(Predefined.OPTION)) {
            if (java instanceof JavaType.ClassType use && use.name().equals(ContainerSyntax.OPTIONAL)) {
                return elements(Holder.OPTIONAL, Quality.COPIED, ml, java, use.argument(0), toJava);
            }
            return java instanceof JavaType.Primitive
                    ? null
                    : elements(Holder.NULLABLE, Quality.COPIED_LOOSELY, ml, java, java, toJava);
        }
        if (java instanceof JavaType.ArrayType array) {
            return array(ml, array, toJava);
        }
        JavaType.ClassType iterable =
                ml.is(Predefined.LIST) && java instanceof JavaType.ClassType use ? finder.seenAs(use, ITERABLE) : null;
        Holder holder =
                iterable == null ? null : toJava ? COLLECTIONS.get(((JavaType.ClassType) java).name()) : Holder.LIST;
        return iterable == null || holder == null
                ? null
                : elements(
                        holder,
                        holder == Holder.SET ? Quality.COPIED_LOOSELY : Quality.COPIED,
                        ml,
                        java,
                        iterable.argument(0),
                        toJava);
    }

    private @Nullable Way array(Type ml, JavaType.ArrayType array, boolean toJava) {
        if (ml.is(Predefined.LIST)) {
            return elements(Holder.LIST, Quality.COPIED_LOOSELY, ml, array, array.element(), toJava);
        }
        if (ml.is(Predefined.BYTES) && array.element() == JavaType.Primitive.BYTE) {
            return new Way(Crossing.Plain.BYTES, Quality.COPIED);
        }
        boolean fits = ml.is(Predefined.ARRAY)
                && MlTypes.isScalar(array.element())
                && fit.parameter(ml.parts().get(0), array.element()) != Quality.NONE;
        return fits ? new Way(new Crossing.Array(array.descriptor(), false), Quality.COPIED) : null;
    }

    private @Nullable Way elements(
            Holder holder, Quality quality, Type ml, JavaType whole, JavaType element, boolean toJava) {
        Way way = way(ml.parts().get(0), element, toJava);
        return way == null ? null : new Way(new Crossing.Elements(holder, whole.descriptor(), way.crossing()), quality);
    }

    /** The arguments cross in the other direction. A method without parameters takes {@code ()}. */
    private @Nullable Way function(Type ml, JavaType.ClassType use, boolean toJava) {
        Inheritance.Member method = new Inheritance(finder).function(use);
        if (method == null) {
            return null;
        }
        List<JavaType> parameters = method.seen().parameters();
        List<JavaMethod.Place> places = new ArrayList<>();
        Type rest = ml;
        for (JavaType parameter : parameters.isEmpty() ? List.<JavaType>of(JavaType.Primitive.VOID) : parameters) {
            Way way = rest.expanded() instanceof Type.Arrow arrow ? way(arrow.parameter(), parameter, !toJava) : null;
            if (way == null) {
                return null;
            }
            if (!parameters.isEmpty()) {
                places.add(place(method.declared().parameters().get(places.size()), parameter, way.crossing()));
            }
            rest = rest.expanded().parts().get(1);
        }
        Way result = way(rest, method.seen().result(), toJava);
        if (result == null) {
            return null;
        }
        MethodName name = new MethodName(
                use.name(), method.declared().name(), method.declared().descriptor());
        return new Way(
                new Crossing.Function(
                        name,
                        places,
                        place(method.declared().result(), method.seen().result(), result.crossing())),
                result.quality() == Quality.EXACT ? Quality.COPIED : Quality.COPIED_LOOSELY);
    }

    /** Takes a type as it is declared, and as it is seen in a subclass or under type arguments. */
    JavaMethod.Place place(JavaType declared, JavaType seen, Crossing crossing) {
        return new JavaMethod.Place(
                declared.descriptor(),
                crossing instanceof Crossing.Function function
                        ? function.result().boxing()
                        : types.boxing(seen, span),
                crossing);
    }
}
