package matchc.frontend.types;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which a program looks into one of Java's types, apart from its constructors. They grow as it is checked.
 */
public final class JavaParts {
    private List<Constructor> syntax = List.of();
    private @Nullable Element element;
    private boolean yieldsNames;
    private final List<Field> properties = new ArrayList<>();
    private final List<JavaMethod> getters = new ArrayList<>();
    private final Map<Constructor, List<Constructor>> overlapping = new HashMap<>();

    /** An element of an array that ML lays out in another way, such as an {@code int[]}. */
    public record Element(Type type, String descriptor) {
        /** Takes the array and an index. */
        public JavaMethod getter() {
            String erased = descriptor.length() == 1 ? descriptor : JavaMethod.OBJECT;
            return JavaMethod.ofArrays("get", erased, "[" + erased, "J");
        }
    }

    /** The descriptor of Java's array that a type is written as, through any abbreviations; otherwise null. */
    public static @Nullable String arrayClass(Type type) {
        if (!type.is(Predefined.ARRAY) && elementOf(type) == null) {
            return null;
        }
        Type step = type.resolved();
        while (step instanceof Type.Constructed use
                && use.declaration().javaClass() == null
                && use.declaration().definition() instanceof Definition.Abbreviation abbreviation) {
            step = use.specialize(abbreviation.meaning()).resolved();
        }
        return step instanceof Type.Constructed use ? use.declaration().javaClass() : null;
    }

    /** The type as a use of one of Java's classes, or null if it is none. */
    public static Type.@Nullable Constructed classOf(Type type) {
        return type.expanded() instanceof Type.Constructed use
                        && use.declaration().javaClass() != null
                ? use
                : null;
    }

    /** The element of such an array; null for any other type. */
    public static @Nullable Element elementOf(Type type) {
        Type.Constructed use = classOf(type);
        return use == null ? null : use.declaration().javaParts().element;
    }

    /** For a list {@code []} and {@code ::}, and for an optional {@code None} and {@code Some}. */
    public List<Constructor> syntax() {
        return syntax;
    }

    public void setSyntax(List<Constructor> constructors) {
        syntax = List.copyOf(constructors);
    }

    public void setElement(Element newElement) {
        element = newElement;
    }

    /** Whether its constructors leave a name that is in scope already to its earlier meaning. */
    public boolean yieldsNames() {
        return yieldsNames;
    }

    public void yieldNames() {
        yieldsNames = true;
    }

    /** The getters and fields that are read as the fields of a record. */
    public List<Field> properties() {
        return Collections.unmodifiableList(properties);
    }

    public JavaMethod getter(Field property) {
        return getters.get(property.index());
    }

    /** The property that a getter reads, which is added if it is new. */
    public Field property(String name, TypeDeclaration owner, Type type, JavaMethod getter, Span span) {
        if (!getters.contains(getter)) {
            properties.add(new Field(name, owner, properties.size(), false, type, List.of(), span));
            getters.add(getter);
        }
        return properties.get(getters.indexOf(getter));
    }

    /** Whether a value of this case may belong to another too, so that no tag can stand for it. */
    public boolean overlaps(Constructor which) {
        return overlapping.containsKey(which);
    }

    /** The other cases all of whose values belong to this one. */
    public List<Constructor> subcases(Constructor which) {
        return overlapping.getOrDefault(which, List.of());
    }

    public void setOverlapping(Constructor which, List<Constructor> subcases) {
        overlapping.put(which, List.copyOf(subcases));
    }

    /** The constructors that make a match exhaustive: those of the syntax, or else the cases that no other takes in. */
    public List<Constructor> covering(List<Constructor> cases) {
        Set<Constructor> covering = new LinkedHashSet<>(cases.isEmpty() ? syntax : cases);
        overlapping.values().forEach(subcases -> subcases.forEach(covering::remove));
        return List.copyOf(covering);
    }
}
