package matchc.frontend.expand.boxing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import matchc.frontend.types.Boxing;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.JavaCase;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;

/** What is known of Java's generic classes: which can be copied with other boxes, and what their parts must then be. */
public final class Containers {
    /** These two end the search through a type that grows within itself, as {@code Nest<T>} with a {@code Nest<List<T>>}. */
    private static final int MAX_BOXES = 32;

    private static final int MAX_INSTANCES = 100;

    /** ML's types can be exponentially larger than their source, so only this much of one is looked at. */
    private static final int MAX_DEPTH = 4;

    /** Wider tuples have no type arguments in Java. */
    private static final int MAX_WIDTH = 7;

    /** For each of the JDK's containers, the methods of the runtime's {@code JavaContainers}, one for each argument. */
    private static final Map<String, List<String>> IN_JDK = Map.of(
            "java/util/Optional", List.of("optional"),
            "java/lang/Iterable", List.of("elements"),
            "java/util/Collection", List.of("elements"),
            "java/util/List", List.of("elements"),
            "java/util/Set", List.of("elements"),
            "java/util/Map", List.of("keys", "values"));

    private Containers() {}

    /** The runtime's methods that convert what each type argument stands for; none if it has no such methods. */
    public static List<String> methods(Boxing.Generic container) {
        if (container.declaration() == Predefined.LIST || container.declaration() == Predefined.OPTION) {
            return List.of(container.declaration().name());
        }
        return IN_JDK.getOrDefault(String.valueOf(container.declaration().javaClass()), List.of());
    }

    /** The boxes that the Java signature of an ML type names, within Java's classes, lists, options and tuples. */
    static Boxing promisedBy(Type type) {
        return promisedBy(type, MAX_DEPTH);
    }

    private static Boxing promisedBy(Type type, int depth) {
        Type meaning = type.expanded();
        if (meaning.is(Predefined.INT) || meaning.is(Predefined.FLOAT)) {
            return meaning.is(Predefined.INT) ? Boxing.Box.LONG : Boxing.Box.DOUBLE;
        }
        boolean container = meaning instanceof Type.Tuple
                || meaning.is(Predefined.LIST)
                || meaning.is(Predefined.OPTION)
                || (meaning instanceof Type.Constructed use && use.declaration().javaClass() != null);
        if (!container
                || depth == 0
                || meaning.parts().isEmpty()
                || meaning.parts().size() > MAX_WIDTH) {
            return Boxing.NONE;
        }
        List<Boxing> parts = meaning.parts().stream()
                .map(part -> promisedBy(part, depth - 1))
                .toList();
        return meaning instanceof Type.Constructed use
                ? new Boxing.Generic(use.declaration(), parts)
                : new Boxing.Tuple(parts);
    }

    /** The boxes of a record's components, where the record is of this type. */
    static List<Boxing> components(JavaCase.RecordClass record, Boxing whole) {
        Map<String, Boxing> bindings = new HashMap<>();
        if (whole instanceof Boxing.Generic generic) {
            for (Boxing argument : generic.arguments()) {
                bindings.put(Integer.toString(bindings.size()), argument);
            }
        }
        return record.components().stream()
                .map(component -> component.boxing().substitute(bindings))
                .toList();
    }

    /** The same, but with nothing for a component that is alike whatever the record's type arguments are. */
    public static List<Boxing> varying(JavaCase.RecordClass record, Boxing.Generic whole) {
        List<Boxing> fixed = components(record, Boxing.NONE);
        List<Boxing> varying = new ArrayList<>();
        for (Boxing component : components(record, whole)) {
            varying.add(component.equals(fixed.get(varying.size())) ? Boxing.NONE : component);
        }
        return varying;
    }

    /** Whether any value of the ML type can be given these boxes. */
    static boolean isConvertible(Boxing wanted) {
        return isConvertible(wanted, new HashSet<>());
    }

    private static boolean isConvertible(Boxing wanted, Set<Boxing> seen) {
        if (wanted instanceof Boxing.Tuple tuple) {
            return tuple.elements().stream().allMatch(element -> isConvertible(element, seen));
        }
        if (!(wanted instanceof Boxing.Generic generic) || wanted.boxes().isEmpty() || !seen.add(wanted)) {
            return true;
        }
        List<Constructor> constructors = generic.declaration().constructors();
        List<Boxing> parts = new ArrayList<>(methods(generic).isEmpty() ? List.of() : generic.arguments());
        boolean copyable = !constructors.isEmpty() || !methods(generic).isEmpty();
        for (Constructor constructor : constructors) {
            if (constructor.java() instanceof JavaCase.RecordClass record) {
                parts.addAll(varying(record, generic));
            } else if (constructor.java() instanceof JavaCase.View) {
                copyable &= constructor.arguments().get(0).expanded().parts().isEmpty();
            }
        }
        return copyable
                && seen.size() <= MAX_INSTANCES
                && wanted.boxes().size() <= MAX_BOXES
                && parts.stream().allMatch(part -> isConvertible(part, seen));
    }

    /** Nearly as Java writes the type: an argument that holds no number is {@code ?}. */
    static String display(Boxing boxing) {
        if (!(boxing instanceof Boxing.Generic generic)) {
            return boxing instanceof Boxing.Box box ? box.simpleName() : "?";
        }
        StringJoiner arguments = new StringJoiner(", ", "<", ">");
        generic.arguments().forEach(argument -> arguments.add(display(argument)));
        return simpleName(generic) + arguments;
    }

    static String simpleName(Boxing.Generic generic) {
        String name = String.valueOf(generic.declaration().javaClass());
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('$')) + 1);
    }
}
