package matchc.frontend.expand.boxing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Boxing;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Field;
import matchc.frontend.types.JavaCase;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.JavaParts;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;

/** What is known of generic classes, Java's and ML's: which can be copied with other boxes, and what their parts must then be. */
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

    /** The boxes that the Java signature of an ML type names, within Java's classes and ML's data. */
    static Boxing promisedBy(Type type) {
        return promisedBy(type, Map.of(), MAX_DEPTH);
    }

    private static Boxing promisedBy(Type type, Map<Type, Boxing> variables, int depth) {
        Type meaning = type.expanded();
        if (meaning instanceof Type.Variable) {
            return variables.getOrDefault(meaning, Boxing.NONE);
        }
        if (meaning.is(Predefined.INT) || meaning.is(Predefined.FLOAT)) {
            return meaning.is(Predefined.INT) ? Boxing.Box.LONG : Boxing.Box.DOUBLE;
        }
        boolean container = meaning instanceof Type.Tuple
                || (meaning instanceof Type.Constructed use
                        && (use.declaration().javaClass() != null || isMlData(use.declaration())));
        if (!container
                || depth == 0
                || meaning.parts().isEmpty()
                || meaning.parts().size() > MAX_WIDTH) {
            return Boxing.NONE;
        }
        List<Boxing> parts = meaning.parts().stream()
                .map(part -> promisedBy(part, variables, depth - 1))
                .toList();
        return meaning instanceof Type.Constructed use
                ? new Boxing.Generic(use.declaration(), parts)
                : new Boxing.Tuple(parts);
    }

    /** Whether a type is a variant or a record of ML's. */
    private static boolean isMlData(TypeDeclaration type) {
        return type.javaClass() == null
                && !(type.constructors().isEmpty() && type.fields().isEmpty());
    }

    /** The boxes of fields of one of ML's types; nothing for a field that is alike whatever the type's arguments are. */
    public static List<Boxing> varying(List<Type> fields, Boxing.Generic whole) {
        Map<Type, Boxing> variables = new HashMap<>();
        for (Type.Variable parameter : whole.declaration().parameters()) {
            variables.put(parameter, whole.arguments().get(variables.size()));
        }
        List<Boxing> varying = new ArrayList<>();
        for (Type field : fields) {
            Boxing boxing = promisedBy(field, variables, MAX_DEPTH);
            varying.add(boxing.equals(promisedBy(field)) ? Boxing.NONE : boxing);
        }
        return varying;
    }

    /** The boxes of a record's components, where the record is of this type. */
    static List<Boxing> components(JavaCase record, Boxing whole) {
        return record.components().stream()
                .map(component -> component.boxing().substitute(arguments(whole)))
                .toList();
    }

    /** The boxes of a class's type arguments, by position. */
    static Map<String, Boxing> arguments(Boxing whole) {
        Map<String, Boxing> bindings = new HashMap<>();
        if (whole instanceof Boxing.Generic generic) {
            for (Boxing argument : generic.arguments()) {
                bindings.put(Integer.toString(bindings.size()), argument);
            }
        }
        return bindings;
    }

    /**
     * How Java has each part of a pattern, if that reads components, getters or elements of Java's; otherwise nothing.
     */
    static List<JavaMethod.Place> reads(TypedPattern pattern) {
        if (pattern instanceof TypedPattern.Construct construct
                && construct.constructor().java() != null) {
            return construct.constructor().java().components().stream()
                    .map(component -> new JavaMethod.Place(component.descriptor(), component.boxing()))
                    .toList();
        }
        if (pattern instanceof TypedPattern.Fields record
                && record.declaration().javaClass() != null) {
            return record.fields().stream()
                    .map(field -> record.declaration()
                            .javaParts()
                            .getter(field.field())
                            .result())
                    .toList();
        }
        JavaParts.Element element = pattern instanceof TypedPattern.Array ? JavaParts.elementOf(pattern.type()) : null;
        return element == null
                ? List.of()
                : Collections.nCopies(pattern.parts().size(), element.getter().result());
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
    public static boolean isConvertible(Boxing wanted) {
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
        List<Field> fields = new ArrayList<>(generic.declaration().fields());
        boolean copyable = !constructors.isEmpty()
                || !fields.isEmpty()
                || !methods(generic).isEmpty();
        for (Constructor constructor : constructors) {
            if (constructor.java() instanceof JavaCase.RecordClass record) {
                parts.addAll(varying(record, generic));
            } else if (constructor.java() instanceof JavaCase.View) {
                copyable &= constructor.arguments().get(0).expanded().parts().isEmpty();
            } else if (constructor.inlineRecord() != null) {
                fields.addAll(constructor.inlineRecord().fields());
            } else if (constructor.java() == null) {
                parts.addAll(varying(constructor.arguments(), generic));
            }
        }
        parts.addAll(varying(fields.stream().map(Field::type).toList(), generic));
        return copyable
                && fields.stream().noneMatch(Field::mutable)
                && seen.size() <= MAX_INSTANCES
                && wanted.boxes().size() <= MAX_BOXES
                && parts.stream().allMatch(part -> isConvertible(part, seen));
    }

    /** Nearly as Java writes the type: an argument that holds no number is {@code ?}. */
    static String display(Boxing boxing) {
        if (boxing instanceof Boxing.Tuple tuple) {
            return "Tuple" + tuple.elements().size() + display(tuple.elements());
        }
        if (!(boxing instanceof Boxing.Generic generic)) {
            return boxing instanceof Boxing.Box box ? box.simpleName() : "?";
        }
        return simpleName(generic) + display(generic.arguments());
    }

    private static String display(List<Boxing> arguments) {
        StringJoiner text = new StringJoiner(", ", "<", ">");
        arguments.forEach(argument -> text.add(display(argument)));
        return text.toString();
    }

    static String simpleName(Boxing.Generic generic) {
        String name = Objects.requireNonNullElse(
                generic.declaration().javaClass(), generic.declaration().name());
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('$')) + 1);
    }
}
