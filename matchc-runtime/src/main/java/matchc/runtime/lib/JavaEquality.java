package matchc.runtime.lib;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import matchc.runtime.Primitives;
import org.jspecify.annotations.Nullable;

/**
 * Equality and hashing of Java's objects. They are the objects' own, except that the class of a number's box does not
 * count: {@code Optional<Integer>} and {@code Optional<Long>} are one type in ML. That holds inside the JDK's optionals,
 * lists, sets and maps, and inside generic records that leave {@code equals} and {@code hashCode} to the compiler.
 */
final class JavaEquality {
    /** The fields of each record whose type arguments can hide a box, and none for any other class. */
    private static final ClassValue<List<Field>> GENERIC_FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            try {
                return genericFields(type);
            } catch (NoSuchMethodException | NoSuchFieldException renamed) {
                return List.of();
            }
        }
    };

    /** A member of a set or a map, under this class's equality. */
    private record Member(@Nullable Object value) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Member member && equal(value, member.value);
        }

        @Override
        public int hashCode() {
            return hash(value);
        }
    }

    private JavaEquality() {}

    static boolean equal(@Nullable Object left, @Nullable Object right) {
        return Objects.equals(left, right) || equalButForBoxes(left, right);
    }

    private static boolean equalButForBoxes(@Nullable Object left, @Nullable Object right) {
        if (left == null || right == null) {
            return left == right;
        }
        if (left instanceof Map<?, ?> x && right instanceof Map<?, ?> y) {
            return sameMembers(x.entrySet(), y.entrySet());
        }
        if (left instanceof Set<?> x && right instanceof Set<?> y) {
            return sameMembers(x, y);
        }
        boolean sameKind = left.getClass() == right.getClass()
                || (left instanceof List && right instanceof List)
                || (left instanceof Map.Entry && right instanceof Map.Entry);
        List<?> leftParts = sameKind ? parts(left) : null;
        return leftParts == null
                ? Objects.equals(Primitives.widen(left), Primitives.widen(right))
                : sameInOrder(leftParts, Objects.requireNonNull(parts(right)));
    }

    private static boolean sameInOrder(List<?> left, List<?> right) {
        if (left.size() != right.size()) {
            return false;
        }
        Iterator<?> others = right.iterator();
        for (Object part : left) {
            if (!equalButForBoxes(part, others.next())) {
                return false;
            }
        }
        return true;
    }

    private static boolean sameMembers(Set<?> left, Set<?> right) {
        return left.size() == right.size() && members(left).equals(members(right));
    }

    private static Set<Member> members(Set<?> values) {
        Set<Member> members = new HashSet<>();
        for (Object value : values) {
            members.add(new Member(value));
        }
        return members;
    }

    static int hash(@Nullable Object value) {
        if (value == null) {
            return 0;
        }
        if (value instanceof Map<?, ?> map) {
            return combine(map.entrySet(), 1);
        }
        if (value instanceof Set<?> set) {
            return combine(set, 1);
        }
        List<?> parts = parts(value);
        return parts == null ? Objects.hashCode(Primitives.widen(value)) : combine(parts, 31);
    }

    /** With the weight 1, the order of the parts does not count. */
    private static int combine(Collection<?> parts, int weight) {
        int hash = 0;
        for (Object part : parts) {
            hash = weight * hash + hash(part);
        }
        return hash;
    }

    /** What a container holds, in order, or null for any other object. */
    private static @Nullable List<?> parts(Object value) {
        if (value instanceof Record) {
            List<Field> fields = GENERIC_FIELDS.get(value.getClass());
            return fields.isEmpty() ? null : components(value, fields);
        }
        if (value instanceof Optional<?> optional) {
            return optional.isPresent() ? List.of(optional.get()) : List.of();
        }
        if (value instanceof Map.Entry<?, ?> entry) {
            return Arrays.asList(entry.getKey(), entry.getValue());
        }
        return value instanceof List<?> list ? list : null;
    }

    /** A record's own {@code equals} reads its fields. Accessors stand in where a module keeps those closed. */
    private static List<?> components(Object record, List<Field> fields) {
        List<@Nullable Object> components = new ArrayList<>();
        for (Field field : fields) {
            try {
                components.add(field.get(record));
            } catch (IllegalAccessException closed) {
                components.add(Parts.get(record, components.size()));
            }
        }
        return components;
    }

    /** The methods that the compiler writes for a record are final, and those that people write hardly ever are. */
    private static List<Field> genericFields(Class<?> record) throws NoSuchMethodException, NoSuchFieldException {
        if (!Modifier.isFinal(record.getMethod("equals", Object.class).getModifiers())
                || !Modifier.isFinal(record.getMethod("hashCode").getModifiers())) {
            return List.of();
        }
        List<Field> fields = new ArrayList<>();
        boolean generic = false;
        for (RecordComponent component : record.getRecordComponents()) {
            generic |= component.getGenericSignature() != null;
            Field field = record.getDeclaredField(component.getName());
            field.trySetAccessible();
            fields.add(field);
        }
        return generic ? List.copyOf(fields) : List.of();
    }
}
