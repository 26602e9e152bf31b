package matchc.frontend.types;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a polymorphic variant type: the tags that it must have, and if it is closed those that it may have.
 * Unification adds to a row in place, unless it is exact or its variable is rigid.
 */
public final class Row {
    /**
     * One tag. Until it is required, its uses may disagree on its argument: {@code `A of int & string}.
     *
     * @param constant whether a use gives it no argument
     * @param arguments the types that uses give its argument
     */
    public record Tag(boolean required, boolean constant, List<Type> arguments) {
        public Tag {
            arguments = List.copyOf(arguments);
        }

        public static Tag of(boolean required, @Nullable Type argument) {
            return new Tag(required, argument == null, argument == null ? List.of() : List.of(argument));
        }

        public Tag withRequired(boolean nowRequired) {
            return new Tag(nowRequired, constant, arguments);
        }
    }

    private final SortedMap<String, Tag> tags = new TreeMap<>();
    private boolean closed;
    private int required;

    public Row(boolean closed) {
        this.closed = closed;
    }

    /** The tags by name, which has no backquote. */
    public SortedMap<String, Tag> tags() {
        return Collections.unmodifiableSortedMap(tags);
    }

    public void put(String name, Tag tag) {
        remove(name);
        tags.put(name, tag);
        required += tag.required() ? 1 : 0;
    }

    public void remove(String name) {
        Tag removed = tags.remove(name);
        required -= removed != null && removed.required() ? 1 : 0;
    }

    /** Whether the type can have no other tags. */
    public boolean isClosed() {
        return closed;
    }

    public void close() {
        closed = true;
    }

    /** Whether the type has these tags and no others. */
    public boolean isExact() {
        return closed && required == tags.size();
    }

    /** The types of the arguments of all the tags. */
    public List<Type> arguments() {
        List<Type> arguments = new ArrayList<>();
        for (Tag tag : tags.values()) {
            arguments.addAll(tag.arguments());
        }
        return arguments;
    }

    public void replaceArguments(UnaryOperator<Type> change) {
        tags.replaceAll((name, tag) -> new Tag(
                tag.required(),
                tag.constant(),
                tag.arguments().stream().map(change).toList()));
    }

    /** A new variable of a level that stands for this row. */
    public Type.Variable asType(int level) {
        Type.Variable variable = new Type.Variable(level);
        variable.setRow(this);
        return variable;
    }
}
